namespace Simulation.Notebooks.Exercises;

/// <summary>The order of Array.Sort, several times sooner on a check's draws.</summary>
internal static class RadixSort
{
    private const int Bits = 11, Digits = 1 << Bits, Lowest = 64 - (3 * Bits);

    public static double[] Sorted(double[] values)
    {
        double[] sorted = new double[values.Length], spare = new double[values.Length];
        Deal(values, sorted, Lowest);
        Deal(sorted, spare, Lowest + Bits);
        Deal(spare, sorted, Lowest + (2 * Bits));

        // Only values that share those leading bits can still be out of order.
        for (int i = 1; i < sorted.Length; i++)
        {
            if (sorted[i] < sorted[i - 1])
            {
                ulong lead = Key(sorted[i]) >> Lowest;
                int start = i;
                for (; start > 0 && Key(sorted[start - 1]) >> Lowest == lead; start--) { }
                for (; i + 1 < sorted.Length && Key(sorted[i + 1]) >> Lowest == lead; i++) { }
                Array.Sort(sorted, start, i + 1 - start);
            }
        }

        return sorted;
    }

    /// <summary>Grows with the value. NaN comes first.</summary>
    private static ulong Key(double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(value);
        return double.IsNaN(value) ? 0 : (ulong)(bits ^ ((bits >> 63) | long.MinValue));
    }

    private static void Deal(double[] from, double[] to, int shift)
    {
        int[] next = new int[Digits + 1];
        foreach (double value in from)
        {
            next[((int)(Key(value) >> shift) & (Digits - 1)) + 1]++;
        }

        for (int digit = 1; digit < Digits; digit++)
        {
            next[digit] += next[digit - 1];
        }

        foreach (double value in from)
        {
            to[next[(int)(Key(value) >> shift) & (Digits - 1)]++] = value;
        }
    }
}
