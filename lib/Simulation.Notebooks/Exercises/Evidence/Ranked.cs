using Simulation.Notebooks.Charts;

namespace Simulation.Notebooks.Exercises;

/// <summary>
/// Draws sorted into about sixteen classes of like frequency, plus one for each tail. The classes do not depend on the order of the
/// draws.
/// </summary>
internal sealed class Ranked
{
    private const int Bulk = 16;

    // Class k is ]edges[k], edges[k + 1]].
    private readonly double[] edges;

    public Ranked(Observed seen)
    {
        Seen = seen;
        SortedSet<double> inner = [];
        foreach (double level in Enumerable.Range(1, Bulk - 1).Select(k => (double)k / Bulk).Append(0.005).Append(0.995))
        {
            double x = seen.Quantile(level);
            int below = seen.CountBelow(x);
            inner.Add(x);

            // A heavy atom gets a class to itself.
            if (below > 0 && seen.CountUpTo(x) - below > seen.Count / 8)
            {
                inner.Add(seen.Sorted[below - 1]);
            }
        }

        inner.Remove(seen.Sorted[^1]);
        double[] limits = [.. inner];
        edges = [double.NegativeInfinity, .. limits, double.PositiveInfinity];
        Class = Array.ConvertAll(seen.Draws, x =>
        {
            int below = 0;
            foreach (double limit in limits)
            {
                below += x > limit ? 1 : 0;
            }

            return (byte)below;
        });
    }

    public Observed Seen { get; }

    /// <summary>The class of each draw.</summary>
    public byte[] Class { get; }

    public int Classes => edges.Length - 1;

    public Extent Span(int first, int end) => new(edges[first], edges[end]);

    /// <summary>The condition that classes first to end − 1 stand for.</summary>
    public string Describe(string name, int first, int end)
    {
        double least = Seen.Sorted[Seen.CountUpTo(edges[first])], most = Seen.Sorted[Seen.CountUpTo(edges[end]) - 1];
        return least == most ? $"{name} = {Words.Short(least)}" : Words.Zone(name, edges[first], edges[end]);
    }
}
