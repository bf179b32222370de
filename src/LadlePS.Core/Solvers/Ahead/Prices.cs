using LadlePS.Rules;
using LadlePS.Solvers.Steady;

namespace LadlePS.Solvers.Ahead;

/// <summary>
/// What looking ahead weighs against waiting, all in seconds of it. The prices steer the search, and can make no plan
/// invalid. Most follow the cost of a reheating, since that is what it costs to bring in another ladle.
/// </summary>
internal sealed class Prices
{
    /// <summary>A heat that needs one more ladle from outside. Nothing else comes near it.</summary>
    public const long OutsideLadle = 1L << 36;

    /// <summary>A heat that only seems to find no ladle: in a rollout, or in the hours after the plan.</summary>
    public const long LikelyShortage = 10 * Duration.Hour;

    /// <summary>A heat that leaves the ladle that the previous plan gave it.</summary>
    public const long MovedHeat = Duration.Hour / 2;

    /// <summary>Where ladles stay hot, a spare is priced as if it went cold and took this long to reheat.</summary>
    private const long UsualReheat = 4 * Duration.Hour;

    /// <summary>One heat off target, on a lining of a hundred heats and with the usual reheating.</summary>
    private const double HeatOffTarget = 66;

    /// <summary>Between a new lining and one that is nearly used up, so that no such ladle is left standing.</summary>
    private const double PreferenceForWorn = 300;

    private const int LateLadlesInAReheating = 9;
    private const double ShareOfOverlap = 0.3;
    private const int MostReheatingsForOverlap = 3;

    private readonly Yard _yard;
    private readonly GapRules _rules;
    private readonly Risk? _risk;
    private readonly double _offTarget;
    private readonly int _mostInRelining;

    /// <summary>For each heat that is planned, the ladles that are tied up once it has left.</summary>
    private readonly int[] _tiedUp;

    /// <param name="interval">The mean seconds from one heat to the next.</param>
    /// <param name="delay">The mean seconds by which a ladle is late.</param>
    public Prices(Yard yard, double interval, long delay)
    {
        (_yard, _rules, _risk) = (yard, yard.Problem.Rules, delay > 0 ? new Risk(delay) : null);
        Reheat = _rules.GoesCold ? Math.Max(_rules.Reheat, Duration.Hour) : UsualReheat;
        _offTarget = HeatOffTarget * Math.Sqrt((double)Reheat / UsualReheat) * 100 / yard.Problem.NewLining;
        _tiedUp = TiedUp(yard.Problem);
        Peak = _tiedUp.Max();
        Targets = new LiningTargets(yard, interval, Peak);

        // Another day's peak may be higher than any that is known, so two spare ladles are held back for it.
        int leastPossible = (int)Math.Ceiling(Math.Min(1.1 * Targets.MeanInRelining, yard.Problem.Sources));
        _mostInRelining =
            Math.Min(yard.Bays ?? int.MaxValue, Math.Max(leastPossible, yard.Problem.Fleet.Length - Peak - 2));
    }

    public long Reheat { get; }

    public int Peak { get; }

    public LiningTargets Targets { get; }

    public long OfWaiting(long gap) => Math.Min(gap, Reheat);

    /// <summary>
    /// The chance that the ladle is late, where it has this much time besides its repairs and buffer.
    /// </summary>
    public long OfSlack(long slack) =>
        _risk is null || slack > Reheat ? 0 : _risk.Of(slack) * Reheat / (LateLadlesInAReheating * Risk.Certain);

    /// <summary>
    /// Half of what the life that these repairs throw away is worth, with all parts worth their time.
    /// </summary>
    public long OfWaste(Life life, int repairs)
    {
        double wasted = 0;
        for (int c = 0; c < _rules.Lives.Length; c++)
        {
            wasted += (repairs & (1 << c)) == 0 ? 0 : (double)_rules.Cost(1 << c) * life[c] / _rules.Lives[c];
        }

        return wasted == 0 ? 0 : (long)(wasted * _rules.Seconds(_rules.All) / _rules.Cost(_rules.All) / 2);
    }

    /// <summary>
    /// One heat off a lining. It is a gain where the lining has more left than its target. A cold ladle that should be
    /// in relining by now must be reheated some time, so half of that is given back.
    /// </summary>
    public long OfLining(int left, double? target, bool isCold) => target is double heats
        ? (long)((_offTarget * (heats - left)) + (PreferenceForWorn * left / _yard.Problem.NewLining))
            - (isCold && heats <= 0 ? Reheat / 2 : 0)
        : 0;

    /// <summary>
    /// What a ladle hands on to the next plan, whose heats are not known: parts due, and grades it fails.
    /// </summary>
    public long OfHandover(in Slot ladle) => _rules.Seconds(_yard.Due(ladle) & ~_rules.EveryGap)
        + (_yard.Model.Flaws(ladle.State.Condition) * Reheat / LateLadlesInAReheating);

    /// <summary>
    /// A relining that begins now. It must come some time, so half of the reheating that it causes is given back. It
    /// is dear while many others last, and as dear as a shortage where the heats that are known make one certain.
    /// </summary>
    public long OfRelining(Slot[] ladles, int heat, Relining relining)
    {
        long[] ends = [.. ladles.Where(ladle => ladle.IsInRelining(relining.Since)).Select(ladle => ladle.Back)];
        Array.Sort(ends);
        int most = Math.Max(_mostInRelining, 1);
        long overlap = ends.Length < most ? 0 : ends[ends.Length - most] - relining.Since;
        long price = Math.Min((long)(ShareOfOverlap * overlap), MostReheatingsForOverlap * Reheat) - (Reheat / 2);

        long[] leaves = _yard.Problem.Leaves;
        int missing = 0;
        int first = Math.Max(heat + 1, Ordering.FirstAtLeast(leaves, relining.Since + _rules.ShortestGap));
        for (int later = first, ended = 0; later < _yard.Heats && leaves[later] < relining.Until; later++)
        {
            while (ended < ends.Length && ends[ended] + _rules.ShortestGap <= leaves[later])
            {
                ended++;
            }

            missing = Math.Max(missing, _tiedUp[later] + 1 + ends.Length - ended - ladles.Length);
        }

        return price + (missing * OutsideLadle / 2);
    }

    private static int[] TiedUp(Problem problem)
    {
        long[] free = [.. Enumerable.Range(0, problem.Count).Select(problem.FreeAt)];
        Array.Sort(free);
        return [.. problem.Leaves.Select((leaves, heat) => heat + 1 - Ordering.FirstAtLeast(free, leaves + 1))];
    }
}
