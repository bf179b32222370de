namespace LadlePS.Tests.Oracles;

/// <summary>The rules that a <see cref="RandomShop"/> has besides components, transfers and the buffer.</summary>
[Flags]
public enum ShopFeatures
{
    None = 0,
    Types = 1,
    Reheating = 2,
    Fleet = 4,
    Linings = 8,
    Stands = 16,
}
