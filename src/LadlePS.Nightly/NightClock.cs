namespace LadlePS.Nightly;

/// <summary>Puts the times of other nights, of logs and of this computer on the scale of some heats.</summary>
internal sealed class NightClock(Plant plant, IReadOnlyList<Heat> heats)
{
    public PlantClock Clock { get; } = new(plant.Zone, heats);

    public ClockTime Settle(ClockTime time, string what = "A time of an earlier night") => Clock.Settle(time, what);

    /// <summary>An instant as the heats show their times.</summary>
    public ClockTime Show(long instant) => Clock.Show(instant);

    /// <summary>An instant as the plant's clock shows it.</summary>
    public ClockTime InZone(long instant) => Clock.ShowInZone(instant);

    public long From(Outage outage) => Settle(outage.From, $"From{Wording.Aside(outage.Origin)}").Seconds;

    public long Until(Outage outage) =>
        outage.Until is ClockTime end ? Settle(end, $"Until{Wording.Aside(outage.Origin)}").Seconds : long.MaxValue;
}
