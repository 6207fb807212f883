using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Simulation;

/// <summary>
/// Exp(1) and N(0, 1) draws by the ziggurat method (Marsaglia and Tsang, 2000): rejection from a pile of layers of equal
/// area that covers the density. Over 99% of draws cost one word, one product and one comparison. The tail is not cut.
/// The low bits of the word choose the layer and the high bits the abscissa, so the two are independent.
/// </summary>
internal sealed class Ziggurat
{
    private const int Layers = 1024;
    private const double Unit = 1.0 / (1L << 52);

    private readonly bool isNormal;

    // Keeps the sign of the abscissa for the normal law, and drops it for the exponential.
    private readonly long mask;

    // Layer i spans [0, edges[i]] × [heights[i], heights[i + 1]]. Layer 0 is wider than edges[1] by the area of the tail.
    private readonly double[] edges = new double[Layers + 1];
    private readonly double[] heights = new double[Layers + 1];

    private Ziggurat(bool isNormal, double tailStart, double area)
    {
        this.isNormal = isNormal;
        mask = isNormal ? -1 : (1L << 52) - 1;
        (edges[1], heights[1]) = (tailStart, Density(tailStart));
        edges[0] = area / heights[1];
        for (int i = 2; i <= Layers; i++)
        {
            heights[i] = heights[i - 1] + area / edges[i - 1];
            edges[i] = i == Layers ? 0 : isNormal ? Math.Sqrt(-2 * Math.Log(heights[i])) : -Math.Log(heights[i]);
        }
    }

    // The start of the tail is the one for which the last layer ends at height 1; the area of a layer follows from it.
    public static Ziggurat Exponential { get; } = new(isNormal: false, 9.256164544265543, 0.0009796789906620208);

    public static Ziggurat Normal { get; } = new(isNormal: true, 4.038849846109504, 0.001226324646353088);

    public double Top => heights[Layers];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Draw(Rng rng)
    {
        ulong word = rng.NextWord();
        return IsInside(word, out double x) ? x : Finish(rng, word);
    }

    /// <summary>Fills with offset + scale × X: the same draws as <see cref="Draw"/> would give.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(Rng rng, Span<double> buffer, double scale = 1, double offset = 0)
    {
        while (!buffer.IsEmpty)
        {
            ReadOnlySpan<ulong> words = rng.PeekWords(buffer.Length);
            int done = Vectors.AreFast && words.Length >= Vector<double>.Count ? FillVectors(words, buffer, scale, offset) : FillSingly(words, buffer, scale, offset);
            rng.Skip(done);
            if (done < words.Length)
            {
                buffer[done++] = offset + scale * Finish(rng, rng.NextWord());
            }

            buffer = buffer[done..];
        }
    }

    /// <summary>Fills with offset ± scale × X, where the word after each draw gives its sign.</summary>
    public void FillSigned(Rng rng, Span<double> buffer, double scale, double offset)
    {
        while (!buffer.IsEmpty)
        {
            ReadOnlySpan<ulong> words = rng.PeekWords(2 * buffer.Length);
            int done = 0;
            for (; done < words.Length >> 1 && IsInside(words[2 * done], out double x); done++)
            {
                buffer[done] = offset + scale * (((long)words[2 * done + 1] >> 63) | 1) * x;
            }

            rng.Skip(2 * done);
            if (done < buffer.Length)
            {
                buffer[done++] = offset + scale * Math.CopySign(Draw(rng), (long)rng.NextWord());
            }

            buffer = buffer[done..];
        }
    }

    private int FillSingly(ReadOnlySpan<ulong> words, Span<double> buffer, double scale, double offset)
    {
        int i = 0;
        for (; i < words.Length && IsInside(words[i], out double x); i++)
        {
            buffer[i] = offset + scale * x;
        }

        return i;
    }

    // The same on whole vectors, with the same roundings. A loop with no call in it keeps everything in registers.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int FillVectors(ReadOnlySpan<ulong> words, Span<double> buffer, double scale, double offset)
    {
        ref ulong from = ref MemoryMarshal.GetReference(words);
        ref double to = ref MemoryMarshal.GetReference(buffer[..words.Length]), table = ref edges[0];
        Vector<ulong> one = new(Vectors.BitsOfOne), oddOne = new(Vectors.BitsOfOne | 1), sign = new((ulong)mask & (1UL << 52));
        Vector<double> scales = new(scale), offsets = new(offset);
        nuint i = 0, end = (nuint)(words.Length & -Vector<double>.Count);
        for (; i < end; i += (nuint)Vector<double>.Count)
        {
            // Few processors convert a vector of integers. The 52 bits make a double in [1, 2[, less 1, or less 2 if the sign is set.
            Vector<ulong> top = Vector.LoadUnsafe(ref from, i) >>> 11;
            (Vector<double> edge, Vector<double> next) = Vectors.Pairs(ref table, ref Unsafe.Add(ref from, i), Layers - 1);
            Vector<double> x = (Vector.AsVectorDouble(top | oddOne) - Vector.AsVectorDouble((top & sign) + one)) * edge;
            (offsets + scales * x).StoreUnsafe(ref to, i);
            if (Vectors.Lanes(Vector.GreaterThanOrEqual(Vector.Abs(x), next)) is not 0 and uint outside)
            {
                return (int)i + BitOperations.TrailingZeroCount(outside);
            }
        }

        return (int)i;
    }

    private static int Layer(ulong word) => (int)word & (Layers - 1);

    // Whether x lies under the next layer, and so under the density. An odd multiple of the unit is never 0.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsInside(ulong word, out double x)
    {
        int layer = Layer(word);
        x = (((long)word >> 11 & mask) | 1) * Unit * edges[layer];
        return Vectors.Exceeds(edges[layer + 1], Math.Abs(x));
    }

    private double Density(double x) => Math.Exp(isNormal ? -x * x / 2 : -x);

    private double Finish(Rng rng, ulong word)
    {
        for (int trial = 0; trial < Trials.Max; trial++, word = rng.NextWord())
        {
            int layer = Layer(word);
            if (IsInside(word, out double x))
            {
                return x;
            }

            if (layer == 0)
            {
                return Math.CopySign(Tail(rng), x);
            }

            if (heights[layer] + rng.Uniform() * (heights[layer + 1] - heights[layer]) < Density(x))
            {
                return x;
            }
        }

        throw Trials.Exhausted();
    }

    // Past r, the exponential is r + Exp(1). The normal is drawn by rejection under the density x exp(−x²/2).
    private double Tail(Rng rng)
    {
        double r = edges[1];
        for (int trial = 0; trial < Trials.Max; trial++)
        {
            double e = -Math.Log(rng.Uniform()), x = isNormal ? Math.Sqrt(r * r + 2 * e) : r + e;
            if (!isNormal || rng.Uniform() * x < r)
            {
                return x;
            }
        }

        throw Trials.Exhausted();
    }
}
