using LadlePS.Evaluation;
using LadlePS.Solvers;

namespace LadlePS.Planning;

/// <summary>The result of a run over all ladle types.</summary>
internal sealed record RunResult(TypeSolution[] Types)
{
    /// <summary>What the solvers showed about the open heats; null leaves it to the schedule alone.</summary>
    public Score? Bound { get; init; }

    /// <summary>Why there may be no proof, and what would help; null where that needs no warning.</summary>
    public string? Shortcoming { get; init; }

    /// <inheritdoc cref="Proof.WidestMargin"/>
    public int? WidestMargin { get; init; }

    /// <summary>A wider margin was neither found nor ruled out.</summary>
    public bool MarginIsOpen { get; init; }

    public bool HasFewestLadles => Bound?.HasLadlesOf(Score) == true;

    public Score Score
    {
        get
        {
            Score total = default;
            foreach (TypeSolution type in Types)
            {
                total = total.Plus(type.Solution.Score);
            }

            return total;
        }
    }

    public Proof Report(LadleAlgorithm algorithm, Shop shop, TimeSpan elapsed)
    {
        Score score = Score;
        int ladles = score.Ladles + shop.FrozenLadles;
        long wait = score.Wait + (shop.Previous?.FrozenWait ?? 0);
        (bool proven, int ladlesBound, long waitBound) = Bound is Score bound
            ? (score <= bound, ladles - score.Ladles + bound.Ladles, wait - score.Wait + bound.Wait)
            : FromSchedule(shop, ladles, wait);
        DateTime? from = shop.Previous?.From?.Clock;
        return new Proof(algorithm, proven && !MarginIsOpen, ladlesBound, waitBound, elapsed.TotalSeconds, from)
        {
            WidestMargin = WidestMargin,
            GradeExceptions = shop.Waivers.Count == 0 ? null : GradeRun.WaivedHeats(shop),
        };
    }

    private static (bool, int, long) FromSchedule(Shop shop, int ladles, long wait)
    {
        var bounds = new ScheduleBounds(shop.Timeline, shop.Plant);
        long waitBound = bounds.Wait(ladles);
        return (shop.Fleet.Count == 0 && ladles == bounds.Ladles && wait == waitBound, bounds.Ladles, waitBound);
    }
}
