using LadlePS.Rules;
using static LadlePS.FindingBasis;

namespace LadlePS.Evaluation.Survey;

/// <summary>A first plant and fleet from nothing but a log, with the basis of each value.</summary>
internal sealed class ShopSurvey
{
    public const string PlantFile = "plant.json";
    public const string FleetFile = "fleet.csv";

    private const long ShortestRelining = 20 * Duration.Hour;
    private const double PlaceholderReheatMinutes = 240;
    private const double PlaceholderRelineHours = 72;

    private readonly Plant _given;
    private readonly Timeline _timeline;
    private readonly LiningSurvey _linings;
    private readonly PartSurvey _parts;

    /// <param name="given">What the plant has set in it is kept.</param>
    public ShopSurvey(IReadOnlyList<RecordedRow> log, Plant given, IMessages messages)
    {
        _given = given;
        _timeline = Timeline.OfRows(WithEnds(log), given, messages);
        long shortest = given.RelineSeconds is long seconds ? seconds * 3 / 4 : ShortestRelining;
        List<LadleLog> ladles = LadleLog.AllOf(_timeline, log, shortest);
        _linings = new LiningSurvey(ladles, given.LiningHeats);
        _parts = new PartSurvey(ladles, _linings);
        Plant = SurveyPlant();
        Note(Measured, FleetFile, "Ladles", ladles.Count,
            $"Those of the log's {Wording.Count(log.Count, "heat")}, each ready after its last. Add any that the log "
            + "lacks, and delete any that are gone.");
        Fleet = ladles.ConvertAll(SurveyLadle);
    }

    public Plant Plant { get; }

    public List<SurveyedLadle> Fleet { get; }

    public List<ShopFinding> Findings { get; } = [];

    private static Heat[] WithEnds(IReadOnlyList<RecordedRow> log)
    {
        long[] lengths = [.. log.Select(row => row.Heat.Seconds).Where(length => length > 0).OrderBy(length => length)];
        long usual = lengths.Length > 0 ? lengths[lengths.Length / 2] : throw new LadleException(
            ErrorId.InvalidInput, "The log has no heat that has ended. Give a log of a month or more.");
        return
        [
            .. log.Select(row => row.Heat).Select(heat => !heat.IsRunning ? heat
                : heat.WithTimes(heat.StartTime, new ClockTime(heat.Start.AddSeconds(usual), heat.StartTime.Offset))),
        ];
    }

    private void Note(FindingBasis basis, string file, string item, object? value, string note) => Findings.Add(new(
        basis, file, item, value is double or int ? Wording.Number(value as double? ?? (int)value) : $"{value}", note));

    private Plant SurveyPlant()
    {
        PlantSettings settings = _given.Settings;
        Setting[] given = [.. Setting.All.Where(setting => !setting.IsSameIn(_given, Plant.Default))];
        bool IsOpen(string name) => !Array.Exists(given, setting => setting.Name == name);
        foreach (Setting setting in given)
        {
            object? value = setting.Of(settings);
            Note(Given, PlantFile, setting.Name, value is double or int or string ? value : "", "From -Plant.");
        }

        settings = IsOpen(nameof(Plant.Components)) ? settings with { Components = SurveyParts() } : settings;
        settings = IsOpen(nameof(Plant.LiningHeats)) ? settings with { LiningHeats = SurveyLife() } : settings;
        if (IsOpen(nameof(Plant.RelineHours)) && settings.LiningHeats is not null)
        {
            settings = settings with { RelineHours = SurveyRelining() };
        }

        double fullGap = settings.Components.Sum(part => part.Minutes) + settings.BufferMinutes;
        double reheat = settings.ReheatMinutes ?? Math.Max(PlaceholderReheatMinutes, Math.Ceiling(fullGap));
        settings = settings with { ReheatMinutes = reheat };
        (string Name, string Note)[] placeholders =
        [
            (nameof(Plant.ReheatMinutes), "How long a cold ladle needs under the burner."),
            (nameof(Plant.BufferMinutes), "Time to spare in every gap. Add the transfer times too."),
            (nameof(Plant.RelineBays), "How many ladles can be relined at once. Without it, any number can."),
            (nameof(Plant.BurnerKW), "The power of one burner, for the estimate of gas."),
            (nameof(Plant.TimeZone), "Set it if the plant's clocks change in spring and autumn."),
        ];
        foreach ((string name, string note) in placeholders.Where(placeholder => IsOpen(placeholder.Name)))
        {
            Note(Placeholder, PlantFile, name, Setting.All.First(setting => setting.Name == name).Of(settings), note);
        }

        return new Plant(settings);
    }

    private Component[] SurveyParts()
    {
        Component[] parts = _parts.Components();
        foreach (Component part in parts)
        {
            bool isMeasured = _parts.LifeOf(part.Name) is not null;
            Note(isMeasured ? Measured : Placeholder, PlantFile, $"{part.Name} Life", part.Life, isMeasured
                ? "Nine in ten were replaced after at most this many heats."
                : "The heats that it lasts. The log's Repairs do not show that.");
            Note(Placeholder, PlantFile, $"{part.Name} Minutes", part.Minutes, "How long it takes to replace.");
        }

        return parts;
    }

    private int? SurveyLife()
    {
        string whole = Wording.Count(_linings.WholeLinings, "lining");
        (FindingBasis basis, string note) =
            _linings.Life is null ? (Placeholder, "The log shows no relining, so linings are not counted.")
            : _linings is { IsLifeKnown: true, WholeLinings: 0 } ? (Guessed, "Several ladles left after so many.")
            : _linings.IsLifeKnown ? (Measured, $"The middle one of {whole} that the log has from first heat to last.")
            : _linings.WholeLinings > 0 ? (Guessed, $"From {whole} that may lie between two pauses of a ladle.")
            : (Guessed, "The log has no whole lining. One lasts at least this long, and most likely longer.");
        Note(basis, PlantFile, nameof(Plant.LiningHeats), _linings.Life, basis == Measured ? note
            : $"{note} To count the fleet by your own figure, run again with -Plant @{{ LiningHeats = 90 }}.");
        return _linings.Life;
    }

    private double SurveyRelining()
    {
        double? hours = _linings.ShortestSeconds / Duration.Hour;
        (FindingBasis basis, string note) = hours is null
            ? (Placeholder, "How long a relining takes.")
            : (Guessed, "The shortest time that a relined ladle was not in the log.");
        Note(basis, PlantFile, nameof(Plant.RelineHours), hours ?? PlaceholderRelineHours, note);
        return hours ?? PlaceholderRelineHours;
    }

    private SurveyedLadle SurveyLadle(LadleLog ladle)
    {
        TimedHeat last = ladle.Heats[ladle.Heats.Length - 1];
        LadleLog.Pause? relining = _linings.SureReliningOf(ladle);
        int? age = ladle.Heats.Length - relining?.Position;
        bool isKnown = age is not null && _linings.IsLifeKnown;
        bool isInRelining = isKnown && (age == 0 || age >= Plant.LiningHeats);

        // Of an unknown lining, the log shows only the most that can be left. Half of that is the least far off.
        int seen = ladle.Heats.Length - (_linings.ReliningsOf(ladle).Max(pause => (int?)pause.Position) ?? 0);
        int? most = Plant.LiningHeats is int life ? Math.Max(life - seen, 1) : null;
        int? left = isInRelining ? Plant.LiningHeats : age is not null ? most : (most + 1) / 2;
        string note =
            isInRelining ? $"Confirm that it is in relining after heat {last.Heat.HeatId}, and when it is back."
            : relining is null or { IsCutOff: true, Position: > 0 }
                ? "Fill in HeatsLeft. The log shows no sure relining."
            : $"Confirm that it was relined before {_timeline.ToClock(relining.Until)}."
                + (isKnown ? "" : $" Fill in HeatsLeft: it has served {Wording.Count(seen, "heat")} since.");

        if (!isInRelining && ladle.Pauses.LastOrDefault()?.Position == ladle.Heats.Length)
        {
            note += " It is missing from the end of the log. If it is away, set ReadyAt to when it is back.";
        }

        (int Heats, FindingBasis Basis)[] wear = [.. Plant.Components.Select(part =>
            part.Life == 1 ? (0, Measured) : isInRelining ? (0, Guessed) : _parts.WearOf(ladle, part))];
        long ready = ladle.Heats.Max(heat => heat.Returns) + (isInRelining ? Plant.RelineSeconds ?? 0 : 0);
        string worn = WearText.Format([.. wear.Select(part => part.Heats)], Plant);
        string[] grades = isInRelining ? [] : [.. ladle.Heats.Skip(relining?.Position ?? 0).Select(x => x.Heat.Grade)];
        var state = new LadleState(ladle.Name, last.Heat.LadleType, _timeline.Clock.ShowInZone(ready), worn, left)
        {
            LastGrades = Plant.GradeRules.Count > 0 ? GradesText.Format(grades) : null,
        };
        var line = new SurveyedLadle(state, !isKnown, note);
        Note(isKnown ? Guessed : Placeholder, FleetFile, $"{ladle.Name} HeatsLeft", line.HeatsLeft, note);
        NoteWear(state, wear.Max(part => part.Basis));
        return line;
    }

    private void NoteWear(LadleState ladle, FindingBasis basis)
    {
        if (ladle.Wear.Length > 0)
        {
            Note(basis, FleetFile, $"{ladle.Ladle} Wear", ladle.Wear, basis switch
            {
                Measured => "",
                Guessed when _parts.Logged.Length > 0 => "Unless the log lacks a repair or a relining.",
                Guessed => "If parts were replaced only when due.",
                _ => "A part of unknown wear counts as due.",
            });
        }
    }
}
