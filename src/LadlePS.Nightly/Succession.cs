using LadlePS.Evaluation.AsRun;
using static System.FormattableString;

namespace LadlePS.Nightly;

/// <summary>Which saved nights a schedule corrects and which one it follows, and so the names of its files.</summary>
internal sealed class Succession
{
    /// <summary>Schedules whose first heats are this close are versions of one night.</summary>
    public static readonly TimeSpan SameNight = TimeSpan.FromHours(1);

    /// <summary>With day and month swapped, the next day is at least four weeks away.</summary>
    private static readonly TimeSpan LongestGuessedStep = TimeSpan.FromDays(21);

    /// <summary>
    /// A wrong date shows as a few early heats that would cancel this many times as many planned ones.
    /// </summary>
    private const int CancelledForEachStray = 8;

    /// <summary>A schedule that has this share of a night's heats is that night, moved.</summary>
    private const double ShareOfMovedNight = 0.75;

    private readonly List<Night> _replaced;

    /// <param name="nights">The last night first.</param>
    public Succession(NightSchedule schedule, IReadOnlyList<Night> nights)
    {
        (Schedule, Nights) = (schedule, nights);
        _replaced = [.. nights.TakeWhile((night, i) => !(i > 0 && nights[i - 1].IsRest)
            && (schedule.FirstStart - night.FirstStart <= SameNight || Moves(night)))];
    }

    public NightSchedule Schedule { get; }

    public IReadOnlyList<Night> Nights { get; }

    public Night? Last => Nights.ElementAtOrDefault(0);

    public bool IsRerun => Last?.Fingerprint == Schedule.Fingerprint;

    /// <summary>A later schedule may still correct the nights back to this instant.</summary>
    public long OldestStart => Nights.Select(night => new ClockTime(night.Cut).Seconds).Append(Schedule.First).Min();

    /// <summary>What the plans that tonight's replaces have cancelled. The files before them still have it.</summary>
    public IEnumerable<RecordedRow> Cancelled => _replaced.SelectMany(night => night.Plan.Value.Cancelled);

    /// <summary>Why the schedule cannot come after the last night; null if it can.</summary>
    public LadleException? Refusal()
    {
        if (Last is not Night last || IsRerun)
        {
            return null;
        }

        string subject = $"'{Schedule.Path}' starts at {Night.Text(Schedule.FirstStart)} and is";
        string other = $"the schedule of {last.Names[0]}, which starts at {Night.Text(last.FirstStart)}";
        if (Schedule.HasGuessedDates && (Schedule.FirstStart - last.FirstStart).Duration() > LongestGuessedStep)
        {
            return new LadleException(
                ErrorId.InvalidTime,
                $"{subject} weeks away from {other}. Its day and month may be swapped. Nothing was changed. Give "
                + "-Culture: en-GB for the day first, en-US for the month first.");
        }

        bool needsForgottenNight = _replaced.Count == Nights.Count && Nights[Nights.Count - 1].Follows.Length > 0;
        bool wasPlanned = Nights.Skip(1).Any(night => night.Fingerprint == Schedule.Fingerprint);
        bool EndsEarlier() => last.LastStart - Schedule.LastStart > SameNight && !(_replaced.Count == 1 && Moves(last));
        return needsForgottenNight
            || (last.FirstStart - Schedule.FirstStart > SameNight && (wasPlanned || EndsEarlier()))
            ? new LadleException(
                ErrorId.NoSchedule,
                $"{subject} older than {other}. Nothing was changed. To plan it anyway, use another -OutputFolder, "
                + "or -Fleet with -ResetFleet.")
            : null;
    }

    /// <summary>One heat with too early a date would cancel all planned heats after it, and their wear too.</summary>
    public void RefuseStrayHeat(List<HeatEntry> unlisted)
    {
        Heat[] early =
            [.. Schedule.Settled.Where(heat => heat.StartTime.Seconds <= unlisted.LastOrDefault()?.PlannedStart)];
        if (!IsRerun && early.Length > 0 && early.Length < Schedule.Heats.Count
            && CancelledForEachStray * early.Length < unlisted.Count)
        {
            string start = Night.Text(Schedule.FirstStart);
            throw new LadleException(
                ErrorId.InvalidTime,
                $"'{Schedule.Path}' starts at {start}, long before its other heats, with "
                + $"{Wording.Series(early.Select(heat => heat.HeatId))}. That would cancel {unlisted.Count} planned "
                + $"heats, so nothing was changed. Correct the date or, if they are cancelled, run once with "
                + $"-From '{start}'.");
        }
    }

    /// <summary>The start of the last heat whose number the schedule uses again for another heat.</summary>
    public long EndOfOtherNumbers(IMessages messages)
    {
        Plan? plan = Nights.Take(_replaced.Count + 1).Select(night => night.Plan.Value)
            .FirstOrDefault(Schedule.RestartsNumbersOf);
        if (plan is null)
        {
            return long.MinValue;
        }

        messages.Warning("The schedule follows an earlier plan and has its heat numbers. They count as new heats.");
        return Instant(plan.Rows[plan.Rows.Count - 1].Heat.StartTime);
    }

    /// <summary>
    /// A schedule replaces the earlier plans from its first heat, unless it is the last one with heats added at its
    /// end. Such a file repeats the heats that have been run.
    /// </summary>
    public long TakesOverAt(History history, bool isLive, bool isRerun)
    {
        long first = _replaced.Select(night => Instant(night.OnClock(night.FirstStart))).Append(Schedule.First).Min();
        if (_replaced.Count == 0 || Last is not Night last)
        {
            return first;
        }

        bool HasOnlyGrown(long end) => Schedule.Last > end
            && NightSchedule.Hash(Schedule.Settled.Where(heat => heat.StartTime.Seconds <= end)) == NightSchedule.Hash(
                history.Heats.Where(heat => heat.PlannedStart >= first).Select(heat => heat.Planned?.Heat)
                    .OfType<Heat>());
        long end = Instant(last.OnClock(last.LastStart));
        return isRerun ? Math.Max(Schedule.First, isLive ? first : Instant(last.OnClock(last.From)))
            : HasOnlyGrown(end) ? end + 1
            : first;
    }

    /// <summary>
    /// Tonight's plan holds the heats from this instant on: all of the nights that it replaces, and back to where any
    /// heat was that is planned again. So plans do not grow when every schedule overlaps the last.
    /// </summary>
    public long Cut(Handover handover)
    {
        long cut = _replaced.Select(FirstRow).Concat(_replaced.Exists(night => night.IsRest) ? [] : [Schedule.First])
            .Concat(handover.Open.Select(heat => Math.Min(heat.Start, heat.Former?.Start ?? heat.Start))).Min();
        return handover.Kept.Where(heat => heat.PlannedStart >= cut).Select(heat => heat.Start).Append(cut).Min();
    }

    /// <summary>A corrected night keeps its file names, so that no outdated plan is left beside the new one.</summary>
    /// <param name="isRest">The plan lacks heats of its night that have begun, so their files must stay.</param>
    public Night Name(Plan plan, Handover handover, long cut, bool isRest, IMessages messages)
    {
        long lastKept = handover.Kept.Select(heat => heat.Start).Append(long.MinValue).Max();
        bool reachesBack = handover.Open.Exists(heat => !heat.IsListed) || _replaced.Exists(night => night.IsRest);
        Night[] replaced = [.. Nights.TakeWhile((night, i) => isRest
            ? FirstRow(night) > lastKept && FirstRow(night) >= handover.FirstOpen
            : i < _replaced.Count || (reachesBack && FirstRow(night) >= cut))];
        Night? earlier = Nights.ElementAtOrDefault(replaced.Length);
        string[] names = replaced.Length > 0
            ? [.. new SortedSet<string>(replaced.SelectMany(night => night.Names), StringComparer.Ordinal)]
            : [NewName(isRest ? plan.Rows[0].Start : Schedule.FirstStart, isRest)];
        if (isRest && earlier is not null)
        {
            messages.Warning(Message.ForShift(
                "The heats that have begun and the others do not fit into one plan. "
                + $"From {plan.Rows[0].Heat.StartTime} the shift must work from {names[0]}. "
                + $"The heats before that stay in {earlier.Names[0]}."));
        }

        return new Night(
            names, Schedule.Path, Schedule.Fingerprint, earlier?.Id ?? "", default,
            isRest ? plan.Rows[0].Start : Schedule.Clock.Show(cut).Clock, Schedule.FirstStart, Schedule.LastStart)
        {
            IsRest = isRest || (replaced.LastOrDefault()?.IsRest ?? false),
        };
    }

    public string NewName(DateTime start, bool withTime)
    {
        string[] taken = [.. Nights.SelectMany(night => night.Names)];
        string day = Invariant($"ladle-plan-{start:yyyy-MM-dd}");
        string name = withTime || taken.Contains(day) || Last?.FirstStart.Date == start.Date
            ? Invariant($"{day}_{start:HHmm}")
            : day;
        return Enumerable.Range(1, taken.Length + 1).Select(n => n == 1 ? name : Invariant($"{name}_{n}"))
            .Except(taken).First();
    }

    /// <summary>A night moved as a whole: the schedule has most of its heats, and leaves none behind as run.</summary>
    private bool Moves(Night night)
    {
        IReadOnlyList<LadleAssignment> rows = night.Plan.Value.Rows;
        return Schedule.Lists(rows[0]) && rows.Count(Schedule.Lists) >= ShareOfMovedNight * rows.Count
            && rows.All(row => Schedule.Lists(row) || row.Start >= Schedule.FirstStart)
            && !Schedule.RestartsNumbersOf(night.Plan.Value);
    }

    private long FirstRow(Night night) => Instant(night.Plan.Value.Rows[0].Heat.StartTime);

    private long Instant(ClockTime time) => Schedule.Clock.Settle(time).Seconds;
}
