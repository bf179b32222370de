namespace LadlePS.Planning.Burners;

/// <summary>
/// A gap that ends with a hot ladle: before a heat, or before the first use that is expected after the plan.
/// </summary>
/// <param name="Standing">Null unless the gap began before the present.</param>
internal sealed record Need(string Ladle, long Back, long Leaves, Standing? Standing)
{
    /// <summary>From when its burner can be switched.</summary>
    public long From => Standing?.Now ?? Back;

    /// <summary>Its burner is on then, or it counts as hot without one.</summary>
    public bool IsOn => Standing?.IsOn ?? true;
}
