using System.Diagnostics;
using System.Management.Automation;
using LadlePS.Planning;

namespace LadlePS.Hosting;

/// <summary>Shows the best plan and its bound once a solve has run for a second. A quick solve shows nothing.</summary>
internal sealed class ProgressBar(Cmdlet command, PlanRequest request)
{
    /// <summary>Apart from 0 and the small ids that scripts give their own bars.</summary>
    private const int ActivityId = 2014;
    private const double QuietSeconds = 1;
    private const double RedrawSeconds = 0.25;

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private double _nextDraw = QuietSeconds;

    public void Show(SolveProgress? best)
    {
        double elapsed = _clock.Elapsed.TotalSeconds;
        if (elapsed >= _nextDraw)
        {
            _nextDraw = elapsed + RedrawSeconds;
            command.WriteProgress(Running(best, elapsed));
        }
    }

    public void Complete()
    {
        if (_nextDraw > QuietSeconds)
        {
            ProgressRecord record = Record("Done");
            record.RecordType = ProgressRecordType.Completed;
            command.WriteProgress(record);
        }
    }

    private static string Describe(SolveProgress best) =>
        $"Best: {Wording.Count(best.Ladles, "ladle")}, {best.Wait / 60} min waiting. "
        + $"Bound: {best.LadlesLowerBound}, {best.WaitLowerBound / 60} min.";

    private ProgressRecord Running(SolveProgress? best, double elapsed)
    {
        if (best?.HeatsDone is int heats)
        {
            ProgressRecord ahead = Record($"Looking ahead: {Wording.Count(heats, "heat")} done.");
            ahead.PercentComplete = (int)Math.Min(100L * heats / request.Heats.Count, 100);
            return ahead;
        }

        double limit = Math.Max(request.TimeLimit.TotalSeconds, elapsed);
        ProgressRecord record = Record(best is null ? "Building the first plan." : Describe(best));
        record.PercentComplete = (int)(100 * elapsed / limit);
        record.SecondsRemaining = (int)Math.Ceiling(limit - elapsed);
        return record;
    }

    private ProgressRecord Record(string status) => new(ActivityId, $"Planning {request.Heats.Count} heats", status);
}
