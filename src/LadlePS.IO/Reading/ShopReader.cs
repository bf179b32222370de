using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Rows;
using LadlePS.IO.Reading.Tables;
using Record = System.Collections.Generic.IReadOnlyList<System.Collections.Generic.KeyValuePair<string, object?>>;

namespace LadlePS.IO.Reading;

/// <summary>The one path of every table, from files or objects: all of it, or none and an error.</summary>
/// <param name="start">Finds the columns of a table, and gives what reads its current row.</param>
/// <param name="newList">For a kind whose rows must be held against each other.</param>
internal sealed class ShopReader<T>(
    TableKind kind, Func<RowReader, Func<T?>> start, Func<ReadSession, RowList<T>>? newList = null)
    where T : class
{
    public List<T> ReadFiles(
        IReadOnlyList<string> paths, ReadOptions options, IMessages messages, CancellationToken cancel) =>
        Read(options, messages, (session, list) =>
        {
            foreach (string path in paths)
            {
                if (InputFile.IsOwnerFile(path))
                {
                    SkipOwnerFile(path, paths, messages);
                }
                else
                {
                    ReadTable(TableFile.Open(path, session), $"'{path}'", session, list);
                }
            }
        }, cancel);

    /// <param name="source">
    /// The JSON file of our own that the records are from, which is taken at its word; null for the pipeline.
    /// </param>
    public List<T> ReadRecords(
        IEnumerable<Record> records,
        ReadOptions options,
        IMessages messages,
        CancellationToken cancel,
        string? source = null) =>
        Read(options with { Lacking = options.Lacking | ReadOptions.OfImports }, messages, (session, list) =>
        {
            Table? table = new RecordTable(records, session)
                .ToTable(source ?? "the input objects", source is null ? "object" : "item");
            if (table is not null)
            {
                table.IsPiped = true;
                table.IsOurs |= source is not null;
                ReadTable(table, table.Source, session, list);
            }
        }, cancel);

    private static void SkipOwnerFile(string path, IReadOnlyList<string> paths, IMessages messages)
    {
        string note = $"'{path}' is only the lock file that Excel keeps beside an open workbook.";
        messages.Verbose(paths.All(InputFile.IsOwnerFile)
            ? throw new LadleException(ErrorId.UnknownFormat, $"{note} Name the workbook itself, without the ~$.")
            : $"{note} It was skipped.");
    }

    private List<T> Read(
        ReadOptions options, IMessages messages, Action<ReadSession, RowList<T>> read, CancellationToken cancel) =>
        MessageFilter.Run(messages, text => text.Without(options.Lacking), filtered =>
        {
            var session = new ReadSession(kind, options, filtered, cancel);
            RowList<T> list = newList?.Invoke(session) ?? new RowList<T>(session);
            read(session, list);
            return list.Finish();
        });

    private void ReadTable(Table? table, string source, ReadSession session, RowList<T> list)
    {
        int before = session.RowCount;
        if (table is not null)
        {
            SplitLists.Mend(table, kind);
            DateRows.HandDown(table, session);
            var row = new RowReader(table, session);
            for (Func<T?> read = start(row); row.MoveNext();)
            {
                if (read() is T item && !row.IsBad)
                {
                    list.Add(item, row);
                }
            }

            row.Report();
        }

        if (session.RowCount == before && !session.BadRows.HasGaps && (kind.IsImported || kind.IsInventory))
        {
            session.Messages.Warning($"There are no {kind.RowNoun}s in {table?.Source ?? source}.");
        }
    }
}
