using LadlePS.Rules;
using LadlePS.Solvers.Stands;

namespace LadlePS.Solvers.Beam;

/// <summary>
/// The states that can follow a state at a point. A ladle that comes free stays hot, goes cold or retires; a heat
/// takes a free ladle, with each fullest set of repairs that fits, or a new one.
/// <para>
/// A hot ladle is charged its whole gap and a cold one the reheating time. The true cost is the lesser, and both
/// are tried.
/// </para>
/// </summary>
internal sealed class Successors(SearchSpace space, Layer layer)
{
    private const int NoneTaken = -1;

    private readonly Problem _problem = space.Problem;
    private readonly GapRules _rules = space.Problem.Rules;
    private readonly LadleModel _model = space.Model;

    public void Offer(FleetState state, int at)
    {
        int subject = space.Points.Subject(at);
        if (space.Points.IsLeaving(at))
        {
            Leave(state, at, subject, space.Neighbourhood?.Before[subject] ?? IdleOptions.Any);
        }
        else
        {
            ComeFree(state, at, subject, space.Neighbourhood?.After[subject] ?? IdleOptions.Any);
        }
    }

    private void ComeFree(FleetState state, int at, int source, IdleOptions options)
    {
        bool fromFleet = source >= _problem.Count;
        int free = state.Free;
        ActiveLadle ladle = fromFleet ? FleetLadle(source) : state.Ladles[free];
        Score taken = state.Spent.Plus(0, _problem.AddsLadle(source) ? 1 : 0, 0);
        Score kept = taken.Plus(0, 0, -space.Points.Time(at));
        bool usable = ladle.Lining > 0;
        if (usable && (options & IdleOptions.Hot) != 0 && Admits(at, kept, state.Hot + 1, state.Cold, out Score bound))
        {
            ActiveLadle[] ladles = fromFleet ? Splice(state.Ladles, free, 0, ladle) : state.Ladles;
            layer.Add(state.Then(ladles, state.Hot + 1, state.Cold, kept, bound));
        }

        // A cold ladle costs nothing until it is used, so one that is already counted never needs to retire.
        bool cools = usable && _rules.GoesCold;
        bool coolingIsRetiring = cools && !_problem.AddsLadle(source);
        IdleOptions cooling = coolingIsRetiring ? IdleOptions.Cold | IdleOptions.Unused : IdleOptions.Cold;
        if (cools && (options & cooling) != 0 && Admits(at, taken, state.Hot, state.Cold + 1, out bound))
        {
            ladle.Cold = true;
            ActiveLadle[] ladles = Splice(state.Ladles, free, fromFleet ? 0 : 1, ladle);
            layer.Add(state.Then(ladles, state.Hot, state.Cold + 1, taken, bound));
        }

        bool retires = !coolingIsRetiring && (options & IdleOptions.Unused) != 0
            && !_model.HasPinAhead(ladle.Condition, source);
        if (retires && Admits(at, state.Spent, state.Hot, state.Cold, out bound))
        {
            ActiveLadle[] ladles = fromFleet ? state.Ladles : Splice(state.Ladles, free, 1, null);
            layer.Add(state.Then(ladles, state.Hot, state.Cold, state.Spent, bound));
        }
    }

    private void Leave(FleetState state, int at, int heat, IdleOptions options)
    {
        // The time at which a hot ladle came free is already taken off what is spent.
        Score spent = state.Spent.Plus(0, 0, _problem.GapBetween(free: 0, _problem.Leaves[heat]));
        if (state.Hot > 0 && (options & IdleOptions.Hot) != 0
            && Admits(at, spent, state.Hot - 1, state.Cold, out Score bound))
        {
            TakeEach(state, heat, cold: false, spent, bound);
        }

        spent = state.Spent.Plus(0, 0, state.Cold > 0 ? _problem.ColdWaiting : 0);
        if (state.Cold > 0 && (options & IdleOptions.Cold) != 0
            && Admits(at, spent, state.Hot, state.Cold - 1, out bound))
        {
            TakeEach(state, heat, cold: true, spent, bound);
        }

        spent = state.Spent.Plus(1, 1, 0);
        if ((options & IdleOptions.Unused) != 0 && Admits(at, spent, state.Hot, state.Cold, out bound)
            && _model.Serve(_model.NewLadle, heat, 0, out PathState after) == Refusal.None)
        {
            var ladle = new ActiveLadle { Condition = after.Condition, Name = ActiveLadle.Unnamed };
            FleetState next = state.Then(state.Ladles, state.Hot, state.Cold, spent, bound);
            next.LastStep = new Step(state.LastStep, Solution.NewLadle, 0, state.LastJob);
            SendOff(next, NoneTaken, ladle, heat);
        }
    }

    private void TakeEach(FleetState state, int heat, bool cold, Score spent, Score bound)
    {
        for (int index = 0, tried = 0; index < state.Free; index++)
        {
            ref ActiveLadle ladle = ref state.Ladles[index];
            if (ladle.Cold != cold || (index > 0 && ladle.IsTwinOf(state.Ladles[index - 1])))
            {
                continue;
            }

            if (!layer.HasRoomFor(tried))
            {
                return;
            }

            tried += Take(state, index, heat, spent, bound) ? 1 : 0;
        }
    }

    private bool Take(FleetState state, int index, int heat, Score spent, Score bound)
    {
        ActiveLadle ladle = state.Ladles[index];
        Gap gap = _problem.GapOf(ladle.Source, heat);
        int leastWear = layer.Width < layer.Tuning.ThoroughWidth ? 2 : 1;
        int[] sets = space.Stands is null
            ? _model.Sets.Fullest(gap)
            : _model.Sets.Worthwhile(ladle.Condition.Life, _model.Due(ladle.Condition), gap, leastWear);
        bool taken = false;
        foreach (int repairs in sets)
        {
            StandJob? job = state.LastJob;
            if (!_model.TryServe(ladle.Condition, gap.Length, heat, repairs, out Condition after)
                || (space.Stands is not null && !TryPlace(ladle.Source, heat, repairs, ref job)))
            {
                continue;
            }

            FleetState next = state.Then(
                state.Ladles, state.Hot - (ladle.Cold ? 0 : 1), state.Cold - (ladle.Cold ? 1 : 0), spent, bound);
            next.LastStep = new Step(state.LastStep, ladle.Source, repairs, job);
            SendOff(next, index, ladle with { Condition = after }, heat);
            taken = true;
        }

        return taken;
    }

    private bool TryPlace(int source, int heat, int repairs, ref StandJob? jobs)
    {
        (long from, long until) = _problem.RepairWindow(source, heat, repairs);
        return space.Stands!.TryPlace(heat, from, until, _rules.Seconds(repairs), ref jobs);
    }

    /// <summary>Gives a state its own ladles: the free ones but that taken, then the busy ones with this.</summary>
    private void SendOff(FleetState state, int taken, ActiveLadle ladle, int heat)
    {
        ladle.Source = heat;
        ladle.Back = _problem.Back(heat);
        ladle.Cold = false;
        ladle.IsUnique = _problem.FirstAlike(heat) > 0;
        ladle.RepairNeed = _model.RepairNeed(ladle.Condition.Life, heat);
        space.Moves?.Serve(state, ref ladle, heat);

        ActiveLadle[] before = state.Ladles;
        bool comesFree = _problem.Reaches(heat, _problem.Count - 1);
        var ladles = new ActiveLadle[before.Length + (comesFree ? 1 : 0) - (taken == NoneTaken ? 0 : 1)];
        long longAgo = space.Stands is null ? _problem.LatestReturnToRenew(_problem.Leaves[heat]) : long.MinValue;
        int free = state.Free;
        int count = 0;
        for (int i = 0; i < before.Length; i++)
        {
            if (i == taken)
            {
                continue;
            }

            ladles[count] = before[i];
            if (count < free)
            {
                ref ActiveLadle idle = ref ladles[count];
                idle.IsUnique = idle.IsUnique && _problem.FirstAlike(idle.Source) > heat + 1;
                idle.Back = idle.Back <= longAgo && !idle.IsUnique ? ActiveLadle.LongAgo : idle.Back;
                SortLast(ladles, 0, count);
            }

            count++;
        }

        if (comesFree)
        {
            ladles[count] = ladle;
            SortLast(ladles, free, count);
        }

        state.Ladles = ladles;
        layer.Add(state);
    }

    private bool Admits(int at, Score spent, int hot, int cold, out Score bound)
    {
        bound = space.Remaining.Bound(at + 1, spent, hot, cold);
        return bound <= layer.Limit;
    }

    private ActiveLadle FleetLadle(int source)
    {
        Condition condition = _model.Start(source - _problem.Count).Condition;
        return new ActiveLadle
        {
            Source = source,
            Back = _problem.RepairsFrom(source),
            IsUnique = _problem.FirstAlike(source) > 0,
            Condition = condition,
            RepairNeed = _model.RepairNeed(condition.Life, source),
            Name = space.Moves is null ? ActiveLadle.Unnamed : source - _problem.Count,
        };
    }

    private static void SortLast(ActiveLadle[] ladles, int first, int last)
    {
        for (; last > first && ladles[last - 1].GoesAfter(ladles[last]); last--)
        {
            ActiveLadle moved = ladles[last];
            ladles[last] = ladles[last - 1];
            ladles[last - 1] = moved;
        }
    }

    private static ActiveLadle[] Splice(ActiveLadle[] ladles, int index, int removed, in ActiveLadle? added)
    {
        int width = added.HasValue ? 1 : 0;
        var spliced = new ActiveLadle[ladles.Length - removed + width];
        Array.Copy(ladles, spliced, index);
        Array.Copy(ladles, index + removed, spliced, index + width, ladles.Length - index - removed);
        if (added is ActiveLadle ladle)
        {
            spliced[index] = ladle;
        }

        return spliced;
    }
}
