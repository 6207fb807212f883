namespace Simulation.Notebooks.Spreadsheets;

internal static partial class Catalog
{
    private static Recipe StandardUniform() => new("Uniforme 0-1", Law.Uniform(0, 1), "RAND()", u => u)
    {
        Description = "Un nombre entre 0 et 1 : la matière première des autres feuilles.",
        Cdf = "{x}",
        Moments = ("1/2", "1/12"),
        Support = ("0", "1"),
    };

    private static Recipe Uniform(double a = 2, double b = 6) => new("Uniforme", Law.Uniform(a, b), "{a}+({b}-{a})*RAND()", u => a + (b - a) * u)
    {
        Description = "Un nombre entre a et b. Gardez a < b.",
        Parameters = [Parameter.Real("a", "borne inférieure", a), Parameter.Real("b", "borne supérieure", b)],
        Cdf = "({x}-{a})/({b}-{a})",
        Moments = ("({a}+{b})/2", "({b}-{a})^2/12"),
        Support = ("{a}", "{b}"),
    };

    private static Recipe Gamma(double k = 3, double lambda = 2) =>
        new("Gamma", Law.Gamma(k, lambda), "GAMMAINV(RAND(),{k},1/{λ})", u => Law.Gamma(k, lambda).Quantile(u))
        {
            Description = "Le tableur attend l’échelle 1/λ, et non le taux λ.",
            Parameters = [Parameter.Positive("k", "forme", k), Parameter.Positive("λ", "taux", lambda)],
            Cdf = "GAMMADIST({x},{k},1/{λ},TRUE)",
            Moments = ("{k}/{λ}", "{k}/{λ}^2"),
            Levels = (1e-6, 0.995),
        };

    private static Recipe Beta(double alpha = 2, double beta = 5, double a = 10, double b = 20) =>
        new("Bêta", Law.Beta(alpha, beta).Affine(b - a, a), "BETAINV(RAND(),{α},{β},{a},{b})",
            u => a + (b - a) * Law.Beta(alpha, beta).Quantile(u))
        {
            Description = "La loi bêta, transportée de [0 ; 1] sur [a ; b]. Gardez a < b.",
            Parameters =
            [
                Parameter.Positive("α", "première forme", alpha), Parameter.Positive("β", "seconde forme", beta),
                Parameter.Real("a", "borne inférieure", a), Parameter.Real("b", "borne supérieure", b),
            ],
            Cdf = "BETADIST(MIN({x},{b}),{α},{β},{a},{b})",
            Moments = ("{a}+({b}-{a})*{α}/({α}+{β})", "({b}-{a})^2*{α}*{β}/({α}+{β})^2/({α}+{β}+1)"),
            Support = ("{a}", "{b}"),
        };

    private static Recipe StandardNormal() => new("Normale réduite", Law.Normal(0, 1), "NORMSINV(RAND())", u => Law.Normal(0, 1).Quantile(u))
    {
        Description = "La loi N(0, 1), par inversion de sa fonction de répartition Φ.",
        Cdf = "NORMSDIST({x})",
        Moments = ("0", "1"),
        Figures =
        [
            new("Φ(1,96)", "NORMSDIST(1.96)", _ => Law.Normal(0, 1).Cdf(1.96), "0.000000000000"),
            new("Φ⁻¹(Φ(1,96))", "NORMSINV(NORMSDIST(1.96))", _ => Law.Normal(0, 1).Quantile(Law.Normal(0, 1).Cdf(1.96)), "0.000000000000"),
        ],
    };

    private static Recipe Normal(double m = 10, double sigma = 2) =>
        new("Normale", Law.Normal(m, sigma), "NORMINV(RAND(),{m},{σ})", u => Law.Normal(m, sigma).Quantile(u))
        {
            Description = "La loi N(m, σ²). Le tableur attend l’écart-type σ, et non la variance.",
            Parameters = [Parameter.Real("m", "espérance", m), Parameter.Positive("σ", "écart-type", sigma)],
            Cdf = "NORMDIST({x},{m},{σ},TRUE)",
            Moments = ("{m}", "{σ}^2"),
        };

    private static Recipe LogNormal(double mu = 1, double sigma = 0.5) =>
        new("Log-normale", Law.LogNormal(mu, sigma), "LOGINV(RAND(),{μ},{σ})", u => Law.LogNormal(mu, sigma).Quantile(u))
        {
            Description = "L’exponentielle d’une variable de loi N(μ, σ²).",
            Parameters = [new("μ", "espérance de ln X", mu, -100, 100), Parameter.Positive("σ", "écart-type de ln X", sigma) with { Max = 10 }],
            Cdf = "LOGNORMDIST({x},{μ},{σ})",
            Moments = ("EXP({μ}+{σ}^2/2)", "(EXP({σ}^2)-1)*EXP(2*{μ}+{σ}^2)"),
            Levels = (0.001, 0.99),
        };

    private static Recipe ChiSquared(int d = 4) => new("Khi-deux", Law.ChiSquared(d), "CHISQ.INV(RAND(),{d})", u => Law.ChiSquared(d).Quantile(u))
    {
        Description = "La somme des carrés de d variables N(0, 1) indépendantes.",
        Parameters = [Parameter.Count("d", "degrés de liberté", d)],
        Cdf = "CHISQ.DIST({x},{d},TRUE)",
        Moments = ("{d}", "2*{d}"),
        Levels = (1e-6, 0.995),
    };

    private static Recipe Student(int d = 5) => new("Student", Law.Student(d), "T.INV(RAND(),{d})", u => Law.Student(d).Quantile(u))
    {
        Description = "Une loi symétrique, aux queues plus lourdes que celles de la loi normale.",
        Parameters = [Parameter.Count("d", "degrés de liberté", d)],
        Cdf = "T.DIST({x},{d},TRUE)",
        Moments = ("IF({d}>1,0,\"aucune\")", "IF({d}>2,{d}/({d}-2),IF({d}>1,\"infinie\",\"aucune\"))"),
        Levels = (0.005, 0.995),
    };

    private static Recipe Fisher(int d1 = 5, int d2 = 12) =>
        new("Fisher", Law.Fisher(d1, d2), "F.INV(RAND(),{d1},{d2})", u => Law.Fisher(d1, d2).Quantile(u))
        {
            Description = "Le quotient de deux khi-deux indépendants, divisés chacun par ses degrés de liberté.",
            Parameters = [Parameter.Count("d1", "degrés du numérateur", d1), Parameter.Count("d2", "degrés du dénominateur", d2)],
            Cdf = "F.DIST({x},{d1},{d2},TRUE)",
            Moments = ("IF({d2}>2,{d2}/({d2}-2),\"infinie\")", "IF({d2}>4,2*{d2}^2*({d1}+{d2}-2)/({d1}*({d2}-2)^2*({d2}-4)),\"infinie\")"),
            Levels = (1e-6, 0.99),
        };

    private static Recipe Exponential(double lambda = 2) =>
        new("Exponentielle", Law.Exponential(lambda), "-LN(RAND())/{λ}", u => -Math.Log(u) / lambda)
        {
            Description = "Un temps d’attente d’espérance 1/λ.",
            Parameters = [Parameter.Positive("λ", "taux", lambda)],
            Cdf = "EXPONDIST({x},{λ},TRUE)",
            Moments = ("1/{λ}", "1/{λ}^2"),
            Levels = (1e-6, 0.995),
            Mirrored = true,
        };
}
