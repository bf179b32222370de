using System.Text.RegularExpressions;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Rows;

/// <summary>Holds a table to the numbers of rows and pages that its titles and footers state.</summary>
internal sealed class StatedCounts(ReadSession session)
{
    private const string Thousands = @"(?<=\b\d{1,3})[,.'](?=\d{3}\b)";
    private const string Slash = @"(?<![\d/])(\d+) ?/ ?(\d+)(?![\d/])";

    private readonly Meaning _nouns =
        Meaning.Rows | (session.Kind.HasHeats ? Meaning.Heats : 0) | (session.Kind.IsInventory ? Meaning.Ladles : 0);
    private readonly List<Count> _counts = [];
    private readonly HashSet<long> _breaks = [0];
    private (string Origin, long Number)? _lastPage;
    private (string Origin, int RowsAbove)? _continued;
    private (string Origin, long Rows)? _cap;
    private string? _earlyGap;
    private long _pagesSeen;

    /// <summary>A setting such as "Row limit: 500", which cuts the table only if it has just that many rows.</summary>
    public static bool IsCap(Phrase words) =>
        words.Has(Meaning.Limit) && words.Has(Meaning.Rows | Meaning.Export)
        && words.NumberAt(words.Length - 1) > 0
        && words.IsOnly(Meaning.Limit | Meaning.Rows | Meaning.Export | Meaning.Counted);

    /// <summary>Notes a line below this many rows. True if it states a number of rows or pages.</summary>
    public bool Add(string origin, string line, int rowsAbove, bool isTitle)
    {
        _breaks.Add(rowsAbove);
        line = Regex.Replace(line, Thousands, "");
        var words = new Phrase(line);
        if (!isTitle && words.Has(Meaning.Continued) && (words.Length == 1 || words.Has(Meaning.Page)))
        {
            _continued = (origin, rowsAbove);
        }

        if (words.Has(Meaning.Page | Meaning.Rows))
        {
            words = new Phrase(Regex.Replace(line, Slash, "$1 of $2"));
        }

        if (IsCap(words))
        {
            _cap = (origin, words.NumberAt(words.Length - 1).GetValueOrDefault());
            return true;
        }

        if (words.Has(Meaning.Page))
        {
            return AddPage(origin, words, isTitle) || _continued?.Origin == origin;
        }

        // Above the header, "(3 rows affected)" belongs to an earlier command.
        if (isTitle && (line.StartsWith("(", StringComparison.Ordinal) || words.Has(Meaning.Changed)))
        {
            return words.Has(Meaning.Changed);
        }

        bool isBareCount = words.Length == 2 && words.Begins(Meaning.Tally);
        if (!(isBareCount || words.Has(_nouns)) || CountIn(words, isTitle, out bool isExact) is not long number)
        {
            return words.Begins(Meaning.Continued);
        }

        _counts.Add(new Count(origin, number, rowsAbove, isExact, MayLead: isTitle || words.NumberAt(0) is null));
        return true;
    }

    public void Check(string source, int rows)
    {
        _breaks.Add(rows);
        var confirmed = new HashSet<int>(_counts.Where(count => Fits(count, rows)).Select(count => count.RowsAbove));
        foreach (Count count in _counts)
        {
            if (count.Number > rows || (count.IsExact && !confirmed.Contains(count.RowsAbove)))
            {
                session.BadRows.AddGap(source, BadRows.Miscount(count.Origin, count.Number, rows), count.Number);
            }
        }

        if (_cap?.Rows == rows)
        {
            session.BadRows.AddGap(source, $"{_cap.Value.Origin} sets a limit, and the table has reached it.");
        }

        if (_earlyGap is not null)
        {
            session.BadRows.AddGap(source, _earlyGap);
        }
        else if (_lastPage is var (origin, last) && last > _pagesSeen)
        {
            session.BadRows.AddGap(source, $"{origin} counts {last} pages, but the file ends on page {_pagesSeen}.");
        }
        else if (_continued?.RowsAbove == rows)
        {
            session.BadRows.AddGap(source, $"{_continued.Value.Origin} points to a next page, but no rows follow.");
        }
    }

    // A count may be that of a group: of the rows back to an earlier break, or on to a later one.
    private bool Fits(Count count, int rows) =>
        count.Number == rows || _breaks.Contains(count.RowsAbove - count.Number)
        || (count.MayLead && _breaks.Contains(count.RowsAbove + count.Number));

    private bool AddPage(string origin, Phrase words, bool isTitle)
    {
        int page = words.IndexOf(Meaning.Page);
        int first = words.LengthAt(page + 1, Meaning.Of) > 0 ? page + 1 : page - 1;
        if (WholeOf(words, first) is not long last)
        {
            return false;
        }

        // A first page may have no footer.
        long number = words.NumberAt(first).GetValueOrDefault();
        if (number > _pagesSeen + 1 && (isTitle || _pagesSeen > 0 || number > 2))
        {
            _earlyGap ??= $"{origin} is on page {number}, but page {_pagesSeen + 1} is missing.";
        }

        _pagesSeen = Math.Max(_pagesSeen + 1, number);
        _lastPage = (origin, last);
        return true;
    }

    // The 8 of "5 of 8".
    private static long? WholeOf(Phrase words, int first) =>
        words.LengthAt(first, Meaning.Of) is > 0 and int length ? words.NumberAt(first + length - 1) : null;

    // "Target: 24 heats a day" is no count, so a line must say nothing else. Only tools speak of "8 rows", though.
    private long? CountIn(Phrase words, bool isTitle, out bool isExact)
    {
        Meaning plain = _nouns | Meaning.Counted;
        int[] numbers = [.. Enumerable.Range(0, words.Length).Where(word => words.NumberAt(word) is not null)];
        isExact = false;
        if (WholeOf(words, words.IndexOf(Meaning.Of)) is long whole)
        {
            return words.Has(Meaning.Rows) || words.IsOnly(plain | Meaning.Of) ? whole : null;
        }

        if (numbers.Length == 0)
        {
            return null;
        }

        isExact = numbers.Length == 1
            ? words.IsOnly(plain)
            : words.LengthAt(numbers[0] + 1, _nouns) > 0 && words.IsOnly(plain, numbers[1]);
        int noun = words.IndexOf(Meaning.Rows);
        return isExact ? words.NumberAt(numbers[0])
            : !isTitle || words.LengthAt(noun + 1, Meaning.Counted) > 0 ? words.NumberAt(noun - 1)
            : null;
    }

    private sealed record Count(string Origin, long Number, int RowsAbove, bool IsExact, bool MayLead);
}
