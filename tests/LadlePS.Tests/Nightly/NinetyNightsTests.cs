using System.Globalization;
using LadlePS.IO.Files;
using LadlePS.Nightly;
using static System.FormattableString;

namespace LadlePS.Tests.Nightly;

/// <summary>A generated shop, whose crew works from the published plans but does not always keep to them.</summary>
public sealed class NinetyNightsTests : IDisposable
{
    private const int HeatsADay = 12;
    private const int MissedNight = 40;

    private readonly Site _site = new();
    private readonly Random _random = new(11);
    private readonly List<RunHeat> _run = [];
    private readonly List<(string Ladle, DateTime From, DateTime Until)> _outages = [];
    private readonly List<(int AfterHeats, string Ladle, DateTime Back)> _earlyRelinings = [];
    private readonly List<(DateTime At, string Ladle, int HeatsLeft)> _inspections = [];

    /// <summary>Each heat as the latest published plan has it.</summary>
    private readonly Dictionary<string, RunHeat> _planned = [];
    private int _exchanges;

    public void Dispose() => _site.Dispose();

    /// <param name="looksAhead">Then nobody edits the fleet, and linings are inspected.</param>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheFleetIsThatOfTheLogsAndThePastStays(bool looksAhead)
    {
        _site.Options = _site.Options with
        {
            Plant = _site.Write("plant.json", Invariant(
                $$"""{ "LiningHeats": {{CountedLadle.LiningHeats}}, "RelineHours": {{CountedLadle.RelineHours}} }""")),
            Fleet = _site.Write("fleet.csv", ["Ladle,ReadyAt,HeatsLeft",
                .. Count([]).Select(ladle => Invariant($"{ladle.Name},{ladle.Ready:s},{ladle.HeatsLeft}"))]),
            AsRun = Directory.CreateDirectory(_site.PathOf("logs")).FullName,
            Outage = _site.Write("outages.csv", "Ladle,From,Until"),
            Inspection = _site.Write("inspections.csv", "Ladle,At,HeatsLeft"),
            LookAhead = looksAhead,
            FleetOnly = looksAhead,
        };
        for (int night = 0; night < 90; night++)
        {
            // The task runs three hours before the day's first heat. The export has this day and often more.
            DateTime day = Site.FirstTap.AddDays(night);
            WorkUntil(day.AddHours(-3));
            if (night != MissedNight)
            {
                RelineWornIdleLadles(mayEdit: !looksAhead && night % 4 == 3);
                int first = Math.Max(0, (night * HeatsADay) - (_random.Next(4) == 0 ? 4 : 0));
                Deliver(first, ((night + 1) * HeatsADay) + (night == MissedNight - 1 ? 0 : _random.Next(3) * 3));
                RunAndCheck(night == MissedNight + 1 ? "no night has planned" : null);
            }

            if (night % 5 == 0)
            {
                Assert.True(night == MissedNight || _site.Run().Outcome == NightOutcome.AlreadyPlanned);
            }
            else if (night % 5 == 2)
            {
                WorkUntil(day.AddHours(7));
                string ladle = _planned[$"H{(night * HeatsADay) + 5}"].Ladle;
                _outages.Add((ladle, day.AddHours(8), day.AddHours(_random.Next(12, 30))));
                _site.Write("outages.csv", ["Ladle,From,Until",
                    .. _outages.Select(outage => Invariant($"{outage.Ladle},{outage.From:s},{outage.Until:s}"))]);
                RunAndCheck(null);
            }
            else if (night % 5 == 3 && looksAhead)
            {
                WorkUntil(day.AddHours(7));
                string ladle = Count(_run).First(one => one.HeatsLeft is > 2 and < CountedLadle.LiningHeats
                    && Coming().Any(heat => heat.Ladle == one.Name)).Name;
                Inspect(ladle, night % 3);
                RunAndCheck(null);
            }
        }

        Assert.InRange(Count(_run).Sum(ladle => ladle.Relinings), _earlyRelinings.Count + 1, looksAhead ? 45 : 32);
        Assert.Equal((looksAhead, !looksAhead), (_inspections.Count > 0, _earlyRelinings.Count > 0));
        Assert.InRange(_exchanges, 20, 200);
        Assert.Equal(_planned.Keys.Order(), _site.Published().Rows.Select(row => row.HeatId).Order());
    }

    private static RunHeat Scheduled(int number) => new(
        $"H{number}", Site.FirstTap.AddHours(2 * number), Site.FirstTap.AddMinutes((120 * number) + 170), "", "");

    private CountedLadle[] Count(IEnumerable<RunHeat> heats)
    {
        CountedLadle[] fleet =
            [.. Enumerable.Range(1, 8).Select(n => new CountedLadle($"P{n}", 5 * n, Site.FirstTap.AddHours(-1)))];
        Dictionary<string, CountedLadle> byName = fleet.ToDictionary(ladle => ladle.Name);
        var relinings = _earlyRelinings.ToLookup(relining => relining.AfterHeats);
        var inspections = new Queue<(DateTime At, string Ladle, int HeatsLeft)>(_inspections);
        void InspectUntil(DateTime time)
        {
            while (inspections.TryPeek(out var next) && next.At <= time)
            {
                byName[inspections.Dequeue().Ladle].Inspect(next.At, next.HeatsLeft);
            }
        }

        foreach ((int before, RunHeat heat) in heats.Index())
        {
            InspectUntil(heat.Start);
            byName[heat.Ladle].Serve(heat);
            relinings[before + 1].ToList().ForEach(relining => byName[relining.Ladle].Reline(relining.Back));
        }

        InspectUntil(DateTime.MaxValue);
        return fleet;
    }

    private void Inspect(string ladle, int heatsLeft)
    {
        _inspections.Add((_site.Now.DateTime, ladle, heatsLeft));
        File.AppendAllLines(_site.Options.Inspection!, [Invariant($"{ladle},{_site.Now.DateTime:s},{heatsLeft}")]);
    }

    private RunHeat[] Coming() =>
        [.. _planned.Values.ExceptBy(_run.Select(heat => heat.Id), heat => heat.Id).OrderBy(heat => heat.Start)];

    /// <summary>Plans pass over a ladle with a heat or two left, so the plant relines it and edits its line.</summary>
    private void RelineWornIdleLadles(bool mayEdit)
    {
        DateTime back = _site.Now.DateTime.AddHours(CountedLadle.RelineHours);
        foreach (CountedLadle ladle in Count(_run).Where(ladle => mayEdit
            && ladle.HeatsLeft <= 3 && ladle.Ready < _site.Now.DateTime
            && !Coming().Any(heat => heat.Ladle == ladle.Name)))
        {
            _earlyRelinings.Add((_run.Count, ladle.Name, back));
            _site.EditFleet(ladle.Name, _ => Invariant($"{ladle.Name},,{back:s},,{CountedLadle.LiningHeats},"));
        }
    }

    private void Deliver(int first, int end) => _site.Write("tapping.csv", ["HeatId,Start,End",
        .. Enumerable.Range(first, end - first).Select(number => Scheduled(number).Line.TrimEnd(','))]);

    /// <summary>Runs the heats up to a time, and logs them in a file for each day. Old files are moved away.</summary>
    private void WorkUntil(DateTime now)
    {
        CountedLadle[] fleet = Count(_run);
        while (Scheduled(_run.Count) is var heat && heat.Start < now)
        {
            int late = _random.Next(5) == 0 ? _random.Next(5, 40) : 0;
            heat = _planned.GetValueOrDefault(heat.Id, heat);
            DateTime end = heat.End.AddMinutes(late + _random.Next(-5, 6));
            heat = heat with { Start = heat.Start.AddMinutes(late), End = end };
            CountedLadle[] free = [.. fleet.Where(ladle => ladle.Ready <= heat.Start && !IsOut(ladle.Name, heat))];
            if (_random.Next(25) == 0 || !free.Any(ladle => ladle.Name == heat.Ladle))
            {
                heat = heat with { Ladle = free[_random.Next(free.Length)].Name, Repairs = "Sand+SlidePlate+Nozzle" };
                _exchanges++;
            }

            _run.Add(heat);
            fleet.Single(ladle => ladle.Name == heat.Ladle).Serve(heat);
        }

        Array.ForEach(Directory.GetFiles(_site.Options.AsRun!), File.Delete);
        foreach (IGrouping<DateTime, RunHeat> day in _run.GroupBy(heat => heat.Start.Date).TakeLast(3))
        {
            _site.Write(Invariant($"logs/{day.Key:MM-dd}.csv"), ["HeatId,Start,End,Ladle,Repairs",
                .. day.Select(heat => heat.Line)]);
        }

        _site.Now = new DateTimeOffset(now, TimeSpan.Zero);
    }

    private bool IsOut(string ladle, RunHeat heat) =>
        _outages.Exists(outage => outage.Ladle == ladle && outage.From < heat.End && heat.Start < outage.Until);

    private void RunAndCheck(string? warning)
    {
        _site.Messages.Warnings.Clear();
        NightResult result = _site.Run();
        Assert.NotEqual(PlanStatus.Invalid, result.Status);
        Assert.True(warning is null || _site.Messages.Warnings.Exists(text => text.Contains(warning)));
        foreach (LadleAssignment row in _site.Published(Path.GetFileName(result.PlanPath)!).Rows)
        {
            _planned[row.HeatId] = new(row.HeatId, row.Start, row.End, row.Ladle, row.Repairs);
            Assert.True(row.Start >= _site.Now.DateTime || _run.Contains(_planned[row.HeatId]), $"{row} has changed.");
        }

        // Counting fails for a ladle that the plant does not have.
        CountedLadle[] fleet = Count(_run);
        foreach (RunHeat heat in Coming())
        {
            CountedLadle ladle = fleet.Single(ladle => ladle.Name == heat.Ladle);
            Assert.False(ladle.Ready > heat.Start || IsOut(heat.Ladle, heat), $"{heat} has no ladle.");
            ladle.Serve(heat);
        }

        Assert.Equal(fleet.Select(ladle => $"{ladle}"), _site.Fleet().Select(CountedLadle.Describe));

        // The files of the last three plans, as people would join them, have each planned heat once.
        string[] recent = [.. Directory.GetFiles(_site.Options.OutputFolder, "ladle-plan-*.json")
            .Order(StringComparer.Ordinal).TakeLast(3)];
        int[] numbers = [.. PlanFile.Read(recent, new(), null, null, new MessageLog(), default).Rows
            .Select(row => int.Parse(row.HeatId[1..], CultureInfo.InvariantCulture)).Order()];
        Assert.Equal(
            Enumerable.Range(numbers[0], numbers[^1] - numbers[0] + 1).Where(n => _planned.ContainsKey($"H{n}")),
            numbers);
    }
}
