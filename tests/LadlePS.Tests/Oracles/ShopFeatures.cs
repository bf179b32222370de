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
    Outages = 32,
    Pins = 64,
    NewLinings = 128,
    Relining = 256,
    Bays = 1 << 16,
    Preheaters = 1 << 17,
    NotAfter = 1 << 24,
    Ages = 1 << 25,
    EmptyTime = 1 << 26,
    ListedLadles = 1 << 27,
    Grades = NotAfter | Ages | EmptyTime | ListedLadles,
    Events = Fleet | Outages | Pins,
    AllButStands = Events | Types | Reheating | Linings | NewLinings | Relining,
}
