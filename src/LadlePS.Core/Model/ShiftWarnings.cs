namespace LadlePS;

/// <summary>Passes messages on, and keeps what they have for the shift, which reads the report and no log.</summary>
internal sealed class ShiftWarnings(IMessages messages) : IMessages
{
    private readonly List<string> _texts = [];

    public IReadOnlyList<string> Texts => _texts;

    public void Warning(Message text)
    {
        if (text.ShiftText is { Length: > 0 } fact && !_texts.Contains(fact))
        {
            _texts.Add(fact);
        }

        messages.Warning(text);
    }

    public void Verbose(string text) => messages.Verbose(text);
}
