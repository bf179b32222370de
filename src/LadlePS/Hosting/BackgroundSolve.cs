using System.Runtime.ExceptionServices;
using LadlePS.Planning;

namespace LadlePS.Hosting;

/// <summary>
/// Solves on a thread of its own. The pipeline thread, the only one that may write to PowerShell's streams, stays
/// free to pass on messages, to show progress and to leave at once on Ctrl+C.
/// </summary>
internal sealed class BackgroundSolve(PlanRequest request, IMessages messages, CancellationToken stop) : IMessages
{
    private const int PollMilliseconds = 50;

    /// <summary>Windows gives a new thread 1 MB; the pipeline thread that this one stands in for has 10.</summary>
    private const int StackBytes = 16 << 20;

    private readonly List<Action> _pending = [];
    private volatile SolveProgress? _best;
    private Plan? _plan;
    private ExceptionDispatchInfo? _failure;

    public Plan Run(ProgressBar bar)
    {
        var solver = new Thread(Solve, StackBytes) { IsBackground = true, Name = "LadlePS solver" };
        solver.Start();
        while (!solver.Join(PollMilliseconds))
        {
            stop.ThrowIfCancellationRequested();
            PassOnMessages();
            bar.Show(_best);
        }

        bar.Complete();
        PassOnMessages();
        _failure?.Throw();
        return _plan!;
    }

    void IMessages.Warning(Message text) => Post(() => messages.Warning(text));

    void IMessages.Verbose(string text) => Post(() => messages.Verbose(text));

    private void Solve()
    {
        try
        {
            _plan = Planner.Solve(request with { Progress = progress => _best = progress }, this, stop);
        }
        catch (Exception exception)
        {
            // An exception that left this thread would end the user's whole PowerShell process.
            _failure = ExceptionDispatchInfo.Capture(exception);
        }
    }

    private void Post(Action write)
    {
        lock (_pending)
        {
            _pending.Add(write);
        }
    }

    private void PassOnMessages()
    {
        Action[] writes;
        lock (_pending)
        {
            writes = _pending.ToArray();
            _pending.Clear();
        }

        foreach (Action write in writes)
        {
            write();
        }
    }
}
