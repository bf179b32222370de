namespace LadlePS.IO.Writing;

/// <summary>The cell formats of <see cref="WorkbookPackage"/>, in their order there.</summary>
internal enum CellStyle
{
    Number,
    Header,
    Time,

    /// <summary>Stays text when a planner edits the cell: <c>007</c> keeps its zeros and <c>=1</c> never runs.</summary>
    Text,
}
