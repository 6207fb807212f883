namespace Simulation;

/// <summary>
/// La loi d'un vecteur aléatoire : <c>VectorLaw.Normal([0, 0], [[1, 0.5], [0.5, 1]])</c>. Un tirage est un tableau.
/// </summary>
public abstract class VectorLaw
{
    /// <summary>A covariance matrix of this size takes some seconds to factor.</summary>
    private const int MaxDimension = 1000;

    private protected VectorLaw(int dimension) => Dimension = dimension;

    /// <summary>Le nom de la loi et ses paramètres.</summary>
    public abstract string Name { get; }

    /// <summary>Le nombre de coordonnées d'un tirage.</summary>
    public int Dimension { get; }

    /// <summary>L'espérance de chaque coordonnée.</summary>
    public double[] Mean => Each(MeanAt);

    /// <summary>La matrice de covariance, ligne par ligne.</summary>
    public double[][] Covariance => Each(i => Each(j => CovarianceAt(i, j)));

    /// <summary>
    /// La loi normale N(m, Σ). La covariance Σ est symétrique et positive ; elle peut ne pas être inversible.
    /// </summary>
    public static VectorLaw Normal(IEnumerable<double> mean, double[][] covariance)
    {
        const string Domain = "un nombre fini, d'au plus 10¹⁵⁰ en valeur absolue";
        double[] centre = Empirical.All(mean, x => Math.Abs(x) <= Guard.MaxMagnitude, Domain);
        Guard.Between(centre.Length, 1, MaxDimension, $"{nameof(mean)}.Length");
        return new NormalVectorLaw([.. centre], covariance);
    }

    /// <summary>
    /// La loi multinomiale : les effectifs de n tirages indépendants, dont chacun donne la catégorie i avec une
    /// probabilité proportionnelle à weights[i].
    /// </summary>
    public static VectorLaw Multinomial(long n, IEnumerable<double> weights)
    {
        Guard.Between(n, 0, Guard.MaxCount);
        return new MultinomialLaw(n, Guard.Weights(weights));
    }

    /// <summary>
    /// La loi de Dirichlet : des proportions de somme 1, de densité proportionnelle au produit des xᵢ^(αᵢ − 1).
    /// </summary>
    public static VectorLaw Dirichlet(IEnumerable<double> alphas) =>
        new DirichletLaw([.. Empirical.NotEmpty(alphas).Select((shape, i) => Guard.Shape(shape, $"alphas[{i}]"))]);

    /// <summary>Un tirage.</summary>
    public double[] Sample(Rng rng) => Draw(Guard.NotNull(rng));

    /// <summary>n tirages indépendants, un par ligne.</summary>
    public double[][] Sample(Rng rng, long n)
    {
        // A row takes the room of four more numbers than it holds.
        Guard.Between(n, 0, Guard.MaxSampleSize / (Dimension + 4));
        return [.. Enumerable.Range(0, (int)n).Select(_ => Sample(rng))];
    }

    /// <summary>Le nom de la loi et ses paramètres.</summary>
    public sealed override string ToString() => Name;

    private protected static string List(double[] values) =>
        $"[{string.Join(" ; ", values.Take(7).Select((x, i) => i < 6 ? French.Number(x) : "…"))}]";

    private protected abstract double MeanAt(int i);

    private protected abstract double CovarianceAt(int i, int j);

    private protected abstract double[] Draw(Rng rng);

    private protected T[] Each<T>(Func<int, T> at) => [.. Enumerable.Range(0, Dimension).Select(at)];
}
