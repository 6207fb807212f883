namespace Simulation;

/// <summary>Le résultat d'un test d'adéquation d'un échantillon à une loi.</summary>
public sealed class FitResult
{
    internal FitResult(string name, int count, double statistic, double pValue) =>
        (Name, Count, Statistic, PValue) = (name, count, statistic, pValue);

    /// <summary>Le nom du test.</summary>
    public string Name { get; }

    /// <summary>La taille n de l'échantillon.</summary>
    public int Count { get; }

    /// <summary>
    /// L'écart mesuré : sup |Fₙ − F| pour Kolmogorov-Smirnov, Σ (observé − attendu)²/attendu pour le χ², un effectif pour le test
    /// binomial.
    /// </summary>
    public double Statistic { get; }

    /// <summary>
    /// La probabilité d'un écart au moins aussi grand si l'échantillon suit bien la loi. Très petite, elle fait rejeter la loi.
    /// </summary>
    public double PValue { get; }

    /// <summary>Les degrés de liberté du χ², ou null pour un autre test.</summary>
    public int? DegreesOfFreedom { get; internal init; }

    /// <summary>Les classes du χ² après regroupement. La liste est vide si le test n'a pas formé de classes.</summary>
    public IReadOnlyList<FitCell> Cells { get; internal init; } = [];

    /// <summary>Ce qu'il faut savoir pour lire le résultat (une valeur impossible, un test prudent…), ou null.</summary>
    public string? Remark { get; internal init; }

    /// <summary>What follows "l'hypothèse" when the test is not that of a given law.</summary>
    internal string? Hypothesis { get; init; }

    /// <summary>Le test, son écart et sa p-valeur.</summary>
    public override string ToString() => $"{Name} (n = {French.Count(Count)}{(DegreesOfFreedom is int df ? $", {df} ddl" : "")}) : "
        + $"statistique {French.Number(Statistic, 4)}, p-valeur {French.Number(PValue, 3)}{(Remark is null ? "" : $". {Remark}")}";
}

/// <summary>Une classe ]Low, High] du test du χ².</summary>
/// <param name="Low">La borne inférieure, exclue.</param>
/// <param name="High">La borne supérieure, comprise.</param>
/// <param name="Observed">L'effectif observé.</param>
/// <param name="Expected">L'effectif attendu.</param>
public readonly record struct FitCell(double Low, double High, long Observed, double Expected)
{
    /// <summary>La classe et ses deux effectifs.</summary>
    public override string ToString() =>
        $"]{French.Number(Low)} ; {French.Number(High)}{(double.IsFinite(High) ? "]" : "[")} : effectif {French.Count(Observed)}, attendu {French.Number(Expected, 4)}";
}
