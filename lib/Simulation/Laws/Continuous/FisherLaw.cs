using System.Runtime.CompilerServices;

namespace Simulation;

/// <summary>The law of (χ₁² / df1) / (χ₂² / df2), and drawn so. X df1 / df2 is the odds of a Beta(df1/2, df2/2) variable.</summary>
internal sealed class FisherLaw(double df1, double df2) : ContinuousLaw
{
    private readonly GammaSampler first = new(df1 / 2);
    private readonly GammaSampler second = new(df2 / 2);
    private readonly double scale = df2 / df1;

    public override string Name => $"Fisher({French.Number(df1)} et {French.Number(df2)} ddl)";

    public override double Min => 0;

    public override double Mean => df2 > 2 ? df2 / (df2 - 2) : double.PositiveInfinity;

    public override double Variance => df2 > 4 ? 2 * Mean * Mean * (df1 + (df2 - 2)) / (df1 * (df2 - 4)) : double.PositiveInfinity;

    private IncompleteBeta Function => field ??= new(df1 / 2, df2 / 2);

    private protected override bool NeedsLogs => first.NeedsLogs || second.NeedsLogs;

    internal override double Draw(Rng rng) => NeedsLogs
        ? Elementary.Saturate(Elementary.ScaledExp(scale, first.DrawLog(rng) - second.DrawLog(rng)))
        : scale * (first.Draw(rng) / second.Draw(rng));

    [SkipLocalsInit]
    private protected override void DrawBlock(Rng rng, Span<double> block)
    {
        Span<double> divisors = stackalloc double[block.Length];
        first.Fill(rng, block);
        second.Fill(rng, divisors);
        Vectors.Divide(block, divisors);
        Vectors.Affine(block, 0, scale);
    }

    private protected override double PdfInside(double x) =>
        x == 0 ? DensityAtZero(df1 / 2, 1) : Math.Exp(Function.LogDensityAtLog(Elementary.LogRatio(x, scale)) - Math.Log(x));

    private protected override Tails TailsAt(double x) => Function.AtLog(Elementary.LogRatio(x, scale));

    private protected override double Invert(Tails level) => Elementary.ScaledExp(scale, Function.Solve(level));
}
