using System.Text;

namespace LadlePS.IO.Reading.Rows;

/// <summary>Lists the first rows that cannot be read, and counts the rest.</summary>
internal sealed class BadRows
{
    private readonly List<string> _sources = [];
    private readonly List<string> _faults = [];
    private int _count;
    private ErrorId _id;

    /// <summary>Whether a further row will be listed, and so is worth describing.</summary>
    public bool HasRoom => _count < Limits.ListedFaults;

    public void Add(string source, string fault, ErrorId id = ErrorId.InvalidRows)
    {
        if (HasRoom)
        {
            _sources.Add(source);
            _faults.Add(fault);
        }

        _id = _count++ == 0 || _id == id ? id : ErrorId.InvalidRows;
    }

    /// <summary>Throws if there are any, unless the user wants them skipped.</summary>
    public void Report(ReadSession session)
    {
        if (_count > 0 && !session.Options.SkipInvalid)
        {
            throw new LadleException(_id, Describe(session));
        }

        for (int i = 0; i < _faults.Count; i++)
        {
            session.Messages.Warning($"Skipped in {_sources[i]}, {_faults[i]}");
        }

        if (_count > _faults.Count)
        {
            session.Messages.Warning($"Skipped {Wording.Count(_count - _faults.Count, "more bad row")}.");
        }
    }

    private string Describe(ReadSession session)
    {
        string count = Wording.Count(_count, "bad row");
        var text = new StringBuilder($"The {session.Kind.Noun} has {count}, so none of it was read.");
        for (int i = 0; i < _faults.Count; i++)
        {
            if (i == 0 || _sources[i] != _sources[i - 1])
            {
                text.Append("\nIn ").Append(_sources[i]).Append(':');
            }

            text.Append("\n  ").Append(_faults[i]);
        }

        text.Append(_count > _faults.Count ? $"\n  ... and {Wording.Count(_count - _faults.Count, "more row")}." : "");
        bool canSkip = session.Kind != Columns.TableKind.Fleet;
        return text + (canSkip ? "\nTo go on without such rows, import the file with -SkipInvalid." : "");
    }
}
