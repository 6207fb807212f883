using Plotly.NET;
using Simulation.Notebooks;

namespace Simulation.Tests.Charts;

/// <summary>A chart of every kind, called as a cell would call it, and the awkward cases.</summary>
internal static class Gallery
{
    private static readonly Law Normal = Law.Normal(0, 1);
    private static readonly Law Cauchy = Law.Cauchy(0, 1);
    private static readonly Law Three = Law.Finite([-1, 0, 1], [2, 1, 3]);
    private static readonly Law Mixed = Law.Mixture((0.4, Law.Uniform(0, 1)), (0.3, Law.Finite([1.0], [1.0])), (0.3, Law.Uniform(2, 3)));
    private static readonly Rejection Box = Rejection.Box(Parabola, 1, 2, 2.25);

    public static Dictionary<string, Func<Rng, GenericChart>> Charts { get; } = new()
    {
        ["histogram"] = rng => Plot.Histogram(Normal.Sample(rng, 10_000), Normal),
        ["histogram-small"] = rng => Plot.Histogram(Law.Exponential(2).Sample(rng, 30), Law.Exponential(2)),
        ["histogram-cauchy"] = rng => Plot.Histogram(Cauchy.Sample(rng, 100_000), Cauchy),
        ["histogram-pareto"] = rng => Plot.Histogram(Law.Pareto(1, 1).Sample(rng, 5000), Law.Pareto(1, 1)),
        ["histogram-poles"] = rng => Plot.Histogram(Law.Beta(0.5, 0.5).Sample(rng, 5000), Law.Beta(0.5, 0.5)),
        ["histogram-discrete"] = rng => Plot.Histogram(Law.Binomial(10, 0.5).Sample(rng, 300), Law.Binomial(10, 0.5)),
        ["histogram-wide-discrete"] = rng => Plot.Histogram(Law.Geometric(1e-6).Sample(rng, 10_000), Law.Geometric(1e-6)),
        ["histogram-mixed"] = rng => Plot.Histogram(Mixed.Sample(rng, 2000), Mixed),
        ["histogram-alone"] = rng => Plot.Histogram([.. Law.Uniform(1, 2).Sample(rng, 2000), double.NaN, double.PositiveInfinity])
            .AddCurve(Parabola, "f").AddVertical(1.5, "Milieu"),
        ["histogram-constant"] = _ => Plot.Histogram(Enumerable.Repeat(2.5, 40)),
        ["histogram-several"] = rng =>
            Plot.Histogram([("Normale", Normal.Sample(rng, 5000)), ("Laplace", Law.Laplace(0, 1).Sample(rng, 5000))], Normal),
        ["histogram-several-discrete"] = rng => Plot.Histogram([("Premier", Three.Sample(rng, 40)), ("Second", Three.Sample(rng, 40))], Three),
        ["cdf-cauchy"] = rng =>
            Plot.Cdf([.. new[] { 10, 100, 1000 }.Select(n => ($"N = {n}", Cauchy.Sample(rng, n)))], Cauchy, from: -12.7, to: 12.7),
        ["cdf-band"] = rng => Plot.Cdf(Normal.Sample(rng, 100), Normal, band: true),
        ["cdf-discrete"] = rng => Plot.Cdf(Three.Sample(rng, 40), Three),
        ["cdf-law"] = _ => Plot.Cdf(Law.Poisson(2)),
        ["density"] = _ => Plot.Density(Cauchy),
        ["density-several"] = _ => Plot.Density([Law.Gamma(0.5, 1), Law.Gamma(1, 1), Law.Gamma(3, 1)]),
        ["density-masses"] = _ => Plot.Density([Law.Binomial(20, 0.2), Law.Poisson(4)]),
        ["density-many-atoms"] = _ => Plot.Density(Law.Poisson(1e9)),
        ["inversion"] = _ => Plot.Inversion(Mixed),
        ["rejection-box"] = rng => Plot.Rejection(Box.Trials(rng, 200), Box, slider: true),
        ["rejection-own"] = rng => Plot.Rejection(
            Law.Laplace(0, 1).Sample(rng, 500).Select(x => (x, Envelope(x) * rng.Uniform())), Normal.Pdf, Envelope),
        ["rejection-discrete"] = rng =>
        {
            var method = Rejection.Discrete(Law.Finite([1, 2, 3, 4, 5], [19, 20, 18, 22, 21]), Law.DiscreteUniform(1, 5));
            return Plot.Rejection(method.Trials(rng, 400), method);
        },
        ["curves"] = _ => Plot.Curves([("tan", Math.Tan), ("⌊x⌋", Math.Floor), ("ln", x => Math.Log(x))], -3, 3),
        ["curves-log"] = _ => Plot.Curves([10, 100, 1000, 10_000], [("A", [0.3, 0.12, 0.02, 0.011]), ("B", [0.1, 0.02, 0, 0.001])],
            logX: true, logY: true, xLabel: "n", yLabel: "Erreur")
            .AddCurve(n => 1 / Math.Sqrt(n), "1/√n").AddHorizontal(0.005, "Objectif"),
        ["running-mean"] = rng => Plot.RunningMean(Three.Sample(rng, 100_000), Three.Mean, Three.StdDev),
        ["running-mean-cauchy"] = rng => Plot.RunningMean(
            [.. Enumerable.Range(1, 3).Select(k => ($"Essai {k}", Cauchy.Sample(rng, 10_000)))], Cauchy.Mean, Cauchy.StdDev),
        ["running-error"] = rng => Plot.RunningError(Three.Sample(rng, 100_000), Three.Mean, Three.StdDev),
        ["running-frequencies"] = rng => Plot.RunningFrequencies(Three.Sample(rng, 100_000), Three, band: true, logX: true),
        ["scatter"] = rng => Plot.Scatter(Enumerable.Range(0, 3000).Select(_ => Method.BoxMuller(rng))),
        ["scatter-groups"] = rng =>
        {
            List<(double X, double Y)> points = [.. Enumerable.Range(0, 1000).Select(_ => (rng.Uniform(), rng.Uniform()))];
            return Plot.Scatter(
                [("Dedans", points.Where(p => double.Hypot(p.X, p.Y) <= 1)), ("Dehors", points.Where(p => double.Hypot(p.X, p.Y) > 1))]);
        },
        ["paths"] = rng => Plot.Paths([Normal.Sample(rng, 50), Normal.Sample(rng, 5000)], step: 0.1),
        ["arrivals"] = rng => Plot.Arrivals(Law.Uniform(0, 10).Sample(rng, 20).Order(), to: 10).AddCurve(t => 2 * t, "λt"),
        ["autocorrelation"] = rng => Plot.Autocorrelation(Normal.Sample(rng, 500)),
        ["pairs"] = _ => Plot.Pairs(new CongruentialGenerator(137, 187, 256, 1).Sample(257)),
        ["triples"] = rng =>
            Plot.Triples([("RANDU", CongruentialGenerator.Randu(1).Sample(3002)), ("Rng", Law.Uniform(0, 1).Sample(rng, 3002))]),
        ["bars"] = _ =>
            Plot.Bars(["Inversion", "Rejet", "Alias"], [("Uniformes", [1, 2.2, 2]), ("Comparaisons", [2.85, 1.1, 1])], yLabel: "Coût moyen"),
        ["quantiles"] = rng => Plot.Quantiles(Law.Student(5).Sample(rng, 2000), Normal),
        ["alias"] = _ => Plot.Alias(Method.Alias([-2, -1, 0, 1, 2], [0.2, 0.1, 0.45, 0.15, 0.1])),
        ["intervals"] = rng => Plot.Intervals(Enumerable.Range(0, 100).Select(_ => MonteCarlo.Mean(Three, x => x, 1000, rng)), Three.Mean),
        ["slider-law"] = _ => Plot.Slider("p", from: 0.05, to: 0.95, step: 0.05, p => Plot.Density(Law.Binomial(20, p)), start: 5),
        ["slider-size"] = rng => Plot.Slider("n", [10, 100, 1000, 100_000], n => Plot.Histogram(Normal.Sample(rng, n), Normal), start: 1),
        ["slider-cdf"] = _ => Plot.Slider("λ", [0.5, 1, 2, 8], rate => Plot.Cdf(Law.Exponential(rate))),
        ["boxes"] = rng => Plot.Boxes(
            [("Normale", Normal.Sample(rng, 500)), ("Gumbel", Law.Gumbel(0, 1).Sample(rng, 500)),
                ("Cauchy", Cauchy.Sample(rng, 500))]),
        ["heatmap"] = _ => Plot.Heatmap([[0.9, 0.1, 0], [0.5, 0.25, 0.25]], rows: ["Soleil", "Pluie"],
            zLabel: "Probabilité"),
        ["heatmap-large"] = rng => Plot.Heatmap(Normal.Sample(rng, 90_000).Chunk(300)),
        ["heatmap-function"] = _ => Plot.Heatmap((x, y) => Math.Sqrt(1 - x * x - y * y), -1, 1, -1, 1),
        ["contour"] = rng => Plot.Contour((x, y) => Normal.Pdf(x) * Normal.Pdf(y), -3, 3, -3, 3)
            .AddPoints(Normal.Sample(rng, 100), Normal.Sample(rng, 100), "Tirages"),
        ["paths-log"] = rng => Plot.Paths([Law.LogNormal(0, 3).Sample(rng, 50), [1, 10, 0, 1000]], logY: true),
        ["equal-axes"] = _ => Plot.Curve(x => Math.Sqrt(1 - x * x), -1, 1).WithEqualAxes(),
        ["panels"] = rng => Plot.Panels(
            [
                Plot.Histogram(Cauchy.Sample(rng, 1000), Cauchy), Plot.Cdf(Normal.Sample(rng, 100), Normal, band: true),
                Plot.Heatmap([[1, -0.5], [-0.5, 1]]), Plot.Rejection(Box.Trials(rng, 200), Box),
                    Plot.Density(Law.Poisson(4)),
            ],
            title: "Cinq graphiques"),
        ["slider-panels"] = rng => Plot.Slider("n", [10, 1000], n => Plot.Panels(
            Enumerable.Range(1, 3).Select(k => Plot.Histogram(Law.Gamma(k, 1).Sample(rng, n), Law.Gamma(k, 1))), 3,
                "Lois gamma")),
        ["text"] = _ => Plot.Bars(["<b>a</b>", "$x^2$", "%{y}", "&amp;"], [("<a href='x'>lien</a>", [1, 2, 3, 4])],
            title: string.Join(' ', Enumerable.Repeat("</script><i>$t$ très long", 4))),
    };

    private static double Parabola(double x) => 0.75 * ((x * x) - 1);

    private static double Envelope(double x) => Math.Sqrt(2 * Math.E / Math.PI) * Math.Exp(-Math.Abs(x)) / 2;
}
