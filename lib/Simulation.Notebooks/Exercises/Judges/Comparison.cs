namespace Simulation.Notebooks.Exercises;

/// <summary>Compares numbers with those expected, and guesses the slip without telling what was expected.</summary>
internal sealed class Comparison(double[] given, double[] expected, double? tolerance, double floor)
{
    private const double Digits = 5e-6;

    private readonly bool isWhole = Array.TrueForAll(expected, double.IsInteger);

    /// <summary>Near a zero of a function, digits are counted from its usual size.</summary>
    public static Comparison OfFunction(double[] given, double[] expected, double? tolerance) =>
        new(given, expected, tolerance, Math.Min(1, expected.Select(Math.Abs).Order().ElementAt(3 * expected.Length / 4)));

    /// <summary>The indices of the wrong values.</summary>
    public int[] Misses() => [.. Enumerable.Range(0, given.Length).Where(i => !Matches(given[i], i))];

    public Hint? Guess() => new NumberDiagnosis(given, expected, floor, Matches).Guess();

    private bool Matches(double value, int index)
    {
        double wanted = expected[index], usual = Digits * Math.Max(Math.Abs(wanted), floor);

        // Whole numbers must be exact, however large. The last term keeps a value on the very edge of a tolerance inside it.
        double allowed = tolerance + (1e-15 * Math.Abs(wanted)) ?? (isWhole ? Math.Min(usual, 1e-3) : usual);
        return value == wanted
            || (double.IsFinite(wanted) && Math.Abs(value - wanted) <= Math.Max(allowed, wanted == 0 && tolerance is null ? 1e-12 : 0));
    }
}
