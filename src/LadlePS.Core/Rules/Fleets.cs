namespace LadlePS.Rules;

/// <summary>The fleet that goes into a plan.</summary>
internal static class Fleets
{
    /// <summary>Refuses a fleet that does not fit the plant; otherwise gives it in order of name.</summary>
    public static IReadOnlyList<LadleState> Validate(IReadOnlyList<LadleState> fleet, Plant plant) =>
        fleet.Count == 0 ? fleet : Validated(fleet, plant);

    public static LadleState[] InOrder(IEnumerable<LadleState> fleet) =>
        [.. fleet.OrderBy(ladle => ladle.Ladle, NaturalOrder.Comparer)];

    /// <summary>The fleet and those of the other ladles whose names it lacks, in order of name.</summary>
    public static LadleState[] Join(IReadOnlyList<LadleState> fleet, IEnumerable<LadleState> more)
    {
        var names = new HashSet<string>(fleet.Select(ladle => ladle.Ladle), Names.Comparer);
        return InOrder(fleet.Concat(more.Where(ladle => !names.Contains(ladle.Ladle))));
    }

    /// <summary>The same ladles in the same states, in any order.</summary>
    public static bool Same(IReadOnlyList<LadleState> fleet, IReadOnlyList<LadleState> other, Plant plant)
    {
        ILookup<string, LadleState> others = other.ToLookup(ladle => ladle.Ladle, Names.Comparer);
        return fleet.Count == other.Count && fleet.All(ladle => others[ladle.Ladle].Any(twin =>
            Names.Same(ladle.LadleType, twin.LadleType)
            && ladle.ReadyTime.Matches(twin.ReadyTime)
            && WearText.Parse(ladle.Wear, plant).SequenceEqual(WearText.Parse(twin.Wear, plant))
            && (ladle.HeatsLeft, ladle.Outside) == (twin.HeatsLeft, twin.Outside)
            && HasSamePast(ladle, twin, plant)
            && ladle.StandsBusyUntil == twin.StandsBusyUntil));
    }

    private static bool HasSamePast(LadleState ladle, LadleState twin, Plant plant) =>
        ladle.AgeIn(plant) == twin.AgeIn(plant)
        && GradesText.Parse(ladle.LastGrades).SequenceEqual(GradesText.Parse(twin.LastGrades), Names.Comparer);

    private static LadleState[] Validated(IReadOnlyList<LadleState> fleet, Plant plant)
    {
        LadleState[] sorted = InOrder(fleet);
        var names = new HashSet<string>(Names.Comparer);
        foreach (LadleState ladle in sorted)
        {
            if (Fault(ladle, plant) is string fault)
            {
                throw new LadleException(ErrorId.InvalidFleet, fault);
            }

            if (!names.Add(ladle.Ladle))
            {
                throw new LadleException(
                    ErrorId.InvalidFleet,
                    $"Ladle '{ladle.Ladle}' is in the fleet twice (case does not count). Keep its latest state only.");
            }

            _ = StandsText.Parse(ladle.StandsBusyUntil, ladle.Ladle);
            _ = OrdersText.Parse(ladle.Orders, ladle.Ladle);
        }

        return [.. sorted.Select(ladle => WithPlantsType(ladle, plant))];
    }

    private static string? Fault(LadleState ladle, Plant plant)
    {
        if (string.IsNullOrWhiteSpace(ladle.Ladle))
        {
            return $"The fleet's ladle that is ready at {ladle.ReadyTime} has no name. Fill in its Ladle.";
        }

        if (ladle.HeatsLeft < 0)
        {
            return $"HeatsLeft of ladle '{ladle.Ladle}' is {Wording.Number(ladle.HeatsLeft.Value)}. "
                + "Make it 0 or more, or leave it empty for no limit.";
        }

        if (ladle.LiningAge is < 0 or > (int)PlantValidation.Largest)
        {
            return $"LiningAge of ladle '{ladle.Ladle}' is {Wording.Number(ladle.LiningAge.Value)}. "
                + "Make it the number of heats that its lining has served, or leave it empty.";
        }

        if (ladle.LadleType.Length == 0 && plant.LadleTypes.Count > 1)
        {
            return $"Ladle '{ladle.Ladle}' of the fleet has no LadleType, so it could serve no heat. "
                + $"Give it one of the plant's: {Wording.List(plant.LadleTypes.Keys)}.";
        }

        if (ladle.UnreadColumns.FirstOrDefault(name => NamesAPart(name, plant)) is { } column)
        {
            return $"The fleet has the column '{column}', but ladle '{ladle.Ladle}' has no Wear, so it would count as "
                + "new. Put the heats that each component has served into one column Wear, like SlidePlate=3;Nozzle=6.";
        }

        return WearText.Fault(ladle.Wear, plant) is string fault
            ? $"Wear of ladle '{ladle.Ladle}' is '{ladle.Wear}'. {fault}"
            : null;
    }

    private static bool NamesAPart(string column, Plant plant)
    {
        static string Letters(string name) => new([.. name.Where(char.IsLetterOrDigit).Select(char.ToUpperInvariant)]);

        return plant.Components.Where(part => part.Life > 1).Select(part => Letters(part.Name)).Any(part =>
            part == Letters(column) || (part.Length > 3 && Letters(column).Contains(part)));
    }

    // Where the plant has one type, a ladle need not name it.
    private static LadleState WithPlantsType(LadleState ladle, Plant plant) =>
        plant.LadleTypes.Keys.FirstOrDefault(type => ladle.LadleType.Length == 0 || Names.Same(type, ladle.LadleType))
            is string known && known != ladle.LadleType
            ? ladle.With(type: known)
            : ladle;
}
