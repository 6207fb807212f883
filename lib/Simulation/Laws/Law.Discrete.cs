using System.Numerics;
using System.Runtime.CompilerServices;

namespace Simulation;

// The usual discrete laws: their domains are checked here, their mathematics is in Discrete/.
public abstract partial class Law
{
    /// <summary>La loi de Bernoulli : 1 avec probabilité p, 0 sinon.</summary>
    public static Law Bernoulli(double p) => new BernoulliLaw(Guard.Probability(p));

    /// <summary>La loi binomiale : le nombre de succès en n épreuves indépendantes de probabilité p.</summary>
    public static Law Binomial(long n, double p)
    {
        Guard.Between(n, 0, Guard.MaxCount);
        return new BinomialLaw(n, Guard.Probability(p));
    }

    /// <summary>La loi de Poisson d'espérance λ = mean : P(X = k) = exp(−λ) λᵏ / k!.</summary>
    public static Law Poisson(double mean) => new PoissonLaw(Guard.Between(mean, 0, Guard.MaxCount));

    /// <summary>La loi géométrique : le rang du premier succès, à valeurs 1, 2, 3… Son espérance vaut 1/p.</summary>
    public static Law Geometric(double p) => new GeometricLaw(Guard.Positive(p, 1e-13, 1));

    /// <summary>
    /// La loi binomiale négative : le nombre d'épreuves, succès compris, qu'il faut pour obtenir successes succès de
    /// probabilité p. Son espérance vaut successes / p ; pour un seul succès, c'est la loi géométrique.
    /// </summary>
    public static Law NegativeBinomial(long successes, double p)
    {
        Guard.Between(successes, 1, Guard.MaxCount);
        return new NegativeBinomialLaw(successes, Guard.Positive(p, successes / 1e13, 1));
    }

    /// <summary>La loi hypergéométrique : le nombre de succès en draws tirages sans remise dans une population qui en compte successes.</summary>
    public static Law Hypergeometric(long population, long successes, long draws)
    {
        Guard.Between(population, 0, Guard.MaxCount);
        Guard.Between(successes, 0, population);
        Guard.Between(draws, 0, population);
        return new HypergeometricLaw(population, successes, draws);
    }

    /// <summary>La loi uniforme sur les entiers de min à max, tous deux compris.</summary>
    public static Law DiscreteUniform(long min, long max)
    {
        Guard.Between(min, -1e14, 1e14);
        Guard.Between(max, min, 1e14);
        return new DiscreteUniformLaw(min, max);
    }

    /// <summary>
    /// La loi qui donne values[i] avec une probabilité proportionnelle à weights[i]. Les valeurs peuvent être dans le
    /// désordre ou répétées, et la somme des poids est libre.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public static Law Finite(IEnumerable<double> values, IEnumerable<double> weights)
    {
        double[] given = [.. Guard.NotNull(values)], probabilities = Guard.Weights(weights);
        if (given.Length != probabilities.Length)
        {
            throw new ParameterException(
                nameof(weights),
                $"Il faut un poids par valeur, or « values » a pour longueur {French.Count(given.Length)} et « weights » {French.Count(probabilities.Length)}.");
        }

        int bad = Array.FindIndex(given, x => !(Math.Abs(x) <= Guard.MaxMagnitude));
        return bad < 0 ? new FiniteLaw(given, probabilities) : throw new ParameterException(
            nameof(values),
            $"La valeur « values[{bad}] » vaut {French.Exact(given[bad])} : elle doit être finie, et d'au plus {French.Number(Guard.MaxMagnitude)} en valeur absolue.");
    }

    /// <summary>La loi qui donne values[i] avec une probabilité proportionnelle à weights[i], pour des tableaux d'entiers.</summary>
    public static Law Finite<TValue, TWeight>(IEnumerable<TValue> values, IEnumerable<TWeight> weights)
        where TValue : INumberBase<TValue>
        where TWeight : INumberBase<TWeight> =>
        Finite(Guard.NotNull(values).Select(double.CreateChecked), Guard.NotNull(weights).Select(double.CreateChecked));
}
