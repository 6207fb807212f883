using Simulation.Notebooks.Charts;

namespace Simulation.Notebooks.Exercises;

/// <summary>
/// A few numbers that sum up what a wrong answer gave, each with the margin within which another answer gave the same. A usual mistake is
/// listed by sealing them, so the formulas here may not change.
/// </summary>
internal sealed record Fingerprint(double[] Values, double[] Margins)
{
    // Two runs of the same mistake differ by √2 standard errors, so this is over four times their usual gap.
    private const double Errors = 6;

    /// <summary>In margins, how far from this one another student's version of the same mistake may fall.</summary>
    public double Spread { get; init; } = 1;

    /// <summary>Code that never ends, or nearly so.</summary>
    public static Fingerprint Endless { get; } = new([double.MaxValue, double.MinValue], [0, 0]);

    /// <summary>A condition that does not hold.</summary>
    public static Fingerprint Unmet { get; } = new([double.MinValue], [0]);

    /// <summary>The numbers themselves. A rounded one still counts, as long as it is much nearer the mistake than the answer.</summary>
    public static Fingerprint OfNumbers(double[] given, double[] expected, double? tolerance)
    {
        HashSet<int> misses = given.Length == expected.Length
            ? [.. new Comparison(given, expected, tolerance, 0).Misses()] : [];
        double Margin(double x, int i) => Math.Min(
            Math.Max(tolerance ?? 0, 1e-3 * Math.Abs(x)),
            misses.Contains(i) ? Math.Abs(x - expected[i]) / 5 : double.PositiveInfinity);
        return new(Array.ConvertAll(given, x => double.IsNaN(x) ? double.MaxValue : x),
            [.. given.Select(Margin)])
        { Spread = 0.01 };
    }

    /// <summary>How many values of a function are wrong, and a sum that depends on each of those and on its place.</summary>
    public static Fingerprint OfFunction(double[] given, int[] misses, double? tolerance) => new(
        [misses.Length, misses.Sum(i => Weight(i) * (double.IsNaN(given[i]) ? 800 : Math.Clamp(Math.Asinh(given[i]), -750, 750)))],
        [0, misses.Sum(Weight) * (tolerance ?? 1e-6)]);

    /// <summary>Means of bounded functions of the draws, which any law has. Null if the law is too near the right one to tell them apart.</summary>
    public static Fingerprint? OfDraws(Observed seen, Target target)
    {
        double centre = target.Law.Quantile(0.5), width = target.Law.Quantile(0.9) - target.Law.Quantile(0.1);
        double[] ts = Array.ConvertAll(seen.Draws, x => Squash((x - centre) / (width > 0 ? width : 1)));
        return target.Distance(seen.Sorted).Size > 2 * Significance.Band(seen.Count)
            ? OfMeans(ts.Length, i => ts[i], i => Math.Abs(ts[i]), i => Math.Cos(8 * ts[i]))
            : null;
    }

    public static Fingerprint OfPoints(double[] xs, double[] ys, Extent xRange, Extent yRange)
    {
        double[] Scaled(double[] values, Extent range) => Array.ConvertAll(values, value => Squash((value - range.At(0.5)) / range.Span));
        (double[] s, double[] t) = (Scaled(xs, xRange), Scaled(ys, yRange));
        return OfMeans(s.Length, i => s[i], i => t[i], i => s[i] * t[i], i => (s[i] * s[i]) + (t[i] * t[i]));
    }

    /// <summary>
    /// Means of bounded functions of the coordinates, and the largest error on the probability of an event.
    /// </summary>
    public static Fingerprint OfVectors(double[][] columns, double[][] cuts, double gap)
    {
        double[] Scaled(double[] column, double[] row) => Array.ConvertAll(column, x =>
            double.IsNaN(x) ? 0 : Squash((x - row[row.Length / 2]) / (row[^1] > row[0] ? (row[^1] - row[0]) / 4 : 1)));
        double[][] ts = [.. columns.Zip(cuts).Where(pair => pair.Second.Length > 0)
            .Select(pair => Scaled(pair.First, pair.Second))];
        double[] mix = new double[columns[0].Length];
        foreach ((int place, double[] t) in ts.Index())
        {
            mix = [.. mix.Zip(t, (sum, term) => sum + (Weight(place) * term / ts.Length))];
        }

        Fingerprint means = OfMeans(
            mix.Length, i => ts[0][i], i => ts[^1][i], i => ts[0][i] * ts[^1][i],
            i => mix[i], i => Math.Abs(mix[i]), i => Math.Cos(8 * mix[i]));
        return new([gap, .. means.Values], [Errors / Math.Sqrt(mix.Length), .. means.Margins]);
    }

    /// <summary>A biased estimator is known by its mean alone, however it is computed.</summary>
    public static Fingerprint OfBias(double mean, double standardError, double target) =>
        new([mean], [Math.Min((Errors * standardError) + (1e-4 * Math.Abs(mean)), Math.Abs(mean - target) / 5)]);

    /// <summary>An estimator that is only too spread is known by its variance, to within 5 %.</summary>
    public static Fingerprint OfVariance(double variance) => new([0, Math.Log(variance)], [0, 0.05]);

    /// <summary>The same, told apart from those of another coordinate.</summary>
    public Fingerprint Tagged(int tag) => new([tag, .. Values], [0, .. Margins]);

    /// <summary>In margins: the mistake fits if this is at most 1.</summary>
    public double DistanceTo(double[] mistake) => mistake.Length != Values.Length ? double.PositiveInfinity : Enumerable.Range(0, Values.Length)
        .Max(i => Values[i] == mistake[i] ? 0 : Math.Abs(Values[i] - mistake[i]) / Margins[i] is >= 0 and var gap ? gap : double.PositiveInfinity);

    private static double Weight(int place) => 1 + ((place + 1) * 0.618034 % 1);

    private static double Squash(double x) => x / (1 + Math.Abs(x));

    private static Fingerprint OfMeans(int count, params Func<int, double>[] terms)
    {
        double[] means = Array.ConvertAll(terms, term => Enumerable.Range(0, count).Average(term));
        double Margin(Func<int, double> term, int k) =>
            1e-6 + (Errors * Math.Sqrt(Enumerable.Range(0, count).Average(i => (term(i) - means[k]) * (term(i) - means[k])) / count));
        return new(means, [.. terms.Select(Margin)]);
    }
}
