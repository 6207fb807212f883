namespace Simulation;

/// <summary>The law of q(U). Its CDF at x is the last level u at which q(u) ≤ x.</summary>
internal sealed class QuantileLaw : UserLaw
{
    private const int CheckedLevels = 1024;

    private readonly Func<double, double> q;

    public QuantileLaw(Func<double, double> q)
    {
        TypedFormula formula = new TypedFormula(q).Mend(0, 1);
        this.q = formula.At;
        double[] tail = [.. Enumerable.Range(0, 43).Select(k => Math.ScaleB(LeastLevel, k))];
        double[] levels = [.. tail, .. Enumerable.Range(1, CheckedLevels - 1).Select(i => (double)i / CheckedLevels), .. tail.Reverse().Select(t => 1 - t)];
        double[] values = Array.ConvertAll(levels, At);
        double spread = At(0.75) - At(0.25);
        for (int i = 1; i < levels.Length; i++)
        {
            if (values[i - 1] - values[i] > 1e-9 * Math.Max(spread, 0) + 1e-14 * Math.Abs(values[i]) + formula.Error)
            {
                throw Refuse($"doit être croissante, or {Quote(levels[i - 1])} et {Quote(levels[i])}. Si elle est décroissante, donnez u => q(1 - u)");
            }
        }

        if (!double.IsFinite(At(1.0 / CheckedLevels)) || !double.IsFinite(At(1 - 1.0 / CheckedLevels)))
        {
            throw Refuse($"doit être finie sur ]0, 1[, or {Quote(double.IsFinite(At(1.0 / CheckedLevels)) ? 1 - 1.0 / CheckedLevels : 1.0 / CheckedLevels)}");
        }

        (Min, Max) = (End(0, inward: 1), End(1, inward: -1));
    }

    public override string Name => "Définie par sa fonction quantile";

    public override double Min { get; }

    public override double Max { get; }

    internal override double Draw(Rng rng) => Math.Clamp(Quantile(rng.Uniform()), double.MinValue, double.MaxValue);

    protected override double Level(double x)
    {
        if (x < Min || x >= Max)
        {
            return x < Min ? 0 : 1;
        }

        // Under the least uniform, a formula in 1 − u has no digit left: it is asked there only if it still goes down.
        double least = At(LeastLevel) > x ? double.Epsilon : LeastLevel;
        double first = Bisection.Least(u => (u < LeastLevel ? q(u) : At(u)) > x, least, 1);
        return first == 1 ? 1 : Math.BitDecrement(first);
    }

    protected override bool MayBeAtom(double x, double u) => Quantile(u + 1e-14) == x || Quantile(u - 1e-14) == x;

    private protected override double QuantileInside(double u) => u < LeastLevel && double.IsNaN(q(u)) ? Min : At(u);

    private static ParameterException Refuse(string cause, string name = nameof(q)) => new(name, $"La fonction quantile « {name} » {cause}.");

    private double At(double u) => q(u) is var x && !double.IsNaN(x) ? x + 0.0 : throw Refuse($"doit donner un nombre sur tout ]0, 1[, or {Quote(u)}");

    private string Quote(double u) => $"q({French.Exact(u)}) = {French.Number(q(u))}";

    // A formula is often wrong at 0 or 1 itself (⌊6u⌋ + 1 gives 7, the tangent stays finite), so it is believed there
    // only if it carries on from the levels next to it.
    private double End(double end, double inward)
    {
        double inner = At(end + inward * LeastLevel);
        if (inner == At(end + inward * Resolution) && Math.Abs(inner) < double.PositiveInfinity)
        {
            return inner;
        }

        double outer = q(end) + 0.0, spread = Math.Abs(At(0.5) - At(end + inward / CheckedLevels));
        outer = double.IsNaN(outer) && Math.Abs(inner - At(end + inward * Resolution)) <= 1e-3 * spread ? inner : outer;
        bool carriesOn = inward * (inner - outer) >= -1e-9 * spread && Math.Abs(outer - At(end + inward * 32 * LeastLevel)) <= 10 * spread;
        return carriesOn ? outer : -inward * double.PositiveInfinity;
    }
}
