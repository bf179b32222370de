using System.Globalization;

namespace LadlePS.IO.Reading.Times;

/// <summary>
/// Decides the order of day, month and year once for a table. A date that only one order allows is proof, and so is
/// a heat that would otherwise last for weeks. Short of proof, the choice comes with a warning.
/// </summary>
internal sealed class DateEvidence(ReadOptions options)
{
    private const int Orders = 3;
    private const int WeeksApart = 20;

    private readonly string?[] _impossible = new string?[Orders];
    private readonly int[] _longHeats = new int[Orders];
    private readonly DateTime[] _earliest = [DateTime.MaxValue, DateTime.MaxValue, DateTime.MaxValue];
    private readonly DateTime[] _latest = new DateTime[Orders];
    private readonly (WrittenTime Time, string Shown)?[,] _differences = new (WrittenTime, string)?[Orders, Orders];
    private readonly int[] _known = new int[Orders];
    private bool _isDotted;

    /// <summary>The order in which a culture writes its dates.</summary>
    private static DateOrder OrderOf(CultureInfo culture) =>
        culture.DateTimeFormat.ShortDatePattern.FirstOrDefault(c => c is 'd' or 'M' or 'y') switch
        {
            'd' => DateOrder.DayFirst,
            'y' => DateOrder.YearFirst,
            _ => DateOrder.MonthFirst,
        };

    public void Add(WrittenTime time, Func<string> shown)
    {
        _isDotted |= time.IsOpen && time.IsDottedDate;
        for (int order = 0; order < Orders; order++)
        {
            if (DateIn(time, order) is not DateTime date)
            {
                _impossible[order] ??= shown();
                continue;
            }

            _known[order] += options.KnownDates.Contains(date) ? 1 : 0;
            _earliest[order] = date < _earliest[order] ? date : _earliest[order];
            _latest[order] = date > _latest[order] ? date : _latest[order];
            for (int other = 0; other < Orders && time.IsOpen; other++)
            {
                _differences[order, other] ??= DateIn(time, other) == date ? null : (time, shown());
            }
        }
    }

    public void AddHeat(WrittenTime start, WrittenTime end)
    {
        for (int order = 0; order < Orders; order++)
        {
            _longHeats[order] += (DateIn(end, order) - DateIn(start, order))?.Days is > WeeksApart or < -WeeksApart
                ? 1
                : 0;
        }
    }

    public DateOrder Decide(string source, IMessages messages)
    {
        List<int> possible = Enumerable.Range(0, Orders).Where(order => _impossible[order] is null).ToList();
        if (possible.FindAll(order => _known[order] > 0 && _known[order] == _known.Max()) is { Count: 1 } confirmed)
        {
            return (DateOrder)confirmed[0];
        }

        CultureInfo culture = options.Culture ?? CultureInfo.CurrentCulture;
        int usual = (int)OrderOf(culture);

        // A culture that puts the year first says nothing about 03/04/2026.
        if (options.Culture is not null && (usual != (int)DateOrder.YearFirst || possible.Contains(usual)))
        {
            return (DateOrder)usual;
        }

        if (possible.Count == 0)
        {
            throw new LadleException(
                ErrorId.InvalidTime,
                $"The dates in {source} are not all in one order: {_impossible[1]} has the day first, and " +
                $"{_impossible[0]} does not. Fix the wrong dates"
                + Message.Naming(Parameter.Culture, ", or give the order with -Culture") + ".");
        }

        int fewest = possible.Min(order => _longHeats[order]);
        possible.RemoveAll(order => _longHeats[order] > fewest);
        int chosen = Likeliest(possible, usual, out string reason);
        int rival = possible.OrderBy(other => _differences[chosen, other] is null).First();
        if (_differences[chosen, rival] is var (time, shown))
        {
            messages.Warning(
                $"In {source}, {shown} could be {Spell(time, chosen)} or {Spell(time, rival)}, and no date " +
                $"proves which. It was read as {Spell(time, chosen)}, {reason}. " + Message.Naming(
                    Parameter.Culture,
                    "Give the order with -Culture (en-GB for the day first, en-US for the month first), or write ",
                    "Write ") + "dates as 2026-03-16.");
        }

        return (DateOrder)chosen;
    }

    private int Likeliest(List<int> possible, int usual, out string reason)
    {
        int Span(int order) => (_latest[order] - _earliest[order]).Days;
        int shortest = possible.Min(Span);
        List<int> near = possible.FindAll(order => Span(order) <= shortest + WeeksApart);
        const int DayFirst = (int)DateOrder.DayFirst;
        const int MonthFirst = (int)DateOrder.MonthFirst;
        (int order, reason) = near.Count == 1 ? (near[0], "which keeps the dates close together")
            : _isDotted && near.Contains(DayFirst) ? (DayFirst, "as is usual for dates with dots")
            : near.Contains(usual) ? (usual, $"as in the current culture, {CultureInfo.CurrentCulture.EnglishName}")
            : usual == (int)DateOrder.YearFirst && near.Contains(MonthFirst)
                ? (MonthFirst, "because the culture has the month before the day")
            : (near[0], "which is the more common order");
        return order;
    }

    private DateTime? DateIn(WrittenTime time, int order) => time.DateIn((DateOrder)order, options.Date);

    private string Spell(WrittenTime time, int order) =>
        DateIn(time, order).GetValueOrDefault().ToString("d MMMM yyyy", CultureInfo.InvariantCulture);
}
