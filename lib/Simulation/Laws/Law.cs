namespace Simulation;

/// <summary>
/// Une loi de probabilité sur les réels : ses fonctions, ses moments et ses tirages. On l'obtient par
/// <c>Law.Exponential(rate: 2)</c>, <c>Law.Poisson(mean: 3)</c>… Elle ne change plus une fois construite.
/// </summary>
public abstract partial class Law
{
    private const int ProgressChunk = 1 << 16;

    private protected Law()
    {
    }

    /// <summary>Le nom de la loi et ses paramètres.</summary>
    public abstract string Name { get; }

    /// <summary>Loi à densité, discrète ou mixte.</summary>
    public virtual LawKind Kind => LawKind.Continuous;

    /// <summary>La borne inférieure du support, ou −∞.</summary>
    public virtual double Min => double.NegativeInfinity;

    /// <summary>La borne supérieure du support, ou +∞.</summary>
    public virtual double Max => double.PositiveInfinity;

    /// <summary>L'espérance : infinie si une seule queue diverge, NaN si elle n'existe pas.</summary>
    public abstract double Mean { get; }

    /// <summary>La variance : +∞ si X² n'est pas intégrable, NaN si l'espérance n'existe pas.</summary>
    public abstract double Variance { get; }

    /// <summary>L'écart-type, racine carrée de la variance.</summary>
    public double StdDev => Math.Sqrt(Variance);

    /// <summary>La fonction de répartition F(x) = P(X ≤ x).</summary>
    public double Cdf(double x)
    {
        Guard.NotNaN(x);
        LawUse.Report(this, x);
        return x >= Max ? 1 : IsBelowSupport(x) ? 0 : CdfInside(x);
    }

    /// <summary>La fonction de survie P(X > x), précise même là où 1 − F(x) s'arrondirait à 0.</summary>
    public double Survival(double x)
    {
        Guard.NotNaN(x);
        LawUse.Report(this, x);
        return x >= Max ? 0 : IsBelowSupport(x) ? 1 : SurvivalInside(x);
    }

    /// <summary>L'inverse généralisée F⁻¹(u) : le plus petit x tel que F(x) ≥ u. En 0 et en 1, les bornes du support.</summary>
    public double Quantile(double u)
    {
        Guard.Probability(u);
        LawUse.Report(this, u);
        return u == 0 ? Min : u == 1 ? Max : Math.Clamp(QuantileInside(u), Min, Max);
    }

    /// <summary>Le plus petit x tel que P(X > x) ≤ q. C'est F⁻¹(1 − q), précis même pour un q minuscule.</summary>
    public double UpperQuantile(double q)
    {
        Guard.Probability(q);
        LawUse.Report(this, q);
        return q == 0 ? Max : q == 1 ? Min : Math.Clamp(UpperQuantileInside(q), Min, Max);
    }

    /// <summary>La densité f(x) ; pour une loi mixte, celle de sa partie continue. Pour une loi discrète, voir <see cref="Pmf"/>.</summary>
    public double Pdf(double x)
    {
        if (Kind == LawKind.Discrete)
        {
            throw new SimulationException(
                $"La loi {Name} est discrète : elle n'a pas de densité. Pmf(x) donne la probabilité P(X = x).");
        }

        LawUse.Report(this, x);
        return IsInSupport(x) ? PdfInside(x) : 0;
    }

    /// <summary>La probabilité P(X = x). Elle est nulle partout pour une loi à densité.</summary>
    public double Pmf(double x)
    {
        LawUse.Report(this, x);
        return IsInSupport(x) ? PmfInside(x) : 0;
    }

    /// <summary>Un tirage.</summary>
    public double Sample(Rng rng)
    {
        double x = Guard.NotNull(rng).Inverts ? Inverse(rng) : Draw(rng);
        LawUse.Report(this, x);
        return x;
    }

    /// <summary>Un échantillon de n tirages indépendants (n ≤ 10⁸).</summary>
    public double[] Sample(Rng rng, long n)
    {
        double[] sample = GC.AllocateUninitializedArray<double>(Guard.SampleSize(n));
        Guard.NotNull(rng);
        LawUse.Report(this, n);
        using Work work = Work.Start("Tirages", n);
        for (int done = 0; done < n; done += ProgressChunk)
        {
            work.Report(done);
            DrawChunk(rng, sample.AsSpan(done, (int)Math.Min(ProgressChunk, n - done)));
        }

        return sample;
    }

    /// <summary>Remplit un tableau existant de tirages indépendants, sans allouer de mémoire : les mêmes que <c>Sample(rng, n)</c>.</summary>
    public void Fill(Rng rng, Span<double> buffer)
    {
        Guard.NotNull(rng);
        LawUse.Report(this, buffer.Length);
        while (!buffer.IsEmpty)
        {
            int length = Math.Min(ProgressChunk, buffer.Length);
            DrawChunk(rng, buffer[..length]);
            buffer = buffer[length..];
        }
    }

    /// <summary>Le nom de la loi et ses paramètres.</summary>
    public sealed override string ToString() => Name;

    /// <summary>P(X &lt; x).</summary>
    internal double CdfBefore(double x) => Cdf(Kind == LawKind.Continuous ? x : Math.BitDecrement(x));

    /// <summary>P(X ≥ x).</summary>
    internal double SurvivalFrom(double x) => Survival(Kind == LawKind.Continuous ? x : Math.BitDecrement(x));

    /// <summary>The atoms within [from, to], in increasing order. Lazy and possibly endless: the caller sets the bound.</summary>
    internal virtual IEnumerable<double> Atoms(double from, double to) => [];

    /// <summary>One draw. Inversion, unless the law knows better.</summary>
    internal virtual double Draw(Rng rng) => Quantile(rng.Uniform());

    /// <summary>Many draws. The algorithm may depend on their number, never on what the law has drawn before.</summary>
    internal virtual void DrawMany(Rng rng, Span<double> buffer)
    {
        foreach (ref double x in buffer)
        {
            x = Draw(rng);
        }
    }

    // What a law has to define. The public methods above have dealt with NaN, with the ends and with all beyond them.
    private protected abstract double CdfInside(double x);

    private protected abstract double SurvivalInside(double x);

    private protected abstract double QuantileInside(double u);

    private protected abstract double UpperQuantileInside(double q);

    private protected virtual double PdfInside(double x) => 0;

    private protected virtual double PmfInside(double x) => 0;

    private double Inverse(Rng rng) => Elementary.Saturate(Quantile(rng.Uniform()));

    private void DrawChunk(Rng rng, Span<double> chunk)
    {
        if (!rng.Inverts)
        {
            DrawMany(rng, chunk);
            return;
        }

        foreach (ref double x in chunk)
        {
            x = Inverse(rng);
        }
    }

    private bool IsBelowSupport(double x) => x < Min || (x == Min && (Kind == LawKind.Continuous || double.IsInfinity(x)));

    private bool IsInSupport(double x) => Guard.NotNaN(x) >= Min && x <= Max && double.IsFinite(x);
}
