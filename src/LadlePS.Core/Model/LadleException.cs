namespace LadlePS;

/// <summary>A fault that the user can fix. Its message names the place, the cause and the remedy.</summary>
public sealed class LadleException : Exception
{
    internal LadleException(ErrorId id, Message text, Exception? cause = null)
        : base(text.ToString(), cause) => (Id, Text) = (id, text);

    internal ErrorId Id { get; }

    /// <summary>The message, with the pieces that name a parameter still apart.</summary>
    internal Message Text { get; }

    /// <summary>What stands in the way of a plan, without the remedy, for a caller that has its own.</summary>
    internal string? Cause { get; init; }
}
