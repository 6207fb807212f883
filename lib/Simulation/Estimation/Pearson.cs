namespace Simulation;

/// <summary>Pearson's chi-square test. The cells depend on the law and on n, never on the data.</summary>
internal static class Pearson
{
    public const string Name = "Test du χ²";

    public const int LeastExpected = 5;

    private const int MostSingleAtoms = 2000;

    public static FitResult Test(double[] sorted, Law law, string? remark)
    {
        int n = sorted.Length;
        double[] edges = [double.NegativeInfinity, .. InnerEdges(law, n), double.PositiveInfinity];
        if (edges.Length == 2)
        {
            return Binomial(sorted, law);
        }

        int UpTo(double x) => double.IsNegativeInfinity(x) ? 0 : Bisection.CountUpTo(sorted, x);
        FitCell[] cells = [.. edges.Zip(edges.Skip(1), (low, high) =>
            new FitCell(low, high, UpTo(high) - UpTo(low), n * Mass(law, low, high)))];
        double statistic = cells.Sum(cell => Math.Pow(cell.Observed - cell.Expected, 2) / cell.Expected);
        double p = Law.ChiSquared(cells.Length - 1).Survival(statistic);
        return new FitResult(Name, n, statistic, p)
        {
            Cells = cells.AsReadOnly(),
            DegreesOfFreedom = cells.Length - 1,
            Remark = remark,
        };
    }

    /// <summary>Closes a cell as soon as it holds enough mass, provided that enough is left for the last one.</summary>
    private static IEnumerable<double> InnerEdges(Law law, int n)
    {
        double least = (double)LeastExpected / n;
        if (least > 0.5)
        {
            yield break;
        }

        // Thousands of thin cells would drown a smooth departure: a wide law gets about 2n^(2/5) of them (Mann and Wald, 1942).
        if (law.Kind != LawKind.Discrete || law.Atoms(law.Quantile(least), law.UpperQuantile(least)).Skip(MostSingleAtoms).Any())
        {
            least = Math.Max(least, 1 / Math.Ceiling(2 * Math.Pow(n, 0.4)));
        }

        // A die thrown 30 times expects 5 of each face, whichever way 1/6 is rounded.
        least *= 1 - 1e-7;
        double below = 0;
        while (below + least < 1)
        {
            Work.ThrowIfStopped();
            double edge = law.Quantile(below + least), reached = law.Cdf(edge);
            if (law.Survival(edge) < least)
            {
                yield break;
            }

            // Where the quantile underflows or overflows, there is no edge to be had at this level.
            if (double.IsFinite(edge) && reached > below + least / 2 && (law.Kind == LawKind.Discrete || law.Pmf(edge) > 0 || IsSmoothAt(law, edge, least)))
            {
                yield return edge;
            }

            below = Math.Max(reached, below + least);
        }
    }

    private static bool IsSmoothAt(Law law, double x, double least) =>
        law.Cdf(Math.BitIncrement(x)) - law.Cdf(Math.BitDecrement(x)) < 1e-4 * least;

    /// <summary>Too few draws for two cells: counts those at the median if it holds half of the mass, otherwise those up to it.</summary>
    private static FitResult Binomial(double[] sorted, Law law)
    {
        double median = law.Quantile(0.5);
        bool atomOnly = law.Pmf(median) >= 0.5;
        int n = sorted.Length, outside = sorted.Count(x => x > median || (atomOnly && x < median));
        double q = Math.Min(law.Survival(median) + (atomOnly ? law.CdfBefore(median) : 0), 1);
        Law count = Law.Binomial(n, q);
        return new FitResult("Test binomial exact", n, outside, Math.Min(2 * Math.Min(count.Cdf(outside), count.SurvivalFrom(outside)), 1))
        {
            Remark = $"Les effectifs attendus sont trop petits pour le χ² : le test compte les valeurs {(atomOnly ? "différentes de" : "supérieures à")} "
                + $"{French.Number(median)}, dont on attend {French.Number(n * q, 3)}.",
        };
    }

    private static double Mass(Law law, double low, double high) =>
        law.Cdf(low) < 0.5 ? law.Cdf(high) - law.Cdf(low) : law.Survival(low) - law.Survival(high);
}
