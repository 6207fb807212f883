using MathNet.Numerics;

namespace Simulation;

/// <summary>Une estimation de Monte-Carlo, avec sa précision. Regardez <see cref="Warning"/> avant de croire l'intervalle.</summary>
public sealed class Estimate
{
    /// <summary>Φ⁻¹(0.975).</summary>
    internal const double Z95 = 1.959963984540054;

    internal Estimate(double value, double standardError, long count, string? warning, double? gain = null) =>
        (Value, StandardError, Count, Warning, Gain) = (value, standardError, count, warning, gain);

    /// <summary>La valeur estimée.</summary>
    public double Value { get; }

    /// <summary>L'erreur-type : l'écart-type estimé de <see cref="Value"/>. Pour une simple moyenne, √(Vₙ/(n − 1)).</summary>
    public double StandardError { get; }

    /// <summary>Le nombre n d'évaluations de la fonction.</summary>
    public long Count { get; }

    /// <summary>
    /// La variance ramenée à une évaluation, n × erreur-type². Pour une simple moyenne, l'estimation sans biais de Var g(X).
    /// </summary>
    public double Variance => StandardError * Count * StandardError;

    /// <summary>La précision à 95 % : 1,96 fois l'erreur-type.</summary>
    public double HalfWidth => Z95 * StandardError;

    /// <summary>La borne inférieure de l'intervalle de confiance asymptotique à 95 %.</summary>
    public double Low => Value - HalfWidth;

    /// <summary>La borne supérieure de l'intervalle de confiance asymptotique à 95 %.</summary>
    public double High => Value + HalfWidth;

    /// <summary>Une raison de ne pas croire ce résultat, ou null si aucune n'a été vue.</summary>
    public string? Warning { get; }

    /// <summary>
    /// Pour une réduction de variance : la variance de la simple moyenne divisée par celle-ci, à nombre égal d'évaluations.
    /// Sous 1, la méthode nuit. Null pour une simple moyenne.
    /// </summary>
    public double? Gain { get; }

    /// <summary>L'intervalle de confiance asymptotique à un autre niveau, par exemple 0.99.</summary>
    public (double Low, double High) Interval(double level)
    {
        double z = level is > 0 and < 1 ? Constants.Sqrt2 * SpecialFunctions.ErfInv(level)
            : throw Guard.Refuse(nameof(level), level, "strictement compris entre 0 et 1, par exemple 0.95 pour 95 %");
        return (Value - z * StandardError, Value + z * StandardError);
    }

    /// <summary>La valeur, sa précision et, s'il y a lieu, le gain et l'avertissement.</summary>
    public override string ToString() =>
        $"{Rounded(Value)} ± {French.Number(HalfWidth, 2)} (confiance 95 %, n = {French.Count(Count)})"
        + (Gain is double gain && !double.IsNaN(gain) ? $", gain {French.Number(gain, 3)}" : "")
        + (Warning is null ? "" : $". Attention : {Warning}");

    /// <summary>A number down to the second digit of the error. Its last zeros stay, unless that error is mere rounding.</summary>
    internal string Rounded(double x)
    {
        double decimals = 1 - Math.Floor(Math.Log10(HalfWidth)), digits = Math.Floor(Math.Log10(Math.Abs(x))) + 1 + decimals;
        return decimals > 0 && digits is >= 2 and <= 12 && Math.Abs(x) >= 1e-4 ? French.Fixed(x, (int)decimals)
            : French.Number(x, double.IsFinite(digits) ? (int)Math.Clamp(digits, 2, 16) : 10);
    }
}
