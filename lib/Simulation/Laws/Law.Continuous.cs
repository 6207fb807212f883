namespace Simulation;

// The usual laws with a density: their domains are checked here, their mathematics is in Continuous/.
public abstract partial class Law
{
    /// <summary>La loi uniforme sur [a, b], avec a &lt; b.</summary>
    public static Law Uniform(double a, double b)
    {
        Guard.Interval(Guard.Location(a), Guard.Location(b), nameof(a), nameof(b));
        return new UniformLaw(a, b);
    }

    /// <summary>La loi exponentielle de densité λ exp(−λx). Le paramètre est le taux λ > 0 : l'espérance vaut 1/λ.</summary>
    public static Law Exponential(double rate) => new ExponentialLaw(Guard.Scale(rate));

    /// <summary>La loi de Weibull : P(X > x) = exp(−(x / scale)^shape) pour x ≥ 0.</summary>
    public static Law Weibull(double shape, double scale) => new WeibullLaw(Guard.Shape(shape), Guard.Scale(scale));

    /// <summary>La loi de Cauchy de médiane location et de quartiles location ± scale. Elle n'a pas d'espérance.</summary>
    public static Law Cauchy(double location, double scale) => new CauchyLaw(Guard.Location(location), Guard.Scale(scale));

    /// <summary>La loi de Laplace, de densité exp(−|x − location| / scale) / (2 scale).</summary>
    public static Law Laplace(double location, double scale) => new LaplaceLaw(Guard.Location(location), Guard.Scale(scale));

    /// <summary>La loi de Gumbel, celle des maximums : P(X ≤ x) = exp(−exp(−(x − location) / scale)).</summary>
    public static Law Gumbel(double location, double scale) =>
        new GumbelLaw(Guard.Location(location), Guard.Scale(scale));

    /// <summary>La loi de Pareto : P(X > x) = (scale / x)^shape pour x ≥ scale.</summary>
    public static Law Pareto(double shape, double scale) => new ParetoLaw(Guard.Shape(shape), Guard.Scale(scale));

    /// <summary>La loi normale N(μ, σ²). Le second paramètre est l'écart-type σ > 0, et non la variance.</summary>
    public static Law Normal(double mean, double stdDev) => new NormalLaw(Guard.Location(mean), Guard.Scale(stdDev));

    /// <summary>La loi log-normale : celle de exp(μ + σZ), où Z suit N(0, 1).</summary>
    public static Law LogNormal(double mu, double sigma) => new LogNormalLaw(Guard.Between(mu, -700, 700), Guard.Scale(sigma));

    /// <summary>La loi gamma, de densité proportionnelle à x^(shape − 1) exp(−rate x). Son espérance vaut shape / rate.</summary>
    public static Law Gamma(double shape, double rate) => new GammaLaw(Guard.Shape(shape), Guard.Scale(rate));

    /// <summary>La loi bêta sur [0, 1], de densité proportionnelle à x^(a − 1) (1 − x)^(b − 1).</summary>
    public static Law Beta(double a, double b) => new BetaLaw(Guard.Shape(a), Guard.Shape(b));

    /// <summary>La loi du χ² à df degrés de liberté : celle d'une somme de df carrés de N(0, 1) indépendantes.</summary>
    public static Law ChiSquared(double df) => new GammaLaw(Guard.Shape(df) / 2, 0.5, isChiSquared: true);

    /// <summary>La loi de Student à df degrés de liberté : celle de Z / √(χ² / df).</summary>
    public static Law Student(double df) => new StudentLaw(Guard.Shape(df));

    /// <summary>La loi de Fisher : celle du quotient de deux χ² indépendants, divisés par leurs degrés de liberté df1 et df2.</summary>
    public static Law Fisher(double df1, double df2) => new FisherLaw(Guard.Shape(df1), Guard.Shape(df2));
}
