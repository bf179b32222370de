using LadlePS.IO.Reading.Values;

namespace LadlePS.IO;

/// <summary>
/// Guards users' text in a table's cell, reversibly. Text that a spreadsheet would run as a formula gets an apostrophe
/// in front, and text with white space at either end, which readers trim, gets one at each end. Text that already looks
/// guarded is guarded once more; any other apostrophe is left alone in both directions.
/// </summary>
internal static class Formulas
{
    private const char Guard = '\'';

    /// <summary>For CSV, where a spreadsheet decides from the text what a cell is.</summary>
    public static string Neutralize(string text)
    {
        string cell = IsPadded(text, 0, text.Length - 1) ? "'" + text + "'" : text;
        return IsFormula(cell) ? "'" + cell : cell;
    }

    /// <summary>For a workbook's text cell, which never runs: guards only what reading it back would change.</summary>
    public static string Preserve(string text) => Restore(Characters.Trim(text)) == text ? text : Neutralize(text);

    /// <summary>Undoes <see cref="Neutralize"/> and <see cref="Preserve"/>. Trim before, never after.</summary>
    public static string Restore(string cell)
    {
        if (cell.Length < 2 || cell[0] != Guard)
        {
            return cell;
        }

        string text = IsFormula(cell) ? cell.Substring(1) : cell;
        int last = text.Length - 1;
        bool wrapped = text[0] == Guard && text[last] == Guard && IsPadded(text, 1, last - 1);
        return wrapped ? text.Substring(1, last - 1) : text;
    }

    private static bool IsFormula(string text)
    {
        int first = 0;
        while (first < text.Length && text[first] == Guard)
        {
            first++;
        }

        // East Asian spreadsheets also run the full-width signs.
        return first < text.Length
            && text[first] is '=' or '+' or '-' or '@' or '\uFF1D' or '\uFF0B' or '\uFF0D' or '\uFF20';
    }

    private static bool IsPadded(string text, int first, int last)
    {
        while (first < last && text[first] == Guard && text[last] == Guard)
        {
            first++;
            last--;
        }

        return first <= last && (Characters.IsBlank(text[first]) || Characters.IsBlank(text[last]));
    }
}
