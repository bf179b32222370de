using LadlePS.Evaluation;

namespace LadlePS.IO.Formats;

/// <summary>What the shift must know before it starts work, in a line for each topic that this plan has.</summary>
internal sealed class Notices(Briefing briefing)
{
    private const int MostNamed = 6;
    private const int MostTimed = 3;

    /// <summary>What needs action comes first, and the most urgent of that. A history has none.</summary>
    public List<Notice> All()
    {
        if (briefing.Plan.IsHistory)
        {
            return [];
        }

        PlanChanges? changes = briefing.Changes;
        Notice[] notices =
        [
            new(Topic.Warning, "Not ready", EachOf([.. briefing.Analysis.NotReady.Select(heat => heat.ToString())])),
            new(Topic.Warning, "Grade rules waived", EachOf([.. briefing.GradeExceptions.Select(one => one.Message)])),
            .. briefing.Plan.ShiftWarnings.Select(text => new Notice(Topic.Warning, "Warning", text)),
            new(Topic.Outside, "Outside ladles", OutsideLadles()),
            new(Topic.Change, "Changes", changes is null ? "" : ChangeText.Summary(changes), changes?.Heats.Count > 0),
            new(Topic.Hot, "Burners", Reheatings()),
            new(Topic.Tight, "Tight gaps", TightGaps()),
            .. briefing.Fleet.Shortages.Select(shortage => new Notice(Topic.Shortage, "Fleet warning", $"{shortage}")),
            Absent(Topic.Lining, AbsenceKind.Worn) with { NeedsAction = true },
            Absent(Topic.Lining, AbsenceKind.Relining),
            Absent(Topic.Outage, AbsenceKind.Outage),
            new(Topic.Lining, "Inspections", Inspections(), NeedsAction: false),
            new(Topic.Pin, "Pinned", Pins(), NeedsAction: false),
        ];
        return [.. notices.Where(notice => notice.Text.Length > 0).OrderBy(notice => !notice.NeedsAction)];
    }

    private static string EachOf(string[] sentences) => string.Join(" ", sentences.Take(MostNamed))
        + (sentences.Length <= MostNamed ? ""
            : $" The list of heats marks {Words.Whole(sentences.Length - MostNamed)} more.");

    private static string Sentence(IEnumerable<string> items, int most) =>
        Wording.Series(items, most) is { Length: > 0 } series ? series + "." : "";

    private string OutsideLadles()
    {
        LadleStatus[] used = [.. briefing.Fleet.Ladles.Where(ladle => ladle.IsOutside && ladle.Work is not null)];
        IEnumerable<string> uses = used.OrderBy(ladle => ladle.Work!.FirstStart).Select(ladle =>
            $"{ladle.Name} for {Words.Count(ladle.Work!.Heats, "heat")} from {Words.Near(ladle.Work.FirstStart)}");
        return used.Length == 0 ? ""
            : $"The plant must provide {Words.Count(used.Length, "ladle")} that the fleet does not list: "
                + Sentence(uses, MostTimed);
    }

    private Notice Absent(Topic topic, AbsenceKind kind)
    {
        IEnumerable<string> absences =
            from ladle in briefing.Fleet.Ladles
            from away in briefing.AbsencesOf(ladle)
            where away.Kind == kind
            orderby away.After is null, away.From
            select $"{ladle.Name} {briefing.TimeOf(away)}";
        return new(topic, Absence.NameOf(kind), Sentence(absences, MostTimed), NeedsAction: false);
    }

    private string Reheatings()
    {
        CrewJob[] lit = [.. briefing.Jobs.Where(job => job.Job.IsReheating && !(job.Start < briefing.ReplannedFrom))];
        IEnumerable<string> starts = lit.Select(job => $"{job.Job.Ladle} on {Words.Near(briefing.Clock.At(job.Start))} "
            + $"for {(job.Heat is null ? "the next plan" : job.Job.HeatId)}");
        return lit.Length == 0 ? "" : $"Light {Sentence(starts, MostTimed)}";
    }

    private string Inspections() => Sentence(
        briefing.Plan.Events.Inspections.Where(inspection => !inspection.InFleet).Select(inspection =>
            $"{inspection.Ladle} has "
            + (inspection.HeatsLeft is int left ? $"{Words.Count(left, "heat")} left" : "a new lining")
            + $" from {Words.Near(briefing.Clock.At(briefing.Analysis.Timeline.TimeOf(inspection)))}"),
        MostTimed);

    private string TightGaps()
    {
        ShiftHeat[] tight = [.. briefing.Heats.Where(heat => heat.IsTight)];
        return tight.Length == 0 ? ""
            : $"{Words.Heats(tight.Length, "has", "have")} less than {Words.Span(briefing.Plan.Plant.DelaySeconds)} "
                + "to spare if the ladle comes back late: "
                + Sentence(tight.Select(Named), MostNamed);

        static string Named(ShiftHeat heat) =>
            heat.Row.HeatId + Wording.Aside(heat.Fallback is null ? "" : $"fallback {heat.Fallback.Ladle}");
    }

    private string Pins()
    {
        var shown = new HashSet<string>(briefing.Heats.Where(heat => heat.IsPinned).Select(heat => heat.Row.HeatId));
        return Sentence(
            briefing.Plan.Events.Pins.Where(pin => shown.Contains(pin.HeatId))
                .Select(pin => $"{pin.HeatId} must have {pin.Ladle}"),
            MostNamed);
    }
}
