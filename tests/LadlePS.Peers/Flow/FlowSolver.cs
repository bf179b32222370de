using System.Diagnostics;
using System.Numerics;
using Google.OrTools.LinearSolver;

namespace LadlePS.Peers.Flow;

/// <summary>
/// Solves the <see cref="FlowNetwork"/> with a general solver from OR-Tools. It asks for the least waiting with as
/// many ladles as the schedule's peak, then with one more, until there is a plan.
/// </summary>
internal sealed record FlowSolver(string Name, string Backend, string Settings)
{
    // The relaxation is nearly tight, so both solvers are several times faster than by default when they go
    // straight to it and leave out presolving and cuts.
    public static FlowSolver Scip { get; } = new(
        "SCIP",
        "SCIP",
        "presolving/maxrounds = 0\npresolving/maxrestarts = 0\n"
        + "separating/maxroundsroot = 0\nseparating/maxrounds = 0\n");

    public static FlowSolver CpSat { get; } = new(
        "CP-SAT",
        "CP_SAT",
        "num_workers:1 linearization_level:2 add_lp_constraints_lazily:false root_lp_iterations:100000 cut_level:0 "
        + "cp_model_presolve:false cp_model_probing_level:0 symmetry_level:0 search_branching:LP_SEARCH");

    /// <returns>
    /// The proven optimum, or null if none is found; and the time inside the solver, without building the model.
    /// </returns>
    public (Score? Optimum, TimeSpan Time) Solve(
        IEnumerable<Heat> heats, Plant plant, TimeSpan limit, LadleState[]? fleet = null, ShopEvents? events = null)
    {
        var rules = new ShopRules(plant, events) { HasFleet = fleet?.Length > 0 };
        var clock = new Stopwatch();
        Score total = default;
        foreach (IGrouping<string, Trip> type in rules.Trips(heats).GroupBy(trip => trip.LadleType))
        {
            LadleState[] ladles = [.. (fleet ?? []).Where(ladle => ladle.LadleType == type.Key)];
            if (Solve(new FlowNetwork(rules, [.. type], ladles), clock, limit) is not Score part)
            {
                return (null, clock.Elapsed);
            }

            total = new(total.Outside + part.Outside, total.Ladles + part.Ladles, total.WaitSeconds + part.WaitSeconds);
        }

        return (total, clock.Elapsed);
    }

    private Score? Solve(FlowNetwork network, Stopwatch clock, TimeSpan limit)
    {
        using var exact = new MPSolverParameters();
        exact.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        foreach ((int outside, int ladles) in Counts(network).TakeWhile(_ => clock.Elapsed < limit))
        {
            using Solver solver = Solver.CreateSolver(Backend);
            Variable[] flows = AddModel(solver, network, outside, ladles);
            if (!solver.SetSolverSpecificParametersAsString(Settings))
            {
                throw new InvalidOperationException($"{Name} refused the settings '{Settings}'.");
            }

            solver.SetTimeLimit((long)Math.Ceiling((limit - clock.Elapsed).TotalMilliseconds));
            clock.Start();
            Solver.ResultStatus status = solver.Solve(exact);
            clock.Stop();
            if (status != Solver.ResultStatus.INFEASIBLE)
            {
                return status == Solver.ResultStatus.OPTIMAL ? new Score(outside, ladles, Wait(network, flows)) : null;
            }
        }

        return null;
    }

    // The numbers of ladles that cover the peak, in the order of objective 1.
    private static IEnumerable<(int Outside, int Ladles)> Counts(FlowNetwork network)
    {
        int peak = network.Peak();
        return Enumerable.Range(0, network.Heats + 1)
            .SelectMany(outside => Enumerable.Range(outside, network.FleetSize + 1).Select(ladles => (outside, ladles)))
            .Where(count => count.ladles >= peak);
    }

    private static long Wait(FlowNetwork network, Variable[] flows) =>
        flows.Zip(network.Arcs, (flow, arc) => (long)Math.Round(flow.SolutionValue()) * arc.Wait).Sum();

    private static Variable[] AddModel(Solver solver, FlowNetwork network, int outside, int ladles)
    {
        Constraint taken = solver.MakeConstraint(outside, outside);
        Constraint ofFleet = solver.MakeConstraint(ladles - outside, ladles - outside);
        Constraint[] servedOnce = [.. Enumerable.Range(0, network.Heats).Select(_ => solver.MakeConstraint(1, 1))];
        Constraint[] retiring = [.. Enumerable.Range(0, network.Nodes).Select(_ => solver.MakeConstraint(0, ladles))];
        Objective waiting = solver.Objective();
        long unit = (long)network.Arcs.Select(arc => (BigInteger)arc.Wait)
            .Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
        var flows = new List<Variable>();
        foreach (FlowNetwork.Arc arc in network.Arcs)
        {
            bool servesHeat = arc.Heat != FlowNetwork.NoHeat;
            Variable flow = solver.MakeIntVar(0, servesHeat || arc.From == FlowNetwork.FromFleet ? 1 : ladles, "");
            flows.Add(flow);
            waiting.SetCoefficient(flow, arc.Wait / Math.Max(unit, 1));
            retiring[arc.To].SetCoefficient(flow, 1);
            if (arc.From is FlowNetwork.FromOutside or FlowNetwork.FromFleet)
            {
                (arc.From == FlowNetwork.FromFleet ? ofFleet : taken).SetCoefficient(flow, 1);
            }
            else
            {
                retiring[arc.From].SetCoefficient(flow, -1);
            }

            if (servesHeat)
            {
                servedOnce[arc.Heat].SetCoefficient(flow, 1);
            }
        }

        waiting.SetMinimization();
        return [.. flows];
    }
}
