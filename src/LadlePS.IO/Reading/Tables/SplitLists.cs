using System.Text.RegularExpressions;
using LadlePS.IO.Reading.Columns;

namespace LadlePS.IO.Reading.Tables;

/// <summary>
/// Joins a value such as <c>SlidePlate=1;Nozzle=8</c> that was written without quotes, and so fell into several cells.
/// </summary>
internal static class SplitLists
{
    // What programs call a column that has no header.
    private const string MadeUpName = @"^(H|F|P|Column ?|Spalte ?|Unnamed: )\d+$";

    public static void Mend(Table table, TableKind kind)
    {
        foreach (string field in kind.Lists.Where(table.Header.Has).OrderBy(table.Header.FirstOf))
        {
            IEnumerable<Row> rows = table.Rows;
            table.Rows = rows.Select(row => Mend(row, table.Header, field));
        }
    }

    private static Row Mend(Row row, Header header, string field)
    {
        int column = header.FirstOf(field);
        while (row[column] is string list && row[column + 1] is string first
            && (Continues(field, first) ?? IsNameless(header, column + 1)))
        {
            int next = column + 1;
            var cells = new List<object?>(row.Cells);
            for (; IsNameless(header, next) && row[next] is string piece && Continues(field, piece) != false; next++)
            {
                (list, cells[next]) = ($"{list};{piece}", null);
            }

            // Under another column's header, the piece has pushed the rest of the row to the right.
            if (row[next] is string pushed && Continues(field, pushed) == true && row.Cells.Length > Width(header))
            {
                list = $"{list};{pushed}";
                cells.RemoveAt(next);
            }
            else if (row[next] is string stray && Continues(field, stray) == true && !header.IsKnown(next))
            {
                (list, cells[next]) = ($"{list};{stray}", null);
            }

            if (list == (string)row[column]!)
            {
                break;
            }

            cells[column] = list;
            row = row.With([.. cells]);
        }

        return row;
    }

    /// <summary>Null for a list whose pieces may be any text.</summary>
    private static bool? Continues(string field, string piece) => field switch
    {
        Field.Wear => piece.IndexOfAny(['=', ':']) > 0 && Regex.IsMatch(piece, @"^([^=]+=|\p{L}+:) *\d+$"),
        Field.StandsBusyUntil => piece.IndexOf('=') > 0 && Regex.IsMatch(piece, @"^\d+=\d{4}-"),
        Field.Orders => piece.IndexOf('=') > 0 && Regex.IsMatch(piece, @"^[A-Za-z]+=\d{4}-"),
        _ => null,
    };

    private static int Width(Header header) =>
        Enumerable.Range(0, header.Names.Length).Last(column => !IsNameless(header, column)) + 1;

    private static bool IsNameless(Header header, int column) =>
        column >= header.Names.Length || header.Names[column] is not { Length: > 0 } name
        || (char.IsDigit(name[name.Length - 1]) && Regex.IsMatch(name, MadeUpName));
}
