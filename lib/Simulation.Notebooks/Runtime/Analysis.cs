namespace Simulation.Notebooks.Runtime;

/// <summary>A fault in the analysis of a cell costs the help, never the run.</summary>
internal static class Analysis
{
    public static T? Try<T>(Func<T?> analysis)
        where T : class
    {
        try
        {
            return analysis();
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            return null;
        }
    }
}
