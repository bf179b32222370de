using System.Globalization;
using LadlePS.IO;
using LadlePS.IO.Reading;

namespace LadlePS.Nightly;

/// <summary>Writes fleet.csv, which people may edit, and reads it or -Fleet.</summary>
internal static class FleetFile
{
    public const string Name = "fleet.csv";

    /// <summary>The column Outside is there only while a ladle is marked.</summary>
    public static string Text(IReadOnlyList<LadleState> fleet)
    {
        string Mark(string text) => fleet.Any(ladle => ladle.Outside) ? $",{text}" : "";
        return $"\uFEFFLadle,LadleType,ReadyAt,Wear,HeatsLeft,StandsBusyUntil{Mark("Outside")}\r\n"
            + string.Concat(fleet.Select(ladle =>
                $"{Cell(ladle.Ladle)},{Cell(ladle.LadleType)},{ladle.ReadyTime},{Cell(ladle.Wear)},"
                + $"{Cell(ladle.HeatsLeft?.ToString(CultureInfo.InvariantCulture))},{Cell(ladle.StandsBusyUntil)}"
                + $"{Mark(ladle.Outside ? "True" : "")}\r\n"));
    }

    /// <param name="subject">Begins each message.</param>
    public static IReadOnlyList<LadleState> Read(string path, string subject, ReadOptions options, NightHost host) =>
        NightMessages.About<IReadOnlyList<LadleState>>(
            subject,
            host.Messages,
            messages => [.. host.Expand(path)
                .SelectMany(
                    file => FileLocks.Outwait(() => FleetReader.ReadFile(file, options, messages, host.Stop)))]);

    private static string Cell(string? text) => $"\"{Formulas.Neutralize(text ?? "").Replace("\"", "\"\"")}\"";
}
