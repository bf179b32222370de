using LadlePS.Simulation;

namespace LadlePS.Tests.Oracles;

/// <summary>Gives a <see cref="RandomShop"/> grades that end in A, B or C, and a rule for each of A and B.</summary>
internal static class RandomGrades
{
    public static RandomShop AddTo(RandomShop shop, ShopFeatures features, SeededRandom random)
    {
        string Grade(string stem) => stem + "ABCC"[random.Between(0, 3)];
        bool Has(ShopFeatures key) =>
            features.HasFlag(key) && ((features & ShopFeatures.Grades) == key || random.Between(0, 2) == 0);
        GradeRule Rule(string grades)
        {
            string[] notAfter = Has(ShopFeatures.NotAfter) ? [random.Between(0, 2) == 0 ? "*C" : "*B"] : [];
            string[] ladles = Has(ShopFeatures.ListedLadles) ? ["L02", $"L0{2 * random.Between(1, 3)}"] : [];
            int? least = Has(ShopFeatures.Ages) && random.Between(0, 1) == 0 ? random.Between(1, 3) : null;
            int? most = Has(ShopFeatures.Ages) && random.Between(0, 1) == 0 ? random.Between(least ?? 0, 4) : null;
            return new GradeRule([grades], notAfter, ladles)
            {
                WashHeats = notAfter.Length > 0 ? random.Between(1, 3) : 1,
                MinLiningAge = least ?? 0,
                MaxLiningAge = most,
                MaxEmptyMinutes = Has(ShopFeatures.EmptyTime) ? random.Between(2, 16) : null,
            };
        }

        LadleState WithPast(LadleState ladle) =>
            new(ladle.Ladle, ladle.LadleType, ladle.ReadyTime, ladle.Wear, ladle.HeatsLeft)
            {
                LastGrades = string.Join(';', Enumerable.Range(0, random.Between(0, 3)).Select(_ => Grade("S100"))),
                LiningAge = random.Between(0, 3) == 0 ? null : random.Between(0, 3),
            };
        GradeRule[] rules = [Rule("*A"), Rule(shop.Seed % 3 == 0 ? "*A" : "*B")];
        return shop with
        {
            Plant = new Plant(shop.Plant.Settings with { GradeRules = rules }),
            Fleet = Array.ConvertAll(shop.Fleet, WithPast),
            Heats = Array.ConvertAll(shop.Heats, heat =>
                new Heat(heat.HeatId, heat.StartTime, heat.EndTime, heat.Furnace, heat.Caster, Grade(heat.Grade))),
        };
    }
}
