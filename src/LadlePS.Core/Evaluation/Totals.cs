namespace LadlePS.Evaluation;

/// <summary>Sums over rows. Times are in seconds.</summary>
internal sealed class Totals(Plant plant)
{
    // Enough to lose nothing that matters, and few enough to keep binary noise out of the user's tables.
    private const int Decimals = 6;

    private readonly int[] _replaced = new int[plant.Components.Count];
    private double _late;

    public long Wait { get; private set; }

    public long Cold { get; private set; }

    public long RepairSeconds { get; private set; }

    /// <summary>The least slack; null without gaps.</summary>
    public long? Margin { get; private set; }

    public double LateLadles => Math.Round(_late, Decimals);

    public IReadOnlyList<int> Replaced => _replaced;

    public string Repairs =>
        string.Join(";", plant.Components.Select((component, c) => $"{component.Name}={Wording.Number(_replaced[c])}"));

    public double RepairCost =>
        Math.Round(plant.Components.Select((component, c) => component.Cost * _replaced[c]).Sum(), Decimals);

    public double GasKWh => Math.Round(Gas, Decimals);

    public double CO2Kg => Math.Round(Gas * plant.CO2KgPerKWh, Decimals);

    private double Gas => Wait * plant.BurnerKW / 3600;

    /// <summary>The chance that a ladle's delay, which is exponential, is longer than a gap's slack.</summary>
    public static double ChanceOfLateLadle(long slack, Plant plant) =>
        slack < 0 ? 1 : plant.DelaySeconds == 0 ? 0 : Math.Exp(-(double)slack / plant.DelaySeconds);

    public void Add(LadleAssignment row, int repairs)
    {
        Wait += row.WaitSeconds;
        Cold += row.ColdSeconds;
        RepairSeconds += row.RepairSeconds;
        if (row.SlackSeconds is long slack)
        {
            Margin = Math.Min(slack, Margin ?? slack);
            _late += ChanceOfLateLadle(slack, plant);
        }

        for (int c = 0; c < _replaced.Length; c++)
        {
            _replaced[c] += (repairs >> c) & 1;
        }
    }
}
