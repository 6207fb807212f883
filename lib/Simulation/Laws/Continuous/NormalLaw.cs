using MathNet.Numerics;

namespace Simulation;

/// <summary>The law of mean + stdDev × Z. Z is drawn by the ziggurat method.</summary>
internal sealed class NormalLaw(double mean, double stdDev) : ContinuousLaw
{
    public override string Name => $"Normale(μ = {French.Number(mean)} ; σ = {French.Number(stdDev)})";

    public override double Mean => mean;

    public override double Variance => stdDev * stdDev;

    /// <summary>The tails of N(0, 1) at z.</summary>
    public static Tails StandardTails(double z) => Symmetric(z, SpecialFunctions.Erfc(Math.Abs(z) / Constants.Sqrt2) / 2);

    internal override double Draw(Rng rng) => mean + stdDev * Ziggurat.Normal.Draw(rng);

    private protected override void DrawBlock(Rng rng, Span<double> block) => Ziggurat.Normal.Fill(rng, block, stdDev, mean);

    private protected override double PdfInside(double x)
    {
        double z = (x - mean) / stdDev;
        return Elementary.ScaledExp(Constants.InvSqrt2Pi / stdDev, -z * z / 2);
    }

    private protected override Tails TailsAt(double x) => StandardTails((x - mean) / stdDev);

    private protected override double Invert(Tails level) => mean + stdDev * StandardNormal.Quantile(level);
}
