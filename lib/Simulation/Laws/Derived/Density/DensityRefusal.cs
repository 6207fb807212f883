namespace Simulation;

/// <summary>Why a function gives no law.</summary>
internal static class DensityRefusal
{
    public static ParameterException Negative(double x, double value) =>
        Because($"est négative : f({French.Number(x)}) = {French.Number(value)}. Vérifiez la formule et les bornes");

    public static ParameterException NotFinite(double x, double value) => double.IsNaN(value)
        ? Because($"n'est pas définie en x = {French.Number(x)} : elle y vaut NaN. Vérifiez les bornes. Si un calcul déborde, {TypedFormula.UseLogarithms}")
        : Because($"vaut +∞ autour de x = {French.Number(x)} : sa masse est infinie, ou bien un calcul de la formule déborde. Dans ce cas, {TypedFormula.UseLogarithms}");

    public static ParameterException Infinite(double x) =>
        Because($"a une masse infinie : son intégrale diverge en {French.Number(x)}, et aucune constante ne peut la normaliser");

    public static ParameterException Overflow() => Because($"a une masse infinie, ou trop grande pour un double. Dans ce cas, {TypedFormula.UseLogarithms}");

    public static ParameterException Zero() => Because(
        "a une masse nulle ou introuvable : elle vaut 0, ou presque, en tous les points essayés. Si elle forme un pic étroit, "
        + "resserrez [a, b] autour de lui ; sinon cherchez une division entière, comme 1/2 qui vaut 0. "
        + $"Si ses valeurs sont trop petites pour un double, {TypedFormula.UseLogarithms}");

    public static ParameterException Unresolved(double x) => Because(
        $"a une masse infinie ou introuvable : son intégrale ne se stabilise pas vers x = {French.Number(x)}. "
        + "Elle y explose, y oscille trop ou y décroît trop lentement : restreignez [a, b], écrivez la formule autrement, ou tirez par rejet avec Rejection.Envelope");

    public static ParameterException TooNarrow(double a, double b) => new(
        nameof(b),
        $"Entre {French.Exact(a)} et {French.Exact(b)}, il y a trop peu de nombres représentables pour étudier une densité : "
        + "définissez-la autour de 0, à l'échelle 1, puis déplacez la loi avec Affine.");

    private static ParameterException Because(string cause, string name = "f") => new(name, $"La densité « {name} » {cause}.");
}
