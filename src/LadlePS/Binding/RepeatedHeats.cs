using LadlePS.IO.Reading;
using NamedValue = System.Collections.Generic.KeyValuePair<string, object?>;

namespace LadlePS.Binding;

/// <summary>Heats from separate imports may overlap. They are settled as the rows of one file would be.</summary>
internal static class RepeatedHeats
{
    public static bool AreIn(List<Heat> heats)
    {
        var ids = new HashSet<string>(StringComparer.Ordinal);
        foreach (Heat heat in heats)
        {
            if (!ids.Add(heat.HeatId))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The reader warns of a repeat and refuses a contradiction. The heats themselves are kept.</summary>
    public static IReadOnlyList<Heat> Settle(List<Heat> heats, IMessages messages, CancellationToken stop)
    {
        _ = ScheduleReader.ReadRecords(heats.Select(ToRecord), new ReadOptions(), messages, stop);
        var ids = new HashSet<string>(StringComparer.Ordinal);
        return heats.FindAll(heat => ids.Add(heat.HeatId));
    }

    private static NamedValue[] ToRecord(Heat heat) =>
    [
        new(nameof(Heat.HeatId), heat.HeatId),
        new(nameof(Heat.Start), heat.StartTime),
        new(nameof(Heat.End), heat.EndTime),
        new(nameof(Heat.Furnace), heat.Furnace),
        new(nameof(Heat.Caster), heat.Caster),
        new(nameof(Heat.Grade), heat.Grade),
        new(nameof(Heat.LadleType), heat.LadleType),
    ];
}
