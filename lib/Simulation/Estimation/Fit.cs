namespace Simulation;

/// <summary>
/// Les tests d'adéquation : cet échantillon peut-il venir de cette loi ? La loi doit être fixée sans regarder l'échantillon.
/// </summary>
public static partial class Fit
{
    /// <summary>
    /// Le test qui convient à la loi : le χ² si elle est discrète, Kolmogorov-Smirnov sinon. Une valeur impossible donne une
    /// p-valeur nulle.
    /// </summary>
    public static FitResult Test(IEnumerable<double> xs, Law law) =>
        Guard.NotNull(law).Kind == LawKind.Discrete ? ChiSquared(xs, law) : KolmogorovSmirnov(xs, law);

    /// <summary>
    /// Le test de Kolmogorov-Smirnov, fondé sur le plus grand écart entre la fonction de répartition empirique et celle de la loi.
    /// </summary>
    public static FitResult KolmogorovSmirnov(IEnumerable<double> xs, Law law)
    {
        const string Name = "Test de Kolmogorov-Smirnov";
        double[] sorted = Sorted(xs);
        string? impossible = Impossible(sorted, Guard.NotNull(law));
        double distance = double.IsNaN(sorted[0]) ? double.NaN : Kolmogorov.Distance(sorted, law);
        return new FitResult(Name, sorted.Length, distance, impossible is null ? Kolmogorov.Survival(sorted.Length, distance) : 0)
        {
            Remark = impossible ?? Ties(sorted, law) ?? (law.Kind == LawKind.Continuous ? null : "La loi a des atomes : le test est prudent, la vraie p-valeur est plus petite."),
        };
    }

    /// <summary>
    /// Le test du χ². Les valeurs voisines sont regroupées pour que chaque classe ait un effectif attendu d'au moins 5.
    /// S'il ne reste qu'une classe, un test binomial exact le remplace.
    /// </summary>
    public static FitResult ChiSquared(IEnumerable<double> xs, Law law)
    {
        double[] sorted = Sorted(xs);
        return Impossible(sorted, Guard.NotNull(law)) is string remark
            ? new FitResult(Pearson.Name, sorted.Length, double.PositiveInfinity, 0) { Remark = remark }
            : Pearson.Test(sorted, law, Ties(sorted, law));
    }

    /// <summary>
    /// Ces deux échantillons indépendants viennent-ils d'une même loi ? C'est le test de Kolmogorov-Smirnov sur l'écart
    /// entre leurs fonctions de répartition. Il est exact, ex æquo compris, jusqu'à un produit des tailles de 10⁸.
    /// </summary>
    public static FitResult TwoSamples(IEnumerable<double> xs, IEnumerable<double> ys) => Smirnov.Test(
        Sorted(Empirical.All(xs, x => !double.IsNaN(x), "un nombre")),
        Sorted(Empirical.All(ys, y => !double.IsNaN(y), "un nombre")));

    /// <summary>
    /// La demi-largeur ε = √(ln(2/α)/(2n)) de la bande de Dvoretzky-Kiefer-Wolfowitz : pour toute loi et tout n,
    /// la fonction de répartition empirique sort de F ± ε avec une probabilité d'au plus α.
    /// </summary>
    public static double DkwBand(long n, double alpha = 0.05)
    {
        Guard.Between(n, 1, Streams.MaxTerms);
        return alpha is > 0 and < 1 ? Math.Sqrt((Math.Log(2) - Math.Log(alpha)) / (2.0 * n))
            : throw Guard.Refuse(nameof(alpha), alpha, "strictement compris entre 0 et 1, par exemple 0.05 pour un risque de 5 %");
    }

    /// <summary>A sorted copy, with any NaN first.</summary>
    private static double[] Sorted(IEnumerable<double> xs)
    {
        double[] sorted = [.. Empirical.NotEmpty(xs)];
        Array.Sort(sorted);
        return sorted;
    }

    private static string? Impossible(double[] sorted, Law law)
    {
        if (double.IsNaN(sorted[0]))
        {
            return "L'échantillon contient NaN, qui n'est pas un nombre : aucune loi ne donne cette valeur.";
        }

        IEnumerable<double> suspects = law.Kind == LawKind.Discrete
            ? sorted.Where((x, i) => i == 0 || x != sorted[i - 1]).Where(x => law.Pmf(x) == 0)
            : new[] { sorted[0], sorted[^1] }.Where(x => x < law.Min || x > law.Max || (double.IsInfinity(x) && !Overflows(law, x)));
        return suspects.Select(x => $"L'échantillon contient {French.Exact(x)}, une valeur que la loi {law.Name} ne donne pas.").FirstOrDefault();
    }

    /// <summary>Equal values where the law has no atom: more than the spacing of doubles explains, and enough to move the test.</summary>
    private static string? Ties(double[] sorted, Law law)
    {
        double[] repeats = law.Kind == LawKind.Discrete ? [] : [.. sorted.Where((x, i) => i > 0 && x == sorted[i - 1] && law.Pmf(x) == 0)];
        if (repeats.Length == 0)
        {
            return null;
        }

        (double value, int count) = repeats.CountBy(x => x).MaxBy(tie => tie.Value);
        double chance = Math.Max(law.Cdf(Math.BitIncrement(value)) - law.Cdf(Math.BitDecrement(value)), 2e-16);
        return repeats.Length <= 4 * chance * sorted.Length * sorted.Length || count + 1 < 0.1 * Math.Sqrt(sorted.Length) ? null
            : $"L'échantillon contient des ex æquo ({French.Number(value, 10)} y figure {French.Count(count + 1)} fois), ce qu'une densité ne donne pas. "
            + "Si ce sont des mesures arrondies, l'arrondi suffit à faire rejeter la bonne loi : ajoutez à chacune un bruit uniforme "
            + "entre −h/2 et h/2, où h est le pas de l'arrondi, puis refaites le test.";
    }

    /// <summary>A tail as heavy as that of Pareto(0.01, 1) has real mass past the largest double.</summary>
    private static bool Overflows(Law law, double infinity) =>
        (infinity > 0 ? law.Survival(double.MaxValue) : law.Cdf(double.MinValue)) > 1e-20;
}
