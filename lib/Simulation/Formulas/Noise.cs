namespace Simulation;

/// <summary>The rounding noise of a formula, measured as what a cubic cannot follow over a very short window.</summary>
internal static class Noise
{
    /// <summary>A window of this share of a function's scale hides its curvature, and shows any noise up to about 1e-6.</summary>
    public const double Window = 4e-6;

    // The cubic goes through the first four. They are irregular, so that no staircase or wave keeps in step with them.
    private static readonly double[] Places = [0, 1, 0.2718, 0.7071, 0.1137, 0.4142, 0.5772, 0.8862];

    /// <summary>The absolute noise from x to x + width, or over the nearest 256 doubles. Not finite where f is not.</summary>
    public static double Of(Func<double, double> f, double x, double width)
    {
        width = Math.CopySign(Math.Max(Math.Abs(width), LeastWidth(x)), width);
        Span<double> nodes = stackalloc double[Places.Length], values = stackalloc double[Places.Length];
        for (int i = 0; i < Places.Length; i++)
        {
            double point = x + width * Places[i];
            (nodes[i], values[i]) = ((point - x) / width, f(point));
        }

        Newton.DividedDifferences(nodes[..4], values[..4]);
        double worst = 0;
        for (int i = 4; i < Places.Length; i++)
        {
            double t = nodes[i], rise = t * (values[1] + (t - nodes[1]) * (values[2] + (t - nodes[2]) * values[3]));
            worst = Math.Max(worst, Math.Abs(values[i] - values[0] - rise));
        }

        return worst;
    }

    /// <summary>The width of 256 doubles at x.</summary>
    public static double LeastWidth(double x) => 256 * (Math.BitIncrement(Math.Abs(x)) - Math.Abs(x));
}
