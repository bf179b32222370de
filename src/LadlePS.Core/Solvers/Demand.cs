namespace LadlePS.Solvers;

/// <summary>What one key of one grade rule asks of the ladles of some heats.</summary>
/// <param name="Kind">The refusal that a ladle gets if it does not meet this.</param>
/// <param name="Rule">The rule's index in the plant's list.</param>
/// <param name="Amount">The wash heats, the least or greatest age, or the longest gap in seconds.</param>
/// <param name="Binds">For each heat, whether its ladle must meet this.</param>
internal sealed record Demand(Refusal Kind, int Rule, long Amount, bool[] Binds)
{
    /// <summary>The shortfall of a ladle that meets a demand for good.</summary>
    public const int Never = int.MinValue;

    /// <summary>For wash heats: for each heat, whether its ladle needs them afterwards.</summary>
    public bool[]? Soils { get; init; }

    /// <summary>
    /// For each ladle of the fleet, its <em>shortfall</em>: the wash heats or the age that it lacks, the heats by which
    /// it is too old, or 1 for the wrong name. A ladle meets the demand if that is at most 0, and less is never worse.
    /// </summary>
    public int[] OfFleet { get; init; } = [];

    /// <summary>The next weaker demand, for a heat that cannot have this one; null if there is none.</summary>
    public Demand? Eased()
    {
        const long LeastEasedGap = 600;
        long amount = Kind switch
        {
            Refusal.NotWashed => Amount - 1,
            Refusal.LiningTooNew => Amount / 2,
            Refusal.EmptyTooLong when Amount < Rules.GapRules.IdleGap / 2 => Math.Max(2 * Amount, LeastEasedGap),
            _ => 0,
        };
        int Lessened(int shortfall) => shortfall == Never ? Never : shortfall - (int)(Amount - amount);
        return amount == 0 ? null : this with { Amount = amount, OfFleet = Array.ConvertAll(OfFleet, Lessened) };
    }

    /// <summary>The shortfall of a ladle with a new lining.</summary>
    /// <param name="ladle">Its index in the fleet, or <see cref="LadlePath.Outside"/>.</param>
    public int OfNewLining(int ladle) => Kind switch
    {
        Refusal.LiningTooNew => (int)Amount,
        Refusal.LiningTooOld => -(int)Amount,
        Refusal.NotNamed => ladle == LadlePath.Outside ? 1 : OfFleet[ladle],
        _ => Never,
    };

    /// <summary>The shortfall after a ladle has served a heat.</summary>
    public int After(int shortfall, int heat) => Kind switch
    {
        Refusal.NotWashed when Soils![heat] => (int)Amount,
        Refusal.NotWashed or Refusal.LiningTooNew => shortfall > 1 ? shortfall - 1 : Never,
        Refusal.LiningTooOld => shortfall == Never ? Never : Math.Min(shortfall + 1, 1),
        _ => shortfall,
    };

    /// <summary>One shortfall for all that allow the same heats, if a ladle serves at most so many before.</summary>
    /// <param name="heats">The most heats before one that is bound; negative if none is ahead.</param>
    public int Within(int shortfall, int heats)
    {
        long greatest = Kind == Refusal.LiningTooOld ? (long)shortfall + heats : shortfall;
        return heats < 0 || greatest <= 0 ? Never : Math.Min(shortfall, heats + 1);
    }
}
