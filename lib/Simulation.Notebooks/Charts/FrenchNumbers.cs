using System.Numerics;
using Simulation.Notebooks.Charts;

namespace Simulation.Notebooks;

/// <summary>Écrit un nombre à la française dans un texte, quelle que soit la langue de l'ordinateur : <c>$"Moyenne : {m.Fr()}"</c>.</summary>
public static class FrenchNumbers
{
    /// <summary>Le nombre avec six chiffres significatifs au plus, ou en entier s'il est entier : 0,333333 ; 1 000 000 ; 1,5 × 10⁻⁹.</summary>
    public static string Fr<T>(this T x)
        where T : INumber<T> => CellText.Of(x);

    /// <summary>Le nombre avec ce nombre de décimales : <c>Math.PI.Fr(2)</c> donne 3,14.</summary>
    public static string Fr<T>(this T x, int decimals)
        where T : INumber<T>
    {
        Guard.Between(decimals, 0, 20);
        double value = double.CreateSaturating(x);
        string text = Math.Abs(value) < 1e15 ? French.Fixed(value, decimals) : French.Number(value);
        return double.IsFinite(value) && !text.AsSpan().ContainsAnyInRange('1', '9') ? text.TrimStart('−') : text;
    }

    /// <summary>Une proportion en pourcentage : <c>0.4444.Percent()</c> donne 44,4 %.</summary>
    public static string Percent(this double share, int decimals = 1) => (100 * share).Fr(decimals) + "\u202F%";
}
