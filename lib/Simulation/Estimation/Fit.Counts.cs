using System.Numerics;
using System.Runtime.CompilerServices;

namespace Simulation;

// Chi-square tests on counts. The cells are the caller's, so none is pooled.
public static partial class Fit
{
    /// <summary>
    /// Le test du χ² sur des effectifs : counts[i] est celui d'une catégorie de probabilité probabilities[i].
    /// estimated est le nombre de paramètres estimés sur ces effectifs : chacun retire un degré de liberté.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public static FitResult Counts(IEnumerable<double> counts, IEnumerable<double> probabilities, int estimated = 0)
    {
        double[] observed = Whole(counts, nameof(counts)), p = Guard.Weights(probabilities);
        Guard.Length(p, observed.Length, "effectif de « counts »", nameof(probabilities));
        int n = Total(observed, nameof(counts));
        if (observed.Index().FirstOrDefault(cell => cell.Item > 0 && p[cell.Index] == 0) is { Item: > 0 } impossible)
        {
            return new FitResult(Pearson.Name, n, double.PositiveInfinity, 0)
            {
                Remark = $"L'effectif « counts[{impossible.Index}] » n'est pas nul, alors que sa probabilité l'est.",
            };
        }

        int free = Freedom(p, nameof(probabilities), "deux probabilités non nulles");
        Guard.Between(estimated, 0, free - 1);
        return OfCells(Pearson.Name, n, observed, Array.ConvertAll(p, share => n * share), free - estimated);
    }

    /// <summary>Le test du χ² sur des effectifs, pour des tableaux d'entiers.</summary>
    public static FitResult Counts<TCount, TWeight>(
        IEnumerable<TCount> counts, IEnumerable<TWeight> probabilities, int estimated = 0)
        where TCount : INumberBase<TCount>
        where TWeight : INumberBase<TWeight> => Counts(
            Guard.NotNull(counts).Select(double.CreateChecked),
            Guard.NotNull(probabilities).Select(double.CreateChecked),
            estimated);

    /// <summary>
    /// Le test du χ² d'indépendance, sans correction de continuité : table[i][j] est l'effectif de la ligne i et de la
    /// colonne j. Une ligne ou une colonne vide ne compte pas.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public static FitResult Independence(double[][] table)
    {
        double[][] rows = [.. Guard.NotNull(table).Select((row, i) => Guard.Length(
            Whole(row, $"table[{i}]"), table[0].Length, "colonne de la première ligne", $"table[{i}]"))];
        double[] rowSums = Array.ConvertAll(rows, row => row.Sum());
        int n = Total(rowSums, nameof(table));
        double[] columnSums = [.. rows[0].Select((_, j) => rows.Sum(row => row[j]))];
        double[] expected = [.. rowSums.SelectMany(row => columnSums.Select(column => row * column / n))];
        int freedom = Freedom(rowSums, nameof(table), "deux lignes non nulles")
            * Freedom(columnSums, nameof(table), "deux colonnes non nulles");
        return OfCells(
            "Test du χ² d'indépendance", n, [.. rows.SelectMany(row => row)], expected, freedom, "d'indépendance");
    }

    /// <summary>Le test du χ² d'indépendance, pour un tableau d'entiers.</summary>
    public static FitResult Independence<T>(IEnumerable<IEnumerable<T>> table)
        where T : INumberBase<T> => Independence([.. Guard.NotNull(table).Select((row, i) =>
            Guard.NotNull(row, $"table[{i}]").Select(double.CreateChecked).ToArray())]);

    private static double[] Whole(IEnumerable<double> counts, string name) => Empirical.All(
        counts, x => x >= 0 && double.IsInteger(x), "un effectif, entier positif ou nul, et non une fréquence", name);

    private static int Total(double[] counts, string name) => counts.Sum() is >= 1 and <= int.MaxValue and var total
        ? (int)total
        : throw new ParameterException(name, $"La somme de « {name} » vaut {French.Number(counts.Sum())} : "
            + $"elle doit être comprise entre 1 et {French.Count(int.MaxValue)}.");

    private static int Freedom(double[] shares, string name, string needed) => shares.Count(x => x > 0) is > 1 and var n
        ? n - 1
        : throw new ParameterException(name, $"Il n'y a rien à tester : il faut au moins {needed} dans « {name} ».");

    private static FitResult OfCells(
        string name, int n, double[] observed, double[] expected, int freedom, string? hypothesis = null)
    {
        double statistic = observed.Zip(expected, (o, e) => e == 0 ? 0 : (o - e) * (o - e) / e).Sum();
        double least = expected.Where(e => e > 0).Min();
        return new FitResult(name, n, statistic, Law.ChiSquared(freedom).Survival(statistic))
        {
            DegreesOfFreedom = freedom,
            Hypothesis = hypothesis,
            Remark = least > Pearson.LeastExpected - 1e-7 ? null
                : $"Un effectif attendu ne vaut que {French.Number(least, 3)} : en dessous de {Pearson.LeastExpected}, "
                    + "la p-valeur est peu sûre. Regroupez des catégories.",
        };
    }
}
