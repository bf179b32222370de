using LadlePS.Evaluation.Survey;
using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Rows;
using LadlePS.IO.Reading.Times;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading;

/// <summary>Reads a fleet. Only Ladle and ReadyAt must be there; whether it suits the plant is checked later.</summary>
internal static class FleetReader
{
    public static ShopReader<LadleState> Ladles { get; } = new(TableKind.Fleet, LadleColumns);

    public static IReadOnlyList<LadleState> ReadFile(
        string path, ReadOptions options, IMessages messages, CancellationToken cancellation) =>
        Ladles.ReadFiles([path], options, messages, cancellation);

    private static Func<LadleState?> LadleColumns(RowReader row)
    {
        var cells = new CellReader(row);
        var times = new TimeReader(row);
        TimeColumn readyAt = times.Add(Field.ReadyAt, offsetField: Field.ReadyAtOffset);
        (int ladle, int type, int wear) =
            (row.ColumnOf(Field.Ladle), row.ColumnOf(Field.LadleType), row.ColumnOf(Field.Wear));
        (int heatsLeft, int stands) = (row.ColumnOf(Field.HeatsLeft), row.ColumnOf(Field.StandsBusyUntil));
        (int outside, int orders) = (row.ColumnOf(Field.Outside), row.ColumnOf(Field.Orders));
        (int grades, int age) = (row.ColumnOf(Field.LastGrades), row.ColumnOf(Field.LiningAge));
        string[] unread = wear == Header.None ? [.. row.Table.Header.UnknownNames] : [];
        WarnOfUnknownColumns(row);
        return () => new LadleState(
            cells.Key(ladle),
            readyAt: times.ReadDated(readyAt).GetValueOrDefault(),
            ladleType: cells.Text(type),
            wear: WearOf(row.Current[wear]) ?? WithoutBraces(cells.Text(wear)),
            heatsLeft: HeatsLeftIn(row, cells, heatsLeft),
            standsBusyUntil: cells.Text(stands))
        {
            Outside = cells.YesOrNo(outside),
            LastGrades = grades == Header.None ? null : GradesOf(row.Current[grades]) ?? cells.Text(grades),
            LiningAge = cells.WholeNumber(age),
            Orders = cells.Text(orders),
            UnreadColumns = unread,
        };
    }

    /// <summary>Initialize-LadleShop writes <c>23?</c> or <c>?</c> where a log cannot tell.</summary>
    private static int? HeatsLeftIn(RowReader row, CellReader cells, int column)
    {
        string text = row.Current.TextAt(column);
        string number = text.TrimEnd(SurveyedLadle.Doubt);
        if (number == text || (number.Length > 0 && Numbers.ReadWhole(number) is null))
        {
            return cells.WholeNumber(column);
        }

        row.WarnOnce(column, "is only a guess, so this lining may be overrun. Replace each value that has a question "
            + "mark by the true one. Once the nightly run has begun, give those as -Inspection.");
        return Numbers.ReadWhole(number);
    }

    /// <summary>The text for wear that is given as an object, such as <c>@{ SlidePlate = 3 }</c>.</summary>
    private static string? WearOf(object? cell) => NamedValues.Of(cell) is { } parts
        ? string.Join(";", parts.OrderBy(part => part.Key, StringComparer.Ordinal)
            .Select(part => FormattableString.Invariant($"{part.Key}={part.Value}")))
        : null;

    /// <summary>The text for grades that are given as a list.</summary>
    private static string? GradesOf(object? cell) => cell is System.Collections.IEnumerable list and not string
        ? string.Join(";", list.Cast<object?>().Select(grade => FormattableString.Invariant($"{grade}")))
        : null;

    /// <summary>Export-Csv, and ConvertTo-Json beyond its depth, write such an object as <c>@{Nozzle=6}</c>.</summary>
    private static string WithoutBraces(string wear) =>
        wear.StartsWith("@{", StringComparison.Ordinal) && wear.EndsWith("}", StringComparison.Ordinal)
            ? wear.Substring(2, wear.Length - 3).Replace("; ", ";")
            : wear;

    // A mistyped Wear or HeatsLeft would quietly turn worn ladles into new ones.
    private static void WarnOfUnknownColumns(RowReader row)
    {
        Header header = row.Table.Header;
        if (header.UnknownNames.Any() && !(header.Has(Field.Wear) && header.Has(Field.HeatsLeft)))
        {
            row.Session.Messages.Warning(
                $"In {row.Table.Source}, these columns were not used: " +
                $"{Quote.Names(header.UnknownNames)}. A fleet has " +
                "Ladle, ReadyAt, LadleType, HeatsLeft and Wear, which is written like SlidePlate=3;Nozzle=6.");
        }
    }
}
