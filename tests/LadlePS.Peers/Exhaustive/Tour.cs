
namespace LadlePS.Peers.Exhaustive;

/// <summary>One ladle's heats so far, with every way of repairing it that the rules allow.</summary>
internal sealed class Tour
{
    private readonly ShopRules _rules;
    private readonly long? _back;
    private readonly int _heatsLeft;
    private readonly Dictionary<string, Tour?> _longer = [];

    private Tour(ShopRules rules, long? back, int heatsLeft, int heats, long wait, History[] histories)
    {
        _rules = rules;
        _back = back;
        _heatsLeft = heatsLeft;
        Heats = heats;
        Wait = wait;
        Histories = histories;
    }

    public int Heats { get; }

    public long Wait { get; }

    public History[] Histories { get; }

    public double CheapestRepairs => Histories.Min(history => history.Cost);

    private LadlePast Past { get; init; } = LadlePast.OfNewLadle;

    /// <summary>A ladle of the fleet, or a new one, before its first heat.</summary>
    public static Tour Begin(ShopRules rules, LadleState? state) => state is not null
        && rules.Begin(state) is var (back, wear, heatsLeft)
            ? new(rules, back, heatsLeft, heats: 0, wait: 0, [new History(wear, 0, [])])
            {
                Past = rules.PastOf(state),
            }
            : new(rules, null, rules.NewLining, heats: 0, wait: 0, [new History(rules.NoWear, 0, [])]);

    /// <summary>This tour with one more heat; null if illegal.</summary>
    /// <param name="repairs">
    /// Those of a frozen heat, which no grade rule binds. A relining after it has begun before the plan.
    /// </param>
    public Tour? Then(Trip trip, int? repairs)
    {
        if (!_longer.TryGetValue(trip.Heat.HeatId, out Tour? longer))
        {
            long wait = Wait + (_back is long back ? _rules.Waiting(trip.Leaves - back) : 0);
            bool mayServe = repairs is not null || _rules.MeetsGradeRules(Past, trip.Leaves - _back, trip.Heat);
            History[] histories = _heatsLeft > 0 && mayServe ? [.. Merge(Histories.SelectMany(Extend))] : [];
            longer = histories.Length > 0
                ? new Tour(_rules, trip.Back, _heatsLeft - 1, Heats + 1, wait, histories) { Past = Past.After(trip.Heat) }
                : null;
            if (longer?._heatsLeft == 0 && repairs is not null
                && _rules.Relined(trip.Back) is var (ready, wear, heatsLeft))
            {
                History[] renewed = [.. histories.Select(past => past with { Wear = wear })];
                longer = new Tour(_rules, ready, heatsLeft, Heats + 1, wait, renewed) { Past = Past.Relined };
            }

            _longer[trip.Heat.HeatId] = longer;
        }

        return longer;

        IEnumerable<History> Extend(History before) => _back is long back
            ? _rules.Choices(before.Wear, trip.Leaves - back)
                .Where(choice => choice == (repairs ?? choice))
                .Select(choice => new History(
                    ShopRules.Serve(before.Wear, choice),
                    before.Cost + _rules.Cost(choice),
                    [.. before.Jobs, new RepairJob(back, trip.Leaves - _rules.Buffer, _rules.RepairSeconds(choice))]))
            : [before with { Wear = ShopRules.Serve(before.Wear, 0) }];
    }

    // Without a limit on stands, only the wear and the cost of a history matter later.
    private IEnumerable<History> Merge(IEnumerable<History> histories) => _rules.Stands is null
        ? histories.OrderBy(history => history.Cost).DistinctBy(history => string.Join(',', history.Wear))
        : histories;

    internal sealed record History(int[] Wear, double Cost, RepairJob[] Jobs);
}
