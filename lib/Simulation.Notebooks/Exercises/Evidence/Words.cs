using Simulation.Notebooks.Charts;

namespace Simulation.Notebooks.Exercises;

/// <summary>Pieces of sentences that several verdicts share.</summary>
internal static class Words
{
    public static string Short(double x) => French.Number(x, 4);

    /// <summary>"12 tirages sur 500 000".</summary>
    public static string OutOf(int count, int total, string noun = "tirage") => $"{ChartText.Counted(count, noun)} sur {French.Count(total)}";

    /// <summary>An expected count.</summary>
    public static string About(double count) => count >= 10 ? French.Count((long)Math.Round(count)) : French.Number(count, 2);

    /// <summary>The condition low &lt; name ≤ high, where either end may be infinite.</summary>
    public static string Zone(string name, double low, double high)
    {
        int digits = 4;
        while (digits < 17 && French.Number(low, digits) == French.Number(high, digits))
        {
            digits++;
        }

        (string from, string to) = (French.Number(low, digits), French.Number(high, digits));
        return double.IsInfinity(low) ? $"{name} ≤ {to}" : double.IsInfinity(high) ? $"{name} > {from}" : $"{from} < {name} ≤ {to}";
    }

    /// <summary>"2 fois trop grande", for a feminine noun.</summary>
    public static string Times(double ratio)
    {
        double factor = Math.Max(ratio, 1 / ratio);
        return $"{French.Number(factor, factor < 1.5 ? 3 : 2)} fois trop {(ratio > 1 ? "grande" : "petite")}";
    }
}
