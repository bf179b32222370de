namespace LadlePS.IO.Formats;

/// <summary>What a notice or a note is about. The report takes its colour from it.</summary>
internal enum Topic
{
    Fault,
    /// <summary>The plan needs something that it cannot be sure of, or has set an order aside.</summary>
    Warning,
    Change,
    Outside,
    Shortage,
    Outage,
    Lining,
    Tight,
    Cold,
    Hot,
    Pin,

    /// <summary>Good to know, but nothing to act on.</summary>
    Quiet,
}
