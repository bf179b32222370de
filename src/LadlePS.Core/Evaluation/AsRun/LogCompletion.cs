using LadlePS.Rules;

namespace LadlePS.Evaluation.AsRun;

/// <summary>Fills in what the rows of a log leave out, from the schedule, the plan and the fleet.</summary>
internal sealed class LogCompletion
{
    private const int MostHeatsNamed = 50;

    private readonly Plant _plant;
    private readonly PlantClock _clock;
    private readonly KnownNames _ladles;
    private readonly ILookup<string, string> _types;
    private readonly long? _usualLength;
    private readonly List<string> _guessedEnds = [];
    private readonly List<string> _guessedValues = [];

    public LogCompletion(
        History history, IReadOnlyList<HeatEntry> heats, IReadOnlyList<RecordedRow> log, Plant plant, PlantClock clock)
    {
        (_plant, _clock, _ladles) = (plant, clock, KnownNames.OfLadles(history.Ladles));
        _types = history.Changes.Select(change => change.State).OfType<LadleState>().Reverse().Concat(history.Fleet)
            .Select(ladle => (ladle.Ladle, ladle.LadleType))
            .Concat(heats.Select(heat => (heat.Row.Ladle, heat.Heat.LadleType)))
            .Where(ladle => ladle.LadleType.Length > 0)
            .ToLookup(ladle => ladle.Ladle, ladle => ladle.LadleType, Names.Comparer);
        long[] lengths = [.. heats.Select(heat => heat.Heat.Seconds).Concat(log.Select(row => row.Heat.Seconds))
            .Where(length => length > 0).OrderBy(length => length)];
        _usualLength = lengths.Length == 0 ? null : lengths[lengths.Length / 2];
    }

    /// <param name="known">Null for a heat that no schedule, plan or earlier log has.</param>
    public RecordedRow Of(RecordedRow row, HeatEntry? known)
    {
        static string Or(string own, string? other) => own.Length > 0 ? own : other ?? "";
        (Heat heat, RecordedRow? planned) = (row.Heat, known?.Planned);
        Heat? expected = planned?.Heat;
        string ladle = _ladles.Find(row.Ladle, row.Origin) ?? row.Ladle;
        ClockTime end = heat.IsRunning ? ExpectedEnd(row, expected) : heat.EndTime;
        var guesses = new List<string>();
        string furnace = Mapped(Or(heat.Furnace, expected?.Furnace), _plant.ToFurnaceMinutes, "furnace", guesses);
        string caster = Mapped(Or(heat.Caster, expected?.Caster), _plant.FromCasterMinutes, "caster", guesses);
        string grade = Or(heat.Grade, expected?.Grade);
        string type = Or(heat.LadleType, expected?.LadleType);
        type = type.Length > 0 ? type : TypeOf(grade, ladle, guesses);
        if (known?.Logged is null)
        {
            _guessedEnds.AddRange(heat.IsRunning && expected is null ? [$"'{heat.HeatId}' until {end}"] : []);
            _guessedValues.AddRange(guesses.Select(guess => $"'{heat.HeatId}' with {guess}"));
        }

        row = row with
        {
            Heat = new Heat(heat.HeatId, heat.StartTime, end, furnace, caster, grade, type)
            {
                EndIsFromDuration = heat.IsRunning ? end.Offset is null : heat.EndIsFromDuration,
            },
            Ladle = ladle,
        };
        return planned is not null && Names.Same(planned.Ladle, ladle) ? WithPlannedJob(row, planned) : row;
    }

    /// <summary>Names what had to be guessed, for the rows that no earlier log had.</summary>
    public void Warn(IMessages messages)
    {
        if (_guessedEnds.Count > 0)
        {
            messages.Warning(
                "These heats have no end yet, and no schedule gives one: "
                + $"{Named(_guessedEnds)}. They are taken to last as long as the other heats do.");
        }

        if (_guessedValues.Count > 0)
        {
            messages.Warning(
                "The log has heats whose furnace, caster or grade the plant's settings lack. They are counted with a "
                + $"stand-in: {Named(_guessedValues)}. Give the log those columns, or give the setting a '*' entry.");
        }
    }

    private static string Named(List<string> heats) =>
        Wording.Series(heats.OrderBy(heat => heat, NaturalOrder.Comparer), MostHeatsNamed);

    private static RecordedRow WithPlannedJob(RecordedRow row, RecordedRow planned) =>
        row.RepairStart is not null || (row.Repairs ?? planned.Repairs) != planned.Repairs
            ? row with { Repairs = row.Repairs ?? planned.Repairs }
            : row with
            {
                Repairs = planned.Repairs,
                RepairStart = planned.RepairStart,
                RepairStand = row.RepairStand ?? planned.RepairStand,
            };

    /// <summary>A heat has run, whatever the plant knows of it. The longest way keeps its ladle longest.</summary>
    private static string Mapped(
        string value, IReadOnlyDictionary<string, double> minutes, string noun, List<string> guesses)
    {
        if (minutes.Count == 0 || minutes.ContainsKey(value) || minutes.ContainsKey(Plant.AnyOther))
        {
            return value;
        }

        string farthest = minutes.OrderByDescending(way => way.Value).First().Key;
        guesses.Add($"the {noun} '{farthest}'{(value.Length > 0 ? $" for '{value}'" : "")}");
        return farthest;
    }

    /// <summary>Empty where the grade decides. Without a grade that does, the ladle shows the type.</summary>
    private string TypeOf(string grade, string ladle, List<string> guesses)
    {
        string? ofLadle = _types[ladle].FirstOrDefault();
        if (grade.Length == 0 && ofLadle is not null)
        {
            return ofLadle;
        }

        try
        {
            _ = _plant.LadleTypeOf(new Heat("", default, default, grade: grade));
            return "";
        }
        catch (LadleException fault) when (fault.Id == ErrorId.UnmappedValue)
        {
            string type = ofLadle ?? _plant.LadleTypes.Keys.First();
            guesses.Add($"the ladle type '{type}'");
            return type;
        }
    }

    /// <summary>A late start moves the end, and an early one does not. The clocks may change meanwhile.</summary>
    private ClockTime ExpectedEnd(RecordedRow row, Heat? expected)
    {
        long Start(Heat of) => _clock.Settle(of.StartTime, $"The start of heat '{of.HeatId}'").Seconds;
        long length = expected is null ? _usualLength ?? throw NoEnd(row)
            : (_clock.Zone is null ? [expected] : HeatOffsets.Readings(expected, _clock.Zone)).Max(one => one.Seconds)
                + Math.Max(Start(expected) - Start(row.Heat), 0);
        return new ClockTime(row.Heat.Start.AddSeconds(Math.Max(length, 1)), row.Heat.StartTime.Offset);
    }

    private static LadleException NoEnd(RecordedRow row) => new(
        ErrorId.InvalidRows,
        $"Heat '{row.Heat.HeatId}'{Wording.Aside(row.Origin)} has no end, and nothing shows how long it lasts. Fill in "
        + "the end that you expect, or give the schedule or the previous plan too.");
}
