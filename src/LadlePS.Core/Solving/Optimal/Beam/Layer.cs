namespace LadlePS.Solving.Optimal.Beam;

/// <summary>
/// Collects the states that follow one event and keeps the best. States with as many hot and cold ladles are of one
/// <em>kind</em>, and only those compete: a kind that holds a spare ladle costs more, and may be the one to survive.
/// </summary>
internal sealed class Layer(SearchSpace space, SolveBudget budget)
{
    private const int LadlesAlwaysTried = 6;

    /// <summary>Work is counted in multiplications, roughly.</summary>
    private const int WorkPerState = 200;

    private readonly List<FleetState> _candidates = [];

    /// <summary>The most states kept of each kind.</summary>
    public int Width { get; set; }

    /// <summary>States with a higher bound are not wanted.</summary>
    public Score Limit { get; set; }

    /// <summary>Whether a state that might have led to a better plan was ever dropped.</summary>
    public bool Overflowed { get; private set; }

    /// <summary>Counts effort, so that solvers can take turns in the same way on every host.</summary>
    public long Work { get; private set; }

    private int Kinds => 2 * (int)Math.Sqrt(Width);

    public void Add(FleetState state)
    {
        state.Serial = _candidates.Count;
        _candidates.Add(state);
    }

    /// <summary>Whether one more of a state's free ladles is worth trying, after those that have waited longer.</summary>
    public bool HasRoomFor(int tried)
    {
        bool room = tried < LadlesAlwaysTried + Width || space.Former is not null;
        Overflowed |= !room;
        return room;
    }

    /// <summary>The states kept, the one with the least bound first. The layer is empty again.</summary>
    public List<FleetState> Select(int at)
    {
        var kept = new List<FleetState>(Math.Min(_candidates.Count, Width));
        if (_candidates.Count == 1)
        {
            kept.Add(_candidates[0]);
        }
        else if (_candidates.Count > 1)
        {
            foreach (FleetState state in _candidates)
            {
                Appraise(state, space.Events.Time(at));
            }

            if (Width == 1)
            {
                kept.Add(Cheapest());
                Overflowed = true;
            }
            else
            {
                SelectByKind(kept);
            }
        }
        Work += WorkPerState * (_candidates.Count + 1);
        _candidates.Clear();
        return kept;
    }

    private static int ByCost(FleetState a, FleetState b)
    {
        int order = Score.Compare(a.Bound, b.Bound);
        return order != 0 ? order : ByMoves(a, b);
    }

    private static int ByMoves(FleetState a, FleetState b) =>
        a.LikelyMoves != b.LikelyMoves ? a.LikelyMoves - b.LikelyMoves : ByStrain(a, b);

    private static int ByStrain(FleetState a, FleetState b)
    {
        int order = a.Strain != b.Strain ? a.Strain.CompareTo(b.Strain) : Score.Compare(a.Bound, b.Bound);
        return order != 0 ? order : a.Serial - b.Serial;
    }

    /// <summary>Spending a ladle more is no way to ease the strain.</summary>
    private static int ByLadlesThen(FleetState a, FleetState b, int order) =>
        a.Bound.HasLadlesOf(b.Bound) ? order : Score.Compare(a.Bound, b.Bound);

    private FleetState Cheapest()
    {
        FleetState best = _candidates[0];
        foreach (FleetState state in _candidates)
        {
            best = ByCost(state, best) < 0 ? state : best;
        }

        return best;
    }

    private void SelectByKind(List<FleetState> kept)
    {
        _candidates.Sort(ByCost);
        var kinds = new List<List<FleetState>>();
        foreach (FleetState state in _candidates)
        {
            int kind = 0;
            while (kind < kinds.Count && !kinds[kind][0].IsOfKind(state))
            {
                kind++;
            }

            if (kind == Kinds)
            {
                Overflowed = true;
                continue;
            }

            if (kind == kinds.Count)
            {
                kinds.Add([]);
            }

            kinds[kind].Add(state);
        }

        foreach (List<FleetState> kind in kinds)
        {
            KeepBest(kind, kept);
        }
    }

    /// <summary>Takes the cheapest and the least strained in turn, since either may be the one that lasts.</summary>
    private void KeepBest(List<FleetState> cheapest, List<FleetState> kept)
    {
        List<FleetState> fittest = cheapest;
        List<FleetState> stillest = cheapest;
        if (cheapest.Count > Width)
        {
            fittest = new List<FleetState>(cheapest);
            fittest.Sort((a, b) => ByLadlesThen(a, b, ByStrain(a, b)));
            if (space.Former is not null)
            {
                stillest = new List<FleetState>(cheapest);
                stillest.Sort((a, b) => ByLadlesThen(a, b, ByMoves(a, b)));
            }
        }

        int first = kept.Count;
        for (int pick = 0; pick < 3 * cheapest.Count; pick++)
        {
            FleetState state = (pick % 3 == 0 ? cheapest : pick % 3 == 1 ? fittest : stillest)[pick / 3];
            if (state.Serial >= 0 && !IsDominated(state, kept, first))
            {
                if (kept.Count - first == Width)
                {
                    Overflowed = true;
                    return;
                }

                kept.Add(state);
            }

            state.Serial = -1;
        }
    }

    private bool IsDominated(FleetState state, List<FleetState> kept, int first)
    {
        budget.ThrowIfCancelled();
        Work += kept.Count - first;
        for (int i = kept.Count - 1; i >= first; i--)
        {
            if (kept[i].Dominates(state)
                && (space.Stands is null || kept[i].LastStep?.LastJob?.LatestEnd <= state.LastStep?.LastJob?.LatestEnd))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Strain is the repair time that the ladles will soon need, less what the free ones have had time for.</summary>
    private void Appraise(FleetState state, long now)
    {
        RepairRules rules = space.Problem.Rules;
        long span = Math.Max(rules.FullGap - rules.ShortestGap, 1);
        long strain = 0;
        ActiveLadle[] ladles = state.Ladles;
        for (int i = 0; i < ladles.Length; i++)
        {
            ref ActiveLadle ladle = ref ladles[i];
            if (i >= state.Free || space.Stands is not null)
            {
                strain += ladle.Debt;
            }

            if (i < state.Free && ladle.Back != ActiveLadle.LongAgo)
            {
                long toGo = Math.Min(Math.Max(ladle.Back + rules.FullGap - now, 0), span);
                strain += ((ladle.Debt + (span / 4)) * toGo) / span;
            }

            if (ladle.Lining != WearRules.Unlimited)
            {
                strain += 2 * span / (ladle.Lining + 1);
            }
        }

        state.Strain = strain + (space.Stands?.Strain(state.LastStep?.LastJob, now - rules.FullGap) ?? 0);
        state.LikelyMoves = state.Moves + (space.Former?.MovesAhead(state) ?? 0);
    }
}
