using System.Collections;

namespace LadlePS.IO.Formats.Json;

/// <summary>
/// Ties a stored proof to the plant, fleet and rows that it was made for, so that an edited file does not keep it. It
/// is 64-bit FNV-1a: a guard against edits, not a signature, and nothing that a server in FIPS mode refuses.
/// What goes in, and in which order, is part of format version 1: a change takes the proof from every saved plan.
/// </summary>
internal sealed class Fingerprint : ICells
{
    private const ulong Prime = 0x100000001B3;
    private const long Absent = long.MinValue;

    private ulong _hash = 0xCBF29CE484222325;

    public static string Of(Plan plan, Proof report)
    {
        var print = new Fingerprint();
        print.Add(plan.Plant);
        print.AddAll(plan.Fleet, print.Add);
        print.AddAll(plan.Rows, row => PlanColumns.Write(row, print, withOffsets: false));
        print.Text(report.Algorithm.ToString());
        print.Add(report.Proven ? 1 : 0);
        print.Add(report.LadlesLowerBound);
        print.Add(report.WaitLowerBound);
        print.Time(report.ReplannedFrom is DateTime from ? new ClockTime(from) : null);

        // What follows adds nothing for a plan without such rules, so that older files keep their proof.
        foreach (LadleState ladle in plan.Fleet.Where(ladle => ladle.Outside))
        {
            print.Text(ladle.Ladle);
        }

        foreach (Outage outage in plan.Events.Outages)
        {
            print.Text(outage.Ladle);
            print.Time(outage.From);
            print.Time(outage.Until);
        }

        foreach (Pin pin in plan.Events.Pins)
        {
            print.Text(pin.HeatId);
            print.Text(pin.Ladle);
        }

        foreach (LadleReport word in plan.Events.Reports)
        {
            print.Text(word.Ladle);
            print.Time(word.At);
            print.Count((word as Inspection)?.HeatsLeft);
            if (word is FleetChange { State: LadleState state })
            {
                print.Add(state);
            }
        }

        if (report.WidestMargin is int margin)
        {
            print.Add(margin);
        }

        foreach (IGrouping<string, Order> orders in plan.Events.Orders.GroupBy(order => order.Ladle))
        {
            print.Text(orders.Key);
            print.Text(OrdersText.Format(orders));
        }

        if (report.LooksAhead)
        {
            print.Count(report.LadlesAlone);
            print.Add(report.WaitAlone ?? Absent);
        }

        foreach (string heat in report.GradeExceptions ?? [])
        {
            print.Text(heat);
        }

        return $"{print._hash:x16}";
    }

    public void Text(string text)
    {
        Add(text.Length);
        foreach (char letter in text)
        {
            AddBytes(letter, sizeof(char));
        }
    }

    public void Count(int? count) => Add(count ?? Absent);

    public void Minutes(long seconds) => Add(seconds);

    public void Time(ClockTime? time)
    {
        Add(time?.Clock.Ticks ?? Absent);
        Offset(time?.Offset);
    }

    public void Offset(TimeSpan? offset) => Add(offset?.Ticks ?? Absent);

    private void Add(Plant plant)
    {
        foreach (Setting setting in Setting.All.OrderBy(setting => setting.PositionInProof))
        {
            if (setting.PositionInProof != Setting.NotInProof && setting.IsStated(plant.Settings))
            {
                if (setting.PositionInProof == Setting.OnlyWhenOn)
                {
                    Text(setting.Name);
                }

                AddValue(setting.Of(plant.Settings) ?? (setting.Kind == SettingKind.Text ? "" : null));
            }
        }
    }

    // Costs are left out: the proof says nothing about them.
    private void AddValue(object? value)
    {
        switch (value)
        {
            case Component component:
                Text(component.Name);
                Add(component.Seconds);
                Add(component.Life);
                break;
            case GradeRule rule:
                AddAll([.. rule.StatedKeys()], key =>
                {
                    Text(key.Key);
                    AddValue(key.Value);
                });
                break;
            case IDictionary map:
                AddAll([.. map.Keys.Cast<string>()], key =>
                {
                    Text(key);
                    AddValue(map[key]);
                });
                break;
            case IReadOnlyList<object> items:
                AddAll(items, AddValue);
                break;
            case string text:
                Text(text);
                break;
            default:
                Add(value is double minutes ? Duration.ToSeconds(minutes) : value as int? ?? Absent);
                break;
        }
    }

    private void Add(LadleState ladle)
    {
        Text(ladle.Ladle);
        Text(ladle.LadleType);
        Time(ladle.ReadyTime);
        Text(ladle.Wear);
        Count(ladle.HeatsLeft);
        Text(ladle.StandsBusyUntil);
        if (ladle.LastGrades?.Length > 0 || ladle.LiningAge is not null)
        {
            Text(ladle.LastGrades ?? "");
            Count(ladle.LiningAge);
        }
    }

    private void AddAll<T>(IReadOnlyList<T> items, Action<T> add)
    {
        Add(items.Count);
        foreach (T item in items)
        {
            add(item);
        }
    }

    private void Add(long value) => AddBytes(value, sizeof(long));

    private void AddBytes(long value, int count)
    {
        for (int i = 0; i < count; i++)
        {
            _hash = unchecked((_hash ^ (byte)(value >> (8 * i))) * Prime);
        }
    }
}
