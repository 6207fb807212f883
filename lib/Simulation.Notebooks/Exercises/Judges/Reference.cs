namespace Simulation.Notebooks.Exercises;

/// <summary>The values that a function must take at some points, and what else helps to name a mistake.</summary>
internal sealed record Reference(double[] Points, double[] Values, string Variable)
{
    public Reference(double[] points, Func<double, double> f, string variable)
        : this(points, Array.ConvertAll(points, x => Guard.NotNaN(f(x), $"reference({French.Exact(x)})")), variable)
    {
    }

    /// <summary>Whether the function jumps at this very point.</summary>
    public Func<double, bool> IsThreshold { get; init; } = _ => false;

    /// <summary>The function of 1 − u, for a quantile function.</summary>
    public Func<double, double>? Mirror { get; init; }
}
