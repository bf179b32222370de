using System.Globalization;

namespace LadlePS.Planning.Ahead;

/// <summary>The first day for which the fleet is estimated to be too small.</summary>
/// <param name="Seconds">From the last tap of the plan.</param>
/// <param name="Away">The ladles that cannot be used then, with the reasons. It may be empty.</param>
internal sealed record Shortage(string Type, DateTime At, long Seconds, int Missing, string Away, double HeatsADay)
{
    public string Fact
    {
        get
        {
            long days = (Seconds + (Duration.Day / 2)) / Duration.Day;
            string when = days == 0 ? "right after this plan"
                : $"from about {At.ToString("dddd d MMMM", CultureInfo.InvariantCulture)}"
                    + (days > 1 ? $", {Wording.Count(days, "day")} after this plan" : "");
            return $"The fleet{(Type.Length > 0 ? $" of type {Type}" : "")} may be too small {when}. "
                + $"That day needs {Wording.Count(Missing, "more ladle")}."
                + (Away.Length > 0 ? $" Away then: {Away}." : "");
        }
    }

    public override string ToString() =>
        $"{Fact} This is an estimate, for {Wording.Count((long)Math.Round(HeatsADay), "heat")} a day.";
}
