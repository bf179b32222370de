using LadlePS.Evaluation.AsRun;
using LadlePS.Rules;

namespace LadlePS.Planning;

/// <summary>Settles which outages and pins a plan must obey. Any other that is given is named in a message.</summary>
internal static class EventRules
{
    /// <summary>In one fixed order, on the timeline's clock, and with the known spelling of each name.</summary>
    public static ShopEvents Of(Shop shop, PlanRequest request, IMessages messages)
    {
        ShopEvents before = request.PreviousPlan?.Events ?? ShopEvents.None;
        IReadOnlyList<LadleAssignment> frozen = shop.Previous?.FrozenRows ?? [];
        string[] present = [.. shop.AtHand.Concat(shop.Fleet).Select(ladle => ladle.Ladle)];
        var ladles = KnownNames.OfLadles(present.Concat(shop.Known));
        bool IsPresent(Outage outage) => present.Contains(outage.Ladle, Names.Comparer);
        string Ladle(string name, string origin, object entry) =>
            ladles.Find(name, origin) ?? throw Unknown(entry, present);

        // A ladle that has left the fleet gets no heat anyway.
        Outage[] formerOutages = [.. before.Outages.Where(outage => !outage.LeavesFleet && IsPresent(outage))];
        Outage[] outages = [.. (request.Outages ?? formerOutages)
            .Select(outage => outage with { Ladle = Ladle(outage.Ladle, outage.Origin, outage) }).Where(IsPresent)];
        Pin[] pins = [.. ForPlannedHeats(shop, request.Pins ?? before.Pins, request.Pins is not null, ladles, messages)
            .Select(pin => pin with { Ladle = Ladle(pin.Ladle, pin.Origin, pin) })];
        ShopEvents events = shop.Events with
        {
            Outages =
            [
                .. outages.Concat(shop.Events.Outages).Select(outage => AfterBegunHeats(outage, frozen, shop.Timeline))
                    .OfType<Outage>().OrderBy(outage => outage.Ladle, NaturalOrder.Comparer)
                    .ThenBy(shop.Timeline.SpanOf),
            ],
            Pins = [.. pins.OrderBy(pin => pin.HeatId, StringComparer.Ordinal)
                .ThenBy(pin => pin.Ladle, NaturalOrder.Comparer)],
        };
        WarnOfDropped(shop, formerOutages, request.Pins is null ? [] : before.Pins, events, messages);
        if (request.Situation is null)
        {
            WarnOfBegunWhileOut(outages, frozen, shop.Timeline, messages);
        }

        return events;
    }

    /// <summary>A finished plan under other outages, pins and inspections, for the checker.</summary>
    public static Plan LaidOver(Plan plan, ShopEvents events, IMessages messages)
    {
        var timeline = Timeline.OfRows([.. plan.Rows.Select(row => row.Heat)], plan.Plant, new MessageLog());
        LadleAssignment[] begun = [.. plan.Rows.Where(row => row.Start < plan.Report?.ReplannedFrom)];
        var ladles =
            KnownNames.OfLadles(plan.Fleet.Select(ladle => ladle.Ladle).Concat(plan.Rows.Select(row => row.Ladle)));
        var heats = KnownNames.OfHeats(plan.Rows.Select(row => row.HeatId));
        var idle = new List<string>();
        string Known(KnownNames names, string name, string origin, object entry)
        {
            string? known = names.Find(name, origin);
            idle.AddRange(known is null ? [$"{entry}"] : []);
            return known ?? name;
        }

        events = events with
        {
            Outages = [.. events.Outages.Select(one => one with { Ladle = Known(ladles, one.Ladle, one.Origin, one) })
                .Select(one => AfterBegunHeats(one, begun, timeline)).OfType<Outage>()],
            Pins = [.. events.Pins.Select(pin => pin with
            {
                HeatId = Known(heats, pin.HeatId, pin.Origin, pin),
                Ladle = ladles.Find(pin.Ladle, pin.Origin) ?? pin.Ladle,
            })],
            Inspections =
                [.. events.Inspections.Select(one => one with { Ladle = Known(ladles, one.Ladle, one.Origin, one) })],
        };
        if (idle.Count > 0)
        {
            messages.Warning(
                "The plan does not have the ladle or the heat of these entries, so they were not checked: "
                + $"{Wording.Series(idle)}.");
        }

        return new Plan(plan.Plant, plan.Fleet, plan.Rows, null) { Events = events };
    }

    public static LadleException Clash(string what, string remedy) =>
        new(ErrorId.EventsClash, $"The pins and outages cannot all be met: {what}. {remedy}")
        {
            Cause = $"It clashes with the pins and outages: {what}.",
        };

    private static LadleException Unknown(object entry, string[] ladles) => ladles.Length == 0
        ? Clash($"{entry}, but there is no fleet", "Give the plant's ladles with -Fleet.")
        : Clash(
            $"{entry}, but the fleet has no such ladle",
            $"Fix the name. The fleet has {Wording.List(ladles.Distinct(Names.Comparer))}.");

    /// <summary>A heat that has begun is finished, so the outage starts after it; null if it is over by then.</summary>
    private static Outage? AfterBegunHeats(Outage outage, IEnumerable<LadleAssignment> begun, Timeline timeline)
    {
        (long from, long until) = timeline.SpanOf(outage);
        long start = begun.Where(row => Names.Same(row.Ladle, outage.Ladle) && timeline.Plant.Leaves(row.Heat) < until)
            .Select(row => timeline.Plant.Returns(row.Heat)).Append(from).Max();
        return start >= until ? null : start == from ? outage : outage with { From = timeline.Clock.ShowInZone(start) };
    }

    /// <summary>The pins whose heats are in the plan. A warning names any other that is not met.</summary>
    /// <param name="areGiven">False for those of the previous plan, whose heats may have been cancelled.</param>
    private static IEnumerable<Pin> ForPlannedHeats(
        Shop shop, IReadOnlyList<Pin> pins, bool areGiven, KnownNames ladles, IMessages messages)
    {
        var planned = KnownNames.OfHeats(shop.Heats.Select(heat => heat.HeatId));
        Handover? handover = shop.Situation?.Handover;
        HeatEntry[] others = handover is null ? [] : [.. handover.Kept, .. handover.Missed];
        foreach (Pin pin in pins)
        {
            HeatEntry? over = others.LastOrDefault(heat => KnownNames.Alike(heat.Heat.HeatId, pin.HeatId));
            if (planned.Find(pin.HeatId, pin.Origin) is string id
                && (id == pin.HeatId || over?.Heat.HeatId != pin.HeatId))
            {
                yield return pin with { HeatId = id, HeatStart = null };
            }
            else if (over is null && areGiven)
            {
                throw Clash($"{pin}, but the schedule has no such heat", "Fix the heat's id, or remove the pin.");
            }
            else if (over is null || !Names.Same(over.Row.Ladle, ladles.Find(pin.Ladle, pin.Origin) ?? pin.Ladle))
            {
                string reason = over is null ? "the schedule no longer has that heat"
                    : over.Logged is not null ? $"the log shows that ladle '{over.Row.Ladle}' has served it"
                    : "that heat is over";
                messages.Warning(Message.ForShift($"A pin is ignored: {pin}, but {reason}."));
            }
        }
    }

    /// <summary>An outage that is given late cannot take back a heat, but the crew has surely done so.</summary>
    private static void WarnOfBegunWhileOut(
        Outage[] outages, IReadOnlyList<LadleAssignment> begun, Timeline timeline, IMessages messages)
    {
        foreach (Outage outage in outages)
        {
            (long from, long until) = timeline.SpanOf(outage);
            string[] heats = [.. begun.Where(row => Names.Same(row.Ladle, outage.Ladle)
                && from <= row.Heat.StartTime.Seconds && row.Heat.StartTime.Seconds < until).Select(row => row.HeatId)];
            if (heats.Length > 0)
            {
                messages.Warning(
                    Message.ForShift(
                        $"These heats count as begun on their planned ladle, although {outage}: {Wording.List(heats)}.")
                    + " If they have not begun, give an earlier -From. If the crew used another ladle, give a log.");
            }
        }
    }

    private static void WarnOfDropped(
        Shop shop, Outage[] outages, IReadOnlyList<Pin> pins, ShopEvents now, IMessages messages)
    {
        HashSet<string> open = [.. shop.Situation?.Handover.Open.Select(heat => heat.Heat.HeatId) ?? []];
        string[] dropped =
        [
            .. outages.Where(old => shop.Timeline.SpanOf(old).Until > shop.Now
                && !now.Outages.Any(outage => Names.Same(outage.Ladle, old.Ladle))).Select(old => old.ToString()),
            .. pins.Where(old => open.Contains(old.HeatId) && !now.Pins.Any(pin => pin.HeatId == old.HeatId))
                .Select(old => old.ToString()),
        ];
        if (dropped.Length > 0)
        {
            messages.Warning(
                $"In the previous plan, {Wording.Series(dropped)}. The outages and pins that are given now replace "
                + "those of that plan, so this no longer holds. To keep it, give it again.");
        }
    }
}
