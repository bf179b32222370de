using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Tables;
using LadlePS.IO.Reading.Values;
using Members = System.Collections.Generic.List<System.Collections.Generic.KeyValuePair<string, object?>>;

namespace LadlePS.IO.Reading.Json;

/// <summary>
/// Finds the table in JSON: an array, one object a line, a lone object, an array inside an object, or an object of
/// rows or of columns.
/// </summary>
internal static class JsonTable
{
    // Only under such a name does an empty array say that there are no rows. {"errors": []} says nothing of the kind.
    private static readonly string[] ListNames =
        ["heats", "schedule", "assignments", "fleet", "ladles", "data", "rows", "items", "records", "results", "value"];

    public static Table? Open(string text, string source, ReadSession session)
    {
        List<object?> roots = JsonValues.Parse(text, source, session.Cancellation);
        bool areArrays = roots.TrueForAll(value => value is List<object?>) && !IsGrid(roots);
        Table? table = roots.Count == 1 && roots[0] is Members root
            ? FromObject(root, source, session)
            : FromItems(areArrays ? [.. roots.Cast<List<object?>>().SelectMany(x => x)] : roots, source, session);
        table?.IsVerbatim = true;
        return table;
    }

    // A stream of objects may end with one that speaks of the others.
    private static Table? FromItems(List<object?> items, string source, ReadSession session)
    {
        if (items.Count > 1 && items[0] is Members first && items[items.Count - 1] is Members last
            && !last.Exists(member => JsonValues.Member(first, member.Key) is not null)
            && Envelope.Gaps(last, [], items.Count - 1).Any())
        {
            items.RemoveAt(items.Count - 1);
            Envelope.Check(last, [], items.Count, source, session);
        }

        return FromList(Unwrapped(items, session), source, session);
    }

    // Many services wrap each row: { "cursor": ..., "node": { "heat": ... } }. A mark on the wrapper is the row's.
    private static List<object?> Unwrapped(List<object?> items, ReadSession session)
    {
        Members inner = (items.FirstOrDefault() as Members ?? [])
            .FindAll(member => member.Value is Members && Fits([member.Value], session));
        return inner.Count != 1 || Fits(items, session) ? items : items.ConvertAll(item =>
            item is Members outer && JsonValues.Member(outer, inner[0].Key) is Members row
                ? row.Concat(outer.Where(member => new Phrase(member.Key).Has(Meaning.Cancelled))).ToList()
                : item);
    }

    private static Table? FromObject(Members root, string source, ReadSession session)
    {
        if (JsonValues.IsPlan(root) && JsonValues.Member(root, "Assignments") is List<object?> assignments)
        {
            return session.Kind.IsInventory
                ? throw new LadleException(
                    ErrorId.InvalidFleet,
                    $"{source} is a plan. For the fleet that it leaves, use Import-LadlePlan | Get-LadleFleet.")
                : FromList(assignments, source, session);
        }

        var lists = Lists(root, "", session).ToList();
        var fitting = lists.FindAll(list => Fits(list.Items, session));
        bool namesAList = lists.Exists(list => IsListName(list.Path));
        if (fitting.Count == 0 && Unfolded(root, namesAList, session) is List<object?> rows)
        {
            return FromList(rows, source, session);
        }

        if (fitting.Count > 1)
        {
            throw new LadleException(
                ErrorId.AmbiguousWorksheet,
                $"{source} has more than one list that could be the {session.Kind.Noun}: " +
                $"{Quote.Names(fitting.Select(list => list.Path))}. Pipe in one of them from ConvertFrom-Json.");
        }

        // With no list that fits, the longest list of objects has the columns that the error should show.
        var (path, items, written) = fitting.Count == 1 ? fitting[0]
            : Fits([root], session) && !namesAList ? default
            : lists.Where(list => list.Items.Count == 0 ? IsListName(list.Path) : list.Items[0] is Members)
                .OrderByDescending(list => list.Items.Count).FirstOrDefault();
        if ((items is null ? !Fits([root], session) : fitting.Count == 0 && Envelope.IsReport(path))
            && Envelope.Gaps(root, [], 0).Any())
        {
            throw new LadleException(
                ErrorId.ColumnNotFound,
                $"{source} holds the answer of a service, but no {session.Kind.Noun}: " +
                $"{string.Join(" ", Envelope.Gaps(root, [], 0).Take(3).Select(gap => gap.Sign))} Export it again.");
        }

        if (items is null)
        {
            return FromList([root], source, session);
        }

        Table? table = FromList(items, $"{source}, list '{path}'", session);
        Envelope.Check(root, written, table?.Rows.Count() ?? 0, source, session);
        return table;
    }

    // { "Heat": { "0": ..., "1": ... }, "Start": ... }, the same with arrays, or { "0": { "Heat": ... }, "1": ... }
    private static List<object?>? Unfolded(Members root, bool namesAList, ReadSession session)
    {
        static IEnumerable<KeyValuePair<string, object?>> Cells(object? column) => column as Members
            ?? ((List<object?>)column!).Select((cell, i) => new KeyValuePair<string, object?>($"{i}", cell));
        if (root.TrueForAll(column => column.Value is Members or List<object?>) && Fits([root], session))
        {
            return [.. root.SelectMany(column => Cells(column.Value).Select(cell => (Column: column.Key, cell)))
                .GroupBy(x => x.cell.Key, x => new KeyValuePair<string, object?>(x.Column, x.cell.Value))
                .Select(row => row.ToList())];
        }

        List<object?> rows = root.ConvertAll(member => member.Value);
        return !namesAList && rows.Count > 0 && rows.Take(Limits.RowsAboveHeader).All(row => Fits([row], session))
            ? rows
            : null;
    }

    private static bool IsListName(string path) => ListNames.Contains(Vocabulary.Fold(path.Split('.').Last()));

    private static IEnumerable<(string Path, List<object?> Items, List<object?> Written)> Lists(
        Members members, string prefix, ReadSession session) =>
        members.SelectMany(member => member.Value switch
        {
            List<object?> items => [(prefix + member.Key, Unwrapped(WithColumns(items, members), session), items)],
            Members inner => Lists(inner, $"{prefix}{member.Key}.", session),
            _ => [],
        });

    // { "columns": [...], "data": [[...], [...]] }, where a column is a name or has one
    private static List<object?> WithColumns(List<object?> items, Members siblings) =>
        items.Count > 0 && items[0] is List<object?> && JsonValues.Member(siblings, "columns") is List<object?> columns
            ? [columns.ConvertAll(column => NamedValues.Member(column, "name") ?? column), .. items]
            : items;

    private static bool IsGrid(List<object?> items) =>
        items.Count > 0 && items.TrueForAll(
            item => item is List<object?> { Count: > 0 } cells && cells[0] is not (Members or List<object?>));

    private static IEnumerable<Row> Grid(List<object?> items) =>
        items.Select((item, i) => new Row(i + 1, ((List<object?>)item!).Select(Row.Cell).ToArray()));

    private static bool Fits(List<object?> items, ReadSession session) => IsGrid(items)
        ? new HeaderSearch(Grid(items), session.Kind, session.Options).IsFound
        : new RecordTable(items.OfType<Members>().Take(Limits.RowsAboveHeader), session).Header.Fits;

    private static Table? FromList(List<object?> items, string source, ReadSession session)
    {
        if (IsGrid(items))
        {
            return new HeaderSearch(Grid(items), session.Kind, session.Options).ToTable(source, "item", Grid(items));
        }

        int stray = items.FindIndex(item => item is not Members);
        return stray < 0
            ? new RecordTable(items.Cast<Members>(), session).ToTable(source, "item")
            : throw new LadleException(
                ErrorId.InvalidRows,
                $"In {source}, item {stray + 1} is {Quote.Value(items[stray])}. " +
                $"Each {session.Kind.RowNoun} must be an object with named values.");
    }
}
