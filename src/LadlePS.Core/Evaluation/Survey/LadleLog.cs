using LadlePS.Rules;

namespace LadlePS.Evaluation.Survey;

/// <summary>One ladle's heats in a log, and the pauses between them that are long enough for a relining.</summary>
internal sealed class LadleLog
{
    /// <summary>A ladle that misses this many heats of each other ladle is not just waiting its turn.</summary>
    private const int TurnsMissed = 3;

    private LadleLog(string name, (TimedHeat Heat, string? Repairs)[] heats, long[] starts, int ladles, long shortest)
    {
        (Name, Heats, Repairs) = (name, [.. heats.Select(x => x.Heat)], [.. heats.Select(x => x.Repairs)]);
        for (int position = 0; position <= Heats.Length; position++)
        {
            long from = position > 0 ? Heats[position - 1].Returns : starts[0];
            long until = position < Heats.Length ? Heats[position].Leaves : starts[starts.Length - 1];
            bool isMissed = CountBefore(starts, until) - CountBefore(starts, from) >= TurnsMissed * ladles;
            bool isCutOff = position == 0 || position == Heats.Length;
            if (isCutOff ? isMissed : until - from >= shortest)
            {
                Pauses.Add(new Pause(position, from, until, isMissed, isCutOff));
            }
        }
    }

    public string Name { get; }

    /// <summary>In order of start.</summary>
    public TimedHeat[] Heats { get; }

    /// <summary>Those before each heat; null where the log does not record them.</summary>
    public string?[] Repairs { get; }

    public List<Pause> Pauses { get; } = [];

    /// <summary>In order of name. Spellings of one number, such as 07 and 7, are one ladle with the longest.</summary>
    /// <param name="shortest">The least that a relining can take.</param>
    public static List<LadleLog> AllOf(Timeline timeline, IReadOnlyList<RecordedRow> log, long shortest)
    {
        long[] starts = [.. timeline.Heats.Select(heat => heat.Start)];
        List<IGrouping<string, TimedHeat>> ladles =
        [
            .. timeline.Heats.GroupBy(
                heat => KnownNames.Number(log[heat.Source].Ladle) ?? log[heat.Source].Ladle, Names.Comparer),
        ];
        string NameOf(IEnumerable<TimedHeat> heats) => heats.Select(heat => log[heat.Source].Ladle)
            .OrderBy(name => name.IndexOfAny(['.', ',']) >= 0).ThenByDescending(name => name.Length).First();

        return
        [
            .. ladles.Select(heats => new LadleLog(
                NameOf(heats), [.. heats.Select(x => (x, log[x.Source].Repairs))], starts, ladles.Count, shortest))
                .OrderBy(ladle => ladle.Name, NaturalOrder.Comparer),
        ];
    }

    private static int CountBefore(long[] starts, long instant) =>
        Array.BinarySearch(starts, instant) is var position && position < 0 ? ~position : position;

    /// <param name="Position">The ladle's heats before it.</param>
    /// <param name="IsMissed">The shop worked on meanwhile, and did not stand still as a whole.</param>
    /// <param name="IsCutOff">The log begins or ends in it, so its length is not known.</param>
    internal sealed record Pause(int Position, long From, long Until, bool IsMissed, bool IsCutOff);
}
