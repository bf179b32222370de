using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using LadlePS.IO;
using LadlePS.IO.Files;
using LadlePS.IO.Reading;
using Newtonsoft.Json;

namespace LadlePS.Nightly;

/// <summary>
/// The saved nights, in the folder "state". Each is a numbered folder with its plan, the fleet after it, the history
/// and night.json. That file comes last, by one rename, and a folder without it does not count: that is the commit.
/// </summary>
internal sealed class NightStore(string outputFolder, NightHost host)
{
    /// <summary>
    /// A night has this file from its first one until all its copies are in the output folder. It holds fleet.csv as
    /// the run found it, so that the next run can tell an edit that was made since.
    /// </summary>
    public const string Unpublished = "unpublished";

    public static readonly string[] Extensions = [".csv", ".json", ".html", ".xlsx"];

    private const string Commit = "night.json";
    private const int NightsKept = 8;

    private readonly string _state = Path.Combine(outputFolder, "state");

    /// <summary>Gives every fault of a step that writes the same error id, which monitoring depends on.</summary>
    public static void Writing(string path, Action step)
    {
        try
        {
            FileLocks.Outwait(step);
        }
        catch (Exception error) when (error is LadleException { Id: not ErrorId.OutputFolderBusy }
            or IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw new LadleException(
                ErrorId.WriteFailed,
                $"'{path}' cannot be written: {error.GetBaseException().Message} Check that the account "
                + $"{Environment.UserName} may modify it, that the disk has room, and that nobody has it open.",
                error);
        }
    }

    /// <summary>Reads a file even while an editor holds it open.</summary>
    public static string ReadText(string path)
    {
        byte[] bytes = FileLocks.Outwait(() => InputFile.ReadAllBytes(path));
        using var reader = new StreamReader(new MemoryStream(bytes));
        return reader.ReadToEnd();
    }

    /// <summary>
    /// The lock is an open file, so it ends with the process, however that ends. A backup program may hold it too, but
    /// only for a moment.
    /// </summary>
    public IDisposable Lock()
    {
        string path = Path.Combine(_state, "lock");
        FileStream Open() => File.Open(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        FileStream? file = null;
        Writing(outputFolder, () =>
        {
            try
            {
                Directory.CreateDirectory(_state);
                file = FileLocks.Outwait(Open);
            }
            catch (IOException error) when (FileLocks.AreCauseOf(error))
            {
                throw new LadleException(
                    ErrorId.OutputFolderBusy,
                    $"Another run is using '{outputFolder}'. This one changed nothing; try again later.");
            }
        });
        return file!;
    }

    public string PathOf(Night night, string file) => Path.Combine(_state, night.Id, file);

    /// <summary>The last night, the one that it follows, and so on. A corrected night is not among them.</summary>
    public List<Night> Nights()
    {
        var nights = new List<Night>();
        foreach (string id in Ids().Where(id => nights.Count == 0 || nights[nights.Count - 1].Follows == id))
        {
            bool Has(string file) => File.Exists(Path.Combine(_state, id, file));

            // A run that was stopped before its commit has left its mark. Without that, the commit is lost.
            if (Has(Commit) || (nights.Count == 0 && !Has(Unpublished) && Has(FleetFile.Name)))
            {
                nights.Add(Read(id));
            }
        }

        return nights;
    }

    /// <param name="nights">The last night first.</param>
    public NightMemory MemoryOf(IReadOnlyList<Night> nights) => nights[0].HasHistory
        ? Reading(PathOf(nights[0], HistoryFile.Name), path => HistoryFile.Parse(ReadText(path)))
        : new(HistoryFile.OfPlans(nights));

    /// <summary>For a run that changes no plan.</summary>
    public void Remember(Night night, NightMemory memory) =>
        Write(PathOf(night, HistoryFile.Name), Encoding.UTF8.GetBytes(HistoryFile.Text(memory)));

    public IReadOnlyList<LadleState> FleetOf(Night night) => Reading(
        PathOf(night, FleetFile.Name),
        path => FleetReader.ReadFile(path, new(), new MessageLog(), host.Stop) is { Count: > 0 } fleet
            ? fleet
            : throw new FormatException("It has no ladle."));

    /// <summary>
    /// The fleet.csv that the run of a night found, if that night is not published yet; null if unknown.
    /// </summary>
    public IReadOnlyList<LadleState>? FleetBefore(Night night)
    {
        // Version 1.1.0 left the mark empty. That run found what the one before it had written.
        string? path = Ids().Where(id => string.CompareOrdinal(id, night.Id) < 0)
            .Select(id => Path.Combine(_state, id, FleetFile.Name)).Prepend(PathOf(night, Unpublished))
            .FirstOrDefault(file => File.Exists(file) && new FileInfo(file).Length > 0);
        return path is null
            ? null
            : Reading(path, file => FleetReader.ReadFile(file, new(), new MessageLog(), host.Stop));
    }

    public static byte[] ReadSaved(string path) => Reading(path, InputFile.ReadAllBytes);

    /// <summary>Reads all that a run may need, so that any damage shows now.</summary>
    public void Verify(IReadOnlyList<Night> nights)
    {
        if (nights.Count > 0)
        {
            _ = (MemoryOf(nights), FleetOf(nights[0]), nights.Select(night => night.Plan.Value).ToList());
            foreach (string copy in File.Exists(PathOf(nights[0], Unpublished))
                ? ["plan.csv", "plan.html"]
                : Array.Empty<string>())
            {
                ReadSaved(PathOf(nights[0], copy));
            }
        }
    }

    /// <param name="found">The fleet that fleet.csv has now.</param>
    public Night Save(PlannedNight planned, IReadOnlyList<LadleState> found)
    {
        (Night night, Plan plan) = (planned.Night, planned.Plan);
        int number = int.Parse(Ids().FirstOrDefault() ?? "0", CultureInfo.InvariantCulture) + 1;
        night = night with { Id = number.ToString("000000", CultureInfo.InvariantCulture), Plan = new(() => plan) };
        var options = new WriteOptions
        {
            Issued = host.Clock(),
            PreviousPlan = planned.Replaces?.Plan.Value,
            Messages = host.Messages,
        };
        Writing(PathOf(night, ""), () => Directory.CreateDirectory(PathOf(night, "")));
        Write(PathOf(night, Unpublished), found.Count == 0 ? [] : Encoding.UTF8.GetBytes(FleetFile.Text(found)));
        foreach (string extension in Extensions)
        {
            Write(PathOf(night, "plan" + extension), path => PlanWriter.Write(plan, path, options, host.Stop));
        }

        Write(PathOf(night, FleetFile.Name), Encoding.UTF8.GetBytes(FleetFile.Text(planned.Fleet)));
        Remember(night, planned.Memory);
        Write(PathOf(night, Commit), Encoding.UTF8.GetBytes(night.ToJson()));
        return night;
    }

    public void Write(string path, byte[] bytes) =>
        Write(path, _ => AtomicFile.Write(path, new() { Force = true }, file => file.Write(bytes, 0, bytes.Length)));

    public void RemoveOldNights()
    {
        string[] unused = [.. Ids().Except(Nights().Take(NightsKept).Select(night => night.Id))];
        foreach (string folder in unused.Select(id => Path.Combine(_state, id)))
        {
            try
            {
                File.Delete(Path.Combine(folder, Commit));
                Directory.Delete(folder, recursive: true);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                host.Messages.Warning($"'{folder}' is no longer needed, but cannot be deleted: {error.Message}");
            }
        }
    }

    private void Write(string path, Action<string> write)
    {
        host.Messages.Verbose($"Writing '{path}'.");
        Writing(path, () => write(path));
    }

    private IEnumerable<string> Ids() => (Directory.Exists(_state) ? new DirectoryInfo(_state).GetDirectories() : [])
        .Select(folder => folder.Name)
        .Where(name => Regex.IsMatch(name, "^[0-9]{6}$")).OrderByDescending(name => name, StringComparer.Ordinal);

    private Night Read(string id)
    {
        Plan Load() => Reading(
            Path.Combine(_state, id, "plan.json"),
            path => PlanFile.Read([path], new(), null, null, new MessageLog(), host.Stop) is { Rows.Count: > 0 } plan
                ? plan
                : throw new FormatException("It has no heat."));
        Night night = Reading(Path.Combine(_state, id, Commit), path => Night.Parse(ReadText(path)));
        return night with { Id = id, Plan = new(Load) };
    }

    /// <summary>
    /// Whatever is wrong with a file that only runs write is damage, and no fault of tonight's input.
    /// </summary>
    public static T Reading<T>(
        string path, Func<string, T> read, string remedy = "Restore it, or run once with -Fleet and -ResetFleet.")
    {
        try
        {
            return FileLocks.Outwait(() => read(path));
        }
        catch (LadleException error) when (error.Id is ErrorId.FileLocked or ErrorId.FileAccessDenied)
        {
            throw new LadleException(ErrorId.WriteFailed, error.Message, error);
        }
        catch (Exception error) when (error is JsonException or FormatException or ArgumentException
            or InvalidCastException or OverflowException or LadleException)
        {
            string fault = !File.Exists(path) ? "It is missing."
                : error is LadleException ? "It is not as it was written."
                : error.Message;
            throw new LadleException(
                ErrorId.StateDamaged,
                $"'{path}' is damaged: {fault} {remedy}",
                error);
        }
    }
}
