using LadlePS.Rules;

namespace LadlePS.Evaluation.Recovery;

/// <summary>Makes a plan of rows that come back from a pipeline or a file, and claims no more than they show.</summary>
internal static class PlanRecovery
{
    /// <summary>
    /// Takes the rows' decisions, fills in those that are not recorded, and works out fresh figures. Rows that were
    /// plainly made under another plant than the default one, when none is given, keep the figures that they state.
    /// </summary>
    /// <param name="fleet">Null for the ladles that the rows show to have been in service before them.</param>
    /// <param name="isJudged">False where the rows are only passed on, so that their plant may yet be given.</param>
    public static Plan FromRecords(
        IReadOnlyList<RecordedRow> rows,
        Plant? plant,
        IReadOnlyList<LadleState>? fleet,
        IMessages messages,
        bool isJudged = true,
        ShopEvents? events = null)
    {
        (rows, fleet) = Respelling.Join(rows, fleet, events);
        var recorded = new RecordedPlan(rows, plant ?? Plant.Default, messages) { Events = events ?? ShopEvents.None };
        recorded.SignOfOtherPlant = plant is null ? OtherPlant.Sign(recorded) : null;
        IReadOnlyList<LadleState> given = Fleets.Validate(fleet ?? [], recorded.Plant);
        Plan plan = PlanRebuilder.Rebuild(
            recorded, given, implyFleet: fleet is null, keepFigures: recorded.SignOfOtherPlant is not null, messages);
        return isJudged ? WarnOfDoubt(plan, messages) : plan;
    }

    /// <summary>For exactly all rows of a plan, that plan with its proof; otherwise one without a proof.</summary>
    /// <param name="plant">Null for the plant that the rows were made for.</param>
    /// <param name="fleet">Null for the fleet that the rows were made for.</param>
    public static Plan FromAssignments(
        IReadOnlyList<LadleAssignment> rows, Plant? plant, IReadOnlyList<LadleState>? fleet, IMessages messages)
    {
        Plan? whole = WholeOf(rows);
        return WarnOfDoubt(
            whole is not null && plant is null && fleet is null ? whole : Regroup(rows, whole, plant, fleet, messages),
            messages);
    }

    private static Plan WarnOfDoubt(Plan plan, IMessages messages)
    {
        if (plan.SignOfOtherPlant is string sign)
        {
            messages.Warning(
                $"These rows seem to be made for another plant than the default one: {sign}. They keep the figures "
                + "that they state, but checks and summaries go by the default plant. Give theirs with -Plant.");
        }

        return plan;
    }

    private static Plan? WholeOf(IReadOnlyList<LadleAssignment> rows)
    {
        if (rows.Count == 0 || rows[0].Owner is not Plan owner || owner.Rows.Count != rows.Count)
        {
            return null;
        }

        for (int i = 0; i < rows.Count; i++)
        {
            if (rows[i] != owner.Rows[i])
            {
                return new HashSet<LadleAssignment>(rows).SetEquals(owner.Rows) ? owner : null;
            }
        }

        return owner;
    }

    private static Plan Regroup(
        IReadOnlyList<LadleAssignment> rows,
        Plan? whole,
        Plant? plant,
        IReadOnlyList<LadleState>? fleet,
        IMessages messages)
    {
        Plant[] plants = [.. rows.Select(row => row.Owner?.Plant).OfType<Plant>().Distinct()];
        string? sign = rows.Select(row => row.Owner?.SignOfOtherPlant).FirstOrDefault(found => found is not null);
        bool endsDoubt = sign is not null && plant is not null;
        plant ??= Common(plants);
        fleet = fleet is null ? null : Fleets.Validate(fleet, plant);
        Excerpt? excerpt = whole is null ? new Excerpt(rows) : null;
        IReadOnlyList<LadleState> inherited = whole?.Fleet ?? excerpt!.Fleet;
        ShopEvents events = whole?.Events ?? excerpt!.Events;
        if (!endsDoubt && plants.All(plant.SameAs) && (fleet is null || Fleets.Same(fleet, inherited, plant)))
        {
            return whole ?? PlanRebuilder.Rebuild(
                Recorded([.. rows.Select(excerpt!.Record)]), inherited, implyFleet: false, keepFigures: true, messages);
        }

        // What was filled in or implied under other rules does not hold under these, so start again from the file.
        (IReadOnlyList<RecordedRow> records, fleet) = Respelling.Join(
            [.. rows.Select(row => (row.Record ?? RecordedRow.Of(row)) with { Before = excerpt?.Record(row).Before })],
            fleet,
            events);
        return PlanRebuilder.Rebuild(
            Recorded(records),
            fleet ?? [.. inherited.Where(ladle => !ladle.IsImplied)],
            implyFleet: fleet is null,
            keepFigures: false,
            messages).With(events, null, whole?.Past, whole?.Cancelled);

        RecordedPlan Recorded(IReadOnlyList<RecordedRow> recorded) =>
            new(recorded, plant, messages)
            {
                Events = events,
                SignOfOtherPlant = endsDoubt ? null : sign,
            };
    }

    private static Plant Common(Plant[] plants) =>
        plants.Length == 0 ? Plant.Default
        : plants.All(plants[0].SameAs) ? plants[0]
        : throw new LadleException(
            ErrorId.InvalidPlan,
            "The rows come from plans for different plants. Say with -Plant which one they are to be judged by.");
}
