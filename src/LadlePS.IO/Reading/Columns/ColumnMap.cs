using System.Globalization;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Columns;

/// <summary>Reads the entries of -ColumnMap. A key such as LogStart is for as-run logs alone.</summary>
internal static class ColumnMap
{
    public const string LogPrefix = "Log";

    /// <summary>The entries that speak of this kind of table, one for each field.</summary>
    public static List<Entry> For(TableKind kind, IReadOnlyDictionary<string, string> map)
    {
        var entries = new List<Entry>();
        foreach (KeyValuePair<string, string> pair in map.OrderBy(pair => pair.Key, StringComparer.Ordinal))
        {
            Entry entry = Read(pair.Key, Characters.Trim(pair.Value));
            entries.Add(entries.Exists(other => other.Field == entry.Field && other.IsForLog == entry.IsForLog)
                ? throw new LadleException(
                    ErrorId.InvalidArgument, $"-ColumnMap names {entry.Field} twice. Keep one.")
                : entry);
        }

        return entries.FindAll(entry => entry.IsForLog
            ? kind.IsLog
            : !(kind.IsLog && entries.Exists(other => other.IsForLog && other.Field == entry.Field)));
    }

    private static Entry Read(string key, string column)
    {
        bool isForLog = key.StartsWith(LogPrefix, StringComparison.OrdinalIgnoreCase);
        string field = ColumnNames.FieldOf(isForLog ? key.Substring(LogPrefix.Length) : key, out _)
            ?? throw new LadleException(
                ErrorId.InvalidArgument,
                $"-ColumnMap has the unknown key {Quote.Value(key)}. Write the field on the left and your column on "
                + $"the right: @{{ Start = 'T_A' }}. {NearestName.Suggest(key, Field.All)}");
        return new(field, column, isForLog);
    }

    /// <param name="Column">A header or a column's number; empty to ignore the field.</param>
    internal sealed record Entry(string Field, string Column, bool IsForLog)
    {
        public List<int> Find(string[] names, bool byNumber)
        {
            string key = Vocabulary.Fold(Column);
            List<int> Where(Func<string, bool> matches) =>
                [.. Enumerable.Range(0, names.Length).Where(i => names[i].Length > 0 && matches(names[i]))];

            return Where(name => name == Column) is { Count: > 0 } exact ? exact
                : Where(name => key.Length > 0 && Vocabulary.Fold(name) == key) is { Count: > 0 } alike ? alike
                : byNumber && int.TryParse(Column, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
                    && number >= 1 && number <= names.Length && names[number - 1].Length > 0 ? [number - 1]
                : Where(name => key.Length > 0 && Vocabulary.Fold(ColumnNames.OutsideBrackets(name)) == key);
        }
    }
}
