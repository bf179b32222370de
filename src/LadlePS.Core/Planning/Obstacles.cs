using LadlePS.Solvers;

namespace LadlePS.Planning;

/// <summary>Puts into words why the model refuses a ladle for a heat.</summary>
internal sealed class Obstacles
{
    private readonly Shop _shop;
    private readonly TypeProblem _type;
    private readonly LadleModel _model;
    private readonly int _heat;

    /// <param name="request">A replan in which no open heat starts before this one.</param>
    public Obstacles(PlanRequest request, Heat heat)
    {
        _shop = Shop.Of(request with { Pins = [] }, new MessageLog());
        int position = Array.FindIndex(_shop.Timeline.Heats, timed => timed.Heat.HeatId == heat.HeatId);
        _type = _shop.Problems().Single(type => type.Positions.Contains(position));
        (_model, _heat) = (new LadleModel(_type.Problem, Horizon.Beyond), Array.IndexOf(_type.Positions, position));
    }

    private Problem Problem => _type.Problem;

    /// <returns>Null if nothing is in the way that can be seen without a search.</returns>
    public string? Of(string name)
    {
        int index = IndexOf(name);
        LadleState? state = _shop.AtHand.FirstOrDefault(ladle => Names.Same(ladle.Ladle, name));
        if (index < 0)
        {
            return state is null || Names.Same(state.LadleType, _type.Type)
                ? null
                : $"The heat needs the ladle type '{_type.Type}', and this ladle has '{state.LadleType}'.";
        }

        // Other repairs in earlier gaps may help, so those are left to the search.
        PathState ladle = _model.Start(index);
        var renewed = new PathState(ladle.Source, ladle.Back, ladle.Condition.WithLife(Life.Each(Life.Most)));
        return _model.Serve(renewed, _heat, 0, out _) switch
        {
            Refusal.None => null,
            Refusal.NotBack => NotBack(ladle, state!),
            Refusal.LiningUsedUp => "Its lining is used up.",
            Refusal.Out => Outage(name),
            _ => _model.Unmet(ladle.Condition, Problem.Leaves[_heat] - ladle.Back, _heat) is Demand demand
                ? Broken(demand, ladle, state!)
                : null,
        };
    }

    /// <summary>For a ladle whose due repairs have no room, if its earlier ones stay as they are; else null.</summary>
    public string? OfRepairs(string name)
    {
        int index = IndexOf(name);
        PathState ladle = _model.Start(index);
        int due = _model.Due(ladle.Condition);
        return index < 0 || _model.Serve(ladle, _heat, due, out _) != Refusal.NoRoomForRepairs ? null
            : $"It needs {RepairText.Format(due, _shop.Plant)} first, which takes "
                + $"{Wording.Span(Problem.Rules.GapFor(due))}. There is no time for that before it would have to leave "
                + $"at {_shop.Timeline.ToClock(Problem.Leaves[_heat])}.";
    }

    private int IndexOf(string name) =>
        _type.LadleNames.FindIndex(0, Problem.Fleet.Length, known => Names.Same(known, name));

    private string NotBack(PathState ladle, LadleState state)
    {
        string where = state.HeatsLeft == 0 || state.IsRelined(_shop.Plant) ? "back from relining" : "ready";
        return $"It is not {where} until {_shop.Timeline.ToClock(Problem.FreeAt(ladle.Source))}, and would have to "
            + $"leave at {_shop.Timeline.ToClock(Problem.Leaves[_heat])}.";
    }

    /// <returns>Null where the ladle is only too cold, which the search has the words for.</returns>
    private string? Outage(string name) => _shop.Events.Outages
        .Where(outage => Names.Same(outage.Ladle, name) && _shop.Timeline.SpanOf(outage) is var (from, until)
            && from < Problem.Returns[_heat] && Problem.Leaves[_heat] < until)
        .Select(outage => $"It has an outage: {outage}.").FirstOrDefault();

    private string Broken(Demand demand, PathState ladle, LadleState state)
    {
        GradeRule rule = _shop.Plant.GradeRules[demand.Rule];
        int age = state.HeatsLeft == 0 ? 0 : state.AgeIn(_shop.Plant) ?? 0;
        string fact = demand.Kind switch
        {
            Refusal.NotWashed => $"It has held '{GradesText.Parse(state.LastGrades).Last(rule.MayNotFollow)}'.",
            Refusal.NotNamed => "It is not one of the ladles for this grade.",
            Refusal.EmptyTooLong => $"It has been empty for {Wording.Span(Problem.Leaves[_heat] - ladle.Back)}.",
            _ => $"Its lining has served {Wording.Count(age, "heat")}.",
        };
        return $"{fact} That breaks {rule.NameIn(_shop.Plant)}.";
    }
}
