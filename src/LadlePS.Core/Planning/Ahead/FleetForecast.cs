using LadlePS.Evaluation;
using LadlePS.Rules;

namespace LadlePS.Planning.Ahead;

/// <summary>Plans the days to come as repeats of some heats, and finds how many ladles those days need.</summary>
internal sealed class FleetForecast
{
    public const int UsualDays = 60;

    /// <summary>
    /// A day that is short is also given to the optimal solver, whose proof a forecast does not need.
    /// </summary>
    private static readonly TimeSpan LimitForADay = TimeSpan.FromSeconds(5);

    private readonly PlanRequest _settings;
    private readonly Heat[] _heats;
    private readonly int _days;
    private readonly CancellationToken _cancellation;
    private readonly string _pattern;

    /// <param name="pattern">It has at least one heat.</param>
    /// <param name="fleet">Before the pattern, or at any time after it; empty where the plant has given none.</param>
    public FleetForecast(
        Timeline pattern,
        IReadOnlyList<LadleState> fleet,
        IReadOnlyList<Outage> outages,
        int days,
        CancellationToken cancellation)
    {
        (_days, _cancellation) = (days, cancellation);
        Heat[] coming = [.. Coming(pattern, fleet).TakeWhile(Within(days))];
        _heats = [.. coming.Select((heat, i) => heat.WithId(Wording.Number(i + 1)))];
        LadleState[] own = [.. Fleets.Validate(fleet, pattern.Plant).Where(ladle => !ladle.Outside)
            .Select(ladle => ladle.With(implied: false))];
        _settings = new PlanRequest([], pattern.Plant)
        {
            Fleet = own,
            Outages = new ShopEvents(outages, []).Within(own).Outages,
            TimeLimit = LimitForADay,
        };
        _pattern = $"{Wording.Count(pattern.Heats.Length, "heat")} from {pattern.Heats[0].Heat.StartTime} to "
            + $"{pattern.Heats[pattern.Heats.Length - 1].Heat.StartTime}";
    }

    /// <summary>Is told what is being planned, and the share of it that is done.</summary>
    public Action<string, double>? Progress { get; init; }

    /// <summary>The plant's own ladles or, where it has given none, as many as it must own.</summary>
    public IReadOnlyList<LadleState> Fleet => _settings.Fleet!.Count > 0 ? _settings.Fleet : Smallest ?? [];

    private Plant Plant => _settings.Plant;

    /// <summary>Null if no fleet of a likely size will do.</summary>
    private LadleState[]? Smallest => (field ??= SmallestFleet()) is { Length: > 0 } fleet ? fleet : null;

    public List<ForecastDay> Days()
    {
        Plan plan = Planning(_settings with { Fleet = Fleet }, "the days to come").Joined(_heats);
        var days = new Days(plan, PlanAnalysis.Of(plan));
        return
        [
            .. Enumerable.Range(0, _days).Select(day => _heats[0].Start.Date.AddDays(day)).Select(date =>
                new ForecastDay(days.Summarize(date))
                {
                    InRelining = days.MostInRelining(date),
                    Relinings = string.Join(";", days.SentToRelining(date)),
                    Short = days.LadlesOn(date).Count(plan.IsOutside),
                }),
        ];
    }

    public ForecastSummary Summary() => new(Days())
    {
        Ladles = Fleet.Count,
        LadlesToOwn = Smallest?.Length,
        Note = $"An estimate: the days repeat the {_pattern}, and are planned one by one under -LookAhead. "
            + "LadlesToOwn has no spare for a ladle that fails or a day that is busier than these.",
    };

    /// <summary>
    /// The days begin with the pattern itself if the fleet is from before it, and else where the fleet is.
    /// </summary>
    private static IEnumerable<Heat> Coming(Timeline pattern, IReadOnlyList<LadleState> fleet)
    {
        var rhythm = new Rhythm(pattern);
        long[] ready = [.. fleet.Select(pattern.ReadyAt).OrderBy(instant => instant)];

        // Spare ladles have been ready for long, and those in relining will be for days.
        long[] working = [.. fleet.Where(ladle => !ladle.IsRelined(pattern.Plant)).Select(pattern.ReadyAt)
            .OrderBy(instant => instant)];
        ready = working.Length > 0 ? working : ready;
        long now = ready.Length == 0 ? long.MinValue : ready[3 * ready.Length / 4];
        return now <= (pattern.Heats[0].Start + rhythm.LastStart) / 2
            ? pattern.Heats.Select(heat => heat.Heat).Concat(rhythm.Following())
            : rhythm.Following()
                .SkipWhile(heat => now > rhythm.LastStart + Duration.Day && heat.StartTime.Seconds < now);
    }

    private static Func<Heat, bool> Within(int days)
    {
        DateTime? first = null;
        return heat => (heat.Start.Date - (first ??= heat.Start.Date)).Days < days;
    }

    private DayByDay Planning(PlanRequest settings, string what) =>
        new(settings, _cancellation) { Progress = share => Progress?.Invoke(what, share) };

    /// <summary>Ladle types share no ladles, so each is sized on its own.</summary>
    private LadleState[] SmallestFleet()
    {
        IGrouping<string, Heat>[] types = [.. _heats.GroupBy(heat => heat.LadleType)];
        var fleet = new List<LadleState>();
        foreach (IGrouping<string, Heat> type in types)
        {
            LadleState[] own =
                [.. _settings.Fleet!.Where(ladle => types.Length == 1 || Names.Same(ladle.LadleType, type.Key))];
            Heat[] heats = [.. type];
            LadleState[] Sized(int count) => Resized(own, count, fleet.Count, heats[0]);
            if (Fewest(heats, own.Length, Sized) is not int fewest)
            {
                return [];
            }

            fleet.AddRange(Sized(fewest));
        }

        return [.. fleet];
    }

    /// <summary>Goes up in growing steps until a fleet is enough, and then halves the sizes that are left.</summary>
    private int? Fewest(Heat[] heats, int owned, Func<int, LadleState[]> sized)
    {
        int peak = new ScheduleBounds(Timeline.OfRows(heats, Plant, new MessageLog()), Plant).Ladles;
        (int tooFew, int enough) = (peak - 1, Math.Max(owned, peak));
        for (int step = 1; !IsEnough(heats, sized(enough)); step *= 2)
        {
            (tooFew, enough) = (enough, enough + step);
            if (step > 4 * peak)
            {
                return null;
            }
        }

        while (tooFew + 1 < enough)
        {
            int middle = (tooFew + enough) / 2;
            (tooFew, enough) = IsEnough(heats, sized(middle)) ? (tooFew, middle) : (middle, enough);
        }

        return enough;
    }

    private bool IsEnough(Heat[] heats, LadleState[] fleet) =>
        Planning(_settings with { Fleet = fleet, Outages = null }, Wording.Count(fleet.Length, "ladle")).Plans(heats)
            .All(plan => !plan.Rows.Any(row => plan.IsOutside(row.Ladle)));

    /// <summary>So many ladles, whose linings are spread as those of the plant's own are, or else evenly.</summary>
    /// <param name="named">The ladles that have a name already.</param>
    private LadleState[] Resized(LadleState[] own, int count, int named, Heat first)
    {
        LadleState[] byLining =
            [.. own.OrderBy(ladle => ladle.HeatsLeft ?? int.MaxValue).ThenBy(ladle => ladle.ReadyAt)];
        var ready = ClockTime.Of(Plant.Leaves(first) - new GapRules(Plant).FullGap, first.StartTime.Offset);
        string wear = WearText.Format([.. Plant.Components.Select(_ => 1)], Plant);
        LadleState Ladle(int i)
        {
            string name = own.Length == count ? byLining[i].Ladle : $"P{Wording.Number(named + i + 1)}";
            if (own.Length == 0)
            {
                return new LadleState(
                    name, first.LadleType, ready, wear, ((Plant.LiningHeats * (i + 1)) + count - 1) / count);
            }

            // A ladle that is added must not share the end of its lining, or a bay, with the one that it is like.
            double rank = count == 1 ? 0 : i * (own.Length - 1.0) / (count - 1);
            (LadleState below, LadleState above) = (byLining[(int)rank], byLining[(int)Math.Ceiling(rank)]);
            LadleState like = byLining[(int)Math.Round(rank)];
            int? left = below.HeatsLeft + (int?)((above.HeatsLeft - below.HeatsLeft) * (rank - (int)rank));
            return like.With(name: name, stands: "", heatsLeft: like.IsRelined(Plant) ? null : left);
        }

        return [.. Enumerable.Range(0, count).Select(Ladle)];
    }
}
