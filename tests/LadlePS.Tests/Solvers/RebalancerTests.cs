using LadlePS.Rules;
using LadlePS.Solvers;
using LadlePS.Solvers.Optimal;

namespace LadlePS.Tests.Solvers;

public sealed class RebalancerTests
{
    [Fact]
    public void HeatsMoveToTheLiningThatHasRoomAtNoCost()
    {
        // Both ladles are idle between any two of the 12 heats, and both stay until the last two.
        long[] leaves = [.. Enumerable.Range(0, 12).Select(heat => 10_000L * Math.Min(heat + 1, 11))];
        FleetLadle[] fleet = [new(0, [1, 0, 0], HeatsLeft: 3), new(0, [1, 0, 0], HeatsLeft: 9)];
        var problem = new Problem(new GapRules(Plant.Default), leaves, [.. leaves.Select(time => time + 3000)], fleet);
        int[] repairs = [.. leaves.Select(_ => problem.Rules.All)];
        var inTurn = new Solution(problem, [12, 13, .. Enumerable.Range(0, 10)], repairs);

        Solution fitted = Fit(problem, inTurn, inTurn.Score)!;

        Assert.Equal([3, 9], fitted.Paths().OrderBy(path => path.FleetIndex).Select(path => path.Heats.Length));
        Assert.Equal(inTurn.Score, fitted.Score);
    }

    [Fact]
    public void WhatComesBackIsValidAndWithinTheLimit()
    {
        int fixedUp = 0;
        for (int seed = 1; seed < 600; seed += 2)
        {
            Problem problem = RandomProblem.Draw(seed, 14);
            Solution endless = new OptimalSolver(problem.WithoutLinings(), RandomProblem.Endless).Best!;
            Score limit = seed % 3 == 0 ? Score.Worst : endless.Score;
            if (Fit(problem, endless, limit) is Solution fitted)
            {
                Assert.True(fitted.IsValid() && fitted.Score <= limit, $"Seed {seed}.");
                fixedUp += new Solution(problem, endless.From, endless.Repairs).IsValid() ? 0 : 1;
            }
        }

        Assert.InRange(fixedUp, 10, 300);
    }

    private static Solution? Fit(Problem problem, Solution plan, Score limit) =>
        new Rebalancer(problem, new LadleModel(problem.WithoutLinings()), RandomProblem.Endless).Fit(plan, limit);
}
