using System.Text.RegularExpressions;

namespace LadlePS.Nightly;

/// <summary>Finds the schedule and the logs among the files of a folder.</summary>
internal static class Inbox
{
    private const string Remedy = "Check the job that delivers the schedule.";

    /// <summary>It never takes an older schedule, which would plan yesterday's heats again.</summary>
    public static string Newest(NightOptions options, DateTimeOffset now)
    {
        List<FileInfo> files = Tables(options.Path, options.AsRun, options, ErrorId.NoSchedule) ?? throw Missing(
            $"'{options.Path}' does not exist, or the account {Environment.UserName} cannot reach it. Check the path "
            + "and the job that delivers the schedule.");
        FileInfo file = files.LastOrDefault() ?? throw Missing($"There is no schedule in '{options.Path}'. {Remedy}");
        double hours = (now.UtcDateTime - file.LastWriteTimeUtc).TotalHours;
        return options.MaxAgeHours > 0 && hours > options.MaxAgeHours
            ? throw Missing(
                $"'{file.FullName}' is stale: it was saved {Wording.Number(Math.Round(hours, 1))} hours ago, and "
                + $"-MaxAgeHours is {Wording.Number(options.MaxAgeHours)}. {Remedy}")
            : file.FullName;
    }

    /// <summary>In the order in which they were saved; null if the path does not exist.</summary>
    public static List<string>? Logs(NightOptions options) =>
        Tables(options.AsRun!, options.Path, options, ErrorId.InvalidPath)?.ConvertAll(file => file.FullName);

    /// <param name="other">The path of the other kind of file. What it names more exactly belongs to it.</param>
    private static List<FileInfo>? Tables(string path, string? other, NightOptions options, ErrorId failure)
    {
        if (File.Exists(path))
        {
            return [new FileInfo(path)];
        }

        (string folder, string names) = Split(path);
        (string otherFolder, string otherNames) = other is null ? ("", "") : Split(other);
        bool isShared = other is not null && Same(folder, otherFolder);
        if (isShared && Same(names, otherNames))
        {
            throw new LadleException(
                ErrorId.InvalidArgument,
                "-Path and -AsRun name the same files, so a log cannot be told from a schedule. Give -AsRun a folder "
                + "of its own, or a wildcard such as log-*.csv.");
        }

        bool IsOthers(FileInfo file) => isShared && Fits(file, otherNames) && Letters(otherNames) > Letters(names);
        string?[] taken =
        [
            options.Plant, options.Fleet, options.Outage, options.Pin, options.Inspection,
            NightStatus.PathIn(options.OutputFolder),
        ];
        return FilesIn(folder, failure)?.Where(file =>
                Fits(file, names)
                && Matches(file, @"\.(csv|tsv|txt|xls|xlsx|xlsm|xlsb|json)$")
                && !Matches(file, @"^[~.]|^ladle-plan-\d{4}-\d\d-\d\d|^fleet\.csv$")
                && !file.Attributes.HasFlag(FileAttributes.Hidden)
                && !taken.Contains(file.FullName, StringComparer.OrdinalIgnoreCase)
                && !IsOthers(file))
            .OrderBy(file => file.LastWriteTimeUtc).ThenBy(file => file.Name, StringComparer.InvariantCultureIgnoreCase)
            .ToList();
    }

    private static (string Folder, string Names) Split(string path)
    {
        Match last = Regex.Match(path, @"^(.*[\\/])([^\\/]+)$");
        return last.Success && (File.Exists(path) || last.Groups[2].Value.IndexOfAny(['*', '?']) >= 0)
            ? (last.Groups[1].Value, last.Groups[2].Value)
            : (path, "*");
    }

    private static FileInfo[]? FilesIn(string folder, ErrorId failure)
    {
        try
        {
            return Directory.Exists(folder) ? new DirectoryInfo(folder).GetFiles() : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new LadleException(failure, $"The folder '{folder}' cannot be read: {error.Message}");
        }
    }

    private static int Letters(string names) => names.Count(letter => letter is not ('*' or '?'));

    private static bool Same(string one, string other) =>
        string.Equals(one.TrimEnd('/', '\\'), other.TrimEnd('/', '\\'), StringComparison.OrdinalIgnoreCase);

    private static bool Fits(FileInfo file, string names) =>
        Matches(file, $"^{Regex.Escape(names).Replace(@"\*", ".*").Replace(@"\?", ".")}$");

    private static bool Matches(FileInfo file, string pattern) =>
        Regex.IsMatch(file.Name, pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static LadleException Missing(string message) => new(ErrorId.NoSchedule, message);
}
