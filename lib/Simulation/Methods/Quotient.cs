namespace Simulation;

/// <summary>The ratio f/g of a typed function to the density of a proposal, cleared of the formula's rounding and overflow.</summary>
internal sealed class Quotient
{
    /// <summary>Under this, a density is close to underflow and a quotient by it has no digits.</summary>
    public const double Tiny = 1e-290;

    private const int GridSize = 8192;

    /// <summary>The largest relative error that is put down to rounding.</summary>
    private const double Rounding = 1e-5;

    private readonly Func<double, double> f, g;
    private readonly Law law;
    private readonly TypedFormula formula;

    // From these two points outwards, f has died out and any NaN or ∞ is an overflow.
    private double deadBelow = double.NegativeInfinity, deadAbove = double.PositiveInfinity;

    public Quotient(Func<double, double> f, Func<double, double> g, Law law)
    {
        (this.f, this.g, this.law) = (f, g, law);
        formula = law.Kind == LawKind.Discrete ? new TypedFormula(Typed) : new TypedFormula(Typed).Mend(law.Min, law.Max);
    }

    /// <summary>Evenly spread quantiles of the law.</summary>
    public double[] Bulk => field ??= [.. Enumerable.Range(1, GridSize - 1).Select(i => law.Quantile((double)i / GridSize))];

    // The points of the bulk where f gives a number, each with its share of the mass.
    private (double X, double Mass)[] Shares => field ??= [.. Bulk.Select(x => (X: x, Mass: f(x) / GridSize / law.Pdf(x))).Where(share => double.IsFinite(share.Mass))];

    /// <summary>f(x)/g(x). It is negative, NaN or infinite only where f really is.</summary>
    public double At(double x)
    {
        double ratio = formula.At(x);
        bool isZero = law.Kind != LawKind.Discrete && (double.IsFinite(ratio) ? ratio < 0 && -ratio <= 16 * NoiseAt(x) : HasOverflowed(x));
        return isZero ? 0 : ratio;
    }

    /// <summary>Looks for cancellation around a peak. True if there is some, in which case the values there have changed.</summary>
    public bool Mend(double x) => law.Kind != LawKind.Discrete && !formula.IsMended(x) && formula.MendAround(x, law.Min, law.Max);

    /// <summary>The ratio, brought into [0, bound] if only noise took it out. Null if it really is outside. It mends nothing for good.</summary>
    public double? Within(double x, double bound)
    {
        if (law.Kind == LawKind.Discrete)
        {
            return null;
        }

        double ratio = At(x), slack = Rounding * bound;
        if (ratio >= 0 && (ratio <= bound || ratio <= bound + (formula.IsMended(x) ? slack : Math.Min(16 * NoiseAt(x), slack))))
        {
            return Math.Min(ratio, bound);
        }

        var local = new TypedFormula(Typed);
        return local.MendAround(x, law.Min, law.Max) && local.At(x) is >= 0 and var mended && mended <= bound + slack ? Math.Min(mended, bound) : null;
    }

    // A gap of a continuous law is not its support, whereas a discrete proposal must reach every atom.
    private double Typed(double x) => g(x) is var density && (density >= Tiny || (law.Kind == LawKind.Discrete && f(x) >= Tiny)) ? f(x) / density : 0;

    private double NoiseAt(double x)
    {
        double width = Noise.Window * Math.Min(Math.Abs(x), law.Quantile(0.75) - law.Quantile(0.25));
        double noise = Noise.Of(formula.At, x, x + width < law.Max ? width : -width);
        return double.IsFinite(noise) ? noise : 0;
    }

    private bool HasOverflowed(double x)
    {
        if (x > deadBelow && x < deadAbove && Shares.Length > 0)
        {
            (double first, double last) = (Shares[0].X, Shares[^1].X);
            if ((x < first || x > last) && !double.IsFinite(f(x)) && new TypedFormula(f).DiesOut(x < first ? first : last, x, Shares.Sum(share => share.Mass)))
            {
                (deadBelow, deadAbove) = x < first ? (x, deadAbove) : (deadBelow, x);
            }
        }

        return x <= deadBelow || x >= deadAbove;
    }
}
