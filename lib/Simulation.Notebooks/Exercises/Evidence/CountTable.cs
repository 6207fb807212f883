namespace Simulation.Notebooks.Exercises;

/// <summary>Rows Top to Bottom − 1 and columns Left to Right − 1 of a table, whose count is too far from what the margins predict.</summary>
internal sealed record Anomaly(int Top, int Bottom, int Left, int Right, int Count, double Expected, double Surprise);

/// <summary>
/// A contingency table. If its two variables are independent, then given the margins the count of any rectangle is hypergeometric
/// (Fisher's exact test), whatever their laws.
/// </summary>
internal sealed class CountTable(int rows, int columns)
{
    private readonly int[] cells = new int[rows * columns];

    public void Add(int row, int column) => cells[(row * columns) + column]++;

    /// <summary>
    /// The least likely rectangle of at most this many rows and columns, if it is significant when α is shared among that many tables.
    /// </summary>
    public Anomaly? Worst(int tables, int maxSide = int.MaxValue)
    {
        int[,] sums = RunningSums();
        (int Start, int End)[] rowSpans = Spans(rows, maxSide), columnSpans = Spans(columns, maxSide);
        double total = sums[rows, columns], highest = 0;
        Anomaly? worst = null;
        foreach ((int top, int bottom) in rowSpans)
        {
            double inRows = sums[bottom, columns] - sums[top, columns];
            foreach ((int left, int right) in columnSpans)
            {
                double inColumns = sums[rows, right] - sums[rows, left], expected = inRows * inColumns / total;
                int count = sums[bottom, right] - sums[top, right] - sums[bottom, left] + sums[top, left];

                // Nothing under five standard deviations can matter: spare the logarithms.
                if ((count - expected) * (count - expected) > 25 * expected * (1 - (inRows / total)) * (1 - (inColumns / total))
                    && Likelihood(count, inRows, inColumns, total) is var surprise && surprise > highest)
                {
                    (worst, highest) = (new(top, bottom, left, right, count, expected, surprise), surprise);
                }
            }
        }

        if (worst is null)
        {
            return null;
        }

        Law exact = Law.Hypergeometric(
            (long)total, sums[worst.Bottom, columns] - sums[worst.Top, columns], sums[rows, worst.Right] - sums[rows, worst.Left]);
        double p = Math.Min(exact.Cdf(worst.Count), exact.Survival(worst.Count - 1));
        return -Math.Log(p) > Significance.Threshold(2.0 * tables * rowSpans.Length * columnSpans.Length) ? worst : null;
    }

    // The log-likelihood ratio of the 2 × 2 table: it ranks rectangles as their exact p-values would, at a fraction of the cost.
    private static double Likelihood(double count, double inRows, double inColumns, double total) =>
        Significance.Surprise(count, inRows, inColumns / total) + Significance.Surprise(inColumns - count, total - inRows, inColumns / total);

    private static (int Start, int End)[] Spans(int length, int maxSide) =>
        [.. Enumerable.Range(0, length)
            .SelectMany(start => Enumerable.Range(start + 1, Math.Min(maxSide, length - start)).Select(end => (start, end)))];

    private int[,] RunningSums()
    {
        int[,] sums = new int[rows + 1, columns + 1];
        for (int i = 0; i < rows; i++)
        {
            for (int j = 0; j < columns; j++)
            {
                sums[i + 1, j + 1] = cells[(i * columns) + j] + sums[i, j + 1] + sums[i + 1, j] - sums[i, j];
            }
        }

        return sums;
    }
}
