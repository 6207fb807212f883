using System.Numerics;
using System.Runtime.CompilerServices;

namespace Simulation;

/// <summary>The terms of a mean that lie furthest from its centre, kept in constant memory to judge its tail.</summary>
internal sealed class Extremes(double centre, int capacity)
{
    // Candidates pile up until there are twice too many, then the smaller half goes: several times cheaper than a heap.
    private readonly double[] kept = new double[2 * capacity];
    private int count;
    private double floor;

    public double Centre => centre;

    /// <summary>How many terms differ from the centre. Under an indicator most do not, and those tell nothing of the tail.</summary>
    public long OffCentre { get; private set; }

    /// <summary>The sum of all the distances to the centre.</summary>
    public double Total { get; private set; }

    /// <summary>
    /// The median of the first few terms, or 0 if they are of one sign and not far from it: a power law is measured from 0.
    /// </summary>
    public static double CentreOf(ReadOnlySpan<double> terms)
    {
        double[] first = [.. terms[..Math.Min(terms.Length, 255)]];
        Array.Sort(first);
        double median = first[first.Length / 2], spread = first[first.Length * 3 / 4] - first[first.Length / 4];
        return (first[0] > 0 || first[^1] < 0) && Math.Abs(median) < 4 * spread ? 0 : median;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<double> terms)
    {
        // Nearly every term is under the floor, so they are looked at a vector at a time.
        int width = Vector<double>.Count, i = 0;
        Vector<long> atCentre = default;
        Vector<double> total = default;
        for (; i + width <= terms.Length; i += width)
        {
            Vector<double> distances = Vector.Abs(new Vector<double>(terms[i..]) - new Vector<double>(centre));
            atCentre -= Vector.Equals(distances, Vector<double>.Zero);
            total += distances;
            if (Vector.GreaterThanAny(distances, new Vector<double>(floor)))
            {
                Keep(terms.Slice(i, width), centre);
            }
        }

        Keep(terms[i..], centre);
        OffCentre += terms.Length - Vector.Sum(atCentre) - terms[i..].Count(centre);
        Total += Vector.Sum(total);
        foreach (double x in terms[i..])
        {
            Total += Math.Abs(x - centre);
        }
    }

    public void Add(Extremes other)
    {
        Keep(other.kept.AsSpan(0, other.count), 0);
        (OffCentre, Total) = (OffCentre + other.OffCentre, Total + other.Total);
    }

    /// <summary>
    /// The largest distances to the centre, zero apart, in decreasing order. They do not depend on the order in which terms came.
    /// </summary>
    public double[] Distances()
    {
        Trim();
        double[] distances = kept[..count];
        Array.Sort(distances);
        Array.Reverse(distances);
        return distances;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Keep(ReadOnlySpan<double> terms, double origin)
    {
        foreach (double x in terms)
        {
            double distance = Math.Abs(x - origin);
            if (distance > floor)
            {
                kept[count++] = distance;
                if (count == kept.Length)
                {
                    Trim();
                }
            }
        }
    }

    /// <summary>Moves the largest to the front and drops the others (Hoare's selection).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Trim()
    {
        if (count <= capacity)
        {
            return;
        }

        int last = capacity - 1;
        for (int low = 0, high = count - 1; low < high;)
        {
            double pivot = kept[(low + high) / 2];
            int i = low, j = high;
            while (i <= j)
            {
                while (kept[i] > pivot)
                {
                    i++;
                }

                while (kept[j] < pivot)
                {
                    j--;
                }

                if (i <= j)
                {
                    (kept[i], kept[j]) = (kept[j], kept[i]);
                    (i, j) = (i + 1, j - 1);
                }
            }

            (low, high) = (j < last ? i : low, last < i ? j : high);
        }

        (count, floor) = (capacity, kept[last]);
    }
}
