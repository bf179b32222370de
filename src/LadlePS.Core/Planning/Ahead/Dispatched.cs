using LadlePS.Evaluation;
using LadlePS.Rules;
using LadlePS.Solvers;
using LadlePS.Solvers.Ahead;
using LadlePS.Solvers.Stands;

namespace LadlePS.Planning.Ahead;

/// <summary>
/// The open heats of a shop, dispatched one ladle type after another. The types share bays and stands.
/// </summary>
internal sealed class Dispatched
{
    private readonly Shop _shop;
    private readonly List<(TypeProblem Type, Dispatch Dispatch)> _types = [];

    /// <param name="problems">They may go on past the shop's last heat.</param>
    /// <param name="mostLadles">In all, with those of the frozen heats.</param>
    public Dispatched(Shop shop, List<TypeProblem> problems, int? mostLadles, Func<TypeProblem, Yard, Dispatch> run)
    {
        _shop = shop;
        List<Relining> relinings = shop.Plant.RelineBays is null ? [] : shop.BeforeOpenHeats().BookedBays();
        StandBook? stands = shop.Plant.RepairStands is null ? null : shop.TakenStands.Copy();
        int[] fewest = [.. shop.Problems().Select(type => FewestToAdd(type.Problem))];
        foreach (TypeProblem type in problems)
        {
            int others = shop.FrozenLadles + Score.Ladles + fewest.Skip(_types.Count + 1).Sum();
            var yard = new Yard(type.Problem, type.Positions.Count(position => position < shop.Timeline.Heats.Length))
            {
                RelineSeconds = shop.Plant.RelineSeconds,
                Bays = shop.Plant.RelineBays,
                Findings = FindingsOf(type),
                Booked = [.. relinings],
                Stands = stands?.Copy(),
                MostLadles = (mostLadles - others) ?? int.MaxValue,
            };
            Dispatch dispatch = run(type, yard);
            _types.Add((type, dispatch));
            Score = Score.Plus(dispatch.Score);
            relinings.AddRange(dispatch.Relinings);
            dispatch.Turns.ForEach(turn => stands?.Book(turn.Job));
        }
    }

    public Score Score { get; }

    public bool IsComplete => _types.TrueForAll(one => one.Dispatch.IsComplete);

    /// <summary>The ladle type whose heat of some kind comes first. One must have such a heat.</summary>
    /// <param name="heatOf">The number of heats where a type has none.</param>
    public (TypeProblem Type, int Heat, Dispatch Dispatch) First(Func<Dispatch, int> heatOf) => _types
        .Select(one => (one.Type, Heat: heatOf(one.Dispatch), one.Dispatch))
        .Where(one => one.Heat < one.Dispatch.Yard.Heats)
        .OrderBy(one => one.Type.Problem.Leaves[one.Heat]).First();

    /// <summary>A decision for each heat of the timeline. The dispatch must be complete.</summary>
    public Decision[] Decisions(SolveBudget budget)
    {
        Decision[] decisions = _shop.Previous?.Frozen() ?? new Decision[_shop.Timeline.Heats.Length];
        (TypeProblem Type, int Position, Dispatch.Turn Turn)[] turns =
        [
            .. from one in _types
               from heat in Enumerable.Range(0, one.Dispatch.Turns.Count)
               orderby one.Type.Positions[heat]
               select (one.Type, one.Type.Positions[heat], one.Dispatch.Turns[heat]),
        ];
        StandJob?[]? jobs = _shop.Plant.RepairStands is null ? null : Timetabled(turns, budget);
        var names = new LadleNames(_shop.Known);
        var given = new Dictionary<(TypeProblem, int), string>();
        foreach ((TypeProblem type, _, Dispatch.Turn turn) in turns)
        {
            // The previous plan's ladles from outside keep their numbers, and so their names.
            if (turn.Ladle < type.LadleNames.Count && !given.ContainsKey((type, turn.Ladle))
                && names.Keep(type.LadleNames[turn.Ladle], turn.Ladle < type.Problem.Fleet.Length) is string name)
            {
                given[(type, turn.Ladle)] = name;
            }
        }

        for (int i = 0; i < turns.Length; i++)
        {
            (TypeProblem type, int position, Dispatch.Turn turn) = turns[i];
            string ladle = given.TryGetValue((type, turn.Ladle), out string? name)
                ? name
                : given[(type, turn.Ladle)] = names.Next();
            long? start = jobs?[i]?.Start ?? (_shop.HasPast ? _shop.RepairStart(position, turn.Window) : null);
            decisions[position] = new Decision(ladle, turn.Repairs, start, jobs?[i]?.Stand + 1);
        }

        return decisions;
    }

    private Finding[] FindingsOf(TypeProblem type)
    {
        long[] starts =
            [.. type.Positions.Select(
                position => _shop.Timeline.Heats.ElementAtOrDefault(position)?.Start ?? long.MaxValue)];
        return
        [
            .. from ladle in _shop.Inspected
               let index = type.LadleNames.FindIndex(0, type.Problem.Fleet.Length, name => name == ladle.State.Ladle)
               where index >= 0
               from limit in ladle.Limits
               let heat = Array.FindIndex(starts, start => start >= limit.At)
               where heat >= 0
               let sureFrom = Array.FindLastIndex(starts, start => start < limit.At) + 1
               orderby limit.At
               select new Finding(index, limit.At, limit.HeatsLeft, heat, sureFrom),
        ];
    }

    private static int FewestToAdd(Problem problem) =>
        Math.Max(new Solvers.Bounds.SweepBound(problem).Ladles - problem.Fleet.Count(ladle => ladle.Counted), 0);

    /// <summary>The jobs at the usual times and where they were before, if that fits, and else as dispatched.</summary>
    private StandJob?[] Timetabled((TypeProblem Type, int Position, Dispatch.Turn Turn)[] turns, SolveBudget budget)
    {
        JobWindow[] windows = [.. turns.Select(one => _shop.WithWishes(one.Position, one.Turn.Window))];
        StandJob?[] jobs = Timetable.Of(windows, _shop.TakenStands, out bool complete, budget);
        return complete ? jobs : [.. turns.Select(one => one.Turn.Job)];
    }
}
