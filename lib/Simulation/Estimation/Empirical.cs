using System.Runtime.CompilerServices;

namespace Simulation;

/// <summary>Ce qui se lit sur un échantillon : moyenne, variance, fréquences, et leur évolution avec n.</summary>
public static partial class Empirical
{
    /// <summary>La moyenne empirique Mₙ.</summary>
    public static double Mean(IEnumerable<double> xs) => Moments.Of(NotEmpty(xs)).Mean;

    /// <summary>La variance empirique Vₙ, de diviseur n. Elle reste précise quand la moyenne est grande devant l'écart-type.</summary>
    public static double Variance(IEnumerable<double> xs) => Math.Pow(StdDev(xs), 2);

    /// <summary>L'écart-type empirique : la racine de Vₙ, donc avec le diviseur n.</summary>
    public static double StdDev(IEnumerable<double> xs) => Moments.Of(NotEmpty(xs)).StdDev;

    /// <summary>La médiane empirique. Quand n est pair, c'est la moyenne des deux valeurs du milieu.</summary>
    public static double Median(IEnumerable<double> xs)
    {
        double[] sorted = Sorted(xs);
        double low = sorted[(sorted.Length - 1) / 2], high = sorted[sorted.Length / 2];
        return double.IsFinite(low + high) ? (low + high) / 2 : low / 2 + high / 2;
    }

    /// <summary>
    /// Le quantile empirique d'ordre u : la plus petite valeur x de l'échantillon telle que Fₙ(x) ≥ u.
    /// Il n'y a pas d'interpolation, contrairement à ce que font NumPy et R par défaut.
    /// </summary>
    public static double Quantile(IEnumerable<double> xs, double u)
    {
        Guard.Probability(u);
        double[] sorted = Sorted(xs);

        // The product is rounded: 0.07 × 100 is above 7, though 7 / 100 reaches 0.07.
        int rank = Math.Max(1, (int)(u * sorted.Length));
        return (double)rank / sorted.Length >= u ? sorted[rank - 1] : sorted[rank];
    }

    /// <summary>Les sommes partielles x₁, x₁ + x₂, …, x₁ + … + xₙ.</summary>
    public static double[] CumulativeSums(IEnumerable<double> xs)
    {
        double[] terms = Values(xs), sums = new double[terms.Length];
        double sum = 0, lost = 0;
        for (int i = 0; i < terms.Length; i++)
        {
            // Neumaier's summation: what each addition rounds away is kept aside.
            double x = terms[i], next = sum + x;
            lost += !double.IsFinite(next) ? 0 : Math.Abs(sum) >= Math.Abs(x) ? sum - next + x : x - next + sum;
            sum = next;
            sums[i] = sum + lost;
        }

        return sums;
    }

    /// <summary>Les moyennes successives M₁, M₂, …, Mₙ.</summary>
    public static double[] RunningMeans(IEnumerable<double> xs)
    {
        double[] means = CumulativeSums(xs);
        for (int i = 0; i < means.Length; i++)
        {
            means[i] /= i + 1;
        }

        return means;
    }

    /// <summary>La fréquence d'une valeur parmi les 1, 2, …, n premiers tirages.</summary>
    public static double[] RunningFrequencies(IEnumerable<double> xs, double value)
    {
        Guard.NotNaN(value);
        return RunningMeans(Array.ConvertAll(Values(xs), x => x == value ? 1.0 : 0));
    }

    /// <summary>Chaque valeur observée, par ordre croissant, avec son effectif et sa fréquence.</summary>
    public static Frequency[] Frequencies(IEnumerable<double> xs)
    {
        double[] sample = Values(xs);
        return [.. sample.CountBy(x => x + 0.0).Select(pair => new Frequency(pair.Key, pair.Value, (double)pair.Value / sample.Length)).OrderBy(f => f.Value)];
    }

    /// <summary>The sample as an array, which may be the caller's own and must not be changed. An endless sequence is refused.</summary>
    internal static double[] Values(IEnumerable<double> xs, [CallerArgumentExpression(nameof(xs))] string name = "")
    {
        double[] sample = Guard.NotNull(xs, name) as double[] ?? [.. xs.Take(Guard.MaxSampleSize + 1)];
        return sample.Length <= Guard.MaxSampleSize ? sample
            : throw new ParameterException(name,
                $"Le paramètre « {name} » compte plus de {French.Count(Guard.MaxSampleSize)} valeurs : c'est la limite d'un échantillon.");
    }

    internal static double[] NotEmpty(IEnumerable<double> xs, [CallerArgumentExpression(nameof(xs))] string name = "") =>
        Values(xs, name) is { Length: > 0 } sample ? sample
            : throw new ParameterException(name, $"Le paramètre « {name} » est vide : il doit contenir au moins une valeur.");

    internal static double[] Finite(IEnumerable<double> xs, [CallerArgumentExpression(nameof(xs))] string name = "") =>
        All(xs, double.IsFinite, "un nombre fini", name);

    internal static double[] All(IEnumerable<double> xs, Predicate<double> isAllowed, string domain, [CallerArgumentExpression(nameof(xs))] string name = "")
    {
        double[] sample = NotEmpty(xs, name);
        int bad = Array.FindIndex(sample, x => !isAllowed(x));
        return bad < 0 ? sample : throw new ParameterException(name,
            $"La valeur « {name}[{bad}] » vaut {French.Exact(sample[bad])} : elle doit être {domain}.");
    }

    private static double[] Sorted(IEnumerable<double> xs)
    {
        double[] sorted = [.. All(xs, x => !double.IsNaN(x), "un nombre")];
        Array.Sort(sorted);
        return sorted;
    }
}

/// <summary>Une valeur observée dans un échantillon.</summary>
/// <param name="Value">La valeur.</param>
/// <param name="Count">Son effectif.</param>
/// <param name="Proportion">Sa fréquence : l'effectif divisé par n.</param>
public readonly record struct Frequency(double Value, long Count, double Proportion)
{
    /// <summary>La valeur, son effectif et sa fréquence.</summary>
    public override string ToString() => $"{French.Number(Value)} : {French.Count(Count)} fois, fréquence {French.Number(Proportion)}";
}
