using LadlePS.Rules;
using LadlePS.Solvers;
using LadlePS.Solvers.Optimal;

namespace LadlePS.Planning;

/// <summary>One ladle type's problem, and how its numbers map back to the timeline and to the ladles' names.</summary>
internal sealed class TypeProblem
{
    /// <summary>The problem's fleet, as its first heats find it.</summary>
    private readonly List<TrackedLadle> _ladles = [];

    public TypeProblem(Shop shop, List<int> positions, bool onlyType)
    {
        TimedHeat[] heats = shop.Timeline.Heats;
        Type = heats[positions[0]].Heat.LadleType;
        long[] leaves = new long[positions.Count];
        for (int i = 0; i < leaves.Length; i++)
        {
            leaves[i] = heats[positions[i]].Leaves;
        }

        Positions = Ordering.By(leaves);
        long[] returns = new long[leaves.Length];
        for (int i = 0; i < leaves.Length; i++)
        {
            Positions[i] = positions[Positions[i]];
            leaves[i] = heats[Positions[i]].Leaves;
            returns[i] = heats[Positions[i]].Returns;
        }

        FleetLadle[]? fleet = shop.AtHand.Count == 0 ? null : FleetOf(shop, onlyType);
        Problem = new Problem(shop.Rules, leaves, returns, fleet)
        {
            NewLining = shop.Plant.LiningHeats ?? Problem.Unlimited,
            Pins = shop.Events.Pins.Count == 0 ? null : PinsOf(shop),
            Demands = shop.Plant.GradeRules.Count == 0 ? [] : DemandsOf(shop),
            NewLadlesAreHot = shop.Plant.GradeRules.Count > 0 && shop.Fleet.All(ladle => ladle.IsImplied),
        };
        Former = shop.Previous?.FormerLadlesOf(this, shop);
    }

    public string Type { get; }

    public Problem Problem { get; }

    /// <summary>For each heat of the problem, its position in the timeline.</summary>
    public int[] Positions { get; }

    /// <summary>The names of the problem's fleet, then those of the previous plan's ladles from outside it.</summary>
    public List<string> LadleNames { get; } = [];

    public FormerLadles? Former { get; }

    /// <summary>Begins a verbose line.</summary>
    public string Label => Type.Length == 0 ? "" : $"Ladle type '{Type}': ";

    private FleetLadle[] FleetOf(Shop shop, bool onlyType)
    {
        // Where all heats are of one type, a ladle that names none can only be meant for them.
        LadleState[] ladles = shop.AtHand
            .Where(ladle => Names.Same(ladle.LadleType, Type)
                || (onlyType && ladle.LadleType.Length == 0 && !shop.HasServed(ladle.Ladle)))
            .ToArray();
        LadleNames.AddRange(ladles.Select(ladle => ladle.Ladle));
        return Array.ConvertAll(ladles, state =>
        {
            var ladle = new TrackedLadle(state.Ladle, state, shop.Timeline);
            ladle.Reline();
            _ladles.Add(ladle);
            int lining = ladle.HeatsLeft ?? Problem.Unlimited;
            IEnumerable<Outage> outages = shop.Events.Outages.Where(outage => Names.Same(outage.Ladle, ladle.Name));
            var given = new FleetLadle(ladle.Back!.Value, ladle.Wear, lining, shop.HasServed(ladle.Name))
            {
                Outages = [.. outages.Select(shop.Timeline.SpanOf)],
            };
            return shop.StandingSince(ladle.Name, given.ReadyAt)?.Apply(given, shop.Rules) ?? given;
        });
    }

    private Demand[] DemandsOf(Shop shop)
    {
        string[] grades = Array.ConvertAll(Positions, position => shop.Timeline.Heats[position].Heat.Grade);
        Demand[] demands = GradeDemands.Of(shop.Plant, grades, [.. _ladles.Select(ladle => ladle.State)], shop.Fleet);
        return shop.Waivers.Count == 0 ? demands : Waiver.Apply(shop.Waivers, demands, Positions);
    }

    private int[]? PinsOf(Shop shop)
    {
        ILookup<string, Pin> pins = shop.Events.Pins.ToLookup(pin => pin.HeatId);
        int LadleOf(int position) => pins[shop.Timeline.Heats[position].Heat.HeatId].FirstOrDefault() is Pin pin
            ? LadleNames.FindIndex(name => Names.Same(name, pin.Ladle))
            : Problem.NotPinned;
        int[] ladles = Array.ConvertAll(Positions, LadleOf);
        return Array.TrueForAll(ladles, ladle => ladle == Problem.NotPinned) ? null : ladles;
    }
}
