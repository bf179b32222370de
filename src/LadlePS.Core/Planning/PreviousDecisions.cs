using LadlePS.Solvers.Optimal;
using LadlePS.Solvers.Stands;

namespace LadlePS.Planning;

/// <summary>What a previous plan decided for the heats of today's timeline. Some of them are frozen.</summary>
/// <param name="decisions">For each heat of the timeline; null for one that is new.</param>
/// <param name="frozen">The rows of the heats that have begun.</param>
internal sealed class PreviousDecisions(
    Decision?[] decisions, bool[] isFrozen, IReadOnlyList<LadleAssignment> frozen, ClockTime? from)
{
    private readonly HashSet<string> _served = new(frozen.Select(row => row.Ladle), Names.Comparer);

    public ClockTime? From { get; } = from;

    public int FrozenLadles => _served.Count;

    public long FrozenWait { get; } = frozen.Sum(row => row.WaitSeconds);

    /// <summary>The stands as the fleet and the frozen repairs leave them.</summary>
    public required StandBook FrozenStands { get; init; }

    public ISet<string> FrozenIds => new HashSet<string>(frozen.Select(row => row.HeatId), StringComparer.Ordinal);

    public bool IsFrozen(int position) => position < isFrozen.Length && isFrozen[position];

    public bool HasServed(string ladle) => _served.Contains(ladle);

    /// <summary>A decision for each heat of the timeline, of which the frozen ones are filled in.</summary>
    public Decision[] Frozen() => [.. decisions.Select((decision, index) => isFrozen[index] ? decision! : null!)];

    /// <summary>Numbers the former ladles of a type's heats, adding those from outside to its names.</summary>
    public FormerLadles FormerLadlesOf(TypeProblem type, Shop shop)
    {
        var numbers = new Dictionary<string, int>(Names.Comparer) { [""] = FormerLadles.Unnamed };
        foreach (string ladle in shop.Known)
        {
            numbers[ladle] = FormerLadles.Unnamed;
        }

        for (int number = 0; number < type.LadleNames.Count; number++)
        {
            numbers[type.LadleNames[number]] = number;
        }

        int Number(string name)
        {
            if (!numbers.TryGetValue(name, out int number))
            {
                number = numbers[name] = type.LadleNames.Count;
                type.LadleNames.Add(name);
            }

            return number;
        }

        return new FormerLadles(
            type.Problem,
            Array.ConvertAll(type.Positions, position => Number(decisions.ElementAtOrDefault(position)?.Ladle ?? "")),
            Array.ConvertAll(type.Positions, position => decisions.ElementAtOrDefault(position)?.Repairs ?? 0));
    }

    public StandJob? JobAt(int position) => JobOf(decisions[position]);

    public int RepairsAt(int position) => decisions[position]?.Repairs ?? 0;

    public long? RepairStartAt(int position) => decisions[position]?.RepairStart;

    public IReadOnlyList<LadleAssignment> FrozenRows => frozen;

    public static StandJob? JobOf(Decision? decision) =>
        decision is { RepairStart: long start, RepairStand: int stand }
            ? new StandJob(0, stand - 1, start, start, null)
            : null;
}
