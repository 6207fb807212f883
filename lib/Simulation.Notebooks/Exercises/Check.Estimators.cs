using Simulation.Notebooks.Exercises;

namespace Simulation.Notebooks;

public static partial class Check
{
    /// <summary>
    /// Vérifie un estimateur de Monte-Carlo <c>alea => ...</c> : son espérance est <c>target</c> (à <c>maxBias</c> près), et la variance
    /// d'un appel ne dépasse pas <c>maxVariance</c>. Un appel consomme en moyenne au plus <c>maxUniforms</c> uniformes.
    /// </summary>
    public static Verdict Estimator(
        Func<Rng, double> estimator, Expected target, Expected? maxVariance = null, double maxBias = 0, long seed = 0,
        double maxUniforms = double.PositiveInfinity) =>
        Safely(() => Judge(target, maxVariance, maxBias).OfGenerator(Guard.NotNull(estimator), seed, maxUniforms));

    /// <summary>
    /// Vérifie un estimateur <c>donnees => ...</c> sur des échantillons de n tirages de la loi : son espérance est <c>target</c>
    /// (à <c>maxBias</c> près), et sa variance ne dépasse pas <c>maxVariance</c>.
    /// </summary>
    public static Verdict Estimator(
        Func<double[], double> estimator, Law law, long n, Expected target,
        Expected? maxVariance = null, double maxBias = 0, long seed = 0) =>
        Safely(() =>
            Judge(target, maxVariance, maxBias).OfData(Guard.NotNull(estimator), Guard.NotNull(law), (int)Guard.Between(n, 1, 1e5), seed));

    private static EstimatorJudge Judge(Expected target, Expected? maxVariance, double maxBias) => new(
        Guard.Location(Guard.NotNull(target).Value, nameof(target)),
        maxVariance is null ? null : Guard.Scale(maxVariance.Value, nameof(maxVariance)),
        Guard.Between(maxBias, 0, Guard.MaxMagnitude));

    /// <summary>La même vérification, sans borne sur le nombre de tirages.</summary>
    // Programs that were compiled before maxUniforms call this signature.
    public static Verdict Estimator(
        Func<Rng, double> estimator, Expected target, Expected? maxVariance, double maxBias, long seed) =>
        Estimator(estimator, target, maxVariance, maxBias, seed, double.PositiveInfinity);
}
