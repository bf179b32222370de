using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Columns;

/// <summary>Knows a column by its header, from column-names.tsv.</summary>
internal static class ColumnNames
{
    private const int LongestHeader = 80;
    private const int LongestAffix = 12;
    private const int MostAffixes = 5;

    private static readonly char[] Brackets = ['(', '[', '\uFF08', '\u3010'];
    private static readonly Dictionary<string, string> Clear = new(StringComparer.Ordinal);
    private static readonly Dictionary<string, string> Vague = new(StringComparer.Ordinal);
    private static readonly Dictionary<string, Affixes> AffixWords = new(StringComparer.Ordinal);

    static ColumnNames()
    {
        foreach (string field in Field.All)
        {
            Clear[Vocabulary.Fold(field)] = field;
        }

        foreach (KeyValuePair<string, string> name in Vocabulary.Read("column-names.tsv"))
        {
            if (name.Value[0] == '+')
            {
                AffixWords[Vocabulary.Fold(name.Key)] =
                    (Affixes)Enum.Parse(typeof(Affixes), name.Value.Substring(1), true);
            }
            else
            {
                (name.Key[name.Key.Length - 1] == '?' ? Vague : Clear)[Vocabulary.Fold(name.Key)] = name.Value;
            }
        }
    }

    [Flags]
    private enum Affixes
    {
        Any = 0,
        Name = 1,
        Time = 2,
        Date = 4,
        Hours = 8,
        Minutes = 16,
        Seconds = 32,
        Units = Hours | Minutes | Seconds,
        Planned = 64,
        Actual = 128,
    }

    /// <summary>The field that a header names, if any. What it has in brackets counts only where that helps.</summary>
    public static string? FieldOf(string header, out bool isVague)
    {
        isVague = false;
        if (header.Length > LongestHeader)
        {
            return null;
        }

        // A program that took UTF-8 for a legacy code page leaves the byte-order mark in the first header.
        string name = header.Replace("ï»¿", "").Replace("п»ї", "");
        string outside = Vocabulary.Fold(OutsideBrackets(name));
        string? field = Match(Vocabulary.Fold(name), out _) ?? Match(outside, out _);
        isVague = field is null && Vague.TryGetValue(outside, out field);
        return field;
    }

    public static Stage StageOf(string header)
    {
        _ = Match(Vocabulary.Fold(header), out Affixes affixes)
            ?? Match(Vocabulary.Fold(OutsideBrackets(header)), out affixes);
        return (affixes & Affixes.Planned) != 0 ? Stage.Planned
            : (affixes & Affixes.Actual) != 0 ? Stage.Actual
            : Stage.Unstated;
    }

    public static string OutsideBrackets(string header) =>
        header.IndexOfAny(Brackets) is > 0 and int bracket ? header.Substring(0, bracket).Trim() : header;

    /// <summary>
    /// The seconds in the unit that a duration's header names: <c>Duration (min)</c>, <c>DurationHours</c>.
    /// </summary>
    public static int? UnitOf(string header)
    {
        _ = Match(Vocabulary.Fold(header), out Affixes units);
        string spaced = new(Characters.Plain(header).Select(c => char.IsLetter(c) ? c : ' ').ToArray());
        foreach (string word in spaced.Split(' '))
        {
            units |= AffixWords.TryGetValue(Vocabulary.Fold(word), out Affixes affix) ? affix : Affixes.Any;
        }

        return (units & Affixes.Units) switch
        {
            Affixes.Hours => 3600,
            Affixes.Minutes => 60,
            Affixes.Seconds => 1,
            _ => null,
        };
    }

    private static string? Match(string key, out Affixes affixes)
    {
        affixes = Affixes.Any;
        return Match(key, ref affixes, MostAffixes);
    }

    private static string? Match(string key, ref Affixes affixes, int affixesLeft)
    {
        if (Clear.TryGetValue(key, out string? name)
            && Qualify(name, affixes & ~(Affixes.Planned | Affixes.Actual)) is string whole)
        {
            return whole;
        }

        for (int length = Math.Min(LongestAffix, key.Length - 1); length > 0 && affixesLeft > 0; length--)
        {
            int rest = key.Length - length;
            string? field = MatchRest(key.Substring(rest), key.Substring(0, rest), ref affixes, affixesLeft)
                ?? MatchRest(key.Substring(0, length), key.Substring(length), ref affixes, affixesLeft);
            if (field is not null)
            {
                return field;
            }
        }

        return null;
    }

    private static string? MatchRest(string word, string rest, ref Affixes affixes, int affixesLeft)
    {
        if (!AffixWords.TryGetValue(word, out Affixes more))
        {
            return null;
        }

        more |= affixes;
        string? field = Match(rest, ref more, affixesLeft - 1);
        affixes = field is null ? affixes : more;
        return field;
    }

    // "Start time" is a start and "Ladle no" is a ladle, but "Ladle time" is neither.
    private static string? Qualify(string field, Affixes affixes) => field switch
    {
        _ when affixes == Affixes.Any => field,
        Field.Start when affixes == Affixes.Date => Field.StartDate,
        Field.End when affixes == Affixes.Date => Field.EndDate,
        Field.StartDate or Field.EndDate when affixes == Affixes.Time =>
            field == Field.EndDate ? Field.End : Field.Start,
        Field.Start or Field.End or Field.ReadyAt when (affixes & ~(Affixes.Time | Affixes.Date)) == 0 => field,
        Field.Duration when (affixes & ~(Affixes.Time | Affixes.Units)) == 0 => field,
        Field.HeatId or Field.Furnace or Field.Caster or Field.Grade or Field.LadleType or Field.Ladle
            when affixes == Affixes.Name => field,
        _ => null,
    };
}
