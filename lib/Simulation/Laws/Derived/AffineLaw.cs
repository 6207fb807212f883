namespace Simulation;

/// <summary>The law of scale × X + shift, for a scale other than 0.</summary>
internal sealed class AffineLaw(Law source, double scale, double shift) : MappedLaw(source, scale > 0)
{
    public override string Name => NameOf(Source, scale, shift);

    public override double Mean => Forward(Source.Mean);

    public override double Variance => scale * (scale * Source.Variance);

    public static Law Of(Law law, double scale, double shift) => law is MixtureLaw mixture
        ? mixture.Map(part => Of(part, scale, shift), NameOf(law, scale, shift))
        : new AffineLaw(law, scale, shift);

    internal override double Rounding(double x) => Math.Abs(scale) * Source.Rounding(Backward(x)) + base.Rounding(shift);

    protected override double Forward(double x) => scale * x + shift;

    protected override double Backward(double y) => (y - shift) / scale;

    protected override double Stretch(double density, double y) => density / Math.Abs(scale);

    private static string NameOf(Law law, double scale, double shift)
    {
        string factor = scale == 1 ? "" : scale == -1 ? "−" : $"{French.Number(scale)} × ";
        string term = shift == 0 ? "" : $" {(shift < 0 ? '−' : '+')} {French.Number(Math.Abs(shift))}";
        return $"{factor}[{law}]{term}";
    }
}
