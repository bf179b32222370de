namespace LadlePS.Solvers;

/// <summary>
/// The numbers that steer the searches. They decide how soon a plan or a proof is found, and which of equally good
/// plans comes back. None can make a plan invalid or a proof false. Work is counted in multiplications, roughly.
/// </summary>
internal static class Tuning
{
    // Time. The proof leaves a share for stands and a previous plan, and explaining a refusal may add one. After the
    // limit, a hurried beam gets a moment to finish, and ThreeStep, which has no plan before its first step ends,
    // scores only so many paths for each heat.
    public const double ShareForProof = 0.7;
    public const double ShareForExplaining = 0.05;
    public const double GraceSeconds = 0.6;
    public const int PathsScoredWhenLate = 100;

    // Memory: width x ladles of a beam, the heats and arcs of a graph, and open branches x heats.
    public const int MostLadlesInKind = 100_000;
    public const int MostHeatsPriced = 1500;
    public const int MostArcs = 2_000_000;
    public const long MostRowsKept = 1_000_000;

    // Arcs x heats of a graph. The first keeps a step of Newton's method below half a second. Beyond the second, a
    // graph with linings begins without wear.
    public const long MostSize = 400_000_000;
    public const long MostSizeWithLinings = 8_000_000;

    // On a short schedule pricing is quicker than another pass of the beam. On a very long one both are slow to find
    // any plan, so one more adaptive pass goes first.
    public const int ShortSchedule = 160;
    public const int VeryLongSchedule = 1000;

    // Work that a search gets for each unit of the next one, and before that one's first turn: pricing against the
    // beam, the fewest ladles against more, and the problem without linings against the real one. A head start that is
    // given per heat cubed is about thirty steps of Newton's method.
    public const int ShareAgainstBeam = 24;
    public const long HeadStartOfPricing = 160_000_000;
    public const int ShareOfFewest = 8;
    public const int ShareWithoutLinings = 4;
    public const long HeadStartPerHeatCubed = 30;

    // Before any pricing, the beam gets this many times less than such a head start. With few ladles that is often a
    // proof, and on a short schedule it is less than one turn.
    public const int HeadStartsAgainstBeam = 100;

    // A turn lasts some milliseconds, so that the clock is read and a better plan is shared often.
    public const long WorkInBeamStep = 2_000_000;
    public const int WorkPerState = 200;
    public const int WorkPerComparison = 10;
    public const int CostOfBeamWork = 2;

    // A step on fewer heats is too short to hand to another core.
    public const int HeatsForTwoCores = 120;

    // Beam widths grow fourfold, so all earlier passes cost about a third of the last. Narrow is for a first plan,
    // and wide for where a failure is costly: it starts branch and price on a long schedule, or starts that again.
    public const int Widening = 4;
    public const int NarrowWidth = 4;
    public const int MediumWidth = NarrowWidth * Widening;
    public const int WideWidth = MediumWidth * Widening;

    // Among equally good plans, heats x ladles x width keeps the widest pass to about a second. A search for stands
    // may go wider, because it can save a ladle.
    public const long EffortAmongEquals = 1_000_000;
    public const int WidestAmongEquals = 256;
    public const int WidestForStands = 1024;

    // An adaptive pass saves its states once for each round of the ladles, and can go back so many rounds.
    public const int Snapshots = 64;
    public const int ShortestStride = 4;

    // Free ladles tried for a heat, longest waiting first: by a beam beyond its width, and by the quick plan. Against
    // a previous plan, the ladle that saves a move may be any of them.
    public const int LadlesAlwaysTried = 6;
    public const int LadlesTriedForMoves = 64;
    public const int LadlesTriedQuickly = 8;

    // Replacing a part after a single heat seldom helps, and would crowd a beam narrower than this.
    public const int ThoroughWidth = 256;

    // Penalties, against the time of all repairs: a ladle that is just back is a small risk, a lost ladle a large one.
    public const int RecentReturnDivisor = 4;
    public const int SpentLiningFactor = 2;

    // Wear builds up over a few heats, so this many of each ladle before a failure are first taken to matter.
    public const int TurnsInStretch = 4;

    // Newton's method. It begins with a blur of the schedule's span over this, and the sharpness then grows by a share.
    public const double FirstSharpness = 50;
    public const double LeastGrowth = 0.25;
    public const double MostGrowth = 8;

    // The gain below which it is near the maximum, and that at which it stops its few cheap steps between two dear
    // ones.
    public const double NearGain = 1;
    public const double PolishedGain = 0.05;
    public const int Polishes = 4;

    // What is added to the second derivatives to keep a step short, for each ladle that a row lacks. The heats share
    // it, so that a step which moves all their duals is held back no more on a long schedule than on a short one.
    public const double FirstDamping = 0.15;

    // A new limit begins with a little slack, and one that only forbids with a penalty of so many spans.
    public const double FirstDualOfLimit = -2;
    public const double PenaltyOfBan = 4;

    // After so many steps far from the maximum, the blur grows so many times. After so many in all, a branch is split.
    public const int MostStepsAstray = 9;
    public const double Softening = 4;
    public const int MostStepsInBranch = 100;

    // Blurs, in units of waiting: from which a flow is taken for a solution of the linear programme, at which one that
    // does not close its branch is split at last, below which it is no longer expected to close it, and at which
    // rounding takes over.
    public const double SharpBlur = 0.33;
    public const double FinestBlur = 0.01;
    public const double LeastBlur = 0.0005;
    public const double UselessBlur = 0.000001;

    // A count is branched on once it weighs so much against the blur and against the doubt, which is the flow's waiting
    // less the bound, and once its error is a small part of its fraction. The new branches begin at a blur to match.
    public const double ClearOfBlur = 5;
    public const double ClearOfDoubt = 1;
    public const double ErrorOfFraction = 0.3;
    public const double UsualFraction = 0.2;
    public const double BlurOfWeight = 0.006;

    // So many counts are compared, and one that is wholly free weighs so many times less.
    public const int CountsCompared = 32;
    public const double WeightOfFreedom = 100;

    // Whether a ladle with a short lining or an event is used at all weighs this share of the span.
    public const double WeightOfLadle = 0.02;

    // A large tree may be cut short, so it keeps its bound near: less doubt, and now and then the least bound first.
    public const int VagueSplits = 24;
    public const double MostDoubt = 0.005;
    public const int SplitsPerLeastBound = 8;

    // The units of waiting by which a split on a single link puts its branches back.
    public const int UnitsPerLink = 5;

    // Finding plans: its share of the relaxation's work, its width, the width at which it gives up on a heat, and the
    // least chance of an arc that counts as used.
    public const double ShareOfFinder = 0.15;
    public const double ShareOfFinderWithoutPlan = 0.5;
    public const int HeatsPerWidth = 10;
    public const int HopelessWidth = 1000;
    public const double LeastLogInFlow = -10;

    // Rounding, in logarithms of chances: the numbers of hot ladles kept and how far behind, and the penalty for a full
    // gap of repairs that the graph does not see.
    public const int KindsRounded = 3;
    public const double MarginOfKinds = 20;
    public const double WeightOfHiddenWear = 3;

    // Exchanges that are tried in vain for each heat before a plan is taken not to fit the linings.
    public const int ExchangesPerHeat = 8;
    public const int MorePatience = 64;
    public const int MostPatience = 256;

    // These keep placing jobs near linear time: a timetable's attempts and placements in all, the earlier jobs among
    // which a hole is sought, and how many full gaps before its heat the quick plan may put a job.
    public const int MostAttempts = 40;
    public const int MostPlacements = 400_000;
    public const int JobsInView = 40;
    public const int FullGapsInView = 4;
}
