namespace Simulation;

/// <summary>A usual law with a density. It draws in bulk by blocks small enough for the stack and the first cache.</summary>
internal abstract class ContinuousLaw : Law
{
    private const int BlockSize = 512;

    /// <summary>Whether draws go through logarithms, for which no law has a vector form.</summary>
    private protected virtual bool NeedsLogs => false;

    internal override void DrawMany(Rng rng, Span<double> buffer)
    {
        if (NeedsLogs)
        {
            base.DrawMany(rng, buffer);
            return;
        }

        for (int start = 0; start < buffer.Length; start += BlockSize)
        {
            DrawBlock(rng, buffer.Slice(start, Math.Min(BlockSize, buffer.Length - start)));
        }
    }

    /// <summary>One draw after the other, unless the law has a vector form.</summary>
    private protected virtual void DrawBlock(Rng rng, Span<double> block) => base.DrawMany(rng, block);

    private protected abstract Tails TailsAt(double x);

    private protected abstract double Invert(Tails level);

    private protected sealed override double CdfInside(double x) => TailsAt(x).Lower;

    private protected sealed override double SurvivalInside(double x) => TailsAt(x).Upper;

    private protected sealed override double QuantileInside(double u) => Invert(Tails.FromLower(u));

    private protected sealed override double UpperQuantileInside(double q) => Invert(Tails.FromUpper(q));

    /// <summary>The density at 0 of a law that behaves there like factor × x^(shape − 1).</summary>
    private protected static double DensityAtZero(double shape, double factor) => shape < 1 ? double.PositiveInfinity : shape == 1 ? factor : 0;

    /// <summary>The tails at z of a law symmetric about 0, from its mass beyond |z| on one side.</summary>
    private protected static Tails Symmetric(double z, double beyond) => z < 0 ? Tails.FromLower(beyond) : Tails.FromUpper(beyond);
}
