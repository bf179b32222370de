using System.Text.RegularExpressions;
using LadlePS.Evaluation.AsRun;
using LadlePS.Rules;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace LadlePS.Nightly;

/// <summary>Saves a <see cref="NightMemory"/>. The names in the file must stay, since later versions read it.</summary>
internal static class HistoryFile
{
    public const string Name = "history.json";

    public static string Text(NightMemory memory) => new JObject
    {
        ["Since"] = Write(memory.History.Since),
        ["Begun"] = Write(memory.Begun),
        ["IsLive"] = memory.IsLive,
        ["Fleet"] = new JArray(memory.History.Fleet.Select(Write)),
        ["Changes"] = new JArray(memory.History.Changes.Select(Write)),
        ["Heats"] = new JArray(memory.History.Heats.Select(Write)),
        ["Inspections"] = new JArray(memory.History.Inspections.Select(Write)),
        ["Orders"] = new JArray(memory.History.Orders.GroupBy(order => order.Ladle)
            .Select(orders => new JArray(orders.Key, OrdersText.Format(orders)))),
        ["Outages"] = new JArray(
            memory.Lines.Outages.Select(outage => new JArray(outage.Ladle, Write(outage.From), Write(outage.Until)))),
        ["Pins"] = new JArray(memory.Lines.Pins.Select(pin => new JArray(pin.HeatId, pin.Ladle, Write(pin.HeatStart)))),
        ["InspectionLines"] = new JArray(memory.Lines.Inspections.Select(Write)),
    }.ToString(Formatting.None, []);

    public static NightMemory Parse(string json)
    {
        // Without this, a heat whose id looks like a date would be rewritten.
        using var reader = new JsonTextReader(new StringReader(json)) { DateParseHandling = DateParseHandling.None };
        var saved = JObject.Load(reader);
        JToken Get(string key) => saved[key] ?? throw new FormatException($"{key} is missing.");
        List<T> Each<T>(string key, Func<JArray, T> read) => [.. Get(key).Select(item => read((JArray)item))];
        List<Inspection> Inspections(string key) => saved[key] is null ? [] : Each(key, Inspection);
        var history = new History(Each("Fleet", item => Ladle(item)!), Each("Heats", Entry))
        {
            Changes = Each("Changes", Change),
            Inspections = Inspections("Inspections"),
            Orders = [.. saved["Orders"]?.SelectMany(item => OrdersText.Parse($"{item[1]}", $"{item[0]}")) ?? []],
            Since = OptionalTime(Get("Since")),
        };

        // Version 1.1.0 did not say which heat a pin was for. It had pinned the last one with that id.
        ILookup<string, HeatEntry> heats = history.Heats.ToLookup(heat => heat.Heat.HeatId);
        Pin Pin(JArray item) => new($"{item[0]}", $"{item[1]}")
        {
            HeatStart =
                item.Count > 2 ? OptionalTime(item[2]) : heats[$"{item[0]}"].LastOrDefault()?.Planned?.Heat.StartTime,
        };
        return new NightMemory(history)
        {
            Begun = OptionalTime(Get("Begun")),
            IsLive = (bool)Get("IsLive"),
            Lines = new(Each("Outages", Outage), Each("Pins", Pin)) { Inspections = Inspections("InspectionLines") },
        };
    }

    /// <summary>Equal for rows that say the same.</summary>
    public static string Key(RecordedRow? row) => Write(row).ToString(Formatting.None, []);

    /// <summary>Version 1.0.0 saved only plans. They reach back to the last change of the fleet or the plant.</summary>
    /// <param name="nights">The last night first.</param>
    public static History OfPlans(IReadOnlyList<Night> nights)
    {
        (History? history, Plant? plant) = (null, null);
        foreach (Night night in nights.Reverse())
        {
            Plan plan = night.Plan.Value;
            HeatEntry[] before = [.. history?.Heats.Where(heat => heat.Heat.Start < night.Cut) ?? []];
            LadleState[] Counted() => [.. Facts.Of(history! with { Heats = before }, plan.Plant, []).Fleet
                .Select(ladle => ladle.With(outside: false))];
            if (history is null || !plan.Plant.SameAs(plant!) || !Fleets.Same(Counted(), plan.Fleet, plan.Plant))
            {
                DateTime since = before.LastOrDefault()?.Heat.Start.AddSeconds(1) ?? night.Cut.AddHours(-12);
                history = night.Follows.Length == 0
                    ? new History(plan.Fleet, [])
                    : new History(Marked(plan.Fleet), []) { Since = night.OnClock(since) };
                before = [];
            }

            (history, plant) = (history with { Heats = [.. before, .. plan.Rows.Select(HeatEntry.Of)] }, plan.Plant);
        }

        return history!;
    }

    /// <summary>That version did not mark the ladles that it added. Their names and linings show them.</summary>
    private static LadleState[] Marked(IReadOnlyList<LadleState> fleet)
    {
        static bool WasAdded(LadleState ladle) => ladle.HeatsLeft is null && Regex.IsMatch(ladle.Ladle, "^L[0-9]{2,}$");
        bool isListed = !fleet.All(WasAdded);
        return [.. fleet.Select(ladle => ladle.With(implied: !isListed, outside: isListed && WasAdded(ladle)))];
    }

    private static JValue Write(ClockTime? time) =>
        new(time is ClockTime known ? $"{known}{ClockTime.OffsetText(known.Offset)}" : null);

    private static JToken Write(LadleState? ladle) => ladle is null ? JValue.CreateNull() : new JArray(
        ladle.Ladle, ladle.LadleType, Write(ladle.ReadyTime), ladle.Wear, (JToken)ladle.HeatsLeft,
        ladle.StandsBusyUntil, ladle.Outside, ladle.IsImplied, new JValue(ladle.LastGrades), (JToken)ladle.LiningAge);

    private static JToken Write(RecordedRow? row) => row is not { Heat: var heat } ? JValue.CreateNull() : new JArray(
        heat.HeatId, Write(heat.StartTime), Write(heat.EndTime), heat.Furnace, heat.Caster, heat.Grade, heat.LadleType,
        row.Ladle, new JValue(row.Repairs), Write(row.RepairStart), (JToken)row.RepairStand);

    private static JArray Write(HeatEntry heat) =>
        new(Write(heat.Planned), Write(heat.Logged), heat.Logged?.LogFile ?? "");

    private static JArray Write(FleetChange change) =>
        new(Write(change.At), change.Ladle, Write(change.State), change.KeepsLining);

    private static JArray Write(Inspection line) => new(line.Ladle, Write(line.At), (JToken)line.HeatsLeft);

    /// <summary>A heat that a night has planned was planned from that night's fleet.</summary>
    private static HeatEntry Entry(JArray item) => new(
        Row(item[0]) is RecordedRow planned ? planned with { FollowsFleet = planned.Ladle.Length > 0 } : null,
        Row(item[1]) is RecordedRow logged ? logged with { LogFile = $"{item[2]}" } : null);

    private static FleetChange Change(JArray item) =>
        new(Time(item[0]), $"{item[1]}", Ladle(item[2])) { KeepsLining = item.Count > 3 && (bool)item[3] };

    private static Outage Outage(JArray item) => new($"{item[0]}", Time(item[1]), OptionalTime(item[2]));

    private static Inspection Inspection(JArray item) => new($"{item[0]}", Time(item[1]), (int?)item[2]);

    private static ClockTime? OptionalTime(JToken token) => token.Type == JTokenType.Null ? null : Time(token);

    private static ClockTime Time(JToken token) =>
        ClockTime.Parse($"{token}") ?? throw new FormatException($"'{token}' is not a time.");

    private static LadleState? Ladle(JToken token) => token is not JArray at ? null
        : new LadleState($"{at[0]}", $"{at[1]}", Time(at[2]), $"{at[3]}", (int?)at[4], $"{at[5]}")
        {
            Outside = (bool)at[6],
            IsImplied = (bool)at[7],
            LastGrades = (string?)at.ElementAtOrDefault(8),
            LiningAge = (int?)at.ElementAtOrDefault(9),
        };

    private static RecordedRow? Row(JToken token) => token is not JArray at ? null : new RecordedRow(
        new Heat($"{at[0]}", Time(at[1]), Time(at[2]), $"{at[3]}", $"{at[4]}", $"{at[5]}", $"{at[6]}"), $"{at[7]}")
    {
        Repairs = (string?)at[8],
        RepairStart = OptionalTime(at[9]),
        RepairStand = (int?)at[10],
    };
}
