using LadlePS.Rules;

namespace LadlePS.Evaluation.AsRun;

/// <summary>Settles which of the inspections that a user gives go into a history.</summary>
/// <param name="history">With all heats that are known, whether or not they have begun.</param>
internal sealed class InspectionRules(History history, Plant plant, PlantClock clock)
{
    private readonly KnownNames _ladles = KnownNames.OfLadles(history.Ladles);

    /// <summary>Equal for settled lines that say the same.</summary>
    public static string Key(Inspection line) => $"{line.Ladle.ToUpperInvariant()}|{line.At.Seconds}|{line.HeatsLeft}";

    /// <summary>Says so where a line that has counted is no longer given, and no other has taken its place.</summary>
    public static void WarnOfDeleted(IEnumerable<Inspection> former, IEnumerable<Inspection> given, IMessages messages)
    {
        ILookup<string, long> times = given.ToLookup(line => line.Ladle, line => line.At.Seconds, Names.Comparer);
        string[] deleted =
            [.. former.Where(line => !times[line.Ladle].Any(at => at >= line.At.Seconds)).Select(line => $"{line}")];
        if (deleted.Length > 0)
        {
            messages.Warning(
                "An inspection that counted before is no longer given, and so no longer counts: "
                + $"{Wording.Series(deleted)}. To keep it, give it again.");
        }
    }

    /// <summary>
    /// An inspection is later knowledge: the heats that had begun on that lining have run all the same.
    /// </summary>
    public static bool Explain(PlanViolation fault, History history) =>
        fault.Rule is PlanRule.HeatsLeft or PlanRule.NotReady
        && history.Inspections.Any(line => Names.Same(line.Ladle, fault.Ladle));

    /// <summary>For a finished plan: the lines that its fleet does not include.</summary>
    public static List<Inspection> For(Plan plan, IReadOnlyList<Inspection> lines, IMessages messages)
    {
        var history = new History(plan.Fleet, [.. plan.Rows.Select(HeatEntry.Of)]);
        var clock = new PlantClock(plan.Plant.Zone, [.. plan.Rows.Select(row => row.Heat)]);
        var rules = new InspectionRules(history, plan.Plant, clock);
        HashSet<string> own = [.. plan.Events.Inspections.Select(rules.Settled).Select(Key)];
        HashSet<string> inFleet =
            [.. plan.Events.Inspections.Where(line => line.InFleet).Select(rules.Settled).Select(Key)];
        ILookup<bool, Inspection> isOwn = rules.Named(lines).ToLookup(line => own.Contains(Key(line)));
        return
        [
            .. isOwn[true].Select(line => line with { InFleet = inFleet.Contains(Key(line)) }),
            .. rules.AfterFleet(isOwn[false], messages),
        ];
    }

    public bool Knows(string ladle) => _ladles.Find(ladle) is not null;

    /// <summary>On the heats' clock, and with the known spelling of its ladle.</summary>
    public Inspection Settled(Inspection line) => line with
    {
        Ladle = _ladles.Find(line.Ladle, line.Origin) ?? line.Ladle,
        At = clock.Settle(line.At, $"At of the inspection of ladle '{line.Ladle}'{Wording.Aside(line.Origin)}"),
        InFleet = false,
    };

    /// <summary>Settled, each once and in one fixed order. It refuses unknown ladles and lines that disagree.</summary>
    public List<Inspection> Named(IEnumerable<Inspection> lines)
    {
        var named = new List<Inspection>();
        foreach (Inspection line in lines.Select(Settled)
            .OrderBy(line => line.At.Seconds).ThenBy(line => line.Ladle, NaturalOrder.Comparer))
        {
            Inspection? twin = named.Count > 0 && named[named.Count - 1] is var last
                && last.At.Seconds == line.At.Seconds && Names.Same(last.Ladle, line.Ladle) ? last : null;
            if (!Knows(line.Ladle))
            {
                string known = Wording.List(history.Ladles.OrderBy(name => name, NaturalOrder.Comparer));
                throw known.Length > 0
                    ? Clash($"{line}, but the fleet has no such ladle", $"Fix the name. The fleet has {known}.")
                    : Clash($"{line}, but there is no fleet", "Give the plant's ladles with -Fleet.");
            }

            if (twin is null)
            {
                named.Add(line);
            }
            else if (twin.HeatsLeft != line.HeatsLeft)
            {
                throw Clash($"{twin}, and {line}", "Delete the line that is wrong.");
            }
        }

        return named;
    }

    /// <summary>Those that the history's fleet does not include already. A warning names the others.</summary>
    public List<Inspection> AfterFleet(IEnumerable<Inspection> lines, IMessages messages)
    {
        long trip =
            history.Heats.Select(heat => plant.Returns(heat.Heat) - plant.Leaves(heat.Heat)).DefaultIfEmpty().Max();
        var (counted, included, late) = (new List<Inspection>(), new List<Inspection>(), new List<Inspection>());
        foreach (Inspection line in lines)
        {
            LadleState? state = history.Fleet.FirstOrDefault(ladle => Names.Same(ladle.Ladle, line.Ladle));
            long age = state is null
                ? 0
                : clock.Settle(state.ReadyTime, $"ReadyAt of ladle '{state.Ladle}'").Seconds - line.At.Seconds;
            bool counts = age <= 0 || IsNews(line, state!, age, trip);
            (counts ? counted : included).Add(line);
            late.AddRange(counts && age > trip && line.HeatsLeft > 0 ? [line] : []);
        }

        Warn(included, "so the fleet is taken to include them", "If it does not, correct the fleet.");
        Warn(
            late,
            "but the fleet has more heats left",
            "They count from ReadyAt. If the ladle has served heats since, add a line with what it has left now.");
        WarnOfLongLinings(counted, messages);
        return counted;

        void Warn(List<Inspection> named, string result, string remedy)
        {
            if (named.Count > 0)
            {
                messages.Warning(
                    $"These inspections lie before the ReadyAt of their ladles, {result}: "
                    + $"{Wording.Series(named.Select(line => $"{line}"))}. {remedy}");
            }
        }
    }

    /// <summary>They count as they are, but a lining that is too long is overrun.</summary>
    private void WarnOfLongLinings(List<Inspection> lines, IMessages messages)
    {
        foreach (Inspection line in lines)
        {
            if (line.HeatsLeft > plant.LiningHeats)
            {
                messages.Warning($"By an inspection, {line}, which is more than the plant's LiningHeats. Check it.");
            }
            else if (line.HeatsLeft is null && plant.LiningHeats is null)
            {
                messages.Warning(
                    $"By an inspection, {line}. The plant has no LiningHeats, so that lining has no limit. Set "
                    + "LiningHeats, or add a line with the heats that it can serve.");
            }
        }
    }

    private static LadleException Clash(string what, string remedy) =>
        new(ErrorId.EventsClash, $"The inspections cannot be used: {what}. {remedy}");

    /// <summary>For a line from before its ladle is ready, by so many seconds.</summary>
    /// <param name="trip">The longest time that a ladle is away with one heat.</param>
    private bool IsNews(Inspection line, LadleState state, long age, long trip)
    {
        bool mayBeRelinedSince = state.IsRelined(plant) || age >= plant.RelineSeconds;
        return line.HeatsLeft is int left
            ? !mayBeRelinedSince && (age <= trip || left < (state.HeatsLeft ?? plant.LiningHeats ?? int.MaxValue))
            : state.IsRelined(plant) && age <= (plant.RelineSeconds ?? long.MaxValue);
    }
}
