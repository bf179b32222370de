using LadlePS.Evaluation;
using LadlePS.IO.Reading;
using LadlePS.Nightly;
using LadlePS.Planning;
using LadlePS.Tests.Planning;
using static System.FormattableString;
using static LadlePS.Tests.Evaluation.Given;

namespace LadlePS.Tests.Nightly;

/// <summary>Gives the same random day to the cmdlets' planner and to the nightly run, step by step.</summary>
public sealed class RandomHistoryTests
{
    private const int Heats = 14;

    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(0, 8 * Oracles.Judge.SeedFactor)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void WithoutALogBothMakeTheSamePlanAndFleet(int seed)
    {
        using var shop = new TwoWays(seed);
        for (int begun = 2; begun < Heats - 1; begun += 3)
        {
            shop.AddLines(begun);
            if (!shop.Replan(begun))
            {
                return;
            }

            Assert.Equal(Shown(shop.Plan.Rows), Shown(shop.Night.Rows));
            Assert.Equal(
                shop.Plan.Report! with { SolveSeconds = 0, ReplannedFrom = null },
                shop.Night.Report! with { SolveSeconds = 0, ReplannedFrom = null });
            Assert.Equal(
                Used(FleetAfter.Of(shop.Plan, null, new MessageLog()), shop.Plan), Used(shop.Site.Fleet(), shop.Plan));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void ALogLeavesBothTheSameFleetAndTheSameOpenHeats(int seed)
    {
        using var shop = new TwoWays(seed);
        for (int begun = 2; begun < Heats - 1; begun += 3)
        {
            shop.Work(begun);
            shop.AddLines(begun);
            if (!shop.Replan(begun))
            {
                return;
            }

            var now = new ClockTime(shop.Plan.Rows[0].Start);
            Assert.Equal(
                shop.Night.Rows.Skip(begun).Select(row => row.HeatId), shop.Plan.Rows.Select(row => row.HeatId));
            Assert.Equal(
                Used(FleetAfter.Of(shop.Plan, now, new MessageLog()), shop.Night, begun),
                Used(FleetAfter.Of(shop.Night, now, new MessageLog()), shop.Night, begun));
            Assert.Equal(Used(FleetAfter.Of(shop.Night, null, new MessageLog()), shop.Night), Used(
                shop.Site.Fleet(), shop.Night));
        }
    }

    private static string[] Used(IEnumerable<LadleState> fleet, Plan plan, int rows = Heats) =>
        Shown(fleet.Where(ladle => plan.Rows.Take(rows).Any(row => row.Ladle == ladle.Ladle))
            .Select(ladle => ladle.With(stands: "")));

    /// <summary>One shop, with or without a fleet, and both of its plans.</summary>
    private sealed class TwoWays : IDisposable
    {
        private readonly Random _random;
        private readonly PlanRequest _request;
        private readonly List<RecordedRow> _log = [];
        private readonly List<Outage> _outages = [];
        private readonly List<Pin> _pins = [];
        private readonly List<Inspection> _inspections = [];

        public TwoWays(int seed)
        {
            _random = new Random(seed);
            Heat[] heats =
                Make.Heats([.. Enumerable.Range(0, Heats).Select(n => (40.0 * n, (40.0 * n) + _random.Next(70, 130)))]);
            LadleState[] fleet = [.. Enumerable.Range(1, 3 * Math.Min(seed % 4, 2))
                .Select(n => Ladle(
                    $"P{n}", -20 - n, $"SlidePlate={_random.Next(1, 5)};Nozzle={n}", _random.Next(2, 12)))];
            string plant = Invariant(
                $$"""{ "LiningHeats": 20, "RelineHours": 30, "RepairStands": {{(seed % 3 == 0 ? "2" : "null")}} }""");
            Site.Write("tapping.csv", ["HeatId,Start,End", .. heats.Select(
                heat => $"{heat},{heat.StartTime},{heat.EndTime}")]);
            Site.Options = Site.Options with
            {
                Plant = Site.Write("plant.json", plant),
                Fleet = fleet.Length == 0 ? null : Site.Write("start.csv", FleetFile.Text(fleet).TrimStart('\uFEFF')),
            };
            Site.Run();
            _request = new PlanRequest(heats, Night.Plant);
            Plan = Ask.Plan(_request with { Fleet = fleet });
        }

        public Site Site { get; } = new();

        public Plan Plan { get; private set; }

        public Plan Night => Site.Published();

        public void Dispose() => Site.Dispose();

        /// <summary>The crew works from the night's plan, is sometimes late, and sometimes takes any ladle.</summary>
        public void Work(int begun)
        {
            IReadOnlyList<LadleAssignment> rows = Night.Rows;
            foreach (LadleAssignment row in rows.Take(begun).Skip(_log.Count))
            {
                int late = _random.Next(3) == 0 ? _random.Next(15) : 0;
                string ladle = _random.Next(5) == 0 ? rows[_random.Next(Heats)].Ladle : row.Ladle;
                string repairs = _random.Next(3) == 0 ? "Sand+SlidePlate" : "Sand";
                _log.Add(new RecordedRow(row.Heat.Moved(late, 2 * late), ladle) { Repairs = repairs });
            }
        }

        /// <summary>For any ladle of the plans, also one that has not served yet or is from outside.</summary>
        public void AddLines(int begun)
        {
            string[] ladles = [.. Plan.Ladles().Intersect(Night.Ladles())];
            string Any() => ladles[_random.Next(ladles.Length)];
            double from = (40 * begun) + _random.Next(-90, 120);
            _outages.Add(
                new Outage(Any(), Make.At(from), _random.Next(3) == 0 ? null : Make.At(from + _random.Next(130, 300))));
            _pins.AddRange(_random.Next(2) == 0 ? [new Pin($"H{_random.Next(begun + 1, Heats + 1)}", Any())] : []);
            _inspections.AddRange(_random.Next(2) == 0
                ? [new Inspection(Any(), Make.At((40 * begun) - 20), _random.Next(5) is < 4 and int left ? left : null)]
                : []);
        }

        /// <returns>False if the lines cannot all be met, which must then be said.</returns>
        public bool Replan(int begun)
        {
            ClockTime now = Make.At((40 * begun) - 10);
            Site.Now = new DateTimeOffset(now.Clock, TimeSpan.Zero);
            Site.Options = Site.Options with
            {
                AsRun = _log.Count == 0 ? null : Site.Write("log.csv", ["HeatId,Start,End,Ladle,Repairs",
                    .. _log.Select(
                        row => $"{row.Heat},{row.Heat.StartTime},{row.Heat.EndTime},{row.Ladle},{row.Repairs}")]),
                Outage = Site.Write(
                    "out.csv", ["Ladle,From,Until", .. _outages.Select(one => $"{one.Ladle},{one.From},{one.Until}")]),
                Pin = Site.Write("pins.csv", ["HeatId,Ladle", .. _pins.Select(pin => $"{pin.HeatId},{pin.Ladle}")]),
                Inspection = Site.Write("inspections.csv", ["Ladle,At,HeatsLeft",
                    .. _inspections.Select(line => Inspection.Line(line.Ladle, line.At.Clock, line.HeatsLeft))]),
            };
            PlanRequest request = _request with
            {
                PreviousPlan = Plan,
                From = now,
                AsRun = _log.Count == 0 ? null : LogReader.Settle(_log),
                Outages = [.. _outages],
                Pins = [.. _pins],
                Inspections = [.. _inspections],
            };
            var told = new MessageLog();
            Exception?[] faults =
                [Record.Exception(() => Site.Run()), Record.Exception(() => Plan = Ask.Plan(request, told))];
            if (faults.OfType<Exception>().ToArray() is { Length: > 0 } clashes)
            {
                Assert.All(clashes, clash => Assert.Matches("cannot all be met: heat 'H\\d+' is pinned", $"{clash}"));
                return false;
            }

            AssertObeyedOrNamed(Plan, told);
            AssertObeyedOrNamed(Night, Site.Messages);
            return true;
        }

        private void AssertObeyedOrNamed(Plan plan, MessageLog told)
        {
            bool IsNamed(LadleAssignment row, string words) =>
                told.Warnings.Exists(text => text.Contains(words) && System.Text.RegularExpressions.Regex.IsMatch(
                    text, $@"\b{row.HeatId}\b"));
            foreach (LadleAssignment row in plan.Rows)
            {
                // A heat that has begun is finished first, and a log may show that the crew kept to no pin.
                bool hasBegun = row.Start < Site.Now.DateTime;
                bool isOut = _outages.Exists(outage => outage.Ladle == row.Ladle && !(outage.Until?.Clock <= row.Start)
                    && (hasBegun ? outage.From.Clock <= row.Start : outage.From.Clock < row.End));
                bool isUnpinned = _pins.Exists(pin => pin.HeatId == row.HeatId && pin.Ladle != row.Ladle)
                    && !_log.Exists(logged => logged.Heat.HeatId == row.HeatId);
                Assert.True(!isOut || IsNamed(row, " out "), $"{row} breaks an outage.");
                Assert.True(!isUnpinned || IsNamed(row, "pin"), $"{row} breaks a pin.");
            }
        }
    }
}
