using LadlePS.IO.Reading.Text;
using LadlePS.IO.Reading.Values;
using Newtonsoft.Json;

namespace LadlePS.IO.Reading.Json;

/// <summary>The one JSON reader: it skips comments, leaves times as text and limits the depth.</summary>
internal sealed class JsonInput : JsonTextReader
{
    private readonly string _text;
    private int _line = 1;
    private int _lineStart;

    public JsonInput(string text)
        : base(new StringReader(text))
    {
        _text = text;
        DateParseHandling = DateParseHandling.None;
        MaxDepth = Limits.JsonDepth;
    }

    public override bool Read()
    {
        bool more;
        do
        {
            more = base.Read();
        }
        while (more && TokenType == JsonToken.Comment);

        // The library would read 07100 as an octal number, which nobody who types a heat id or minutes means.
        if (TokenType == JsonToken.Integer && WrittenNumber() is { Length: > 1 } digits && digits[0] == '0')
        {
            SetToken(JsonToken.String, digits, updateIndex: false);
        }

        return TokenType == JsonToken.StartConstructor ? throw new JsonReaderException("'new' is not JSON.") : more;
    }

    public LadleException Explain(JsonException error, string source)
    {
        CodeFence.Refuse(_text, source);
        if (Depth >= Limits.JsonDepth)
        {
            return new LadleException(
                ErrorId.LimitExceeded,
                $"{source} has more than {Limits.JsonDepth} levels of nesting, which is the limit. Export a flat list.",
                error);
        }

        int position = error.Message.IndexOf(" Path '", StringComparison.Ordinal);
        string cause = Quote.Shorten(position < 0 ? error.Message : error.Message.Substring(0, position), 160);
        return new LadleException(
            ErrorId.FileCorrupt,
            $"{source} is not valid JSON at line {Math.Max(LineNumber, 1)}, position {LinePosition}: {cause} " +
            "Fix it there, or export it again.",
            error);
    }

    private string WrittenNumber()
    {
        for (; _line < LineNumber && _lineStart < _text.Length; _lineStart++)
        {
            bool lineFeedFollows = _lineStart + 1 < _text.Length && _text[_lineStart + 1] == '\n';
            _line += _text[_lineStart] == '\n' || (_text[_lineStart] == '\r' && !lineFeedFollows) ? 1 : 0;
        }

        int end = Math.Min(_lineStart + LinePosition, _text.Length);
        int start = end;
        while (start > 0 && char.IsLetterOrDigit(_text[start - 1]))
        {
            start--;
        }

        return start > 0 && _text[start - 1] == '-' ? "" : _text.Substring(start, end - start);
    }
}
