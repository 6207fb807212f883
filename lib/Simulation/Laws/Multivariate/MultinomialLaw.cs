namespace Simulation;

/// <summary>Each count is binomial, given those before it.</summary>
internal sealed class MultinomialLaw : VectorLaw
{
    private readonly long n;
    private readonly double[] p;

    /// <summary>The probability of category i or a later one, summed from the end to keep its digits.</summary>
    private readonly double[] from;

    public MultinomialLaw(long n, double[] p)
        : base(p.Length)
    {
        (this.n, this.p, from) = (n, p, new double[p.Length + 1]);
        for (int i = p.Length - 1; i >= 0; i--)
        {
            from[i] = from[i + 1] + p[i];
        }
    }

    public override string Name => $"Multinomiale(n = {French.Count(n)} ; p = {List(p)})";

    private protected override double MeanAt(int i) => n * p[i];

    private protected override double CovarianceAt(int i, int j) =>
        MeanAt(i) * (i == j ? p[..i].Sum() + from[i + 1] : -p[j]);

    private protected override double[] Draw(Rng rng)
    {
        double[] counts = new double[Dimension];
        for (long i = 0, left = n; left > 0; left -= (long)counts[i++])
        {
            counts[i] = new BinomialLaw(left, p[i] / from[i]).Sample(rng);
        }

        return counts;
    }
}
