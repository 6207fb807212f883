namespace Simulation;

/// <summary>Finitely many values, each with its mass. Drawn through an alias table, built at the first draw.</summary>
internal sealed class FiniteLaw : Law
{
    private const double Slack = 1e-15;

    // Increasing, distinct, and all of positive mass.
    private readonly double[] values;
    private readonly double[] masses;

    /// <summary>Takes over both arrays. The values are in any order and may repeat; the probabilities sum to 1.</summary>
    public FiniteLaw(double[] given, double[] probabilities)
    {
        Array.Sort(given, probabilities);
        int count = 0;
        for (int i = 0; i < given.Length; i++)
        {
            if (count > 0 && given[i] == given[count - 1])
            {
                probabilities[count - 1] += probabilities[i];
            }
            else if (probabilities[i] > 0)
            {
                (given[count], probabilities[count]) = (given[i] + 0.0, probabilities[i]);
                count++;
            }
        }

        (values, masses) = (given[..count], probabilities[..count]);
    }

    public override string Name => values.Length <= 6
        ? $"Finie sur {{{string.Join(" ; ", values.Select(x => French.Number(x)))}}}"
        : $"Finie à {French.Count(values.Length)} valeurs";

    public override LawKind Kind => LawKind.Discrete;

    public override double Min => values[0];

    public override double Max => values[^1];

    public override double Mean => Min == Max ? Min : Sum((x, p) => p * x);

    public override double Variance => SpreadAround(Mean);

    // The tails at each value, each summed from its own end.
    private Tails[] Steps => field ??= [.. Empirical.CumulativeSums(masses).Zip(
        Empirical.CumulativeSums(masses.Reverse().Prepend(0)).Reverse().Skip(1),
        (lower, upper) => new Tails(Math.Min(lower, 1), Math.Min(upper, 1)))];

    private AliasSampler Table => field ??= new AliasSampler(values, masses);

    internal override IEnumerable<double> Atoms(double from, double to) =>
        values.Skip(LastAtMost(Math.BitDecrement(from)) + 1).TakeWhile(x => x <= to);

    internal override double Draw(Rng rng) => Table.Draw(rng);

    internal override void DrawMany(Rng rng, Span<double> buffer) => Table.Fill(rng, buffer);

    private protected override double PmfInside(double x) => Array.BinarySearch(values, x) is >= 0 and int i ? masses[i] : 0;

    private protected override double CdfInside(double x) => Steps[LastAtMost(x)].Lower;

    private protected override double SurvivalInside(double x) => Steps[LastAtMost(x)].Upper;

    private protected override double QuantileInside(double u) => First(tails => tails.Lower >= u || tails.Reach(Tails.FromLower(u), Slack));

    private protected override double UpperQuantileInside(double q) => First(tails => tails.Upper <= q || tails.Reach(Tails.FromUpper(q), Slack));

    private double SpreadAround(double mean) => Sum((x, p) => p * (x - mean) * (x - mean));

    private double Sum(Func<double, double, double> term) => Empirical.CumulativeSums(values.Zip(masses, term))[^1];

    private int LastAtMost(double x) => Array.BinarySearch(values, x) is var i && i >= 0 ? i : ~i - 1;

    private double First(Func<Tails, bool> reached) => values[Bisection.LeastInteger(i => reached(Steps[i]), 0, values.Length - 1)];
}
