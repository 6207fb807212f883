using MathNet.Numerics;

namespace Simulation;

/// <summary>The law of location − scale × ln E, where E is Exp(1), and drawn so.</summary>
internal sealed class GumbelLaw(double location, double scale) : ContinuousLaw
{
    public override string Name => $"Gumbel(position = {French.Number(location)} ; échelle = {French.Number(scale)})";

    public override double Mean => location + Constants.EulerMascheroni * scale;

    public override double Variance => Math.PI * Math.PI / 6 * scale * scale;

    internal override double Draw(Rng rng) => FromExponential(Ziggurat.Exponential.Draw(rng));

    private protected override double PdfInside(double x)
    {
        double t = (location - x) / scale;
        return double.IsFinite(t) ? Elementary.ScaledExp(1 / scale, t - Math.Exp(t)) : 0;
    }

    private protected override Tails TailsAt(double x) =>
        ExponentialLaw.StandardTails(Math.Exp((location - x) / scale)).Swapped;

    private protected override double Invert(Tails level) =>
        FromExponential(ExponentialLaw.StandardQuantile(level.Swapped));

    private double FromExponential(double e) => location - scale * Math.Log(e);
}
