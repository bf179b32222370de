namespace LadlePS.Evaluation;

/// <summary>A ladle that can take a heat at once if the planned one is late.</summary>
/// <param name="Exchange">Its own next heat, which the late ladle then takes; null if it has none.</param>
internal sealed record Fallback(string Ladle, LadleAssignment? Exchange);
