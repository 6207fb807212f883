namespace Simulation.Notebooks;

/// <summary>
/// La source des arguments d'un essai, pour <c>Check.Calls</c> et <c>Check.Each</c>. Ils ne se lisent pas dans la cellule de
/// vérification, mais sont les mêmes à chaque exécution et sur toutes les machines.
/// </summary>
public sealed class Hidden
{
    private const int MaxLength = 100_000;

    private readonly Rng rng;
    private readonly int trial;

    // Seals rest on this stream and on the formulas below: none of them may change.
    internal Hidden(int trial, long? seed = null) =>
        (rng, this.trial) = (new(seed ?? (long)Xoshiro.SplitMix(0x5EA1UL + (ulong)trial)()), trial);

    /// <summary>Un entier de min à max, bornes comprises.</summary>
    public int Whole(int min, int max) =>
        (int)(min + Math.Floor((Guard.Between(max, min, int.MaxValue) - min + 1) * rng.Uniform()));

    /// <summary>Un réel strictement compris entre min et max, qui s'écrit avec peu de chiffres.</summary>
    public double Real(double min, double max)
    {
        Guard.Interval(Guard.Location(min), Guard.Location(max), nameof(min), nameof(max));
        double x = min + ((max - min) * (0.01 + (0.98 * rng.Uniform()))), unit = 1;
        while ((max - min) * unit < 100)
        {
            unit *= 10;
        }

        return Math.Round(x * unit) / unit;
    }

    /// <summary>Un tableau d'entiers de min à max.</summary>
    public int[] Wholes(int count, int min, int max) => Many(count, () => Whole(min, max));

    /// <summary>Un tableau de réels compris entre min et max.</summary>
    public double[] Reals(int count, double min, double max) => Many(count, () => Real(min, max));

    /// <summary>Un échantillon de la loi, arrondi à ce nombre de décimales.</summary>
    public double[] Sample(Law law, int count, int decimals = 3) => Many(count, () =>
        Math.Round(Guard.NotNull(law).Quantile(rng.Uniform()), (int)Guard.Between(decimals, 0, 8)));

    /// <summary>De 1 à 20 probabilités non nulles, en centièmes, dont la somme est 1.</summary>
    public double[] Probabilities(int count)
    {
        int[] shares = Wholes((int)Guard.Between(count, 1, 20), 2, 9);
        int[] hundredths = Array.ConvertAll(shares, share => 100 * share / shares.Sum());
        hundredths[^1] += 100 - hundredths.Sum();
        return Array.ConvertAll(hundredths, share => share / 100.0);
    }

    /// <summary>Le premier choix au premier essai, le deuxième au deuxième, et ainsi de suite en boucle : aucun cas n'est oublié.</summary>
    public T InTurn<T>(params T[] choices) => Guard.NotNull(choices).Length > 0
        ? choices[trial % choices.Length]
        : throw new ParameterException(nameof(choices), "Le paramètre « choices » est vide : il faut au moins un choix.");

    private static T[] Many<T>(int count, Func<T> one) => [.. Enumerable.Range(0, (int)Guard.Between(count, 0, MaxLength)).Select(_ => one())];
}
