using System.Numerics;

namespace Simulation.Notebooks.Exercises;

/// <summary>
/// What some draws satisfy, and how many. An event on two quantities has a number past the last of them.
/// </summary>
internal sealed record Event(string Words, int Quantity, ulong[] Draws)
{
    public int Count { get; } = Draws.Sum(BitOperations.PopCount);
}

/// <summary>
/// The distribution function of each quantity, and of each two coordinates. Seals rest on this list and its order.
/// </summary>
internal static class Events
{
    private static readonly double[] Levels = [0, 0.02, 0.2, 0.35, 0.5, 0.65, 0.8, 0.98, 1];

    /// <summary>Quantiles, in single precision. An atom comes twice, to be cut on both sides.</summary>
    public static double[] Cuts(IEnumerable<double> draws)
    {
        double[] sorted = [.. draws.Where(double.IsFinite).Select(x => (double)(float)x).Order()];
        return sorted.Length == 0 ? [] :
        [
            .. Levels.Select(level => sorted[(int)(level * (sorted.Length - 1))]).Distinct()
                .SelectMany(cut => sorted.Where(x => x == cut).Take(2)),
        ];
    }

    /// <summary>The coordinates are the quantities from 1 to <paramref name="coordinates"/>.</summary>
    public static Event[] Of(double[][] columns, double[][] cuts, string[] names, int coordinates)
    {
        bool IsStrict(int quantity, int k) =>
            k + 1 < cuts[quantity].Length && cuts[quantity][k + 1] == cuts[quantity][k];
        Event[][] alone =
        [
            .. cuts.Select((row, quantity) => row.Select((cut, k) =>
                Below(columns[quantity], cut, IsStrict(quantity, k), names[quantity], quantity)).ToArray()),
        ];
        Event[] Inner(int quantity) =>
            alone[quantity].Where((_, k) => !IsStrict(quantity, k)).ToArray() is [_, _, ..] all
            ? [.. Enumerable.Range(1, 3).Select(quarter => all[quarter * (all.Length - 1) / 4]).Distinct()]
            : [];
        IEnumerable<Event> joint =
            from i in Enumerable.Range(1, coordinates)
            from j in Enumerable.Range(i + 1, coordinates - i)
            from a in Inner(i)
            from b in Inner(j)
            select new Event($"{a.Words} et {b.Words}", names.Length, [.. a.Draws.Zip(b.Draws, (x, y) => x & y)]);
        return [.. alone.SelectMany(events => events), .. joint];
    }

    private static Event Below(double[] draws, double cut, bool isStrict, string name, int quantity)
    {
        // Right code may round an atom otherwise, and the cut itself is rounded.
        double limit = cut + ((isStrict ? -1 : 1) * ((1e-6 * Math.Abs(cut)) + 1e-9));
        ulong[] bits = new ulong[(draws.Length / 64) + 1];
        for (int i = 0; i < draws.Length; i++)
        {
            bits[i >> 6] |= (draws[i] <= limit ? 1UL : 0) << (i & 63);
        }

        return new($"{name} {(isStrict ? "<" : "≤")} {Words.Short(cut)}", quantity, bits);
    }
}
