using LadlePS.Rules;

namespace LadlePS.Evaluation;

/// <summary>A ladle of the fleet or of the plan: its lining, and when it is away.</summary>
internal sealed class LadleStatus
{
    private LadleStatus(string name, LadleState? state, LadleSummary? work, Plan plan)
    {
        (Name, State, Work) = (name, state, work);
        IsOutside = plan.IsOutside(name);
        LiningBefore = LiningLeft = state?.HeatsLeft ?? (state?.IsImplied == true ? null : plan.Plant.LiningHeats);
    }

    public string Name { get; }

    public string Type => Work?.LadleType ?? State!.LadleType;

    /// <summary>Before the plan; null for a ladle that the plan takes into service.</summary>
    public LadleState? State { get; }

    /// <summary>Null for a ladle that serves no heat.</summary>
    public LadleSummary? Work { get; }

    /// <summary>After its last heat.</summary>
    public string Wear => Work?.Wear ?? State!.Wear;

    public bool IsOutside { get; }

    /// <summary>The heats left in its lining before the plan; null for no limit, or if it is not known.</summary>
    public int? LiningBefore { get; }

    /// <summary>The same after its last heat.</summary>
    public int? LiningLeft { get; private set; }

    public List<Absence> Absences { get; } = [];

    /// <summary>In order of type and name, with a type's ladles from outside last.</summary>
    public static LadleStatus[] AllOf(Plan plan, PlanAnalysis analysis)
    {
        Timeline timeline = analysis.Timeline;
        ILookup<string, LadleState> states = plan.Fleet.ToLookup(ladle => ladle.Ladle, Names.Comparer);
        ILookup<string, LadleSummary> works = analysis.ByLadle.ToLookup(ladle => ladle.Ladle, Names.Comparer);
        Dictionary<string, LadleStatus> ladles = works.Select(work => work.Key)
            .Union(states.Select(state => state.Key), Names.Comparer)
            .Select(name => new LadleStatus(name, states[name].FirstOrDefault(), works[name].FirstOrDefault(), plan))
            .ToDictionary(ladle => ladle.Name, Names.Comparer);
        if (plan.Events.HasReports || ladles.Values.Any(ladle => ladle.LiningBefore is not null))
        {
            FollowLinings(ladles, plan, timeline);
        }

        foreach (Outage outage in plan.Events.Outages.Where(outage => ladles.ContainsKey(outage.Ladle)))
        {
            (long from, long until) = timeline.SpanOf(outage);
            ladles[outage.Ladle].Absences.Add(new Absence(AbsenceKind.Outage, from, until));
        }

        return
        [
            .. ladles.Values.OrderBy(ladle => ladle.Type, Names.Comparer).ThenBy(ladle => ladle.IsOutside)
                .ThenBy(ladle => ladle.Name, NaturalOrder.Comparer),
        ];
    }

    private static void FollowLinings(Dictionary<string, LadleStatus> ladles, Plan plan, Timeline timeline)
    {
        foreach (LadleState state in plan.Fleet)
        {
            ladles[state.Ladle].Absences.AddRange(AbsenceBefore(state, timeline) is Absence away ? [away] : []);
        }

        var replay = new Replay(timeline, plan.Fleet, plan.Events);
        var reports = new Queue<LadleReport>(
            plan.Events.Reports.Where(report => ladles.ContainsKey(report.Ladle)).OrderBy(timeline.TimeOf));
        void FollowReports(long until)
        {
            while (reports.Count > 0 && timeline.TimeOf(reports.Peek()) is var at && at <= until)
            {
                LadleReport report = reports.Dequeue();
                ladles[report.Ladle].Follow(report, at, replay.At(report.Ladle, at), plan.Plant);
            }
        }

        foreach (TimedHeat heat in timeline.Heats)
        {
            FollowReports(heat.Start);
            Decision decision = plan.Decisions[heat.Source];
            (int? left, long? relined) = (replay[decision.Ladle].HeatsLeft, replay[decision.Ladle].RelinedFrom);
            replay.Serve(heat, decision);
            if (ladles.TryGetValue(decision.Ladle, out LadleStatus? status) && status.LiningLeft is not null)
            {
                TrackedLadle ladle = replay[decision.Ladle];
                status.LiningLeft = ladle.HeatsLeft;
                if (ladle.HeatsLeft == 0 && (left > 0 || ladle.RelinedFrom != relined))
                {
                    status.Absences.Add(Absence.OfWornLining(heat.Returns, plan.Plant) with { After = heat });
                }
            }
        }

        FollowReports(long.MaxValue);

        // A ladle that waits for a bay is away for longer.
        foreach (Relining relining in replay.BookedBays().Where(one => one.From > one.Since && one.Until > one.From))
        {
            List<Absence> absences = ladles.TryGetValue(relining.Ladle, out LadleStatus? status) ? status.Absences : [];
            int index = absences.FindIndex(away => away.From == relining.Since);
            if (index >= 0 && relining.Until == relining.From + plan.Plant.RelineSeconds)
            {
                absences[index] = absences[index] with { Until = relining.Until };
            }
        }
    }

    /// <param name="ladle">As the report leaves it.</param>
    private void Follow(LadleReport report, long at, TrackedLadle ladle, Plant plant)
    {
        Absence? expected = Absences.Find(away => away.Until > at);
        LiningLeft = ladle.HeatsLeft;
        if (ladle.HeatsLeft == 0)
        {
            Absences.AddRange(expected is null ? [Absence.OfWornLining(ladle.Back!.Value, plant)] : []);
            return;
        }

        Absences.RemoveAll(away => away == expected);
        if (report is Inspection { HeatsLeft: null } || ladle.State?.IsRelined(plant) == true)
        {
            long back = ladle.Back!.Value;
            Absences.Add(new Absence(AbsenceKind.Relining, expected?.From ?? back - plant.RelineSeconds ?? back, back));
        }
    }

    /// <summary>A fleet shows a relining that is under way only as a new ladle that is not ready yet.</summary>
    private static Absence? AbsenceBefore(LadleState state, Timeline timeline)
    {
        (Plant plant, long ready) = (timeline.Plant, timeline.ReadyAt(state));
        return state.HeatsLeft == 0 ? Absence.OfWornLining(ready, plant)
            : plant.RelineSeconds is long reline && state.HeatsLeft == plant.LiningHeats
                && WearText.Parse(state.Wear, plant).SequenceEqual(WearText.Parse("", plant))
                ? new Absence(AbsenceKind.Relining, ready - reline, ready)
                : null;
    }
}
