namespace LadlePS;

/// <summary>Rows in order of start, with the plant and fleet that they are judged by.</summary>
internal sealed class Plan
{
    public Plan(Plant plant, IReadOnlyList<LadleState> fleet, IReadOnlyList<LadleAssignment> rows, Proof? report)
    {
        Plant = plant;
        Fleet = fleet;
        Rows = rows;
        Report = report;
        foreach (LadleAssignment row in rows)
        {
            row.Owner ??= this;
        }
    }

    public Plant Plant { get; }

    /// <summary>The ladles that were in service before the plan; empty when all ladles start new.</summary>
    public IReadOnlyList<LadleState> Fleet { get; }

    public IReadOnlyList<LadleAssignment> Rows { get; }

    /// <summary>Parallel to the rows. They are read from the rows' text only for a plan that no replay made.</summary>
    public IReadOnlyList<Decision> Decisions
    {
        get => field ??=
        [
            .. Rows.Select(row => new Decision(
                row.Ladle, RepairText.Parse(row.Repairs, Plant), row.RepairStartTime?.Seconds, row.RepairStand)),
        ];
        init;
    }

    /// <summary>What the solver showed about exactly these rows; null for rows from anywhere else.</summary>
    public Proof? Report { get; }

    public ShopEvents Events { get; init; } = ShopEvents.None;

    /// <summary>The rows of the plan that this one replaces. That plan itself would keep all before it alive.</summary>
    public IReadOnlyList<RecordedRow>? Replaced { get; init; }

    /// <summary>The heats of earlier plans that this one cancels, so that joined plans do not have them.</summary>
    public IReadOnlyList<RecordedRow> Cancelled { get; init; } = Array.Empty<RecordedRow>();

    /// <summary>
    /// What had run before its rows, and led to its fleet; null for a plan without such a past. The next replan counts
    /// it anew with its own log, so that log may repeat these heats, correct them or leave them out.
    /// </summary>
    public History? Past { get; init; }

    /// <summary>What the run that made it has warned of, for the shift. A file does not keep this.</summary>
    public IReadOnlyList<string> ShiftWarnings { get; set; } = Array.Empty<string>();

    /// <summary>Heats between the rows were filtered out, and the rows keep the figures of the whole plan.</summary>
    public bool IsPart => Rows.Any(row => row.Before is not null);

    /// <summary>The rows are facts, which may break any rule and are still true.</summary>
    public bool IsHistory => Rows.Count > 0 && Rows[0].PlannedLadle is not null;

    /// <summary>What shows that the default plant, taken for want of another, is not the rows' own.</summary>
    public string? SignOfOtherPlant { get; init; }

    public bool PlantIsInDoubt => SignOfOtherPlant is not null;

    /// <summary>The same rows, which then belong to the new plan.</summary>
    public Plan With(
        ShopEvents events, Proof? report, History? past = null, IReadOnlyList<RecordedRow>? cancelled = null)
    {
        var plan = new Plan(Plant, Fleet, Rows, report)
        {
            Decisions = Decisions,
            Events = events,
            Replaced = Replaced,
            Cancelled = cancelled ?? Cancelled,
            Past = past ?? Past,
            SignOfOtherPlant = SignOfOtherPlant,
            ShiftWarnings = ShiftWarnings,
        };
        foreach (LadleAssignment row in Rows)
        {
            row.Owner = plan;
        }

        return plan;
    }

    /// <summary>A ladle that the plant has not listed. Where it gave no fleet at all, there is none.</summary>
    public bool IsOutside(string ladle) => Fleet.Any(state => !state.IsImplied)
        && !Fleet.Concat(Events.Corrections.Select(correction => correction.State!))
            .Any(state => !state.Outside && Names.Same(state.Ladle, ladle));

    /// <summary>A ladle that a replan was told to take out of the fleet.</summary>
    public bool HasLeft(string ladle) => Past?.Withdrawn.Contains(ladle, Names.Comparer) == true
        || Events.Outages.Any(outage => outage.LeavesFleet && Names.Same(outage.Ladle, ladle));

    /// <summary>For whatever a further plan is built on: the wrong transfer times or lives would go unseen.</summary>
    /// <param name="refusal">Begins the message.</param>
    public void RequireKnownPlant(string refusal)
    {
        if (PlantIsInDoubt)
        {
            throw new LadleException(
                ErrorId.InvalidPlan,
                $"{refusal}: the rows seem to be made for another plant than the default one ({SignOfOtherPlant}). "
                + "Give theirs with -Plant, or -Plant @{} if it is the default one.");
        }
    }
}
