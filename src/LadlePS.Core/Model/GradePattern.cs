namespace LadlePS;

/// <summary>
/// A wildcard pattern as PowerShell's -like reads it, in any case: <c>*</c> is any text, <c>?</c> any one character,
/// <c>[a-c]</c> one of a set, and a backtick makes the next character plain.
/// </summary>
internal sealed class GradePattern
{
    private const string AnyText = "";
    private const string AnyCharacter = "\0\uFFFF";

    private readonly string _text;

    // Each step but AnyText takes one character, and lists the ranges that it may lie in as pairs: "AC" is A to C.
    private readonly List<string> _steps = [];

    public GradePattern(string text)
    {
        _text = text;
        string upper = text.ToUpperInvariant();
        for (int i = 0; i < upper.Length; i++)
        {
            int close = upper[i] == '[' && i + 2 < upper.Length ? upper.IndexOf(']', i + 2) : -1;
            if (close > 0)
            {
                _steps.Add(Ranges(upper.Substring(i + 1, close - i - 1)));
                i = close;
            }
            else if (upper[i] is '*' or '?')
            {
                _steps.Add(upper[i] == '*' ? AnyText : AnyCharacter);
            }
            else
            {
                i += upper[i] == '`' && i + 1 < upper.Length ? 1 : 0;
                _steps.Add(new string(upper[i], 2));
            }
        }

        Specificity = (
            _steps.Count(step => step.Length == 2 && step[0] == step[1]),
            _steps.Count(step => step is not (AnyText or AnyCharacter)),
            _steps.Count(step => step != AnyText),
            !_steps.Contains(AnyText));
    }

    /// <summary>Compared in this order: plain characters, then sets, then <c>?</c>, then having no <c>*</c>.</summary>
    public (int Plain, int Chosen, int Single, bool Closed) Specificity { get; }

    public bool Matches(string grade)
    {
        int step = 0;
        int afterStar = -1;
        int starEnd = 0;
        for (int i = 0; i < grade.Length;)
        {
            if (step < _steps.Count && _steps[step] == AnyText)
            {
                (afterStar, starEnd) = (++step, i);
            }
            else if (step < _steps.Count && Takes(_steps[step], char.ToUpperInvariant(grade[i])))
            {
                (step, i) = (step + 1, i + 1);
            }
            else if (afterStar >= 0)
            {
                // The last star takes one character more. Earlier stars never need to.
                (step, i) = (afterStar, ++starEnd);
            }
            else
            {
                return false;
            }
        }

        return _steps.FindIndex(step, rest => rest != AnyText) < 0;
    }

    public override string ToString() => _text;

    private static string Ranges(string set)
    {
        var ranges = new List<char>();
        for (int i = 0; i < set.Length; i++)
        {
            ranges.Add(set[i]);
            i += i + 2 < set.Length && set[i + 1] == '-' ? 2 : 0;
            ranges.Add(set[i]);
        }

        return new string([.. ranges]);
    }

    private static bool Takes(string ranges, char character)
    {
        for (int i = 0; i < ranges.Length; i += 2)
        {
            if (ranges[i] <= character && character <= ranges[i + 1])
            {
                return true;
            }
        }

        return false;
    }
}
