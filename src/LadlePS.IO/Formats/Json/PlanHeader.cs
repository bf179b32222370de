using LadlePS.IO.Reading;
using LadlePS.IO.Reading.Json;
using LadlePS.IO.Reading.Plants;
using LadlePS.IO.Reading.Values;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Record = System.Collections.Generic.List<System.Collections.Generic.KeyValuePair<string, object?>>;

namespace LadlePS.IO.Formats.Json;

/// <summary>What a saved plan holds besides its rows: the top of a JSON plan, or a workbook's custom part.</summary>
internal sealed class PlanHeader
{
    public const int FormatVersion = 1;

    private static readonly string[] Keys =
    [
        "FormatVersion", "Plant", "Fleet", "Outages", "Pins", "Inspections", "Corrections", "Cancelled",
        "Orders", "AsRun", "Proof",
    ];

    private readonly Dictionary<string, JToken> _members;
    private readonly string _source;

    private PlanHeader(Dictionary<string, JToken> members, string source)
    {
        _members = members;
        _source = source;
    }

    /// <summary>Null for JSON without a format version, which is somebody else's.</summary>
    public static PlanHeader? Parse(string json, string source, CancellationToken cancel)
    {
        var members = new Dictionary<string, JToken>(Names.Comparer);
        using var reader = new JsonInput(json);
        try
        {
            for (reader.Read(); reader.Read() && reader.TokenType == JsonToken.PropertyName;)
            {
                string name = (string)reader.Value!;
                reader.Read();
                members[name] = Keys.Contains(name, Names.Comparer) ? JToken.ReadFrom(reader) : Skip(reader, cancel);
                if (Names.Same(name, "FormatVersion"))
                {
                    CheckVersion(members[name], source);
                }
            }

            bool isPlan = members.ContainsKey("FormatVersion");
            return !isPlan ? null
                : reader.TokenType == JsonToken.EndObject && !reader.Read() ? new PlanHeader(members, source)
                : throw new JsonReaderException("The text stops before its end.");
        }
        catch (JsonException error)
        {
            throw reader.Explain(error, source);
        }
    }

    public Plant? ReadPlant() =>
        Member("Plant") is JToken plant ? PlantReader.FromJson(plant, $"The plant in {_source}") : null;

    public IReadOnlyList<LadleState> ReadFleet(IMessages messages, CancellationToken cancel) =>
        ReadFleet("Fleet", messages, cancel);

    /// <inheritdoc cref="Plan.Past"/>
    public History? ReadPast(IMessages messages, CancellationToken cancel)
    {
        IEnumerable<RecordedRow> Rows(string list, bool followsFleet) =>
            ReadList($"AsRun.{list}", LogReader.Rows, messages, cancel)
                .Select(row => row with { FollowsFleet = followsFleet });
        IEnumerable<FleetChange> withdrawn = (Member("AsRun.Withdrawn") as JArray ?? [])
            .Select(name => new FleetChange(new ClockTime(DateTime.MaxValue), $"{name}", null));
        return Member("AsRun") is null ? null : new(
            ReadFleet("AsRun.Fleet", messages, cancel),
            [
                .. Rows("InFleet", false).Concat(Rows("Logged", true)).Select(row => new HeatEntry(row, row)),
                .. Rows("Holes", true).Select(row => new HeatEntry(row)),
            ])
        {
            Changes = [.. ReadChanges("AsRun.Corrections", messages, cancel), .. withdrawn],
        };
    }

    public IReadOnlyList<RecordedRow> ReadCancelled(IMessages messages, CancellationToken cancel) =>
        ReadList("Cancelled", LogReader.Rows, messages, cancel);

    public ShopEvents ReadEvents(IMessages messages, CancellationToken cancel) => new(
        ReadList("Outages", EventReader.Outages, messages, cancel),
        ReadList("Pins", EventReader.Pins, messages, cancel))
    {
        Inspections = ReadList("Inspections", EventReader.Inspections, messages, cancel),
        Corrections = ReadChanges("Corrections", messages, cancel),
        Orders = [.. Member("Orders")?.SelectMany(ReadOrders) ?? []],
    };

    /// <summary>The stored report, if it was made for exactly this plan.</summary>
    public Proof? ReportFor(Plan plan)
    {
        if (Member("Proof") is not JObject proof)
        {
            return null;
        }

        try
        {
            var report = new Proof(
                (LadleAlgorithm)Enum.Parse(typeof(LadleAlgorithm), (string)proof["Algorithm"]!),
                (bool)proof["Proven"]!,
                (int)proof["LadlesLowerBound"]!,
                (long)proof["WaitLowerBoundSeconds"]!,
                (double)proof["SolveSeconds"]!,
                (DateTime?)proof["ReplannedFrom"])
            {
                WidestMargin = (int?)proof["WidestMarginMinutes"],
                LooksAhead = (bool?)proof["LooksAhead"] ?? false,
                LadlesAlone = (int?)proof["LadlesAlone"],
                WaitAlone = (long?)proof["WaitAloneSeconds"],
                GradeExceptions = (proof["GradeExceptions"] as JArray)?.Select(heat => $"{heat}").ToArray(),
            };
            return (string?)proof["Fingerprint"] == Fingerprint.Of(plan, report) ? report : null;
        }
        catch (Exception error) when (error is ArgumentException or FormatException or OverflowException)
        {
            // A proof that was edited out of shape is lost like any other edited one.
            return null;
        }
    }

    /// <summary>The objects of the list on which the reader stands, in the form that the table readers take.</summary>
    public static IEnumerable<Record> Records(JsonReader reader, string source)
    {
        bool isList = reader.TokenType == JsonToken.StartArray;
        while (isList && reader.Read() && reader.TokenType == JsonToken.StartObject)
        {
            // Those readers trim text and take guards off it, but JSON holds text exactly.
            yield return ((Record)JsonValues.ReadValue(reader)!).ConvertAll(
                member => member.Value is string text ? new(member.Key, Formulas.Preserve(text)) : member);
        }

        if (!isList || reader.TokenType != JsonToken.EndArray)
        {
            throw new LadleException(
                ErrorId.InvalidPlan, $"{source} is not a list of objects. Fix the file, or export the plan again.");
        }
    }

    private List<LadleState> ReadFleet(string name, IMessages messages, CancellationToken cancel)
    {
        List<LadleState> fleet = ReadList(name, FleetReader.Ladles, messages, cancel);
        return Member("AsRun.FleetWasGiven") is JValue { Value: false }
            ? fleet.ConvertAll(ladle => ladle.With(implied: true))
            : fleet;
    }

    private Order[] ReadOrders(JToken ladle)
    {
        try
        {
            return OrdersText.Parse($"{ladle["Orders"]}", $"{ladle["Ladle"]}");
        }
        catch (Exception error) when (error is LadleException or InvalidOperationException or ArgumentException)
        {
            throw new LadleException(
                ErrorId.InvalidPlan, $"Orders in {_source} is not as it was written. Export the plan again.");
        }
    }

    /// <summary>Each is a time, and the ladle as a fleet of one.</summary>
    private List<FleetChange> ReadChanges(string name, IMessages messages, CancellationToken cancel)
    {
        FleetChange Read(JToken change) => change is JObject saved
            && ClockTime.Parse($"{saved["At"]}") is ClockTime at
            && ReadList(saved["Fleet"], name, FleetReader.Ladles, messages, cancel) is { Count: 1 } ladle
            ? new FleetChange(at, ladle[0].Ladle, ladle[0])
            : throw new LadleException(
                ErrorId.InvalidPlan, $"{name} in {_source} is not as it was written. Export the plan again.");
        return [.. Member(name)?.Select(Read) ?? []];
    }

    private List<T> ReadList<T>(string name, ShopReader<T> items, IMessages messages, CancellationToken cancel)
        where T : class => ReadList(Member(name), name, items, messages, cancel);

    private List<T> ReadList<T>(
        JToken? list, string name, ShopReader<T> items, IMessages messages, CancellationToken cancel)
        where T : class
    {
        if (list is null or JArray { Count: 0 })
        {
            return [];
        }

        string source = $"{name} in {_source}";
        using JsonReader reader = list.CreateReader();
        reader.Read();
        return items.ReadRecords(Records(reader, source), new ReadOptions(), messages, cancel, source);
    }

    /// <param name="path">A name, or two with a dot between them.</param>
    private JToken? Member(string path)
    {
        string[] names = path.Split('.');
        _members.TryGetValue(names[0], out JToken? value);
        value = names.Length > 1 ? (value as JObject)?[names[1]] : value;
        return value?.Type == JTokenType.Null ? null : value;
    }

    private static JValue Skip(JsonReader reader, CancellationToken cancel)
    {
        int depth = reader.Depth;
        bool inside = reader.TokenType is JsonToken.StartArray or JsonToken.StartObject;
        while (inside && reader.Read() && reader.Depth > depth)
        {
            cancel.ThrowIfCancellationRequested();
        }

        return JValue.CreateNull();
    }

    private static void CheckVersion(JToken version, string source)
    {
        string stated = version.ToString(Formatting.None, []).Trim('"');
        if (stated != CellText.Number(FormatVersion) && stated != CellText.Number(FormatVersion) + ".0")
        {
            throw new LadleException(
                ErrorId.UnsupportedFormatVersion,
                $"{source} has FormatVersion {Quote.Shorten(stated, 20)}, and this release of LadlePS reads only "
                + $"version {FormatVersion}. Update LadlePS, or export the plan as CSV where it was made.");
        }
    }
}
