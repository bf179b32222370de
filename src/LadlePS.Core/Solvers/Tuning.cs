namespace LadlePS.Solvers;

/// <summary>
/// The numbers that steer the searches, which get them with their <see cref="SolveBudget"/>. They decide how soon a
/// plan or a proof is found, and which of equally good plans comes back. None can make a plan invalid or a proof false.
/// Work is counted in multiplications, roughly.
/// </summary>
internal sealed record Tuning
{
    public static Tuning Default { get; } = new();

    public static Tuning ForEstimates { get; } = new() { AheadWidth = 6, MostRounds = 8, StepsTimesHeatsForBounds = 0 };

    // The turns that the optimal solver gets, whatever time is left.
    public int MostRounds { get; init; } = int.MaxValue;

    // Looking ahead: the width of its beam, and the optimal solver's turns x heats for its bounds.
    public int AheadWidth { get; init; } = 32;
    public int StepsTimesHeatsForBounds { get; init; } = 2000;

    /// <summary>The parts of the search that are left out. Only a benchmark does that, to see what each buys.</summary>
    public Stages Without { get; init; }

    // Time. The proof leaves a share for stands and a previous plan, and explaining a refusal may add one.
    public double ShareForProof { get; init; } = 0.7;
    public double ShareForExplaining { get; init; } = 0.05;

    // Memory: width x ladles of a beam, the heats and arcs of a graph, and open branches x heats.
    public int MostLadlesInKind { get; init; } = 100_000;
    public int MostHeatsPriced { get; init; } = 1500;
    public int MostArcs { get; init; } = 2_000_000;
    public long MostRowsKept { get; init; } = 1_000_000;

    // Arcs x heats of a graph. The first keeps a step of Newton's method below half a second. Beyond the second, a
    // graph with linings begins without wear.
    public long MostSize { get; init; } = 400_000_000;
    public long MostSizeWithLinings { get; init; } = 8_000_000;

    // On a short schedule pricing is quicker than another pass of the beam. On a very long one, the plan to fall back
    // on takes so long that it is made before the search.
    public int ShortSchedule { get; init; } = 160;
    public int VeryLongSchedule { get; init; } = 1000;

    // Work that a search gets for each unit of the next one, and before that one's first turn: pricing against the
    // beam, the fewest ladles against more, and the problem without linings against the real one. A head start that is
    // given per heat cubed is about thirty steps of Newton's method.
    public int ShareAgainstBeam { get; init; } = 64;
    public long HeadStartOfPricing { get; init; } = 160_000_000;
    public int ShareOfFewest { get; init; } = 8;
    public int ShareWithoutLinings { get; init; } = 4;
    public long HeadStartPerHeatCubed { get; init; } = 30;

    // Before any pricing, the beam gets this many times less than such a head start. With few ladles that is often a
    // proof, and on a short schedule it is less than one turn.
    public int HeadStartsAgainstBeam { get; init; } = 100;

    // A turn lasts some milliseconds, so that the clock is read and a better plan is shared often.
    public long WorkInBeamStep { get; init; } = 2_000_000;
    public int WorkPerState { get; init; } = 200;
    public int WorkPerComparison { get; init; } = 10;
    public int CostOfBeamWork { get; init; } = 2;

    // A step on fewer heats is too short to hand to another core.
    public int HeatsForTwoCores { get; init; } = 120;

    // Beam widths grow fourfold, so all earlier passes cost about a third of the last. Narrow is for a first plan,
    // and wide for where a failure is costly: it starts branch and price on a long schedule, or starts that again.
    public int Widening { get; init; } = 4;
    public int NarrowWidth { get; init; } = 4;
    public int MediumWidth => NarrowWidth * Widening;
    public int WideWidth => MediumWidth * Widening;

    // Among equally good plans, heats x ladles x width keeps the widest pass to about a second. A search for stands
    // may go wider, because it can save a ladle.
    public long EffortAmongEquals { get; init; } = 1_000_000;
    public int WidestAmongEquals { get; init; } = 256;
    public int WidestForStands { get; init; } = 1024;
    public long EffortToSaveLadle { get; init; } = 2_000_000;

    // An adaptive pass saves its states once for each round of the ladles, and can go back so many rounds.
    public int Snapshots { get; init; } = 64;
    public int ShortestStride { get; init; } = 4;

    // Free ladles that a beam tries for a heat beyond its width, longest waiting first. Against a previous plan, the
    // ladle that saves a move may be any of them.
    public int LadlesAlwaysTried { get; init; } = 6;
    public int LadlesTriedForMoves { get; init; } = 64;

    // Replacing a part after a single heat seldom helps, and would crowd a beam narrower than this.
    public int ThoroughWidth { get; init; } = 256;

    // Penalties, against the time of all repairs: a ladle that is just back is a small risk, a lost ladle a large one.
    public int RecentReturnDivisor { get; init; } = 4;
    public int SpentLiningFactor { get; init; } = 2;

    // Wear builds up over a few heats, so this many of each ladle before a failure are first taken to matter.
    public int TurnsInStretch { get; init; } = 4;

    // The first smoothing is the schedule's span over this. Its inverse then grows by a share in each predictor step.
    public double FirstInverseSmoothing { get; init; } = 50;
    public double LeastGrowth { get; init; } = 0.25;
    public double MostGrowth { get; init; } = 8;

    // The squared decrement below which the duals are near the maximum, and that at which the cheap steps between two
    // of Newton's stop.
    public double NearDecrement { get; init; } = 2;
    public double QuasiNewtonDecrement { get; init; } = 0.05;
    public int QuasiNewtonSteps { get; init; } = 8;

    // Sweeps of Sinkhorn's scaling before a step, while some row is off by more than so many ladles.
    public int Sweeps { get; init; } = 3;
    public double ScaledResidual { get; init; } = 0.2;

    // What is added to the Hessian to keep a step short, for each ladle that a row lacks. The heats share it, so that a
    // step which moves all their duals is held back no more on a long schedule than on a short one.
    public double FirstDamping { get; init; } = 0.1;

    // A new limit begins with a little slack, and one that only forbids with a penalty of so many spans.
    public double FirstDualOfLimit { get; init; } = -2;
    public double PenaltyOfBan { get; init; } = 4;

    // After so many steps far from the maximum, a branch restarts with so many times the smoothing. After so many steps
    // in all, it is split.
    public int MostStepsAstray { get; init; } = 9;
    public double GrowthOfRestart { get; init; } = 4;
    public int MostStepsInBranch { get; init; } = 100;

    // Smoothings, in units of waiting: from which a flow is taken for a solution of the linear programme, at which one
    // that does not close its branch is split at last, below which it is no longer expected to close it, and at which
    // rounding errors take over.
    public double LinearSmoothing { get; init; } = 0.33;
    public double FinestSmoothing { get; init; } = 0.01;
    public double LeastSmoothing { get; init; } = 0.0005;
    public double UselessSmoothing { get; init; } = 0.000001;

    // A count is branched on once it weighs so much against the smoothing and against the duality gap, and once its
    // error is a small part of its fraction. The new branches begin at a smoothing to match. Counts that weigh little
    // against the smoothing are taken for whole.
    public double WeightOverSmoothing { get; init; } = 3;
    public double WeightOverGap { get; init; } = 0.6;
    public double ErrorOfFraction { get; init; } = 0.3;
    public double UsualFraction { get; init; } = 0.2;
    public double SmoothingOfWeight { get; init; } = 0.006;
    public double WeightOfWhole { get; init; } = 6;

    // So many counts are compared, and one that is wholly free weighs so many times less.
    public int CountsCompared { get; init; } = 32;
    public double WeightOfVariance { get; init; } = 100;

    // A large tree may be cut short, so now and then it takes the branch with the least bound.
    public int SplitsPerLeastBound { get; init; } = 8;

    // The units of waiting by which a split on a single link puts each of its branches back.
    public double UnitsPerLinkUsed { get; init; } = 0.5;
    public double UnitsPerLinkBarred { get; init; } = 5;

    // Finding plans: its share of the relaxation's work, its width, the width at which it gives up on a heat, and the
    // logarithm of the least probability of an arc that counts as used.
    public double ShareOfFinder { get; init; } = 0.15;
    public double ShareOfFinderWithoutPlan { get; init; } = 0.5;
    public int HeatsPerWidth { get; init; } = 10;
    public int HopelessWidth { get; init; } = 1000;
    public double LeastLogInFlow { get; init; } = -10;

    // Rounding: the numbers of hot ladles that are kept, and how far behind the best, as a logarithm of a probability.
    public int KindsRounded { get; init; } = 3;
    public double MarginOfKinds { get; init; } = 20;

    // Exchanges that are tried in vain for each heat before a plan is taken not to fit the linings.
    public int ExchangesPerHeat { get; init; } = 8;
    public int MorePatience { get; init; } = 64;
    public int MostPatience { get; init; } = 256;

    public bool Uses(Stages stage) => (Without & stage) == 0;
}
