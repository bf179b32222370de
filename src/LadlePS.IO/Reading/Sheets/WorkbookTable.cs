using System.Globalization;
using ExcelDataReader;
using LadlePS.IO.Reading.Rows;
using LadlePS.IO.Reading.Tables;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Sheets;

/// <summary>Finds the sheet that holds the table: the one that the user names, or the only one that fits.</summary>
internal sealed class WorkbookTable(
    string source, ReadSession session, bool isRewritten, Func<CellStyle, bool>? isStruck)
{
    private const int DaysFrom1900To1904 = 1462;
    private const long QuickCells = 30_000_000;
    private const long MostCells = 200_000_000;

    private readonly string? _wanted = session.Options.Worksheet?.Trim();
    private readonly List<string> _names = [];
    private readonly List<Sheet> _sheets = [];
    private string? _sprawling;

    public static Table Open(byte[] bytes, string source, ReadSession session)
    {
        bool isZip = Signature.IsZip(bytes);
        Func<CellStyle, bool>? inXls = isZip ? null : Strikes.InXls(bytes);
        if (Workbooks.Read(bytes, source, new WorkbookTable(source, session, false, inXls).Read) is Table table)
        {
            return table;
        }

        var again = new WorkbookTable(source, session, isRewritten: true, isZip ? Strikes.IsMarked : inXls);
        return Workbooks.Read(isZip ? SheetXml.Rewrite(bytes) : bytes, source, again.Read)
            ?? throw new LadleException(
                ErrorId.LimitExceeded,
                $"In {source}, {again._sprawling}, more than the limit of 200 million cells. Delete the stray values " +
                "far from the table" + Message.Naming(Parameter.Worksheet, ", or name another sheet with -Worksheet")
                + ".");
    }

    private static bool IsNamed(string name, string wanted) =>
        name.Trim().Equals(wanted, StringComparison.OrdinalIgnoreCase);

    // Null if a sheet spans too many cells, or has cells that must be rewritten first.
    private Table? Read(IExcelDataReader reader, PackageCheck package)
    {
        if (package.NeedsRewriting && !isRewritten)
        {
            return null;
        }

        do
        {
            _names.Add(reader.Name);
            if (_wanted is null ? IsCandidate(reader) : IsNamed(reader.Name, _wanted))
            {
                Load(reader);
            }
        }
        while (_sprawling is null && reader.NextResult());

        if (_sheets.Count == 0
            && int.TryParse(_wanted, NumberStyles.None, CultureInfo.InvariantCulture, out int number))
        {
            LoadByNumber(reader, number);
        }

        bool isSound = _sprawling is null && (isRewritten || !_sheets.Exists(sheet => sheet.HasParsedText));
        Table? table = isSound ? Choose().ToTable(session.Messages) : null;
        table?.SerialShift = package.CountsFrom1904 ? DaysFrom1900To1904 : 0;
        return table;
    }

    // A hidden sheet is often last week's copy. The Repairs sheet of our own workbook lists jobs, not heats.
    private bool IsCandidate(IExcelDataReader reader) =>
        reader.VisibleState is not ("hidden" or "veryhidden")
        && !(IsNamed(reader.Name, "Repairs") && _names.Exists(name => IsNamed(name, "Plan")));

    private void Load(IExcelDataReader reader)
    {
        if ((long)reader.RowCount * reader.FieldCount > (isRewritten ? MostCells : QuickCells))
        {
            _sprawling = $"sheet '{reader.Name}' spans {reader.RowCount} rows and {reader.FieldCount} columns";
        }
        else
        {
            _sheets.Add(new Sheet(reader, source, session, isStruck));
        }
    }

    private void LoadByNumber(IExcelDataReader reader, int number)
    {
        if (number < 1 || number > _names.Count)
        {
            return;
        }

        reader.Reset();
        for (int i = 1; i < number; i++)
        {
            reader.NextResult();
        }

        Load(reader);
    }

    private Sheet Choose()
    {
        if (_sheets.Count == 0)
        {
            throw new LadleException(
                ErrorId.WorksheetNotFound,
                $"{source} has no {(_wanted is null ? "visible sheet" : $"sheet {Quote.Value(_wanted)}")}. " +
                Message.Naming(Parameter.Worksheet, "Give -Worksheet", "Show") + $" one of: {Quote.Names(_names)}.");
        }

        List<Sheet> filled = _sheets.FindAll(sheet => sheet.HasData);
        if (filled.Count > 1)
        {
            throw new LadleException(
                ErrorId.AmbiguousWorksheet,
                $"More than one sheet of {source} holds a {session.Kind.Noun}: " +
                $"{Quote.Names(filled.Select(sheet => sheet.Name))}. "
                + Message.Naming(Parameter.Worksheet, "Choose one with -Worksheet.", "Hide or delete all but one."));
        }

        Sheet best = filled.FirstOrDefault() ?? _sheets.Aggregate((a, b) => b.Search.IsBetterThan(a.Search) ? b : a);
        if (_sheets.Find(sheet => sheet != best && sheet.Search.IsFound) is Sheet empty && best.HasData)
        {
            session.Messages.Warning(
                $"{best.Source}, was read, because sheet '{empty.Name}' has only a header. "
                + Message.Naming(Parameter.Worksheet, "Use -Worksheet to choose.", "Hide or delete one of them."));
        }

        foreach (Sheet sheet in _sheets)
        {
            if (sheet.Notice is Row notice)
            {
                session.BadRows.AddGap(sheet.Source, BadRows.Notice($"row {notice.Number}", notice.Line));
            }
        }

        if (best.Search.IsFound)
        {
            return best;
        }

        Message fault = best.Search.Header.NotFound(best.Source).Text.Without(Parameter.Delimiter);
        throw new LadleException(
            ErrorId.ColumnNotFound,
            _names.Count == 1 ? fault : fault + $" The sheets are {Quote.Names(_names)}; a hidden one is "
                + Message.Naming(Parameter.Worksheet, "read only if -Worksheet names it.", "not read."));
    }
}
