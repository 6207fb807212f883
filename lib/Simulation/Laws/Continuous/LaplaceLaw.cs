namespace Simulation;

/// <summary>Density exp(−|z|) / 2, shifted and scaled. Drawn as Exp(1) with a random sign.</summary>
internal sealed class LaplaceLaw(double location, double scale) : ContinuousLaw
{
    public override string Name => $"Laplace(position = {French.Number(location)} ; échelle = {French.Number(scale)})";

    public override double Mean => location;

    public override double Variance => 2 * scale * scale;

    internal override double Draw(Rng rng) => location + scale * Math.CopySign(Ziggurat.Exponential.Draw(rng), (long)rng.NextWord());

    private protected override void DrawBlock(Rng rng, Span<double> block) => Ziggurat.Exponential.FillSigned(rng, block, scale, location);

    private protected override double PdfInside(double x) => Elementary.ScaledExp(0.5 / scale, -Math.Abs(x - location) / scale);

    private protected override Tails TailsAt(double x) => Symmetric(x - location, Math.Exp(-Math.Abs(x - location) / scale) / 2);

    private protected override double Invert(Tails level) =>
        location + scale * (level.Lower <= 0.5 ? Math.Log(2 * level.Lower) : -Math.Log(2 * level.Upper));
}
