using System.Globalization;
using ExcelDataReader;
using LadlePS.IO.Reading.Tables;

namespace LadlePS.IO.Reading.Sheets;

/// <summary>Finds the sheet that holds the table: the one that the user names, or the only one that fits.</summary>
internal static class WorkbookTable
{
    private const int DaysFrom1900To1904 = 1462;

    public static Table Open(byte[] bytes, string source, ReadSession session)
    {
        (Sheet sheet, bool countsFrom1904) = Workbooks.Read(
            bytes, source, (reader, from1904) => (Choose(reader, source, session), from1904));
        Table table = sheet.ToTable(session.Messages);
        table.SerialShift = countsFrom1904 ? DaysFrom1900To1904 : 0;
        session.Messages.Verbose($"Reading {sheet.Source}.");
        return table;
    }

    private static Sheet Choose(IExcelDataReader reader, string source, ReadSession session)
    {
        string? wanted = session.Options.Worksheet?.Trim();
        var names = new List<string>();
        var sheets = new List<Sheet>();
        do
        {
            names.Add(reader.Name);
            if (wanted is null ? IsCandidate(reader, sheets) : IsNamed(reader.Name, wanted))
            {
                sheets.Add(new Sheet(reader, source, session));
            }
        }
        while (reader.NextResult());

        return wanted is null ? OnlyOne(sheets, names, source, session)
            : sheets.FirstOrDefault() ?? ByNumber(reader, wanted, source, session) ?? throw new LadleException(
                ErrorId.WorksheetNotFound,
                $"{source} has no sheet {Quote.Value(wanted)}. Give -Worksheet one of: {Quote.Names(names)}.");
    }

    private static bool IsNamed(string name, string wanted) => name.Trim().Equals(wanted, StringComparison.OrdinalIgnoreCase);

    // A hidden sheet is often last week's copy. The Repairs sheet of our own workbook lists jobs, not heats.
    private static bool IsCandidate(IExcelDataReader reader, List<Sheet> before) =>
        reader.VisibleState is not ("hidden" or "veryhidden")
        && !(IsNamed(reader.Name, "Repairs") && before.Exists(sheet => IsNamed(sheet.Name, "Plan")));

    private static Sheet? ByNumber(IExcelDataReader reader, string wanted, string source, ReadSession session)
    {
        if (!int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            || number < 1 || number > reader.ResultsCount)
        {
            return null;
        }

        reader.Reset();
        for (int i = 1; i < number; i++)
        {
            reader.NextResult();
        }

        return new Sheet(reader, source, session);
    }

    private static Sheet OnlyOne(List<Sheet> sheets, List<string> names, string source, ReadSession session)
    {
        List<Sheet> filled = sheets.FindAll(sheet => sheet.HasData);
        if (filled.Count > 1)
        {
            throw new LadleException(
                ErrorId.AmbiguousWorksheet,
                $"More than one sheet of {source} holds a {session.Kind.Noun}: " +
                $"{Quote.Names(filled.Select(sheet => sheet.Name))}. Choose one with -Worksheet.");
        }

        Sheet? best = filled.FirstOrDefault()
            ?? sheets.Aggregate((Sheet?)null, (a, b) => a is null || b.Search.IsBetterThan(a.Search) ? b : a);
        if (best is not null && (best.Search.IsFound || names.Count == 1))
        {
            return best;
        }

        string cause = best is null ? $"{source} has no visible sheet." : session.Kind.NotFound(best.Search.Header, best.Source).Message;
        throw new LadleException(
            best is null ? ErrorId.WorksheetNotFound : ErrorId.ColumnNotFound,
            $"{cause} The sheets are {Quote.Names(names)}; a hidden one is read only if -Worksheet names it.");
    }
}
