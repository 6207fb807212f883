namespace Simulation;

public abstract partial class Law
{
    /// <summary>The least tail probability that the law's functions still resolve.</summary>
    internal virtual double TailResolution => 1e-300;

    /// <summary>
    /// La loi de densité proportionnelle à f sur ]a, b[, par inversion numérique. Les bornes peuvent être infinies, et f n'a pas
    /// à être normalisée : <see cref="DensityLaw.Mass"/> donne son intégrale. Un pic très étroit et loin de 0 peut échapper à
    /// la recherche : vérifiez la masse, et resserrez [a, b] autour de lui.
    /// </summary>
    public static DensityLaw FromDensity(Func<double, double> f, double a, double b)
    {
        Guard.Interval(a, b);
        return new DensityLaw(DensityFit.Run(Guard.NotNull(f), a, b), a, b);
    }

    /// <summary>La loi de q(U), pour une fonction q croissante sur ]0, 1[. Un palier de q donne un atome, un saut de q un trou dans le support.</summary>
    public static Law FromQuantile(Func<double, double> q) => new QuantileLaw(Guard.NotNull(q));

    /// <summary>
    /// La loi sur [a, b] de fonction de répartition donnée, par inversion généralisée : sauts et paliers sont permis, et les
    /// bornes peuvent être infinies. La fonction doit être croissante, continue à droite, et atteindre 1 en b.
    /// </summary>
    public static Law FromCdf(Func<double, double> cdf, double a, double b)
    {
        Guard.Interval(a, b);
        return new CdfLaw(Guard.NotNull(cdf), a, b);
    }

    /// <summary>
    /// Le mélange : on choisit une des lois avec une probabilité proportionnelle à son poids, puis on tire selon elle.
    /// Par exemple <c>Law.Mixture((0.4, loi1), (0.6, loi2))</c>. Lois discrètes et lois à densité peuvent s'y côtoyer.
    /// </summary>
    public static Law Mixture(params IEnumerable<(double Weight, Law Law)> components)
    {
        (double Weight, Law Law)[] given = [.. Guard.NotNull(components)];
        double[] weights = Guard.Weights(given.Select(part => part.Weight), nameof(components));
        return new MixtureLaw(given.Select((part, i) => (weights[i], Guard.NotNull(part.Law, nameof(components)))));
    }

    /// <summary>
    /// La loi de X sachant a ≤ X ≤ b. Les bornes sont comprises, et peuvent être infinies. Une valeur de la loi qu'une borne ne
    /// manque que d'un arrondi, comme 0.1 * 3 face à 0.3, est gardée.
    /// </summary>
    public Law Truncate(double a, double b)
    {
        (a, b) = (Widen(Guard.NotNaN(a), -1), Widen(Guard.NotNaN(b), 1));
        if (a > b)
        {
            throw Guard.Refuse(nameof(b), b, $"supérieur ou égal à « a », qui vaut {French.Exact(a)}");
        }

        double mass = Probability(a, b), least = 4096 * TailResolution;
        return a <= Min && b >= Max ? this : mass >= least ? Restrict(a, b) : throw new ParameterException(
            nameof(a),
            $"Entre « a » = {French.Exact(a)} et « b » = {French.Exact(b)}, la loi {Name} a une probabilité nulle, ou trop petite pour être "
            + $"calculée (moins de {French.Number(least, 1)}) : choisissez un intervalle où elle a de la masse.");
    }

    /// <summary>La loi de scale × X + shift. Le facteur peut être négatif.</summary>
    public Law Affine(double scale, double shift)
    {
        Guard.Location(shift);
        return Guard.Location(scale) == 0 ? new FiniteLaw([shift], [1]) : AffineLaw.Of(this, scale, shift);
    }

    /// <summary>La loi de 1/X. Il faut que P(X = 0) soit nulle.</summary>
    public Law Reciprocal() => Pmf(0) == 0 ? ReciprocalLaw.Of(this) : throw new SimulationException(
        $"1/X n'est pas définie : sous la loi {Name}, X vaut 0 avec la probabilité {French.Number(Pmf(0))}. Écartez d'abord 0 avec Truncate.");

    /// <summary>F(x) and 1 − F(x) together.</summary>
    internal virtual Tails BothTails(double x) => new(Cdf(x), Survival(x));

    /// <summary>The quantile at a level, taken from its smaller side.</summary>
    internal double QuantileAt(Tails level) => level.Lower <= 0.5 ? Quantile(level.Lower) : UpperQuantile(level.Upper);

    /// <summary>P(X &lt; x) and P(X ≥ x).</summary>
    internal Tails TailsBefore(double x) => BothTails(Kind == LawKind.Continuous ? x : Math.BitDecrement(x));

    /// <summary>P(a ≤ X ≤ b), with its own digits however small it is.</summary>
    internal virtual double Probability(double a, double b) => Intervals.Mass(this, a, TailsBefore(a), b, BothTails(b));

    /// <summary>The law given a ≤ X ≤ b, an event of positive probability.</summary>
    internal virtual Law Restrict(double a, double b) => new TruncatedLaw(this, a, b);

    /// <summary>How far rounding may have moved an atom meant to be at x.</summary>
    internal virtual double Rounding(double x) => 1e-15 * Math.Abs(x);

    // Moves a bound out to an atom that it misses by rounding. A bound such as 1e-300 is there to leave 0 out.
    private double Widen(double bound, int outward)
    {
        double far = bound + outward * Rounding(bound);
        return Kind == LawKind.Continuous || !double.IsFinite(far) || Pmf(bound) > 0 ? bound
            : Atoms(Math.Min(bound, far), Math.Max(bound, far)).Take(16).Where(x => x != 0).DefaultIfEmpty(bound).MaxBy(x => outward * x);
    }
}
