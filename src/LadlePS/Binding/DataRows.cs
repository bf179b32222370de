using System.Collections;
using System.Data;
using NamedValue = System.Collections.Generic.KeyValuePair<string, object?>;

namespace LadlePS.Binding;

/// <summary>What a database query returns. Only a row's columns are read, not the object's own members.</summary>
internal static class DataRows
{
    /// <summary>The rows of a table, or the tables of a set; null for anything else.</summary>
    public static IEnumerable? Contents(object item) => item switch
    {
        DataSet set => set.Tables,
        DataTable table => table.Rows.Cast<DataRow>().Where(row => row.RowState != DataRowState.Deleted),
        _ => null,
    };

    /// <summary>Null for anything but a database row.</summary>
    public static NamedValue[]? ToRecord(object item) => item switch
    {
        DataRow row => Columns(row),
        DataRowView view => Columns(view.Row),
        IDataRecord record => Fields(record.FieldCount, record.GetName, record.GetValue),
        _ => null,
    };

    private static NamedValue[] Columns(DataRow row) =>
        row.RowState == DataRowState.Deleted
            ? throw new LadleException(
                ErrorId.InvalidInput, "A row of the table is marked as deleted. Call the table's AcceptChanges first.")
            : Fields(row.Table.Columns.Count, column => row.Table.Columns[column].ColumnName, column => row[column]);

    private static NamedValue[] Fields(int count, Func<int, string> name, Func<int, object> value)
    {
        var fields = new NamedValue[count];
        for (int column = 0; column < count; column++)
        {
            fields[column] = new NamedValue(name(column), PlainValues.Unwrap(value(column)));
        }

        return fields;
    }
}
