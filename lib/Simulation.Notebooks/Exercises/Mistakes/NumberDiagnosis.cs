using System.Globalization;

namespace Simulation.Notebooks.Exercises;

/// <summary>
/// Guesses the slip behind wrong numbers. One number can be explained in many ways, so a slip is named only if no other fits. A fitted
/// factor or shift comes last, since it would explain some of the exact slips too.
/// </summary>
internal sealed class NumberDiagnosis(double[] given, double[] expected, double floor, Func<double, int, bool> matches)
{
    // From this many values on, what they all share is no coincidence.
    private const int Many = 4;

    private static readonly double[] Factors = [2, 4, 10, 100, Math.Sqrt(2), Math.PI, Math.Tau, Math.Sqrt(Math.PI), Math.Sqrt(Math.Tau)];

    private static readonly Hint Scale = new(Cause.Scale, "un facteur constant manque, ou est en trop.");

    // Where both are 0 or 1, as outside a support, a slip does not show.
    private readonly int[] telling = [.. Enumerable.Range(0, given.Length).Where(i => !(given[i] == expected[i] && given[i] is 0 or 1))];

    private bool IsVaried => telling.Select(i => expected[i]).Where(x => x != 0).Distinct().Count() > 1;

    private bool IsWhole => telling.All(i => double.IsInteger(expected[i]));

    public Hint? Guess() => telling.Length == 0 ? null : Exact().ToArray() is { Length: > 0 } slips ? Hint.Sole(slips) : Hint.Sole(Fitted());

    /// <summary>Whether x is the value to the digits that x shows, rounded or cut. A small whole number comes from other reasoning.</summary>
    private static bool IsRounding(double x, double value) =>
        !(double.IsInteger(x) && Math.Abs(x) < 100) && Math.Abs(x - value) <= 0.05 * Math.Abs(value) && Enumerable.Range(2, 6).Any(digits =>
            double.Parse(x.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) == x
            && Math.Abs(x - value) < Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(x))) + 1 - digits));

    private IEnumerable<Hint> Exact()
    {
        (bool Fits, Hint Hint)[] slips =
        [
            (telling.All(i => given[i] == Math.Truncate(expected[i]) && Math.Abs(expected[i]) < 10), Hint.IntegerDivision),
            (Explains(x => -x), new(Cause.Sign, "vérifiez les signes.")),
            (Explains(x => 1 / x), new(Cause.Inverse, "un quotient est peut-être à l'envers.")),
            (Explains(x => x is >= 0 and <= 1 ? 1 - x : double.NaN), new(Cause.Complement, "ne confondez-vous pas un événement et son contraire ?")),
            (IsWhole && (Explains(x => x + 1) || Explains(x => x - 1)),
                new(Cause.OffByOne, "un décalage d'une unité ? Regardez d'où part le compte, et dans quel sens il faut arrondir.")),
            (Explains(x => x * x) || Explains(Math.Sqrt), new(Cause.Square, "un carré ou une racine manque, ou est en trop.")),
            (!IsVaried && Factors.Any(factor => Explains(x => x * factor) || Explains(x => x / factor)), Scale),
            (!IsWhole && IsRounded(), new(Cause.Precision, "vous êtes tout près. Gardez plus de chiffres, et n'arrondissez pas en cours de calcul.")),
        ];
        return slips.Where(slip => slip.Fits).Select(slip => slip.Hint);
    }

    private IEnumerable<Hint?> Fitted()
    {
        int largest = telling.MaxBy(i => Math.Abs(expected[i]));
        yield return IsVaried && Explains(x => x * expected[largest] / given[largest]) ? Scale : null;
        yield return telling.Length > 2 && Explains(x => x + expected[largest] - given[largest])
            ? new(Cause.Shift, "une constante additive manque, ou est en trop.")
            : null;
        yield return Stuck();
    }

    // A rounded constant leaves every value of a function a little off. A lone number must show its rounding.
    private bool IsRounded() => telling.Length >= Many
        ? telling.All(i => Math.Abs(given[i] - expected[i]) <= 0.002 * Math.Max(Math.Abs(expected[i]), floor))
        : telling.All(i => matches(given[i], i) || IsRounding(given[i], expected[i]));

    /// <summary>Right up to some value, and that value from there on.</summary>
    private Hint? Stuck()
    {
        int[] misses = [.. Enumerable.Range(0, given.Length).Where(i => !matches(given[i], i))];
        if (misses.Select(i => expected[i]).Distinct().Count() < 2 || given.Distinct().Count() < Many)
        {
            return null;
        }

        bool IsStuckAt(double end, int side) => misses.All(i => Math.Abs(given[i] - end) <= 1e-4 * Math.Abs(end) && side * (expected[i] - end) > 0);
        string? limit = IsStuckAt(given.Max(), 1) ? $"ne dépasse jamais {Words.Short(given.Max())}"
            : IsStuckAt(given.Min(), -1) ? $"ne descend jamais sous {Words.Short(given.Min())}"
            : null;
        return limit is null ? null : new(Cause.Stuck, $"votre fonction est juste ailleurs, mais elle {limit}. Qu'est-ce qui l'arrête là ?");
    }

    private bool Explains(Func<double, double> repair) =>
        Array.TrueForAll(telling, i => double.IsFinite(expected[i]) && matches(repair(given[i]), i));
}
