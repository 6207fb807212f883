using System.Numerics;
using System.Runtime.CompilerServices;

namespace Simulation;

/// <summary>
/// Walker's alias method on one 64-bit word a draw: its top bits choose a column and the rest choose between the
/// column's two values, with no branch. Masses are resolved to 2⁻⁶⁴.
/// </summary>
internal sealed class AliasSampler
{
    private readonly int shift;

    // The first word of each column that gives its alias.
    private readonly ulong[] thresholds;

    // Column i holds its alias at 2i and its own value at 2i + 1.
    private readonly double[] outcomes;

    /// <summary>The weights are positive and need not sum to 1.</summary>
    public AliasSampler(IReadOnlyList<double> values, IReadOnlyList<double> weights)
    {
        int columns = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(2, values.Count));
        int bits = BitOperations.Log2((uint)columns);
        shift = 64 - bits;
        thresholds = new ulong[columns];
        outcomes = new double[2 * columns];

        double scale = columns / weights.Sum();
        double[] heights = new double[columns];
        Stack<int> low = new(columns), high = new(columns);
        for (int i = 0; i < columns; i++)
        {
            // Columns past the last value have no height. Until it gets an alias, a column gives its own value.
            heights[i] = i < values.Count ? weights[i] * scale : 0;
            outcomes[2 * i] = outcomes[2 * i + 1] = values[Math.Min(i, values.Count - 1)];
            thresholds[i] = (ulong)i << shift;
            (heights[i] < 1 ? low : high).Push(i);
        }

        while (low.Count > 0 && high.Count > 0)
        {
            int filled = low.Pop(), giver = high.Pop();
            thresholds[filled] += (ulong)Math.Ceiling(Math.ScaleB(Math.Floor(Math.ScaleB(heights[filled], 64)), -bits));
            outcomes[2 * filled] = values[giver];
            heights[giver] = heights[giver] - 1 + heights[filled];
            (heights[giver] < 1 ? low : high).Push(giver);
        }
    }

    public double Draw(Rng rng) => Pick(rng.NextWord(), shift, ref thresholds[0], ref outcomes[0]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(Rng rng, Span<double> buffer)
    {
        while (!buffer.IsEmpty)
        {
            ReadOnlySpan<ulong> words = rng.NextWords(buffer.Length);
            PickAll(words, buffer, shift, ref thresholds[0], ref outcomes[0]);
            buffer = buffer[words.Length..];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void PickAll(ReadOnlySpan<ulong> words, Span<double> buffer, int shift, ref ulong thresholds, ref double outcomes)
    {
        buffer = buffer[..words.Length];
        for (int i = 0; i < words.Length; i++)
        {
            buffer[i] = Pick(words[i], shift, ref thresholds, ref outcomes);
        }
    }

    // The shift leaves a column of the table, so no bound needs checking. The sign of a difference stands for the comparison.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Pick(ulong word, int shift, ref ulong thresholds, ref double outcomes)
    {
        ulong column = word >> shift;
        return Unsafe.Add(ref outcomes, (nuint)(2 * column + ((word - Unsafe.Add(ref thresholds, (nuint)column)) >> 63)));
    }
}
