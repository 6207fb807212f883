namespace Simulation.Tests.Laws;

/// <summary>Every expected value was computed by mpmath at 60 digits, or is exact.</summary>
public class ReferenceValueTests
{
    private const double Infinity = double.PositiveInfinity;

    [Theory]
    [InlineData("reference-values.csv", 1524)]
    [InlineData("wide-values.csv", 1924)]
    public void Every_tabulated_value_is_met_to_nine_digits(string file, int count)
    {
        string[] rows = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "Data", file))[1..];
        string[] missed =
        [
            .. from row in rows
               let cells = row.Split(',')
               let actual = LawNotation.Evaluate(LawNotation.Parse($"{cells[0]} {cells[1]}"), cells[2], LawNotation.Number(cells[3]))
               where !Close.Is(LawNotation.Number(cells[4]), actual)
               select $"{row}: got {actual:R}",
        ];

        Assert.True(missed.Length == 0, string.Join('\n', missed));
        Assert.Equal(count, rows.Length);
    }

    [Theory]
    // A root outside any fixed bracket, or under any absolute tolerance, or from which Newton's method runs away.
    [InlineData("Fisher 1 1", "Quantile", 0.99, 4052.180695476822)]
    [InlineData("Student 1", "Quantile", 0.9999, 3183.098757118501)]
    [InlineData("Student 30", "Quantile", 1e-13, -12.4996286610884)]
    [InlineData("Beta 0.1 1", "Quantile", 0.01, 1e-20)]
    [InlineData("Gamma 0.01 1", "Quantile", 0.5, 4.465535018910355e-31)]
    [InlineData("ChiSquared 31115", "Quantile", 0.999, 31891.59069339547)]
    // An overflow on the way.
    [InlineData("Gamma 120 4", "Pdf", 97, 2.633684558229619e-57)]
    [InlineData("Hypergeometric 1030 1 515", "Pmf", 0, 0.5)]
    [InlineData("Student 3", "Pdf", 1e200, 0)]
    [InlineData("Gamma 2 1e100", "Cdf", 1e300, 1)]
    // A tail that 1 − F would lose, and digits that cancel near the centre.
    [InlineData("Binomial 94 0.5", "Survival", 89, 1.609534235721308e-22)]
    [InlineData("Poisson 100", "Cdf", 20, 1.905558742030012e-22)]
    [InlineData("Student 1", "Cdf", 1e-9, 0.5000000003183099)]
    [InlineData("Student 1", "Quantile", 0.5 + 1.0 / (1L << 40), Math.PI / (1L << 40))]
    [InlineData("Student 1", "Pdf", 0, 1 / Math.PI)]
    [InlineData("Student 7", "Quantile", 0.5, 0)]
    // Outside the support, at its ends, and between atoms.
    [InlineData("Pareto 2 1", "Cdf", 0.5, 0)]
    [InlineData("Poisson 2", "Cdf", 0.5, 0.1353352832366127)]
    [InlineData("Poisson 2", "Pmf", 0.5, 0)]
    [InlineData("Student 5", "Quantile", 1, Infinity)]
    [InlineData("Gamma 0.5 1", "Pdf", 0, Infinity)]
    [InlineData("Beta 3 1", "Pdf", 1, 3)]
    [InlineData("Fisher 2 7", "Pdf", 0, 1)]
    // Degenerate parameters.
    [InlineData("Binomial 4 1", "Quantile", 0.3, 4)]
    [InlineData("Binomial 0 0.5", "Quantile", 0.3, 0)]
    [InlineData("Poisson 0", "Pmf", 0, 1)]
    [InlineData("Geometric 1", "Quantile", 0.9, 1)]
    // A level that is exactly the top of a step.
    [InlineData("Binomial 5 0.5", "Quantile", 0.5, 2)]
    [InlineData("Binomial 2 0.5", "Quantile", 0.75, 1)]
    [InlineData("Geometric 0.5", "Quantile", 0.875, 3)]
    [InlineData("DiscreteUniform 1 10", "Quantile", 0.7, 7)]
    [InlineData("Bernoulli 0.9", "Quantile", 0.1, 0)]
    // Parameters at which simple samplers and 32-bit results fail.
    [InlineData("Binomial 16000000 3.1444753148558566e-10", "Pmf", 0, 0.9949814745848489)]
    [InlineData("Geometric 1e-10", "Quantile", 0.5, 6931471806)]
    [InlineData("Hypergeometric 100 50 49", "Pmf", 23, 0.1327682070879003)]
    [InlineData("Hypergeometric 100 50 49", "Pmf", 24, 0.1553388022928433)]
    public void A_known_hard_case_is_right(string law, string function, double argument, double expected) =>
        Close.To(expected, LawNotation.Evaluate(LawNotation.Parse(law), function, argument), 1e-11);

    [Theory]
    [InlineData("Uniform -1 5", 2, 3)]
    [InlineData("Exponential 8", 0.125, 0.015625)]
    [InlineData("Weibull 0.5 3", 6, 180)]
    [InlineData("Weibull 99 1", 0.9942695273828239, 0.0001635177544774843)]
    [InlineData("Weibull 101 1", 0.994381078736759, 0.00015718585215634365)]
    [InlineData("Weibull 1000000 1", 0.9999994227853242, 1.6449297637827162e-12)]
    [InlineData("Cauchy 0 1", double.NaN, double.NaN)]
    [InlineData("Laplace 1 3", 1, 18)]
    [InlineData("Pareto 3 2", 3, 3)]
    [InlineData("Pareto 2 1", 2, Infinity)]
    [InlineData("Pareto 1 1", Infinity, Infinity)]
    [InlineData("Normal 3 2", 3, 4)]
    [InlineData("LogNormal 0 1", 1.6487212707001282, 4.670774270471605)]
    [InlineData("LogNormal 0 1e-9", 1, 1e-18)]
    [InlineData("Gamma 3 2", 1.5, 0.75)]
    [InlineData("Beta 2 5", 2.0 / 7, 10.0 / 392)]
    [InlineData("ChiSquared 7", 7, 14)]
    [InlineData("Student 1", double.NaN, double.NaN)]
    [InlineData("Student 2", 0, Infinity)]
    [InlineData("Student 6", 0, 1.5)]
    [InlineData("Fisher 5 10", 1.25, 65.0 / 48)]
    [InlineData("Fisher 5 4", 2, Infinity)]
    [InlineData("Bernoulli 0.25", 0.25, 0.1875)]
    [InlineData("Binomial 40 0.25", 10, 7.5)]
    [InlineData("Poisson 2", 2, 2)]
    [InlineData("Geometric 0.9", 10.0 / 9, 10.0 / 81)]
    [InlineData("Hypergeometric 1000 500 100", 50, 22.52252252252252)]
    [InlineData("Hypergeometric 1 1 1", 1, 0)]
    [InlineData("Gumbel 1 2", 2.1544313298030657, 6.579736267392906)]
    [InlineData("NegativeBinomial 3 0.25", 12, 36)]
    [InlineData("DiscreteUniform 1 6", 3.5, 35.0 / 12)]
    public void Moments_are_right(string law, double mean, double variance)
    {
        Close.To(mean, LawNotation.Parse(law).Mean);
        Close.To(variance, LawNotation.Parse(law).Variance);
    }

    [Fact]
    public void A_discrete_quantile_undoes_its_own_cdf() => Assert.All(
        ["Poisson 2", "Binomial 40 0.25", "Geometric 0.1", "Hypergeometric 100 50 49", "DiscreteUniform -3 40"],
        name => Assert.All(Enumerable.Range(1, 18), k => Assert.Equal(k, LawNotation.Parse(name).Quantile(LawNotation.Parse(name).Cdf(k)))));
}
