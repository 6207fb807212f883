namespace Simulation;

/// <summary>The law of exp(μ + σZ), and drawn so.</summary>
internal sealed class LogNormalLaw(double mu, double sigma) : ContinuousLaw
{
    public override string Name => $"Log-normale(μ = {French.Number(mu)} ; σ = {French.Number(sigma)})";

    public override double Min => 0;

    public override double Mean => Math.Exp(mu + sigma * sigma / 2);

    public override double Variance => Elementary.ScaledExp(-Elementary.Expm1(-sigma * sigma), 2 * (mu + sigma * sigma));

    internal override double Draw(Rng rng) => Elementary.Saturate(Math.Exp(mu + sigma * Ziggurat.Normal.Draw(rng)));

    private protected override void DrawBlock(Rng rng, Span<double> block)
    {
        Ziggurat.Normal.Fill(rng, block, sigma, mu);
        Vectors.Exp(block, 1);
    }

    private protected override double PdfInside(double x)
    {
        double z = (Math.Log(x) - mu) / sigma;
        return x == 0 ? 0 : Elementary.ScaledExp(1 / (sigma * Math.Sqrt(Math.Tau)), -z * z / 2 - Math.Log(x));
    }

    private protected override Tails TailsAt(double x) => NormalLaw.StandardTails((Math.Log(x) - mu) / sigma);

    private protected override double Invert(Tails level) => Math.Exp(mu + sigma * StandardNormal.Quantile(level));
}
