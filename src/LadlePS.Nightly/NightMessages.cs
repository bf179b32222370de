namespace LadlePS.Nightly;

/// <summary>Fits the library's messages, which are written for the cmdlets, to a nightly run.</summary>
internal sealed class NightMessages(IMessages messages) : IMessages
{
    private readonly HashSet<string> _given = [];

    /// <summary>For a whole run. Each warning is given once, and none names a parameter that would not help.</summary>
    public static T During<T>(NightOptions options, IMessages messages, Func<IMessages, T> run)
    {
        Parameter lacking = Parameter.SkipInvalid | (options.From is null ? Parameter.From : Parameter.None);
        return MessageFilter.Run(new NightMessages(messages), text => text.Without(lacking), run);
    }

    /// <summary>For one of a run's several files. Each message begins with its name.</summary>
    public static T About<T>(string subject, IMessages messages, Func<IMessages, T> read) =>
        MessageFilter.Run(messages, text => $"{subject}: " + text, read);

    public void Verbose(string text) => messages.Verbose(text);

    public void Warning(Message text)
    {
        if (_given.Add(text.ToString()))
        {
            messages.Warning(text);
        }
    }
}
