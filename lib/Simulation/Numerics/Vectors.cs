using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Simulation;

/// <summary>Element-wise arithmetic on spans, several doubles at a time. No result depends on how many.</summary>
internal static class Vectors
{
    public const ulong BitsOfOne = 0x3FF0000000000000;
    private const double JustUnderOne = 1 - 1.0 / (1L << 53);

    /// <summary>A struct, so that the compiler inlines it in the loop of <see cref="Map{T}"/>.</summary>
    private interface IOperation
    {
        Vector<double> Apply(Vector<double> x, Vector<double> y);
    }

    /// <summary>Whether vectors have 128 or 256 bits, as they do by default, and pay: the browser's interpreter prefers plain loops.</summary>
    public static bool AreFast =>
        Vector.IsHardwareAccelerated && (Vector<double>.Count == 2 || (Vector<double>.Count == 4 && Avx.IsSupported)) && !OperatingSystem.IsBrowser();

    /// <summary>Whether x &gt; y, for y ≥ +0 and no NaN. Their bits are in the same order, and the browser makes a call to compare two doubles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Exceeds(double x, double y) => BitConverter.DoubleToInt64Bits(x) > BitConverter.DoubleToInt64Bits(y);

    /// <summary>The top 52 bits k of a word give (k + ½) / 2⁵², exactly: never 0 or 1, and 1 − u is on the same grid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ToUniform(ulong word) => BitConverter.UInt64BitsToDouble((word >> 12) | BitsOfOne) - JustUnderOne;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> ToUniform(Vector<ulong> words) => Vector.AsVectorDouble((words >>> 12) | new Vector<ulong>(BitsOfOne)) - new Vector<double>(JustUnderOne);

    /// <summary>Writes offset + width × U for each word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ToUniform(ReadOnlySpan<ulong> words, Span<double> output, double offset, double width)
    {
        ReadOnlySpan<Vector<ulong>> from = MemoryMarshal.Cast<ulong, Vector<ulong>>(words);
        Span<Vector<double>> to = MemoryMarshal.Cast<double, Vector<double>>(output);
        Vector<double> offsets = new(offset), widths = new(width);
        for (int i = 0; i < from.Length; i++)
        {
            to[i] = offsets + widths * ToUniform(from[i]);
        }

        for (int i = from.Length * Vector<ulong>.Count; i < words.Length; i++)
        {
            output[i] = offset + width * ToUniform(words[i]);
        }
    }

    /// <summary>For a vector of words, of 128 or 256 bits, the entries k and k + 1 of a table, where k is word &amp; mask. No bound is checked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector<double> First, Vector<double> Second) Pairs(ref double table, ref ulong words, uint mask)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector128<double> Pair(ref double table, ref ulong words, int i, uint mask) => Vector128.LoadUnsafe(ref table, (uint)Unsafe.Add(ref words, i) & mask);

        if (Vector<double>.Count == 2)
        {
            Vector128<double> a = Pair(ref table, ref words, 0, mask), b = Pair(ref table, ref words, 1, mask);
            return Sse2.IsSupported ? (Sse2.UnpackLow(a, b).AsVector(), Sse2.UnpackHigh(a, b).AsVector())
                : (a.WithElement(1, b[0]).AsVector(), b.WithElement(0, a[1]).AsVector());
        }

        Vector256<double> even = Vector256.Create(Pair(ref table, ref words, 0, mask), Pair(ref table, ref words, 2, mask));
        Vector256<double> odd = Vector256.Create(Pair(ref table, ref words, 1, mask), Pair(ref table, ref words, 3, mask));
        return (Avx.UnpackLow(even, odd).AsVector(), Avx.UnpackHigh(even, odd).AsVector());
    }

    /// <summary>One bit for each lane where a comparison holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Lanes(Vector<long> holds) =>
        Vector<long>.Count == 2 ? holds.AsVector128().ExtractMostSignificantBits() : holds.AsVector256().ExtractMostSignificantBits();

    /// <summary>x ← offset + factor × x.</summary>
    public static void Affine(Span<double> x, double offset, double factor) => Map(x, x, new AffineOperation(offset, factor));

    /// <summary>x ← factor × ln x, for x positive and normal.</summary>
    public static void Log(Span<double> x, double factor)
    {
        if (!OperatingSystem.IsBrowser())
        {
            Map(x, x, new LogOperation(factor));
            return;
        }

        // There a series of vector operations is interpreted, while Math.Log and Math.Exp are compiled.
        for (int i = 0; i < x.Length; i++)
        {
            x[i] = factor * Math.Log(x[i]);
        }
    }

    /// <summary>x ← factor × eˣ, or the largest double.</summary>
    public static void Exp(Span<double> x, double factor)
    {
        if (!OperatingSystem.IsBrowser())
        {
            Map(x, x, new ExpOperation(factor));
            return;
        }

        for (int i = 0; i < x.Length; i++)
        {
            double power = factor * Math.Exp(x[i]);
            x[i] = power > double.MaxValue ? double.MaxValue : power;
        }
    }

    /// <summary>x ← x / eʸ, for y under 700. It may overwrite y.</summary>
    public static void DivideByExp(Span<double> x, Span<double> y)
    {
        if (!OperatingSystem.IsBrowser())
        {
            Exp(y, 1);
            Divide(x, y);
            return;
        }

        for (int i = 0; i < x.Length; i++)
        {
            x[i] /= Math.Exp(y[i]);
        }
    }

    /// <summary>x ← ⌈x⌉.</summary>
    public static void Ceiling(Span<double> x) => Map(x, x, default(CeilingOperation));

    /// <summary>x ← x / y.</summary>
    public static void Divide(Span<double> x, ReadOnlySpan<double> y) => Map(x, y, default(DivideOperation));

    /// <summary>x ← x / (x + y), as <see cref="Elementary.Share"/> computes it.</summary>
    public static void Share(Span<double> x, ReadOnlySpan<double> y) => Map(x, y, default(ShareOperation));

    /// <summary>x ← √x.</summary>
    public static void Sqrt(Span<double> x) => Map(x, x, default(SqrtOperation));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Map<T>(Span<double> x, ReadOnlySpan<double> y, T operation)
        where T : struct, IOperation
    {
        Span<Vector<double>> xs = MemoryMarshal.Cast<double, Vector<double>>(x);
        ReadOnlySpan<Vector<double>> ys = MemoryMarshal.Cast<double, Vector<double>>(y)[..xs.Length];
        for (int i = 0; i < xs.Length; i++)
        {
            xs[i] = operation.Apply(xs[i], ys[i]);
        }

        for (int i = xs.Length * Vector<double>.Count; i < x.Length; i++)
        {
            x[i] = operation.Apply(new Vector<double>(x[i]), new Vector<double>(y[i]))[0];
        }
    }

    private readonly struct AffineOperation(double offset, double factor) : IOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<double> Apply(Vector<double> x, Vector<double> y) => new Vector<double>(offset) + factor * x;
    }

    private readonly struct LogOperation(double factor) : IOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<double> Apply(Vector<double> x, Vector<double> y) => factor * VectorFunctions.Log(x);
    }

    private readonly struct ExpOperation(double factor) : IOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<double> Apply(Vector<double> x, Vector<double> y)
        {
            Vector<double> power = Vector.LessThanOrEqualAll(Vector.Abs(x), new(700)) ? VectorFunctions.Exp(x) : Vector.Exp(x);
            return Vector.MinNative(factor * power, new(double.MaxValue));
        }
    }

    private readonly struct CeilingOperation : IOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<double> Apply(Vector<double> x, Vector<double> y) => Vector.Ceiling(x);
    }

    private readonly struct DivideOperation : IOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<double> Apply(Vector<double> x, Vector<double> y) => x / y;
    }

    private readonly struct ShareOperation : IOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<double> Apply(Vector<double> x, Vector<double> y)
        {
            Vector<long> nearOne = Vector.LessThan(y, 1e-3 * x);
            Vector<double> share = Vector.ConditionalSelect(nearOne, y, x) / (x + y);
            return Vector.ConditionalSelect(nearOne, Vector<double>.One - share, share);
        }
    }

    private readonly struct SqrtOperation : IOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<double> Apply(Vector<double> x, Vector<double> y) => Vector.SquareRoot(x);
    }
}
