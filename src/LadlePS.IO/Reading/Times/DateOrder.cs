namespace LadlePS.IO.Reading.Times;

/// <summary>The order of a date's numbers, where the date itself does not show it.</summary>
internal enum DateOrder
{
    DayFirst,
    MonthFirst,

    /// <summary>Open only when the year has two digits: 26/03/16.</summary>
    YearFirst,
}
