using LadlePS.IO;
using LadlePS.IO.Reading;

namespace LadlePS.Nightly;

/// <summary>The files of -AsRun, -Outage, -Pin and -Inspection, which every run reads anew.</summary>
/// <param name="Log">Each recent heat once, as the file that was saved last has it.</param>
/// <param name="Editions">
/// The name and first heat of each log file. While both stay the same, a row that the file no longer has was deleted,
/// and has not just dropped out of an export of the last few days.
/// </param>
/// <param name="Inspections">Null without -Inspection.</param>
internal sealed record ShopFiles(
    IReadOnlyList<RecordedRow> Log,
    ISet<string> Editions,
    IReadOnlyList<Outage> Outages,
    IReadOnlyList<Pin> Pins,
    IReadOnlyList<Inspection>? Inspections)
{
    public static ShopFiles Read(NightOptions options, NightHost host, History history)
    {
        ReadOptions list = options.Reading.ForList();
        List<T> Rows<T>(string parameter, string? path, ShopReader<T> reader, ReadOptions reading)
            where T : class => path is null ? [] : NightMessages.About(
                parameter,
                host.Messages,
                messages => FileLocks.Outwait(() => reader.ReadFiles([path], reading, messages, host.Stop)));

        // A log may grow for years. What is too old to be one of the history's heats costs nothing beyond its reading.
        DateTime oldest = history.Since?.Clock.AddDays(-2) ?? DateTime.MinValue;
        var editions = new HashSet<string>(StringComparer.Ordinal);
        IReadOnlyList<RecordedRow> Log(string path)
        {
            List<RecordedRow> rows = Rows("-AsRun", path, LogReader.Rows, options.Reading.ForLog());
            DateTime first = rows.Select(row => row.Heat.Start).DefaultIfEmpty().Min();
            string edition = $"{Path.GetFileName(path)} {Night.Text(first)}";
            editions.Add(edition);
            return LogReader.Settle(
                [.. rows.Where(row => row.Heat.Start >= oldest).Select(row => row with { LogFile = edition })]);
        }

        return new(
            LogReader.Merge(LogPaths(options, host, history).Select(Log)),
            editions,
            Rows("-Outage", options.Outage, EventReader.Outages, list),
            Rows("-Pin", options.Pin, EventReader.Pins, list),
            options.Inspection is null ? null : Rows("-Inspection", options.Inspection, EventReader.Inspections, list));
    }

    /// <summary>
    /// Where a log has been read, a missing one may have been moved away. Otherwise its path is wrong.
    /// </summary>
    private static List<string> LogPaths(NightOptions options, NightHost host, History history)
    {
        List<string>? logs = options.AsRun is null ? [] : Inbox.Logs(options);
        if (logs is null)
        {
            string missing = $"-AsRun: '{options.AsRun}' does not exist, or the account {Environment.UserName} cannot "
                + "reach it. Check the path and the job that delivers the log.";
            host.Messages.Warning(history.Heats.Any(heat => heat.Logged is not null)
                ? $"{missing} The heats that it had before still count."
                : throw new LadleException(ErrorId.FileNotFound, missing));
        }

        return logs ?? [];
    }
}
