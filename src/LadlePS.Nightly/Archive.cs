using System.Text;
using static System.FormattableString;

namespace LadlePS.Nightly;

/// <summary>
/// The lasting history, in the folder "history". When heats are too old for a log to correct them, a run writes them
/// there, with the fleet before them. No run reads those files again, so they cost a night nothing.
/// </summary>
internal sealed class Archive(string outputFolder, NightStore store)
{
    private readonly string _folder = Path.Combine(outputFolder, "history");

    /// <summary>Call before the night's commit. A run that is repeated writes the same file again.</summary>
    /// <param name="piece">It has at least one heat.</param>
    public void Add(History piece)
    {
        DateTime first = FirstOf(piece).Clock;
        string year = Path.Combine(_folder, Invariant($"{first:yyyy}"));
        NightStore.Writing(year, () => Directory.CreateDirectory(year));
        store.Write(
            Path.Combine(year, Invariant($"{first:yyyy-MM-dd_HHmmss}.json")),
            Encoding.UTF8.GetBytes(HistoryFile.Text(new NightMemory(piece))));
    }

    /// <summary>In order of time. It may give some that lie outside these times.</summary>
    public IEnumerable<History> Pieces(DateTime from, DateTime until)
    {
        string[] files = Directory.Exists(_folder)
            ? [.. Directory.GetFiles(_folder, "????-??-??_??????.json", SearchOption.AllDirectories)
                .OrderBy(Path.GetFileName, StringComparer.Ordinal)]
            : [];

        // A logged heat may lie a day from where it was planned, and so from the name of its file.
        int Age(string file, DateTime time) =>
            string.CompareOrdinal(Path.GetFileName(file), Invariant($"{time:yyyy-MM-dd}"));
        DateTime Moved(DateTime time, int days) => time.Year is > 1 and < 9999 ? time.AddDays(days) : time;
        int first = Math.Max(0, Array.FindLastIndex(files, file => Age(file, Moved(from, -1)) < 0));
        return files.Skip(first).TakeWhile((file, i) => i == 0 || Age(file, Moved(until, 2)) < 0).Select(Read);
    }

    public static ClockTime FirstOf(History piece) =>
        piece.Heats.Select(heat => (heat.Planned ?? heat.Row).Heat.StartTime).OrderBy(time => time.Seconds).First();

    private static History Read(string path) =>
        NightStore.Reading(path, _ =>
            HistoryFile.Parse(NightStore.ReadText(path)).History, "Restore it, or delete it to do without its heats.");
}
