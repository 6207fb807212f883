using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Simulation;

/// <summary>Argument checks and the library's limits. Each refusal names the parameter, its value and its domain.</summary>
internal static class Guard
{
    /// <summary>The longest array of draws: 800 MB.</summary>
    public const int MaxSampleSize = 100_000_000;

    /// <summary>The largest count or shape. Past it, rounding x to a double alone moves F(x) by 1e-9 in the tails.</summary>
    public const long MaxCount = 10_000_000_000;

    /// <summary>The largest location or scale, so that a variance is still a double.</summary>
    public const double MaxMagnitude = 1e150;

    /// <summary>The least peak or mass of a typed density. Doubles still have nine digits there, and none at 5e-324.</summary>
    public const double LeastHeight = 1e-314;

    public static ParameterException Refuse(string name, double value, string domain) =>
        new(name, $"Le paramètre « {name} » vaut {French.Exact(value)} : il doit être {domain}.");

    public static T NotNull<T>([NotNull] T? value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : class => value ?? throw Missing(name);

    public static double Between(double value, double min, double max, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= min && value <= max ? value : throw Outside(name, value, min, max);

    public static double NotNaN(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        !double.IsNaN(value) ? value : throw Refuse(name, value, "un nombre");

    public static double Probability(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Between(value, 0, 1, name);

    public static double Location(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Between(value, -MaxMagnitude, MaxMagnitude, name);

    public static double Scale(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Positive(value, 1 / MaxMagnitude, MaxMagnitude, name);

    public static double Shape(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Positive(value, 1e-4, MaxCount, name);

    public static double Positive(double value, double min, double max, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= min && value <= max ? value : throw Refuse(name, value, $"strictement positif, entre {Limit(min)} et {Limit(max)}");

    /// <summary>Requires a &lt; b. Either end may be infinite.</summary>
    public static void Interval(double a, double b, [CallerArgumentExpression(nameof(a))] string aName = "", [CallerArgumentExpression(nameof(b))] string bName = "")
    {
        if (NotNaN(a, aName) >= NotNaN(b, bName))
        {
            throw Refuse(bName, b, $"strictement supérieur à « {aName} », qui vaut {French.Exact(a)}");
        }
    }

    /// <summary>The length of an array of draws.</summary>
    public static int SampleSize(long n, [CallerArgumentExpression(nameof(n))] string name = "") => n switch
    {
        < 0 => throw Refuse(name, n, "positif ou nul"),
        > MaxSampleSize => throw Refuse(name, n, $"au plus {French.Count(MaxSampleSize)}, car ce tableau occupe déjà 800 Mo. "
            + "Pour davantage de tirages, prenez MonteCarlo.Mean, qui ne les garde pas, ou remplissez plusieurs fois un même tableau avec Fill"),
        _ => (int)n,
    };

    /// <summary>Requires one item for each of <paramref name="count"/> things.</summary>
    public static T[] Length<T>(T[] items, int count, string thing, string name) => items.Length == count
        ? items
        : throw new ParameterException(name, $"Le paramètre « {name} » a pour longueur {French.Count(items.Length)} : "
            + $"il lui faut un élément par {thing}, soit {French.Count(count)}.");

    /// <summary>Weights divided by their sum. They must be finite, none negative and not all zero.</summary>
    public static double[] Weights(IEnumerable<double> weights, [CallerArgumentExpression(nameof(weights))] string name = "")
    {
        double[] given = [.. NotNull(weights, name)];
        int bad = Array.FindIndex(given, w => !double.IsFinite(w) || w < 0);
        if (bad >= 0)
        {
            throw new ParameterException(name, $"Le poids « {name}[{bad}] » vaut {French.Exact(given[bad])} : il doit être fini, et positif ou nul.");
        }

        double largest = given.Length == 0 ? 0 : given.Max();
        if (largest == 0)
        {
            throw new ParameterException(name, $"La somme des poids « {name} » vaut 0 : il en faut au moins un strictement positif.");
        }

        // Scaling by a power of two is exact, and keeps the sum from overflowing.
        int exponent = Math.ILogB(largest);
        double total = given.Sum(w => Math.ScaleB(w, -exponent));
        return Array.ConvertAll(given, w => Math.ScaleB(w, -exponent) / total);
    }

    private static ParameterException Missing(string name) => new(name, $"Le paramètre « {name} » vaut null : il lui faut une valeur.");

    private static ParameterException Outside(string name, double value, double min, double max) =>
        Refuse(name, value, $"compris entre {Limit(min)} et {Limit(max)}");

    private static string Limit(double x) => French.Number(x, 15);
}
