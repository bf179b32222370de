using System.Text;

namespace LadlePS.IO.Formats.Csv;

/// <summary>A plan's rows as RFC 4180 text, in UTF-8 with the byte-order mark that Excel needs.</summary>
internal sealed class CsvPlanWriter : ICells
{
    private readonly TextWriter _output;
    private readonly char _delimiter;

    // Every usual separator is quoted, so that no reader mistakes one for this file's.
    private readonly char[] _needQuotes = "\",;\t|\r\n".ToCharArray();
    private bool _inRow;

    private CsvPlanWriter(TextWriter output, char delimiter)
    {
        _output = output;
        _delimiter = delimiter;
    }

    public static void Write(Plan plan, Stream stream, char delimiter, CancellationToken cancel)
    {
        if (delimiter is '"' or '\'' or '\r' or '\n' or '\0' || char.IsLetterOrDigit(delimiter))
        {
            throw new LadleException(
                ErrorId.InvalidArgument,
                "-Delimiter cannot be a letter, a digit, a quotation mark or a line break. Use ',', ';' or a tab.");
        }

        using var output = new StreamWriter(stream, new UTF8Encoding(true), 1 << 14, leaveOpen: true);
        var csv = new CsvPlanWriter(output, delimiter);
        bool withOffsets = PlanColumns.NeedOffsets(plan);
        foreach (string name in PlanColumns.Names(plan, withOffsets))
        {
            csv.Cell(name);
        }

        csv.EndRow();
        foreach (LadleAssignment row in plan.Rows)
        {
            cancel.ThrowIfCancellationRequested();
            PlanColumns.Write(row, csv, withOffsets);
            csv.EndRow();
        }
    }

    public void Text(string text) => Cell(Formulas.Neutralize(text), text.IndexOfAny(_needQuotes) >= 0);

    public void Count(int? count) => Cell(count is int known ? CellText.Number(known) : "");

    public void Minutes(long seconds) => Cell(CellText.Minutes(seconds));

    public void Time(ClockTime? time) => Cell(time is ClockTime known ? known.ToString() : "");

    public void Offset(TimeSpan? offset) => Cell(ClockTime.OffsetText(offset));

    private void Cell(string text, bool quoted = false)
    {
        if (_inRow)
        {
            _output.Write(_delimiter);
        }

        _inRow = true;
        if (!quoted && text.IndexOf(_delimiter) < 0)
        {
            _output.Write(text);
            return;
        }

        _output.Write('"');
        _output.Write(text.Replace("\"", "\"\""));
        _output.Write('"');
    }

    private void EndRow()
    {
        _output.Write("\r\n");
        _inRow = false;
    }
}
