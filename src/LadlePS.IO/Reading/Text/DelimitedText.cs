using System.Collections;
using LadlePS.IO.Reading.Tables;
using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Text;

/// <summary>
/// The rows of separated text, less the empty ones. It follows RFC 4180, but keeps each row's line number and lets a
/// stray quote spoil no more than its own line, which is what titles and error messages need of it.
/// </summary>
internal sealed class DelimitedText(string text, char separator) : IEnumerable<Row>
{
    public IEnumerator<Row> GetEnumerator() => new Cursor(text, separator);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The position after the line break at <paramref name="position"/>.</summary>
    public static int AfterLineBreak(string text, int position)
    {
        // A program that writes CR LF through a layer that adds CR gives CR CR LF.
        int end = position;
        while (end < text.Length && end < position + 2 && text[end] == '\r')
        {
            end++;
        }

        return end < text.Length && text[end] == '\n' ? end + 1 : position + 1;
    }

    private sealed class Cursor(string text, char separator) : IEnumerator<Row>
    {
        private const string OpenQuote = "has a quote that is never closed. Close it, or copy the whole file again.";

        private readonly List<object?> _cells = [];
        private int _position;
        private int _line = 1;
        private string? _damage;

        public Row Current { get; private set; } = null!;

        object IEnumerator.Current => Current;

        public bool MoveNext()
        {
            while (_position < text.Length)
            {
                (int line, int start) = (_line, _position);
                bool isFilled = ReadCells();
                bool isOpenEnded = _position >= text.Length;
                _position = AfterLineBreak(text, _position);
                _line++;
                if (isFilled)
                {
                    Current = new Row(line, _cells.ToArray())
                    {
                        Damage = _damage,
                        IsOpenEnded = isOpenEnded,
                        Position = start,
                    };
                    return true;
                }
            }

            return false;
        }

        public void Reset() => (_position, _line) = (0, 1);

        public void Dispose()
        {
        }

        private bool ReadCells()
        {
            _cells.Clear();
            _damage = null;
            bool isFilled = false;
            while (true)
            {
                string cell = ReadCell();
                isFilled |= cell.Length > 0;
                _cells.Add(cell.Length > 0 ? cell : null);
                if (_position >= text.Length || text[_position] != separator)
                {
                    return isFilled;
                }

                _position += _cells.Count < Limits.Columns ? 1 : throw Limits.TooWide();
            }
        }

        private string ReadCell()
        {
            int start = SkipBlanks(_position);

            // ="007" is how exports keep Excel from dropping the zeros.
            int quote = start + 1 < text.Length && text[start] == '=' ? start + 1 : start;
            string? quoted = quote < text.Length && text[quote] == '"' ? ReadQuoted(quote + 1) : null;
            if (quoted is not null)
            {
                return quoted;
            }

            int end = start;
            while (!IsCellEnd(end))
            {
                end++;
            }

            _position = end;
            return Characters.Trim(text, start, end);
        }

        private string? ReadQuoted(int start)
        {
            int close = text.IndexOf('"', start);
            while (close >= 0 && close + 1 < text.Length && text[close + 1] == '"')
            {
                close = text.IndexOf('"', close + 2);
            }

            string inner = text.Substring(start, Math.Max(close - start, 0));
            bool spansLines = inner.IndexOf('\n') >= 0 || inner.IndexOf('\r') >= 0;
            if (close < 0 || !IsCellEnd(SkipBlanks(close + 1)))
            {
                _damage = close < 0 || spansLines || inner.IndexOf(separator) >= 0 ? OpenQuote : _damage;
                return null;
            }

            if (spansLines)
            {
                CountLines(inner);
            }

            _position = SkipBlanks(close + 1);
            return Unwrap(Characters.Trim(inner.Replace("\"\"", "\"")));
        }

        private static string Unwrap(string cell) =>
            cell.Length > 3 && cell[0] == '=' && cell[1] == '"' && cell.IndexOf('"', 2) == cell.Length - 1
                ? cell.Substring(2, cell.Length - 3)
                : cell;

        private void CountLines(string inner)
        {
            string[] lines = inner.Replace("\r\n", "\n").Split('\r', '\n');
            _line += lines.Length - 1;

            // Two stray quotes, or ditto marks, would hide every row between them in one cell.
            if (lines.Skip(1).Any(line => line.Split(separator).Count(Characters.HasDigit) >= 3))
            {
                _damage =
                    $"has a quote that takes in the rows down to line {_line}. Remove it, or close it on its line.";
            }
        }

        private bool IsCellEnd(int position) =>
            position >= text.Length || text[position] == separator || text[position] is '\n' or '\r';

        private int SkipBlanks(int position)
        {
            while (!IsCellEnd(position) && Characters.IsBlank(text[position]))
            {
                position++;
            }

            return position;
        }
    }
}
