namespace Simulation;

/// <summary>1 with probability p, otherwise 0. Drawn by comparing U with p.</summary>
internal sealed class BernoulliLaw(double p) : IntegerLaw
{
    public override string Name => $"Bernoulli(p = {French.Number(p)})";

    public override double Min => p == 1 ? 1 : 0;

    public override double Max => p == 0 ? 0 : 1;

    public override double Mean => p;

    public override double Variance => p * (1 - p);

    internal override double Draw(Rng rng) => rng.Uniform() < p ? 1 : 0;

    internal override void DrawMany(Rng rng, Span<double> buffer)
    {
        // U − p is negative exactly when U < p, and its sign bit is read with no branch to mispredict.
        rng.Fill(buffer, offset: -p, width: 1);
        for (int i = 0; i < buffer.Length; i++)
        {
            buffer[i] = BitConverter.DoubleToInt64Bits(buffer[i]) >>> 63;
        }
    }

    private protected override Tails TailsAt(double k) => Tails.FromUpper(p);

    private protected override double Mass(double k) => k == 1 ? p : 1 - p;
}
