namespace LadlePS.Solvers.Beam;

/// <summary>
/// Collects the states that follow one point and keeps the best. States with as many hot and cold ladles are of one
/// <em>kind</em>, and only those compete: a kind that holds a spare ladle costs more, and may be the one to survive.
/// </summary>
internal sealed class Layer(SearchSpace space, SolveBudget budget)
{
    /// <summary>Marks a state that has been kept or passed over.</summary>
    private const int Decided = -1;

    private readonly List<FleetState> _candidates = [];

    /// <summary>The most states kept of each kind.</summary>
    public int Width { get; set; }

    /// <summary>States with a higher bound are not wanted.</summary>
    public Score Limit { get; set; }

    /// <summary>Whether a state that might have led to a better plan was ever dropped.</summary>
    public bool Overflowed { get; private set; }

    /// <summary>Counts effort, so that solvers can take turns in the same way on every host.</summary>
    public long Work { get; private set; }

    public Tuning Tuning { get; } = budget.Tuning;

    private int Kinds => 2 * (int)Math.Sqrt(Width);

    public void Add(FleetState state)
    {
        state.Serial = _candidates.Count;
        _candidates.Add(state);
    }

    /// <summary>Whether one more of a state's free ladles is worth trying, after those that waited longer.</summary>
    public bool HasRoomFor(int tried)
    {
        bool room = tried < Width + (space.Moves is null ? Tuning.LadlesAlwaysTried : Tuning.LadlesTriedForMoves);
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
                Ranking.Appraise(state, space, space.Points.Time(at), Tuning);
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

        Work += Tuning.WorkPerState * (_candidates.Count + 1);
        _candidates.Clear();
        return kept;
    }

    private FleetState Cheapest()
    {
        FleetState best = _candidates[0];
        foreach (FleetState state in _candidates)
        {
            best = Ranking.ByCost(state, best) < 0 ? state : best;
        }

        return best;
    }

    private void SelectByKind(List<FleetState> kept)
    {
        _candidates.Sort(Ranking.ByCost);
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

    /// <summary>Takes the cheapest and the least worn in turn, since either may be the one that lasts.</summary>
    private void KeepBest(List<FleetState> cheapest, List<FleetState> kept)
    {
        List<FleetState> leastWorn = cheapest;
        List<FleetState> leastMoved = cheapest;
        if (cheapest.Count > Width)
        {
            leastWorn = new List<FleetState>(cheapest);
            leastWorn.Sort(Ranking.ByLadlesThenPenalty);
            if (space.Moves is not null)
            {
                leastMoved = new List<FleetState>(cheapest);
                leastMoved.Sort(Ranking.ByLadlesThenMoves);
            }
        }

        int first = kept.Count;
        List<FleetState>[] orders = [cheapest, leastWorn, leastMoved];
        for (int pick = 0; pick < orders.Length * cheapest.Count; pick++)
        {
            FleetState state = orders[pick % orders.Length][pick / orders.Length];
            if (state.Serial != Decided && !IsDominated(state, kept, first))
            {
                if (kept.Count - first == Width)
                {
                    Overflowed = true;
                    return;
                }

                kept.Add(state);
            }

            state.Serial = Decided;
        }
    }

    private bool IsDominated(FleetState state, List<FleetState> kept, int first)
    {
        budget.ThrowIfCancelled();
        Work += Tuning.WorkPerComparison * (kept.Count - first);
        for (int i = kept.Count - 1; i >= first; i--)
        {
            if (kept[i].Dominates(state, space.Model)
                && (space.Stands is null || kept[i].LastJob?.LatestEnd <= state.LastJob?.LatestEnd))
            {
                return true;
            }
        }

        return false;
    }
}
