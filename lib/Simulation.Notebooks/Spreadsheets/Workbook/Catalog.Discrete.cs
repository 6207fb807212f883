namespace Simulation.Notebooks.Spreadsheets;

/// <summary>Every formula of the workbook and of the chapter's tables.</summary>
internal static partial class Catalog
{
    public static IReadOnlyList<Recipe> Laws { get; } =
    [
        DiscreteUniform(), Bernoulli(), Binomial(), Poisson(), Hypergeometric(), Geometric(), StandardUniform(), Uniform(), Gamma(), Beta(),
        StandardNormal(), Normal(), LogNormal(), ChiSquared(), Student(), Fisher(), Exponential(),
    ];

    public static IReadOnlyList<Recipe> All { get; } =
        [TwoTosses(), Die(), Coin(), Event(), .. Laws, TwoTailedStudent(), RightTailedChiSquared(), RightTailedFisher(), Exam(), ExamByQuestion()];

    private static Recipe DiscreteUniform(int a = 1, int b = 10) =>
        new("Uniforme discrète", Law.DiscreteUniform(a, b), "RANDBETWEEN({a},{b})", u => a + Math.Floor((b - a + 1) * u))
        {
            Description = "Un entier entre a et b, bornes comprises. Gardez a ≤ b.",
            Parameters =
            [
                Parameter.Count("a", "plus petite valeur", a, min: -10_000),
                Parameter.Count("b", "plus grande valeur", b, min: -10_000),
            ],
            Cdf = "MIN(1,({x}-{a}+1)/({b}-{a}+1))",
            Moments = ("({a}+{b})/2", "(({b}-{a}+1)^2-1)/12"),
            Support = ("{a}", "{b}"),
        };

    private static Recipe Bernoulli(double p = 0.3) => new("Bernoulli", Law.Bernoulli(p), "IF(RAND()<{p},1,0)", u => u < p ? 1 : 0)
    {
        Description = "1 avec la probabilité p, 0 sinon.",
        Parameters = [Parameter.Probability("probabilité du succès", p)],
        Cdf = "IF({x}<1,1-{p},1)",
        Moments = ("{p}", "{p}*(1-{p})"),
        Support = ("0", "1"),
        Mirrored = true,
    };

    private static Recipe Binomial(int n = 10, double p = 0.5) =>
        new("Binomiale", Law.Binomial(n, p), "CRITBINOM({n},{p},RAND())", u => Law.Binomial(n, p).Quantile(u))
        {
            Description = "Le nombre de succès en n essais indépendants.",
            Parameters =
            [
                Parameter.Count("n", "nombre d’essais", n),
                Parameter.Probability("probabilité du succès", p) with { Min = 1e-6, Max = 1 - 1e-6 },
            ],
            Cdf = "BINOMDIST(MIN({x},{n}),{n},{p},TRUE)",
            Moments = ("{n}*{p}", "{n}*{p}*(1-{p})"),
            Levels = (0.0005, 0.9995),
        };

    private static Recipe Poisson(double m = 3) =>
        new("Poisson", Law.Poisson(m), "CRITBINOM(10000,{m}/10000,RAND())", u => Law.Binomial(10000, m / 10000).Quantile(u))
        {
            Description = "Approchée par la loi binomiale B(10 000 ; m/10 000) : aucune probabilité n’est faussée de plus de m/10 000.",
            Parameters = [Parameter.Positive("m", "espérance", m) with { Max = 100 }],
            Cdf = "POISSON({x},{m},TRUE)",
            Moments = ("{m}", "{m}"),
        };

    private static Recipe Hypergeometric(int total = 50, int blanches = 20, int n = 10)
    {
        const int MaxDraws = 20;
        const string Mass = "IF(AND({x}<=MIN({n},{K}),{n}-{x}<={N}-{K}),HYPGEOMDIST({x},{n},{K},{N}),0)";
        Law law = Law.Hypergeometric(total, blanches, n);
        return new("Hypergéométrique", law, "VLOOKUP(RAND(),{table},2,TRUE)", u => Law.Hypergeometric(total, blanches, n).Quantile(u))
        {
            Description = "Le nombre de boules blanches en n tirages sans remise. La clé d’une valeur est la probabilité cumulée des précédentes.",
            Parameters =
            [
                Parameter.Count("N", "total des boules", total, min: 2), Parameter.Count("K", "boules blanches (≤ N)", blanches),
                Parameter.Count("n", $"boules tirées (≤ N, ≤ {MaxDraws})", n, max: MaxDraws),
            ],
            Lookup = [.. Enumerable.Range(0, MaxDraws + 1).Select(k => new LookupRow(k, Mass, law.Pmf(k)))],
            Cdf = LookupCdf,
            Moments = ("{n}*{K}/{N}", "{n}*{K}/{N}*(1-{K}/{N})*({N}-{n})/({N}-1)"),
            Support = ("MAX(0,{n}+{K}-{N})", "MIN({n},{K})"),
        };
    }

    private static Recipe Geometric(double p = 0.3) =>
        new("Géométrique", Law.Geometric(p), "ROUNDUP(LN(RAND())/LN(1-{p}),0)", u => Math.Ceiling(Math.Log(u) / Math.Log(1 - p)))
        {
            Description = "Le rang du premier succès, à partir de 1.",
            Parameters = [Parameter.Probability("probabilité du succès", p) with { Min = 1e-6, Max = 1 - 1e-6 }],
            Cdf = "1-(1-{p})^{x}",
            Moments = ("1/{p}", "(1-{p})/{p}^2"),
            Mirrored = true,
        };
}
