namespace LadlePS.Solvers.ThreeStep;

/// <summary>The ladle path array of section 3.1: the paths that can take more heats, and those that stopped.</summary>
internal sealed class PathSet(List<PathEnd> available, List<PathEnd> stopped)
{
    private static readonly Comparer<PathEnd> ByReturn = Comparer<PathEnd>.Create(
        (a, b) => a.Back != b.Back ? a.Back.CompareTo(b.Back) : a.Heat.CompareTo(b.Heat));

    /// <summary>The number of paths that have not stopped.</summary>
    public int Available => available.Count;

    public int Ladles => available.Count + stopped.Count;

    public long Wait => available.Concat(stopped).Sum(path => path.Wait);

    /// <summary>The available paths in order of return. Equal scores go to the first.</summary>
    public PathEnd this[int position] => available[position];

    public void Add(PathEnd path) => available.Insert(~available.BinarySearch(path, ByReturn), path);

    public void Replace(int position, PathEnd longer)
    {
        available.RemoveAt(position);
        Add(longer);
    }

    /// <summary>A copy in which one more path has stopped.</summary>
    public PathSet Stopping(int position)
    {
        List<PathEnd> others = [.. available];
        others.RemoveAt(position);
        return new PathSet(others, [.. stopped, available[position]]);
    }

    /// <summary>The available paths without the heats after this one. Each must have begun by then.</summary>
    public PathSet Through(int heat)
    {
        var shortened = new List<PathEnd>(available.Count);
        foreach (PathEnd path in available)
        {
            PathEnd kept = path;
            while (kept.Heat > heat)
            {
                kept = kept.Previous!;
            }

            shortened.Add(kept);
        }

        shortened.Sort(ByReturn);
        return new PathSet(shortened, []);
    }

    public PathEnd[] Snapshot() => available.ToArray();

    /// <summary>Whether the available paths end in the same heats, with the same wear, as the snapshot.</summary>
    public bool HasSameEnds(PathEnd[] snapshot)
    {
        bool same = snapshot.Length == available.Count;
        for (int position = 0; same && position < snapshot.Length; position++)
        {
            PathEnd ours = available[position];
            PathEnd theirs = snapshot[position];
            same = ours.Heat == theirs.Heat && (ours.Wear == theirs.Wear || ours.Wear.SequenceEqual(theirs.Wear));
        }

        return same;
    }

    public Solution ToSolution(Problem problem)
    {
        (int[] from, int[] repairs) = (new int[problem.Count], new int[problem.Count]);
        foreach (PathEnd path in available.Concat(stopped))
        {
            for (PathEnd? end = path; end is not null; end = end.Previous)
            {
                (from[end.Heat], repairs[end.Heat]) = (end.Previous?.Heat ?? Solution.NewLadle, end.Repairs);
            }
        }

        return new Solution(problem, from, repairs);
    }
}
