using LadlePS.Rules;

namespace LadlePS.Solvers;

/// <summary>
/// The one model of a ladle's path: whether a ladle may serve a heat after some repairs, what that costs, and what is
/// then left of it. Every search but the paper's asks here, so a rule that is stated here holds in all of them.
/// <para>
/// It also says when one ladle is as good as another, and it forgets what lies beyond its <see cref="Horizon"/>. An
/// instance is for one thread.
/// </para>
/// </summary>
internal sealed class LadleModel
{
    private readonly GapRules _rules;
    private readonly Horizon _horizon;
    private readonly Duties[] _duties;
    private readonly GradeStates? _grades;

    /// <summary>For each source, the most heats after it for which the life of its parts matters.</summary>
    private readonly int[]? _lifeMatters;

    /// <summary>For each heat, the most heats that one ladle can serve from that one on.</summary>
    private readonly int[]? _longestPath;

    public LadleModel(Problem problem, Horizon horizon = Horizon.NextFullGap)
    {
        (Problem, _rules, _horizon, Parts) = (problem, problem.Rules, horizon, problem.Parts);
        _duties = new Duties[problem.Fleet.Length];
        for (int ladle = 0; ladle < _duties.Length; ladle++)
        {
            _duties[ladle] = new Duties(problem, ladle);
        }

        _grades = problem.Demands.Length == 0 ? null : new GradeStates(problem, forgets: horizon != Horizon.Beyond);
        if (horizon != Horizon.Beyond)
        {
            _longestPath = LongestPaths(problem);
            _lifeMatters = HeatsForLife(problem, _longestPath, horizon);
        }

        IsExact = Parts.IsExact || _lifeMatters?.Max() < Life.Most;
        int grades = _grades?.OfNewLining(LadlePath.Outside) ?? GradeStates.Clean;
        Condition unused = From(0, default, problem.NewLining, Condition.Anonymous, grades);
        NewLadle = new PathState(Solution.NewLadle, 0, unused);
    }

    public Problem Problem { get; }

    public PartWear Parts { get; }

    public RepairSets Sets => field ??= new RepairSets(_rules);

    /// <summary>False if a life was cut to <see cref="Life.Most"/> where that may matter. Plans stay valid.</summary>
    public bool IsExact { get; }

    /// <summary>A ladle from outside. Its first heat counts as following all repairs.</summary>
    public PathState NewLadle { get; }

    /// <summary>Whether some lining may run out within the problem.</summary>
    public bool LiningsMatter()
    {
        bool matter = NewLadle.Condition.Lining != Problem.Unlimited;
        for (int ladle = 0; ladle < Problem.Fleet.Length; ladle++)
        {
            matter |= Start(ladle).Condition.Lining is not (0 or Problem.Unlimited);
        }

        return matter;
    }

    /// <summary>A ladle before its first heat.</summary>
    /// <param name="ladle">Its index in the fleet, or <see cref="LadlePath.Outside"/>.</param>
    public PathState Start(int ladle)
    {
        if (ladle == LadlePath.Outside)
        {
            return NewLadle;
        }

        (FleetLadle given, int source) = (Problem.Fleet[ladle], Problem.Count + ladle);
        int grades = _grades?.OfFleetLadle(ladle) ?? GradeStates.Clean;
        Life life = Trimmed(Parts.Of(given.Wear), source);
        Condition condition = From(Problem.FirstReachable(source), life, given.HeatsLeft, ladle, grades);
        return new PathState(source, given.ReadyAt, condition);
    }

    /// <summary>A ladle that is back from relining, with new parts. It needs <see cref="Horizon.Beyond"/>.</summary>
    /// <inheritdoc cref="Start"/>
    public PathState Relined(int ladle, long back)
    {
        int grades = _grades?.OfNewLining(ladle) ?? GradeStates.Clean;
        Life life = Parts.Of(new int[_rules.Lives.Length]);
        int heat = Ordering.FirstAtLeast(Problem.Leaves, back + _rules.ShortestGap);
        return new PathState(PathState.Relined, back, From(heat, life, Problem.NewLining, ladle, grades));
    }

    /// <summary>A ladle whose lining turns out to have so many heats left.</summary>
    public static PathState Inspected(in PathState ladle, int lining)
    {
        Condition was = ladle.Condition;
        return new PathState(ladle.Source, ladle.Back, new Condition(was.Life, lining, was.Identity, was.Grades));
    }

    public Gap GapOf(in PathState ladle, int heat) => ladle.Source == PathState.Relined
        ? new Gap(Problem.Leaves[heat] - ladle.Back)
        : Problem.GapOf(ladle.Source, heat);

    /// <summary>What it adds to a plan's score that a heat takes a ladle. A relined one counts as in service.</summary>
    public Score Cost(in PathState ladle, int heat) => ladle.Source == PathState.Relined
        ? new Score(0, 0, _rules.Waiting(Problem.Leaves[heat] - ladle.Back))
        : Problem.ScoreOf(ladle.Source, heat);

    /// <summary>The repairs without which a ladle can serve no heat.</summary>
    public int Due(in Condition ladle) => Parts.Due(ladle.Life);

    /// <summary>The transition: makes the repairs and serves the heat, or says what stands in the way.</summary>
    /// <param name="repairs">They are not read for a ladle from outside that has served no heat.</param>
    public Refusal Serve(in PathState ladle, int heat, int repairs, out PathState after)
    {
        Gap gap = GapOf(ladle, heat);
        bool isNew = ladle.Source == Solution.NewLadle;
        if (!isNew && !gap.Fits(_rules, repairs | _rules.EveryGap))
        {
            after = default;
            return gap.Length < _rules.ShortestGap ? Refusal.NotBack : Refusal.NoRoomForRepairs;
        }

        Refusal refusal = Serve(ladle.Condition, gap.Length, heat, isNew ? _rules.All : repairs, out Condition left);
        after = new PathState(heat, Problem.Returns[heat], left);
        return refusal;
    }

    /// <summary>The same transition, for a search that knows that the repairs fit into the gap.</summary>
    public bool TryServe(in Condition ladle, long gap, int heat, int repairs, out Condition after) =>
        Serve(ladle, gap, heat, repairs, out after) == Refusal.None;

    /// <summary>The first demand of the grade rules that bars a ladle from a heat; null if there is none.</summary>
    public Demand? Unmet(in Condition ladle, long gap, int heat) =>
        _grades?.Unmet(ladle.Grades, heat) ?? Problem.UnmetByGap(gap, heat);

    /// <summary>A ladle that has had time for every repair before a heat, so that its life does not matter.</summary>
    public Condition Idle(in Condition ladle, int heat) =>
        From(heat, default, ladle.Lining, ladle.Identity, ladle.Grades);

    /// <summary>
    /// Whether one ladle can serve every run of heats that the other can, if both are back at the same time and get
    /// the same repairs. For ladles that are back at different times, see <see cref="Problem.FirstAlike"/>.
    /// </summary>
    /// <param name="renewed">The one is about to have every repair.</param>
    public bool IsAsGoodAs(in Condition ladle, in Condition other, bool renewed) =>
        ladle.Lining >= other.Lining
        && ladle.Identity == other.Identity
        && (renewed || ladle.Life.IsAtLeast(other.Life))
        && (ladle.Grades == other.Grades || _grades!.IsAsGoodAs(ladle.Grades, other.Grades));

    /// <summary>Whether a heat that a source reaches is pinned to its ladle, which therefore cannot retire.</summary>
    public bool HasPinAhead(in Condition ladle, int source) => ladle.Identity != Condition.Anonymous
        && _duties[ladle.Identity].PinsFrom(Problem.FirstReachable(source), out _) > 0;

    /// <summary>How many later heats are pinned to a ladle of the fleet, and the first of them.</summary>
    public int PinsAfter(int ladle, int heat, out int next) => _duties[ladle].PinsFrom(heat + 1, out next);

    /// <summary>How many demands of the grade rules a ladle does not meet as it is, whatever its gap.</summary>
    public int Flaws(in Condition ladle) => ladle.Grades == GradeStates.Clean ? 0 : _grades!.Flaws(ladle.Grades);

    /// <summary>A guess, in seconds, at the repair time that a ladle with this life is about to need.</summary>
    public int RepairNeed(Life life, int source)
    {
        long need = 0;
        for (int c = 0; c < _rules.Lives.Length; c++)
        {
            int left = life[c];
            int span = Math.Min(_rules.Lives[c] - 1, Life.Most);
            if (left < span && (_lifeMatters is null || left < _lifeMatters[source]))
            {
                long seconds = _rules.Seconds(1 << c);
                long forWear = seconds * (span - left) / span;
                long forUrgency = seconds / (left + 1);
                need += forWear + forUrgency;
            }
        }

        return (int)Math.Min(need / 2, int.MaxValue);
    }

    private static int[] LongestPaths(Problem problem)
    {
        int[] longest = new int[problem.Count + 1];
        for (int heat = problem.Count - 1; heat >= 0; heat--)
        {
            longest[heat] = Math.Max(longest[heat + 1], 1 + longest[problem.FirstReachable(heat)]);
        }

        return longest;
    }

    private static int[] HeatsForLife(Problem problem, int[] longestPath, Horizon horizon)
    {
        int[] heats = new int[problem.Sources];
        for (int heat = problem.Count - 1; heat >= 0; heat--)
        {
            heats[heat] = After(heat);
        }

        for (int source = problem.Count; source < problem.Sources; source++)
        {
            heats[source] = After(source);
        }

        return heats;

        int After(int source)
        {
            int first = problem.FirstReachable(source);
            int longest = horizon == Horizon.LastHeat ? longestPath[first] : 0;
            for (int heat = first; longest < longestPath[heat] && !problem.Renews(source, heat); heat++)
            {
                longest = Math.Max(longest, 1 + heats[heat]);
            }

            return longest;
        }
    }

    private Refusal Serve(in Condition ladle, long gap, int heat, int repairs, out Condition after)
    {
        after = default;
        Refusal refusal = Bars(ladle, gap, heat, repairs);
        if (refusal != Refusal.None)
        {
            return refusal;
        }

        after = From(
            Problem.FirstReachable(heat),
            Trimmed(Parts.After(ladle.Life, repairs), heat),
            ladle.Lining == Problem.Unlimited ? ladle.Lining : ladle.Lining - 1,
            ladle.Identity,
            _grades?.After(ladle.Grades, heat) ?? GradeStates.Clean);
        bool keepsPins = ladle.Identity == Condition.Anonymous || LeavesRoomForPins(ladle.Identity, heat, after);
        return keepsPins ? Refusal.None : Refusal.PinAhead;
    }

    private Refusal Bars(in Condition ladle, long gap, int heat, int repairs)
    {
        if (ladle.Lining <= 0)
        {
            return Refusal.LiningUsedUp;
        }

        if ((Due(ladle) & ~repairs) != 0)
        {
            return Refusal.PartDue;
        }

        if (!Problem.MayServe(ladle.Identity, heat))
        {
            bool isAnothers = Problem.IsPinned(heat) && Problem.Pins![heat] != ladle.Identity;
            return isAnothers ? Refusal.PinnedToAnother : Refusal.Out;
        }

        return _grades is null ? Refusal.None : Unmet(ladle, gap, heat)?.Kind ?? Refusal.None;
    }

    /// <summary>What matters of a ladle from a heat on. A lining that outlasts all heats has no limit.</summary>
    private Condition From(int heat, Life life, int lining, int identity, int grades)
    {
        if (identity != Condition.Anonymous && heat >= _duties[identity].AnonymousFrom)
        {
            identity = Condition.Anonymous;
        }

        grades = _grades?.From(grades, heat) ?? grades;
        if (_longestPath is null)
        {
            return new Condition(life, lining, identity, grades);
        }

        bool isOutForGood = identity != Condition.Anonymous && heat >= _duties[identity].UselessFrom;
        return isOutForGood
            ? new Condition(life, 0, Condition.Anonymous, GradeStates.Clean)
            : new Condition(life, lining >= _longestPath[heat] ? Problem.Unlimited : lining, identity, grades);
    }

    /// <summary>Looks one pin ahead, so that a search seldom finds out too late that it cannot meet it.</summary>
    private bool LeavesRoomForPins(int identity, int heat, in Condition after)
    {
        int pins = _duties[identity].PinsFrom(heat + 1, out int next);
        bool liningLasts = after.Lining >= pins || _horizon == Horizon.Beyond;
        return pins == 0 || (liningLasts && Problem.Fits(heat, next, Due(after) | _rules.EveryGap));
    }

    private Life Trimmed(Life life, int source) =>
        _lifeMatters is null ? life : Life.Least(life, Life.Each(Math.Min(_lifeMatters[source], Life.Most)));
}
