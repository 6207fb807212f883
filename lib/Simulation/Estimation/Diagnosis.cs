namespace Simulation;

/// <summary>The reasons not to believe a mean.</summary>
internal static class Diagnosis
{
    public const string NoSpreadLeft = "Après réduction, il ne reste aucune dispersion. Ou bien la méthode est exacte sur cet exemple, "
        + "ou bien un événement rare n'a jamais été vu : l'intervalle de largeur nulle ne permet pas de trancher.";

    /// <summary>Halfway between two counts, so that rounding decides nothing for an indicator.</summary>
    private const double FewestCarriers = 5.5;

    public static string? Of(Moments moments, Extremes extremes) => OfLaw(moments, extremes) ?? OfSize(moments, extremes);

    /// <summary>What the terms show of their law, whatever their number.</summary>
    public static string? OfLaw(Moments moments, Extremes extremes) => moments switch
    {
        _ when !double.IsFinite(moments.Mean) || !double.IsFinite(moments.StdDev) =>
            "Un terme au moins est infini ou n'est pas un nombre (NaN). Cherchez une division par 0, un logarithme ou une racine "
            + "hors de son domaine, ou un dépassement de capacité, signe possible d'une espérance infinie.",
        { Count: 1 } => "Un seul terme ne dit rien de la précision : augmentez n.",
        { StdDev: 0 } =>
            $"Les {French.Count(moments.Count)} termes valent tous {French.Number(moments.Mean)}. À moins que la variable soit constante, "
            + "un événement rare n'a jamais été vu et l'intervalle de largeur nulle ne prouve rien : "
            + $"sa probabilité peut atteindre {French.Number(-Elementary.Expm1(Math.Log(0.05) / moments.Count), 2)} (confiance 95 %).",
        _ => HeavyTail.Index(extremes.Distances(), extremes.OffCentre) switch
        {
            null => null,
            < 1.2 and var index => $"Les plus grands termes sont si dispersés (indice de queue estimé à {French.Number(index, 2)}) que la variance "
                + "semble infinie, et l'espérance elle-même pourrait ne pas exister : ni la valeur ni l'intervalle ne sont fiables.",
            double index => $"Les plus grands termes sont si dispersés (indice de queue estimé à {French.Number(index, 2)}) que la variance "
                + "semble infinie : le théorème central limite ne s'applique pas, et l'intervalle n'est pas fiable.",
        },
    };

    /// <summary>What more terms would cure. Kish's effective size (Σ|d|)²/Σd² counts those that carry the sum.</summary>
    private static string? OfSize(Moments moments, Extremes extremes)
    {
        long n = moments.Count;
        double carriers = Math.Pow(extremes.Total / double.Hypot(moments.StdDev, moments.Mean - extremes.Centre), 2) / n;
        return carriers < Math.Min(FewestCarriers, n / 40.0) || HeavyTail.IsUnexplored(extremes.Distances(), n, carriers)
            ? $"Quelques termes font presque toute la somme : les {French.Count(n)} tirages n'en valent qu'environ {French.Count((long)Math.Round(carriers))}. "
                + "De plus grands, plus rares, ont pu manquer, et l'intervalle n'est pas fiable. Augmentez beaucoup n, ou tirez là où "
                + "les termes sont grands (échantillonnage préférentiel)."
            : null;
    }
}
