using LadlePS.Peers;
using LadlePS.Peers.Flow;
using LadlePS.Planning;
using LadlePS.Solvers;
using LadlePS.Solvers.Optimal;
using Score = LadlePS.Peers.Score;

namespace LadlePS.Benchmarks;

/// <summary>Has the peer confirm proofs in which the tree has worked on two branches at once.</summary>
internal static class ConfirmSection
{
    private const int PeerLimitSeconds = 60;
    private const int ProofsOfKind = 4;

    public static void Run(Cases cases)
    {
        Markdown.Heading(
            "Proofs that the peer confirms",
            $"The first {ProofsOfKind} unseen seeds of each kind in which two branches took a step together. The peer "
            + $"is CP-SAT on the flow model, for at most {PeerLimitSeconds} s. A different optimum stops the run.");
        Markdown.Table(["Case", "Result"], ["Heats", "Ladles", "Waiting", "Peer's time"]);
        Func<int, ReferenceCase>[] kinds =
        [
            seed => HardShops.SlowRepairs("slow-120", 120, seed),
            seed => HardShops.SlowWithStops(120, seed),
            seed => Named("two-casters-120", seed, ShopGenerator.LongCasts(120, seed, 2), ShopGenerator.SlowRepairs),
            .. ((int[])[120, 130, 140, 160, 200, 250]).Select(WithGrades),
        ];
        bool[] confirmed =
        [
            .. kinds.SelectMany(kind => cases.Chosen(Enumerable.Range(HardShops.FirstUnseenSeed, 100).Select(kind))
                .Select(known => (Case: known, Optimum: ProvenInParallel(known)))
                .Where(proof => proof.Optimum is not null).Take(ProofsOfKind))
                .Select(proof => Confirm(proof.Case, proof.Optimum!.Value)),
        ];
        Markdown.Note($"The peer confirmed {confirmed.Count(yes => yes)} of {confirmed.Length}, and refuted none.");
    }

    private static Func<int, ReferenceCase> WithGrades(int heats) =>
        seed => HardShops.WithGrades(heats, seed) with { Name = $"grades-{heats}-{seed}" };

    private static ReferenceCase Named(string kind, int seed, Heat[] heats, Plant plant) =>
        new($"{kind}-{seed}", kind, heats, plant);

    private static Score? ProvenInParallel(ReferenceCase known)
    {
        var budget = new SolveBudget(TimeSpan.FromSeconds(PlanRequest.DefaultTimeLimitSeconds), default);
        var solver = new OptimalSolver(Shop.Of(known.Request, new MessageLog()).Problems()[0].Problem, budget);
        while (!solver.IsProven && !budget.IsSpent() && solver.Step())
        {
        }

        return solver is { IsProven: true, WasParallel: true, Best: not null }
            ? new Score(solver.Score.Outside, solver.Score.Ladles, solver.Score.Wait)
            : null;
    }

    private static bool Confirm(ReferenceCase known, Score ours)
    {
        (Score? optimum, TimeSpan time) = FlowSolver.CpSat.Solve(
            known.Heats, known.Plant, TimeSpan.FromSeconds(PeerLimitSeconds), known.Fleet?.ToArray());
        if (optimum is not null && optimum != ours)
        {
            throw new InvalidOperationException($"{known}: ours is {ours}, but the peer's is {optimum}.");
        }

        Markdown.Row(
            known.Name,
            optimum is null ? "the peer ran out of time" : "confirmed",
            known.Heats.Count,
            ours.Ladles,
            Markdown.Minutes(ours.WaitSeconds),
            Markdown.Time(time.TotalSeconds));
        return optimum is not null;
    }
}
