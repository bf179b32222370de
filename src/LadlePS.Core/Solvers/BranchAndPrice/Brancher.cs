namespace LadlePS.Solvers.BranchAndPrice;

/// <summary>
/// Chooses what to branch on. The waiting of a plan depends only on when ladles enter service, retire, go cold and are
/// reheated. So it branches first on how many have done so by some time, and on single links only once those are whole.
/// </summary>
internal sealed class Brancher
{
    private const double Whole = 0.001;
    private const double WholeLink = 0.01;

    /// <summary>Seconds that a count lasts at least, so that equal times can be told apart.</summary>
    private const double Instant = 0.01;

    private readonly PathGraph _graph;
    private readonly List<Family> _families = [];

    /// <param name="isFewest">The number of ladles is fixed.</param>
    public Brancher(PathGraph graph, bool isFewest)
    {
        _graph = graph;
        Problem problem = graph.Problem;
        long end = problem.Back(problem.ReturnOrder[problem.Sources - 1]);
        double most = problem.ColdWaiting;
        AddFamily(LinkKind.Start, end, most);
        AddFamily(LinkKind.Unused, isFewest ? long.MinValue : end, most);
        AddFamily(LinkKind.Retire, end, most);
        if (problem.Rules.GoesCold)
        {
            // The count of reheatings gathers the fractions of the whole schedule, and that of hot ladles is local.
            AddFamily(LinkKind.FromColdPool, end, most);
            AddFamily(null, end, double.MaxValue);
        }
    }

    private Tuning Tuning => _graph.Tuning;

    /// <summary>The counts that are furthest from whole for longest, the heaviest first.</summary>
    public List<Split> Counts(double[] uses)
    {
        var heaviest = new List<Split>();
        foreach (Family family in _families)
        {
            family.Offer(uses, heaviest, this);
        }

        return heaviest;
    }

    /// <summary>Of the heavy counts, one that the rows force. Branching on a tie would raise no bound.</summary>
    public Split MostForced(List<Split> counts, Relaxation relaxation)
    {
        (Split best, double most) = (counts[0], 0);
        foreach (Split count in Tuning.Uses(Stages.ForcedCounts) ? counts : [])
        {
            if (count.Weight > most && count.Fraction * Tuning.ErrorOfFraction >= relaxation.Error)
            {
                // The variance is 1 for a count that is as free as a coin, and 0 for one that the rows force.
                double ofCoin = count.Fraction * (1 - count.Fraction);
                double variance = Math.Max(relaxation.ConditionalVariance(count.Fewer), 0) / ofCoin;
                double worth = count.Weight / (1 + (Tuning.WeightOfVariance * variance));
                (best, most) = worth > most ? (count, worth) : (best, most);
            }
        }

        return best;
    }

    /// <summary>A link that is used much and far from whole; null if all are whole.</summary>
    /// <param name="before">A heat shortly before which the link should be.</param>
    public Split? SingleLink(double[] uses, int? before = null)
    {
        (int best, double most) = (Link.None, 0);
        for (int index = 0; index < uses.Length; index++)
        {
            Link link = _graph.Links[index];
            double fraction = Split.FractionOf(uses[index]);
            if (link.Kind != LinkKind.Stay && fraction > WholeLink)
            {
                int heat = link.Heat != Link.None ? link.Heat : Math.Max(link.Source, 0);

                // A link after that heat counts as further away than one before it.
                int distance = before is int lost ? Math.Max(lost - heat, Tuning.TurnsInStretch * (heat - lost)) : 0;
                double score = fraction * uses[index] / (distance + Tuning.MediumWidth);
                (best, most) = score > most ? (index, score) : (best, most);
            }
        }

        return best == Link.None ? null : new Split([best], [1], uses[best], 0);
    }

    private bool Wants(List<Split> heaviest, double weight) =>
        weight > (heaviest.Count < Tuning.CountsCompared ? 0 : heaviest[heaviest.Count - 1].Weight);

    private void Keep(List<Split> heaviest, Split count)
    {
        int position = heaviest.Count;
        while (position > 0 && heaviest[position - 1].Weight < count.Weight)
        {
            position--;
        }

        heaviest.Insert(position, count);
        if (heaviest.Count > Tuning.CountsCompared)
        {
            heaviest.RemoveAt(Tuning.CountsCompared);
        }
    }

    /// <param name="kind">Null for the number of hot ladles.</param>
    private void AddFamily(LinkKind? kind, long end, double mostPerLadle)
    {
        Problem problem = _graph.Problem;
        (List<int> links, List<long> times) = ([], []);
        for (int index = PathGraph.Outside + 1; index < _graph.Links.Length; index++)
        {
            Link link = _graph.Links[index];
            if (kind is null ? link.HotChange != 0 : link.Kind == kind)
            {
                links.Add(index);
                times.Add(link.Source == Link.None ? problem.Leaves[link.Heat] : problem.Back(link.Source));
            }
        }

        int[] order = Ordering.By(times.ToArray());
        var family = new Family(order.Length, mostPerLadle, kind is null ? problem.ColdWaiting : 0);
        for (int i = 0; i < order.Length; i++)
        {
            family.Links[i] = links[order[i]];
            family.Signs[i] = kind is null ? _graph.Links[family.Links[i]].HotChange : 1;
            long next = i + 1 < order.Length ? times[order[i + 1]] : Math.Max(end, times[order[i]]);
            family.Lasts[i] = next - times[order[i]] + Instant;
        }

        _families.Add(family);
    }

    /// <summary>Links in order of time, each with how long the count lasts that it leads to.</summary>
    /// <param name="mostPerLadle">The most that one ladle more in the count can change the waiting.</param>
    /// <param name="oncePerLadle">What it costs besides the time for which it lasts.</param>
    private sealed class Family(int size, double mostPerLadle, double oncePerLadle)
    {
        public readonly int[] Links = new int[size];
        public readonly int[] Signs = new int[size];
        public readonly double[] Lasts = new double[size];
        private readonly double[] _counts = new double[size];
        private readonly double[] _weights = new double[size];

        /// <summary>Weighs each stretch in which the count stays between the same two whole numbers.</summary>
        public void Offer(double[] uses, List<Split> heaviest, Brancher brancher)
        {
            for (int i = 0; i < Links.Length; i++)
            {
                _counts[i] = (i == 0 ? 0 : _counts[i - 1]) + (Signs[i] * uses[Links[i]]);
                double fraction = Split.FractionOf(_counts[i]);
                _weights[i] = fraction > Whole ? fraction * Lasts[i] : 0;
            }

            for (int first = 0, end; first < Links.Length; first = Math.Max(end, first + 1))
            {
                (double weight, double below) = (0, Math.Floor(_counts[first]));
                for (end = first; end < Links.Length && _weights[end] > 0 && Math.Floor(_counts[end]) == below; end++)
                {
                    weight += _weights[end];
                }

                // Cutting in the middle of the stretch moves both branches as far.
                int cut = first;
                for (double sum = _weights[cut]; sum < weight / 2; sum += _weights[cut])
                {
                    cut++;
                }

                double atCut = Split.FractionOf(_counts[cut]);
                weight = Math.Min(weight + (atCut * oncePerLadle), atCut * mostPerLadle);
                if (end > first && brancher.Wants(heaviest, weight))
                {
                    brancher.Keep(heaviest, new Split(UpTo(Links, cut), UpTo(Signs, cut), _counts[cut], weight));
                }
            }
        }

        private static int[] UpTo(int[] values, int last)
        {
            Array.Resize(ref values, last + 1);
            return values;
        }
    }
}
