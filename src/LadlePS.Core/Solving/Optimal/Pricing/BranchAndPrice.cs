using LadlePS.Solving.Optimal.Beam;
using LadlePS.Solving.Optimal.Linear;

namespace LadlePS.Solving.Optimal.Pricing;

/// <summary>
/// Looks for the plan with the least waiting among those with at most some numbers of ladles, a step at a time, until
/// it has shown that none is better than the best one known.
/// <para>
/// Each branch is bounded by column generation. It follows one branch down until it is cut off, then takes the open
/// branch with the least bound. Only <see cref="PriceBound"/> ever closes a branch; one on which the simplex method
/// fails keeps its bound and so withholds the proof.
/// </para>
/// </summary>
internal sealed class BranchAndPrice
{
    private const double MostPenalty = 1e12;
    private const long MostValuesKept = 4_000_000;

    private readonly PathGraph _graph;
    private readonly Incumbent _incumbent;
    private readonly Master _master;
    private readonly PriceBound _priceBound;
    private readonly Brancher _brancher;
    private readonly List<Branch> _open = [];
    private readonly Basis _firstBasis;
    private readonly long _grain;
    private readonly long _longestWait;
    private Branch? _current;
    private long _unresolved = long.MaxValue;
    private long _beamWork;
    public int Nodes, Rounds;

    /// <param name="most">The most ladles allowed, and a bound on the waiting of such plans.</param>
    public BranchAndPrice(PathGraph graph, Score most, Incumbent incumbent)
    {
        Problem problem = graph.Problem;
        _graph = graph;
        _incumbent = incumbent;
        _master = new Master(graph);
        _priceBound = new PriceBound(graph, most.Outside);
        _brancher = new Brancher(graph);
        _grain = Grain(graph);
        Most = most;
        long horizon = problem.Leaves[problem.Count - 1] - Enumerable.Range(0, problem.Sources).Min(problem.Back);
        _longestWait = Math.Max(horizon, 0) * (most.Ladles + problem.Fleet.Length);
        _firstBasis = _master.FirstBasis(Tune.D("PEN", 8) * (problem.Rules.FullGap + 1));
        _open.Add(new Branch(LadleLimits(), _firstBasis) { Bound = most.Wait });
    }

    public Score Most { get; }

    /// <summary>No plan within <see cref="Most"/> waits less, unless it is no better than the best one known.</summary>
    public long Bound => _open.Aggregate(Math.Min(_unresolved, _current?.Bound ?? long.MaxValue), (least, branch) => Math.Min(least, branch.Bound));

    public bool HasStepsLeft => _current is not null || _open.Count > 0;

    /// <summary>No plan within <see cref="Most"/> is better than the best one known.</summary>
    public bool IsSettled => Bound >= Cutoff;

    public long Work => _master.Work + _beamWork;

    private long Cutoff => _incumbent.Score.Outside > Most.Outside || _incumbent.Score.Ladles > Most.Ladles
        ? _longestWait + 1
        : _incumbent.Score.Wait;

    /// <summary>One round of column generation, and the branching that may follow it.</summary>
    public void Step()
    {
        if ((_current ?? TakeOpenBranch()) is not Branch branch)
        {
            return;
        }

        Rounds++;
        SimplexOutcome outcome = _master.Improve();
        if (outcome == SimplexOutcome.Failed)
        {
            Restart(branch);
            return;
        }

        long bound = _priceBound.Of(_master.Prices, branch.Limits, _master.FirstLimit);
        branch.Bound = Math.Max(branch.Bound, (bound + _grain - 1) / _grain * _grain);
        bool feasible = _master.Breach < Brancher.Whole / 10;
        if (branch.Bound >= Cutoff)
        {
            _current = null;
        }
        else if (outcome == SimplexOutcome.Optimal && feasible && _master.Objective < branch.Bound + 0.01)
        {
            Split(branch);
        }
        else if (!_master.AddLegs() && outcome == SimplexOutcome.Optimal)
        {
            if (!feasible && _master.Penalty < MostPenalty)
            {
                _master.Penalty *= 8;
            }
            else
            {
                Split(branch);
            }
        }
    }

    /// <summary>Every plan's waiting is a multiple of this.</summary>
    private static long Grain(PathGraph graph)
    {
        long grain = 0;
        foreach (Link link in graph.Links)
        {
            for (long rest = link.Wait; rest != 0;)
            {
                (grain, rest) = (rest, grain % rest);
            }
        }

        return Math.Max(grain, 1);
    }

    private Limit[] LadleLimits()
    {
        int[] Where(Func<Link, bool> test) => Enumerable.Range(0, _graph.Links.Length).Where(link => test(_graph.Links[link])).ToArray();
        int[] starts = Where(link => link.Kind == LinkKind.Start);
        int[] adding = Where(link => link.Kind == LinkKind.Start || (link.Kind == LinkKind.Join && _graph.Problem.AddsLadle(link.Source)));
        List<Limit> limits = [Limit.AtMost(starts, Most.Outside)];
        if (adding.Length > starts.Length)
        {
            limits.Add(Limit.AtMost(adding, Most.Ladles));
        }

        limits.AddRange(Where(link => link.Kind == LinkKind.Join).Select(link => Limit.AtMost([link], 1)));
        return limits.ToArray();
    }

    private Branch? TakeOpenBranch()
    {
        long cutoff = Cutoff;
        _open.RemoveAll(branch => branch.Bound >= cutoff);
        if (_open.Count > 0)
        {
            // Going depth first keeps the list from growing further.
            bool full = (long)_open.Count * _firstBasis.Values.Length > MostValuesKept;
            long least = _open.Min(branch => branch.Bound);
            int index = full ? _open.Count - 1 : _open.FindLastIndex(branch => branch.Bound == least);
            Branch next = _open[index];
            _open.RemoveAt(index);
            Enter(next);
        }

        return _current;
    }

    private void Enter(Branch branch)
    {
        Nodes++;
        _current = branch;
        if (!_master.Load(branch.Limits, branch.Start))
        {
            Restart(branch);
        }
    }

    private void Restart(Branch branch)
    {
        Tune.Log("restart");
        if (branch.Restarted)
        {
            GiveUp(branch);
        }
        else
        {
            Enter(branch with { Start = _firstBasis, Restarted = true });
        }
    }

    private void GiveUp(Branch branch)
    {
        Tune.Log("give up");
        _unresolved = Math.Min(_unresolved, branch.Bound);
        _current = null;
    }

    private void Split(Branch branch)
    {
        double[] uses = _master.Uses();
        int[]? count = _brancher.Counts(uses).FirstOrDefault();
        int[]? links = count ?? _brancher.SingleLink(uses);
        Tune.Log($"  node {Nodes} rounds {Rounds} depth {branch.Limits.Length} bound {branch.Bound} obj {_master.Objective:F1} cut {Cutoff} open {_open.Count} count {count is not null} pen {_master.Penalty} work {_master.Work / 1000000}/{_beamWork / 1000000}", 2);
        if (links is null)
        {
            _incumbent.Offer(_graph.Trace(Array.ConvertAll(uses, use => (int)Math.Round(use))));
        }
        else if (_beamWork * (count is null ? Tune.D("B1", 1) : Tune.D("B2", 8)) <= _master.Work)
        {
            _beamWork += _incumbent.SearchWithin(CorridorOf(uses));
        }

        if (branch.Bound >= Cutoff)
        {
            _current = null;
            return;
        }

        double sum = links?.Sum(link => uses[link]) ?? 0;
        if (links is null || _master.Breach > Brancher.Whole)
        {
            GiveUp(branch);
            return;
        }

        Basis basis = _master.Save();
        Branch Child(Limit limit) => new([.. branch.Limits, limit], basis) { Bound = branch.Bound };
        Branch fewer = Child(Limit.AtMost(links, (int)sum));
        Branch more = Child(Limit.AtLeast(links, (int)sum + 1));
        bool moreFirst = count is null || sum % 1 > 0.5;
        _open.Add(moreFirst ? fewer : more);
        Enter(moreFirst ? more : fewer);
    }

    private Corridor CorridorOf(double[] uses)
    {
        var corridor = new Corridor(_graph.Problem);
        for (int source = _graph.Problem.Count; source < _graph.Problem.Sources; source++)
        {
            corridor.After[source] = Ways.Unused;
        }

        for (int index = 0; index < uses.Length; index++)
        {
            Link link = _graph.Links[index];
            if (link.Kind == LinkKind.Join)
            {
                corridor.After[link.Source] &= uses[index] > 1 - Brancher.Whole ? Ways.None : Ways.Any;
            }
            else if (uses[index] > Brancher.Whole)
            {
                Ways ways = link.Kind is LinkKind.Start or LinkKind.Retire ? Ways.Unused
                    : link.Kind is LinkKind.ToColdPool or LinkKind.FromColdPool ? Ways.Cold
                    : Ways.Hot;
                if (link.Source != Link.None)
                {
                    corridor.After[link.Source] |= ways;
                }

                if (link.Heat != Link.None)
                {
                    corridor.Before[link.Heat] |= ways;
                }
            }
        }

        return corridor;
    }

    private sealed record Branch(Limit[] Limits, Basis Start)
    {
        public long Bound { get; set; }

        public bool Restarted { get; init; }
    }
}
