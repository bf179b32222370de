using System.Globalization;

namespace LadlePS.IO.Reading.Values;

/// <summary>Reads a number from a cell of any type, or from text with a decimal point or comma.</summary>
internal static class Numbers
{
    public static double? Read(object? value)
    {
        double? number = value switch
        {
            string text => Parse(text),
            FormattedNumber cell => cell.Value,
            double or float or decimal or long or int or short or byte or ulong or uint or ushort or sbyte =>
                Convert.ToDouble(value, CultureInfo.InvariantCulture),
            _ => null,
        };
        return number is double known && !double.IsNaN(known) && !double.IsInfinity(known) ? known : null;
    }

    /// <summary>
    /// Whether the text is like <c>1,500</c>, which is a thousand times more in one country than the next.
    /// </summary>
    public static bool MayBeThousands(object? value) =>
        value is string { Length: >= 5 and <= 7 } text && text[0] != '0' && text[text.Length - 4] is '.' or ',';

    public static int? ReadWhole(object? value) =>
        Read(value) is double number && !MayBeThousands(value) && Math.Abs(number) <= int.MaxValue
        && number == Math.Floor(number) ? (int)number : null;

    private static double? Parse(string text)
    {
        const char ArabicDecimalSeparator = '\u066B';
        string plain = Characters.Plain(text).Replace(',', '.').Replace(ArabicDecimalSeparator, '.');
        return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : null;
    }
}
