using System.Diagnostics;

namespace Simulation.Browser;

/// <summary>No message reaches a worker that computes, so the running cell asks the page now and then.</summary>
internal sealed class StopButton(Action onPoll) : IDisposable
{
    private static readonly long Period = Stopwatch.Frequency / 8;

    private readonly CancellationTokenSource source = new();
    private long next = Stopwatch.GetTimestamp() + Period;

    public bool WasPressed => source.IsCancellationRequested;

    public CancellationToken Poll()
    {
        if (!WasPressed && Stopwatch.GetTimestamp() >= next)
        {
            onPoll();
            if (Page.IsStopped())
            {
                source.Cancel();
            }

            next = Stopwatch.GetTimestamp() + Period;
        }

        return source.Token;
    }

    public void Dispose() => source.Dispose();
}
