namespace LadlePS;

/// <summary>Rows in order of start, with the plant and fleet that they are judged by.</summary>
internal sealed class Plan
{
    public Plan(Plant plant, IReadOnlyList<LadleState> fleet, IReadOnlyList<LadleAssignment> rows, SolveReport? report)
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

    /// <summary>What the solver showed about exactly these rows; null for rows from anywhere else.</summary>
    public SolveReport? Report { get; }

    /// <summary>The plant is the default one for want of another, and the rows show that it is not theirs.</summary>
    public bool PlantIsInDoubt { get; init; }
}
