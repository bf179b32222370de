using LadlePS.Solvers;
using LadlePS.Solvers.Bounds;

namespace LadlePS.Planning;

/// <summary>
/// Finds the largest buffer, in whole minutes, that some number of ladles allows. A larger buffer never needs fewer
/// ladles, so this is a bisection: first by the sweep bound, then by the solver, and by whole runs only if the stands
/// are in the way.
/// </summary>
internal sealed class MarginSearch
{
    /// <summary>Of the time, for the plan without a margin. Mostly only its number of ladles is needed.</summary>
    public const double ShareWithoutMargin = 0.3;

    /// <summary>Of the time that is left, for a whole run with one margin.</summary>
    private const double ShareOfRun = 0.8;

    private const string NotRuledOut =
        "A wider margin was neither found nor ruled out; a larger -TimeLimitSeconds may do better.";

    private const string ShortOfStands = "No plan was found that has a wider margin and fits the repair stands.";

    private readonly Shop _shop;
    private readonly LadleProbe _probe;
    private readonly Score _most;
    private readonly int _narrowest;

    /// <param name="fewest">The score of the best plan without a margin.</param>
    /// <param name="most">The ladles in all; null for those of that plan.</param>
    public MarginSearch(Shop shop, Score fewest, int? most, bool fleetOnly, LadleProbe probe)
    {
        int ladles = (most - shop.FrozenLadles) ?? fewest.Ladles;
        Shop own = OwnLadles.Own(shop);
        bool ownWillDo = own.AtHand.Count < shop.AtHand.Count && fewest.Outside == 0 && ladles <= Usable(own)
            && probe.FewestOutside(Problems(own)) == 0;
        (_shop, _probe, _narrowest) = (ownWillDo ? own : shop, probe, (int)shop.Plant.BufferMinutes);

        // A ladle from outside has no first gap, but is not taken for that while the fleet has one to spare.
        int outside = fleetOnly ? 0 : Math.Max(fewest.Outside, ladles - Usable(_shop));
        _most = new Score(outside, ladles, 0);
    }

    /// <summary>False once a margin could be neither reached nor ruled out.</summary>
    public bool IsProven { get; private set; } = true;

    /// <summary>The widest margin, in minutes, if the stands are no limit.</summary>
    public int Widest() => Greatest(_narrowest, Greatest(_narrowest, Longest(), SweepAllows), SolverAllows);

    /// <param name="outcome">The best plan without a margin.</param>
    public RunResult Widen(RunResult outcome, PlanRequest request)
    {
        // The ladles that are allowed follow from that plan, unless a number settles them all.
        IsProven = outcome.HasFewestLadles || (request.MaxLadles is not null && _shop.Fleet.Count == 0);
        int widest = Widest();
        int reached = Greatest(_narrowest, widest, minutes =>
        {
            RunResult? found = Run(minutes, request, _probe.Budget.Share(ShareOfRun));
            outcome = found ?? outcome;
            return found is not null;
        });
        bool standsBind = reached < widest && _shop.Plant.RepairStands is not null;
        bool isOpen = !IsProven || reached < widest;
        return outcome with
        {
            WidestMargin = reached,
            MarginIsOpen = isOpen,
            Shortcoming = standsBind ? ShortOfStands : isOpen ? NotRuledOut : outcome.Shortcoming,
        };
    }

    /// <summary>The low end is known to hold. The high end is tried first, as it mostly holds too.</summary>
    public static int Greatest(int low, int high, Func<int, bool> holds)
    {
        for (int trial = high; low < high; trial = (low + high + 1) / 2)
        {
            (low, high) = holds(trial) ? (trial, high) : (low, trial - 1);
        }

        return low;
    }

    private static List<Problem> Problems(Shop shop) => shop.Problems().ConvertAll(type => type.Problem);

    private static int Usable(Shop shop) =>
        Problems(shop).Sum(problem => problem.Fleet.Count(ladle => !ladle.Counted && ladle.HeatsLeft > 0));

    /// <summary>No gap is as long as this, or the plant could not have a larger buffer.</summary>
    private int Longest()
    {
        long span = Problems(_shop).Select(type => type.Leaves[type.Count - 1] - type.Back(type.ReturnOrder[0]))
            .Append(0).Max();
        long beforeCold = _shop.Rules.Reheat - _shop.Rules.Seconds(_shop.Rules.All);
        return (int)Math.Min(Math.Min((span / 60) + 1, beforeCold / 60), PlantValidation.Largest);
    }

    private bool Fits(Score score) => score.Outside <= _most.Outside && score.Ladles <= _most.Ladles;

    private bool SweepAllows(int minutes) => Problems(_shop.WithMargin(minutes))
        .Sum(problem => new SweepBound(problem).Ladles) - _shop.FrozenLadles <= _most.Ladles;

    private bool SolverAllows(int minutes)
    {
        List<Problem> problems = Problems(_shop.WithMargin(minutes));
        if (problems.Exists(problem => problem.Pins is not null && !Solution.OfPinsAlone(problem.With([])).IsValid()))
        {
            return false;
        }

        bool? fits = _probe.Budget.IsOverdue() ? null : _probe.Allows(problems, _most).Fits;
        IsProven &= fits is not null;
        return fits == true;
    }

    private RunResult? Run(int minutes, PlanRequest request, SolveBudget budget)
    {
        try
        {
            RunResult? found = _probe.Budget.IsOverdue() ? null
                : Planner.Run(_shop.WithMargin(minutes), request with { FleetOnly = false }, budget, new MessageLog());
            return found is not null && Fits(found.Score) ? found : null;
        }
        catch (LadleException clash) when (clash.Id is ErrorId.EventsClash or ErrorId.GradeRulesClash)
        {
            // The repairs before pinned heats or under grade rules find no stand at this margin.
            return null;
        }
    }
}
