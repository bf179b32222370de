using System.Security.Cryptography;
using System.Text;
using LadlePS.Evaluation.AsRun;
using LadlePS.IO;
using LadlePS.IO.Reading;
using LadlePS.IO.Reading.Plants;
using LadlePS.Planning;
using LadlePS.Rules;
using static System.FormattableString;

namespace LadlePS.Nightly;

/// <summary>Tonight's heats, at least one, and their plant.</summary>
/// <param name="Fingerprint">Equal for inputs that need the same plan. It is saved, so its form must stay.</param>
internal sealed record NightSchedule(string Path, IReadOnlyList<Heat> Heats, Plant Plant, string Fingerprint)
{
    private readonly ILookup<string, Heat> _byId = Heats.ToLookup(heat => heat.HeatId);

    public DateTime FirstStart { get; } = Heats.Min(heat => heat.Start);

    public DateTime LastStart { get; } = Heats.Max(heat => heat.Start);

    /// <summary>The heats in order of start, with their offsets and ladle types.</summary>
    public required IReadOnlyList<Heat> Settled { get; init; }

    public NightClock Clock => field ??= new(Plant, Settled);

    /// <summary>The first start, as an instant.</summary>
    public long First => Settled[0].StartTime.Seconds;

    /// <summary>The last start, as an instant.</summary>
    public long Last => Settled[Settled.Count - 1].StartTime.Seconds;

    public bool HasGuessedDates { get; init; }

    /// <summary>Null for a day without production.</summary>
    public static NightSchedule? Read(string path, NightOptions options, NightHost host)
    {
        var watch = new GuessWatch(host.Messages);
        ReadOptions reading = options.AsRun is null ? options.Reading : options.Reading.BesideLog();
        IReadOnlyList<Heat> heats =
            FileLocks.Outwait(() => ScheduleReader.ReadFiles([path], reading, watch, host.Stop));
        if (heats.Count == 0)
        {
            return null;
        }

        Plant plant = options.Plant is null
            ? Plant.Default
            : FileLocks.Outwait(() => PlantReader.ReadFile(options.Plant, host.Messages));
        UnusedSettings.Warn(heats, plant, host.Messages);
        string fingerprint = Hash([
            .. heats.Where(heat => heat.LadleType.Length > 0).Select(heat => $"{heat.HeatId}|{heat.LadleType}"),
            Hash(heats),
            options.Plant is null ? "" : NightStore.ReadText(options.Plant),
            .. options.FleetOnly ? [nameof(options.FleetOnly)] : Array.Empty<string>(),
            .. options.LookAhead ? [nameof(options.LookAhead)] : Array.Empty<string>(),
            .. options.AllowGradeExceptions ? [nameof(options.AllowGradeExceptions)] : Array.Empty<string>(),
            .. options.WidestMargin ? [nameof(options.WidestMargin)] : Array.Empty<string>(),
            Invariant($"{options.TimeLimitSeconds:G15}|{options.MaxLadles}")]);
        return new(path, heats, plant, fingerprint)
        {
            Settled = [.. Timeline.Of(heats, plant, host.Messages).Heats.Select(heat => heat.Heat)],
            HasGuessedDates = watch.SawGuess,
        };
    }

    public static string Hash(IEnumerable<Heat> heats) => Hash(heats.Select(heat =>
        Invariant($"{heat.HeatId}|{heat.Start}|{heat.End}|{heat.Furnace}|{heat.Caster}|{heat.Grade}")));

    /// <summary>Counts some heats on a history's fleet, with its changes and inspections up to an instant.</summary>
    public Facts Count(History history, IEnumerable<HeatEntry> heats, long until = long.MaxValue) =>
        Facts.Of(history with { Heats = [.. heats] }, Plant, Settled, until);

    /// <summary>Whether this schedule has a heat of an earlier plan too.</summary>
    public bool Lists(LadleAssignment row) => _byId[row.HeatId].Any(row.Heat.IsSameHeatAs);

    /// <summary>When a schedule follows a plan and has most of its numbers, they start again every shift.</summary>
    public bool RestartsNumbersOf(Plan plan) =>
        FirstStart > plan.Rows[plan.Rows.Count - 1].Start && 2 * plan.Rows.Count(Lists) > plan.Rows.Count;

    /// <summary>The time of -From as the plant's clock shows it.</summary>
    public DateTime OnPlantClock(ClockTime time) =>
        time.Offset is null ? time.Clock : Clock.InZone(Clock.Settle(time).Seconds).Clock;

    private static string Hash(IEnumerable<string> lines)
    {
        using var sha = SHA256.Create();
        string text = string.Join("\n", lines.OrderBy(line => line, StringComparer.Ordinal));
        return Convert.ToBase64String(sha.ComputeHash(Encoding.UTF8.GetBytes(text)));
    }

    /// <summary>The reader names -Culture in a warning only when it had to guess the order of day and month.</summary>
    private sealed class GuessWatch(IMessages messages) : IMessages
    {
        public bool SawGuess { get; private set; }

        public void Verbose(string text) => messages.Verbose(text);

        public void Warning(Message text)
        {
            SawGuess |= text.Names(Parameter.Culture);
            messages.Warning(text);
        }
    }
}
