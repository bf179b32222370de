using LadlePS.Nightly;

namespace LadlePS.Tests.Nightly;

public sealed class NightRunTests : IDisposable
{
    private readonly Site _site = new();

    public void Dispose() => _site.Dispose();

    [Theory]
    [InlineData(48, 71, 0, "000002", "ladle-plan-2026-03-18", 48)] // follows
    [InlineData(36, 59, 0, "000002", "ladle-plan-2026-03-17_1800", 36)] // overlaps
    [InlineData(25, 47, 0, "000001", "ladle-plan-2026-03-17", 24)] // corrects
    [InlineData(24, 47, 130, "000001", "ladle-plan-2026-03-17", 24)] // moves it as a whole
    [InlineData(0, 47, 0, "", "ladle-plan-2026-03-16 ladle-plan-2026-03-17", 0)] // corrects both
    public void TheHeatsDecideWhatIsFollowed(int first, int last, int later, string follows, string names, int cut)
    {
        _site.Plan(0, 23);
        _site.Plan(24, 47);
        _site.Plan(first, last, later);
        Night night = _site.Nights()[0];
        Assert.Equal((follows, names), (night.Follows, string.Join(' ', night.Names)));
        Assert.Equal(Site.FirstTap.AddHours(cut), night.Cut);
    }

    [Fact]
    public void TheClockDecidesWhatIsStale()
    {
        _site.Options = _site.Options with { MaxAgeHours = 24 };
        _site.Deliver(0, 5);
        File.SetLastWriteTimeUtc(_site.Options.Path, _site.Now.UtcDateTime.AddHours(-24));
        Assert.Equal(NightOutcome.Planned, _site.Run().Outcome);
        _site.Now = _site.Now.AddSeconds(1);
        Assert.Equal(ErrorId.NoSchedule, Assert.Throws<LadleException>(() => _site.Run()).Id);
    }

    [Theory]
    [InlineData("{")]
    [InlineData("{}")]
    [InlineData("""{ "Names": ["a"], "Fingerprint": "", "Follows": "", "From": null }""")]
    public void ADamagedNightIsNamed(string json)
    {
        _site.Plan(0, 5);
        File.WriteAllText(_site.PathOf("output/state/000001/night.json"), json);
        Assert.Equal(ErrorId.StateDamaged, Assert.Throws<LadleException>(() => _site.Run()).Id);
    }

    [Fact]
    public void AFromWithAnOffsetIsPutOnThePlantsClock()
    {
        File.WriteAllText(_site.PathOf("plant.json"), """{ "TimeZone": "Europe/Berlin" }""");
        _site.Options = _site.Options with { Plant = _site.PathOf("plant.json") };
        _site.Plan(0, 23);
        _site.Options = _site.Options with { From = new ClockTime(Site.FirstTap.AddHours(7), TimeSpan.Zero) };
        _site.Run();
        Assert.Equal(Site.FirstTap.AddHours(8), _site.Nights()[0].From);
    }

    [Fact]
    public void ARunThatIsStoppedAtAnyFileIsFinishedByTheNext()
    {
        _site.Plan(0, 27);
        _site.Plan(24, 51);

        // Eight files of the saved night, then five copies.
        for (int written = 0; written < 13; written++)
        {
            using var stopped = new Site();
            stopped.Plan(0, 27);
            string fleet = File.ReadAllText(stopped.PathOf("output/fleet.csv"));
            stopped.Deliver(24, 51);
            Assert.Throws<OperationCanceledException>(() => stopped.Run(new StopAfter(written)));
            Assert.Equal(fleet, File.ReadAllText(stopped.PathOf("output/fleet.csv")));

            Assert.Equal(written < 8 ? NightOutcome.Planned : NightOutcome.AlreadyPlanned, stopped.Run().Outcome);
            Assert.Equal(
                _site.Snapshot("*.csv", SearchOption.TopDirectoryOnly),
                stopped.Snapshot("*.csv", SearchOption.TopDirectoryOnly));
        }
    }

    private sealed class StopAfter(int files) : IMessages
    {
        public void Warning(Message text) => Assert.Fail(text.ToString());

        public void Verbose(string text)
        {
            if (text.StartsWith("Writing ", StringComparison.Ordinal) && files-- == 0)
            {
                throw new OperationCanceledException();
            }
        }
    }
}
