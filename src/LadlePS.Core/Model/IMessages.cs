namespace LadlePS;

/// <summary>Where warnings and verbose lines go. They may come from any one thread at a time.</summary>
internal interface IMessages
{
    void Warning(Message text);

    void Verbose(string text);
}
