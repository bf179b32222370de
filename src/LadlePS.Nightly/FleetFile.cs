using System.Globalization;
using LadlePS.IO;
using LadlePS.IO.Reading;

namespace LadlePS.Nightly;

/// <summary>Writes fleet.csv, which people may edit, and reads it or -Fleet.</summary>
internal static class FleetFile
{
    public const string Name = "fleet.csv";

    /// <summary>Each of the last three columns is there only while some ladle needs it.</summary>
    public static string Text(IReadOnlyList<LadleState> fleet)
    {
        (string Name, bool IsNeeded, Func<LadleState, string> Text)[] all =
        [
            ("Ladle", true, ladle => Cell(ladle.Ladle)),
            ("LadleType", true, ladle => Cell(ladle.LadleType)),
            ("ReadyAt", true, ladle => $"{ladle.ReadyTime}"),
            ("Wear", true, ladle => Cell(ladle.Wear)),
            ("HeatsLeft", true, ladle => Cell(ladle.HeatsLeft)),
            ("StandsBusyUntil", true, ladle => Cell(ladle.StandsBusyUntil)),
            ("Outside", fleet.Any(ladle => ladle.Outside), ladle => ladle.Outside ? "True" : ""),
            ("LastGrades", fleet.Any(ladle => ladle.LastGrades is not null), ladle => Cell(ladle.LastGrades)),
            ("LiningAge", fleet.Any(ladle => ladle.LiningAge is not null), ladle => Cell(ladle.LiningAge)),
        ];
        var columns = Array.FindAll(all, column => column.IsNeeded);
        static string Line(IEnumerable<string> cells) => string.Join(",", cells) + "\r\n";
        return "\uFEFF" + Line(columns.Select(column => column.Name))
            + string.Concat(fleet.Select(ladle => Line(columns.Select(column => column.Text(ladle)))));
    }

    /// <param name="subject">Begins each message.</param>
    public static IReadOnlyList<LadleState> Read(string path, string subject, ReadOptions options, NightHost host) =>
        NightMessages.About<IReadOnlyList<LadleState>>(
            subject,
            host.Messages,
            messages => [.. host.Expand(path)
                .SelectMany(
                    file => FileLocks.Outwait(() => FleetReader.ReadFile(file, options, messages, host.Stop)))]);

    private static string Cell(int? number) => Cell(number?.ToString(CultureInfo.InvariantCulture));

    private static string Cell(string? text) => $"\"{Formulas.Neutralize(text ?? "").Replace("\"", "\"\"")}\"";
}
