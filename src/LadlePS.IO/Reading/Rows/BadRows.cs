using System.Text;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Rows;

/// <summary>
/// Lists the first rows that cannot be read and counts the rest. It also lists the gaps: signs that rows are missing.
/// </summary>
internal sealed class BadRows
{
    private readonly List<Fault> _rows = [];
    private readonly List<Fault> _gaps = [];
    private int _count;
    private ErrorId _id = ErrorId.InvalidRows;

    /// <summary>Whether a further row will be listed, and so is worth describing.</summary>
    public bool HasRoom => _count < Limits.ListedFaults;

    public bool HasGaps => _gaps.Count > 0;

    /// <summary>A cause that the rows have in common, and that none of them shows alone.</summary>
    public string? Cause { get; set; }

    public void Add(string source, string fault, ErrorId id = ErrorId.InvalidRows)
    {
        if (HasRoom)
        {
            _rows.Add(new Fault(source, fault));
        }

        _id = _count++ == 0 || _id == id ? id : ErrorId.InvalidRows;
    }

    /// <summary>The gap is closed if all the files together have <paramref name="whole"/> rows, as pages do.</summary>
    public void AddGap(string source, string sign, long? whole = null) => _gaps.Add(new Fault(source, sign, whole));

    public static string Notice(string origin, string line) => $"{origin} says: {Quote.Shorten(line, 200)}";

    public static string Miscount(string origin, long stated, int rows) =>
        $"{origin} counts {Wording.Count(stated, "row")}, but the table has {rows}.";

    /// <summary>Throws if there are any, unless the user wants them skipped.</summary>
    public void Report(ReadSession session)
    {
        if (_count > 0 || HasGaps)
        {
            ReportFaults(session);
        }
    }

    private void ReportFaults(ReadSession session)
    {
        List<Fault> gaps = [.. _gaps.FindAll(gap => gap.Whole != session.RowCount).Take(Limits.ListedFaults)];
        if (_count + gaps.Count > 0 && !session.Options.SkipInvalid)
        {
            throw new LadleException(_id, Describe(session, gaps));
        }

        gaps.ForEach(gap => session.Messages.Warning($"Rows may be missing from {gap.Source}: {gap.Text}"));
        _rows.ForEach(row => session.Messages.Warning($"Skipped in {row.Source}, {row.Text}"));
        if (_count > _rows.Count)
        {
            session.Messages.Warning($"Skipped {Wording.Count(_count - _rows.Count, "more bad row")}.");
        }
    }

    private Message Describe(ReadSession session, List<Fault> gaps)
    {
        string state = gaps.Count > 0 ? "seems to be incomplete" : $"has {Wording.Count(_count, "bad row")}";
        var text = new StringBuilder($"The {session.Kind.Noun} {state}, so none of it was read.");
        text.Append(Cause is null ? "" : " " + Cause);
        string? source = null;
        foreach (Fault fault in gaps.Concat(_rows))
        {
            text.Append(fault.Source == source ? "" : $"\nIn {fault.Source}:").Append("\n  ").Append(fault.Text);
            source = fault.Source;
        }

        text.Append(_count > _rows.Count ? $"\n  ... and {Wording.Count(_count - _rows.Count, "more row")}." : "");
        text.Append(gaps.Count > 0 ? "\nExport it again, with all its rows." : "");
        string way = gaps.Count > 0 ? "with the rows that are there" : "without such rows";
        string skip = session.Kind.IsImported ? $"\nTo go on {way}, import the file with -SkipInvalid." : "";
        return text.ToString() + Message.Naming(Parameter.SkipInvalid, skip);
    }

    private sealed record Fault(string Source, string Text, long? Whole = null);
}
