using System.Globalization;
using System.Runtime.CompilerServices;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Times;

/// <summary>The meanings of the words in a written time: those of time-words.tsv, and one culture's own.</summary>
internal sealed class TimeWords
{
    public const string Skip = "skip";

    private static readonly List<KeyValuePair<string, string>> Listed = Vocabulary.Read("time-words.tsv").ToList();
    private static readonly ConditionalWeakTable<CultureInfo, TimeWords> ByCulture = new();

    private readonly Dictionary<string, string> _meanings =
        new(StringComparer.Ordinal) { ["am"] = "AM", ["pm"] = "PM" };

    private TimeWords(CultureInfo culture)
    {
        Listed.ForEach(word => Add(word.Key, word.Value));

        // Another calendar's months are not ours, whatever their number.
        DateTimeFormatInfo format = culture.DateTimeFormat;
        for (int month = 0; month < 12 && format.Calendar is GregorianCalendar; month++)
        {
            string number = (month + 1).ToString(CultureInfo.InvariantCulture);
            Add(format.MonthNames[month], number);
            Add(format.MonthGenitiveNames[month], number);
            Add(format.AbbreviatedMonthNames[month], number);
            Add(format.AbbreviatedMonthGenitiveNames[month], number);
        }

        Add(format.AMDesignator, "AM");
        Add(format.PMDesignator, "PM");
        Array.ForEach(format.DayNames, name => Add(name, Skip));
    }

    public static TimeWords Of(CultureInfo culture) => ByCulture.GetValue(culture, key => new TimeWords(key));

    /// <summary>
    /// A month's number, AM, PM, an offset or <see cref="Skip"/>; null for a word that has no place in a time.
    /// </summary>
    public string? MeaningOf(string word) =>
        _meanings.TryGetValue(Vocabulary.Fold(word), out string? meaning) ? meaning : null;

    private void Add(string word, string meaning)
    {
        if (Vocabulary.Fold(word) is { Length: > 0 } key && !_meanings.ContainsKey(key))
        {
            _meanings[key] = meaning;
        }
    }
}
