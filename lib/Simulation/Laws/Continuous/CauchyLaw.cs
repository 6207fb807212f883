using System.Runtime.CompilerServices;

namespace Simulation;

/// <summary>Density 1 / (π(1 + z²)), shifted and scaled. Drawn as a quotient of two normals.</summary>
internal sealed class CauchyLaw(double location, double scale) : ContinuousLaw
{
    public override string Name => $"Cauchy(position = {French.Number(location)} ; échelle = {French.Number(scale)})";

    public override double Mean => double.NaN;

    public override double Variance => double.NaN;

    internal override double Draw(Rng rng) => location + scale * (Ziggurat.Normal.Draw(rng) / Ziggurat.Normal.Draw(rng));

    [SkipLocalsInit]
    private protected override void DrawBlock(Rng rng, Span<double> block)
    {
        Span<double> divisors = stackalloc double[block.Length];
        Ziggurat.Normal.Fill(rng, block);
        Ziggurat.Normal.Fill(rng, divisors);
        Vectors.Divide(block, divisors);
        Vectors.Affine(block, location, scale);
    }

    private protected override double PdfInside(double x)
    {
        double distance = double.Hypot(scale, x - location);
        return scale / distance / distance / Math.PI;
    }

    private protected override Tails TailsAt(double x) => Symmetric(x - location, Math.Atan2(scale, Math.Abs(x - location)) / Math.PI);

    // In a tail, u − 1/2 would round away the digits of u.
    private protected override double Invert(Tails level) => location + (
        level.Lower < 0.25 ? -scale / double.TanPi(level.Lower)
        : level.Upper < 0.25 ? scale / double.TanPi(level.Upper)
        : scale * double.TanPi(level.Lower <= 0.5 ? level.Lower - 0.5 : 0.5 - level.Upper));
}
