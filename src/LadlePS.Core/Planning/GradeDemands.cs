using LadlePS.Solvers;

namespace LadlePS.Planning;

/// <summary>Puts the plant's grade rules in the terms of a <see cref="Problem"/>.</summary>
internal static class GradeDemands
{
    /// <summary>The demands that bind some heat, those of the graver kinds first.</summary>
    /// <param name="grades">For each heat of the problem.</param>
    /// <param name="ladles">The problem's fleet, each after any relining that it waits for.</param>
    /// <param name="fleet">The plan's whole fleet. If the plant gave none, ages and names are not applied.</param>
    public static Demand[] Of(Plant plant, string[] grades, LadleState[] ladles, IReadOnlyList<LadleState> fleet)
    {
        bool hasFleet = fleet.Any(ladle => !ladle.IsImplied);
        IEnumerable<LadleState> own = fleet.Where(ladle => !ladle.IsImplied && !ladle.Outside);
        var listed = new HashSet<string>(own.Select(ladle => ladle.Ladle), Names.Comparer);
        var demands = new List<Demand>();
        for (int index = 0; index < plant.GradeRules.Count; index++)
        {
            GradeRule rule = plant.GradeRules[index];
            bool[] binds = EachOf(grades, rule.AppliesTo);
            if (Array.IndexOf(binds, true) < 0)
            {
                continue;
            }

            void Add(Refusal kind, long amount, Func<LadleState, int> shortfall, bool[]? soils = null) => demands.Add(
                new Demand(kind, index, amount, binds) { OfFleet = [.. ladles.Select(shortfall)], Soils = soils });

            if (rule.NotAfter.Count > 0)
            {
                bool[] soils = EachOf(grades, rule.MayNotFollow);
                Add(Refusal.NotWashed, rule.WashHeats, ladle => WashHeatsLeft(rule, ladle), soils);
            }

            if (hasFleet && rule.Ladles.Count > 0)
            {
                Add(Refusal.NotNamed, 0, ladle => listed.Contains(ladle.Ladle) && rule.Lists(ladle.Ladle) ? 0 : 1);
            }

            if (hasFleet && rule.MinLiningAge is int least and > 0)
            {
                Add(Refusal.LiningTooNew, least, ladle => least - ladle.AgeIn(plant) ?? Demand.Never);
            }

            if (hasFleet && rule.MaxLiningAge is int most)
            {
                Add(Refusal.LiningTooOld, most, ladle => ladle.AgeIn(plant) - most ?? Demand.Never);
            }

            if (rule.MaxEmptySeconds is long seconds)
            {
                Add(Refusal.EmptyTooLong, seconds, _ => 0);
            }
        }

        return [.. demands.OrderBy(demand => demand.Kind)];
    }

    private static int WashHeatsLeft(GradeRule rule, LadleState ladle)
    {
        string[] last = GradesText.Parse(ladle.LastGrades);
        int soiled = Array.FindLastIndex(last, rule.MayNotFollow);
        int heatsSince = last.Length - 1 - soiled;
        return soiled < 0 ? 0 : rule.WashHeats - heatsSince;
    }

    /// <summary>A long schedule has few different grades, so each is matched once.</summary>
    private static bool[] EachOf(string[] grades, Func<string, bool> matches)
    {
        Dictionary<string, bool> known = grades.Distinct().ToDictionary(grade => grade, matches);
        return Array.ConvertAll(grades, grade => known[grade]);
    }
}
