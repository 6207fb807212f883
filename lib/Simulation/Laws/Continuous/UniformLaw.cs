namespace Simulation;

/// <summary>Constant density on [a, b]. Drawn as a + (b − a) U.</summary>
internal sealed class UniformLaw(double a, double b) : ContinuousLaw
{
    public override string Name => $"Uniforme sur [{French.Number(a)} ; {French.Number(b)}]";

    public override double Min => a;

    public override double Max => b;

    public override double Mean => (a + b) / 2;

    public override double Variance => (b - a) * (b - a) / 12;

    internal override double Draw(Rng rng) => a + (b - a) * rng.Uniform();

    internal override void DrawMany(Rng rng, Span<double> buffer) => rng.Fill(buffer, a, b - a);

    private protected override double PdfInside(double x) => 1 / (b - a);

    private protected override Tails TailsAt(double x) => new((x - a) / (b - a), (b - x) / (b - a));

    private protected override double Invert(Tails level) => level.Lower <= 0.5 ? a + (b - a) * level.Lower : b - (b - a) * level.Upper;
}
