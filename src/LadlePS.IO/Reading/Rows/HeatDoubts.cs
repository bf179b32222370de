using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Rows;

/// <summary>Warns of heats that can be read, but are more often a mistake than they are meant.</summary>
internal sealed class HeatDoubts(IMessages messages)
{
    private readonly List<string> _worded = [];
    private int _heats;
    private int _longHeats;
    private bool _allAtMidnight = true;

    public void Note(Heat heat, RowReader row)
    {
        _heats++;
        _allAtMidnight &= heat.Start.TimeOfDay == TimeSpan.Zero;
        if (!row.Table.IsOurs && !Characters.HasDigit(heat.HeatId))
        {
            _worded.Add($"{Quote.Value(heat.HeatId)} ({row.Origin})");
        }

        if (heat.Seconds > Duration.Day && _longHeats++ < Limits.ListedFaults)
        {
            messages.Warning(
                $"In {row.Origin}, heat {Quote.Value(heat.HeatId)} lasts longer than 24 hours, from "
                + $"{heat.StartTime} to {heat.EndTime}. Check its dates.");
        }
    }

    public void Report()
    {
        if (_longHeats > Limits.ListedFaults)
        {
            messages.Warning($"In all, {Wording.Count(_longHeats, "heat")} last longer than 24 hours.");
        }

        if (_worded.Count > 0 && _worded.Count * 2 < _heats)
        {
            messages.Warning(
                $"These were read as heats, although the other ids have numbers: {Wording.Series(_worded)}. Delete the "
                + "rows that are no heats.");
        }

        if (_allAtMidnight && _heats > 2)
        {
            messages.Warning("Every heat starts at midnight. If the times of day are in another column, "
                + Message.Naming(Parameter.ColumnMap, "name it with -ColumnMap.", "call that one Start."));
        }
    }
}
