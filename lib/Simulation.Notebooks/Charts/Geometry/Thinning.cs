namespace Simulation.Notebooks.Charts;

/// <summary>Fewer points for the same picture.</summary>
internal static class Thinning
{
    /// <summary>At most this many items, evenly spread, with the first and the last.</summary>
    public static T[] Evenly<T>(T[] items, int count) => items.Length <= count
        ? items
        : [.. Enumerable.Range(0, count).Select(i => items[(long)i * (items.Length - 1) / Math.Max(1, count - 1)])];

    /// <summary>
    /// At most this many points of a line. Each column of the picture keeps its lowest point, its highest and one gap, so no spike is lost.
    /// A line that turns back is cut into runs of equal length instead of columns.
    /// </summary>
    public static (double[] X, double[] Y) Line(double[] x, double[] y, int count, bool logX = false)
    {
        if (x.Length <= count)
        {
            return (x, y);
        }

        int columns = Math.Max(1, (count - 2) / 3);
        ChartAxis axis = new("", Log: logX);
        Extent width = axis.Map(axis.Holding(x));
        bool byColumn = width.Span > 0 && IsIncreasing(x);
        SortedSet<int> kept = [0, x.Length - 1];
        for (int column = 1, next = 0; column <= columns; column++)
        {
            double edge = axis.Unmap(width.At((double)column / columns));
            long end = byColumn || column == columns ? x.Length : (long)column * x.Length / columns;
            int lowest = -1, highest = -1, gap = -1;
            for (; next < end && !(byColumn && column < columns && x[next] > edge); next++)
            {
                if (!double.IsFinite(x[next]) || !double.IsFinite(y[next]))
                {
                    gap = next;
                    continue;
                }

                lowest = lowest < 0 || y[next] < y[lowest] ? next : lowest;
                highest = highest < 0 || y[next] >= y[highest] ? next : highest;
            }

            kept.UnionWith([lowest, highest, gap]);
        }

        kept.Remove(-1);
        return ([.. kept.Select(i => x[i])], [.. kept.Select(i => y[i])]);
    }

    /// <summary>The <see cref="Corners"/> of a function's graph. A line that turns back, or is too long to be a graph, is left whole.</summary>
    public static (double[] X, double[] Y) Curve(double[] x, double[] y, double tolerance) =>
        x.Length <= 1000 && IsIncreasing(x) && Corners(x, y, tolerance) is var corners
            ? ([.. corners.Select(i => x[i])], [.. corners.Select(i => y[i])])
            : (x, y);

    /// <summary>
    /// The indices of the points that a curve needs, by Douglas and Peucker's method: none of the others is farther than the tolerance
    /// above or below the line through them. The abscissas increase. Gaps stay where they are.
    /// </summary>
    public static SortedSet<int> Corners(double[] x, double[] y, double tolerance)
    {
        bool IsGap(int i) => i < 0 || i == y.Length || !double.IsFinite(y[i]);
        SortedSet<int> kept = [.. Enumerable.Range(0, y.Length).Where(i => IsGap(i - 1) != IsGap(i) || IsGap(i) != IsGap(i + 1))];
        Stack<(int, int)> pieces = new(kept.Zip(kept.Skip(1)));
        while (pieces.TryPop(out (int First, int Last) piece))
        {
            (int first, int last) = piece;
            (int farthest, double distance) = (-1, tolerance);
            for (int i = first + 1; i < last; i++)
            {
                double off = Math.Abs(y[i] - double.Lerp(y[first], y[last], (x[i] - x[first]) / (x[last] - x[first])));
                (farthest, distance) = off > distance ? (i, off) : (farthest, distance);
            }

            if (farthest >= 0)
            {
                kept.Add(farthest);
                pieces.Push((first, farthest));
                pieces.Push((farthest, last));
            }
        }

        return kept;
    }

    private static bool IsIncreasing(double[] x)
    {
        double last = double.NegativeInfinity;
        foreach (double value in x)
        {
            if (value < last)
            {
                return false;
            }

            last = double.IsNaN(value) ? last : value;
        }

        return true;
    }
}
