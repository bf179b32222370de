using LadlePS.Solvers.Numerics;

namespace LadlePS.Solvers.BranchAndPrice;

/// <summary>
/// The Hessian of a <see cref="PathFlow"/>'s objective, negated: for any two rows, the flow on the paths that count
/// in both. A backward pass finds what a ladle at each node can expect of eight rows. O(arcs x rows).
/// </summary>
internal sealed class Hessian(PathFlow flow)
{
    /// <summary>Less flow than this is left out. At a millionth, Newton's method takes twice the steps.</summary>
    public const double Faint = 1e-9;

    private readonly PathGraph _graph = flow.Graph;

    /// <summary>The nodes and arcs with more than a faint flow, numbered anew. Arcs to the end are left out.</summary>
    private readonly int[] _numbers = new int[flow.Graph.Nodes];
    private readonly int[] _rows = new int[flow.Graph.Nodes];
    private readonly double[] _flows = new double[flow.Graph.Nodes];
    private readonly int[] _firstArcs = new int[flow.Graph.Nodes + 1];
    private readonly int[] _heads = new int[flow.Graph.ArcHeads.Length];
    private readonly double[] _probabilities = new double[flow.Graph.ArcHeads.Length];
    private readonly Vector8[] _ahead = new Vector8[flow.Graph.Nodes];

    /// <summary>For each link, the limits that count it, the last first.</summary>
    private readonly Term?[] _terms = new Term?[flow.Graph.Links.Length];
    private readonly double[] _sums = new double[Vector8.Count];
    private Limit[] _limits = [];

    /// <summary>The arcs that the limits count.</summary>
    private CountedArc[] _counted = new CountedArc[Vector8.Count];
    private int _countedArcs;
    private int _nodes;

    public Cholesky Matrix { get; } = new();

    public long Work { get; private set; }

    public void Compute()
    {
        int rows = flow.Duals.Length;
        Matrix.Clear(rows);
        IndexLimits();
        Gather();
        for (int index = 0; index < _limits.Length; index++)
        {
            int row = flow.FirstLimit + index;
            Matrix[row][row] += flow.Slack(index);
        }

        // The nodes of a heat come before those of the next, so each pass writes over all that the last one left.
        Array.Clear(_ahead, 0, _nodes);
        for (int first = 0, last = 0; first < rows; first += Vector8.Count)
        {
            int end = Math.Min(first + Vector8.Count, rows);
            while (last < _nodes - 2 && (_rows[last + 1] < end || _rows[last + 1] >= _graph.Problem.Count))
            {
                last++;
            }

            AddColumns(first, end, last);
        }
    }

    private void IndexLimits()
    {
        if (ReferenceEquals(_limits, flow.Limits))
        {
            return;
        }

        _limits = flow.Limits;
        Array.Clear(_terms, 0, _terms.Length);
        for (int index = 0; index < _limits.Length; index++)
        {
            for (int i = 0; i < _limits[index].Links.Length; i++)
            {
                ref Term? last = ref _terms[_limits[index].Links[i]];
                last = new Term(flow.FirstLimit + index, _limits[index].Signs[i], last);
            }
        }
    }

    private void Gather()
    {
        (int[] firstArcs, int[] heads) = (_graph.FirstArcs, _graph.ArcHeads);
        double[] probabilities = flow.Probabilities;
        int arcs = _nodes = _countedArcs = 0;
        for (int node = 0; node < _numbers.Length; node++)
        {
            _numbers[node] = flow.Flows[node] > Faint || node == _numbers.Length - 1 ? _nodes++ : PathGraph.None;
        }

        for (int node = 0; node < _numbers.Length - 1; node++)
        {
            int number = _numbers[node];
            if (number == PathGraph.None)
            {
                continue;
            }

            _firstArcs[number] = arcs;
            double atNode = _flows[number] = flow.Flows[node];
            if ((_rows[number] = _graph.RowOf(node)) is int row and not PathGraph.None)
            {
                // The passes count a node twice with itself, so it is taken off once.
                Matrix[row][row] -= atNode;
            }

            for (int arc = firstArcs[node]; arc < firstArcs[node + 1]; arc++)
            {
                double onArc = atNode * probabilities[arc];
                int head = heads[arc];

                // The head has at least the arc's flow, unless that has overflowed.
                if (!(onArc > Faint) || _numbers[head] == PathGraph.None)
                {
                    continue;
                }

                if (head < _numbers.Length - 1)
                {
                    _heads[arcs] = _numbers[head];
                    _probabilities[arcs++] = probabilities[arc];
                }

                if (_terms[_graph.ArcLinks[arc]] is Term terms)
                {
                    CountArc(terms, number, _numbers[head], probabilities[arc], onArc);
                }
            }
        }

        _firstArcs[_nodes - 1] = _firstArcs[_nodes] = arcs;
        Work += 10L * (arcs + _nodes + _countedArcs);
    }

    /// <summary>The passes do not count a pair of rows on one arc.</summary>
    private void CountArc(Term terms, int tail, int head, double probability, double onArc)
    {
        for (Term? term = terms; term is not null; term = term.Before)
        {
            if (_countedArcs == _counted.Length)
            {
                Array.Resize(ref _counted, 2 * _countedArcs);
            }

            _counted[_countedArcs++] = new CountedArc(term.Row, tail, head, term.Sign * probability, term.Sign * onArc);
            for (Term? other = term; other is not null; other = other.Before)
            {
                Matrix[term.Row][other.Row] += term.Sign * onArc * other.Sign;
            }
        }
    }

    private void AddColumns(int first, int end, int last)
    {
        (Vector8[] ahead, CountedArc[] counted) = (_ahead, _counted);
        bool hasLimits = end > flow.FirstLimit;
        if (hasLimits)
        {
            Array.Clear(ahead, 0, _nodes);
            for (int at = 0; at < _countedArcs; at++)
            {
                if (counted[at].Row >= first && counted[at].Row < end)
                {
                    ahead[counted[at].Tail].Add(counted[at].Share, Vector8.Units[counted[at].Row - first]);
                }
            }
        }

        Sweep(first, end, last, hasLimits);
        var sums = new Vector8[_limits.Length];
        for (int at = 0; at < _countedArcs && counted[at].Tail < last; at++)
        {
            sums[counted[at].Row - flow.FirstLimit].Add(counted[at].Amount, ahead[counted[at].Head]);
        }

        for (int index = 0; index < sums.Length; index++)
        {
            AddRow(flow.FirstLimit + index, first, end, sums[index]);
        }

        Work += 6L * (_firstArcs[last + 1] + last);
    }

    private void Sweep(int first, int end, int last, bool hasLimits)
    {
        (Vector8[] ahead, int[] firstArcs, int[] heads) = (_ahead, _firstArcs, _heads);
        (int[] rows, double[] flows, double[] probabilities) = (_rows, _flows, _probabilities);
        for (int node = last; node >= 0;)
        {
            int row = rows[node];
            int top = node;
            Vector8 own = row >= first && row < end ? Vector8.Units[row - first] : default;
            for (; node >= 0 && rows[node] == row; node--)
            {
                Vector8 sum = own;
                if (hasLimits)
                {
                    sum.Add(1, ahead[node]);
                }

                for (int arc = firstArcs[node], after = firstArcs[node + 1]; arc < after; arc++)
                {
                    sum.Add(probabilities[arc], ahead[heads[arc]]);
                }

                ahead[node] = sum;
            }

            if (row != PathGraph.None)
            {
                Vector8 total = default;
                for (; top > node; top--)
                {
                    total.Add(flows[top], ahead[top]);
                }

                AddRow(row, first, end, total);
            }
        }
    }

    private void AddRow(int row, int first, int end, in Vector8 sums)
    {
        sums.CopyTo(_sums);
        for (int column = first; column < end; column++)
        {
            Matrix.AddBoth(row, column, _sums[column - first]);
        }
    }

    private sealed class Term(int row, int sign, Term? before)
    {
        public readonly int Row = row;
        public readonly int Sign = sign;
        public readonly Term? Before = before;
    }

    /// <summary>An arc that a row counts: so much for each ladle at the tail, and so much in all.</summary>
    private readonly struct CountedArc(int row, int tail, int head, double share, double amount)
    {
        public readonly int Row = row;
        public readonly int Tail = tail;
        public readonly int Head = head;
        public readonly double Share = share;
        public readonly double Amount = amount;
    }
}
