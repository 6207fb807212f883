using System.Globalization;

namespace Simulation.Notebooks.Exercises;

/// <summary>Where to try a function. Points are short to write, yet avoid the round values at which a density may jump.</summary>
internal static class TestPoints
{
    private const int Count = 200;
    private const int MaxAtoms = 60;

    private static readonly double[] Levels = [1e-4, 1e-3, .. Between(0, 1), 1 - 1e-3, 1 - 1e-4];

    public static double[] Between(double from, double to) =>
        [.. Enumerable.Range(0, Count).Select(i => Near(from + ((to - from) * (i + 0.382) / Count), (to - from) / Count))];

    public static double[] ForCdf(Law law)
    {
        double[] atoms = Atoms(law);
        IEnumerable<double> bulk = law.Kind == LawKind.Discrete ? atoms.Zip(atoms.Skip(1), (a, b) => (a + b) / 2) : Bulk(law);
        return Tidy([.. atoms, .. bulk, .. Beyond(law), .. new[] { law.Min, law.Max }]);
    }

    public static double[] ForDensity(Law law) => Tidy(law.Kind == LawKind.Discrete ? Atoms(law) : [.. Bulk(law), .. Beyond(law)]);

    /// <summary>Either side of each jump, and the jump itself as long as every sum of masses is exact in binary.</summary>
    public static double[] ForQuantile(Law law)
    {
        double[] jumps = [.. Atoms(law).Select(law.Cdf)];
        IEnumerable<double> exact = law.Kind == LawKind.Discrete ? jumps.TakeWhile(u => double.IsInteger(1024 * u)) : [];
        IEnumerable<double> around = Levels.Concat(jumps.SelectMany(u => new[] { u - 1e-6, u + 1e-6 }));
        return Tidy(around.Where(u => jumps.All(jump => Math.Abs(u - jump) > 1e-7)).Concat(exact).Where(u => u is >= 1e-4 and <= 1 - 1e-4));
    }

    private static double[] Atoms(Law law) => Tidy(law.Atoms(law.Quantile(1e-6), law.Quantile(1 - 1e-6)).Take(MaxAtoms)
        .Concat(law.Kind == LawKind.Discrete ? Levels.Where((_, i) => i % 5 == 0).Select(law.Quantile) : []));

    // By probability, to see the body of a heavy-tailed law, and evenly, to see the holes of a support.
    private static IEnumerable<double> Bulk(Law law) =>
        Levels.Where((_, i) => i % 2 == 0).Select(law.Quantile)
            .Select(x => Near(x, 1e-3 * Math.Min(Math.Min(x - law.Min, law.Max - x), Width(law))))
            .Concat(Between(law.Quantile(0.01), law.Quantile(0.99)).Where((_, i) => i % 2 == 0));

    private static IEnumerable<double> Beyond(Law law) =>
        new[] { 0.01, 0.1, 0.5, 1, 2 }.SelectMany(k =>
            new[] { law.Min - (k * Width(law)), law.Max + (k * Width(law)) }.Select(x => Near(x, k * Width(law))));

    private static double Width(Law law) => law.Quantile(0.9) - law.Quantile(0.1) is > 0 and var width ? width : 1;

    /// <summary>A number with few decimals, within a tenth of the step from x.</summary>
    private static double Near(double x, double step)
    {
        if (!double.IsFinite(x) || !(step > 0) || x == 0)
        {
            return x;
        }

        int digits = (int)Math.Clamp(Math.Floor(Math.Log10(Math.Abs(x))) - Math.Floor(Math.Log10(step)) + 2, 1, 17);
        return double.Parse(x.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }

    private static double[] Tidy(IEnumerable<double> points) => [.. points.Where(double.IsFinite).Distinct().Order()];
}
