using CsCheck;

namespace Simulation.Tests.Samplers;

/// <summary>What holds for every law of the table, and for the usual laws at any allowed parameters.</summary>
public class LawPropertyTests
{
    private static readonly Gen<double> Level = Gen.OneOf(
        Gen.Double[1e-9, 1 - 1e-9], LogUniform(1e-30, 0.5), LogUniform(1e-15, 0.5).Select(q => 1 - q));

    private static readonly Gen<double> Shape = Gen.OneOf(LogUniform(1e-4, 1e10), LogUniform(0.05, 50));
    private static readonly Gen<double> Scale = Gen.OneOf(LogUniform(1e-150, 1e150), LogUniform(0.1, 10));
    private static readonly Gen<long> Count = LogUniform(1, 1e10).Select(n => (long)n);

    private static readonly Gen<Law> AnyUsualLaw = Gen.OneOf(
        Gen.Select(Scale, Scale, (a, b) => Law.Uniform(-a, b)),
        Scale.Select(Law.Exponential),
        Gen.Select(Shape, Scale, Law.Weibull),
        Gen.Select(Scale, Scale, Law.Cauchy),
        Gen.Select(Scale, Scale, Law.Laplace),
        Gen.Select(Shape, Scale, Law.Pareto),
        Gen.Select(Scale, Scale, Law.Normal),
        Gen.Select(Gen.Double[-700, 700], Scale, Law.LogNormal),
        Gen.Select(Shape, Scale, Law.Gamma),
        Gen.Select(Shape, Shape, Law.Beta),
        Shape.Select(Law.ChiSquared),
        Shape.Select(Law.Student),
        Gen.Select(Shape, Shape, Law.Fisher),
        Level.Select(Law.Bernoulli),
        Gen.Select(Count, Level, Law.Binomial),
        Gen.OneOf(Shape, Level).Select(Law.Poisson),
        LogUniform(1e-13, 1).Select(Law.Geometric),
        Gen.Select(Count, Count, (a, b) => Law.DiscreteUniform(-a, b)),
        Gen.Select(Count, Level, Level, (n, a, b) => Law.Hypergeometric(n, (long)(n * a), (long)(n * b))));

    [Theory]
    [MemberData(nameof(SamplerTable.LawNames), MemberType = typeof(SamplerTable))]
    public void The_cdf_is_monotone_and_the_quantile_is_its_generalised_inverse(string name)
    {
        Law law = SamplerTable.Laws[name].Law();

        ForSeeded(Gen.Select(Level, Level), 60, levels => AssertCoherent(law, levels.Item1, levels.Item2));
        Assert.Equal([0, 1, 1, 0], new[] { law.Cdf(double.NegativeInfinity), law.Cdf(double.PositiveInfinity), law.Survival(double.NegativeInfinity), law.Survival(double.PositiveInfinity) });
    }

    [Fact]
    public void Any_allowed_parameters_give_a_coherent_law() => ForSeeded(Gen.Select(AnyUsualLaw, Level, Level, Gen.Long), 5000, item =>
    {
        (Law law, double u, double v, long seed) = item;
        AssertCoherent(law, u, v);
        AssertInSupport(law, [law.Sample(new Rng(seed)), .. law.Sample(new Rng(seed), 37)]);
        Assert.False(law.Variance < 0 || law.Mean < law.Min * (1 - 1e-15 * Math.Sign(law.Min)) || law.Mean > law.Max);
        Assert.Equal(double.IsNaN(law.Mean), double.IsNaN(law.Variance));
    });

    [Theory]
    [MemberData(nameof(SamplerTable.LawNames), MemberType = typeof(SamplerTable))]
    public void Extreme_uniforms_do_no_harm(string name)
    {
        Law law = SamplerTable.Laws[name].Law();
        var picker = new Rng(1);
        var rng = new Rng(2)
        {
            // The least, the greatest and the two middle uniforms make up half of the stream.
            OnRefill = block =>
            {
                foreach (ref ulong word in block)
                {
                    word = picker.Next(8) switch { 0 => 0, 1 => ulong.MaxValue, 2 => 1UL << 63, 3 => (1UL << 63) - 1, _ => word };
                }
            },
        };

        AssertInSupport(law, [.. Enumerable.Range(0, 300).Select(_ => law.Sample(rng)), .. law.Sample(rng, 1000)]);
    }

    [Theory(Timeout = 120_000)]
    [MemberData(nameof(SamplerTable.LawNames), MemberType = typeof(SamplerTable))]
    public Task A_stuck_generator_gives_a_value_or_a_message_but_never_a_hang(string name) => Task.Run(() =>
    {
        Law law = SamplerTable.Laws[name].Law();
        foreach (ulong word in new[] { 0UL, ulong.MaxValue })
        {
            var rng = new Rng(0) { OnRefill = block => block.Fill(word) };
            Exception? error = Record.Exception(() => AssertInSupport(law, [law.Sample(rng), .. law.Sample(rng, 200)]));
            Assert.True(error is null or SimulationException, error?.ToString());
        }
    });

    [Theory]
    [MemberData(nameof(SamplerTable.LawNames), MemberType = typeof(SamplerTable))]
    public void Fill_repeats_the_draws_of_Sample_and_allocates_nothing(string name)
    {
        Law law = SamplerTable.Laws[name].Law();
        double[] expected = law.Sample(new Rng(5), 3000), buffer = new double[3000];
        var rng = new Rng(5);

        long before = GC.GetAllocatedBytesForCurrentThread();
        law.Fill(rng, buffer);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal(expected, buffer);
    }

    private static Gen<double> LogUniform(double min, double max) =>
        Gen.Int[0, 1_000_000].Select(i => Math.Clamp(min * Math.Pow(max / min, i / 1e6), min, max));

    // CsCheck seeds only the first case of a run, so all cases are generated here from one seeded stream.
    private static void ForSeeded<T>(Gen<T> cases, int count, Action<T> assert)
    {
        var stream = new PCG(1, 2026);
        for (int i = 0; i < count; i++)
        {
            T item = cases.Generate(stream, null, out _);
            Exception? error = Record.Exception(() => assert(item));
            Assert.True(error is null, $"{item}: {error}");
        }
    }

    // "Up to rounding" is a relative 1e-9 on the level, and 1e-13 or four subnormals on x.
    private static void AssertCoherent(Law law, double u, double v)
    {
        (u, v) = (Math.Min(u, v), Math.Max(u, v));
        double x = law.Quantile(u), y = law.Quantile(v), finite = Math.Clamp(x, double.MinValue, double.MaxValue);
        double margin = law.Kind == LawKind.Discrete ? 0 : Math.Abs(finite) * 1e-13 + 4 * double.Epsilon;
        double above = finite + margin, below = Math.BitDecrement(finite - margin);

        Assert.True(x <= y || below <= y, $"Quantile decreases: {x:R}, {y:R}");
        Assert.True(x > y || law.Cdf(x) <= law.Cdf(y) * (1 + 1e-12), "Cdf decreases");
        Assert.True(law.Cdf(above) >= u * (1 - 1e-9), $"Cdf({above:R}) = {law.Cdf(above):R} is under the level");
        Assert.True(law.Cdf(below) <= u * (1 + 1e-9), $"Cdf({below:R}) = {law.Cdf(below):R} is already past the level");
        Assert.Equal(1, law.Cdf(x) + law.Survival(x), 1e-12);
        Assert.True(law.Kind == LawKind.Discrete ? law.Pmf(x) > 0 : law.Pdf(x) >= 0);
    }

    private static void AssertInSupport(Law law, double[] draws) =>
        Assert.All(draws, x => Assert.True(double.IsFinite(x) && x >= law.Min && x <= law.Max, $"{x:R} is outside the support"));
}
