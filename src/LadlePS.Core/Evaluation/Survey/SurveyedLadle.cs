namespace LadlePS.Evaluation.Survey;

/// <summary>A line of a shop's first fleet.</summary>
/// <param name="IsLiningInDoubt">Its HeatsLeft is only a stand-in, for the plant to replace.</param>
/// <param name="Note">What the plant should confirm or fill in.</param>
internal sealed record SurveyedLadle(LadleState State, bool IsLiningInDoubt, string Note)
{
    /// <summary>The mark after a number that is not known.</summary>
    public const char Doubt = '?';

    public string HeatsLeft =>
        (State.HeatsLeft is int left ? Wording.Number(left) : "") + (IsLiningInDoubt ? $"{Doubt}" : "");
}
