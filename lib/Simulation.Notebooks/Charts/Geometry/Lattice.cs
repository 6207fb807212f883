namespace Simulation.Notebooks.Charts;

/// <summary>Evenly spaced values, as a sum of discrete draws takes, even once centred and scaled.</summary>
internal sealed record Lattice(double Origin, double Step)
{
    /// <summary>The lattice of these sorted values, or null if they have none or repeat too little to show one.</summary>
    public static Lattice? Of(double[] sorted)
    {
        // Two sums of the same terms may differ by a rounding error.
        double noise = 1e-9 * (sorted[^1] - sorted[0]);
        double[] gaps = [.. sorted.Zip(sorted.Skip(1), (a, b) => b - a).Where(gap => gap > noise)];
        if (gaps.Length == 0 || gaps.Length >= sorted.Length / 2)
        {
            return null;
        }

        double step = gaps.Min();
        return gaps.All(gap => Math.Abs((gap / step) - Math.Round(gap / step)) < 1e-6) ? new(sorted[0], step) : null;
    }

    /// <summary>At most about this many classes, each with the same number of the lattice's values, lest the bars look like a comb.</summary>
    public Classes Classes(Extent frame, int count)
    {
        Extent ranks = new(Math.Round((frame.Low - Origin) / Step), Math.Round((frame.High - Origin) / Step));
        Classes whole = Charts.Classes.Whole(ranks, count);
        return whole with { Frame = new(Origin + (Step * whole.Frame.Low), Origin + (Step * whole.Frame.High)) };
    }
}
