namespace LadlePS;

/// <summary>One value that was written for a new shop, and where it comes from.</summary>
public sealed class ShopFinding
{
    internal ShopFinding(FindingBasis basis, string file, string item, string value, string note) =>
        (Basis, File, Item, Value, Note) = (basis, file, item, value, note);

    public FindingBasis Basis { get; }

    public string File { get; }

    /// <summary>A key of the plant, or a ladle and a column of the fleet.</summary>
    public string Item { get; }

    /// <summary>As the file has it; empty for a setting that is off.</summary>
    public string Value { get; }

    public string Note { get; }

    public override string ToString() => $"{Item}: {Value} ({Basis})";
}
