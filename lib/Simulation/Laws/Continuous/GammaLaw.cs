namespace Simulation;

/// <summary>
/// Density proportional to x^(shape − 1) exp(−rate x); χ² is a case of it.
/// For a tiny shape, much of the mass is under the least double and is drawn as 0.
/// </summary>
internal sealed class GammaLaw(double shape, double rate, bool isChiSquared = false) : ContinuousLaw
{
    private readonly GammaSampler sampler = new(shape);

    public override string Name => isChiSquared
        ? $"χ²({French.Number(2 * shape)} ddl)"
        : $"Gamma(forme = {French.Number(shape)} ; λ = {French.Number(rate)})";

    public override double Min => 0;

    public override double Mean => shape / rate;

    public override double Variance => shape / rate / rate;

    private IncompleteGamma Function => field ??= new(shape);

    private protected override bool NeedsLogs => sampler.NeedsLogs;

    internal override double Draw(Rng rng) =>
        NeedsLogs ? Elementary.ScaledExp(1 / rate, sampler.DrawLog(rng)) : sampler.Draw(rng) / rate;

    private protected override void DrawBlock(Rng rng, Span<double> block)
    {
        sampler.Fill(rng, block);
        Vectors.Affine(block, 0, 1 / rate);
    }

    private protected override double PdfInside(double x) => x == 0
        ? DensityAtZero(shape, rate)
        : Math.Exp((double.IsNormal(rate * x) ? Function.LogKernel(rate * x) : Function.LogDensityAtLog(LogScaled(x))) - Math.Log(x));

    private protected override Tails TailsAt(double x) => double.IsNormal(rate * x) ? Function.At(rate * x) : Function.AtLog(LogScaled(x));

    private protected override double Invert(Tails level) => Elementary.ScaledExp(1 / rate, Function.Solve(level));

    private double LogScaled(double x) => Math.Log(rate) + Math.Log(x);
}
