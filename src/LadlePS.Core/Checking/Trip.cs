namespace LadlePS.Checking;

/// <summary>A ladle's trip with one heat, from leaving for the furnace until it is back from the caster.</summary>
internal sealed class Trip(LadleAssignment row, RepairList repairs, Plant plant)
{
    public LadleAssignment Row { get; } = row;

    public RepairList Repairs { get; } = repairs;

    public long Leaves { get; } = row.Heat.StartTime.Seconds - plant.ToFurnaceSeconds(row.Heat);

    public long Returns { get; } = row.Heat.EndTime.Seconds + plant.FromCasterSeconds(row.Heat);

    /// <summary>Seconds before it; null for a new ladle's first heat, and negative where trips overlap.</summary>
    public long? Gap { get; set; }

    /// <summary>The seconds of its gap without a burner; null where no order or preheater has a say in that.</summary>
    public long? Cold { get; set; }

    /// <summary>There is a gap, and the repairs and the buffer fit into it.</summary>
    public bool HasRoom => Gap >= Repairs.Seconds + plant.BufferSeconds;
}
