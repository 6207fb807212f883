using Simulation.Notebooks.Charts;

namespace Simulation.Notebooks.Exercises;

/// <summary>The probability of X ≤ x, and the number of draws there.</summary>
internal readonly record struct Cut(double X, double P, int Count);

/// <summary>Compares the frequencies of a sample with the probabilities of a law, in the bulk and in the tails.</summary>
internal static class ShapeTests
{
    private const int BulkLevels = 200;
    private const double TailMass = 0.02;

    private static readonly Hint TailHint = new(
        Cause.Tail, "l'erreur est dans les valeurs rares, qu'un histogramme ne montre pas. Une approximation, une table ou une boucle bornée "
        + "coupe ou déforme-t-elle la queue de la loi ?");

    public static Verdict? Run(Observed seen, Target target)
    {
        if (Band(seen, target) is { } outOfBand)
        {
            return outOfBand;
        }

        Cut[] cuts = Cuts(seen, target);
        Finding? tail = Worst(Tails(cuts), seen.Count), zone = Worst(Zones(cuts), seen.Count);
        return zone is { IsTail: false } && zone.Surprise > 2 * (tail?.Surprise ?? 0) ? Report(zone, seen.Count, cuts)
            : (tail ?? zone) is { } finding ? Report(finding, seen.Count, cuts)
            : Range(seen, target, cuts);
    }

    private static Verdict? Band(Observed seen, Target target)
    {
        Gap gap = target.Distance(seen.Sorted);
        if (gap.Size <= Significance.Band(seen.Count))
        {
            return null;
        }

        (int count, double p) = gap.Strict ? (seen.CountBelow(gap.X), target.Law.CdfBefore(gap.X))
            : (seen.CountUpTo(gap.X), target.Law.Cdf(gap.X));
        return Verdict.Wrong(
            $"{ChartText.Percent((double)count / seen.Count)} de vos {French.Count(seen.Count)} tirages "
            + $"vérifient X {(gap.Strict ? "<" : "≤")} {French.Number(gap.X)}, "
            + $"au lieu de {ChartText.Percent(p)}. Le hasard seul n'explique pas un tel écart.",
            chart: () => gap.Size > 0.05 ? ProofCharts.Histogram(seen, target) : ProofCharts.Gaps(seen, target));
    }

    /// <summary>
    /// With t = n P(X beyond the least or the greatest draw), two of the n + 1 uniform spacings: right code reaches t with probability
    /// at most (1 + t) exp(−t). This is the sharpest test of a tail that is cut off.
    /// </summary>
    private static Verdict? Range(Observed seen, Target target, Cut[] cuts)
    {
        (double least, double most) = (seen.Sorted[0], seen.Sorted[^1]);
        double t = seen.Count * (target.Law.Cdf(least - target.Blur(least)) + target.Law.Survival(most + target.Blur(most)));
        return t - Math.Log(1 + t) <= Significance.Threshold(1) ? null : Verdict.Wrong(
            $"Vos {French.Count(seen.Count)} tirages restent entre {Words.Short(least)} et {Words.Short(most)}, "
            + $"alors qu'environ {Words.About(t)} devraient en sortir.",
            TailHint,
            () => ProofCharts.Tails(cuts, seen.Count));
    }

    // They depend on the law alone, so that the count between two of them is exactly binomial.
    private static Cut[] Cuts(Observed seen, Target target)
    {
        Law law = target.Law;
        double[] rare = [.. Enumerable.Range(1, 24).Select(k => Math.Pow(2, -k / 2.0) / BulkLevels)];
        IEnumerable<double> points = Enumerable.Range(1, BulkLevels - 1).Select(k => law.Quantile((double)k / BulkLevels))
            .Concat(rare.Select(law.Quantile)).Concat(rare.Select(law.UpperQuantile))
            .Concat(law.Atoms(law.Quantile(rare[^1]), law.UpperQuantile(rare[^1])).Take(100));

        // A cut is useless where rounding could carry draws across it.
        IEnumerable<Cut> inner = points.Where(double.IsFinite).Distinct().Order()
            .Where(x => law.Cdf(x + (2 * target.Blur(x))) - law.Cdf(x + (target.Blur(x) / 2)) < 1e-6)
            .Select(x => new Cut(x, law.Cdf(x + target.Blur(x)), seen.CountUpTo(x + target.Blur(x))));
        return [new(double.NegativeInfinity, 0, 0), .. inner.Where(cut => cut.P < 1), new(double.PositiveInfinity, 1, seen.Count)];
    }

    private static List<Stretch> Zones(Cut[] cuts) =>
        [.. cuts.SelectMany((low, i) => cuts.Skip(i + 1).Select(high => new Stretch(low, high, IsOutside: false)))];

    // Each tail alone, and the two together. They are few, so each gets a larger share of α than among all the zones.
    private static List<Stretch> Tails(Cut[] cuts)
    {
        Cut[] lows = Array.FindAll(cuts, cut => cut.P is > 0 and <= TailMass);
        Cut[] highs = Array.FindAll(cuts, cut => 1 - cut.P is > 0 and <= TailMass);
        return
        [
            .. lows.Select(low => new Stretch(cuts[0], low, IsOutside: false)),
            .. highs.Select(high => new Stretch(high, cuts[^1], IsOutside: false)),
            .. lows.Zip(Enumerable.Reverse(highs), (low, high) => new Stretch(low, high, IsOutside: true)),
        ];
    }

    private static Finding? Worst(List<Stretch> stretches, int n)
    {
        Finding? worst = null;
        double bar = Significance.Threshold(2.0 * stretches.Count);
        foreach (Stretch stretch in stretches)
        {
            double surprise = Significance.Surprise(stretch.High.Count - stretch.Low.Count, n, stretch.High.P - stretch.Low.P);
            if (surprise > bar)
            {
                (worst, bar) = (new(stretch, surprise), surprise);
            }
        }

        return worst;
    }

    private static Verdict Report(Finding finding, int n, Cut[] cuts)
    {
        (Cut low, Cut high, bool isOutside) = finding.Stretch;
        (int count, double p) = (high.Count - low.Count, high.P - low.P);
        (count, p) = isOutside ? (n - count, 1 - p) : (count, p);
        string zone = isOutside ? $"X ≤ {Words.Short(low.X)} ou X > {Words.Short(high.X)}" : Words.Zone("X", low.X, high.X);
        return Verdict.Wrong(
            $"L'événement « {zone} » se produit {French.Count(count)} fois en {French.Count(n)} tirages, "
            + $"au lieu d'environ {Words.About(n * p)}.",
            finding.IsTail ? TailHint : null,
            () => finding.IsTail ? ProofCharts.Tails(cuts, n) : ProofCharts.Cells(cuts, n, low.X, high.X));
    }

    /// <summary>What lies between two cuts, or outside them.</summary>
    private readonly record struct Stretch(Cut Low, Cut High, bool IsOutside);

    private sealed record Finding(Stretch Stretch, double Surprise)
    {
        public bool IsTail => Stretch.IsOutside || Stretch.High.P <= TailMass || Stretch.Low.P >= 1 - TailMass;
    }
}
