namespace Simulation.Notebooks.Charts;

/// <summary>The equal classes of a histogram. Each holds its left edge, and the last its right edge too.</summary>
internal sealed record Classes(Extent Frame, int Count)
{
    public const int MaxCount = 500;

    public double Width => Frame.Span / Count;

    public double[] Centres => [.. Enumerable.Range(0, Count).Select(i => Frame.At((i + 0.5) / Count))];

    public double[] Edges => [.. Enumerable.Range(0, Count + 1).Select(i => Frame.At((double)i / Count))];

    /// <summary>In proportion to the cube root of n, within what a screen shows well.</summary>
    public static int CountFor(int n) => Math.Clamp((int)(2.5 * Math.Cbrt(n)), 14, 90);

    /// <summary>
    /// About this many classes of a round width. None straddles an end of <paramref name="walls"/>, where its bar would be too low.
    /// </summary>
    public static Classes Round(Extent frame, int count, Extent walls)
    {
        double width = RoundWidth(frame.Span / count);
        bool left = walls.Low == frame.Low, right = walls.High == frame.High;
        if (left && right)
        {
            return new(frame, (int)Math.Round(frame.Span / width));
        }

        double anchor = left ? frame.Low : right ? frame.High : 0;
        double first = Math.Floor((frame.Low - anchor) / width), last = Math.Ceiling((frame.High - anchor) / width);
        return new(frame.Union(new(anchor + (first * width), anchor + (last * width))), (int)(last - first));
    }

    /// <summary>Classes that each hold the same number of whole values, lest the bars look like a comb.</summary>
    public static Classes Whole(Extent frame, int count, bool round = false)
    {
        double low = Math.Ceiling(frame.Low), values = Math.Max(1, Math.Floor(frame.High) - low + 1);
        double width = Math.Ceiling(round ? RoundWidth(values / count) : values / count);
        int classes = (int)Math.Ceiling(values / width);
        return new(new(low - 0.5, low - 0.5 + (classes * width)), classes);
    }

    public int[] Tally(double[] values)
    {
        int[] counts = new int[Count];
        (double low, double high) = Frame;
        double scale = Count / Frame.Span;
        foreach (double x in values)
        {
            if (x >= low && x <= high)
            {
                counts[Math.Min(double.ConvertToIntegerNative<int>((x - low) * scale), counts.Length - 1)]++;
            }
        }

        return counts;
    }

    private static double RoundWidth(double width)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(width)));
        return power * (width / power) switch { < 1.4 => 1, < 2.25 => 2, < 3.5 => 2.5, < 7 => 5, _ => 10 };
    }
}
