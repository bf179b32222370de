using System.Globalization;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Times;

/// <summary>
/// Reads a time that is one number: an Excel serial, a part of a day, a clock time in digits, Unix time.
/// </summary>
internal static class NumericTime
{
    private const double FirstSerial = 25569; // 1970-01-01
    private const double LastSerial = 99999;

    private static readonly DateTime SerialZero = new(1899, 12, 30);
    private static readonly DateTime UnixZero = new(1970, 1, 1);

    /// <summary>Digits, with at most one decimal point or comma among them.</summary>
    public static bool IsNumber(string text) =>
        text.Length > 0 && Characters.IsDigit(text[text.Length - 1]) && text.Count(c => !Characters.IsDigit(c)) <= 1
        && text.All(c => Characters.IsDigit(c) || c is '.' or ',');

    public static WrittenTime? FromNumber(double number, int serialShift) => number switch
    {
        >= FirstSerial and <= LastSerial => Serial(number + serialShift, TimeForm.Plain),
        > 0 and < 1 => Fraction(number, TimeForm.Fraction),
        >= 0 and < 1e15 when number % 1 == 0 => FromDigits(number.ToString("F0", CultureInfo.InvariantCulture)),
        _ => null,
    };

    public static WrittenTime? FromText(string text, int serialShift)
    {
        int point = text.IndexOfAny(['.', ',']);
        double number = Numbers.Read(text) ?? -1;
        if (number is >= FirstSerial and <= LastSerial && text[0] != '0')
        {
            return Serial(
                number + serialShift, text.Length < "46097.83333".Length ? TimeForm.ShortSerial : TimeForm.Serial);
        }

        WrittenTime? dotted = point is 1 or 2 && text[point] == '.' && text.Length == point + 3
            ? Clock(text.Replace('.', ':'), number < 1 && point == 1 ? TimeForm.FractionOrDotted : TimeForm.Dotted)
            : null;
        return point < 0
            ? FromDigits(text)
            : dotted ?? (number is >= 0 and < 1 ? Fraction(number, TimeForm.Fraction) : null);
    }

    public static WrittenTime Fraction(double ofDay, TimeForm form) => new() { Clock = Round(ofDay), Form = form };

    /// <summary>The instant, on the UTC clock.</summary>
    public static DateTime? FromUnix(double seconds) => seconds is > 0 and < 7e9 ? UnixZero.AddSeconds(seconds) : null;

    private static WrittenTime? FromDigits(string digits) => digits.Length switch
    {
        <= 4 =>
            Clock(digits.PadLeft(4, '0').Insert(2, ":"), digits.Length == 4 ? TimeForm.FourDigits : TimeForm.FewDigits),
        6 => Clock(digits.Insert(4, ":").Insert(2, ":"), TimeForm.SixDigits),
        8 or 12 or 14 or 17 when digits[0] != '0' => PlainTime.Parse(Separate(digits)),

        // Milliseconds. Ten digits could be Unix seconds or a date with a two-digit year, and need -DateFormat.
        13 when digits[0] == '1' => WrittenTime.Of(
            FromUnix(double.Parse(digits, CultureInfo.InvariantCulture) / 1000)!.Value, TimeSpan.Zero, TimeForm.Plain),
        _ => null,
    };

    private static string Separate(string digits)
    {
        const string Pattern = "####-##-## ##:##:##.###";
        string text = digits;
        for (int i = 0; i < text.Length; i++)
        {
            text = Pattern[i] == '#' ? text : text.Insert(i, Pattern.Substring(i, 1));
        }

        return text;
    }

    private static WrittenTime? Clock(string text, TimeForm form)
    {
        WrittenTime? time = PlainTime.Parse(text);
        time?.Form = form;
        return time;
    }

    private static WrittenTime? Serial(double days, TimeForm form) =>
        WrittenTime.Of(SerialZero + Round(days), null, form);

    private static TimeSpan Round(double days) => new((long)Math.Round(days * 86400) * TimeSpan.TicksPerSecond);
}
