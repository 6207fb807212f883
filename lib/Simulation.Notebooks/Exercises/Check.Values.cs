using Simulation.Notebooks.Exercises;

namespace Simulation.Notebooks;

public static partial class Check
{
    /// <summary>
    /// Vérifie un nombre : celui de la solution, si <c>expected</c> manque. <c>tolerance</c> est l'écart absolu
    /// permis ; sans elle, il faut six chiffres significatifs.
    /// </summary>
    public static Verdict Number(double answer, Expected? expected = null, double? tolerance = null) =>
        Number(() => answer, expected, tolerance);

    /// <summary>Vérifie le nombre que rend un calcul : <c>Check.Number(() => Constante(2))</c>.</summary>
    public static Verdict Number(Func<double> answer, Expected? expected = null, double? tolerance = null) =>
        Safely(() =>
    {
        Guard.NotNull(answer);
        expected ??= Derived("number", () => Seal(answer()));
        return NumberJudge.Judge(() => [answer()], [expected.Value], Tolerance(tolerance));
    });

    /// <summary>Vérifie un tableau de nombres, case par case.</summary>
    public static Verdict Numbers<T>(IEnumerable<T>? answer, Expected? expected = null, double? tolerance = null)
        where T : struct, IConvertible => Numbers(() => answer, expected, tolerance);

    /// <summary>Vérifie le tableau de nombres que rend un calcul, case par case.</summary>
    public static Verdict Numbers<T>(Func<IEnumerable<T>?> answer, Expected? expected = null, double? tolerance = null)
        where T : struct, IConvertible => Safely(() =>
    {
        Guard.NotNull(answer);
        expected ??= Derived("numbers", () => Seal([.. Reals(answer())]));
        return NumberJudge.Judge(() => Reals(answer()), expected.Values, Tolerance(tolerance));
    });

    /// <summary>Compare une matrice, donnée par ses lignes, à celle de la solution.</summary>
    public static Verdict Matrix<T>(IEnumerable<IEnumerable<T>>? answer, double? tolerance = null)
        where T : struct, IConvertible => Safely(() =>
    {
        IEnumerable<IEnumerable<double>> rows = answer?.Select(Reals) ?? [];
        IEnumerable<double> values = rows.SelectMany(row => row);
        IEnumerable<string> places =
            rows.SelectMany((row, i) => row.Select((_, j) => $"de la ligne {i + 1}, colonne {j + 1},"));
        Expected expected = Derived("numbers", () => Seal([.. values]));
        return NumberJudge.Judge(() => values, expected.Values, Tolerance(tolerance), places.ElementAt);
    });

    /// <summary>Vérifie qu'une fonction est la fonction de répartition de la loi, y compris hors du support et aux sauts.</summary>
    public static Verdict Cdf(Func<double, double> f, Law law, double? tolerance = null) =>
        Safely(() => Compare(f, Guard.NotNull(law), LawWatch.Cumulating, new(TestPoints.ForCdf(law), law.Cdf, "x")
        {
            IsThreshold = x => law.Pmf(x) > 0,
        }, tolerance));

    /// <summary>Vérifie qu'une fonction est l'inverse généralisée F⁻¹ de la loi, sur ]0, 1[.</summary>
    public static Verdict Quantile(Func<double, double> f, Law law, double? tolerance = null) =>
        Safely(() => Compare(f, Guard.NotNull(law), LawWatch.Inverting, new(TestPoints.ForQuantile(law), law.Quantile, "u")
        {
            IsThreshold = u => law.Kind == LawKind.Discrete && law.Cdf(law.Quantile(u)) == u,
            Mirror = law.UpperQuantile,
        }, tolerance));

    /// <summary>
    /// Vérifie qu'une fonction est la densité de la loi, nulle hors du support. Pour une loi discrète : P(X = x), sur ses valeurs.
    /// </summary>
    public static Verdict Density(Func<double, double> f, Law law, double? tolerance = null) =>
        Safely(() => Compare(
            f, Guard.NotNull(law), LawWatch.Weighing,
            new(TestPoints.ForDensity(law), law.Kind == LawKind.Discrete ? law.Pmf : law.Pdf, "x"), tolerance));

    /// <summary>Compare une fonction à une fonction de référence, en 200 points de ]from, to[.</summary>
    public static Verdict Function(
        Func<double, double> f, Func<double, double> reference, double from, double to, double? tolerance = null) =>
        Safely(() =>
        {
            Guard.Interval(Guard.Location(from), Guard.Location(to), nameof(from), nameof(to));
            return Compare(f, new(TestPoints.Between(from, to), Guard.NotNull(reference), "x"), tolerance);
        });

    /// <summary>Compare une fonction à celle de la solution, en ces points.</summary>
    public static Verdict Function(Func<double, double> f, double[] points, double? tolerance = null) =>
        Safely(() => Function(f, Derived("function", () => Seal(f, points)), tolerance));

    /// <summary>Compare une fonction à la table de valeurs scellée par <c>Check.Seal(f, points)</c>.</summary>
    public static Verdict Function(Func<double, double> f, string seal, double? tolerance = null) => Safely(() =>
    {
        double[] table = ((Expected)seal).Values;
        int half = table.Length % 2 == 0 ? table.Length / 2
            : throw new SimulationException("Ce sceau ne vient pas de Check.Seal(f, points).");
        return Compare(f, new(table[..half], table[half..], "x"), tolerance);
    });

    private static Verdict Compare(Func<double, double> f, Law law, string[] members, Reference reference, double? tolerance) =>
        HandRule.AgainstComputing(Guard.NotNull(f), reference, law, members) ?? FunctionJudge.Judge(f, reference, Tolerance(tolerance));

    private static Verdict Compare(Func<double, double> f, Reference reference, double? tolerance) =>
        HandRule.AgainstComputing(Guard.NotNull(f), reference) ?? FunctionJudge.Judge(f, reference, Tolerance(tolerance));

    private static double? Tolerance(double? tolerance) =>
        tolerance is { } given ? Guard.Between(given, 0, Guard.MaxMagnitude, nameof(tolerance)) : null;
}
