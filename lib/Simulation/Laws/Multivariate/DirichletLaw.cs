namespace Simulation;

/// <summary>Gamma variables divided by their sum, through logarithms: for small shapes all may round to 0.</summary>
internal sealed class DirichletLaw(double[] alphas) : VectorLaw(alphas.Length)
{
    private readonly double total = alphas.Sum();
    private readonly GammaSampler[] gammas = Array.ConvertAll(alphas, alpha => new GammaSampler(alpha));

    public override string Name => $"Dirichlet(α = {List(alphas)})";

    private protected override double MeanAt(int i) => alphas[i] / total;

    private protected override double CovarianceAt(int i, int j) =>
        MeanAt(i) * (i == j ? alphas.Where((_, k) => k != i).Sum() : -alphas[j]) / (total * (total + 1));

    private protected override double[] Draw(Rng rng)
    {
        double[] logs = Array.ConvertAll(gammas, gamma => gamma.DrawLog(rng));
        double largest = logs.Max();
        double[] shares = Array.ConvertAll(logs, log => Math.Exp(log - largest));
        double sum = shares.Sum();
        return Array.ConvertAll(shares, share => share / sum);
    }
}
