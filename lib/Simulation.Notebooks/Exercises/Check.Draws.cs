using Simulation.Notebooks.Exercises;

namespace Simulation.Notebooks;

public static partial class Check
{
    private const int MaxCoordinates = 1_000_000;

    /// <summary>
    /// Vérifie que des tirages ont la même loi que ceux de la solution : <c>Check.Draws(alea => ...)</c>.
    /// </summary>
    public static Verdict Draws<T>(Func<Rng, T> sampler, long seed = 0)
        where T : struct, IConvertible => Safely(() =>
    {
        Guard.NotNull(sampler);
        return new DrawsJudge(rng => [Real(sampler(rng))], DrawsJudge.OfNumber).Judge(seed);
    });

    /// <summary>Vérifie qu'un couple a la même loi que celui de la solution, dépendance comprise.</summary>
    public static Verdict Draws<TX, TY>(Func<Rng, (TX, TY)> sampler, long seed = 0)
        where TX : struct, IConvertible
        where TY : struct, IConvertible => Safely(() =>
    {
        Guard.NotNull(sampler);
        return new DrawsJudge(Draw, DrawsJudge.OfPair).Judge(seed);

        double[] Draw(Rng rng)
        {
            (TX x, TY y) = sampler(rng);
            return [Real(x), Real(y)];
        }
    });

    /// <summary>
    /// Vérifie qu'un vecteur ou une trajectoire a la même loi que celui de la solution, dépendance comprise.
    /// </summary>
    public static Verdict Draws<T>(Func<Rng, IEnumerable<T>?> sampler, long seed = 0)
        where T : struct, IConvertible => Safely(() =>
    {
        Guard.NotNull(sampler);
        return new DrawsJudge(rng => [.. Reals(sampler(rng)).Take(MaxCoordinates)], DrawsJudge.OfArray).Judge(seed);
    });

    /// <summary>
    /// Vérifie qu'un pas <c>(alea, x) => ...</c> d'une chaîne de Markov conserve la loi, et qu'il bouge.
    /// </summary>
    public static Verdict Invariant(Func<Rng, double, double> step, Law law, long seed = 0) =>
        Safely(() => StepJudge.Judge(Guard.NotNull(step), Guard.NotNull(law), seed));
}
