using System.Collections;

namespace LadlePS.IO.Formats.Json;

/// <summary>Writes a <see cref="PlanHeader"/>: all that a plan has besides its rows.</summary>
internal static class PlanHeaderWriter
{
    public static void Write(Plan plan, JsonOutput json)
    {
        json.Field("FormatVersion", PlanHeader.FormatVersion);
        if (plan.PlantIsInDoubt)
        {
            // Naming the default plant would end the doubt for whoever reads the file.
            json.Field("Plant", null);
        }
        else
        {
            json.Object("Plant", () => WritePlant(plan.Plant, json));
        }

        json.Records("Fleet", plan.Fleet, ladle => WriteLadle(ladle, json));
        if (!plan.Events.IsEmpty)
        {
            WriteEvents(plan.Events, json);
        }

        if (plan.Events.Orders.Count > 0)
        {
            json.Records("Orders", plan.Events.Orders.GroupBy(order => order.Ladle), orders =>
            {
                json.Field("Ladle", orders.Key);
                json.Field("Orders", OrdersText.Format(orders));
            });
        }

        if (plan.Cancelled.Count > 0)
        {
            json.Records("Cancelled", plan.Cancelled, row => WriteRow(row, json));
        }

        if (plan.Past is History past)
        {
            json.Object("AsRun", () => WritePast(plan, past, json));
        }

        if (plan.Report is Proof report)
        {
            json.Object("Proof", () => WriteProof(plan, report, json));
        }
    }

    public static void WritePlant(Plant plant, JsonOutput json)
    {
        foreach (Setting setting in Setting.All.Where(setting => setting.IsStated(plant.Settings)))
        {
            WriteValue(setting.Name, setting.Of(plant.Settings), json);
        }
    }

    private static void WriteValue(string name, object? value, JsonOutput json)
    {
        switch (value)
        {
            case IReadOnlyList<Component> components:
                json.Records(name, components, component => WriteComponent(component, json));
                break;
            case IReadOnlyList<GradeRule> rules:
                json.Records(name, rules, rule => WriteRule(rule, json));
                break;
            case IReadOnlyList<string> grades:
                json.Array(name, grades, json.WriteValue);
                break;
            case IDictionary map:
                List<string> keys = [.. map.Keys.Cast<string>()];
                json.Object(name, () => keys.ForEach(at => WriteValue(at, map[at], json)));
                break;
            default:
                json.Field(name, value);
                break;
        }
    }

    private static void WriteComponent(Component component, JsonOutput json)
    {
        json.Field("Name", component.Name);
        json.Field("Minutes", component.Minutes);
        json.Field("Life", component.Life);
        json.Field("Cost", component.Cost);
    }

    private static void WriteRule(GradeRule rule, JsonOutput json)
    {
        foreach ((string key, object value) in rule.StatedKeys())
        {
            WriteValue(key, value, json);
        }
    }

    private static void WriteLadle(LadleState ladle, JsonOutput json)
    {
        json.Field("Ladle", ladle.Ladle);
        json.Field("LadleType", ladle.LadleType);
        json.Field("ReadyAt", ladle.ReadyTime);
        json.Field("Wear", ladle.Wear);
        json.Field("HeatsLeft", ladle.HeatsLeft);
        json.Field("StandsBusyUntil", ladle.StandsBusyUntil);
        if (ladle.Outside)
        {
            json.Field("Outside", true);
        }

        if (ladle.LastGrades is not null)
        {
            json.Field("LastGrades", ladle.LastGrades);
        }

        if (ladle.LiningAge is not null)
        {
            json.Field("LiningAge", ladle.LiningAge);
        }
    }

    private static void WriteEvents(ShopEvents events, JsonOutput json)
    {
        json.Records("Outages", events.Outages, outage =>
        {
            json.Field("Ladle", outage.Ladle);
            json.Field("From", outage.From);
            json.Field("Until", outage.Until);
            json.Field("LeavesFleet", outage.LeavesFleet);
        });
        json.Records("Pins", events.Pins, pin =>
        {
            json.Field("HeatId", pin.HeatId);
            json.Field("Ladle", pin.Ladle);
        });
        if (events.Inspections.Count > 0)
        {
            json.Records("Inspections", events.Inspections, inspection =>
            {
                json.Field("Ladle", inspection.Ladle);
                json.Field("At", inspection.At);
                json.Field("HeatsLeft", (object?)inspection.HeatsLeft ?? Inspection.New);
                json.Field("InFleet", inspection.InFleet);
            });
        }

        WriteCorrections(events.Corrections, json);
    }

    private static void WriteCorrections(IReadOnlyList<FleetChange> changes, JsonOutput json)
    {
        if (changes.Count > 0)
        {
            json.Records("Corrections", changes, change =>
            {
                json.Field("At", change.At);
                json.Records("Fleet", [change.State!], ladle => WriteLadle(ladle, json));
            });
        }
    }

    private static void WritePast(Plan plan, History past, JsonOutput json)
    {
        void Rows(string name, Func<HeatEntry, bool> belongs) =>
            json.Records(name, past.Heats.Where(belongs), heat => WriteRow(heat.Row, json));

        json.Field("FleetWasGiven", plan.Fleet.Concat(past.Fleet).Any(ladle => !ladle.IsImplied));
        json.Records("Fleet", past.Fleet, ladle => WriteLadle(ladle, json));
        json.Array("Withdrawn", past.Withdrawn, json.WriteValue);
        WriteCorrections([.. past.Changes.Where(change => change.State is not null)], json);
        Rows("InFleet", heat => heat.Logged is { FollowsFleet: false });
        Rows("Logged", heat => heat.Logged is { FollowsFleet: true });
        Rows("Holes", heat => heat.Logged is null);
    }

    private static void WriteRow(RecordedRow row, JsonOutput json)
    {
        json.Field("HeatId", row.Heat.HeatId);
        json.Field("Start", row.Heat.StartTime);
        json.Field("End", row.Heat.EndTime);
        json.Field("Furnace", row.Heat.Furnace);
        json.Field("Caster", row.Heat.Caster);
        json.Field("Grade", row.Heat.Grade);
        json.Field("LadleType", row.Heat.LadleType);
        json.Field("Ladle", row.Ladle);
        json.Field("Repairs", row.Repairs ?? "");
    }

    private static void WriteProof(Plan plan, Proof report, JsonOutput json)
    {
        json.Field("Algorithm", report.Algorithm.ToString());
        json.Field("Proven", report.Proven);
        json.Field("LadlesLowerBound", report.LadlesLowerBound);
        json.Field("WaitLowerBoundSeconds", report.WaitLowerBound);
        json.Field("SolveSeconds", report.SolveSeconds);
        json.Field("ReplannedFrom", report.ReplannedFrom is DateTime from ? new ClockTime(from) : null);
        if (report.WidestMargin is int margin)
        {
            json.Field("WidestMarginMinutes", margin);
        }

        if (report.LooksAhead)
        {
            json.Field("LooksAhead", true);
            json.Field("LadlesAlone", report.LadlesAlone);
            json.Field("WaitAloneSeconds", report.WaitAlone);
        }

        if (report.GradeExceptions is not null)
        {
            json.Array("GradeExceptions", report.GradeExceptions, json.WriteValue);
        }

        json.Field("Fingerprint", Fingerprint.Of(plan, report));
    }
}
