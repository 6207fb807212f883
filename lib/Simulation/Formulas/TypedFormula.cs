namespace Simulation;

/// <summary>
/// A function that a user typed on [a, b], and where it can be believed. Near a point where its terms cancel, an
/// <see cref="Extrapolation"/> replaces it. Everywhere else it is taken as typed, to the bit.
/// </summary>
internal sealed class TypedFormula(Func<double, double> f, bool isCdf = false)
{
    /// <summary>The advice for a formula whose values, or whose factors, do not fit in a double.</summary>
    public const string UseLogarithms = "passez par les logarithmes : calculez ln f(x), retranchez-en à peu près son maximum, puis prenez Math.Exp";

    private const int MaxAttempts = 64;

    private Extrapolation[] patches = [];
    private int attempts;

    /// <summary>The order of the absolute error where a replaced stretch begins, or 0 if there is none.</summary>
    public double Error => patches.Select(patch => patch.Error).DefaultIfEmpty().Max();

    public double At(double x)
    {
        foreach (Extrapolation patch in patches)
        {
            if (patch.Covers(x))
            {
                return patch.At(x, f(x));
            }
        }

        return f(x);
    }

    public bool IsMended(double x) => Array.Exists(patches, patch => patch.Covers(x));

    /// <summary>Looks for cancellation at the usual places: both ends, 0, and any round number where the formula gives 0/0.</summary>
    public TypedFormula Mend(double a, double b)
    {
        double origin = Math.Clamp(0, a, b);
        MendAround(origin, a, b);
        MendToward(a, origin == a ? a : double.IsFinite(a) ? b : origin);
        MendToward(b, origin == b ? b : double.IsFinite(b) ? a : origin);
        foreach (double x in Enumerable.Range(-1000, 2001).Select(k => k / 10.0).Where(x => x != 0 && x > a && x < b))
        {
            if (!double.IsFinite(At(x)) && double.IsFinite(At(Math.Max(x - 0.05, a / 2 + x / 2)) + At(Math.Min(x + 0.05, b / 2 + x / 2))))
            {
                MendAround(x, a, b);
            }
        }

        return this;
    }

    /// <summary>Looks for cancellation on both sides of a point of [a, b] where something went wrong. True if that point is mended.</summary>
    public bool MendAround(double x, double a, double b)
    {
        if (!IsMended(x) && attempts++ < MaxAttempts)
        {
            double reach = x == 0 ? double.PositiveInfinity : Math.Max(1, Math.Abs(x));
            MendToward(x, Math.Max(a, x - reach));
            MendToward(x, Math.Min(b, x + reach));
        }

        return IsMended(x);
    }

    /// <summary>Looks for cancellation on the way to an end, finite or not.</summary>
    public void MendToward(double end, double from)
    {
        var approach = new Approach(At, from, end, isCdf);
        if (from != end && approach.FirstLoudRung() is int loud && new Extrapolation(approach, loud) is { IsSound: true } patch)
        {
            patches = [.. patches, patch];
        }
    }

    /// <summary>The last point at which the formula is finite, on the way from one where it is to one where it is not.</summary>
    public double LastNumber(double inside, double outside)
    {
        double side = Math.Sign(outside - inside);
        return side * Math.BitDecrement(Bisection.Least(x => !double.IsFinite(At(side * x)), side * inside, side * outside));
    }

    /// <summary>
    /// Whether a density that gives a number at one point and none at another has merely overflowed in between, as in ∞ × 0:
    /// the last values before the edge must hold a negligible share of the mass. A square root at the edge of its domain does not.
    /// </summary>
    public bool DiesOut(double inside, double outside, double mass)
    {
        double side = Math.Sign(outside - inside), edge = LastNumber(inside, outside);

        // A denominator may overflow a little before the numerator, and give zeros in between.
        double last = Enumerable.Range(1, 20).Select(k => At(edge - side * Math.Abs(edge) * k / 100)).FirstOrDefault(y => y != 0 && double.IsFinite(y));
        return double.IsNormal(edge) && Math.Abs(last * edge) <= 1e-7 * mass;
    }
}
