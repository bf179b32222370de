using LadlePS.Solvers;
using LadlePS.Solvers.Optimal;
using LadlePS.Solvers.Stands;

namespace LadlePS.Planning;

/// <summary>What was decided for one ladle type.</summary>
/// <param name="Jobs">Where stands are limited, the job before each heat.</param>
internal sealed record TypeSolution(TypeProblem Type, Solution Solution, StandJob?[]? Jobs = null)
{
    /// <summary>Every plan takes at least this many ladles of the type from outside the fleet.</summary>
    public int FewestOutside { get; init; }

    /// <summary>The paths, each with its ladle's name where it has one already.</summary>
    public void AddPaths(List<NamedPath> all, LadleNames names)
    {
        List<LadlePath> paths = Solution.Paths();
        int[]? former = Type.Former?.NamesOf(paths);
        for (int index = 0; index < paths.Count; index++)
        {
            int known = former?[index] ?? paths[index].FleetIndex;
            string? name = known < 0 ? null : names.Keep(Type.LadleNames[known], known < Type.Problem.Fleet.Length);
            all.Add(new NamedPath(this, paths[index].Heats, name));
        }
    }

    /// <summary>Fills in the decisions of one path's heats.</summary>
    public void Put(Decision[] decisions, int[] heats, string ladle, Shop shop)
    {
        // Without a time, a decision is only a ladle and repairs, so a long path has few different ones.
        var untimed = new Decision?[shop.Rules.All + 1];
        foreach (int heat in heats)
        {
            (StandJob? job, int position, int repairs) = (Jobs?[heat], Type.Positions[heat], Solution.Repairs[heat]);
            long? start = job?.Start ?? (shop.HasPast ? shop.RepairStart(position, WindowOf(heat, shop)) : null);
            decisions[position] = start is null
                ? untimed[repairs] ??= new Decision(ladle, repairs)
                : new Decision(ladle, repairs, start, job?.Stand + 1);
        }
    }

    /// <summary>A margin is room for a late return, so it does not move a job: the plant's own buffer counts.</summary>
    private JobWindow WindowOf(int heat, Shop shop) =>
        StandPlan.Window(Solution, heat) with { Until = Solution.Problem.Leaves[heat] - shop.Plant.BufferSeconds };

    internal sealed record NamedPath(TypeSolution Of, int[] Heats, string? Name);
}
