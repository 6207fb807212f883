using CsCheck;

namespace Simulation.Tests.Estimation;

public class EmpiricalTests
{
    [Theory]
    [InlineData(0, 1)]
    [InlineData(1e15, 1)]
    [InlineData(0, 1e-200)]
    [InlineData(0, 1e300)]
    public void Moments_lose_nothing_to_an_offset_or_a_scale(double offset, double scale)
    {
        const int N = 30_001;
        Estimate estimate = MonteCarlo.Mean(Enumerable.Range(1, N).Select(k => offset + scale * k));

        Close.To(offset + scale * (N + 1) / 2, estimate.Value, 1e-14);
        Close.To(scale * Math.Sqrt((N + 1) / 12.0), estimate.StandardError, 1e-13);
    }

    [Fact]
    public void The_variance_has_divisor_n() => Assert.Equal(22.5, Empirical.Variance([1e9 + 4, 1e9 + 7, 1e9 + 13, 1e9 + 16]), 1e-13);

    [Fact]
    public void Running_values_and_frequencies_are_those_of_the_definitions()
    {
        double[] xs = [1, -0.0, 1, 0, 3];

        Assert.Equal([1, 0.5, 2.0 / 3, 0.5, 1], Empirical.RunningMeans(xs));
        Assert.Equal([0, 0.5, 1.0 / 3, 0.5, 0.4], Empirical.RunningFrequencies(xs, 0));
        Assert.Equal([new(0, 2, 0.4), new(1, 2, 0.4), new Frequency(3, 1, 0.2)], Empirical.Frequencies(xs));
        Assert.Equal(1.0 / 3, Empirical.RunningMeans([1e20, 1, -1e20])[^1]);
    }

    [Fact]
    public void Spread_and_covariance_have_divisor_n_whatever_the_offset()
    {
        double[] xs = [1e15 + 1, 1e15 + 2, 1e15 + 4], ys = [3, 1, 8];

        Close.To(Math.Sqrt(14) / 3, Empirical.StdDev(xs), 1e-14);
        Close.To(3, Empirical.Covariance(xs, ys), 1e-14);
        Assert.Equal(0, Empirical.Covariance([2, 2, 2], ys));
        Assert.Contains("3 et 1", Assert.Throws<ParameterException>(() => Empirical.Covariance(xs, [1])).Message);
    }

    [Fact]
    public void The_median_is_the_middle_and_leaves_the_sample_as_it_was()
    {
        double[] xs = [30, 1, 2, 7];

        Assert.Equal((4.5, 2), (Empirical.Median(xs), Empirical.Median(xs[..3])));
        Assert.Equal([30, 1, 2, 7], xs);
        Assert.Equal(double.MaxValue, Empirical.Median([double.MaxValue, double.MaxValue]));
        Assert.Contains("xs[1]", Assert.Throws<ParameterException>(() => Empirical.Median([1, double.NaN])).Message);
    }

    [Fact]
    public void A_quantile_inverts_the_empirical_distribution_function_at_each_of_its_steps()
    {
        for (int n = 1; n <= 120; n++)
        {
            double[] xs = [.. Enumerable.Range(1, n).Select(k => (double)k).Reverse()];
            for (int k = 1; k <= n; k++)
            {
                Assert.Equal(k, Empirical.Quantile(xs, (double)k / n));
                Assert.Equal(k, Empirical.Quantile(xs, Math.BitDecrement((double)k / n)));
                Assert.Equal(k, Empirical.Quantile(xs, Math.BitIncrement((k - 1.0) / n)));
            }
        }

        Assert.Equal(1, Empirical.Quantile([2, 1], 0));
        Assert.Throws<ParameterException>(() => Empirical.Quantile([2, 1], 95));
    }

    [Fact]
    public void Cumulative_sums_lose_no_small_term()
    {
        Assert.Equal([1e20, 1e20, 1, 3], Empirical.CumulativeSums([1e20, 1, -1e20, 2]));
        Assert.Empty(Empirical.CumulativeSums([]));
    }

    [Fact]
    public void The_extremes_are_the_terms_furthest_from_the_centre() => Gen.Select(Gen.Int[-30, 30].Array[0, 400], Gen.Int[1, 20]).Sample(
        (terms, capacity) =>
        {
            var extremes = new Extremes(2, capacity);
            extremes.Add([.. terms.Select(x => (double)x)]);
            Assert.Equal(terms.Where(x => x != 2).Select(x => Math.Abs(x - 2.0)).OrderDescending().Take(capacity), extremes.Distances());
            Assert.Equal(terms.Count(x => x != 2), extremes.OffCentre);
        },
        seed: "0000000000aA",
        threads: 1);

    [Fact]
    public void Estimators_follow_their_formulas()
    {
        double[] xs = [1, 2, 3, 6];

        Assert.Equal((1.0 / 3, 1.0 / 3), (Estimator.GeometricP(xs), Estimator.ExponentialRate(xs)));
        Assert.Equal((3, 3), (Estimator.PoissonMean(xs), Estimator.NormalMean(xs)));
        Assert.Equal((6, 7.5), (Estimator.UniformBoundByMean(xs), Estimator.UniformBoundByMax(xs)));
        Close.To(14.0 / 3, Estimator.NormalVariance(xs));
    }

    [Fact]
    public void Data_that_the_family_cannot_give_is_refused()
    {
        Assert.Contains("xs[1]", Assert.Throws<ParameterException>(() => Estimator.GeometricP([1, 0])).Message);
        Assert.Throws<ParameterException>(() => Estimator.PoissonMean([1.5]));
        Assert.Throws<ParameterException>(() => Estimator.ExponentialRate([-1]));
        Assert.Throws<ParameterException>(() => Estimator.NormalVariance([1]));
        Assert.Throws<ParameterException>(() => Empirical.Mean([]));
    }

    // 50,000 repetitions give a standard deviation to 0.7% at worst, and the tolerances are five times the errors.
    [Fact]
    public void A_study_finds_the_exact_bias_and_errors()
    {
        EstimatorStudy rate = Estimator.Study(Estimator.ExponentialRate, Law.Exponential(8), 8, 30, 50_000, new Rng(1));
        EstimatorStudy bound = Estimator.Study(Estimator.UniformBoundByMax, Law.Uniform(0, 2), 2, 30, 50_000, new Rng(1));

        Assert.Equal(8.0 / 29, rate.Bias.Value, 5 * rate.Bias.StandardError);
        Assert.Equal(64.0 * 32 / (29 * 28), rate.MeanSquaredError.Value, 5 * rate.MeanSquaredError.StandardError);
        Assert.Equal(0, bound.Bias.Value, 5 * bound.Bias.StandardError);
        Close.To(2 / Math.Sqrt(30 * 32), bound.StdDev, 0.035);
    }
}
