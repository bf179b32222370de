using System.Text.RegularExpressions;
using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Tables;
using LadlePS.IO.Reading.Times;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Text;

/// <summary>
/// Splits the lines that the file's separator does not: one that another program added with its own, and one that a
/// spreadsheet took for a single cell and saved in quotes.
/// </summary>
internal sealed class StrayLines(string text, Header header, ReadSession session)
{
    private const string QuotedLine = """(?<=^|[\r\n])"((?>[^"\r\n]+|"")*)"[,;\t]*(?=[\r\n]|$)""";

    private static readonly char[] Separators = [',', ';', '\t', '|'];

    /// <summary>The text without the quotes that stand around whole lines.</summary>
    public static string Unquote(string text) =>
        Regex.Replace(text, QuotedLine, line => line.Groups[1].Value.Replace("\"\"", "\""));

    public IEnumerable<Row> Mend(IEnumerable<Row> rows)
    {
        foreach (Row row in rows)
        {
            bool mayBeStray = row.Cells[0] is string first && first.IndexOfAny(Separators) >= 0;
            yield return row.Damage is not null || (mayBeStray && !IsWhole(row)) ? SplitAgain(row) ?? row : row;
        }
    }

    private Row? SplitAgain(Row row)
    {
        int end = text.IndexOfAny(['\r', '\n'], row.Position) is >= 0 and int found ? found : text.Length;
        string line = Unquote(text.Substring(row.Position, end - row.Position));
        bool spansLines = row.Cells.Any(cell => cell is string value && value.IndexOfAny(['\r', '\n']) >= 0);
        return spansLines ? null : Separators
            .SelectMany(separator => new DelimitedText(line, separator))
            .Where(split => split.Damage is null && (IsWhole(split) || split.Texts().SequenceEqual(header.Names)))
            .Select(split => new Row(row.Number, split.Cells) { IsOpenEnded = row.IsOpenEnded })
            .FirstOrDefault();
    }

    // A title or a footer may hold commas too, but has no name and times just where the header has them.
    private bool IsWhole(Row row)
    {
        string key = row.TextAt(header.FirstOf(session.Kind.Key));
        int[] times = session.Kind.TimeColumns(header);
        var cells = new TimeCells(session.Options);
        bool isCode = Characters.HasDigit(key) && !key.Contains(" ");
        return key.IndexOfAny(Separators) < 0
            && (isCode || (times.Length > 0 && row.Cells.Length == header.Names.Length))
            && session.Kind.Required.All(field => field == Field.End || row[header.FirstOrStandIn(field)] is not null)
            && times.Take(1).All(column => cells.Read(row[column]) is not null);
    }
}
