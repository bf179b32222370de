using LadlePS.Evaluation;
using LadlePS.Evaluation.AsRun;
using LadlePS.Peers.Weeks;
using LadlePS.Planning.Ahead;
using LadlePS.Rules;

namespace LadlePS.Benchmarks;

/// <summary>The saving on a log and the forecast, each against what running the nights gives.</summary>
internal static class ManagersSection
{
    private const int PatternDays = 14;

    public static void OfSaving(Cases cases)
    {
        Markdown.Heading(
            "The saving on a log",
            "One heat in five is late. The log is that of first in, first out. The nights are planned on the schedule, "
            + "and the crew exchanges a ladle that is not back in time. The figures are the gas that is saved.");
        Markdown.Table(["Shop"], ["Running the nights", "From the log and the fleet", "From the log alone", "Time"]);
        foreach (WeeksShop shop in WeeksSection.Shops(cases))
        {
            var late = new LateShop(shop, seed: 1);
            RecordedRow[] log = late.FirstInFirstOut();
            double Waiting(RecordedRow[] rows) => Facts.Of(
                new History(shop.Fleet, [.. rows.Select(row => new HeatEntry(null, row with { FollowsFleet = true }))]),
                shop.Plant,
                [])
                .Rows.Sum(row => row.WaitSeconds);
            double? Saved(IReadOnlyList<LadleState> fleet) =>
                new Saving(log, shop.Plant, new History(fleet, []), [], new MessageLog())
                .Compare(TimeSpan.FromSeconds(30), null, default).GasKWhSavedPercent;

            double? withFleet = null;
            double seconds = Measure.Seconds(() => withFleet = Saved(shop.Fleet));
            double ofNights = 100 * (1 - (WeeksSection.Waiting([late.ByNightlyPlans()]) / Waiting(log)));
            Markdown.Row(
                shop.Name, $"{ofNights:0.0} %", $"{withFleet:0.0} %", $"{Saved([]):0.0} %", Markdown.Time(seconds));
        }
    }

    public static void OfForecast(Cases cases)
    {
        Markdown.Heading(
            "The forecast",
            $"The pattern is a shop's first {PatternDays} days. The times are against planning its own nights once.");
        Markdown.Table(
            ["Shop"], ["Fewest ladles", "LadlesToOwn", "Largest error in parts", "Forecast", "Summary", "The nights"]);
        foreach (WeeksShop shop in WeeksSection.Shops(cases)
            .Where(shop => !shop.Name.StartsWith("eaf", StringComparison.Ordinal)))
        {
            List<Plan> nights = [];
            double ofNights = Measure.Seconds(() => nights = WeeksSection.Nights(shop));
            (int fewest, List<Plan> plans) = WeeksSection.Fewest(shop, nights);
            int days = (shop.Heats.Max(heat => heat.Start).Date - shop.Heats.Min(heat => heat.Start).Date).Days + 1;
            var pattern = Timeline.Of(
                [.. shop.Nights.Take(PatternDays).SelectMany(night => night)], shop.Plant, new MessageLog());
            FleetForecast Forecast() => new(pattern, shop.Fleet, [], Math.Min(days, FleetForecast.UsualDays), default);

            ForecastSummary? summary = null;
            double ofRows = Measure.Seconds(() => Forecast().Days());
            double ofSummary = Measure.Seconds(() => summary = Forecast().Summary());
            DaySummary[] ran = [.. (nights.Count >= plans.Count ? nights : plans).Take(summary!.Days)
                .SelectMany(plan => PlanAnalysis.Of(plan).ByDay)];
            double error = summary.Parts.Select((count, c) => ((double)count / ran.Sum(day => day.Parts[c])) - 1)
                .MaxBy(Math.Abs);
            Markdown.Row(
                shop.Name,
                fewest,
                $"{summary.LadlesToOwn}",
                $"{100 * error:+0.0;-0.0} %",
                Markdown.Time(ofRows),
                Markdown.Time(ofSummary),
                Markdown.Time(ofNights));
        }
    }
}
