using LadlePS.Solvers.Beam;

namespace LadlePS.Solvers.BranchAndPrice;

/// <summary>Builds the part of the <see cref="PathGraph"/> that a ladle can reach, in order of time.</summary>
internal sealed class PathGraphBuilder
{
    private const int End = 0;

    private readonly Problem _problem;
    private readonly LadleModel _model;
    private readonly WearFocus _focus;
    private readonly List<Link> _links = [];
    private readonly List<int> _firstArcs = [];
    private readonly List<int> _arcTails = [];
    private readonly List<int> _arcHeads = [];
    private readonly List<int> _arcLinks = [];
    private readonly List<byte> _arcRepairs = [];
    private readonly List<int> _nodeHeats = [];

    /// <summary>For each node in the order in which they were found, its number in the graph.</summary>
    private readonly List<int> _numbers = [0];

    /// <summary>The nodes found but not yet expanded: after each heat, and in the pools before it.</summary>
    private readonly NodeSet?[] _after;
    private readonly NodeSet?[] _pools;
    private readonly Condition[] _options = new Condition[1 << PlantValidation.MostComponents];
    private readonly bool[] _allowed = new bool[1 << PlantValidation.MostComponents];
    private long _waitUnit;

    private PathGraphBuilder(Problem problem, LadleModel model, WearFocus focus)
    {
        (_problem, _model, _focus) = (problem, model, focus);
        (_after, _pools) = (new NodeSet?[problem.Count], new NodeSet?[problem.Count]);
    }

    /// <param name="withOutside">False leaves the ladles from outside unused.</param>
    /// <returns>Null if the graph would have more arcs than this, or the time runs out.</returns>
    public static PathGraph? Build(
        SearchSpace space, WearFocus focus, bool withOutside, int mostArcs, SolveBudget budget)
    {
        var builder = new PathGraphBuilder(space.Problem, space.Model, focus);
        builder.ExpandRoots(withOutside);
        for (int heat = 0; heat < space.Problem.Count; heat++)
        {
            builder.ExpandPools(heat);
            builder.ExpandSource(heat, builder._after[heat]?.InOrder ?? [], mostArcs);
            (builder._after[heat], builder._pools[heat]) = (null, null);
            if (builder._arcHeads.Count > mostArcs || budget.IsSpent())
            {
                return null;
            }
        }

        return builder.Finish(budget.Tuning);
    }

    private void ExpandRoots(bool withOutside)
    {
        NewLink(LinkKind.Unused, Link.None, Link.None, 0);
        for (int source = _problem.Count; source < _problem.Sources; source++)
        {
            NewLink(LinkKind.Unused, source, Link.None, 0);
        }

        Open(Root(_model.NewLadle.Condition), PathGraph.None);
        for (int heat = 0; heat < _problem.Count; heat++)
        {
            if (withOutside && _model.Serve(_model.NewLadle, heat, 0, out PathState after) == Refusal.None)
            {
                Arc(After(heat, after.Condition), NewLink(LinkKind.Start, Link.None, heat, 0));
            }
        }

        Arc(End, PathGraph.Outside);
        for (int source = _problem.Count; source < _problem.Sources; source++)
        {
            ExpandSource(source, [Root(_model.Start(source - _problem.Count).Condition)], int.MaxValue);
        }
    }

    private Node Root(Condition condition)
    {
        _numbers.Add(0);
        return new Node(condition, false) { Id = _numbers.Count - 1 };
    }

    private void ExpandPools(int heat)
    {
        foreach (Node pool in _pools[heat]?.InOrder ?? [])
        {
            Open(pool, PathGraph.None);
            if (_model.TryServe(pool.Condition, Gap.Endless.Length, heat, _problem.Rules.All, out Condition after))
            {
                int take = NewLink(pool.Cold ? LinkKind.FromColdPool : LinkKind.FromHotPool, Link.None, heat, 0);
                Arc(After(heat, after), take, _problem.Rules.All);
            }

            bool isDue = _problem.IsPinned(heat) && _problem.Pins![heat] == pool.Condition.Identity;
            if (heat + 1 < _problem.Count && !isDue)
            {
                long wait = pool.Cold ? 0 : _problem.Leaves[heat + 1] - _problem.Leaves[heat];
                int next = Find(_pools, heat + 1, _model.Idle(pool.Condition, heat + 1), pool.Cold);
                Arc(next, NewLink(LinkKind.Stay, Link.None, heat, wait));
            }
            else if (_arcHeads.Count == _firstArcs[_firstArcs.Count - 1])
            {
                // Every node needs a way to the end, although retiring earlier is never worse.
                Arc(End, NewLink(LinkKind.Stay, Link.None, heat, 0));
            }
        }
    }

    private void ExpandSource(int source, List<Node> nodes, int mostArcs)
    {
        int first = _problem.FirstReachable(source);
        (int soonest, int last) = _focus.FirstPooled(_problem, source);
        bool isRoot = source >= _problem.Count;
        int retire = isRoot ? source - _problem.Count + 1 : NewLink(LinkKind.Retire, source, Link.None, 0);
        int firstFollow = _links.Count;
        for (int heat = first; heat < last; heat++)
        {
            NewLink(LinkKind.Follow, source, heat, _problem.Waiting(source, heat));
        }

        var poolLinks = new Dictionary<int, int>();
        for (int index = 0; index < nodes.Count && _arcHeads.Count <= mostArcs; index++)
        {
            Node node = nodes[index];
            Open(node, isRoot ? PathGraph.None : source);
            int before = _arcHeads.Count;
            bool followsWear = _focus.Follows(source, node.Condition);
            int renewed = followsWear ? last : soonest;
            for (int heat = first; heat < renewed; heat++)
            {
                Follow(node, heat, firstFollow + heat - first, followsWear);
            }

            if (node.Condition.Lining > 0 && renewed < _problem.Count)
            {
                ToPool(node, renewed, cold: false, _problem.Gap(source, renewed));
                if (_problem.Rules.GoesCold)
                {
                    ToPool(node, renewed, cold: true, _problem.ColdWaiting);
                }
            }

            if (_arcHeads.Count == before || !_model.HasPinAhead(node.Condition, source))
            {
                Arc(End, retire);
            }
        }

        void ToPool(Node node, int renewed, bool cold, long wait)
        {
            int pool = Find(_pools, renewed, _model.Idle(node.Condition, renewed), cold);
            if (!poolLinks.TryGetValue(pool, out int link))
            {
                LinkKind kind = cold ? LinkKind.ToColdPool : LinkKind.ToHotPool;
                poolLinks[pool] = link = NewLink(kind, source, Link.None, wait);
            }

            Arc(pool, link);
        }
    }

    /// <summary>An arc for each set of repairs that fits and whose outcome no other matches or beats.</summary>
    private void Follow(Node node, int heat, int link, bool followsWear)
    {
        Gap gap = _problem.GapOf(_links[link].Source, heat);
        int[] sets = _model.Sets.Fullest(followsWear ? gap : Gap.Endless);
        for (int i = 0; i < sets.Length; i++)
        {
            _allowed[i] = _model.TryServe(node.Condition, gap.Length, heat, sets[i], out _options[i]);
        }

        for (int i = 0; i < sets.Length; i++)
        {
            bool wanted = _allowed[i];
            for (int other = 0; wanted && other < sets.Length; other++)
            {
                wanted = !_allowed[other] || !_options[other].Life.IsAtLeast(_options[i].Life)
                    || (other >= i && _options[i].Life.IsAtLeast(_options[other].Life));
            }

            if (wanted)
            {
                Arc(After(heat, _options[i]), link, sets[i]);
            }
        }
    }

    private PathGraph Finish(Tuning tuning)
    {
        Open(new Node(default, false) { Id = End }, PathGraph.None);
        _firstArcs.Add(_arcHeads.Count);
        int[] heads = _arcHeads.ToArray();
        for (int arc = 0; arc < heads.Length; arc++)
        {
            heads[arc] = _numbers[heads[arc]];
        }

        return new PathGraph
        {
            Problem = _problem,
            Links = _links.ToArray(),
            FirstArcs = _firstArcs.ToArray(),
            ArcTails = _arcTails.ToArray(),
            ArcHeads = heads,
            ArcLinks = _arcLinks.ToArray(),
            ArcRepairs = _arcRepairs.ToArray(),
            NodeHeats = _nodeHeats.ToArray(),
            Model = _model,
            Tuning = tuning,
            Focus = _focus,
            WaitUnit = Math.Max(_waitUnit, 1),
        };
    }

    /// <summary>Ladles whose wear is not followed share a node, whatever their life.</summary>
    private int After(int heat, in Condition ladle) =>
        Find(_after, heat, _focus.Follows(heat, ladle) ? ladle : ladle.WithLife(default));

    private int Find(NodeSet?[] sets, int heat, in Condition condition, bool cold = false)
    {
        Node node = (sets[heat] ??= new NodeSet()).Find(condition, cold);
        if (node.Id == End)
        {
            node.Id = _numbers.Count;
            _numbers.Add(0);
        }

        return node.Id;
    }

    private void Open(Node node, int heat)
    {
        _numbers[node.Id] = _nodeHeats.Count;
        _nodeHeats.Add(heat);
        _firstArcs.Add(_arcHeads.Count);
    }

    private void Arc(int head, int link, int repairs = 0)
    {
        _arcTails.Add(_nodeHeats.Count - 1);
        _arcHeads.Add(head);
        _arcLinks.Add(link);
        _arcRepairs.Add((byte)repairs);
    }

    private int NewLink(LinkKind kind, int source, int heat, long wait)
    {
        for (long other = wait; other != 0;)
        {
            (_waitUnit, other) = (other, _waitUnit % other);
        }

        _links.Add(new Link(kind, source, heat, wait));
        return _links.Count - 1;
    }
}
