namespace Simulation;

public static partial class Empirical
{
    /// <summary>La corrélation empirique des couples (xs[i], ys[i]), entre −1 et 1.</summary>
    public static double Correlation(IEnumerable<double> xs, IEnumerable<double> ys)
    {
        double[] x = Standardised(xs, nameof(xs)), y = Standardised(ys, nameof(ys));
        RequireSameLength(x, y);
        return Math.Clamp(MeanProduct(x, y, lag: 0), -1, 1);
    }

    /// <summary>La covariance empirique des couples (xs[i], ys[i]), de diviseur n.</summary>
    public static double Covariance(IEnumerable<double> xs, IEnumerable<double> ys)
    {
        double[] x = Centred(Finite(xs)), y = Centred(Finite(ys));
        RequireSameLength(x, y);
        return MeanProduct(x, y, lag: 0);
    }

    /// <summary>
    /// Les autocorrélations empiriques ρ₀ = 1, ρ₁, …, jusqu'au décalage maxLag : ρₖ mesure le lien entre une valeur et celle qui
    /// vient k rangs plus loin. Chaque somme de produits est divisée par n, et non par n − k.
    /// </summary>
    public static double[] Autocorrelations(IEnumerable<double> xs, int maxLag) => Autocorrelations(xs, maxLag, nameof(xs));

    internal static double[] Autocorrelations(IEnumerable<double> xs, int maxLag, string name)
    {
        double[] x = Standardised(xs, name);
        Guard.Between(maxLag, 0, x.Length - 1);
        return [1, .. Enumerable.Range(1, maxLag).Select(lag => MeanProduct(x, x, lag))];
    }

    private static void RequireSameLength(double[] xs, double[] ys)
    {
        if (xs.Length != ys.Length)
        {
            throw new ParameterException(nameof(ys), "« xs » et « ys » doivent avoir la même longueur, "
                + $"et non {French.Count(xs.Length)} et {French.Count(ys.Length)}.");
        }
    }

    private static double[] Centred(double[] sample)
    {
        var moments = Moments.Of(sample);
        return Array.ConvertAll(sample, x => x - moments.Origin - moments.Offset);
    }

    private static double[] Standardised(IEnumerable<double> xs, string name)
    {
        double[] sample = Finite(xs, name);
        var moments = Moments.Of(sample);
        (double mean, double stdDev) = (moments.Mean, moments.StdDev);
        return sample.AsSpan().ContainsAnyExcept(sample[0])
            ? Array.ConvertAll(sample, x => (x - mean) / stdDev)
            : throw new ParameterException(name,
                $"Toutes les valeurs de « {name} » sont égales à {French.Exact(sample[0])} : une suite constante n'a pas de corrélation.");
    }

    private static double MeanProduct(double[] x, double[] y, int lag)
    {
        Work.ThrowIfStopped();
        double sum = 0;
        for (int i = lag; i < x.Length; i++)
        {
            sum += x[i - lag] * y[i];
        }

        return sum / x.Length;
    }
}
