namespace LadlePS.Solvers.Optimal;

/// <summary>
/// A beam may retire a ladle and find much later that it needs one more. Where that leaves time for every repair, the
/// retired ladle can serve instead of the new one.
/// </summary>
internal static class PathJoiner
{
    public static Solution Join(LadleModel model, Solution solution)
    {
        Problem problem = solution.Problem;
        List<LadlePath> paths = solution.Paths();
        (int[] from, int[] repairs, int[] trial) = ([.. solution.From], [.. solution.Repairs], [.. solution.Repairs]);
        int[] next = solution.Next();
        PathState[] ends = [.. paths.Select(path => model.Start(path.FleetIndex))];
        for (int path = 0; path < ends.Length; path++)
        {
            Splicer.TryRefit(model, ref ends[path], paths[path].Heats[0], next, repairs);
        }

        int[] byReturn = Ordering.By(Array.ConvertAll(ends, end => end.Back));
        var retired = new List<int>();
        int seen = 0;
        for (int path = 0; path < ends.Length; path++)
        {
            int[] heats = paths[path].Heats;
            for (; seen < ends.Length && problem.Renews(ends[byReturn[seen]].Source, heats[0]); seen++)
            {
                retired.Add(byReturn[seen]);
            }

            int index = paths[path].FleetIndex == LadlePath.Outside ? retired.FindLastIndex(TakesOver) : -1;
            if (index >= 0)
            {
                from[heats[0]] = ends[retired[index]].Source;
                retired.RemoveAt(index);
                Array.ForEach(heats, heat => repairs[heat] = trial[heat]);
            }

            bool TakesOver(int other)
            {
                PathState ladle = ends[other];
                bool lasts = ladle.Condition.Lining >= heats.Length
                    && Splicer.TryRefit(model, ref ladle, heats[0], next, trial);
                ends[path] = lasts ? ladle : ends[path];
                return lasts;
            }
        }

        return new Solution(problem, from, repairs);
    }
}
