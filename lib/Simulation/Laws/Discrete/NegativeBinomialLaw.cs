namespace Simulation;

/// <summary>The rank of the r-th success. It is at most k when k trials give r successes or more.</summary>
internal sealed class NegativeBinomialLaw(long r, double p) : CountLaw
{
    private readonly double q = 1 - p;

    public override string Name => $"Binomiale négative(r = {French.Count(r)} ; p = {French.Number(p)})";

    public override double Min => r;

    public override double Max => p == 1 ? r : double.PositiveInfinity;

    public override double Mean => r / p;

    public override double Variance => r * q / (p * p);

    internal override double Mode => Math.Floor((r - 1) / p) + 1;

    /// <summary>Stadlober's is too narrow for a skewed law. At worst, for r = 1, the mode is σ from the mean.</summary>
    internal override double HalfWidth => StdDev + 1;

    private protected override Tails TailsAt(double k) => new IncompleteBeta(r, k - r + 1).At(p, q);

    private protected override double LogMass(double k) => Math.Log(r / k) + SaddlePoint.LogBinomial(r, k, p, q);

    private protected override double Ratio(double k) => k * q / (k - r + 1);
}
