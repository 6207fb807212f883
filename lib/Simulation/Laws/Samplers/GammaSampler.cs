using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Simulation;

/// <summary>
/// Gamma(shape, 1) draws by rejection from a cubed normal (Marsaglia and Tsang, "A simple method for generating gamma
/// variables", 2000). A shape under 1 draws Gamma(shape + 1, 1) and multiplies it by U^(1/shape).
/// </summary>
internal readonly struct GammaSampler
{
    private readonly double shape;
    private readonly double d;
    private readonly double c;
    private readonly double squeeze;

    public GammaSampler(double shape)
    {
        this.shape = shape;
        d = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
        c = 1 / Math.Sqrt(9 * d);
        squeeze = 1 / (108 * d);
    }

    /// <summary>Whether draws, or their quotients, can be out of a double's range: only <see cref="DrawLog"/> then serves.</summary>
    public bool NeedsLogs => shape < 0.1;

    public double Draw(Rng rng) => shape < 1 ? Accepted(rng) * Math.Exp(-Ziggurat.Exponential.Draw(rng) / shape) : Accepted(rng);

    public double DrawLog(Rng rng) => Math.Log(Accepted(rng)) - (shape < 1 ? Ziggurat.Exponential.Draw(rng) / shape : 0);

    /// <summary>Makes one trial for each place of the block, and draws again where it was refused.</summary>
    [SkipLocalsInit]
    public void Fill(Rng rng, Span<double> block)
    {
        Span<double> other = stackalloc double[block.Length];
        Ziggurat.Normal.Fill(rng, block);
        rng.Fill(other);
        bool byVectors = Vectors.AreFast;
        for (int i = 0; (i = byVectors ? AcceptFrom(i, block, other) : i) < block.Length; i++)
        {
            double z = block[i], u = other[i];
            block[i] = IsSurelyAccepted(z, u) || IsAccepted(z, u) ? Value(z) : Accepted(rng);
        }

        if (shape < 1)
        {
            Ziggurat.Exponential.Fill(rng, other, 1 / shape);
            Vectors.DivideByExp(block, other);
        }
    }

    // Turns whole vectors of normals into draws, up to the first trial that needs the full test.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int AcceptFrom(int i, Span<double> normals, ReadOnlySpan<double> uniforms)
    {
        Vector<double> c = new(this.c), d = new(this.d), squeeze = new(this.squeeze);
        ref double zs = ref MemoryMarshal.GetReference(normals), us = ref MemoryMarshal.GetReference(uniforms[..normals.Length]);
        for (; i <= normals.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            // IsSurelyAccepted and Value, with the same roundings, so that the width of the vectors changes no draw.
            Vector<double> z = Vector.LoadUnsafe(ref zs, (nuint)i), u = Vector.LoadUnsafe(ref us, (nuint)i), v = Vector<double>.One + c * z;
            if (Vectors.Lanes(Vector.LessThanOrEqual(u * Vector.MinNative(Vector<double>.One, v), squeeze * (z * z) * (z * z))) is not 0 and uint doubtful)
            {
                int sure = BitOperations.TrailingZeroCount(doubtful);
                Vector.ConditionalSelect(Vector.LessThan(Vector<long>.Indices, new(sure)), d * v * (v * v), z).StoreUnsafe(ref zs, (nuint)i);
                return i + sure;
            }

            (d * v * (v * v)).StoreUnsafe(ref zs, (nuint)i);
        }

        return i;
    }

    private double Accepted(Rng rng)
    {
        for (int trial = 0; trial < Trials.Max; trial++)
        {
            double z = Ziggurat.Normal.Draw(rng), u = rng.Uniform();
            if (IsSurelyAccepted(z, u) || IsAccepted(z, u))
            {
                return Value(z);
            }
        }

        throw Trials.Exhausted();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Value(double z) => d * (1 + c * z) * ((1 + c * z) * (1 + c * z));

    // With t = cz, a trial is accepted with probability exp(3d R), where R = ln(1 + t) − t + t²/2 − t³/3.
    private bool IsAccepted(double z, double u)
    {
        double t = c * z;
        return t > -1 && Math.Log(1 - u) < 3 * d * (Elementary.Log1p(t) - t + t * t * (0.5 - t / 3));
    }

    // Taylor's remainder gives R ≥ −t⁴ / (4 min(1, 1 + t)), and exp(−a) ≥ 1 − a: nearly no trial needs a logarithm.
    // Two comparisons stand for the minimum, which is a call in the browser.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsSurelyAccepted(double z, double u)
    {
        double bound = squeeze * (z * z) * (z * z);
        return Vectors.Exceeds(u, bound) && Vectors.Exceeds(u * (1 + c * z), bound);
    }
}
