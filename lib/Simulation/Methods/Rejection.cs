namespace Simulation;

/// <summary>
/// La méthode du rejet : on tire des points sous une enveloppe c·g jusqu'à ce que l'un d'eux tombe sous le graphe de f,
/// et l'on garde son abscisse. On l'obtient par <c>Rejection.Box</c>, <c>Rejection.Envelope</c> ou <c>Rejection.Discrete</c>.
/// </summary>
public sealed partial class Rejection : Sampler
{
    /// <summary>At an acceptance rate of 10⁻⁵, so many refusals in a row have probability e⁻¹⁰⁰.</summary>
    private const int MaxTrials = 10_000_000;

    /// <summary>Where the envelope touches f, the two are computed by different formulas and may differ by rounding.</summary>
    private const double Slack = 1 + 1e-9;

    private readonly Func<double, double> f, g;
    private readonly string constantName;

    private Rejection(string name, Func<double, double> f, Law proposal, Func<double, double> g, double constant, string constantName)
        : base(name) => (this.f, Proposal, this.g, Constant, this.constantName) = (f, proposal, g, constant, constantName);

    /// <summary>La loi des valeurs proposées.</summary>
    public Law Proposal { get; }

    /// <summary>La constante c de l'enveloppe, ou la hauteur de la boîte.</summary>
    public double Constant { get; }

    private Quotient Quotient => field ??= new Quotient(f, g, Proposal);

    /// <summary>La fonction visée f(x).</summary>
    public double Target(double x) => f(x);

    /// <summary>L'enveloppe c·g(x), ou la hauteur de la boîte.</summary>
    public double Ceiling(double x) => Constant * g(x);

    /// <summary>n essais, acceptés ou non, pour les dessiner.</summary>
    public Trial[] Trials(Rng rng, long n)
    {
        Guard.NotNull(rng);
        var trials = new Trial[(int)Guard.Between(n, 0, MaxTrials)];
        for (int i = 0; i < n; i++)
        {
            trials[i] = Try(rng);
        }

        return trials;
    }

    /// <summary>Tous les essais qu'il faut pour en accepter un nombre donné. Le dernier est donc accepté.</summary>
    public Trial[] TrialsUntil(Rng rng, long accepted)
    {
        Guard.NotNull(rng);
        Guard.Between(accepted, 0, MaxTrials);
        List<Trial> trials = [];
        for (long found = 0; found < accepted; found += trials[^1].Accepted ? 1 : 0)
        {
            if (trials.Count == MaxTrials)
            {
                throw found == 0 ? NothingAccepted() : new SimulationException(
                    $"Après {French.Count(MaxTrials)} essais, seuls {French.Count(found)} sont acceptés sur les {French.Count(accepted)} demandés. "
                    + "Demandez-en moins, ou prenez Sample, qui ne garde pas les essais rejetés.");
            }

            trials.Add(Try(rng));
        }

        return [.. trials];
    }

    /// <summary>La proportion d'essais acceptés parmi n. Si f est une densité, elle tend vers 1/c, ou 1/(aire de la boîte).</summary>
    public double AcceptanceRate(Rng rng, long n) => MonteCarlo.Mean(stream => Try(stream).Accepted ? 1 : 0, n, rng).Value;

    internal override double Draw(Rng rng, ref long comparisons)
    {
        for (int t = 0; t < MaxTrials; t++)
        {
            Trial trial = Try(rng);
            comparisons++;
            if (trial.Accepted)
            {
                return trial.X;
            }
        }

        throw NothingAccepted();
    }

    private Trial Try(Rng rng)
    {
        double x = Proposal.Draw(rng);
        double ceiling = Ceiling(x);
        double y = ceiling * rng.Uniform();
        double height = CheckedHeight(x, ceiling);
        return new Trial(x, y, Accepted: y <= height && height > 0);
    }

    private double CheckedHeight(double x, double ceiling)
    {
        double height = f(x);
        return height >= 0 && height <= ceiling * Slack + 1e-320 ? height : Quotient.Within(x, Constant) * g(x) ?? throw BadHeight(x, height, ceiling);
    }

    private ParameterException BadHeight(double x, double height, double ceiling)
    {
        if (!(height >= 0 && double.IsFinite(height)))
        {
            return EnvelopeSearch.NotADensity(x, height);
        }

        double needed = Constant * (height / ceiling);
        string best = constantName == "bound" ? nameof(BestBound) : nameof(BestConstant);
        return new ParameterException(constantName,
            $"L'enveloppe est trop basse : en x = {French.Number(x, 10)}, f vaut {French.Number(height, 10)} et l'enveloppe {French.Number(ceiling, 10)}. "
            + $"Les tirages suivraient une autre loi. Le paramètre « {constantName} » vaut {French.Exact(Constant)} : "
            + (double.IsFinite(needed)
                ? $"il doit valoir au moins {French.Number(needed, 10)}, et Rejection.{best} donne la plus petite valeur qui convient partout."
                : "aucune valeur ne suffit en ce point, il faut une autre loi de proposition."));
    }

    private SimulationException NothingAccepted() => new(
        $"Aucun essai accepté sur {French.Count(MaxTrials)} de suite. Ou bien f est nulle là où tombent les propositions ({Proposal.Name}), "
        + $"ou bien l'enveloppe est beaucoup trop haute (« {constantName} » vaut {French.Number(Constant)}).");
}
