using System.Globalization;
using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Rows;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Times;

/// <summary>
/// Times written as HHmmss and then taken for numbers: 60000 is six o'clock, and 3000 is half past midnight. Alone,
/// the first would pass for a serial date and the second for HHmm, so the whole column must tell.
/// </summary>
internal static class DigitClocks
{
    // The serial dates of the years 2000 to 2049.
    private const int FirstLikelySerial = 36526;
    private const int LastLikelySerial = 54788;
    private const int SmallestWithHours = 10000;

    /// <summary>Null unless the cell is a whole number of at most six digits.</summary>
    public static int? NumberIn(object? cell) =>
        cell is string text && (text.Length > "240000.0".Length || KnownNames.Number(text) is null) ? null
        : Numbers.ReadWhole(cell) is >= 0 and < 1_000_000 and int number ? number
        : null;

    public static string Text(int number) => number.ToString("00:00:00", CultureInfo.InvariantCulture);

    /// <summary>Whether the column holds such times and no others.</summary>
    public static bool Fill(TimeColumn column, RowReader reader)
    {
        var numbers = new List<int>();
        foreach (object? cell in reader.DataRows().Select(row => row[column.Value]))
        {
            if (NumberIn(cell) is int number && IsClock(number) && !IsHoursAndMinutes(cell))
            {
                numbers.Add(number);
            }
            else if (cell is not null && (cell is not string text || Characters.HasDigit(text)))
            {
                return false;
            }
        }

        bool hasDates = reader.Table.Header.Has(Field.Date) || column.HasOwnDateColumn || reader.Table.HasDateRows;
        bool keepsSeconds = numbers.Exists(number => number >= SmallestWithHours && number % 100 != 0);
        return reader.Session.Options.DateFormats is not { Count: > 0 }
            && numbers.Exists(number => number >= SmallestWithHours)
            && (hasDates || numbers.Exists(number => number is < FirstLikelySerial or > LastLikelySerial))

            // Among times without seconds, 2040 was more likely typed for 20:40.
            && (keepsSeconds || numbers.TrueForAll(number => number % 100 == 0));
    }

    private static bool IsClock(int number) => number <= 240000 && number / 100 % 100 < 60 && number % 100 < 60;

    private static bool IsHoursAndMinutes(object? cell) =>
        cell is string { Length: > 1 and < 6 } text && (text[0] == '0' || text.IndexOf('.') is 1 or 2);
}
