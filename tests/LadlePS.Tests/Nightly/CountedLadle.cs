using System.Globalization;

namespace LadlePS.Tests.Nightly;

/// <summary>A heat as the crew ran it.</summary>
internal sealed record RunHeat(string Id, DateTime Start, DateTime End, string Ladle, string Repairs)
{
    public string Line => string.Create(CultureInfo.InvariantCulture, $"{Id},{Start:s},{End:s},{Ladle},{Repairs}");
}

/// <summary>Counts a fleet from heats with no code of the product, for the default plant's parts.</summary>
internal sealed class CountedLadle(string name, int heatsLeft, DateTime ready)
{
    public const int LiningHeats = 40;
    public const int RelineHours = 30;

    private const string NoWear = "SlidePlate=0;Nozzle=0";

    public string Name => name;

    public int HeatsLeft { get; private set; } = heatsLeft;

    public DateTime Ready { get; private set; } = ready;

    public int Relinings { get; private set; }

    private int Plate { get; set; }

    private int Nozzle { get; set; }

    public static string Describe(LadleState ladle) => FormattableString.Invariant(
        $"{ladle.Ladle} {ladle.ReadyAt:s} {(ladle.Wear is "" ? NoWear : ladle.Wear)} {ladle.HeatsLeft}");

    public void Serve(RunHeat heat)
    {
        Plate = heat.Repairs.Contains("SlidePlate") ? 1 : Plate + 1;
        Nozzle = heat.Repairs.Contains("Nozzle") ? 1 : Nozzle + 1;
        Ready = heat.End > Ready ? heat.End : Ready;
        if (--HeatsLeft == 0)
        {
            Reline(Ready.AddHours(RelineHours));
        }
    }

    public void Inspect(DateTime at, int heatsLeft)
    {
        HeatsLeft = heatsLeft;
        if (heatsLeft == 0)
        {
            Reline((at > Ready ? at : Ready).AddHours(RelineHours));
        }
    }

    public void Reline(DateTime back) =>
        (HeatsLeft, Plate, Nozzle, Ready, Relinings) = (LiningHeats, 0, 0, back, Relinings + 1);

    public override string ToString() =>
        FormattableString.Invariant($"{name} {Ready:s} SlidePlate={Plate};Nozzle={Nozzle} {HeatsLeft}");
}
