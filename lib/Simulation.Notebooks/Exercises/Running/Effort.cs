namespace Simulation.Notebooks.Exercises;

/// <summary>Counts the seconds that a student's code takes, shows its progress, and gives it up if one call outlasts the patience.</summary>
internal sealed class Effort(Supervisor supervisor, double patience) : IDisposable
{
    /// <summary>The seconds after which a run is asked to make do with the calls it has.</summary>
    private const double TimeLimit = 15;

    private readonly Work work = Work.Start("Vérification", 1);
    private double total;
    private double stalled;
    private int calls;

    public void Spend(double seconds)
    {
        (total, stalled, calls) = (total + seconds, supervisor.Calls == calls ? stalled + seconds : 0, supervisor.Calls);
        supervisor.IsOutOfTime = total > TimeLimit;
        work.Report(Math.Min(0.99, Math.Max(total / TimeLimit, (double)calls / supervisor.PlannedCalls)));
        if (stalled > patience)
        {
            supervisor.Abandon();
        }
    }

    public void Dispose() => work.Dispose();
}
