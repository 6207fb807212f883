using System.Globalization;
using Simulation.Notebooks.Exercises;

namespace Simulation.Notebooks;

public static partial class Check
{
    /// <summary>
    /// Vérifie qu'une fonction rend des tirages indépendants de la loi : <c>Check.Sampler(alea => ..., loi)</c>. Elle doit prendre
    /// tout son hasard dans le générateur reçu. Une autre graine <c>seed</c> refait la vérification sur d'autres tirages.
    /// </summary>
    public static Verdict Sampler(Func<Rng, double> sampler, Law law, long seed = 0) =>
        Safely(() => OneDraw(Guard.NotNull(sampler), Guard.NotNull(law), seed));

    /// <summary>Vérifie un simulateur qui rend un entier ou un booléen (vrai compte pour 1, faux pour 0).</summary>
    public static Verdict Sampler<T>(Func<Rng, T> sampler, Law law, long seed = 0)
        where T : struct, IConvertible => Safely(() =>
    {
        Guard.NotNull(sampler);
        return OneDraw(rng => Real(sampler(rng)), Guard.NotNull(law), seed);
    });

    /// <summary>
    /// Comme <c>Check.Sampler</c>, pour une loi à densité que l'on simule d'ordinaire par inversion. Si le tirage est une fonction
    /// monotone d'une seule uniforme, il est en outre comparé à F⁻¹, ce qui décèle une constante arrondie.
    /// </summary>
    public static Verdict Inversion(Func<Rng, double> sampler, Law law, long seed = 0) => Safely(() =>
        HandRule.AgainstDrawing(rng => Guard.NotNull(sampler)(rng), Guard.NotNull(law))
        ?? InversionJudge.Judge(Guard.NotNull(sampler), law, seed) ?? SamplerJudge.Judge(sampler, law, seed));

    /// <summary>
    /// Vérifie une fonction <c>(alea, n) => ...</c> qui rend un échantillon de n tirages indépendants de la loi.
    /// Si l'énoncé fixe la taille, donnez-la dans <c>size</c> : aucune autre ne sera demandée.
    /// </summary>
    public static Verdict Sample<T>(Func<Rng, int, IEnumerable<T>?> sampler, Law law, int? size = null, long seed = 0)
        where T : struct, IConvertible => Safely(() =>
    {
        Guard.NotNull(sampler);
        Guard.Between(size ?? 1, 1, SampleJudge.MaxSize, nameof(size));
        return HandRule.AgainstDrawing(rng => _ = Reals(sampler(rng, size ?? 10)).Take(size ?? 10).ToArray(), Guard.NotNull(law))
            ?? SampleJudge.Judge((rng, n) => Reals(sampler(rng, n)), law, size, seed);
    });

    /// <summary>Vérifie une fonction qui rend un couple (X, Y) : la loi de X, celle de Y, et leur indépendance.</summary>
    public static Verdict Pair<TX, TY>(Func<Rng, (TX, TY)> sampler, Law lawX, Law lawY, long seed = 0)
        where TX : struct, IConvertible
        where TY : struct, IConvertible => Safely(() =>
    {
        Guard.NotNull(sampler);
        return HandRule.AgainstDrawing(rng => sampler(rng), Guard.NotNull(lawX), Guard.NotNull(lawY)) ?? PairJudge.Judge(Draw, lawX, lawY, seed);

        (double, double) Draw(Rng rng)
        {
            (TX x, TY y) = sampler(rng);
            return (Real(x), Real(y));
        }
    });

    /// <summary>
    /// Vérifie une fonction qui rend un point uniforme dans une région : les points du rectangle [xMin, xMax] × [yMin, yMax]
    /// où <c>inside(x, y)</c> est vrai. La région doit couvrir au moins 1 % du rectangle.
    /// </summary>
    public static Verdict Point(
        Func<Rng, (double, double)> sampler, Func<double, double, bool> inside,
        double xMin, double xMax, double yMin, double yMax, long seed = 0) =>
        Safely(() =>
        {
            Guard.Interval(Guard.Location(xMin), Guard.Location(xMax), nameof(xMin), nameof(xMax));
            Guard.Interval(Guard.Location(yMin), Guard.Location(yMax), nameof(yMin), nameof(yMax));
            return new PointJudge(Guard.NotNull(inside), new(xMin, xMax), new(yMin, yMax)).Judge(Guard.NotNull(sampler), seed);
        });

    private static Verdict OneDraw(Func<Rng, double> sampler, Law law, long seed) =>
        HandRule.AgainstDrawing(rng => sampler(rng), law) ?? SamplerJudge.Judge(sampler, law, seed);

    private static double Real<T>(T value)
        where T : struct, IConvertible => value.ToDouble(CultureInfo.InvariantCulture);

    private static IEnumerable<double> Reals<T>(IEnumerable<T>? values)
        where T : struct, IConvertible => values as IEnumerable<double> ?? values?.Select(Real) ?? [];
}
