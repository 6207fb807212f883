using Simulation.Tests.Samplers;

namespace Simulation.Tests.Laws;

/// <summary>
/// Each fit is that of <see cref="FitOracle"/>, with its false-alarm rate, on a projection of known law.
/// </summary>
public class VectorLawTests
{
    private const int Draws = 50_000;

    [Fact]
    public void Every_combination_of_a_normal_vector_is_normal()
    {
        double[][] xs = VectorLaw.Normal([1, 0, -2], [[4, 2, -2], [2, 10, 5], [-2, 5, 6]]).Sample(new Rng(1), Draws);
        Fits(xs, x => x[0], Law.Normal(1, 2));
        Fits(xs, x => x[1] + x[2], Law.Normal(-2, Math.Sqrt(26)));
        Fits(xs, x => 2 * x[0] - x[1] + x[2], Law.Normal(0, Math.Sqrt(6)));
        Fits(xs, x => 2 * x[0] - 2 * x[1] + 3 * x[2], Law.Normal(-4, Math.Sqrt(10)));
    }

    [Fact]
    public void A_singular_covariance_keeps_its_relations_to_the_last_digits()
    {
        double[][] line = VectorLaw.Normal([0, 1, 7], [[1, 2, 0], [2, 4, 0], [0, 0, 0]]).Sample(new Rng(2), Draws);
        Assert.All(line, x => Assert.True(Math.Abs(2 * x[0] + 1 - x[1]) < 1e-13 && x[2] == 7));
        Fits(line, x => x[1], Law.Normal(1, 2));

        // The limit law of a multinomial, whose matrix is singular only up to rounding.
        for (int d = 2; d <= 40; d++)
        {
            double[][] covariance =
                VectorLaw.Multinomial(1, Enumerable.Range(1, d).Select(Convert.ToDouble)).Covariance;
            Assert.InRange(VectorLaw.Normal(new double[d], covariance).Sample(new Rng(d)).Sum(), -1e-12, 1e-12);
        }
    }

    [Fact]
    public void Units_and_a_correlation_near_one_lose_nothing()
    {
        double[][] far = VectorLaw.Normal([0, 0], [[1e-200, 0.5], [0.5, 1e200]]).Sample(new Rng(3), Draws);
        Fits(far, x => 1e100 * x[0] + 1e-100 * x[1], Law.Normal(0, Math.Sqrt(3)));
        const double Rho = 1 - 1e-12;
        double[][] near = VectorLaw.Normal([0, 0], [[1, Rho], [Rho, 1]]).Sample(new Rng(4), Draws);
        Fits(near, x => x[0] - x[1], Law.Normal(0, Math.Sqrt(2 * (1 - Rho))));
    }

    [Theory]
    [InlineData(12)]
    [InlineData(10_000_000_000)]
    public void Any_group_of_multinomial_counts_is_binomial(long n)
    {
        double[][] xs = VectorLaw.Multinomial(n, [1, 0, 2, 3, 4, 0]).Sample(new Rng(5), Draws);
        Assert.All(xs, x => Assert.True(x.Sum() == n && x[1] + x[5] == 0));
        Fits(xs, x => x[4], Law.Binomial(n, 0.4));
        Fits(xs, x => x[0] + x[3], Law.Binomial(n, 0.4));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.001)]
    [InlineData(1e6)]
    public void Any_group_of_Dirichlet_shares_is_beta(double unit)
    {
        double[][] xs = VectorLaw.Dirichlet([0.5 * unit, 2 * unit, 3 * unit]).Sample(new Rng(6), Draws);
        Assert.All(xs, x => Assert.Equal(1, x.Sum(), 1e-15));
        Fits(xs, x => x[0], Law.Beta(0.5 * unit, 5 * unit));
        Fits(xs, x => x[1], Law.Beta(2 * unit, 3.5 * unit));
    }

    [Fact]
    public void Moments_are_right()
    {
        VectorLaw counts = VectorLaw.Multinomial(16, [1, 1, 2]), shares = VectorLaw.Dirichlet([1, 1, 2]);
        Assert.Equal([4, 4, 8], counts.Mean);
        Assert.Equal([[3, -1, -2], [-1, 3, -2], [-2, -2, 4]], counts.Covariance);
        Assert.Equal([0.25, 0.25, 0.5], shares.Mean);
        Assert.Equal([3.0 / 80, -1.0 / 80, -2.0 / 80], shares.Covariance[0]);
    }

    [Fact]
    public void A_law_does_not_change_with_the_arrays_it_was_given()
    {
        double[] mean = [1];
        double[][] covariance = [[4]];
        VectorLaw law = VectorLaw.Normal(mean, covariance);
        (mean[0], covariance[0][0], law.Mean[0]) = (0, 0, 0);
        Assert.Equal((1, 4), (law.Mean[0], law.Covariance[0][0]));
    }

    [Fact]
    public void Bad_arguments_are_refused_by_name()
    {
        (string Name, Func<object> Call)[] calls =
        [
            ("mean", () => VectorLaw.Normal([], [])),
            ("mean", () => VectorLaw.Normal([double.NaN], [[1]])),
            ("covariance", () => VectorLaw.Normal([0, 0], [[1]])),
            ("covariance[1]", () => VectorLaw.Normal([0, 0], [[1, 0], [0]])),
            ("covariance[0]", () => VectorLaw.Normal([0], [[double.PositiveInfinity]])),
            ("covariance[0][0]", () => VectorLaw.Normal([0], [[-1]])),
            ("covariance[1][0]", () => VectorLaw.Normal([0, 0], [[1, 0.5], [0.4, 1]])),
            ("covariance[1][0]", () => VectorLaw.Normal([0, 0], [[0, 1e-9], [1e-9, 1]])),
            ("covariance", () => VectorLaw.Normal([0, 0, 0], [[1, 0.9, -0.9], [0.9, 1, 0.9], [-0.9, 0.9, 1]])),
            ("n", () => VectorLaw.Multinomial(-1, [1])),
            ("weights", () => VectorLaw.Multinomial(1, [0, 0])),
            ("alphas", () => VectorLaw.Dirichlet([])),
            ("alphas[1]", () => VectorLaw.Dirichlet([1, 0])),
            ("n", () => VectorLaw.Dirichlet([1, 1]).Sample(new Rng(1), 100_000_000)),
            ("successes", () => Law.NegativeBinomial(0, 0.5)),
            ("p", () => Law.NegativeBinomial(3, 0)),
            ("scale", () => Law.Gumbel(0, 0)),
        ];
        Assert.All(calls, one => Assert.Equal(one.Name, Assert.Throws<ParameterException>(one.Call).ParamName));
    }

    private static void Fits(double[][] xs, Func<double[], double> projection, Law law) =>
        Assert.Null(FitOracle.Fault([.. xs.Select(projection)], law));
}
