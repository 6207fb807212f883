namespace Simulation;

/// <summary>Searches for the point where a condition, false up to there, becomes true for good.</summary>
internal static class Bisection
{
    /// <summary>
    /// The least double of [low, high] at which the condition holds, or high if there is none. It halves the count of
    /// doubles rather than the length, so it is exact within 64 steps at any scale, infinite ends included.
    /// </summary>
    public static double Least(Func<double, bool> holds, double low, double high) =>
        FromRank(LeastInteger(rank => holds(FromRank(rank)), Rank(low), Rank(high)));

    /// <summary>The least integer of [low, high] at which the condition holds, or high, in fewer steps the closer the guess is.</summary>
    public static long LeastNear(Func<long, bool> holds, long low, long high, long guess)
    {
        for (long step = 1; guess >= low && guess < high; step *= 2)
        {
            (low, high, guess) = holds(guess) ? (low, guess, guess - step) : (guess + 1, high, guess + step);
        }

        return LeastInteger(holds, low, high);
    }

    /// <summary>The least integer of [low, high] at which the condition holds, or high, which is never tried.</summary>
    public static long LeastInteger(Func<long, bool> holds, long low, long high)
    {
        while (low < high)
        {
            long middle = low + (long)((ulong)(high - low) / 2);
            (low, high) = holds(middle) ? (low, middle) : (middle + 1, high);
        }

        return high;
    }

    /// <summary>How many of these increasing values are at most x.</summary>
    public static int CountUpTo(double[] sorted, double x) =>
        (int)LeastInteger(i => !(sorted[i] <= x), 0, sorted.Length);

    // The bits of a positive double, read as an integer, grow with it.
    private static long Rank(double x) => Math.Sign(x) * BitConverter.DoubleToInt64Bits(Math.Abs(x));

    private static double FromRank(long rank) => Math.Sign(rank) * BitConverter.Int64BitsToDouble(Math.Abs(rank));
}
