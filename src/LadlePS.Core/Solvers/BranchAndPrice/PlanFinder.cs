using LadlePS.Solvers.Beam;

namespace LadlePS.Solvers.BranchAndPrice;

/// <summary>Turns flows of the relaxation into plans, or finds the heat at which wear stands in the way.</summary>
internal sealed class PlanFinder(Graphs graphs, PathGraph graph, Score most, Incumbent incumbent, SolveBudget budget)
{
    /// <summary>So much of a ladle makes a whole one start, or stay.</summary>
    private const double Needed = 0.05;

    private Rounding? _rounding;
    private long _work;
    private int _patience;

    public long Work => _work + (_rounding?.Work ?? 0);

    /// <summary>The heat at which the last search found that the flow's ladles are too worn, if it did.</summary>
    public int? WornAt { get; private set; }

    /// <summary>The heat at which a thorough search last lost the flow, if it did.</summary>
    public int? LostAt { get; private set; }

    private Tuning Tuning => graph.Tuning;

    private Rounding Rounding => _rounding ??= new Rounding(graph, graphs.Endless.Model, most, budget);

    /// <summary>Looks for any plan near the flow.</summary>
    /// <param name="countsAreNew">No search has had the same counts before.</param>
    public void Search(PathFlow flow, bool countsAreWhole, bool countsAreNew)
    {
        (WornAt, LostAt) = (null, null);
        Score before = incumbent.Score;
        Rounding.Read(flow);
        if (Tuning.Uses(Stages.Rounding))
        {
            incumbent.Offer(Rounding.Find(UsualWidths(), double.MinValue));
        }

        // The beam is better at wear than a flow that leaves it out, and fails at other heats than the rounding does.
        bool promises = countsAreWhole && (countsAreNew || graphs.Rebalancer is not null);
        bool isNeeded = promises || !graph.Focus.IsEverywhere || incumbent.HasMoreLadlesThan(most);
        if (isNeeded && !(incumbent.Score < before) && Tuning.Uses(Stages.GuidedBeam))
        {
            // Whole counts promise that a plan fits the linings, so each try is more patient than the last.
            bool isPatient = countsAreWhole && Tuning.Uses(Stages.Patience);
            _patience = isPatient ? Math.Min(_patience + Tuning.MorePatience, Tuning.MostPatience) : _patience;
            SearchByBeam(flow, isPatient ? _patience : 0);
        }
    }

    /// <summary>After <see cref="Search"/>, looks for a plan within the flow, wider where it gets lost.</summary>
    /// <param name="mostWork">No further pass begins once <see cref="Work"/> has reached this.</param>
    public void SearchThoroughly(long mostWork)
    {
        int[] widths = UsualWidths();
        do
        {
            incumbent.Offer(Rounding.Find(widths, Tuning.LeastLogInFlow));
            int? before = LostAt;
            LostAt = Rounding.FailedAt;
            if (LostAt is not int lost || (lost == before && widths[lost] > Tuning.HopelessWidth))
            {
                return;
            }

            int width = widths[lost] * Tuning.Widening;
            int reach = most.Ladles * (Tuning.TurnsInStretch + ((int)Math.Sqrt(width) / Tuning.MediumWidth));
            for (int heat = Math.Max(lost - reach, 0); heat < Math.Min(lost + most.Ladles + 1, widths.Length); heat++)
            {
                widths[heat] = Math.Max(widths[heat], width);
            }
        }
        while (Work < mostWork && Tuning.Uses(Stages.WiderRounding) && !budget.IsSpent()
            && (long)widths[LostAt.Value] * (most.Outside + graph.Roots) <= Tuning.MostLadlesInKind);
    }

    private int[] UsualWidths()
    {
        int[] widths = new int[graph.Problem.Count];
        for (int heat = 0; heat < widths.Length; heat++)
        {
            widths[heat] = Math.Max(widths.Length / Tuning.HeatsPerWidth, Tuning.NarrowWidth);
        }

        return widths;
    }

    private void SearchByBeam(PathFlow flow, int patience)
    {
        var beam = new BeamSearch(graphs.Endless with { Neighbourhood = RoundedUp(flow.Uses) }, budget);
        var limit = new Score(most.Outside, most.Ladles, long.MaxValue);
        Solution? plan = beam.Adaptive(Tuning.WideWidth, limit).Plan;
        WornAt = graph.Focus.IsEverywhere ? null : beam.Stuck?.HeatsServed;
        _work += Tuning.CostOfBeamWork * beam.Work;
        if (plan is not null && graphs.Rebalancer is Rebalancer rebalancer)
        {
            _work -= rebalancer.Work;
            plan = rebalancer.Fit(plan, incumbent.ToBeat, patience);
            _work += rebalancer.Work;
        }

        incumbent.Offer(plan);
    }

    /// <summary>The fleet's ladles that the flow uses most, with starts as early and ends as late as in it.</summary>
    private Neighbourhood RoundedUp(double[] uses)
    {
        const IdleOptions InService = IdleOptions.Hot | IdleOptions.Cold;
        Problem problem = graph.Problem;
        var neighbourhood = new Neighbourhood(problem, InService, InService);
        (double[] starts, double[] ends) = (new double[problem.Count], new double[problem.Sources]);
        for (int index = PathGraph.Outside + 1; index < uses.Length; index++)
        {
            Link link = graph.Links[index];
            if (link.Kind == LinkKind.Start)
            {
                starts[link.Heat] = uses[index];
            }
            else if (link.Kind is LinkKind.Retire or LinkKind.Unused)
            {
                ends[link.Source] = uses[index];
            }
        }

        (double started, double ended, double unused) = (1 - Needed, Needed, 0.5);
        for (int heat = 0; heat < problem.Count; heat++)
        {
            neighbourhood.Before[heat] = Passes(ref started, starts[heat]) ? IdleOptions.Unused : InService;
        }

        foreach (int source in problem.ReturnOrder)
        {
            bool leaves = source < problem.Count ? Passes(ref ended, ends[source]) : Passes(ref unused, ends[source]);
            neighbourhood.After[source] = leaves ? IdleOptions.Unused : InService;
        }

        return neighbourhood;
    }

    /// <summary>Adds to a count, and tells whether that takes it to the next whole number.</summary>
    private static bool Passes(ref double count, double more) => (int)count < (int)(count += more);
}
