using LadlePS.Solvers;

namespace LadlePS.Planning;

/// <summary>One key of one grade rule that does not bind one heat, or only in a weaker form.</summary>
/// <param name="Position">The heat's position in the timeline.</param>
/// <inheritdoc cref="Demand"/>
internal sealed record Waiver(int Position, int Rule, Refusal Kind)
{
    /// <summary>The heat must meet the demand after it is <see cref="Demand.Eased"/> so many times.</summary>
    public int Steps { get; init; } = int.MaxValue;

    /// <param name="positions">For each heat of the demands, its position in the timeline.</param>
    public static Demand[] Apply(IEnumerable<Waiver> waivers, Demand[] demands, int[] positions)
    {
        ILookup<(int, int, Refusal), int> steps =
            waivers.ToLookup(one => (one.Position, one.Rule, one.Kind), one => one.Steps);
        var left = new List<Demand>();
        foreach (Demand demand in demands)
        {
            int[] ofHeats =
                Array.ConvertAll(positions, position => steps[(position, demand.Rule, demand.Kind)].Append(0).Max());
            int step = 0;
            for (Demand? eased = demand; eased is not null; eased = eased.Eased(), step++)
            {
                bool[] binds = [.. ofHeats.Select((ofHeat, heat) => demand.Binds[heat] && ofHeat == step)];
                left.AddRange(binds.Contains(true) ? [eased with { Binds = binds }] : []);
            }
        }

        return [.. left];
    }
}
