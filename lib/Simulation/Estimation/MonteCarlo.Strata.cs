namespace Simulation;

// Stratified sampling. Its terms are not alike, so its error comes from the variance within each stratum.
public static partial class MonteCarlo
{
    private const int MaxStrata = 1_000_000;

    /// <summary>With fewer, Student's law puts the coverage of the 95% interval under 92%.</summary>
    private const int FewestDegreesOfFreedom = 9;

    /// <summary>
    /// La stratification : ]0, 1[ est coupé en strata intervalles égaux, et chacun reçoit n/strata uniformes (au moins 2), changées en X par F⁻¹.
    /// </summary>
    public static Estimate Stratified(Law law, Func<double, double> g, int strata, long n, Rng rng)
    {
        Guard.NotNull(law);
        Guard.NotNull(g);
        Guard.NotNull(rng);
        Guard.Between(strata, 1, MaxStrata);
        long each = Size(n, 2) / strata >= 2 ? n / strata
            : throw Guard.Refuse(nameof(n), n, $"au moins {French.Count(2 * strata)}, car il faut deux tirages par strate pour estimer sa variance");
        double[] block = new double[Math.Min(each, Streams.BlockSize)];

        // No stratum is typical of the whole, so the tail is measured both from the middle term and from 0.
        double middle = g(law.Quantile(0.5));
        Extremes fromMiddle = new(double.IsFinite(middle) ? middle : 0, HeavyTail.TermsNeeded(each * strata)), fromZero = new(0, HeavyTail.TermsNeeded(each * strata));
        using Work work = Work.Start("Monte-Carlo", each * strata);
        Moments all = default;
        double[] errors = new double[strata];
        for (int j = 0; j < strata; j++)
        {
            Moments stratum = default;
            while (stratum.Count < each)
            {
                Span<double> terms = block.AsSpan(0, (int)Math.Min(each - stratum.Count, block.Length));
                foreach (ref double term in terms)
                {
                    // In the upper half, 1 − u is computed directly: u itself could round to 1.
                    double v = rng.Uniform();
                    term = g(2 * j < strata ? law.Quantile((j + v) / strata) : law.UpperQuantile((strata - j - 1 + (1 - v)) / strata));
                }

                stratum = stratum.Merge(Moments.Of(terms));
                fromMiddle.Add(terms);
                fromZero.Add(terms);
                work.Report(all.Count + stratum.Count);
            }

            all = all.Merge(stratum);
            errors[j] = stratum.StandardError / strata;
        }

        double error = errors.Aggregate(double.Hypot);
        string? warning = Diagnosis.Of(all, fromMiddle) ?? Diagnosis.OfLaw(all, fromZero) ?? StrataWarning(errors, error, each);
        return new Estimate(all.Mean, error, all.Count, warning, Gain(all.StandardError, error));
    }

    /// <summary>
    /// Where one or two strata hold all the variance, it rests on their few draws. Satterthwaite's degrees of freedom count them.
    /// </summary>
    private static string? StrataWarning(double[] errors, double error, long each) => error == 0 ? Diagnosis.NoSpreadLeft
        : (each - 1) / errors.Sum(e => Math.Pow(e / error, 4)) >= FewestDegreesOfFreedom ? null
        : $"Presque toute la variance vient de quelques strates, qui n'ont que {French.Count(each)} tirages chacune : "
            + "l'erreur-type est mal estimée. Prenez moins de strates, ou un n plus grand.";
}
