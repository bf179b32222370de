using LadlePS.Rules;
using LadlePS.Solvers.Stands;

namespace LadlePS.Solvers.Ahead;

/// <summary>
/// Looks ahead with a beam search over states of the whole fleet, heat by heat. A state is ranked by the
/// <see cref="Prices"/> paid so far and a <see cref="Rollout"/>. It goes on for some hours past the last heat, so that
/// the plan ends in a state from which the shop can go on. O(heats x width x ladles).
/// </summary>
internal sealed class AheadBeam(Yard yard, Prices prices, SolveBudget budget)
{
    /// <summary>The search goes on so long after the last heat. The rollouts need heats for longer.</summary>
    public const long SecondsBeyond = 4 * Duration.Hour;

    /// <summary>Cold ladles cost the same waiting, so only those with the best linings are tried.</summary>
    private const int ColdLadlesTried = 2;

    /// <summary>A part is replaced early only if it has at most so many heats left.</summary>
    private const int HeatsEarly = 2;

    private readonly Problem _problem = yard.Problem;
    private readonly GapRules _rules = yard.Problem.Rules;
    private readonly Rollout _rollout = new(yard, prices);
    private readonly List<Option> _options = [];
    private readonly List<int> _repairSets = [];

    /// <summary>For each heat that a previous plan had, its ladle and repairs; null for any other.</summary>
    public IReadOnlyList<Move?> Former { get; init; } = [];

    /// <summary>What it costs to depart from <see cref="Former"/>, for each heat.</summary>
    public long PriceOfChange { get; init; } = Prices.MovedHeat;

    /// <summary>Whether a heat that finds no ladle may take one more from outside.</summary>
    public bool MayAddLadles { get; init; } = true;

    /// <summary>Told of the heats that are done, now and then.</summary>
    public Action<int>? Progress { get; init; }

    /// <summary>The time limit made the beam narrow.</summary>
    public bool WasHurried { get; private set; }

    /// <summary>The prices that the last run has paid.</summary>
    public long Cost { get; private set; }

    /// <inheritdoc cref="Dispatch(Yard, int)"/>
    public Dispatch Run(int width, int outside)
    {
        List<State> beam = [new State(yard.Start(outside), 0, 0, null, null)];
        int end = Ordering.FirstAtLeast(_problem.Leaves, _problem.Leaves[yard.Heats - 1] + SecondsBeyond);
        int heat = 0;
        for (; heat < Math.Max(end, yard.Heats); heat++)
        {
            WasHurried |= budget.IsSpent();
            for (int i = 0; i < beam.Count && yard.Findings.Length > 0; i++)
            {
                yard.Inspect(beam[i].Ladles, heat);
            }

            double?[] targets = prices.Targets.Of(beam[0].Ladles, _problem.Leaves[heat]);
            _options.Clear();
            foreach (State state in beam)
            {
                AddOptions(state, heat, targets);
            }

            if (_options.Count == 0)
            {
                break;
            }

            beam = Best(WasHurried ? 1 : width);
            Progress?.Invoke(Math.Min(heat + 1, yard.Heats));
        }

        Cost = beam[0].Rank;
        return Follow(beam[0].Last, heat, outside);
    }

    private Dispatch Follow(Move? last, int heats, int outside)
    {
        var moves = new Move[heats];
        for (; last is not null; last = last.Before)
        {
            moves[--heats] = last;
        }

        var dispatch = new Dispatch(yard, outside);
        foreach (Move move in moves.Take(yard.Heats))
        {
            dispatch.TryServe(move.Ladle, move.Repairs);
        }

        return dispatch;
    }

    private void AddOptions(State state, int heat, double?[] targets)
    {
        (Slot[] ladles, long leaves, int before) = (state.Ladles, _problem.Leaves[heat], _options.Count);
        bool IsCold(int i) => leaves - ladles[i].Back > prices.Reheat;
        long PriceOf(int i) => prices.OfLining(ladles[i].Lining, i < targets.Length ? targets[i] : null, IsCold(i));
        List<int>? cold = null;
        for (int i = 0; i < ladles.Length; i++)
        {
            if (ladles[i].FreeAt > leaves)
            {
                continue;
            }

            if (IsCold(i) && FormerOf(heat)?.Ladle != i)
            {
                (cold ??= []).Add(i);
            }
            else
            {
                TryLadle(state, i, heat, PriceOf(i));
            }
        }

        for (int tried = 0; tried < ColdLadlesTried && cold?.Count > 0;)
        {
            int best = cold[0];
            cold.ForEach(i => best = PriceOf(i) < PriceOf(best) ? i : best);
            cold.Remove(best);
            tried += TryLadle(state, best, heat, PriceOf(best)) ? 1 : 0;
        }

        if (_options.Count == before && heat < yard.Heats && MayAddLadles)
        {
            TryLadle(state, ladles.Length, heat, Prices.OutsideLadle);
        }
        else if (_options.Count == before && heat >= yard.Heats)
        {
            long cost = state.Cost + Prices.LikelyShortage;
            long rank = cost + _rollout.From(ladles, Move.NoLadle, default, heat);
            _options.Add(new Option(state, Move.NoLadle, 0, default, state.Jobs, cost, rank));
        }
    }

    private bool TryLadle(State state, int index, int heat, long price)
    {
        Slot ladle = index < state.Ladles.Length ? state.Ladles[index] : yard.FromOutside;
        Move? former = FormerOf(heat);
        long gap = _problem.Leaves[heat] - ladle.Back;
        int before = _options.Count;
        foreach (int repairs in RepairSets(ladle, former?.Ladle == index ? former.Repairs : null))
        {
            StandJob? jobs = state.Jobs;
            if (!yard.TryServe(state.Ladles, index, heat, repairs, ref jobs, out Slot after))
            {
                continue;
            }

            long cost = state.Cost + price + prices.OfWaiting(gap) + prices.OfSlack(gap - _rules.GapFor(repairs))
                + prices.OfWaste(ladle.State.Condition.Life, repairs);
            cost += former is null || (former.Ladle == index && former.Repairs == repairs) ? 0
                : former.Ladle == index ? PriceOfChange / 2
                : PriceOfChange;
            cost += yard.ReliningOf(after) is Relining relining ? prices.OfRelining(state.Ladles, heat, relining)
                : HandsOver(heat) ? prices.OfHandover(after)
                : 0;
            long rank = cost + _rollout.From(state.Ladles, index, after, heat);
            _options.Add(new Option(state, index, repairs, after, jobs, cost, rank));
        }

        return _options.Count > before;
    }

    private Move? FormerOf(int heat) => heat < Former.Count ? Former[heat] : null;

    /// <summary>Whether a heat's ladle comes back so late that its next heat is likely to be the next plan's.</summary>
    private bool HandsOver(int heat) =>
        heat < yard.Heats && _problem.Returns[heat] + _rules.FullGap > _problem.Leaves[yard.Heats - 1];

    /// <summary>What is due, alone and with one or two parts that soon will be.</summary>
    private List<int> RepairSets(in Slot ladle, int? former)
    {
        int due = yard.Due(ladle);
        _repairSets.Clear();
        _repairSets.Add(due);
        for (int c = 0; c < _rules.Lives.Length && ladle.State.Source != Solution.NewLadle && ladle.Lining > 1; c++)
        {
            int left = ladle.State.Condition.Life[c];
            bool isSoonDue = (due & (1 << c)) == 0 && left <= HeatsEarly && left < _rules.Lives[c];
            for (int set = _repairSets.Count - 1; isSoonDue && set >= 0; set--)
            {
                int early = _repairSets[set] & ~due;
                if ((early & (early - 1)) == 0)
                {
                    _repairSets.Add(_repairSets[set] | (1 << c));
                }
            }
        }

        if (former is int repairs && !_repairSets.Contains(repairs) && ladle.State.Source != Solution.NewLadle)
        {
            _repairSets.Add(repairs);
        }

        return _repairSets;
    }

    /// <summary>The best options as states. Of those that differ only in which ladle is which, one is kept.</summary>
    private List<State> Best(int width)
    {
        long[] ranks = new long[_options.Count];
        for (int i = 0; i < ranks.Length; i++)
        {
            ranks[i] = _options[i].Rank;
        }

        var beam = new List<State>(width);
        var seen = new HashSet<ulong>();
        foreach (int i in Ordering.By(ranks))
        {
            Option option = _options[i];
            if (beam.Count < width && seen.Add(option.Hash()))
            {
                beam.Add(option.ToState());
            }
        }

        return beam;
    }

    private sealed record State(Slot[] Ladles, long Cost, long Rank, Move? Last, StandJob? Jobs);

    private sealed record Option(State From, int Ladle, int Repairs, Slot After, StandJob? Jobs, long Cost, long Rank)
    {
        public ulong Hash()
        {
            ulong hash = Ladle == Move.NoLadle ? 0 : After.Hash;
            for (int i = 0; i < From.Ladles.Length; i++)
            {
                hash += i == Ladle ? 0 : From.Ladles[i].Hash;
            }

            return hash;
        }

        public State ToState()
        {
            var ladles = new Slot[Math.Max(From.Ladles.Length, Ladle + 1)];
            From.Ladles.CopyTo(ladles, 0);
            if (Ladle != Move.NoLadle)
            {
                ladles[Ladle] = After;
            }

            return new State(ladles, Cost, Rank, new Move(Ladle, Repairs, From.Last), Jobs);
        }
    }
}
