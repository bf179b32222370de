using LadlePS.Simulation;
using LadlePS.Solvers;
using LadlePS.Solvers.Beam;
using LadlePS.Solvers.BranchAndPrice;
using LadlePS.Solvers.Numerics;

namespace LadlePS.Tests.Solvers;

/// <summary>A fault in these parts would only slow the search, so no comparison of plans could find it.</summary>
public sealed class NewtonTests
{
    private const double Nudge = 1e-4;

    [Fact]
    public void TheExponentialAndTheLogarithmAgreeWithTheRuntimes()
    {
        for (double x = -30; x < 30; x += 0.013)
        {
            Assert.Equal(1, Portable.Exp(x) / Math.Exp(x), 1e-9);
            Assert.Equal(x, Portable.Log(Math.Exp(x)), 1e-9);
        }

        Assert.Equal(0, Portable.Decay(-1e9));
    }

    [Fact]
    public void AFactorisedMatrixSolvesItsEquations()
    {
        var random = new SeededRandom(1);
        var matrix = new Cholesky();
        foreach (int size in (int[])[1, 2, 7, 12, 5])
        {
            double[] Draw() => [.. Enumerable.Range(0, size).Select(_ => (double)random.Between(-9, 9))];
            double[][] factor = [.. Enumerable.Range(0, size).Select(_ => Draw())];
            (double[] solution, double[] right) = (Draw(), new double[size]);
            matrix.Clear(size);
            for (int entry = 0; entry < size * size; entry++)
            {
                (int row, int column) = Math.DivRem(entry, size);
                double value = Vectors.Dot(factor[row], factor[column]) + (row == column ? 1 : 0);
                matrix.AddBoth(row, column, value / 2);
                right[row] += value * solution[column];
            }

            matrix.Factorize(0);
            matrix.Solve(right);
            Assert.All(right, (value, row) => Assert.Equal(solution[row], value, 1e-9));
        }
    }

    [Fact]
    public void TheDerivativesOfAFlowMatchItsDifferences()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            PathGraph graph = RandomProblem.GraphOf(SearchSpace.Of(RandomProblem.Draw(seed, 11)));
            var flow = new PathFlow(graph, mostOutside: 3)
            {
                Limits = [new([0, graph.Links.Length / 2], [1, -1], 1), new([graph.Roots, 0], [-1, -1], -1, true)],
            };
            var random = new SeededRandom(seed);
            double[] duals = [.. Enumerable.Range(0, flow.FirstLimit + 2).Select(_ => random.Between(-9, 9) / 10.0)];
            (_, double[] gradient) = Nudged(flow, duals, 0, 0);
            var hessian = new Hessian(flow);
            hessian.Compute();
            int[] rows = [.. Enumerable.Range(0, 11), flow.FirstLimit, flow.FirstLimit + 1];
            foreach (int row in rows)
            {
                (double above, double[] more) = Nudged(flow, duals, row, Nudge);
                (double below, double[] less) = Nudged(flow, duals, row, -Nudge);
                Assert.Equal(gradient[row], (above - below) / (2 * Nudge), 1e-4);
                Assert.All(rows, other => Assert.Equal(
                    Covariance(hessian.Matrix, flow, row, other), (less[other] - more[other]) / (2 * Nudge), 1e-4));
            }
        }
    }

    [Fact]
    public void DualsThatHaveRunAwayBreakNothing()
    {
        for (int seed = 0; seed < 400; seed++)
        {
            PathGraph graph = RandomProblem.GraphOf(SearchSpace.Of(RandomProblem.Draw(seed, 6)));
            var random = new SeededRandom(seed);
            double size = Math.Pow(10, 14 + (seed % 8) + (seed % 50 == 0 ? 290 : 0));
            double[] duals = [.. Enumerable.Range(0, 6 + graph.Roots).Select(_ => size * random.Between(-9, 9) / 7)];
            var relaxation = new Relaxation(graph, mostOutside: 6);

            relaxation.Load([], new Iterate(duals, 1, null));
            relaxation.Correct();

            Assert.InRange(relaxation.Bound, 0, Solution.OfPinsAlone(graph.Problem).Score.Wait);
        }
    }

    private static (double Objective, double[] Gradient) Nudged(PathFlow flow, double[] duals, int row, double by)
    {
        flow.Evaluate([.. duals.Select((dual, index) => index == row ? dual + by : dual)], inverseSmoothing: 0.001);
        flow.ComputeFlow();
        return (flow.Objective, flow.Gradient);
    }

    // Each root keeps its number of ladles, which takes its part out of the second moments.
    private static double Covariance(Cholesky matrix, PathFlow flow, int row, int other)
    {
        double At(int a, int b) => matrix[Math.Max(a, b)][Math.Min(a, b)];
        return At(row, other) - Enumerable.Range(flow.Graph.Problem.Count, flow.Graph.Roots)
            .Sum(root => At(row, root) * At(other, root) / At(root, root));
    }
}
