using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Providers.LinearAlgebra;

namespace Simulation;

/// <summary>
/// Drawn as m + σ R Z, where R is the symmetric square root of the correlations. It exists for a singular matrix,
/// does not depend on the units, and is unique, whichever eigenvectors rounding has picked.
/// </summary>
internal sealed class NormalVectorLaw : VectorLaw
{
    private const string Parameter = "covariance";

    /// <summary>How far from symmetric and positive the rounding of a computed correlation may leave it.</summary>
    private const double Slack = 1e-10;

    private static readonly Law Standard = Law.Normal(0, 1);

    private readonly double[] mean, stdDevs;
    private readonly double[][] covariance, root;

    public NormalVectorLaw(double[] mean, double[][] covariance)
        : base(mean.Length)
    {
        this.mean = mean;
        Guard.Length(Guard.NotNull(covariance), Dimension, "coordonnée de « mean »", Parameter);
        this.covariance = Each(i => Row(covariance[i], $"{Parameter}[{i}]"));
        stdDevs = Each(i => Math.Sqrt(Guard.Between(covariance[i][i], 0, 1e300, $"{Parameter}[{i}][{i}]")));
        var spectrum = CreateMatrix.Dense(Dimension, Dimension, Correlation).Evd(Symmetricity.Symmetric);
        Vector<double> variances = spectrum.D.Diagonal();
        if (variances.Minimum() < -Slack * Dimension)
        {
            throw new ParameterException(Parameter, $"La matrice « {Parameter} » n'est pas positive : une combinaison "
                + "des coordonnées aurait une variance négative. Ses termes sont-ils trop arrondis ?");
        }

        // The root of a zero's rounding error would be 1e-8, and would break the relation between the coordinates.
        double noise = 4e-15 * variances.Maximum();
        var lengths = CreateMatrix.DiagonalOfDiagonalVector(variances.Map(v => v > noise ? Math.Sqrt(v) : 0));
        root = (spectrum.EigenVectors * lengths).TransposeAndMultiply(spectrum.EigenVectors).ToRowArrays();
    }

    public override string Name => $"Normale(m = {List(mean)} ; écarts-types {List(stdDevs)})";

    private protected override double MeanAt(int i) => mean[i];

    private protected override double CovarianceAt(int i, int j) => covariance[i][j];

    private protected override double[] Draw(Rng rng)
    {
        double[] z = new double[Dimension];
        Standard.Fill(rng, z);
        return Each(i => mean[i] + stdDevs[i] * LinearAlgebraControl.Provider.DotProduct(root[i], z));
    }

    private double[] Row(double[] row, string name) =>
        [.. Guard.Length(Empirical.Finite(row, name), Dimension, "coordonnée de « mean »", name)];

    private double Correlation(int i, int j)
    {
        double entry = covariance[i][j], mirror = covariance[j][i], bound = stdDevs[i] * stdDevs[j];
        string? domain = Math.Abs(entry - mirror) > Slack * bound ? $"égal à son symétrique, {French.Exact(mirror)}"
            : Math.Abs(entry) > (1 + Slack) * bound ? $"d'au plus σᵢσⱼ = {French.Number(bound)} en valeur absolue"
            : null;
        return domain is not null ? throw Guard.Refuse($"{Parameter}[{i}][{j}]", entry, domain)
            : i == j ? 1
            : entry == 0 ? 0 : entry / bound;
    }
}
