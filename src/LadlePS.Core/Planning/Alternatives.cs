using LadlePS.Evaluation;

namespace LadlePS.Planning;

/// <summary>
/// Answers "why not that ladle?" for one heat of a plan. A ladle that the model refuses gets its reason. For each other
/// one the plan is made again with a pin, so the answer is that of a replan.
/// </summary>
internal sealed class Alternatives
{
    private readonly Plan _plan;
    private readonly LadleAssignment _row;

    /// <summary>The replan without a pin for this heat.</summary>
    private readonly PlanRequest _request;

    /// <param name="from">The present; null for the heat's start. The heats between keep their ladles too.</param>
    private Alternatives(Plan plan, LadleAssignment row, ClockTime? from)
    {
        (_plan, _row) = (plan, row);
        ClockTime now = from ?? row.Heat.StartTime;
        Pin[] kept =
        [
            .. plan.Rows.Where(other => !other.Heat.StartTime.IsBefore(now))
                .Where(other => other.Heat.StartTime.IsBefore(row.Heat.StartTime))
                .Select(other => new Pin(other.HeatId, other.Ladle)),
        ];
        IEnumerable<Pin> given =
            plan.Events.Pins.Where(pin => pin.HeatId != row.HeatId && !kept.Any(one => one.HeatId == pin.HeatId));
        _request = new PlanRequest([.. plan.Rows.Select(one => one.Heat)], plan.Plant)
        {
            PreviousPlan = plan,
            From = now,
            Pins = [.. given, .. kept],
            LookAhead = plan.Report?.LooksAhead == true,
            AllowGradeExceptions = plan.Report?.GradeExceptions is not null,
        };
    }

    /// <summary>One for each other ladle of the plan and its fleet, the best first.</summary>
    public static Alternative[] For(
        Plan plan, string heatId, ClockTime? from, TimeSpan limit, CancellationToken cancellation)
    {
        plan.RequireKnownPlant("No alternatives can be found");
        return new Alternatives(plan, RowOf(plan, heatId, from), from).All(limit, cancellation);
    }

    private static LadleAssignment RowOf(Plan plan, string heatId, ClockTime? from)
    {
        string? id = KnownNames.OfHeats(plan.Rows.Select(row => row.HeatId)).Find(heatId, "-HeatId");
        LadleAssignment[] rows = [.. plan.Rows.Where(row => row.HeatId == id)];
        if (plan.IsPart)
        {
            throw Unusable("Heats between these rows are left out. Pipe in the whole plan.");
        }

        if (rows.Length != 1)
        {
            throw Unusable(rows.Length == 0
                ? $"The plan has no heat '{heatId}'. It has {Wording.List(plan.Rows.Select(row => row.HeatId))}."
                : $"The rows have heat '{heatId}' more than once. Pipe in the plan of one night.");
        }

        return from is ClockTime now && rows[0].Heat.StartTime.IsBefore(now)
            ? throw Unusable($"Heat '{id}' starts at {rows[0].Heat.StartTime}, before -From. Give an earlier -From.")
            : rows[0];
    }

    private static LadleException Unusable(string why) => new(ErrorId.InvalidArgument, why);

    private static string NotHot(long seconds) =>
        $"It would not be hot in time: {Wording.Span((seconds + 59) / 60 * 60)} under the burner are missing.";

    private static int OutsideIn(Plan plan) =>
        plan.Rows.Select(row => row.Ladle).Distinct(Names.Comparer).Count(plan.IsOutside);

    private static int LadlesIn(Plan plan) => plan.Rows.Select(row => row.Ladle).Distinct(Names.Comparer).Count();

    private Alternative[] All(TimeSpan limit, CancellationToken cancellation)
    {
        string[] ladles =
        [
            .. _plan.Fleet.Select(ladle => ladle.Ladle).Union(_plan.Rows.Select(row => row.Ladle), Names.Comparer)
                .Where(ladle => ladle.Length > 0 && !Names.Same(ladle, _row.Ladle)),
        ];
        var obstacles = new Obstacles(_request with { From = _row.Heat.StartTime }, _row.Heat);
        string?[] reasons = Array.ConvertAll(ladles, obstacles.Of);
        string?[] repairs = Array.ConvertAll(ladles, obstacles.OfRepairs);
        int solves = reasons.Count(reason => reason is null);
        int atOnce = Math.Max(Math.Min(Environment.ProcessorCount, solves), 1);
        var each = TimeSpan.FromTicks(limit.Ticks / Math.Max((solves + atOnce - 1) / atOnce, 1));
        var answers = new Alternative[ladles.Length];
        try
        {
            var options = new ParallelOptions { MaxDegreeOfParallelism = atOnce, CancellationToken = cancellation };
            Parallel.For(0, ladles.Length, options, i => answers[i] = reasons[i] is string reason
                ? new Alternative(_row.HeatId, ladles[i]) { Reason = reason }
                : Solve(ladles[i], repairs[i], each, cancellation));
        }
        catch (AggregateException faults)
        {
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Capture(faults.InnerExceptions[0]).Throw();
        }

        return
        [
            .. answers.OrderBy(one => (!one.Possible, one.ExtraOutside, one.ExtraLadles, one.ExtraWaitMinutes))
                .ThenBy(one => one.HeatsMoved)
                .ThenBy(one => one.Ladle, NaturalOrder.Comparer),
        ];
    }

    /// <param name="ofRepairs">Why the ladle would be refused with the repairs that it has had in the plan.</param>
    private Alternative Solve(string ladle, string? ofRepairs, TimeSpan limit, CancellationToken cancellation)
    {
        PlanRequest request = _request with { Pins = [.. _request.Pins!, new(_row.HeatId, ladle)], TimeLimit = limit };
        try
        {
            Plan other = Planner.Solve(request, new MessageLog(), cancellation);
            return PlanAnalysis.Of(other).NotReady.FirstOrDefault(late => late.Row.HeatId == _row.HeatId) is { } unready
                ? new Alternative(_row.HeatId, ladle) { Reason = ofRepairs ?? NotHot(unready.Seconds) }
                : Compared(ladle, other);
        }
        catch (LadleException clash) when (clash.Id is ErrorId.EventsClash or ErrorId.GradeRulesClash)
        {
            string later = clash.Id == ErrorId.GradeRulesClash
                ? $"No plan is then found that meets the grade rules. {clash.Cause}".TrimEnd()
                : clash.Cause ?? clash.Message;
            return new Alternative(_row.HeatId, ladle) { Reason = ofRepairs ?? later };
        }
    }

    private Alternative Compared(string ladle, Plan other)
    {
        ILookup<string, string> before = _plan.Rows.ToLookup(row => row.HeatId, row => row.Ladle);
        int outside = OutsideIn(other) - OutsideIn(_plan);
        bool isOpen = other.Report is { Proven: false, GradeExceptions: null, LooksAhead: false };
        int unready = PlanAnalysis.Of(other).NotReady.Count - PlanAnalysis.Of(_plan).NotReady.Count;
        string?[] notes =
        [
            unready > 0 ? $"The ladle of {Wording.Count(unready, "later heat")} is then not ready in time." : null,
            outside > 0 ? $"The plan then takes {Wording.Count(outside, "more ladle")} from outside the fleet." : null,
            isOpen ? "The figures are not proven the least." : null,
        ];
        return new Alternative(_row.HeatId, ladle)
        {
            Reason = string.Join(" ", notes.OfType<string>()),
            ExtraOutside = outside,
            ExtraLadles = LadlesIn(other) - LadlesIn(_plan),
            ExtraWaitMinutes = (other.Rows.Sum(row => row.WaitSeconds) - _plan.Rows.Sum(row => row.WaitSeconds)) / 60.0,
            HeatsMoved = other.Rows.Count(row => !before[row.HeatId].Contains(row.Ladle, Names.Comparer)),
        };
    }
}
