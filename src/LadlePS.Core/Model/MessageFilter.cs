namespace LadlePS;

/// <summary>Changes the warnings and the error of a step on their way out.</summary>
internal sealed class MessageFilter : IMessages
{
    private readonly IMessages _messages;
    private readonly Func<Message, Message> _change;

    private MessageFilter(IMessages messages, Func<Message, Message> change) =>
        (_messages, _change) = (messages, change);

    public static T Run<T>(IMessages messages, Func<Message, Message> change, Func<IMessages, T> step)
    {
        try
        {
            return step(new MessageFilter(messages, change));
        }
        catch (LadleException fault)
        {
            throw new LadleException(fault.Id, change(fault.Text), fault.InnerException);
        }
    }

    public void Warning(Message text) => _messages.Warning(_change(text));

    public void Verbose(string text) => _messages.Verbose(text);
}
