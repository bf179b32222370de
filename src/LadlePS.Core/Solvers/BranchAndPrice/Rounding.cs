using LadlePS.Solvers.Beam;

namespace LadlePS.Solvers.BranchAndPrice;

/// <summary>
/// Turns a <see cref="PathFlow"/> into a plan. A beam moves whole ladles through the graph, heat by heat, and keeps the
/// states that the flow makes likeliest. It follows the true wear, so its plans are valid whatever the graph leaves
/// out. No proof rests on it. O(heats x ladles x width).
/// </summary>
internal sealed class Rounding
{
    private readonly PathGraph _graph;
    private readonly Problem _problem;
    private readonly LadleModel _model;
    private readonly Guide _guide;
    private readonly Score _most;
    private readonly SolveBudget _budget;
    private readonly int _size;
    private readonly Shortlists _moves;
    private readonly int[] _ready;

    /// <summary>When each source's ladle must choose a pool or retire: without its wear followed, and with.</summary>
    private readonly int[] _idleOrder;
    private readonly long[] _idleFrom;
    private readonly int[] _oneSet = new int[1];
    private double _leastLog;
    private State[] _states = new State[1];
    private State[] _nextStates = [];
    private Ladle[] _ladles;
    private Ladle[] _nextLadles = [];
    private int _count;

    public Rounding(PathGraph graph, LadleModel model, Score most, SolveBudget budget)
    {
        (_graph, _problem, _model, _most, _budget) = (graph, graph.Problem, model, most, budget);
        _guide = new Guide(graph);
        _size = most.Outside + _problem.Fleet.Length;
        _ladles = new Ladle[_size];
        (_moves, _ready) = (new Shortlists(_size + 1, graph.Tuning), new int[_size + 1]);
        _idleFrom = new long[2 * _problem.Sources];
        for (int source = 0; source < _problem.Sources; source++)
        {
            (int some, int all) = graph.Focus.FirstPooled(_problem, source);
            (_idleFrom[2 * source], _idleFrom[(2 * source) + 1]) = (some, all > some ? all : long.MaxValue);
        }

        _idleOrder = Ordering.By(_idleFrom);
    }

    public long Work { get; private set; }

    /// <summary>The heat for which the last search had no ladle.</summary>
    public int? FailedAt { get; private set; }

    public void Read(PathFlow flow)
    {
        _guide.Read(flow);
        Work += 10L * _graph.ArcHeads.Length;
    }

    /// <param name="widths">For each heat, the states to keep of each kind.</param>
    /// <param name="leastLog">An arc is not taken if the logarithm of its probability is less.</param>
    public Solution? Find(int[] widths, double leastLog)
    {
        (_leastLog, FailedAt) = (leastLog, null);
        Begin();
        for (int heat = 0, idle = 0; heat < _problem.Count; heat++)
        {
            for (; idle < _idleOrder.Length && _idleFrom[_idleOrder[idle]] <= heat; idle++)
            {
                LetIdle(_idleOrder[idle] / 2, widths[heat]);
            }

            Serve(heat, widths[heat]);
            if (_count == 0 || _budget.IsSpent())
            {
                FailedAt = heat;
                return null;
            }
        }

        int best = 0;
        for (int state = 1; state < _count; state++)
        {
            best = _states[state].Score < _states[best].Score ? state : best;
        }

        return _states[best].LastStep!.ToSolution(_problem);
    }

    private void Begin()
    {
        (_states[0], _count) = (new State { Hot = _problem.Fleet.Length }, 1);
        for (int slot = 0; slot < _size; slot++)
        {
            int root = slot < _problem.Fleet.Length ? slot + 1 : PathGraph.Outside;
            bool isNew = root == PathGraph.Outside;
            _ladles[slot] = new Ladle
            {
                Position = _guide.Start(root),
                Source = isNew ? Solution.NewLadle : _problem.Count + slot,
                Condition = _model.Start(isNew ? LadlePath.Outside : slot).Condition,
            };
        }
    }

    /// <summary>The ladle of a source, if no heat has taken it yet, goes to a pool or retires.</summary>
    private void LetIdle(int source, int width)
    {
        bool anyChoice = false;
        _moves.Clear(width);
        for (int state = 0; state < _count; state++)
        {
            ref State from = ref _states[state];
            int slot = state * _size;
            for (int end = slot + _size; slot < end && _ladles[slot].Source != source;)
            {
                slot++;
            }

            if (slot == (state + 1) * _size || _guide.Heats[_ladles[slot].Position] != Link.None)
            {
                _moves[from.Hot].Offer(new Move(from.Value, from.Hash, state, PathGraph.None, 0, 0));
                continue;
            }

            anyChoice = true;
            ref Ladle ladle = ref _ladles[slot];
            double others = from.Value - _guide.Rests[ladle.Position];
            ulong hash = from.Hash - Hash(ladle.Position, ladle.Key);
            for (int arc = ladle.Position, end = _graph.FirstArcs[_graph.ArcTails[arc] + 1]; arc < end; arc++)
            {
                int to = _guide.Taken[arc];
                double value = others + _guide.Logs[arc];
                var move = new Move(value, hash + Hash(to, IdleKey(ladle, to)), state, slot, arc, 0);
                if (_guide.Logs[arc] > _leastLog)
                {
                    _moves[from.Hot + HotChange(arc)].Offer(move);
                }
            }
        }

        if (anyChoice)
        {
            Advance(PathGraph.None);
        }
    }

    private void Serve(int heat, int width)
    {
        _moves.Clear(width);
        (int[] heats, int[] passed) = (_guide.Heats, _guide.Passed);
        for (int state = 0; state < _count; state++)
        {
            // First every ladle lets the heat pass, and then each in turn takes it instead.
            (double value, ulong hash) = (_states[state].Value, _states[state].Hash);
            (int ready, int bound, int due) = (0, 0, 0);
            for (int slot = state * _size, end = slot + _size; slot < end; slot++)
            {
                ref Ladle ladle = ref _ladles[slot];
                if (heats[ladle.Position] == heat)
                {
                    _ready[ready++] = slot;
                    value += _guide.Passes[ladle.Position];
                    if (_guide.Passes[ladle.Position] + _guide.Rests[ladle.Position] <= _leastLog)
                    {
                        (bound, due) = (bound + 1, slot);
                    }

                    hash += Hash(passed[ladle.Position], ladle.Key) - Hash(ladle.Position, ladle.Key);
                }
            }

            // A ladle that has no likely way on after this heat must take it.
            if (bound > 0)
            {
                (ready, _ready[0]) = (bound == 1 ? 1 : 0, due);
            }

            for (int i = 0; i < ready; i++)
            {
                ref Ladle ladle = ref _ladles[_ready[i]];
                double others = value - _guide.Passes[ladle.Position] - _guide.Rests[ladle.Position];
                OfferTaking(state, _ready[i], heat, others, hash - Hash(passed[ladle.Position], ladle.Key));
            }
        }

        Advance(heat);
    }

    private void OfferTaking(int state, int slot, int heat, double others, ulong hash)
    {
        ref Ladle ladle = ref _ladles[slot];
        bool isNew = ladle.Source == Solution.NewLadle;
        if ((isNew || _problem.AddsLadle(ladle.Source)) && _states[state].Score.Ladles == _most.Ladles)
        {
            return;
        }

        Gap gap = _problem.GapOf(ladle.Source, heat);
        int end = _graph.FirstArcs[_graph.ArcTails[ladle.Position] + 1];
        for (int arc = ladle.Position; arc < end && _guide.Heats[arc] == heat && !_guide.IsStay(arc); arc++)
        {
            int to = _guide.Taken[arc];
            double value = others + _guide.Logs[arc];
            Shortlist moves = _moves[_states[state].Hot + HotChange(arc)];
            if (!moves.Wants(value) || _guide.Logs[arc] <= _leastLog)
            {
                continue;
            }

            _oneSet[0] = isNew ? _problem.Rules.All : _graph.ArcRepairs[arc];
            bool isAsInGraph = isNew || gap.Fits(_problem.Rules, _oneSet[0]);
            foreach (int repairs in isAsInGraph ? _oneSet : _model.Sets.Fullest(gap))
            {
                if (_model.TryServe(ladle.Condition, gap.Length, heat, repairs, out Condition after))
                {
                    moves.Offer(new Move(value, hash + Hash(to, after.Hash(heat)), state, slot, arc, repairs));
                }
            }
        }
    }

    /// <summary>Makes the best moves the new states.</summary>
    private void Advance(int heat)
    {
        Work += (20L * _size * _count) + (100L * _count);
        _count = _moves.Select();
        if (_nextStates.Length <= _count)
        {
            (_nextStates, _nextLadles) = (new State[(2 * _count) + 1], new Ladle[((2 * _count) + 1) * _size]);
        }

        for (int next = 0; next < _count; next++)
        {
            ref Move move = ref _moves.Chosen[next];
            ref State state = ref _nextStates[next];
            state = _states[move.State];
            (state.Value, state.Hash) = (move.Value, move.Hash);
            Array.Copy(_ladles, move.State * _size, _nextLadles, next * _size, _size);
            for (int slot = next * _size; heat != PathGraph.None && slot < (next + 1) * _size; slot++)
            {
                ref int position = ref _nextLadles[slot].Position;
                position = _guide.Heats[position] == heat ? _guide.Passed[position] : position;
            }

            if (move.Slot != PathGraph.None)
            {
                ref Ladle ladle = ref _nextLadles[move.Slot + ((next - move.State) * _size)];
                ladle.Position = _guide.Taken[move.Arc];
                state.Hot += HotChange(move.Arc);
                if (heat == PathGraph.None)
                {
                    ladle.Key = IdleKey(ladle, ladle.Position);
                }
                else
                {
                    Take(ref state, ref ladle, heat, move.Repairs);
                }
            }
        }

        (_states, _nextStates, _ladles, _nextLadles) = (_nextStates, _states, _nextLadles, _ladles);
    }

    private void Take(ref State state, ref Ladle ladle, int heat, int repairs)
    {
        state.Score = state.Score.Plus(_problem.ScoreOf(ladle.Source, heat));
        state.LastStep = new Step(state.LastStep, ladle.Source, ladle.Source == Solution.NewLadle ? 0 : repairs, null);
        _model.TryServe(ladle.Condition, _problem.GapOf(ladle.Source, heat).Length, heat, repairs, out Condition after);
        (ladle.Condition, ladle.Source, ladle.Key) = (after, heat, after.Hash(heat));
    }

    private int HotChange(int arc) => _graph.Links[_graph.ArcLinks[arc]].HotChange;

    /// <summary>A ladle that is truly renewed is like the others in its pool.</summary>
    private ulong IdleKey(in Ladle ladle, int position) =>
        position == _guide.Retired || _problem.Renews(ladle.Source, _guide.Heats[position]) ? 0 : ladle.Key;

    private ulong Hash(int position, ulong key) =>
        position == _guide.Retired ? 0 : Condition.Mix(Condition.Mix(key + (ulong)position));

    private struct State
    {
        /// <summary>The logarithm of the probability that the flow's ladles do as these have done.</summary>
        public double Value;
        public ulong Hash;
        public Score Score;
        public int Hot;
        public Step? LastStep;
    }

    private struct Ladle
    {
        public int Position;
        public int Source;
        public ulong Key;
        public Condition Condition;
    }
}
