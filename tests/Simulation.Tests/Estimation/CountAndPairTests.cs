using Simulation.Tests.Laws;

namespace Simulation.Tests.Estimation;

/// <summary>Fit.Counts, Fit.Independence and Fit.TwoSamples.</summary>
public class CountAndPairTests
{
    [Fact]
    public void Statistics_and_p_values_are_SciPy_s()
    {
        string[] rows = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "Data", "fit-values.csv"))[1..];
        Assert.Equal(22, rows.Length);
        Assert.All(rows.Select(row => row.Split(',')), cells =>
        {
            double[][] given = [.. cells[1].Split(';')
                .Select(row => row.Split(' ').Select(LawNotation.Number).ToArray())];
            FitResult result = cells[0] switch
            {
                "Counts" => Fit.Counts(given[0], given[1], (int)given[2][0]),
                "Independence" => Fit.Independence(given),
                _ => Fit.TwoSamples(given[0], given[1]),
            };
            Close.To(LawNotation.Number(cells[2]), result.Statistic);
            Close.To(LawNotation.Number(cells[3]), result.PValue);
            Assert.Equal(cells[4], $"{result.DegreesOfFreedom}");
        });
    }

    [Fact]
    public void Integers_are_taken_as_they_come()
    {
        int[] counts = [45, 55];
        int[][] table = [[10, 20], [20, 10]];
        Close.To(1, Fit.Counts(counts, [0.5, 0.5]).Statistic);
        Close.To(1, Fit.Counts([45, 55], [1, 1]).Statistic);
        Close.To(20.0 / 3, Fit.Independence(table).Statistic);
        Close.To(20.0 / 3, Fit.Independence([[10, 20], [20, 10]]).Statistic);
    }

    [Fact]
    public void An_empty_category_counts_for_nothing_and_an_impossible_one_rejects()
    {
        Assert.Equal(Fit.Counts([45, 55], [1, 1]).ToString(), Fit.Counts([45, 0, 55], [1, 0, 1]).ToString());
        Assert.Equal(
            Fit.Independence([[10, 20], [20, 10]]).ToString(),
            Fit.Independence([[10, 0, 20], [0, 0, 0], [20, 0, 10]]).ToString());
        FitResult impossible = Fit.Counts([45, 1, 55], [1, 0, 1]);
        Assert.Equal(0, impossible.PValue);
        Assert.Contains("counts[1]", impossible.Remark);
    }

    [Fact]
    public void Thin_cells_are_pointed_out()
    {
        Assert.Null(Fit.Counts([5, 5, 5, 5, 5, 5], [1, 1, 1, 1, 1, 1]).Remark);
        Assert.Contains("ne vaut que 1,5", Fit.Counts([1, 2], [1, 1]).Remark);
    }

    [Fact]
    public void Equal_samples_are_not_told_apart()
    {
        Assert.Equal((0, 1), Both(Fit.TwoSamples([2, 2], [2, 2, 2])));
        Assert.Equal((0, 1), Both(Fit.TwoSamples([0.0, double.PositiveInfinity], [-0.0, double.PositiveInfinity])));
        static (double, double) Both(FitResult result) => (result.Statistic, result.PValue);
    }

    // One more value takes the test from its exact sum to the limit law.
    [Fact]
    public void Large_samples_get_nearly_the_exact_p_value()
    {
        double[] xs = [.. Enumerable.Range(0, 10_000).Select(i => (double)i)], ys = [.. xs.Select(x => x + 189.5)];
        Close.To(Fit.TwoSamples(xs, ys).PValue, Fit.TwoSamples([.. xs, 10_100], ys).PValue, 0.05);
        Assert.Contains("prudent", Fit.TwoSamples([.. xs, 0], ys).Remark);
    }

    [Fact]
    public void Bad_arguments_are_refused_by_name()
    {
        (string Name, Func<FitResult> Call)[] calls =
        [
            ("counts", () => Fit.Counts([0.4, 0.6], [1, 1])),
            ("counts", () => Fit.Counts([-1, 3], [1, 1])),
            ("counts", () => Fit.Counts([0, 0], [1, 1])),
            ("counts", () => Fit.Counts([2e9, 2e9], [1, 1])),
            ("probabilities", () => Fit.Counts([1, 2], [1, 1, 1])),
            ("probabilities", () => Fit.Counts([1, 2], [1, double.NaN])),
            ("probabilities", () => Fit.Counts([9], [1])),
            ("estimated", () => Fit.Counts([5, 5], [1, 1], estimated: 1)),
            ("table", () => Fit.Independence([])),
            ("table", () => Fit.Independence([[1, 2]])),
            ("table", () => Fit.Independence([[1, 0], [2, 0]])),
            ("table[1]", () => Fit.Independence([[1, 2], [3]])),
            ("table[0]", () => Fit.Independence([null!, [3]])),
            ("xs", () => Fit.TwoSamples([], [1])),
            ("ys", () => Fit.TwoSamples([1], [double.NaN])),
        ];
        Assert.All(calls, one => Assert.Equal(one.Name, Assert.Throws<ParameterException>(one.Call).ParamName));
    }
}
