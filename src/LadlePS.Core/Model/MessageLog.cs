namespace LadlePS;

/// <summary>Keeps messages for a caller that reads them afterwards, or not at all.</summary>
internal sealed class MessageLog : IMessages
{
    public List<string> Warnings { get; } = [];

    public List<string> VerboseLines { get; } = [];

    public void Warning(Message text) => Warnings.Add(text.ToString());

    public void Verbose(string text) => VerboseLines.Add(text);
}
