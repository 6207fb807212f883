namespace Simulation.Tests.Estimation;

public class CorrelationTests
{
    [Theory]
    [InlineData(0, 1)]
    [InlineData(1e9, 1)]
    [InlineData(0, 1e140)]
    [InlineData(0, 1e-140)]
    public void Correlations_depend_on_neither_origin_nor_unit(double origin, double unit)
    {
        // Centred, xs is (−3, −1, 1, 3)/2 and ys is (−3, 1, −1, 3)/2.
        double[] xs = [.. Enumerable.Range(1, 4).Select(x => origin + (unit * x))];
        Assert.Equal(0.8, Empirical.Correlation(xs, [1, 3, 2, 4]), 1e-12);
        Assert.Equal([1, 0.25, -0.3, -0.45], Empirical.Autocorrelations(xs, 3).Select(rho => Math.Round(rho, 12)));
    }

    [Fact]
    public void What_has_no_correlation_is_refused_by_name()
    {
        static void Refused(string name, Func<object> compute) => Assert.Equal(name, Assert.ThrowsAny<ArgumentException>(compute).ParamName);

        Refused("xs", () => Empirical.Correlation([0.1, 0.1, 0.1], [1, 2, 3]));
        Refused("ys", () => Empirical.Correlation([1, 2, 3], [1, 2]));
        Refused("ys", () => Empirical.Correlation([1, 2], [1, double.NaN]));
        Refused("xs", () => Empirical.Autocorrelations([], 0));
        Refused("maxLag", () => Empirical.Autocorrelations([1, 2], 2));
    }
}
