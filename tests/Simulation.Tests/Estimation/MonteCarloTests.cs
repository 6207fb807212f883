namespace Simulation.Tests.Estimation;

// An estimate is held to five of its standard errors: a false alarm in 1.7 million.
public class MonteCarloTests
{
    private static readonly Law U = Law.Uniform(0, 1), Z = Law.Normal(0, 1), ThreePoints = Law.Finite([-1, 0, 1], [2, 1, 3]);

    [Fact]
    public void The_integrals_of_the_course_are_found()
    {
        Estimate integral = MonteCarlo.Mean(Law.Pareto(2, 1), x => Math.Exp(-3 * x), 1_000_000, new Rng(1));
        Estimate pi = MonteCarlo.Mean(rng => double.Hypot(rng.Uniform(), rng.Uniform()) < 1 ? 4 : 0, 100_000, new Rng(1));

        Assert.Equal(0.0178612931120, integral.Value, 5 * integral.StandardError);
        Close.To(0.000250181602890, integral.Variance, 0.01);
        Assert.Equal(Math.PI, pi.Value, 5 * pi.StandardError);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(8193)]
    [InlineData(3_000_001)]
    public void By_default_the_function_is_called_n_times_on_the_callers_thread(long n)
    {
        long calls = 0;
        int thread = Environment.CurrentManagedThreadId;
        Estimate estimate = MonteCarlo.Mean(U, _ => Environment.CurrentManagedThreadId == thread ? ++calls : double.NaN, n, new Rng(1));

        Assert.Equal((n, n), (calls, estimate.Count));
        Close.To((n + 1) / 2.0, estimate.Value, 1e-14);
    }

    [Theory]
    [InlineData(100)]
    [InlineData(20_000)]
    [InlineData(3_000_001)]
    public void All_cores_give_the_same_bits_as_one(long n)
    {
        Assert.Equal(Run(parallel: false), Run(parallel: true));

        (double, double, string?, double, double) Run(bool parallel)
        {
            var rng = new Rng(1);
            Estimate heavy = MonteCarlo.Mean(U, u => 1 / u, n, rng, parallel);
            return (heavy.Value, heavy.StandardError, heavy.Warning, MonteCarlo.Mean(a => a.Uniform(), n, rng, parallel).Value, rng.Uniform());
        }
    }

    [Fact]
    public void An_exception_in_a_worker_is_the_one_that_a_single_core_meets()
    {
        Assert.Equal(Message(parallel: false), Message(parallel: true));

        static string Message(bool parallel) => Assert.Throws<ArithmeticException>(() =>
            MonteCarlo.Mean(U, u => u < 2e-6 ? throw new ArithmeticException($"{u}") : u, 10_000_000, new Rng(1), parallel)).Message;
    }

    [Fact]
    public void Cores_never_share_the_callers_generator()
    {
        var rng = new Rng(1);

        Assert.Throws<SimulationException>(() => MonteCarlo.Mean(_ => rng.Uniform(), 100_000, rng, parallel: true));
        Assert.Equal(0.5, MonteCarlo.Mean(_ => rng.Uniform(), 100_000, rng).Value, 0.005);
    }

    [Fact]
    public void Memory_does_not_grow_with_n()
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        MonteCarlo.Mean(U, u => u, 30_000_000, new Rng(1));

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 3_000_000);
    }

    [Fact]
    public void An_estimate_shows_the_digits_that_it_knows()
    {
        Estimate estimate = MonteCarlo.Mean([1, 2, 3, 4]);

        Close.To(Math.Sqrt(5.0 / 12), estimate.StandardError);
        Close.To(2.5 - 1.959963984540054 * Math.Sqrt(5.0 / 12), estimate.Low);
        Close.To(2.5 + 2.5758293035489004 * Math.Sqrt(5.0 / 12), estimate.Interval(0.99).High);
        Assert.Equal("2,5 ± 1,3 (confiance 95 %, n = 4)", estimate.ToString());
        Assert.Equal("1,2293 ± 0,0012 (confiance 95 %, n = 100\u202F000), gain 31,4", new Estimate(1.229324, 0.0006, 100_000, null, 31.41).ToString());
        Assert.NotNull(MonteCarlo.Mean([1]).Warning);
    }

    [Theory]
    [InlineData(1.229001, 0.00015, "1,22900 ± 0,00029")]
    [InlineData(-3, 0.006, "−3,000 ± 0,012")]
    [InlineData(0.999996, 0.0006, "1,0000 ± 0,0012")]
    [InlineData(1230.4, 6, "1230 ± 12")]
    [InlineData(3.17e-5, 6e-7, "3,17 × 10⁻⁵ ± 1,2 × 10⁻⁶")]
    [InlineData(0.5, 1e-17, "0,5 ± 2 × 10⁻¹⁷")]
    [InlineData(0.5, 0, "0,5 ± 0")]
    public void An_estimate_shows_every_digit_that_is_known_even_a_zero(double value, double standardError, string shown) =>
        Assert.StartsWith($"{shown} (", new Estimate(value, standardError, 100, null).ToString(), StringComparison.Ordinal);

    [Fact]
    public void A_precision_is_reached_with_about_the_n_that_theory_asks_for()
    {
        Estimate estimate = MonteCarlo.UntilPrecision(ThreePoints, x => x, 1e-3, new Rng(1));

        Assert.Equal(3_094_509, MonteCarlo.SampleSize(29.0 / 36, 1e-3));
        Assert.InRange(estimate.Count, 3_080_000, 3_150_000);
        Assert.InRange(estimate.HalfWidth, 0, 1e-3);
        Assert.Equal(1.0 / 6, estimate.Value, 5 * estimate.StandardError);
        Assert.Null(estimate.Warning);
    }

    [Fact]
    public void A_run_to_a_precision_is_bounded_and_is_not_fooled_by_equal_terms()
    {
        Estimate never = MonteCarlo.UntilPrecision(_ => 0, 0.1, new Rng(1), maxN: 500_000);
        Estimate rare = MonteCarlo.UntilPrecision(U, u => u < 1e-5 ? 1 : 0, 1e-5, new Rng(1));
        Estimate tooFine = MonteCarlo.UntilPrecision(Z, z => z, 1e-9, new Rng(1), maxN: 500_000);

        Assert.Equal((500_000, 500_000), (never.Count, tooFine.Count));
        Assert.Contains("événement rare", never.Warning);
        Assert.Contains("n'est pas atteinte", tooFine.Warning);
        Assert.InRange(rare.Value * rare.Count, 29.9, 200);
        Assert.Contains("variance semble infinie", MonteCarlo.UntilPrecision(Law.Cauchy(0, 1), x => x, 0.01, new Rng(1)).Warning);
        Assert.Contains("NaN", MonteCarlo.UntilPrecision(Z, Math.Log, 0.01, new Rng(1)).Warning);
    }

    [Fact]
    public void Bad_arguments_are_refused_by_name()
    {
        var rng = new Rng(1);
        (string Name, Func<object> Call)[] cases =
        [
            ("n", () => MonteCarlo.Mean(U, u => u, 0, rng)),
            ("n", () => MonteCarlo.Mean(U, u => u, long.MaxValue, rng)),
            ("g", () => MonteCarlo.Mean(U, null!, 10, rng)),
            ("precision", () => MonteCarlo.UntilPrecision(U, u => u, 0, rng)),
            ("level", () => MonteCarlo.Mean([1, 2]).Interval(95)),
            ("n", () => MonteCarlo.Stratified(U, u => u, 100, 150, rng)),
            ("proposal", () => MonteCarlo.Importance(Z, z => z, Law.Poisson(2), 100, rng)),
        ];

        Assert.All(cases, bad => Assert.Equal(bad.Name, Assert.Throws<ParameterException>(bad.Call).ParamName));
    }
}
