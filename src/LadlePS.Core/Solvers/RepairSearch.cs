using LadlePS.Rules;

namespace LadlePS.Solvers;

/// <summary>
/// A dynamic programme over one ladle's gaps, which keeps each choice of repairs that no other beats in both cost and
/// life left. A repair that can wait for a later gap with room for everything loses nothing by waiting, so only the
/// others are choices. It is exact unless more than <see cref="MostChoices"/> are left at one gap, which takes many
/// components. Time is O(gaps x choices^2 x 2^components) at worst.
/// </summary>
internal sealed class RepairSearch
{
    // Choices kept at a gap. The second is still more than the default plant can have. The third is for plants with
    // more than a few components, where each choice has very many successors.
    private const int MostChoices = 512;
    private const int MostChoicesWhenLate = 48;
    private const int MostChoicesWhenOverdue = 4;
    private const int FewComponents = 4;

    private readonly GapRules _rules;
    private readonly PartWear _parts;
    private readonly Gap[] _gaps;
    private readonly List<Choice> _choices = [];
    private readonly List<Choice> _next = [];

    private RepairSearch(GapRules rules, Gap[] gaps) => (_rules, _parts, _gaps) = (rules, new PartWear(rules), gaps);

    /// <inheritdoc cref="CheapestRepairs.For(GapRules, Gap[], int[], SolveBudget)"/>
    public static int[] Cheapest(GapRules rules, Gap[] gaps, int[]? wear, SolveBudget? budget) =>
        new RepairSearch(rules, gaps).Find(wear, budget);

    private int[] Find(int[]? wear, SolveBudget? budget)
    {
        int first = wear is null ? 1 : 0;
        Life life = wear is null ? _parts.After(default, _rules.All) : _parts.Of(wear);
        _choices.Add(new Choice(null, 0, life, 0, 0, 0));
        for (int gap = first, roomy = 0; gap < _gaps.Length; gap++)
        {
            while (roomy <= gap || (roomy < _gaps.Length && !_gaps[roomy].Fits(_rules, _rules.All)))
            {
                roomy++;
            }

            Extend(gap, roomy, mustFit: true);
            if (_next.Count == 0)
            {
                Extend(gap, roomy, mustFit: false);
            }

            KeepUnbeaten(_next.Count > MostChoicesWhenOverdue ? MostKept(budget) : MostChoices);
        }

        int[] repairs = new int[_gaps.Length];
        Choice choice = _choices[0];
        for (int gap = _gaps.Length - 1; gap >= first; gap--, choice = choice.Before!)
        {
            repairs[gap] = choice.Repairs;
        }

        return repairs;
    }

    private int MostKept(SolveBudget? budget)
    {
        if (budget?.IsSpent() != true)
        {
            return MostChoices;
        }

        return budget.IsOverdue() && _rules.Lives.Length > FewComponents ? MostChoicesWhenOverdue : MostChoicesWhenLate;
    }

    /// <param name="roomy">The next gap with room for every repair, or the end.</param>
    private void Extend(int gap, int roomy, bool mustFit)
    {
        _next.Clear();
        Life toTheEnd = Life.Each(Math.Min(_gaps.Length - gap - 1, Life.Most));
        foreach (Choice choice in _choices)
        {
            int due = _parts.Due(choice.Life);
            int optional = mustFit ? RunOutWithin(choice.Life, roomy - gap) & ~due : 0;
            int extra = 0;
            do
            {
                int made = due | extra | _rules.EveryGap;
                if (!mustFit || _gaps[gap].Fits(_rules, made))
                {
                    Life life = Life.Least(_parts.After(choice.Life, made), toTheEnd);
                    long cost = choice.Cost + _rules.Cost(made);
                    _next.Add(new Choice(choice, made, life, cost, choice.Count + CountOf(made), _next.Count));
                }

                // The next subset of the optional repairs.
                extra = (extra - optional) & optional;
            }
            while (extra != 0);
        }
    }

    private static int CountOf(int repairs) => repairs == 0 ? 0 : 1 + CountOf(repairs & (repairs - 1));

    private int RunOutWithin(Life life, int heats)
    {
        int parts = 0;
        for (int c = 0; c < _rules.Lives.Length; c++)
        {
            parts |= life[c] < heats ? 1 << c : 0;
        }

        return parts;
    }

    /// <summary>Replaces the choices by the best of the next ones, cheapest first.</summary>
    private void KeepUnbeaten(int most)
    {
        _next.Sort(Choice.CheapestFirst);
        _choices.Clear();
        foreach (Choice choice in _next)
        {
            int rival = _choices.Count - 1;
            while (rival >= 0 && !_choices[rival].Life.IsAtLeast(choice.Life))
            {
                rival--;
            }

            if (rival < 0)
            {
                _choices.Add(choice);
            }
        }

        // Besides the cheapest, keep the dearest: they have the most life left, and are likeliest to reach the end.
        int cheapest = most * 3 / 4;
        _choices.RemoveRange(Math.Min(cheapest, _choices.Count), Math.Max(_choices.Count - most, 0));
    }

    private sealed record Choice(Choice? Before, int Repairs, Life Life, long Cost, int Count, int Serial)
    {
        /// <summary>Of equally cheap choices, one that outlasts another comes before it.</summary>
        public static readonly Comparison<Choice> CheapestFirst = (a, b) =>
        {
            int order = a.Cost != b.Cost ? a.Cost.CompareTo(b.Cost) : a.Count - b.Count;
            for (int c = 0; order == 0 && c < PlantValidation.MostComponents; c++)
            {
                order = b.Life[c] - a.Life[c];
            }

            return order != 0 ? order : a.Serial - b.Serial;
        };
    }
}
