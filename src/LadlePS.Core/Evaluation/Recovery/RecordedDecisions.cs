using LadlePS.Rules;
using LadlePS.Solvers;
using LadlePS.Solvers.Stands;

namespace LadlePS.Evaluation.Recovery;

/// <summary>Reads the decisions out of recorded rows, and makes those that they do not record.</summary>
internal sealed class RecordedDecisions
{
    private readonly RecordedPlan _plan;
    private readonly GapRules _rules;
    private readonly Decision[] _decisions;

    // When each row's ladle is back before it; null for a new ladle.
    private readonly long?[] _backs;

    private RecordedDecisions(RecordedPlan plan, IReadOnlyList<LadleState> fleet)
    {
        (_plan, _rules) = (plan, plan.Rules);
        _backs = new long?[plan.Rows.Length];
        var ladles = new Spellings();
        Array.ForEach(plan.Rows, row => ladles.Add(row.Ladle));
        fleet.Where(ladle => !ladle.IsImplied).ToList().ForEach(ladle => ladles.Prefer(ladle.Ladle));
        _decisions =
        [
            .. plan.Rows.Select((row, i) =>
                new Decision(ladles[row.Ladle], plan.Repairs[i], null, row.RepairStand) { Before = row.Before }),
        ];
    }

    /// <param name="inService">The fleet, and any other ladle that is known not to start new.</param>
    /// <param name="keepStarts">Leave a RepairStart where it is even if its gap has changed.</param>
    public static Decision[] Of(
        RecordedPlan plan, IReadOnlyList<LadleState> fleet, LadleState[] inService, bool keepStarts, IMessages messages)
    {
        var decisions = new RecordedDecisions(plan, fleet);
        Decision[] made = decisions._decisions;
        var replay = new Replay(plan.Timeline, inService, plan.Events);
        var turns = plan.Ladles.SelectMany(rows => rows.Select((row, turn) => (Row: row, Rows: rows, Turn: turn)));
        foreach ((_, int[] rows, int turn) in turns.OrderBy(one => one.Row))
        {
            decisions.Follow(replay, rows, turn);
        }

        for (int i = 0; i < plan.Rows.Length; i++)
        {
            made[i] = made[i] with { RepairStart = decisions.RepairStart(i, keepStarts) };
        }

        decisions.TellOfRepairs(messages);
        if (plan.Plant.RepairStands is not null)
        {
            JobWindow?[] windows = [.. Enumerable.Range(0, plan.Rows.Length).Select(decisions.Window)];
            StandBook book = FleetStands.Book(fleet, plan.Plant, plan.Timeline);
            new RecordedStands(plan, made, windows, book).Complete(messages);
        }

        return made;
    }

    /// <summary>Gives each run of rows without recorded repairs the cheapest for the wear before it.</summary>
    private void Follow(Replay replay, int[] rows, int turn)
    {
        (string name, int i) = (_plan.Rows[rows[0]].Ladle, rows[turn]);
        TrackedLadle ladle = replay.At(name, _plan.Heats[i].Start);
        ladle = _plan.Rows[i].Before is { } state ? replay.Correct(state) : ladle;
        ladle.Reline(_plan.Heats[i].Leaves);
        if (IsOpen(i) && (turn == 0 || !IsOpen(rows[turn - 1]) || ladle.Back != _backs[i]))
        {
            Fill([.. rows.Skip(turn).TakeWhile(IsOpen)], ladle);
        }

        _backs[i] = ladle.Back;
        ladle.Serve(_plan.Heats[i], _decisions[i].Repairs);
    }

    private bool IsOpen(int i) => _plan.Rows[i].Repairs is null;

    private void Fill(int[] run, TrackedLadle ladle)
    {
        long? back = ladle.Back;
        foreach (int i in run)
        {
            (_backs[i], back) = (back, Math.Max(_plan.Heats[i].Returns, back ?? long.MinValue));
        }

        int[] repairs = CheapestRepairs.For(_rules, [.. run.Select(Gap)], ladle.Back is null ? null : ladle.Wear);
        for (int turn = 0; turn < run.Length; turn++)
        {
            _decisions[run[turn]] = _decisions[run[turn]] with { Repairs = repairs[turn] };
        }
    }

    private long Gap(int i) => (_plan.Heats[i].Leaves - _backs[i]) ?? 0;

    /// <summary>Null where there is no gap, or one too short for its repairs.</summary>
    private JobWindow? Window(int i) => _backs[i] is long back && Gap(i) >= _rules.GapFor(_decisions[i].Repairs)
        ? new JobWindow(back, _plan.Heats[i].Leaves - _rules.Buffer, _rules.Seconds(_decisions[i].Repairs))
        : null;

    private long? RepairStart(int i, bool keep)
    {
        RecordedRow row = _plan.Rows[i];
        if (row.RepairStart is not ClockTime stated)
        {
            return null;
        }

        // An edit that changes a gap leaves the old start behind. Where no stand is booked, it can simply be moved.
        long start = RecordedTimes.RepairStarts(stated, _backs[i], _plan.Heats[i], _plan)[0];
        bool fits = start >= _backs[i] && start + _rules.GapFor(_decisions[i].Repairs) <= _plan.Heats[i].Leaves;
        bool isStale = _backs[i] is not null && row.Gap is long gap && gap != Math.Max(Gap(i), 0);
        return !keep && !fits && isStale && _plan.Plant.RepairStands is null ? null : start;
    }

    private void TellOfRepairs(IMessages messages)
    {
        int filled = _plan.Rows.Count(row => row.Repairs is null);
        bool needsRepairs = _rules.EveryGap != 0 && _plan.Ladles.Any(ladle => ladle.Length > 1);
        if (filled > 0)
        {
            messages.Verbose(
                $"No repairs are recorded for {Wording.Count(filled, "heat")}: the cheapest that fit are filled in.");
        }
        else if (needsRepairs && _plan.Rows.All(row => row.Repairs is ""))
        {
            messages.Warning(
                "Repairs is empty in every row, which means that nothing was repaired. "
                + "If repairs were just not recorded, remove that column: the cheapest that fit are then filled in.");
        }
    }
}
