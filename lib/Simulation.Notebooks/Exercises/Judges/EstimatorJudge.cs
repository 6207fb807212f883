using Plotly.NET;

namespace Simulation.Notebooks.Exercises;

/// <summary>Judges an estimator from many independent estimates. The target appears in no message and in no chart.</summary>
internal sealed class EstimatorJudge(double target, double? maxVariance, double maxBias)
{
    /// <summary>
    /// In standard errors. Student's law with 199 degrees of freedom, the fewest there can be, goes beyond it with probability 4 × 10⁻¹¹.
    /// </summary>
    private const double BiasLimit = 7;

    private const int LeastCalls = 200;
    private const int MostCalls = 200_000;
    private const double Uniforms = 1e7;
    private const int Caps = 60;

    public Verdict OfGenerator(Func<Rng, double> estimator, long seed, double maxUniforms)
    {
        Experiment experiment = Repeating(estimator, seed);
        Verdict verdict = experiment.Run() ?? Judge(experiment);
        return !verdict.Passed || experiment.UniformsPerCall <= maxUniforms ? verdict : Verdict.Named(
            $"Un appel consomme en moyenne {Words.Short(experiment.UniformsPerCall)} uniformes : "
            + "il fait plus de tirages que l'énoncé n'en demande.").Leaving(() => Fingerprint.Unmet);
    }

    public Verdict OfData(Func<double[], double> estimator, Law law, int n, long seed)
    {
        Experiment experiment = Repeating(rng => estimator(law.Sample(rng, n)), seed);
        return experiment.Run() ?? (Array.TrueForAll(experiment.Values, double.IsNaN) ? Crashes.NoNumber(hasNaN: true)
            : !experiment.Values.AsSpan().ContainsAnyExcept(experiment.Values[0]) ? Verdict.Wrong(
                $"Votre estimateur rend toujours {French.Number(experiment.Values[0])}, quelles que soient les données.",
                experiment.Values[0] == 0 ? Hint.IntegerDivision : null)
            : Judge(experiment));
    }

    private static Experiment Repeating(Func<Rng, double> estimator, long seed) => new(
        (rng, results) =>
        {
            results[0] = estimator(rng);
            return null;
        },
        width: 1,
        seed)
    {
        Plan = uniforms => (int)Math.Clamp(Uniforms / uniforms, LeastCalls, MostCalls),
        PilotCalls = 20,
        LeastCalls = LeastCalls,
        Budget = 100_000_000,
        Patience = Sandbox.Patience,
    };

    private Verdict Judge(Experiment experiment)
    {
        double[] estimates = experiment.Values;
        if (SupportTests.NotFinite(estimates, "appel") is { } notFinite)
        {
            return notFinite;
        }

        double mean = estimates.Average(), variance = estimates.Sum(x => (x - mean) * (x - mean)) / (estimates.Length - 1);
        string summary = $"Sur {French.Count(estimates.Length)} appels, vos estimations ont pour moyenne "
            + $"{French.Number(mean, 5)} et pour variance {French.Number(variance, 3)}";

        // Rounding alone moves the last digits. All zeros are another story: an event too rare to be seen.
        if (HandRule.IsInForce && mean != 0 && estimates.Max() - estimates.Min() <= 1e-11 * Math.Abs(mean))
        {
            return Verdict.Wrong(
                $"Votre fonction rend toujours {French.Number(mean)}, quels que soient les tirages.",
                new(Cause.Constant, "une constante n'est pas un estimateur : le résultat doit dépendre des tirages, et n'être juste qu'en moyenne."))
                .Leaving(() => Fingerprint.OfBias(mean, 0, target));
        }

        // A sample that is short of the rare large values of a skewed estimator understates its variance. The bound guards against that,
        // and so does the term in the range, as in Bernstein's inequality.
        double margin = (BiasLimit * Math.Sqrt(Math.Max(variance, maxVariance ?? 0) / estimates.Length))
            + (15 * (estimates.Max() - estimates.Min()) / estimates.Length) + maxBias + (1e-9 * Math.Abs(target));
        if (!double.IsFinite(variance) || Math.Abs(mean - target) > margin)
        {
            Hint? slip = new Comparison([mean], [target], margin, floor: 0).Guess();
            return Verdict.Wrong(
                $"{summary}. {(variance == 0 ? "Elles sont toutes égales, et" : "L'estimateur est biaisé :")} "
                + $"cette moyenne est trop {(mean > target ? "grande" : "petite")}.",
                slip is { Cause: not Cause.Precision } && margin < 0.02 * Math.Abs(target) ? slip : new(
                    Cause.Bias, "calculez sur papier l'espérance de ce que vous rendez, et comparez-la à la quantité à estimer."),
                () => Chart(estimates)).Leaving(() => Fingerprint.OfBias(mean, Math.Sqrt(variance / estimates.Length), target));
        }

        return maxVariance is { } bound && IsTooSpread(estimates, bound + (maxBias * maxBias))
            ? Verdict.Wrong(
                $"{summary}. Aucun biais ne se voit, mais la variance dépasse celle que l'énoncé permet.",
                new(Cause.Variance, "vos estimations sont trop dispersées. D'où viennent celles qui s'écartent le plus, sur l'histogramme ?"),
                () => Chart(estimates)).Leaving(() => Fingerprint.OfVariance(variance))
            : Verdict.Right($"{summary} : le biais{(maxVariance is null ? " est" : " et la variance sont")} "
                + $"dans les limites demandées.{experiment.Reservation}").Risking(2 * Significance.Alpha);
    }

    /// <summary>
    /// For a right estimator, the squared error capped at c and divided by c lies in [0, 1], with a mean of at most bound / c. Chernoff's
    /// bound then applies with no assumption on its law. Many caps are tried, since the excess may lie in a few huge errors.
    /// </summary>
    private bool IsTooSpread(double[] estimates, double bound)
    {
        double[] squares = Array.ConvertAll(estimates, x => (x - target) * (x - target) / bound);
        double largest = squares.Max();
        return Enumerable.Range(1, Caps).Select(k => Math.Pow(2, k / 2.0)).TakeWhile(cap => cap < 2 * largest).Any(cap =>
            Significance.Excess(squares.Sum(square => Math.Min(square / cap, 1)), squares.Length, 1 / cap) > Significance.Threshold(Caps));
    }

    private static GenericChart Chart(double[] estimates) => Plot.Histogram(estimates, title: "Vos estimations", xLabel: "estimation");
}
