namespace LadlePS.Evaluation.Recovery;

/// <summary>Gives two inputs the same <see cref="KnownNames"/> where a spreadsheet has saved one of them.</summary>
internal static class Respelling
{
    /// <summary>
    /// Rows and their fleet. Events and a plan's past name the ladles as its rows do, so a fleet that has lost its
    /// zeros gets them back. Otherwise the rows take the fleet's names.
    /// </summary>
    public static (IReadOnlyList<RecordedRow> Rows, IReadOnlyList<LadleState>? Fleet) Join(
        IReadOnlyList<RecordedRow> rows, IReadOnlyList<LadleState>? fleet, ShopEvents? events)
    {
        if (fleet is null || !HasNumbers(fleet))
        {
            return (rows, fleet);
        }

        IEnumerable<string> named = rows.Select(row => row.Ladle)
            .Concat(events?.Outages.Select(outage => outage.Ladle) ?? [])
            .Concat(events?.Inspections.Select(inspection => inspection.Ladle) ?? []);
        fleet = Fleet(fleet, named);
        var known = KnownNames.OfLadles(fleet.Select(ladle => ladle.Ladle));
        RecordedRow Named(RecordedRow row) => KnownNames.Number(row.Ladle) is null
            ? row
            : row with { Ladle = known.Find(row.Ladle, row.Origin) ?? row.Ladle };
        return ([.. rows.Select(Named)], fleet);
    }

    public static bool HasNumbers(IEnumerable<LadleState> fleet) =>
        fleet.Any(ladle => KnownNames.Number(ladle.Ladle) is not null);

    /// <summary>The fleet with the leading zeros that these names of its ladles have.</summary>
    public static IReadOnlyList<LadleState> Fleet(IReadOnlyList<LadleState> fleet, IEnumerable<string> names)
    {
        Func<string, string> spell = Spelling(fleet.Select(ladle => ladle.Ladle), KnownNames.OfLadles(names));
        return
        [
            .. from ladle in fleet
               let name = spell(ladle.Ladle)
               let hasLostForm = !ladle.Ladle.StartsWith("0", StringComparison.Ordinal) && name.All(char.IsDigit)
               select hasLostForm && name != ladle.Ladle ? ladle.With(name: name) : ladle,
        ];
    }

    /// <summary>The heats with the ids that a plan has for them.</summary>
    public static IReadOnlyList<Heat> Heats(IReadOnlyList<Heat> heats, Plan model)
    {
        Func<string, string> spell = HeatSpelling(heats, model);
        return [.. heats.Select(heat => heat.WithId(spell(heat.HeatId)))];
    }

    /// <summary>A plan that is only held against another one, with that one's names for its heats and ladles.</summary>
    public static Plan Plan(Plan plan, Plan model)
    {
        Func<string, string> heat = HeatSpelling(plan.Rows.Select(row => row.Heat), model);
        Func<string, string> ladle =
            Spelling(plan.Rows.Select(row => row.Ladle), KnownNames.OfLadles(model.Rows.Select(row => row.Ladle)));
        if (plan.Rows.All(row => heat(row.HeatId) == row.HeatId && ladle(row.Ladle) == row.Ladle))
        {
            return plan;
        }

        IEnumerable<RecordedRow> rows = plan.Rows.Select(RecordedRow.Of)
            .Select(row => row with { Heat = row.Heat.WithId(heat(row.Heat.HeatId)), Ladle = ladle(row.Ladle) });
        return PlanRecovery.FromRecords(
            [.. rows], plan.Plant, [.. plan.Fleet.Select(one => one.With(name: ladle(one.Ladle)))], new MessageLog());
    }

    private static Func<string, string> HeatSpelling(IEnumerable<Heat> heats, Plan model) =>
        Spelling(heats.Select(heat => heat.HeatId), KnownNames.OfHeats(model.Rows.Select(row => row.HeatId)));

    // An input that has both 7 and 07 means two things by them.
    private static Func<string, string> Spelling(IEnumerable<string> own, KnownNames known)
    {
        HashSet<string> names = [.. own];
        return name => KnownNames.Number(name) is not null && known.Find(name) is string other && !names.Contains(other)
            ? other
            : name;
    }
}
