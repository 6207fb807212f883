namespace Simulation;

// The three forms of the method, and their best constants.
public sealed partial class Rejection
{
    /// <summary>Le rejet dans la boîte [a, b] × [0, bound]. Il faut 0 ≤ f ≤ bound sur [a, b] ; f n'a pas à être normalisée.</summary>
    public static Rejection Box(Func<double, double> f, double a, double b, double bound)
    {
        Law side = Side(a, b);
        Guard.Positive(bound, Guard.LeastHeight, double.MaxValue);
        string name = $"Rejet dans la boîte [{French.Number(a)} ; {French.Number(b)}] × [0 ; {French.Number(bound)}]";
        return new Rejection(name, Guard.NotNull(f), side, x => x >= a && x <= b ? 1 : 0, bound, nameof(bound));
    }

    /// <summary>
    /// Le rejet sous l'enveloppe c·g, où g est la densité (ou, si elle est discrète, la probabilité) de la loi proposée.
    /// Il faut 0 ≤ f ≤ c·g sur le support de g, hors duquel f est ignorée. Si f est normalisée, un essai sur c est accepté.
    /// </summary>
    public static Rejection Envelope(Func<double, double> f, Law proposal, double c)
    {
        Func<double, double> g = DensityOf(proposal);
        Guard.Positive(c, Guard.LeastHeight, 1e305);
        return new Rejection($"Rejet sous {French.Number(c)} × {proposal.Name}", Guard.NotNull(f), proposal, g, c, nameof(c));
    }

    /// <summary>
    /// Le rejet discret, avec la meilleure constante c = max pᵢ/qᵢ : on propose Y de loi q et on l'accepte si c·q_Y·V ≤ p_Y.
    /// </summary>
    public static Rejection Discrete(Law target, Law proposal) =>
        Envelope(Guard.NotNull(target).Pmf, proposal, DiscreteConstant(target, proposal));

    /// <summary>Le rejet discret avec la constante c, qui doit valoir au moins max pᵢ/qᵢ.</summary>
    public static Rejection Discrete(Law target, Law proposal, double c)
    {
        Rejection rejection = Envelope(Guard.NotNull(target).Pmf, proposal, c);
        RequireDiscrete(target, proposal);
        double worst = EnvelopeSearch.Highest(target.Pmf, proposal.Pmf, target).X;
        rejection.CheckedHeight(worst, rejection.Ceiling(worst));
        return rejection;
    }

    /// <summary>
    /// La plus petite hauteur de boîte : le maximum de f sur [a, b], cherché numériquement. Une fonction non bornée est refusée.
    /// </summary>
    public static double BestBound(Func<double, double> f, double a, double b) =>
        EnvelopeSearch.Highest(Guard.NotNull(f), _ => 1, Side(a, b)).Ratio;

    /// <summary>
    /// La plus petite constante c telle que f ≤ c·g, cherchée numériquement. Si f/g n'est pas bornée, la loi proposée est refusée.
    /// </summary>
    public static double BestConstant(Func<double, double> f, Law proposal) =>
        EnvelopeSearch.Highest(Guard.NotNull(f), DensityOf(proposal), proposal).Ratio;

    private static double DiscreteConstant(Law target, Law proposal)
    {
        RequireDiscrete(target, proposal);
        return EnvelopeSearch.Highest(target.Pmf, proposal.Pmf, target).Ratio;
    }

    private static void RequireDiscrete(Law target, Law proposal)
    {
        if (target.Kind != LawKind.Discrete || Guard.NotNull(proposal).Kind != LawKind.Discrete)
        {
            (string name, Law law) = target.Kind != LawKind.Discrete ? (nameof(target), target) : (nameof(proposal), proposal);
            throw new ParameterException(name,
                $"Le paramètre « {name} » vaut {law.Name} : il doit être une loi discrète. Pour une densité, prenez Rejection.Envelope.");
        }
    }

    private static Law Side(double a, double b)
    {
        Guard.Interval(Guard.Location(a), Guard.Location(b), nameof(a), nameof(b));
        return Law.Uniform(a, b);
    }

    private static Func<double, double> DensityOf(Law proposal) => Guard.NotNull(proposal).Kind switch
    {
        LawKind.Continuous => proposal.Pdf,
        LawKind.Discrete => proposal.Pmf,
        _ => throw new ParameterException(nameof(proposal),
            $"Le paramètre « proposal » vaut {proposal.Name}, une loi mixte : il doit être une loi à densité ou une loi discrète."),
    };
}
