using System.Runtime.CompilerServices;

namespace Simulation;

/// <summary>The law of Z / √(χ² / df), and drawn so. T² / df is the odds of a Beta(1/2, df/2) variable.</summary>
internal sealed class StudentLaw(double df) : ContinuousLaw
{
    private readonly GammaSampler gamma = new(df / 2);

    public override string Name => $"Student({French.Number(df)} ddl)";

    public override double Mean => df > 1 ? 0 : double.NaN;

    public override double Variance => df > 2 ? df / (df - 2) : df > 1 ? double.PositiveInfinity : double.NaN;

    private IncompleteBeta Function => field ??= new(0.5, df / 2);

    private protected override bool NeedsLogs => gamma.NeedsLogs;

    internal override double Draw(Rng rng)
    {
        double z = Ziggurat.Normal.Draw(rng);
        return NeedsLogs
            ? Math.CopySign(Elementary.Saturate(Elementary.ScaledExp(Math.Abs(z) * Math.Sqrt(df / 2), -gamma.DrawLog(rng) / 2)), z)
            : z * Math.Sqrt(df / 2 / gamma.Draw(rng));
    }

    [SkipLocalsInit]
    private protected override void DrawBlock(Rng rng, Span<double> block)
    {
        Span<double> divisors = stackalloc double[block.Length];
        Ziggurat.Normal.Fill(rng, block);
        gamma.Fill(rng, divisors);
        Vectors.Affine(divisors, 0, 2 / df);
        Vectors.Sqrt(divisors);
        Vectors.Divide(block, divisors);
    }

    private protected override double PdfInside(double x)
    {
        // The formula is 0/0 at the centre, around which the density is flat to the last digit.
        double distance = Math.Max(Math.Abs(x), 1e-12);
        return Math.Exp(Function.LogDensityAtLog(LogOdds(distance))) / distance;
    }

    private protected override Tails TailsAt(double x) => Symmetric(x, Function.AtLog(LogOdds(Math.Abs(x))).Upper / 2);

    private protected override double Invert(Tails level)
    {
        double beyond = 2 * Math.Min(level.Lower, level.Upper);
        double distance = beyond == 1 ? 0 : Elementary.ScaledExp(Math.Sqrt(df), Function.Solve(Tails.FromUpper(beyond)) / 2);
        return level.Lower < level.Upper ? -distance : distance;
    }

    private double LogOdds(double distance) => 2 * Elementary.LogRatio(distance, Math.Sqrt(df));
}
