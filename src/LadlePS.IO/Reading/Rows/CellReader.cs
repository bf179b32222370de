using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Rows;

/// <summary>Reads the names and figures of the current row. What fails is noted on the row.</summary>
internal sealed class CellReader(RowReader row)
{
    private const int MostShared = 10_000;
    private const double MostMinutes = 1e9;
    private const string SheetError = @"^#(N/[AD]|NV|Н/Д|Error|#+|[\p{Lu}/0¡¿]+[!?])$";

    private readonly Dictionary<string, string> _shared = new(StringComparer.Ordinal);

    // Only a table with ladles can be one that we wrote.
    private readonly bool _mayBeGuarded = !row.Table.IsVerbatim && row.Table.Header.Has(Field.Ladle);

    /// <summary>The name that identifies a row, which must be there.</summary>
    public string Key(int column)
    {
        string key = Read(column);
        if (key.Length == 0)
        {
            row.FailOnValue(column, $"Give the {row.Session.Kind.RowNoun} a name, or delete the row.");
        }
        else if (key.IndexOf('+') > 0 && IsScientific(key))
        {
            row.FailOnValue(
                column,
                "is a number that a spreadsheet has shortened. Format the column as text, and export it again.");
        }
        else if (!row.Session.Kind.IsImported && !row.Session.Kind.IsInventory && SaysNothing(key))
        {
            row.FailOnValue(column, $"stands for no {row.Session.Kind.RowNoun}. Fill in the name, or delete the row.");
        }
        else if (row.Session.Kind.IsInventory && SaysNothing(key))
        {
            row.WarnOnce(column, $"was read as a name. If it is no {row.Session.Kind.RowNoun}, delete the row.");
        }
        else if (key[0] == '#' && row.Table.IsText)
        {
            row.WarnOnce(column, "was read as a name. If the # marks a row to be left out, delete the row.");
        }

        return key;
    }

    /// <summary>Text that many rows have in common, such as a caster's name; empty if there is none.</summary>
    public string Text(int column)
    {
        string text = Read(column);
        if (_shared.TryGetValue(text, out string? known))
        {
            return known;
        }

        return _shared.Count < MostShared ? _shared[text] = text : text;
    }

    /// <summary>Like <see cref="Text"/>, and also empty for a word such as n/a.</summary>
    public string NameOrNothing(int column) => Text(column) is string name && !SaysNothing(name) ? name : "";

    /// <summary>The ladle of a row that must have one.</summary>
    public string Ladle(int column)
    {
        string name = NameOrNothing(column);
        if (name.Length == 0)
        {
            row.FailOnValue(column, "Fill in the ladle, or delete the row.");
        }

        return name;
    }

    /// <summary>An empty cell means no.</summary>
    public bool YesOrNo(int column)
    {
        bool? flag = row.IsNull(column) ? false : Flags.Read(row.Current.TextAt(column));
        if (flag is null)
        {
            row.FailOnValue(column, "is not True or False. Write one of them, or leave it empty.");
        }

        return flag == true;
    }

    /// <summary>Null where the table has no such column, as opposed to an empty cell.</summary>
    public string? TextIfRecorded(int column) => column == Header.None ? null : Text(column);

    public int? WholeNumber(int column)
    {
        int? number = Numbers.ReadWhole(row.Current[column]);
        if (number is null && !row.IsNull(column))
        {
            row.FailOnValue(column, "is not a whole number. Write it in digits alone, or leave it empty.");
        }

        return number;
    }

    /// <summary>The seconds in a cell of minutes.</summary>
    public long? Minutes(int column)
    {
        object? cell = row.Current[column];
        if (Numbers.Read(cell) is double minutes && Math.Abs(minutes) < MostMinutes && !Numbers.MayBeThousands(cell))
        {
            return Duration.ToSeconds(minutes);
        }

        if (!row.IsNull(column))
        {
            row.FailOnValue(
                column, "is not a plain number of minutes. Write it without a thousands separator, or leave it empty.");
        }

        return null;
    }

    private static bool IsScientific(string text) =>
        text.IndexOf("E+", StringComparison.Ordinal) > 0 && text.IndexOfAny(['.', ',']) == 1
            && Numbers.Read(text) is not null;

    private bool SaysNothing(string name) => !row.Table.IsOurs && Flags.IsNoValue(name);

    private string Read(int column)
    {
        if (row.IsNull(column))
        {
            return "";
        }

        if (row.Current[column] is not string text)
        {
            return FromOtherType(column);
        }

        if (text[0] == '#' && Regex.IsMatch(text, SheetError))
        {
            row.FailOnValue(column, "is an error in the spreadsheet. Fix the formula, or empty the cell.");
        }
        else if (row.Table.GuessedEncoding is string guess && !Characters.IsAscii(text))
        {
            row.WarnOnce(column, $"was decoded as {guess}, which is a guess. If it looks wrong, "
                + Message.Naming(Parameter.Encoding, "give -Encoding.", "save the file as UTF-8."));
        }

        return _mayBeGuarded ? Formulas.Restore(text) : text;
    }

    private string FromOtherType(int column)
    {
        object cell = row.Current[column]!;
        if (cell is DateTime or DateTimeOffset or TimeSpan or IEnumerable or double.NaN)
        {
            row.FailOnValue(
                column,
                cell is IEnumerable
                    ? "cannot be a name. Give one value there."
                    : "cannot be a name. If a spreadsheet made a date of it, format the column as text.");
        }

        // The same digits on every runtime; a whole number never in scientific notation.
        return cell is double number
            ? number.ToString(number % 1 == 0 && Math.Abs(number) < 1e18 ? "F0" : "G15", CultureInfo.InvariantCulture)
            : row.Current.TextAt(column);
    }
}
