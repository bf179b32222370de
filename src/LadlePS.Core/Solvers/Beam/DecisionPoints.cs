namespace LadlePS.Solvers.Beam;

/// <summary>
/// The moments at which something is decided, in order: a heat leaves and needs a ladle, or a source's ladle is free
/// again, the shortest gap after it is back. Ladles that are free too late for any heat have no point.
/// </summary>
internal sealed class DecisionPoints
{
    /// <summary>A heat that leaves, or the complement of a source that comes free.</summary>
    private readonly int[] _subjects;
    private readonly long[] _times;

    public DecisionPoints(Problem problem)
    {
        int[] order = problem.ReturnOrder;
        _subjects = new int[problem.Count + problem.Sources];
        _times = new long[_subjects.Length];
        for (int heat = 0, back = 0; heat < problem.Count; heat++)
        {
            for (; back < order.Length && problem.Reaches(order[back], heat); back++)
            {
                int source = order[back];
                if (source < problem.Count || problem.Fleet[source - problem.Count].HeatsLeft > 0)
                {
                    _times[Count] = problem.FreeAt(source);
                    _subjects[Count++] = ~source;
                }
            }

            _times[Count] = problem.Leaves[heat];
            _subjects[Count++] = heat;
        }
    }

    public int Count { get; }

    public bool IsLeaving(int at) => _subjects[at] >= 0;

    /// <summary>The heat that leaves, or the source that comes free.</summary>
    public int Subject(int at) => _subjects[at] >= 0 ? _subjects[at] : ~_subjects[at];

    public long Time(int at) => _times[at];
}
