using System.Management.Automation;
using LadlePS.Evaluation.Recovery;
using LadlePS.IO.Reading;
using Record = System.Collections.Generic.IReadOnlyList<System.Collections.Generic.KeyValuePair<string, object?>>;

namespace LadlePS.Binding;

/// <summary>
/// The objects of a pipeline or an argument. Our own are kept as they are, with what they remember. Any other is
/// copied into a record on arrival, since its source may reuse it, and goes through the same readers as a file.
/// </summary>
/// <param name="remedy">What to tell a user who passes a path or other text in place of objects.</param>
internal sealed class InputObjects(string remedy)
{
    private readonly List<object> _own = [];
    private readonly List<Record> _records = [];
    private readonly NoteRecords _notes = new();
    private readonly TravellingHeader _travelled = new();

    public bool IsEmpty => _own.Count == 0 && _records.Count == 0;

    public bool HasRecords => _records.Count > 0;

    public List<LadleAssignment> Assignments => Own<LadleAssignment>("a plan's rows");

    /// <summary>The plant that the rows remember; null if they have none of their own.</summary>
    public Plant? Plant => Source?.Plant is { } plant && plant != Plant.Default ? plant : null;

    /// <summary>The fleet that the rows remember. It is the state before a whole plan, not before a part.</summary>
    public IReadOnlyList<LadleState>? Fleet => Whole is { Fleet.Count: > 0 } plan ? plan.Fleet : null;

    /// <summary>The outages and pins that the rows remember, like their fleet.</summary>
    public ShopEvents? Events =>
        Whole is Plan plan && (!plan.Events.IsEmpty || plan.Events.Orders.Count > 0) ? plan.Events : null;

    /// <inheritdoc cref="Source"/>
    public Plan? Remembered => Source;

    /// <summary>The plan that all our own rows come from. Records among them may be edited copies.</summary>
    private Plan? Source => _own.Count == 0 ? field ??= _travelled.Read(Count)
        : _own[0] is LadleAssignment { Owner: { } plan } && AllBelongTo(plan) ? plan
        : null;

    /// <summary>That plan, if these are as many rows as it has. Serialized rows give only a whole one.</summary>
    private Plan? Whole => _own.Count == 0 || Source?.Rows.Count == Count ? Source : null;

    private int Count => _own.Count + _records.Count;

    /// <summary>For a fresh plan of the rows' heats, in which only the ladles of a fleet keep their names.</summary>
    /// <param name="fleet">Null for the one that the rows remember.</param>
    public ShopEvents? EventsFor(IReadOnlyList<LadleState>? fleet, IMessages messages)
    {
        ShopEvents? kept = Events?.Within(fleet ?? Fleet ?? []);
        IEnumerable<object> Lines(ShopEvents? events) => events is null ? [] :
        [
            .. events.Outages.Where(outage => !outage.LeavesFleet),
            .. events.Pins,
            .. events.Inspections.Where(line => !line.InFleet),
        ];
        string[] lost = [.. Lines(Events).Except(Lines(kept)).Select(line => $"{line}")];
        if (lost.Length > 0)
        {
            messages.Warning(
                $"In the piped plan, {Wording.Series(lost)}. The fleet has no such ladle, so this no longer holds. To "
                + "keep the ladles of that plan, give it to -PreviousPlan.");
        }

        return kept;
    }

    /// <summary>Takes one object or a collection of them. A null is no row.</summary>
    public void Add(object? value, int depth = 0)
    {
        object? item = PlainValues.Unwrap(value);
        if (item is Heat or LadleAssignment or LadleState && !AddedMembers.Change(item))
        {
            _own.Add(item);
        }
        else if (item is PSObject custom)
        {
            _records.Add(_notes.Read(custom));
            _travelled.Take(custom);
        }
        else if (item is not null)
        {
            AddForeign(item, depth);
        }
    }

    public IReadOnlyList<Heat> ToHeats(ReadOptions options, IMessages messages, CancellationToken stop)
    {
        var heats = new List<Heat>(_own.Count + _records.Count);
        foreach (object item in _own)
        {
            heats.Add(item as Heat ?? (item as LadleAssignment)?.Heat ?? throw WrongKind(item, "heats"));
        }

        if (HasRecords)
        {
            heats.AddRange(ScheduleReader.ReadRecords(_records, options, messages, stop));
        }

        return _own.Count > 0 && RepeatedHeats.AreIn(heats) ? RepeatedHeats.Settle(heats, messages, stop) : heats;
    }

    /// <summary>Heats as the pattern of other days, so that their numbers may come back.</summary>
    public IReadOnlyList<Heat> ToPattern(ReadOptions options, IMessages messages, CancellationToken stop) => HasRecords
        ? ToHeats(options, messages, stop)
        : [.. _own.Select(item => item as Heat ?? (item as LadleAssignment)?.Heat ?? throw WrongKind(item, "heats"))
            .GroupBy(heat => (heat.HeatId, heat.Start), (_, same) => same.First())];

    public Plan ToPlan(
        Plant? plant, IReadOnlyList<LadleState>? fleet, ReadOptions options, IMessages messages, CancellationToken stop)
    {
        List<LadleAssignment> assignments = Assignments;
        if (!HasRecords)
        {
            return PlanRecovery.FromAssignments(assignments, plant, fleet, messages);
        }

        _travelled.WarnIfLost(Count, messages);
        List<RecordedRow> rows = Recorded(assignments, options, messages, stop);
        return PlanRecovery.FromRecords(rows, plant ?? Plant, fleet ?? Fleet, messages, events: Events);
    }

    /// <summary>An imported row counts as its file had it, without the repairs that the import filled in.</summary>
    public IReadOnlyList<RecordedRow> ToLog(ReadOptions options, IMessages messages, CancellationToken stop)
    {
        RecordedRow[] own = [.. Assignments.Select(row => row.Record ?? RecordedRow.Of(row))];
        return Array.Find(own, row => row.Ladle.Length == 0) is RecordedRow bare
            ? throw new LadleException(
                ErrorId.InvalidRows,
                $"Heat '{bare.Heat.HeatId}' of the log has no ladle. Fill in the ladle, or delete the row.")
            : LogReader.Settle([.. own, .. LogReader.Rows.ReadRecords(_records, options, messages, stop)]);
    }

    /// <summary>Any objects with the columns that the reader needs, our own among them.</summary>
    public List<T> To<T>(ShopReader<T> reader, ReadOptions options, IMessages messages, CancellationToken stop)
        where T : class =>
        reader.ReadRecords([.. _own.Select(PlainValues.ToRecord), .. _records], options, messages, stop);

    public IReadOnlyList<LadleState> ToFleet(ReadOptions options, IMessages messages, CancellationToken stop)
    {
        List<LadleState> fleet = Own<LadleState>("a fleet");
        if (HasRecords)
        {
            fleet.AddRange(FleetReader.Ladles.ReadRecords(_records.Select(WithPlainWear), options, messages, stop));
        }

        return fleet;
    }

    private static Record WithPlainWear(Record record) =>
    [
        .. record.Select(field =>
            Names.Same(field.Key, nameof(LadleState.Wear)) ? new(field.Key, PlainValues.ToTree(field.Value)) : field),
    ];

    private static LadleException WrongKind(object item, string wanted)
    {
        string hint = item switch
        {
            Heat => "A heat has no ladle yet: pipe the heats through Invoke-LadleSchedule first.",
            LadleAssignment => "Pipe the plan through Get-LadleFleet first.",
            _ => "Give a fleet to -Fleet.",
        };
        return new LadleException(
            ErrorId.InvalidInput, $"Expected {wanted}, but got the {item.GetType().Name} '{item}'. {hint}");
    }

    private List<RecordedRow> Recorded(
        List<LadleAssignment> assignments, ReadOptions options, IMessages messages, CancellationToken stop) =>
        [.. assignments.Select(RecordedRow.Of), .. PlanRowReader.ReadRecords(_records, options, messages, stop)];

    private bool AllBelongTo(Plan plan) => _own.TrueForAll(item => (item as LadleAssignment)?.Owner == plan);

    private List<T> Own<T>(string wanted)
        where T : class
    {
        var items = new List<T>(_own.Count);
        foreach (object item in _own)
        {
            items.Add(item as T ?? throw WrongKind(item, wanted));
        }

        return items;
    }

    private void AddForeign(object item, int depth)
    {
        Refuse(item);
        if ((DataRows.Contents(item) ?? PlainValues.AsList(item)) is not { } collection)
        {
            _records.Add(PlainValues.ToRecord(item));
            return;
        }

        PlainValues.CheckDepth(depth);
        foreach (object? member in collection)
        {
            Add(member, depth + 1);
        }
    }

    private void Refuse(object item)
    {
        if (PlainValues.IsSingleValue(item))
        {
            string what = item is FileSystemInfo or PathInfo ? "the path" : item is string ? "the text" : "the value";
            throw new LadleException(
                ErrorId.InvalidInput,
                $"Expected objects with columns, but got {what} '{PlainValues.ToText(item)}'. {remedy}");
        }

        if (item.GetType().Namespace == "Microsoft.PowerShell.Commands.Internal.Format")
        {
            throw new LadleException(
                ErrorId.InvalidInput,
                "The input has been through Format-Table or Format-List, which leaves no data. Format last.");
        }
    }
}
