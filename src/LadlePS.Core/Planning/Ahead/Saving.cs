using LadlePS.Evaluation;
using LadlePS.Evaluation.AsRun;
using LadlePS.Rules;

namespace LadlePS.Planning.Ahead;

/// <summary>
/// What nightly plans would have saved on the heats of a log. Whatever the plant has not stated is settled in the same
/// way for both sides, and is listed among the assumptions.
/// </summary>
internal sealed class Saving
{
    /// <summary>Without a limit, a ladle that was away for days would count as kept hot, and as a saving.</summary>
    private const double UsualReheatMinutes = 480;

    /// <summary>
    /// A plan that knows how late each heat was could fill its gaps exactly, which no real one can. Keeping this share
    /// of the plant's DelayMinutes free costs about as much gas as the crew's exchanges of late ladles do.
    /// </summary>
    private const double ShareOfDelayKeptFree = 0.4;

    private readonly List<string> _assumptions =
    [
        "Each day is planned two hours ahead under -LookAhead, on the same ladles, and knows only its own heats.",
    ];

    private readonly Plant _plant;
    private readonly double _ownBuffer;
    private readonly History _history;
    private readonly List<Outage> _outages = [];

    /// <param name="stated">What is known besides the log: the fleet before it, if any, and the word on it
    /// since.</param>
    public Saving(
        IReadOnlyList<RecordedRow> log, Plant plant, History stated, IReadOnlyList<Outage> outages, IMessages messages)
    {
        (_plant, _ownBuffer) = (Completed(plant), plant.BufferMinutes);
        var clock = new PlantClock(plant.Zone, [.. log.Select(row => row.Heat)]);
        var overlay = new Overlay(stated.On(clock), _plant, clock);
        overlay.AddLog(log, messages);
        List<HeatEntry> heats = WithOwnIds(overlay.Heats);
        _history = stated.On(clock) with { Heats = heats };
        if (heats.Exists(heat => heat.Row.Repairs is null))
        {
            _assumptions.Add("Where the log has no repairs, a part counts as replaced only when it was due.");
        }

        IGrouping<string, Heat>[] ladles =
            [.. heats.GroupBy(heat => heat.Row.Ladle, heat => heat.Heat, Names.Comparer)];
        LadleState[] unlisted =
            [.. ladles.Where(ladle => !stated.Fleet.Any(state => Names.Same(state.Ladle, ladle.Key)))
            .Select(ladle => FirstSeen(ladle, clock))];
        if (unlisted.Length > 0)
        {
            _assumptions.Add(
                (stated.Fleet.Count == 0 ? "With no fleet given, a ladle" : "A ladle that the fleet lacks")
                + " is at hand from its first heat, with almost new parts"
                + (Relines ? " and a lining that lasts until the log shows it away." : "."));
        }

        _history = _history with { Fleet = Fleets.Join([.. stated.Fleet.Select(AsCounted)], unlisted) };
        _outages.AddRange(new ShopEvents(outages, []).Within(_history.Fleet).Outages);
        if (!Relines)
        {
            _history = _history with { Changes = [], Inspections = [] };
            _outages.AddRange(
                ladles.SelectMany(ladle => Absences([.. ladle]).Select(away => OutageOf(ladle.Key, away, clock))));
            _assumptions.Add(
                "The plant has no RelineHours, so linings are not counted, and a ladle is out wherever the log shows "
                + "it away for two days or more.");
        }
    }

    private bool Relines => _plant.RelineSeconds is not null;

    public PlanComparison Compare(TimeSpan limitForADay, Action<double>? progress, CancellationToken cancellation)
    {
        Plan ran = HistoryPlan.Of([_history], _plant, []);
        var settings = new PlanRequest([], _plant) { Fleet = ran.Fleet, Outages = _outages, TimeLimit = limitForADay };
        Plan planned =
            new DayByDay(settings, cancellation) { Progress = progress }.Joined([.. ran.Rows.Select(row => row.Heat)]);
        string[] outside = [.. planned.Rows.Select(row => row.Ladle).Distinct().Where(planned.IsOutside)];
        int broken =
            Facts.Of(_history, new Plant(_plant.Settings with { BufferMinutes = _ownBuffer }), []).Faults.Count;
        string caution = outside.Length == 0 ? ""
            : $"The plans need {Wording.Count(outside.Length, "ladle")} more than the log had, first for heat "
                + $"'{planned.Rows.First(row => planned.IsOutside(row.Ladle)).HeatId}'."
                + (broken > 0
                    ? $" They keep the plant's rules, which the log breaks {Wording.Count(broken, "time")}."
                    : "");
        return PlanComparer.Compare(ran, planned).Assuming(string.Join(" ", _assumptions), caution);
    }

    /// <summary>Heat numbers may start again every day, but a plan has each once.</summary>
    private static List<HeatEntry> WithOwnIds(List<HeatEntry> heats)
    {
        var ids = new HashSet<string>(StringComparer.Ordinal);
        return heats.ConvertAll(entry =>
        {
            string id =
                ids.Add(entry.Heat.HeatId) ? entry.Heat.HeatId : $"{entry.Heat.HeatId} ({entry.Heat.StartTime})";
            return new HeatEntry(null, entry.Row with { Heat = entry.Heat.WithId(id), FollowsFleet = true });
        });
    }

    private Plant Completed(Plant plant)
    {
        PlantSettings settings =
            plant.RelineSeconds is null ? plant.Settings with { LiningHeats = null } : plant.Settings;
        if (plant.ReheatMinutes is null)
        {
            double minutes =
                Math.Max(UsualReheatMinutes, Math.Ceiling(Duration.ToMinutes(new GapRules(plant).FullGap)));
            settings = settings with { ReheatMinutes = minutes };
            _assumptions.Add(
                $"The plant has no ReheatMinutes, so a gap counts as at most {Wording.Number(minutes)} minutes "
                + "under the burner.");
        }

        double room =
            settings.ReheatMinutes!.Value - Duration.ToMinutes(new GapRules(plant).Seconds(new GapRules(plant).All));
        double buffer =
            Math.Max(plant.BufferMinutes, Math.Floor(Math.Min(ShareOfDelayKeptFree * plant.DelayMinutes, room)));
        settings = settings with { BufferMinutes = buffer };
        _assumptions.Insert(
            1,
            "Its times are those of the log, and for the delays that it could not have foreseen it keeps "
            + $"{Wording.Number(buffer)} minutes free in every gap.");
        _assumptions.Add($"A ladle that waits is under a burner of {Wording.Number(plant.BurnerKW)} kW.");
        return new Plant(settings);
    }

    private LadleState AsCounted(LadleState ladle) => Relines
        ? ladle.With(implied: false, outside: false)
        : new LadleState(ladle.Ladle, ladle.LadleType, ladle.ReadyTime, ladle.Wear) { LastGrades = ladle.LastGrades };

    private LadleState FirstSeen(IGrouping<string, Heat> ladle, PlantClock clock)
    {
        Heat[] heats = [.. ladle];
        long firstAway = Absences(heats).Select(away => away.From).DefaultIfEmpty(long.MaxValue).First();
        int served = heats.Count(heat => heat.StartTime.Seconds < firstAway);
        int? left = _plant.LiningHeats is int whole
            ? Math.Min(whole, firstAway < long.MaxValue ? served : (served + whole) / 2)
            : null;
        ClockTime ready = clock.ShowInZone(_plant.Leaves(heats[0]) - new GapRules(_plant).FullGap);

        // Wear shows that a ladle with a whole lining is not in a relining bay.
        string wear = WearText.Format([.. _plant.Components.Select(_ => 1)], _plant);
        return new LadleState(ladle.Key, heats[0].LadleType, ready, wear, left);
    }

    /// <summary>The gaps of one ladle that are long enough for a relining.</summary>
    private IEnumerable<(long From, long Until)> Absences(Heat[] heats) => heats
        .Zip(heats.Skip(1), (last, next) => (From: _plant.Returns(last), Until: _plant.Leaves(next)))
        .Where(gap => gap.Until - gap.From >= (_plant.RelineSeconds ?? UnreportedRelinings.UsualRelining));

    private static Outage OutageOf(string ladle, (long From, long Until) away, PlantClock clock) =>
        new(ladle, clock.ShowInZone(away.From), clock.ShowInZone(away.Until));
}
