namespace Simulation;

/// <summary>
/// The supremum of f/g over the support of a law: a scan of its quantiles and of both tails, then a zoom on the highest peaks.
/// A peak narrower than the scan can be missed; the rejection loop checks every trial for that reason.
/// </summary>
internal sealed class EnvelopeSearch(Func<double, double> f, Func<double, double> g, Law law)
{
    private const int MaxAtoms = 1_000_000;
    private const int PeaksRefined = 16;
    private const double Tiny = Quotient.Tiny;

    private readonly Quotient quotient = new(f, g, law);

    public static (double X, double Ratio) Highest(Func<double, double> f, Func<double, double> g, Law law) =>
        new EnvelopeSearch(f, g, law).Run();

    public static ParameterException NotADensity(double x, double height) =>
        Refuse($"La fonction « f » vaut {French.Number(height)} en x = {French.Number(x, 10)} : une densité doit être un nombre positif ou nul."
            + (height < 0 ? "" : $" Si un calcul déborde, {TypedFormula.UseLogarithms}."));

    private static ParameterException Refuse(string message, string paramName = nameof(f)) => new(paramName, message);

    private static ParameterException Unbounded(double x) => Refuse(
        $"Aucune enveloppe de cette forme ne convient : le rapport de « f » à la loi proposée n'est pas borné (voir x = {French.Number(x)}). "
        + "Il faut une loi de proposition qui charge tout le support de f, avec des queues au moins aussi lourdes et les mêmes pôles. "
        + $"Si f est bornée mais qu'un calcul déborde, {TypedFormula.UseLogarithms}.");

    private (double X, double Ratio) Run()
    {
        double[] bulk = quotient.Bulk, heights = Array.ConvertAll(bulk, quotient.At);
        for (int i = 0; i < bulk.Length; i++)
        {
            // A lone NaN, as that of sin(x)/x at 0, is never drawn.
            if (heights[i] < 0 || (i > 0 && double.IsNaN(heights[i]) && double.IsNaN(heights[i - 1])))
            {
                throw NotADensity(bulk[i], f(bulk[i]));
            }
        }

        double[][] tails = [Tail(law.Min, law.Quantile), Tail(law.Max, law.UpperQuantile)];
        double[] xs = [.. bulk.Concat(tails[0]).Concat(tails[1]).Concat(AtomsOrEnds()).Distinct().Order()];
        double[] ratios = Array.ConvertAll(xs, Ratio);
        double highestInBulk = bulk.Max(Ratio);
        (double X, double Ratio) best = Enumerable.Range(0, xs.Length)
            .Where(i => ratios[i] >= ratios[Math.Max(i - 1, 0)] && ratios[i] >= ratios[Math.Min(i + 1, xs.Length - 1)])
            .OrderByDescending(i => ratios[i])
            .Take(PeaksRefined)
            .Select(i => law.Kind == LawKind.Discrete ? (X: xs[i], Ratio: ratios[i])
                : Peak(xs[Math.Max(i - 1, 0)], xs[i], xs[Math.Min(i + 1, xs.Length - 1)], xs[i] < bulk[0] || xs[i] > bulk[^1] ? highestInBulk : 0))
            .MaxBy(peak => peak.Ratio);

        foreach (double[] tail in tails.Where(tail => tail.Length >= 4))
        {
            // Highest at the far end of a tail, and still climbing over its last quarter.
            double last = Ratio(tail[^1]);
            if (last >= 0.99 * Math.Max(highestInBulk, tail.Max(Ratio)) && last > 1.01 * Ratio(tail[(tail.Length - 1) * 3 / 4]))
            {
                throw Unbounded(tail[^1]);
            }
        }

        return best.Ratio >= Guard.LeastHeight ? best : throw Refuse(
            $"La fonction « f » est nulle partout où tombent les propositions ({law.Name}). Si elle est seulement trop petite pour un double, {TypedFormula.UseLogarithms}.");
    }

    /// <summary>Points that go ever further towards one end of the support.</summary>
    private double[] Tail(double end, Func<double, double> quantile)
    {
        double median = quantile(0.5);
        IEnumerable<double> points = double.IsInfinity(end) ? Enumerable.Range(16, 1100).Select(k => quantile(Math.Pow(10, -k / 4.0)))
            : law.Kind == LawKind.Discrete ? []
            : Enumerable.Range(1, 48).Select(k => end + (median - end) * Math.Pow(10, -k / 4.0)).Where(x => x != end);
        return [.. points.Where(x => double.IsFinite(x) && (g(x) > Tiny || (law.Kind == LawKind.Discrete && f(x) > Tiny))).Distinct()];
    }

    private IEnumerable<double> AtomsOrEnds() => law.Kind == LawKind.Discrete
        ? law.Atoms(law.Quantile(Tiny), law.UpperQuantile(Tiny)).Take(MaxAtoms).Concat(new[] { law.Min, law.Max }.Where(double.IsFinite))
        : new[] { law.Min, law.Max }.Where(x => double.IsFinite(x) && g(x) > Tiny);

    /// <summary>The top of a peak. Far in a tail the grid is too coarse for a wave, so a pole must also rise above a floor.</summary>
    private (double X, double Ratio) Peak(double low, double start, double high, double floor)
    {
        (double x, double best) = Zoom(low, start, high);
        (x, best) = quotient.Mend(x) ? Zoom(low, x, high) : (x, best);

        // A maximum, even at a jump, has a neighbour of nearly the same height. A pole has none.
        double step = Math.Max(1e-7 * (high - low), 1e-13 * Math.Abs(start));
        double beside = Math.Max(x > low ? Ratio(Math.Max(x - step, low)) : 0, x < high ? Ratio(Math.Min(x + step, high)) : 0);
        return best > 1.1 * Math.Max(beside, floor) ? throw Unbounded(x) : (x, best);
    }

    /// <summary>Halves a bracket around its highest known point, which stays right where f jumps.</summary>
    private (double X, double Ratio) Zoom(double low, double x, double high)
    {
        double best = Ratio(x);
        for (int i = 0; i < 60; i++)
        {
            double left = low / 2 + x / 2, right = x / 2 + high / 2, atLeft = Ratio(left), atRight = Ratio(right);
            (low, x, high, best) = atLeft > best && atLeft >= atRight ? (low, left, x, atLeft)
                : atRight > best ? (x, right, high, atRight)
                : (left, x, right, best);
        }

        return (x, best);
    }

    private double Ratio(double x)
    {
        Work.ThrowIfStopped();
        double ratio = quotient.At(x);
        ratio = double.IsInfinity(ratio) && quotient.Mend(x) ? quotient.At(x) : ratio;

        // Outside the bulk, a formula may give 0/0 or ∞ × 0 where its limit is harmless.
        return double.IsPositiveInfinity(ratio) ? throw Unbounded(x) : ratio > 0 ? ratio : 0;
    }
}
