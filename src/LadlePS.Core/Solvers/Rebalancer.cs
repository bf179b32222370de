namespace LadlePS.Solvers;

/// <summary>
/// Makes a plan fit the linings, if that is all that is wrong with it. Where two ladles are idle together, they can
/// exchange the rest of their paths at no cost, and exchange back later. That moves heats from one lining to the other.
/// A local search does so until no ladle serves too many. No proof rests on it.
/// </summary>
/// <param name="model">That of <see cref="Problem.WithoutLinings"/>.</param>
internal sealed class Rebalancer(Problem problem, LadleModel model, SolveBudget budget)
{
    /// <summary>A ladle with fewer heats to spare than this already tries to give some away.</summary>
    private const int Spare = 4;

    private readonly List<Crossing> _crossings = [];
    private readonly int[] _trialNext = new int[problem.Count];
    private readonly int[] _trialRepairs = new int[problem.Count];
    private LadlePath[] _paths = [];
    private int[] _repairs = [];
    private ulong _random;

    public long Work { get; private set; }

    /// <param name="limit">The worst score wanted. A spare ladle that takes over may wait longer.</param>
    /// <param name="patience">The exchanges to try in vain for each heat, if more than usual.</param>
    /// <returns>Null if no way is found.</returns>
    public Solution? Fit(Solution plan, Score limit, int patience = 0)
    {
        List<LadlePath> paths = plan.Paths();
        for (int ladle = 0; ladle < problem.Fleet.Length; ladle++)
        {
            if (Array.IndexOf(plan.From, problem.Count + ladle) < 0)
            {
                paths.Add(new LadlePath([], [], ladle));
            }
        }

        (_paths, _repairs) = (paths.ToArray(), (int[])plan.Repairs.Clone());
        for (Solution found = plan; found.Score <= limit; found = ToSolution())
        {
            if (Balance(Math.Max(patience, budget.Tuning.ExchangesPerHeat)))
            {
                return ToSolution();
            }

            patience = 0;
            if (!ReplaceWorst())
            {
                break;
            }
        }

        return null;
    }

    private static long Strain(long excess) => excess <= -Spare ? 0 : (excess + Spare) * (excess + Spare);

    private long Excess(LadlePath path) => (long)path.Heats.Length - problem.LiningOf(problem.LadleOf(path));

    private int Worst()
    {
        int worst = 0;
        for (int index = 1; index < _paths.Length; index++)
        {
            worst = Excess(_paths[index]) > Excess(_paths[worst]) ? index : worst;
        }

        return worst;
    }

    private bool Balance(int patience)
    {
        for (int inVain = 0, worst = Worst(); Excess(_paths[worst]) > 0; inVain++, worst = Worst())
        {
            if (inVain > patience * problem.Count || budget.IsSpent())
            {
                return false;
            }

            // Exchanges between any two ladles that gain nothing still open new ways for the worst.
            (int one, int other) = (Next(2) == 0 ? worst : Next(_paths.Length), Next(_paths.Length));
            inVain = one != other && Exchange(one, other) ? 0 : inVain;
        }

        return true;
    }

    /// <returns>Whether the strain has fallen.</returns>
    private bool Exchange(int one, int other)
    {
        (LadlePath a, LadlePath b) = (_paths[one], _paths[other]);
        FindCrossings(a, b);
        if (_crossings.Count < 2)
        {
            return false;
        }

        int first = Next(_crossings.Count);
        (long excessOfA, long excessOfB) = (Excess(a), Excess(b));
        long before = Strain(excessOfA) + Strain(excessOfB);
        (int second, long least) = (first, before + 1);
        for (int tried = 0, index = Next(_crossings.Count); tried < _crossings.Count; tried++)
        {
            index = index + 1 == _crossings.Count ? 0 : index + 1;
            int moved = Math.Sign(index - first) * (_crossings[index].Lead - _crossings[first].Lead);
            long strain = Strain(excessOfA - moved) + Strain(excessOfB + moved);
            (second, least) = strain < least && index != first ? (index, strain) : (second, least);
        }

        (Crossing from, Crossing to) = (_crossings[Math.Min(first, second)], _crossings[Math.Max(first, second)]);
        return second != first && TryExchange(one, other, from, to, mayCostMore: false) && least < before;
    }

    /// <summary>
    /// The positions at which the two can exchange the rest of their paths. The last is where both end.
    /// </summary>
    private void FindCrossings(LadlePath a, LadlePath b)
    {
        _crossings.Clear();
        Work += 20L * (a.Heats.Length + b.Heats.Length + 5);
        (int sourceOfA, int sourceOfB) = (FirstSource(a), FirstSource(b));
        for (int i = 0, j = 0; i < a.Heats.Length || j < b.Heats.Length;)
        {
            int nextOfA = i < a.Heats.Length ? a.Heats[i] : problem.Count;
            int nextOfB = j < b.Heats.Length ? b.Heats[j] : problem.Count;
            if (Reaches(sourceOfA, nextOfB) && Reaches(sourceOfB, nextOfA)
                && Score.Compare(
                    Cost(sourceOfA, nextOfB).Plus(Cost(sourceOfB, nextOfA)),
                    Cost(sourceOfA, nextOfA).Plus(Cost(sourceOfB, nextOfB))) == 0)
            {
                _crossings.Add(new Crossing(i, j));
            }

            (i, j, sourceOfA, sourceOfB) =
                nextOfA < nextOfB ? (i + 1, j, nextOfA, sourceOfB) : (i, j + 1, sourceOfA, nextOfB);
        }

        _crossings.Add(new Crossing(a.Heats.Length, b.Heats.Length));
    }

    /// <summary>Gives the worst path to an unused ladle: the last to be ready of those that it fits best.</summary>
    private bool ReplaceWorst()
    {
        int worst = Worst();
        LadlePath path = _paths[worst];
        long[] ranks = new long[_paths.Length];
        for (int index = 0; index < ranks.Length; index++)
        {
            long lack = Math.Max(Excess(_paths[index]) + path.Heats.Length, 0);
            bool helps = _paths[index].Heats.Length == 0 && lack < Excess(path);
            ranks[index] = helps ? (lack << 40) - problem.LadleOf(_paths[index])!.ReadyAt : long.MaxValue;
        }

        foreach (int spare in Ordering.By(ranks))
        {
            if (ranks[spare] != long.MaxValue
                && TryExchange(worst, spare, default, new Crossing(path.Heats.Length, 0), mayCostMore: true))
            {
                return true;
            }
        }

        return false;
    }

    private bool TryExchange(int one, int other, Crossing from, Crossing to, bool mayCostMore)
    {
        (LadlePath a, LadlePath b) = (_paths[one], _paths[other]);
        if (Serve(a, Splice(a.Heats, from.OfA, to.OfA, b.Heats, from.OfB, to.OfB)) is not LadlePath newA
            || Serve(b, Splice(b.Heats, from.OfB, to.OfB, a.Heats, from.OfA, to.OfA)) is not LadlePath newB
            || (!mayCostMore && Score.Compare(Cost(newA).Plus(Cost(newB)), Cost(a).Plus(Cost(b))) != 0))
        {
            return false;
        }

        Keep(one, newA);
        Keep(other, newB);
        return true;
    }

    private static int[] Splice(int[] outer, int from, int to, int[] inner, int innerFrom, int innerTo)
    {
        int[] heats = new int[outer.Length - (to - from) + (innerTo - innerFrom)];
        Array.Copy(outer, heats, from);
        Array.Copy(inner, innerFrom, heats, from, innerTo - innerFrom);
        Array.Copy(outer, to, heats, from + innerTo - innerFrom, outer.Length - to);
        return heats;
    }

    /// <summary>The same ladle on other heats, with their old repairs where those fit; null if that fails.</summary>
    private LadlePath? Serve(LadlePath path, int[] heats)
    {
        Work += 50L * heats.Length;
        for (int turn = 0; turn < heats.Length; turn++)
        {
            _trialNext[heats[turn]] = turn + 1 < heats.Length ? heats[turn + 1] : Splicer.End;
            _trialRepairs[heats[turn]] = _repairs[heats[turn]];
        }

        PathState ladle = model.Start(path.FleetIndex);
        return Splicer.TryRefit(model, ref ladle, heats.Length > 0 ? heats[0] : Splicer.End, _trialNext, _trialRepairs)
            ? new LadlePath(heats, Array.ConvertAll(heats, heat => _trialRepairs[heat]), path.FleetIndex)
            : null;
    }

    private void Keep(int index, LadlePath path)
    {
        _paths[index] = path;
        for (int turn = 0; turn < path.Heats.Length; turn++)
        {
            _repairs[path.Heats[turn]] = path.Repairs[turn];
        }
    }

    private Solution ToSolution()
    {
        int[] from = new int[problem.Count];
        foreach (LadlePath path in _paths)
        {
            for (int turn = 0; turn < path.Heats.Length; turn++)
            {
                from[path.Heats[turn]] = turn == 0 ? FirstSource(path) : path.Heats[turn - 1];
            }
        }

        return new Solution(problem, from, (int[])_repairs.Clone());
    }

    private int FirstSource(LadlePath path) =>
        path.FleetIndex == LadlePath.Outside ? Solution.NewLadle : problem.Count + path.FleetIndex;

    private bool Reaches(int source, int heat) =>
        source == Solution.NewLadle || problem.FirstReachable(source) <= heat;

    private Score Cost(int source, int heat) => heat == problem.Count ? default : problem.ScoreOf(source, heat);

    private Score Cost(LadlePath path)
    {
        Score cost = default;
        for (int turn = 0; turn < path.Heats.Length; turn++)
        {
            cost = cost.Plus(Cost(turn == 0 ? FirstSource(path) : path.Heats[turn - 1], path.Heats[turn]));
        }

        return cost;
    }

    private int Next(int below) => (int)(Condition.Mix(Condition.Mix(++_random)) % (ulong)below);

    /// <summary>How many heats each of two ladles has served.</summary>
    private readonly struct Crossing(int ofA, int ofB)
    {
        public readonly int OfA = ofA;
        public readonly int OfB = ofB;

        public int Lead => OfA - OfB;
    }
}
