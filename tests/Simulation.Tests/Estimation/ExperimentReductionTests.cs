namespace Simulation.Tests.Estimation;

/// <summary>Each mean is held to 5 standard errors: under 6e-7 false alarms apiece.</summary>
public class ExperimentReductionTests
{
    private static readonly Law Normal = Law.Normal(0, 1);

    [Fact]
    public void The_second_run_sees_the_mirror_of_every_kind_of_draw()
    {
        VectorLaw pair = VectorLaw.Normal([0, 0], [[1, 0.5], [0.5, 1]]);
        Func<Rng, double>[] odd =
        [
            a => a.Uniform() - 0.5, a => a.Next(7) - 3, Normal.Sample, a => Normal.Sample(a, 700).Sum(),
            a => Law.Binomial(10, 0.5).Sample(a) - 5, a => pair.Sample(a)[1],
        ];
        Assert.All(odd, experiment =>
        {
            Estimate estimate = MonteCarlo.Antithetic(experiment, 200, new Rng(1));
            Assert.InRange(Math.Abs(estimate.Value) + estimate.StandardError, 0, 1e-12);
        });
    }

    // With S of law N(0, 1), Var e^S = e² − e and Cov(e^S, e^−S) = 1 − e.
    [Fact]
    public void The_gain_on_a_sum_of_normal_draws_is_the_theoretical_one()
    {
        Estimate estimate = MonteCarlo.Antithetic(a => Math.Exp(Normal.Sample(a, 4).Sum() / 2), 400_000, new Rng(2));
        Near(Math.Sqrt(Math.E), estimate);
        Close.To(Math.E / (Math.E - 1), estimate.Gain!.Value, 0.05);
        Assert.Equal(400_000, estimate.Count);
    }

    // The two runs of a pair read different numbers of uniforms. A pair then takes the values (1 + K) / 2, where K − 1
    // is geometric, of variance 2: the standard error would show pairs that overlap or have fallen out of step.
    [Fact]
    public void Runs_of_unequal_lengths_stay_paired()
    {
        Estimate estimate = MonteCarlo.Antithetic(Method.FirstSuccess(0.5).Sample, 200_000, new Rng(3));
        Near(2, estimate);
        Close.To(Math.Sqrt(0.5 / 100_000), estimate.StandardError, 0.03);
    }

    [Fact]
    public void An_experiment_that_draws_from_the_outer_generator_is_told_so()
    {
        Rng rng = new(4);
        var refusal = Assert.Throws<ParameterException>(() => MonteCarlo.Antithetic(_ => rng.Uniform(), 100, rng));
        Assert.Equal("experiment", refusal.ParamName);
    }

    // UV has variance 7/144, and 1/144 once U + V is taken out.
    [Fact]
    public void A_control_drawn_with_the_experiment_gains_what_theory_says()
    {
        static (double, double) Product(Rng a)
        {
            double u = a.Uniform(), v = a.Uniform();
            return (u * v, u + v);
        }

        Estimate estimate = MonteCarlo.ControlVariate(Product, controlMean: 1, 200_000, new Rng(5));
        Near(0.25, estimate);
        Close.To(7 * 0.95, estimate.Gain!.Value, 0.03);
        Assert.Contains("controlMean", MonteCarlo.ControlVariate(Product, 1.1, 20_000, new Rng(5)).Warning);
    }

    private static void Near(double expected, Estimate estimate) =>
        Assert.InRange(Math.Abs(estimate.Value - expected), 0, 5 * estimate.StandardError);
}
