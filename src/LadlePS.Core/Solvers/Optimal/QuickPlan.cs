using LadlePS.Rules;
using LadlePS.Solvers.Beam;
using LadlePS.Solvers.Stands;

namespace LadlePS.Solvers.Optimal;

/// <summary>
/// A valid plan in time linear in the heats: each takes the ladle that has waited longest, or else one more. It stands
/// in when the beam, which copies every ladle at every event, is overdue; and as it retires no ladle, it may need far
/// fewer than a hurried beam. A ladle with a pin ahead serves only its pinned heats, so the plan cannot fail.
/// </summary>
internal sealed class QuickPlan
{
    private readonly Problem _problem;
    private readonly LadleModel _model;
    private readonly StandBook? _stands;

    /// <summary>For each source, what its ladle has left.</summary>
    private readonly Condition[] _conditions;

    private readonly int[] _from;
    private readonly int[] _repairs;
    private readonly StandJob?[] _jobs;

    private QuickPlan(SearchSpace space)
    {
        (_problem, _model, _stands) = (space.Problem, space.Model, space.Stands?.Copy());
        _conditions = new Condition[_problem.Sources];
        (_from, _repairs, _jobs) = (new int[_problem.Count], new int[_problem.Count], new StandJob?[_problem.Count]);
        for (int source = _problem.Count; source < _problem.Sources; source++)
        {
            _conditions[source] = _model.Start(source - _problem.Count).Condition;
        }
    }

    /// <param name="pinned">Where stands are limited, <see cref="Solution.OfPinsAlone"/> with its jobs.</param>
    public static StandPlan For(SearchSpace space, StandPlan? pinned = null)
    {
        var plan = new QuickPlan(space);
        Solution? ofPins = space.Problem.Pins is null ? null : pinned?.Solution ?? Solution.OfPinsAlone(space.Problem);
        pinned?.Jobs.CopyTo(plan._jobs, 0);
        Array.ForEach(plan._jobs, job => plan._stands?.Book(job));
        var inService = new LinkedList<int>();
        var unused = new LinkedList<int>();
        for (int at = 0; at < space.Events.Count; at++)
        {
            int subject = space.Events.Subject(at);
            if (!space.Events.IsLeaving(at))
            {
                if (plan._conditions[subject].Lining > 0 && !space.Model.HasPinAhead(plan._conditions[subject], subject))
                {
                    (space.Problem.AddsLadle(subject) ? unused : inService).AddLast(subject);
                }
            }
            else if (space.Problem.IsPinned(subject))
            {
                plan.ServeAsIn(ofPins!, subject);
            }
            else if (!plan.TryServe(subject, inService) && !plan.TryServe(subject, unused))
            {
                plan._from[subject] = Solution.NewLadle;
                space.Model.Serve(space.Model.NewLadle, subject, 0, out PathState after);
                plan._conditions[subject] = after.Condition;
            }
        }

        return new StandPlan(new Solution(space.Problem, plan._from, plan._repairs), plan._jobs);
    }

    private void ServeAsIn(Solution ofPins, int heat)
    {
        int source = _from[heat] = ofPins.From[heat];
        _repairs[heat] = _stands is null && _problem.Renews(source, heat) ? _problem.Rules.All : ofPins.Repairs[heat];
        _model.TryServe(_conditions[source], _problem.Gap(source, heat), heat, _repairs[heat], out _conditions[heat]);
    }

    private bool TryServe(int heat, LinkedList<int> free)
    {
        LinkedListNode<int>? source = free.First;
        for (int tried = 0; source is not null && tried < Tuning.LadlesTriedQuickly; tried++, source = source.Next)
        {
            if (TryServe(heat, source.Value))
            {
                free.Remove(source);
                return true;
            }
        }

        return false;
    }

    private bool TryServe(int heat, int source)
    {
        GapRules rules = _problem.Rules;
        int repairs = _stands is null && _problem.Renews(source, heat) ? rules.All : _model.Due(_conditions[source]);
        (long from, long until) = _problem.RepairWindow(source, heat, repairs);
        from = Math.Max(from, _problem.Leaves[heat] - (Tuning.FullGapsInView * rules.GapFor(rules.All)));
        if (!_problem.Fits(source, heat, repairs)
            || !_model.TryServe(_conditions[source], _problem.Gap(source, heat), heat, repairs, out _conditions[heat])
            || _stands?.TryPlace(heat, from, until, rules.Seconds(repairs), ref _jobs[heat]) == false)
        {
            return false;
        }

        _stands?.Book(_jobs[heat]);
        (_from[heat], _repairs[heat]) = (source, repairs);
        return true;
    }
}
