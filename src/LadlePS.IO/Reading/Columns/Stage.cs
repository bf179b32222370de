namespace LadlePS.IO.Reading.Columns;

/// <summary>What a header says of its values, in the order in which a log prefers them.</summary>
internal enum Stage
{
    Planned,
    Unstated,
    Actual,
}
