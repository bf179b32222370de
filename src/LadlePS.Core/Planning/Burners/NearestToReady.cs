using LadlePS.Solvers;

namespace LadlePS.Planning.Burners;

/// <summary>
/// Where no ladle of the fleet can be ready for a heat, the one that is nearest to ready may serve it. A ladle from
/// outside would be no readier.
/// </summary>
internal sealed class NearestToReady(SolveBudget budget)
{
    /// <summary>
    /// Only the first hours are solved, so the work is small. It is counted, to give the same on every host.
    /// </summary>
    private const int StepsInProbe = 40;

    public Shop Allow(Shop shop)
    {
        foreach (TypeProblem type in shop.Standing.Count > 0 ? shop.Problems() : [])
        {
            Problem problem = type.Problem;
            foreach (int heat in Enumerable.Range(0, problem.Count).Where(problem.IsPinned).Reverse())
            {
                int ladle = problem.Pins![heat];
                shop = IsLate(shop, type, ladle, heat) ? Taking(shop, type, ladle, heat) : shop;
            }

            // Ladles that earlier plans took from outside come after the plant's own here too.
            shop = shop.AtHand.Any(ladle => ladle.Outside) ? Allow(shop, type.Type, OwnLadles.Own) : shop;
            shop = Allow(shop, type.Type, all => all);
        }

        return shop;
    }

    private static long ReadyAt(Shop shop, TypeProblem type, int ladle) =>
        shop.Standing.TryGetValue(type.LadleNames[ladle], out Standing? standing)
            ? standing.TakenFrom ?? standing.ReadyWith(shop.Rules.Due(type.Problem.Fleet[ladle].Wear))
            : long.MinValue;

    private static bool IsLate(Shop shop, TypeProblem type, int ladle, int heat) =>
        ReadyAt(shop, type, ladle) > type.Problem.Leaves[heat];

    private static Shop Taking(Shop shop, TypeProblem type, int ladle, int heat) =>
        shop.With(type.LadleNames[ladle], standing => standing with { TakenFrom = type.Problem.Leaves[heat] });

    private Shop Allow(Shop shop, string ladleType, Func<Shop, Shop> atHand)
    {
        TypeProblem TypeIn(Shop of) => atHand(of).Problems().Find(type => type.Type == ladleType);
        int Outside(Problem problem, int heats) =>
            heats == 0 ? 0 : new LadleProbe(budget, StepsInProbe).FewestOutside([problem.First(heats)]);
        Problem? unbound = null;
        for (bool helps = true; helps;)
        {
            TypeProblem type = TypeIn(shop);
            int[] ladles =
                [.. Enumerable.Range(0, type.Problem.Fleet.Length).OrderBy(ladle => ReadyAt(shop, type, ladle))];
            int Lack(Problem problem, int heats) => Outside(problem, heats) is > 0 and int outside
                ? outside - Outside(unbound ??= TypeIn(shop with { Standing = Shop.NoneStanding }).Problem, heats)
                : 0;
            long allReady = ladles.Length == 0 ? long.MinValue : ReadyAt(shop, type, ladles[ladles.Length - 1]);
            int early = Ordering.FirstAtLeast(type.Problem.Leaves, allReady);
            if (Lack(type.Problem, early) <= 0)
            {
                break;
            }

            int heat = MarginSearch.Greatest(0, early - 1, heats => Lack(type.Problem, heats) <= 0);
            Shop? eased = ladles.Where(ladle => IsLate(shop, type, ladle, heat))
                .Select(ladle => Taking(shop, type, ladle, heat))
                .FirstOrDefault(one => Lack(TypeIn(one).Problem, heat + 1) <= 0);
            (shop, helps) = (eased ?? shop, eased is not null);
        }

        return shop;
    }
}
