using LadlePS.Simulation;

namespace LadlePS.Tests.Simulation;

public sealed class PaperGeneratorTests
{
    [Fact]
    public void ASeedAlwaysGivesTheSameSchedule()
    {
        IReadOnlyList<Heat> heats = PaperGenerator.Generate(50, 10, ScheduleDensity.Dense, seed: 1, Make.Origin);
        Assert.Equal("H0001 2026-03-16 06:35:03 2026-03-16 08:01:40", Text(heats[0]));
        Assert.Equal("H0050 2026-03-16 16:28:53 2026-03-16 17:44:01", Text(heats[^1]));
        Assert.NotEqual(heats[0].End, PaperGenerator.Generate(50, 10, ScheduleDensity.Dense, 2, Make.Origin)[0].End);

        static string Text(Heat heat) => $"{heat.HeatId} {heat.StartTime} {heat.EndTime}";
    }

    // The means and deviations are those of the paper's bells once they are cut off at their bounds.
    [Theory]
    [InlineData(ScheduleDensity.Dense, 2993, 391, 1000, 4000)]
    [InlineData(ScheduleDensity.Medium, 5794, 94, 1000, 6000)]
    [InlineData(ScheduleDensity.Sparse, 7000, 100, 4000, 8000)]
    public void HeatsAndGapsFollowThePapersBells(ScheduleDensity density, int mean, int deviation, int min, int max)
    {
        GeneratedSchedule schedule = PaperGenerator.GenerateWithPlan(20_000, 15, density, seed: 3, Make.Origin);
        IReadOnlyList<Heat> heats = schedule.Heats;
        TimeSpan[] gaps = [.. heats
            .Zip(schedule.LadleOf)
            .GroupBy(pair => pair.Second, pair => pair.First)
            .SelectMany(path => path.Zip(path.Skip(1), (heat, next) => next.Start - heat.End))];

        AssertBell([.. heats.Select(heat => heat.End - heat.Start)], 4689, 344, 4000, 6000);
        AssertBell(gaps, mean, deviation, min, max);
        Assert.Equal(20_000 - 15, gaps.Length);
        Assert.Equal(gaps.Sum(gap => gap.TotalSeconds), schedule.WaitSeconds);
        Assert.Equal(heats.OrderBy(heat => heat.Start), heats);
        Assert.Equal(heats.OrderBy(heat => heat.HeatId, StringComparer.Ordinal), heats);
    }

    [Fact]
    public void LadlesBeyondTheHeatsStayUnused() =>
        Assert.Equal(3, PaperGenerator.Generate(3, int.MaxValue, ScheduleDensity.Sparse, -1, Make.Origin).Count);

    [Theory]
    [InlineData(10, 0, 2026)]
    [InlineData(-1, 1, 2026)]
    [InlineData(5000, 1, 9999)]
    public void RefusesWhatMakesNoSchedule(int heats, int ladles, int year)
    {
        LadleException error = Assert.Throws<LadleException>(
            () => PaperGenerator.Generate(heats, ladles, ScheduleDensity.Dense, 1, new DateTime(year, 1, 1)));
        Assert.Equal(ErrorId.InvalidArgument, error.Id);
    }

    private static void AssertBell(TimeSpan[] spans, int mean, int deviation, int min, int max)
    {
        double[] seconds = [.. spans.Select(span => span.TotalSeconds)];
        Assert.InRange(seconds.Min(), min, max);
        Assert.InRange(seconds.Max(), min, max);
        Assert.Equal(mean, seconds.Average(), tolerance: deviation * 0.03);
        Assert.Equal(deviation, Math.Sqrt(seconds.Average(value => Math.Pow(value - mean, 2))), deviation * 0.03);
    }
}
