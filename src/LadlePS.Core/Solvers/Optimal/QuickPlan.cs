using LadlePS.Rules;
using LadlePS.Solvers.Beam;
using LadlePS.Solvers.Stands;

namespace LadlePS.Solvers.Optimal;

/// <summary>
/// A valid plan in time linear in the heats: each takes the ladle that has waited longest, or else one more. It stands
/// in when the beam, which copies every ladle at every point, is overdue; and as it retires no ladle, it may need far
/// fewer than a hurried beam. A ladle with a pin ahead serves only its pinned heats, so only grade rules can make it
/// fail.
/// </summary>
internal sealed class QuickPlan
{
    // These keep the time linear: the free ladles tried for a heat, and the full gaps before it in which a job may lie.
    private const int LadlesTriedQuickly = 8;
    private const int FullGapsInView = 4;

    private readonly Problem _problem;
    private readonly LadleModel _model;
    private readonly StandBook? _stands;

    /// <summary>For each source, its ladle afterwards.</summary>
    private readonly PathState[] _ladles;

    private readonly int[] _from;
    private readonly int[] _repairs;
    private readonly StandJob?[] _jobs;

    private QuickPlan(SearchSpace space)
    {
        (_problem, _model, _stands) = (space.Problem, space.Model, space.Stands?.Copy());
        _ladles = new PathState[_problem.Sources];
        (_from, _repairs, _jobs) = (new int[_problem.Count], new int[_problem.Count], new StandJob?[_problem.Count]);
        for (int source = _problem.Count; source < _problem.Sources; source++)
        {
            _ladles[source] = _model.Start(source - _problem.Count);
        }
    }

    /// <param name="pinned">Where stands are limited, <see cref="Solution.OfPinsAlone"/> with its jobs.</param>
    public static StandPlan? For(SearchSpace space, StandPlan? pinned = null)
    {
        var plan = new QuickPlan(space);
        Solution? ofPins = space.Problem.Pins is null ? null : pinned?.Solution ?? Solution.OfPinsAlone(space.Problem);
        pinned?.Jobs.CopyTo(plan._jobs, 0);
        Array.ForEach(plan._jobs, job => plan._stands?.Book(job));
        var inService = new LinkedList<int>();
        var unused = new LinkedList<int>();
        for (int at = 0; at < space.Points.Count; at++)
        {
            int subject = space.Points.Subject(at);
            if (!space.Points.IsLeaving(at))
            {
                Condition ladle = plan._ladles[subject].Condition;
                if (ladle.Lining > 0 && !space.Model.HasPinAhead(ladle, subject))
                {
                    (space.Problem.AddsLadle(subject) ? unused : inService).AddLast(subject);
                }
            }
            else if (!(space.Problem.IsPinned(subject) ? plan.TryServeAsIn(ofPins!, subject)
                : plan.TryServe(subject, inService) || plan.TryServe(subject, unused) || plan.TryNewLadle(subject)))
            {
                return null;
            }
        }

        return new StandPlan(new Solution(space.Problem, plan._from, plan._repairs), plan._jobs);
    }

    private bool TryServeAsIn(Solution ofPins, int heat)
    {
        int source = _from[heat] = ofPins.From[heat];
        _repairs[heat] = _stands is null && _problem.Renews(source, heat) ? _problem.Rules.All : ofPins.Repairs[heat];
        return _model.Serve(_ladles[source], heat, _repairs[heat], out _ladles[heat]) == Refusal.None;
    }

    private bool TryNewLadle(int heat)
    {
        _from[heat] = Solution.NewLadle;
        return _model.Serve(_model.NewLadle, heat, 0, out _ladles[heat]) == Refusal.None;
    }

    private bool TryServe(int heat, LinkedList<int> free)
    {
        LinkedListNode<int>? source = free.First;
        int most = _problem.AnyHeatCanGoOutside ? LadlesTriedQuickly : free.Count;
        for (int tried = 0; source is not null && tried < most; tried++, source = source.Next)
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
        bool renews = _stands is null && _problem.Renews(source, heat);
        int repairs = renews ? rules.All : _model.Due(_ladles[source].Condition);
        (long from, long until) = _problem.RepairWindow(source, heat, repairs);
        from = Math.Max(from, _problem.Leaves[heat] - (FullGapsInView * rules.GapFor(rules.All)));
        if (_model.Serve(_ladles[source], heat, repairs, out _ladles[heat]) != Refusal.None
            || _stands?.TryPlace(heat, from, until, rules.Seconds(repairs), ref _jobs[heat]) == false)
        {
            return false;
        }

        _stands?.Book(_jobs[heat]);
        (_from[heat], _repairs[heat]) = (source, repairs);
        return true;
    }
}
