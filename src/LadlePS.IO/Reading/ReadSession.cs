using LadlePS.IO.Reading.Columns;
using LadlePS.IO.Reading.Rows;

namespace LadlePS.IO.Reading;

/// <summary>One call of a reader, over any number of tables. Their bad rows are reported together at its end.</summary>
internal sealed class ReadSession(
    TableKind kind, ReadOptions options, IMessages messages, CancellationToken cancellation)
{
    public TableKind Kind { get; } = kind;

    public ReadOptions Options { get; } = options;

    public IMessages Messages { get; } = messages;

    public CancellationToken Cancellation { get; } = cancellation;

    public BadRows BadRows { get; } = new();

    public int RowCount { get; private set; }

    public void CountRow(string source)
    {
        Cancellation.ThrowIfCancellationRequested();
        if (++RowCount > Limits.Rows)
        {
            throw Limits.Exceeded($"With {source}, there are more than 1,000,000 {Kind.RowNoun}s");
        }
    }
}
