using Newtonsoft.Json.Linq;

namespace LadlePS.Nightly;

/// <summary>What night.json says about a night.</summary>
/// <param name="Names">The names of its published plans, without extension.</param>
/// <param name="Follows">The id of the night before; empty for the first.</param>
/// <param name="From">Heats before this time kept their ladles.</param>
/// <param name="Cut">Its plan holds the heats from this time on, and starts from the fleet at this time.</param>
internal sealed record Night(
    IReadOnlyList<string> Names, string Schedule, string Fingerprint, string Follows,
    DateTime From, DateTime Cut, DateTime FirstStart, DateTime LastStart)
{
    /// <summary>The name of its folder, once it is saved.</summary>
    public string Id { get; init; } = "";

    /// <summary>Its plan is the rest of a night, whose heats that had begun stay in the night before it.</summary>
    public bool IsRest { get; init; }

    /// <summary>False for a night of version 1.0.0, which saved only its plan.</summary>
    public bool HasHistory { get; init; } = true;

    /// <summary>A saved night's plan, which is read only if it is needed.</summary>
    public Lazy<Plan> Plan { get; init; } = new(() => throw new InvalidOperationException("The night is not saved."));

    public static Night Parse(string json)
    {
        var saved = JObject.Parse(json);
        JToken Get(string key) => saved[key] ?? throw new FormatException($"{key} is missing.");
        return new(
            [.. Get(nameof(Names)).Select(name => $"{name}")], $"{saved[nameof(Schedule)]}",
            $"{Get(nameof(Fingerprint))}", $"{Get(nameof(Follows))}", (DateTime)Get(nameof(From)),
            (DateTime)Get(nameof(Cut)), (DateTime)Get(nameof(FirstStart)), (DateTime)Get(nameof(LastStart)))
        {
            IsRest = (bool?)saved[nameof(IsRest)] ?? false,
            HasHistory = saved[nameof(IsRest)] is not null,
        };
    }

    public static string Text(DateTime time) => new ClockTime(time).ToString();

    /// <summary>One of its times, with the offset that its heats have then.</summary>
    public ClockTime OnClock(DateTime time) =>
        new(time, Plan.Value.Rows.OrderBy(row => (row.Start - time).Duration()).First().Heat.StartTime.Offset);

    public string ToJson() => new JObject
    {
        [nameof(Names)] = new JArray(Names),
        [nameof(Schedule)] = Schedule,
        [nameof(Fingerprint)] = Fingerprint,
        [nameof(Follows)] = Follows,
        [nameof(From)] = Text(From),
        [nameof(Cut)] = Text(Cut),
        [nameof(FirstStart)] = Text(FirstStart),
        [nameof(LastStart)] = Text(LastStart),
        [nameof(IsRest)] = IsRest,
    }.ToString();
}
