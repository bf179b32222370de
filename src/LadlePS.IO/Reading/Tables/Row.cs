using System.Collections;
using System.Globalization;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Tables;

/// <summary>A row of any table. Its text is trimmed, and a cell that is empty is null.</summary>
internal sealed class Row(int number, object?[] cells)
{
    /// <summary>The cell of a formula that has no stored result.</summary>
    public const string Uncalculated = "#FORMULA!";

    /// <summary>Stands for a column that holds <see cref="Day"/>.</summary>
    public const int DateAbove = -2;

    /// <summary>Where a user finds it: its first line in a text, its row in a sheet, its position in a list.</summary>
    public int Number { get; } = number;

    public object?[] Cells { get; set; } = cells;

    /// <summary>Why its cells cannot be trusted, with the remedy.</summary>
    public string? Damage { get; set; }

    /// <summary>It ends its file without a line break, so it may be only the start of a row.</summary>
    public bool IsOpenEnded { get; set; }

    public bool IsHidden { get; init; }

    /// <summary>The columns of its cells that are struck through, if any are.</summary>
    public List<int>? Struck { get; init; }

    /// <summary>The columns of a workbook's dates whose format shows no time of day, if it has any.</summary>
    public List<int>? DateOnly { get; init; }

    /// <summary>Where it begins in a separated text.</summary>
    public int Position { get; init; }

    /// <summary>Its date, in a table that has a row with the date above each day.</summary>
    public object? Day { get; set; }

    /// <summary>The text of all its cells, for a row that is a sentence.</summary>
    public string Line => string.Join(" ", FilledTexts());

    public object? this[int column] =>
        (uint)column < (uint)Cells.Length ? Cells[column] : column == DateAbove ? Day : null;

    public static object? Cell(object? value) => value switch
    {
        string text => Characters.Trim(text) is { Length: > 0 } trimmed ? trimmed : null,
        DBNull => null,

        // ConvertTo-Json writes a TimeSpan as an object.
        IEnumerable when Numbers.Read(NamedValues.Member(value, "TotalSeconds")) is >= 0 and < 1e9 and double seconds =>
            TimeSpan.FromSeconds(seconds),
        _ => value,
    };

    public bool ShowsOnlyDate(int column) => DateOnly?.Contains(column) == true;

    public Row With(object?[] cells) =>
        new(Number, cells) { Damage = Damage, IsOpenEnded = IsOpenEnded, IsHidden = IsHidden, Struck = Struck };

    public string TextAt(int column) =>
        this[column] as string ?? Convert.ToString(this[column], CultureInfo.InvariantCulture) ?? "";

    public string[] Texts()
    {
        string[] texts = new string[Cells.Length];
        for (int i = 0; i < texts.Length; i++)
        {
            texts[i] = TextAt(i);
        }

        return texts;
    }

    public string[] FilledTexts() => Array.FindAll(Texts(), text => text.Length > 0);

    /// <summary>Whether the cell could be a time or a number, as opposed to a word or nothing.</summary>
    public bool HasFigureAt(int column) =>
        this[column] is string text ? Characters.HasDigit(text) : this[column] is not null;
}
