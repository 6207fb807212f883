using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Simulation;

/// <summary>
/// Eight independent xoshiro256++ generators, each of period 2²⁵⁶ − 1 (Blackman and Vigna, "Scrambled linear
/// pseudorandom number generators", 2021). Word i of the stream comes from lane i mod 8, whatever the vector width.
/// </summary>
internal sealed class Xoshiro
{
    public const int Lanes = 8;

    // Word j of lane k is at j * Lanes + k, so that one vector load takes the same word of several lanes.
    private readonly ulong[] state = new ulong[4 * Lanes];

    /// <summary>Takes four words for the first lane, then four for the second, and so on.</summary>
    public Xoshiro(Func<ulong> nextWord)
    {
        for (int i = 0; i < state.Length; i++)
        {
            state[i % 4 * Lanes + i / 4] = nextWord();
        }
    }

    /// <summary>The SplitMix64 sequence, with which the authors spread a seed over the state.</summary>
    public static Func<ulong> SplitMix(ulong seed) => () =>
    {
        ulong z = seed += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    };

    /// <summary>The length of the block is a multiple of <see cref="Lanes"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(Span<ulong> block)
    {
        if (!Vector512.IsHardwareAccelerated || !Avx512F.IsSupported)
        {
            Fill(block, 0, 1);
            return;
        }

        // Vector<T> stops at 256 bits and has no rotation. Here one vector holds all the lanes.
        Span<Vector512<ulong>> s = MemoryMarshal.Cast<ulong, Vector512<ulong>>(state.AsSpan());
        Vector512<ulong> s0 = s[0], s1 = s[1], s2 = s[2], s3 = s[3];
        foreach (ref Vector512<ulong> words in MemoryMarshal.Cast<ulong, Vector512<ulong>>(block))
        {
            words = Avx512F.RotateLeft(s0 + s3, 23) + s0;
            (s0, s1, s2, s3) = (s0 ^ s3 ^ s1, s1 ^ s2 ^ s0, s2 ^ s0 ^ (s1 << 17), Avx512F.RotateLeft(s3 ^ s1, 45));
        }

        (s[0], s[1], s[2], s[3]) = (s0, s1, s2, s3);
    }

    /// <summary>Writes words as they are, or doubles as offset + width × U, which spares them a pass through memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill<T>(Span<T> block, double offset, double width)
        where T : struct
    {
        Span<Vector<ulong>> s = MemoryMarshal.Cast<ulong, Vector<ulong>>(state.AsSpan());
        Vector<double> offsets = new(offset), widths = new(width);
        ref ulong output = ref MemoryMarshal.GetReference(MemoryMarshal.Cast<T, ulong>(block));
        int count = Vector<ulong>.Count, groups = Lanes / count;

        // Each step waits for the one before, so two groups of lanes advance together.
        for (int g = 0; g < groups; g += 2)
        {
            int h = (g + 1) % groups;
            Vector<ulong> s0 = s[g], s1 = s[groups + g], s2 = s[2 * groups + g], s3 = s[3 * groups + g];
            Vector<ulong> t0 = s[h], t1 = s[groups + h], t2 = s[2 * groups + h], t3 = s[3 * groups + h];
            ref ulong first = ref Unsafe.Add(ref output, g * count), second = ref Unsafe.Add(ref output, h * count);
            for (nuint i = 0; i < (nuint)(block.Length & -Lanes); i += Lanes)
            {
                Next<T>(ref s0, ref s1, ref s2, ref s3, offsets, widths).StoreUnsafe(ref first, i);
                Next<T>(ref t0, ref t1, ref t2, ref t3, offsets, widths).StoreUnsafe(ref second, i);
            }

            (s[g], s[groups + g], s[2 * groups + g], s[3 * groups + g]) = (s0, s1, s2, s3);
            (s[h], s[groups + h], s[2 * groups + h], s[3 * groups + h]) = (t0, t1, t2, t3);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> Next<T>(ref Vector<ulong> s0, ref Vector<ulong> s1, ref Vector<ulong> s2, ref Vector<ulong> s3, Vector<double> offsets, Vector<double> widths)
    {
        Vector<ulong> sum = s0 + s3, word = ((sum << 23) | (sum >>> 41)) + s0, shifted = s1 << 17;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = (s3 << 45) | (s3 >>> 19);
        return typeof(T) == typeof(double) ? Vector.AsVectorUInt64(offsets + widths * Vectors.ToUniform(word)) : word;
    }
}
