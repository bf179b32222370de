using System.Diagnostics;
using System.Management.Automation;

namespace LadlePS.Hosting;

/// <summary>Shows how far a cmdlet has come that plans many days, once it has run for half a second.</summary>
internal sealed class DaysProgress(Cmdlet command, string activity) : IDisposable
{
    /// <summary>Next to that of <see cref="ProgressBar"/>.</summary>
    private const int ActivityId = 2015;
    private const double QuietSeconds = 0.5;
    private const double RedrawSeconds = 0.25;

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private double _nextDraw = QuietSeconds;

    public void Show(string what, double share)
    {
        if (_clock.Elapsed.TotalSeconds >= _nextDraw)
        {
            _nextDraw = _clock.Elapsed.TotalSeconds + RedrawSeconds;
            command.WriteProgress(
                new(ActivityId, activity, $"Planning {what}.") { PercentComplete = (int)(100 * share) });
        }
    }

    public void Dispose()
    {
        if (_nextDraw > QuietSeconds && !command.Stopping)
        {
            command.WriteProgress(new(ActivityId, activity, "Done") { RecordType = ProgressRecordType.Completed });
        }
    }
}
