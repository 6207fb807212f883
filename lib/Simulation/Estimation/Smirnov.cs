namespace Simulation;

/// <summary>
/// The two-sample Kolmogorov-Smirnov test. Reading both samples in increasing order traces a path from (0, 0) to
/// (n, m), and under the hypothesis all such paths are equally likely. At (i, j), nm |Fₙ − Gₘ| is |im − jn|.
/// </summary>
internal static class Smirnov
{
    /// <summary>The most points of the grid that the exact sum may have to visit.</summary>
    private const long LargestExactGrid = 100_000_000;

    public static FitResult Test(double[] xs, double[] ys)
    {
        long n = xs.Length, m = ys.Length, gap = 0;

        // Among equal values the order means nothing, so the path is only looked at once it has passed them all.
        bool[] isSeen = new bool[n + m + 1];
        for (long i = 0, j = 0; i + j < n + m;)
        {
            double value = j == m || (i < n && xs[i] <= ys[j]) ? xs[i++] : ys[j++];
            isSeen[i + j] = (i == n || xs[i] > value) && (j == m || ys[j] > value);
            gap = isSeen[i + j] ? Math.Max(gap, Math.Abs(i * m - j * n)) : gap;
        }

        double distance = (double)gap / (n * m);
        bool isExact = n * m <= LargestExactGrid;
        double p = isExact ? Reach(Math.Min(n, m), Math.Max(n, m), gap, isSeen) : Limit(n, m, distance);
        return new FitResult("Test de Kolmogorov-Smirnov à deux échantillons", (int)(n + m), distance, p)
        {
            Hypothesis = "d'une même loi",
            Remark = isExact || !isSeen.AsSpan(1).Contains(false) ? null
                : "Il y a des ex æquo : le test est prudent, la vraie p-valeur est plus petite.",
        };
    }

    /// <summary>The one-sample law, at the size that gives the same variance.</summary>
    private static double Limit(long n, long m, double distance) =>
        Kolmogorov.Survival((int)Math.Round((double)n * m / (n + m)), distance);

    /// <summary>
    /// The chance that a path is seen at this gap or farther. Only positive terms are summed, so a tiny one is exact.
    /// </summary>
    private static double Reach(long n, long m, long gap, bool[] isSeen)
    {
        // After k steps, the chance of being at (i, k − i) and not yet stopped. It is 0 outside [low, high].
        double[] chance = new double[n + 1];
        chance[0] = 1;
        double reached = 0;
        long low = 0, high = 0;
        for (long k = 1; k <= n + m && low <= high; k++)
        {
            Work.ThrowIfStopped();
            high = Math.Min(high + 1, n);
            for (long i = high; i >= low; i--)
            {
                double byX = i > low ? chance[i - 1] * (n - i + 1) : 0, byY = chance[i] * (m - (k - 1 - i));
                chance[i] = (byX + byY) / (n + m - k + 1);
            }

            low = Math.Max(low, k - m);
            bool IsStopped(long i) => low <= high && isSeen[k] && Math.Abs(i * m - (k - i) * n) >= gap;
            while (IsStopped(low))
            {
                reached += chance[low++];
            }

            while (IsStopped(high))
            {
                reached += chance[high];
                chance[high--] = 0;
            }
        }

        return low > high ? 1 : Math.Min(reached, 1);
    }
}
