using LadlePS.Solvers.Beam;

namespace LadlePS.Solvers.BranchAndPrice;

/// <summary>
/// The graphs that the searches of one problem share. Where following all wear would make one too slow, it begins with
/// a narrow <see cref="WearFocus"/>, which grows whenever wear keeps a flow from becoming a plan.
/// </summary>
/// <param name="endless">The space <see cref="SearchSpace.WithoutLinings"/>, in which plans are sought.</param>
/// <param name="rebalancer">Fits those plans to the linings; null where none can run out.</param>
internal sealed class Graphs(SearchSpace space, SearchSpace endless, Rebalancer? rebalancer, SolveBudget budget)
{
    private PathGraph? _withOutside;
    private PathGraph? _fleetOnly;
    private bool _tooLarge = space.Problem.Count > budget.Tuning.MostHeatsPriced || !space.Model.IsExact;
    private WearFocus? _focus;

    private Tuning Tuning => budget.Tuning;

    public SearchSpace Endless => endless;

    public Rebalancer? Rebalancer => rebalancer;

    /// <summary>Begins with a graph that follows the least wear.</summary>
    public void RelaxWear() => _focus = new WearFocus(
        new bool[space.Problem.Count], ofEndless: space.Model.LiningsMatter() && Tuning.Uses(Stages.WearOfEndless));

    /// <returns>Null if it is too large, or the time is up.</returns>
    public PathGraph? For(bool withOutside)
    {
        ref PathGraph? graph = ref withOutside ? ref _withOutside : ref _fleetOnly;
        if (graph is not null || _tooLarge)
        {
            return graph;
        }

        if (_focus is null)
        {
            bool isLazy = rebalancer is not null && Tuning.Uses(Stages.LazyWear);
            long size = isLazy ? Tuning.MostSizeWithLinings : Tuning.MostSize;
            graph = Build(_focus = WearFocus.Everywhere, withOutside, size);
            if (graph is null)
            {
                RelaxWear();
            }
        }

        graph ??= Build(_focus!, withOutside, Tuning.MostSize);
        _tooLarge = graph is null;
        return graph;
    }

    /// <returns>False if no more wear can be followed.</returns>
    public bool FollowWearBefore(int heat, int ladles)
    {
        if (_tooLarge || _focus!.IsEverywhere)
        {
            return false;
        }

        _focus = _focus.Before(heat, ladles, space.Problem, Tuning);
        _withOutside = _fleetOnly = null;
        return true;
    }

    private PathGraph? Build(WearFocus focus, bool withOutside, long size) => PathGraphBuilder.Build(
        space, focus, withOutside, (int)Math.Min(size / space.Problem.Count, Tuning.MostArcs), budget);
}
