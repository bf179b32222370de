using System.Collections;
using System.Management.Automation;
using LadlePS.Hosting;
using LadlePS.IO.Files;
using LadlePS.IO.Reading;
using LadlePS.IO.Reading.Plants;

namespace LadlePS.Binding;

/// <summary>Reads the parameters that take either a path or objects.</summary>
internal sealed class Arguments(Paths paths, ReadOptions options, IMessages messages, CancellationToken stop)
{
    public Plant ToPlant(object value)
    {
        object? item = PlainValues.Unwrap(value);
        return item as Plant
            ?? (item is string text && IsJson(text) ? PlantReader.FromText(text, "-Plant")
                : PathOf(item) is { } path ? PlantReader.ReadFile(paths.Single(path, "-Plant"), messages)
                : PlantOfSettings(item));
    }

    public IReadOnlyList<LadleState> ToFleet(object value) => Read(
        value,
        "-Fleet",
        files => [.. files.SelectMany(file => FleetReader.ReadFile(file, options, messages, stop))],
        rows => rows.ToFleet(options, messages, stop));

    public IReadOnlyList<Heat> ToHeats(object? value, string parameter) => Read(
        value,
        parameter,
        files => ScheduleReader.ReadFiles(files, options, messages, stop),
        rows => rows.ToHeats(options, messages, stop));

    public Plan ToPlan(object? value, string parameter, Plant? plant, IReadOnlyList<LadleState>? fleet) => Read(
        value,
        parameter,
        files => PlanFile.Read(files, options, plant, fleet, messages, stop),
        rows => rows.ToPlan(plant, fleet, options, messages, stop));

    public IReadOnlyList<RecordedRow> ToLog(object? value, string parameter) => Read(
        value,
        parameter,
        files => LogReader.ReadFiles(files, options, messages, stop),
        rows => rows.ToLog(options, messages, stop));

    public IReadOnlyList<Outage> ToOutages(object? value) => ToList(value, "-Outage", EventReader.Outages);

    public IReadOnlyList<Inspection> ToInspections(object? value) =>
        ToList(value, "-Inspection", EventReader.Inspections);

    /// <summary>A hashtable is one pin if it has the key Ladle, and otherwise maps each heat to its ladle.</summary>
    public IReadOnlyList<Pin> ToPins(object? value)
    {
        if (PlainValues.Unwrap(value) is IDictionary map && PlainValues.ToRecord(map) is var entries
            && !entries.Any(entry => Names.Same(entry.Key, nameof(Pin.Ladle))))
        {
            value = Array.ConvertAll(
                entries, pin => new Hashtable { [nameof(Pin.HeatId)] = pin.Key, [nameof(Pin.Ladle)] = pin.Value });
        }

        return ToList(value, "-Pin", EventReader.Pins);
    }

    private List<T> ToList<T>(object? value, string parameter, ShopReader<T> reader)
        where T : class => Read(
            value,
            parameter,
            files => reader.ReadFiles(files, options, messages, stop),
            rows => rows.To(reader, options, messages, stop));

    private static Plant PlantOfSettings(object? item) =>
        PlainValues.ToTree(item) is IDictionary settings
            ? PlantReader.FromValues(settings, new PlantSettings(), "-Plant")
            : throw new LadleException(
                ErrorId.InvalidArgument,
                "-Plant takes the path of one JSON file, a hashtable such as @{ BufferMinutes = 5 }, or the output "
                + "of New-LadlePlant.");

    // A file's name may be a GUID in braces, but holds no colon after a brace.
    private static bool IsJson(string text) =>
        text.TrimStart().StartsWith("{", StringComparison.Ordinal) && (text.Contains(":") || text.Trim() == "{}");

    private static string? PathOf(object? value) => PlainValues.Unwrap(value) switch
    {
        string text => text,
        FileSystemInfo file => file.FullName,
        PathInfo path => path.Path,
        _ => null,
    };

    /// <summary>Null unless the value is a path, or a list of nothing but paths.</summary>
    public static List<string>? PathsOf(object? value)
    {
        IEnumerable<object?> items = PlainValues.Unwrap(value) is IList list ? list.Cast<object?>() : [value];
        return items.Any() && items.All(item => PathOf(item) is not null) ? [.. items.Select(x => PathOf(x)!)] : null;
    }

    private T Read<T>(
        object? value, string parameter, Func<IReadOnlyList<string>, T> fromFiles, Func<InputObjects, T> fromRows)
    {
        try
        {
            if (PathsOf(value) is { } patterns)
            {
                return fromFiles([.. patterns.SelectMany(paths.Matching).Distinct(StringComparer.Ordinal)]);
            }

            var rows = new InputObjects("Give either paths or objects.");
            rows.Add(value);
            return fromRows(rows);
        }
        catch (LadleException fault)
        {
            // The command has several inputs, and a reader's message does not know which one it was reading.
            throw new LadleException(fault.Id, $"{parameter}: " + fault.Text, fault.InnerException);
        }
    }
}
