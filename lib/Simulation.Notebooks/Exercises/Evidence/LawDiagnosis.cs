namespace Simulation.Notebooks.Exercises;

/// <summary>
/// Guesses why draws have the wrong law. A cause is named only if undoing it makes the draws fit, and takes away four fifths of the error.
/// It must also be the only one that does. The exact repairs come first, since a fitted one would explain them too, less helpfully.
/// </summary>
internal sealed partial class LawDiagnosis(Observed seen, Target target)
{
    private const int Points = 1000;

    private readonly Law law = target.Law;
    private readonly double[] digest = [.. Enumerable.Range(0, Points).Select(i => seen.Quantile((i + 0.5) / Points))];
    private readonly double tolerance =
        Math.Min(0.75 * Significance.Band(seen.Count), target.Distance(seen.Sorted).Size / 5) + (0.5 / Points);

    public Hint? Guess()
    {
        if (target.Distance(seen.Sorted).Size < Significance.Band(seen.Count))
        {
            return null;
        }

        Hint?[] exact = [IntegerDivision(), OffByOne(), Sign(), RateForMean(), VarianceForStdDev(), Complement(), FreshUniform()];

        // Draws that have the shape of the law are no proposal for it.
        return exact.Any(hint => hint is not null) ? Hint.Sole(exact) : Hint.Sole([Affine() ?? Proposal(), MissingAtom()]);
    }

    private Hint? IntegerDivision()
    {
        double x = seen.Sorted[0];
        bool collapsed = target.IsDiscrete
            ? seen.IsConstant && (x == law.Min || x == law.Max || x == 0)
            : seen.IsConstant ? double.IsInteger(1000 * x) : Array.TrueForAll(seen.Sorted, double.IsInteger);
        return collapsed ? Hint.IntegerDivision : null;
    }

    private Hint? OffByOne() => !Fits(x => x + 1) && !Fits(x => x - 1) ? null : new(
        Cause.OffByOne, $"vos valeurs sont décalées de 1 : elles sont trop {(Fits(x => x + 1) ? "petites" : "grandes")} d'une unité."
        + (target.IsDiscrete ? " Le compte part-il de 0 ou de 1 ? Faut-il arrondir par défaut ou par excès ?" : ""));

    private Hint? Sign()
    {
        double centre = law.Quantile(0.5);
        bool isOneSided = seen.Sorted[0] >= centre - target.Blur(centre) || seen.Sorted[^1] <= centre + target.Blur(centre);
        return Fits(x => -x) ? new(Cause.Sign, "il manque un signe moins : ce sont les opposés de vos tirages qui suivent la loi.")
            : isOneSided && Fits(target, [.. digest, .. digest.Select(x => (2 * centre) - x)])
            ? new(Cause.Sign, "il manque un signe tiré au hasard : vos tirages ne couvrent qu'une moitié de cette loi symétrique.")
            : null;
    }

    // Families are recognised by their shape, so that a law given by its density gets the same hints.
    private Hint? RateForMean()
    {
        if (law is not { Kind: LawKind.Continuous, Min: 0, Max: double.PositiveInfinity })
        {
            return null;
        }

        double rate = law.Mean / law.Variance, shape = law.Mean * rate;
        return shape is > 1e-3 and < 1e6 && rate is > 1e-100 and < 1e100 && Is(Law.Gamma(shape, rate)) && Fits(x => x / (rate * rate))
            ? new(Cause.RateForMean,
                "le taux λ est pris pour la moyenne. Une exponentielle de taux λ a pour moyenne 1/λ : il faut diviser par λ, non multiplier.")
            : null;
    }

    private Hint? VarianceForStdDev()
    {
        bool isLog = law.Min == 0;
        Func<double, double> to = isLog ? Math.Log : x => x, back = isLog ? Math.Exp : x => x;
        double mu = to(law.Quantile(0.5)), sigma = to(law.Quantile(Law.Normal(0, 1).Cdf(1))) - mu;
        if (target.IsDiscrete || !(sigma is > 1e-100 and < 1e100 && Math.Abs(mu) < (isLog ? 700 : 1e100))
            || !Is(isLog ? Law.LogNormal(mu, sigma) : Law.Normal(mu, sigma)))
        {
            return null;
        }

        return Fits(x => back(mu + ((to(x) - mu) / sigma)))
            ? new(Cause.VarianceForStdDev, "la variance est prise pour l'écart-type. Il faut multiplier Z par σ, non par σ².")
            : Fits(x => back(mu + ((to(x) - mu) * Math.Sqrt(sigma))))
            ? new(Cause.VarianceForStdDev, "l'écart-type est pris pour la variance. Il faut multiplier Z par σ, non par sa racine.")
            : null;
    }

    private Hint? Complement()
    {
        double p = law.Pmf(1);
        bool swapped = double.IsFinite(law.Max - law.Min)
            ? Fits(x => law.Min + law.Max - x)
            : law.Min == 1 && p is > 1e-9 and < 1 - 1e-9 && Is(Law.Geometric(p)) && Follows(Law.Geometric(1 - p));

        // Near 1/2, many a small slip turns p into 1 − p.
        return !swapped || (FewAtoms().Length == 2 && target.Distance(seen.Sorted).Size < 0.1) ? null : new(Cause.Complement, target.IsDiscrete
            ? "votre loi est à l'envers : p et 1 − p sont échangés, ou une inégalité est dans le mauvais sens."
            : "votre loi est l'image de la bonne dans un miroir : deux paramètres sont échangés, ou x et son complément.");
    }

    private Hint? Affine()
    {
        (double low, double high) = (law.Quantile(0.1), law.Quantile(0.9));
        double scale = (seen.Quantile(0.9) - seen.Quantile(0.1)) / (high - low);
        double centre = law.Quantile(0.5), shift = seen.Quantile(0.5) - centre;
        if (target.IsDiscrete)
        {
            // A quantile may fall on either side of a jump, whereas a mean is steady.
            double mean = seen.Sorted.Average();
            (shift, scale) = (Math.Round(mean - law.Mean), Math.Round(mean / law.Mean));
            return Fits(x => x - shift) ? Shifted(shift) : Fits(x => x / scale) ? Scaled(scale) : null;
        }

        return Math.Abs(scale - 1) < 0.02 && Fits(x => x - shift) ? Shifted(shift)
            : Fits(x => centre + ((x - centre - shift) / scale)) ? Scaled(scale)
            : null;

        static Hint Shifted(double by) =>
            new(Cause.Shift, $"la forme est la bonne, mais vos valeurs sont décalées d'environ {French.Number(by, 2)}.");

        static Hint Scaled(double by) =>
            new(Cause.Scale, $"la forme est la bonne, mais l'échelle est environ {Words.Times(by)}. Cherchez un facteur oublié ou en trop.");
    }

    private bool Is(Law other) =>
        Array.TrueForAll([0.01, 0.2, 0.5, 0.8, 0.99], u => law.Quantile(u) is var x && Math.Abs(other.Cdf(x) - law.Cdf(x)) < 1e-6);

    private bool Follows(Law other) => Fits(new Target(other), [.. digest]);

    private bool Fits(Func<double, double> repair) => Fits(target, Array.ConvertAll(digest, x => target.Settle(repair(x))));

    private bool Fits(Target other, double[] values)
    {
        Array.Sort(values);
        return Array.TrueForAll(values, double.IsFinite) && other.Distance(values).Size <= tolerance;
    }
}
