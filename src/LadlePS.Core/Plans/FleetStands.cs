using LadlePS.Solving.Stands;

namespace LadlePS.Plans;

internal static class FleetStands
{
    /// <summary>The plant's stands, each taken until the fleet says that it is free.</summary>
    public static StandBook Book(IReadOnlyList<LadleState> fleet, Plant plant, Timeline timeline)
    {
        var book = new StandBook(plant.RepairStands ?? 0);
        foreach (LadleState ladle in fleet)
        {
            foreach ((int stand, ClockTime until) in StandsText.Parse(ladle.StandsBusyUntil, ladle.Ladle))
            {
                if (stand <= book.Stands)
                {
                    long free = timeline.ToInstant(until, $"StandsBusyUntil of ladle '{ladle.Ladle}'");
                    book.Book(stand - 1, long.MinValue / 2, free);
                }
            }
        }

        return book;
    }
}
