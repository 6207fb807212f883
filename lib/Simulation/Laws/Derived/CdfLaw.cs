namespace Simulation;

/// <summary>The law of a typed CDF, by generalised inversion: an exact search for the least double at which it reaches the level.</summary>
internal sealed class CdfLaw : UserLaw
{
    private const double Tolerance = 1e-9;

    private readonly TypedFormula formula;

    // Outside these two points the formula has nothing more to say, and may overflow or loop for ever: it is not called.
    private readonly double low, high;

    public CdfLaw(Func<double, double> cdf, double a, double b)
    {
        formula = new TypedFormula(cdf, isCdf: true);
        double origin = Math.Clamp(0, a, b);
        (low, high) = (Explore(origin, a, limit: 0), Explore(origin, b, limit: 1));
        formula.Mend(low, high);
        (low, high) = (Defined(low, limit: 0), Defined(high, limit: 1));
        if (double.IsInfinity(a) && At(low) > Tolerance)
        {
            throw Refuse($"doit tendre vers 0 en −∞, or {Quote(low)}");
        }

        if (At(high) < 1 - Tolerance)
        {
            throw Refuse($"doit {(double.IsFinite(b) ? "valoir 1 en « b »" : "tendre vers 1 en +∞")}, or {Quote(high)}");
        }

        CheckIncreasing();
        double near = Grain > LeastJump ? Grain : 32 * LeastLevel;
        (Min, Max) = (End(a, QuantileInside(double.Epsilon), near), End(b, QuantileInside(1), 1 - near));
    }

    public override string Name => "Définie par sa fonction de répartition";

    public override double Min { get; }

    public override double Max { get; }

    protected override double MendingError => formula.Error;

    private InversionTable Table => field ??= new InversionTable(this);

    internal override void DrawMany(Rng rng, Span<double> buffer)
    {
        if (buffer.Length >= InversionTable.PaysFrom)
        {
            Table.Fill(rng, buffer);
        }
        else
        {
            base.DrawMany(rng, buffer);
        }
    }

    protected override double Level(double x) => x < low ? 0 : x >= high ? 1 : At(x);

    private protected override double QuantileInside(double u) => Least(Tails.FromLower(u), 0, new Tails(u, -1), low, high);

    private static ParameterException Refuse(string cause, string name = "cdf") => new(name, $"La fonction de répartition « {name} » {cause}.");

    private string Quote(double x) => $"F({French.Exact(x)}) = {French.Number(formula.At(x), 10)}";

    private double At(double x) => formula.At(x) is var u && u >= -Tolerance && u <= 1 + Tolerance
        ? Math.Clamp(u, 0, 1)
        : throw Refuse($"doit rester entre 0 et 1 sur [a, b], or {Quote(x)}");

    // Goes towards an end by doubling steps, until F stays at its limit there, or within rounding of it.
    private double Explore(double origin, double end, double limit)
    {
        formula.MendToward(end, from: double.IsFinite(end) ? end : origin);
        double x = origin, before = double.NaN;
        for (double step = Math.Max(1, Math.Abs(origin) * 1e-15); x != end && step < 1e307; step *= 2)
        {
            x = end > origin ? Math.Min(origin + step, end) : Math.Max(origin - step, end);
            double left = x == end || !double.IsFinite(formula.At(x)) ? double.NaN : Math.Abs(At(x) - limit);
            if (left < 1e-12 && left == before)
            {
                break;
            }

            before = left;
        }

        return x;
    }

    // A formula may be undefined at the very end, as x − x ln x is, or overflow once at its limit, as eˣ/(1 + eˣ) does.
    private double Defined(double end, double limit)
    {
        if (double.IsFinite(formula.At(end)))
        {
            return end;
        }

        double origin = Math.Clamp(0, low, high);
        double inside = Enumerable.Range(0, 120).Select(k => Math.ScaleB(1, k % 2 == 0 ? k / 2 : -k / 2))
            .SelectMany(step => new[] { origin + step, origin - step })
            .FirstOrDefault(x => x > low && x < high && double.IsFinite(formula.At(x)), end);
        double last = inside == end ? end : formula.LastNumber(inside, end);
        return Math.Abs(formula.At(last) - limit) <= Tolerance || Math.Abs(last - end) <= Noise.LeastWidth(end) ? last : end;
    }

    private void CheckIncreasing()
    {
        double[] marks = [low, .. Enumerable.Range(1, 31).Select(i => QuantileInside(i / 32.0)).Order(), high];
        (double X, double Level) top = (low, At(low));
        for (int i = 1; i < marks.Length; i++)
        {
            for (int k = 1; k <= 64; k++)
            {
                double x = Math.Clamp(double.Lerp(marks[i - 1], marks[i], k / 64.0), Math.Max(top.X, marks[i - 1]), marks[i]), level = At(x);
                top = level >= top.Level ? (x, level)
                    : level >= top.Level - Tolerance || level >= top.Level - Grain ? top
                    : throw Refuse($"doit être croissante, or {Quote(top.X)} et {Quote(x)}");
            }
        }
    }

    // F reaches 0 or 1 at the edge. That ends the support, unless F only got there by rounding, as 1 − e⁻ˣ does at 37.
    private double End(double bound, double edge, double nearLevel)
    {
        double close = 1e-3 * Math.Abs(edge - QuantileInside(0.5));
        if (Math.Abs(edge - QuantileInside(nearLevel)) > close)
        {
            return bound;
        }

        if (Level(edge) - Level(Math.BitDecrement(edge)) > Grain)
        {
            return edge;
        }

        bool zeroIsOutside = nearLevel < 0.5 ? edge >= 0 && Level(0) == 0 : edge <= 0;
        return Math.Abs(edge - bound) <= close ? bound
            : zeroIsOutside && Math.Abs(edge) <= close / 100 ? 0
            : nearLevel < 0.5 ? Math.BitDecrement(edge) : edge;
    }
}
