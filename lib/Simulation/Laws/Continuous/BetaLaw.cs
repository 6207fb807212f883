using System.Runtime.CompilerServices;

namespace Simulation;

/// <summary>Density proportional to x^(a − 1) (1 − x)^(b − 1) on [0, 1]. Drawn as G / (G + H), for two gamma variables.</summary>
internal sealed class BetaLaw(double a, double b) : ContinuousLaw
{
    private readonly GammaSampler first = new(a);
    private readonly GammaSampler second = new(b);

    public override string Name => $"Bêta(a = {French.Number(a)} ; b = {French.Number(b)})";

    public override double Min => 0;

    public override double Max => 1;

    public override double Mean => a / (a + b);

    public override double Variance => a * b / ((a + b) * (a + b) * (a + b + 1));

    private IncompleteBeta Function => field ??= new(a, b);

    private protected override bool NeedsLogs => first.NeedsLogs || second.NeedsLogs;

    internal override double Draw(Rng rng) => NeedsLogs
        ? Elementary.Logistic(first.DrawLog(rng) - second.DrawLog(rng))
        : Elementary.Share(first.Draw(rng), second.Draw(rng));

    [SkipLocalsInit]
    private protected override void DrawBlock(Rng rng, Span<double> block)
    {
        Span<double> other = stackalloc double[block.Length];
        first.Fill(rng, block);
        second.Fill(rng, other);
        Vectors.Share(block, other);
    }

    private protected override double PdfInside(double x) => x == 0 ? DensityAtZero(a, b)
        : x == 1 ? DensityAtZero(b, a)
        : Math.Exp(Function.LogKernel(x, 1 - x) - Math.Log(x * (1 - x)));

    private protected override Tails TailsAt(double x) => Function.At(x, 1 - x);

    private protected override double Invert(Tails level) => Elementary.Logistic(Function.Solve(level));
}
