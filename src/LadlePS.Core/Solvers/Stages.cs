namespace LadlePS.Solvers;

/// <summary>The parts of the search that can be left out. docs/algorithms.md says what each buys.</summary>
[Flags]
internal enum Stages
{
    None = 0,
    SweepPlan = 1 << 0,
    GoingBack = 1 << 1,
    PathJoiner = 1 << 2,
    WidePass = 1 << 3,
    WideningBeam = 1 << 4,
    BeamFirst = 1 << 5,
    WithoutLinings = 1 << 6,
    LiningBound = 1 << 7,
    Pricing = 1 << 8,
    SideSearches = 1 << 9,
    LazyWear = 1 << 10,
    WearOfEndless = 1 << 11,
    Scaling = 1 << 12,
    QuasiNewton = 1 << 13,
    LongSteps = 1 << 14,
    Restarts = 1 << 15,
    ForcedCounts = 1 << 16,
    LeastBound = 1 << 17,
    Rounding = 1 << 18,
    RoundingKinds = 1 << 19,
    WiderRounding = 1 << 20,
    GuidedBeam = 1 << 21,
    Patience = 1 << 22,
}
