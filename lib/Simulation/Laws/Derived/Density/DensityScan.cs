using System.Runtime.CompilerServices;

namespace Simulation;

/// <summary>
/// The user's function between two consecutive breaks (a, b, 0 and any pole), at which it is never called. The scan
/// finds where the mass lies, and how close to each break the formula can be believed.
/// </summary>
internal sealed class DensityScan
{
    private const double Nearest = 1e-280;
    private const double Farthest = 1e300;
    private const double Negligible = 1e-13;

    private readonly TypedFormula formula;
    private readonly Func<double, double> f;
    private readonly double[] xs, ys;

    // The formula gives numbers from xs[first] to xs[last]. Beyond, it is taken to have overflowed.
    private readonly int first, last;
    private (double Weight, double X) mostNegative;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DensityScan(TypedFormula formula, double low, double high, double[] hints)
    {
        (this.formula, f, Low, High) = (formula, formula.At, low, high);
        double start = Inside(low, 1), stop = Inside(high, -1);
        xs = start > low && start < stop && stop < high ? ScanGrid.Points(low, high, start, stop, hints) : throw DensityRefusal.TooNarrow(low, high);
        ys = ScanGrid.Evaluate(f, xs);
        (first, last) = (Array.FindIndex(ys, double.IsFinite), Array.FindLastIndex(ys, double.IsFinite));
        for (int i = 0; i < xs.Length; i++)
        {
            double width = xs[Math.Min(i + 1, xs.Length - 1)] / 2 - xs[Math.Max(i - 1, 0)] / 2;
            ys[i] = ys[i] >= 0 && ys[i] < double.PositiveInfinity ? ys[i] : Repair(xs[i], ys[i], width);
            RoughMass += ys[i] * width;
        }
    }

    public double Low { get; }

    public double High { get; }

    /// <summary>The order of magnitude of the mass.</summary>
    public double RoughMass { get; }

    /// <summary>Lone points at which f was found infinite. They have to become breaks.</summary>
    public SortedSet<double> Poles { get; } = [];

    /// <summary>f(x), finite and not negative.</summary>
    public double At(double x) => f(x) is var y && y >= 0 && y < double.PositiveInfinity ? y : Repair(x, y, 1e-4 * Math.Min(Math.Abs(x), High - Low));

    /// <summary>Refuses negative values that are more than rounding, and an overflow that hides some of the mass.</summary>
    public void Check(double mass)
    {
        if (mostNegative.Weight > 0 && mostNegative.Weight >= 1e-4 * Negligible * mass)
        {
            throw DensityRefusal.Negative(mostNegative.X, f(mostNegative.X));
        }

        foreach ((int edge, int outward, double end) in first < 0 ? [] : new[] { (first, -1, Low), (last, 1, High) })
        {
            if (IsScanned(edge + outward) && !formula.DiesOut(xs[edge], xs[edge + outward], mass) && !(double.IsInfinity(end) && TailCap(end) is not null))
            {
                throw NotFinite(edge + outward);
            }
        }
    }

    /// <summary>Refuses a stretch with no number at all, unless it carries on the overflow of the one next to it.</summary>
    public void CheckDefined(DensityScan? below, DensityScan? above)
    {
        if (first < 0 && !(below?.last >= 0 && below.last < below.xs.Length - 1) && !(above?.first > 0))
        {
            throw NotFinite(ScanGrid.IndexOf(xs, double.IsFinite(High - Low) ? Low + (High - Low) / 2 : Low < 0 ? Math.Min(High, 0) - 1 : Low + 1));
        }
    }

    /// <summary>The piece next to an end, or null where f dies out by itself, and the point where the polynomials have to start.</summary>
    public (PowerPiece? Cap, double Start) Approach(double end)
    {
        if (double.IsFinite(end))
        {
            // Without a pole, the polynomials can go on up to the very last double.
            double start = end == Low ? xs[0] : xs[^1], closest = end == Low ? Math.BitIncrement(end) : Math.BitDecrement(end);
            var wide = new PowerPiece(At, start, end);
            return end != 0 && !wide.IsPole && wide.Error > Negligible * RoughMass ? (new PowerPiece(At, closest, end), closest) : (wide, start);
        }

        if (TailCap(end) is { } cap)
        {
            return (cap, end == Low ? cap.High : cap.Low);
        }

        int outward = Math.Sign(end), edge = Outermost(end, above: 0);
        if (edge < 0)
        {
            return (null, end == Low ? xs[^1] : xs[0]);
        }

        bool massEndsHere = IsScanned(edge + outward) && (!BreaksDown(edge, outward) || ys[edge] * Math.Abs(xs[edge]) < 1e-8 * RoughMass);
        return massEndsHere ? (null, xs[edge + outward]) : throw DensityRefusal.Unresolved(end);
    }

    public void Confront(ChebyshevPiece piece)
    {
        Range inside = ScanGrid.IndexOf(xs, piece.Low)..ScanGrid.IndexOf(xs, piece.High);
        piece.Confront(xs.AsSpan(inside), ys.AsSpan(inside));
    }

    // A tail that is a power of x when f underflows or its formula breaks down.
    private PowerPiece? TailCap(double end)
    {
        int outward = Math.Sign(end), edge = Outermost(end, above: 1e-305);
        if (edge < 0 || Math.Abs(xs[edge]) <= 1024 * Math.Abs(end == Low ? xs[^1] : xs[0]))
        {
            return null;
        }

        bool goesOn = BreaksDown(edge, outward) || (IsScanned(edge + outward) && ys[edge + outward] > 0);
        return goesOn && new PowerPiece(At, xs[edge], end) is { IsPower: true } cap ? cap : null;
    }

    // Whether a fall to 0 comes from a denominator that overflows: absurdly far out, as in x / (1 + x²), or shortly
    // before the numerator does too, as in x²⁰ / (1 + x)²².
    private bool BreaksDown(int edge, int outward)
    {
        int overflow = (outward > 0 ? last : first) + outward;
        return Math.Abs(xs[edge]) > 1e30 || (IsScanned(overflow) && Math.Abs(xs[overflow]) < xs[edge] * xs[edge]);
    }

    private int Outermost(double end, double above) => end == Low ? Array.FindIndex(ys, y => y > above) : Array.FindLastIndex(ys, y => y > above);

    private bool IsScanned(int index) => index >= 0 && index < xs.Length;

    private double Repair(double x, double y, double width)
    {
        if (first < 0 || x < xs[first] || x > xs[last])
        {
            return 0;
        }

        if (!double.IsFinite(y) && formula.MendAround(x, Low, High) && f(x) is >= 0 and < double.PositiveInfinity and var mended)
        {
            return mended;
        }

        if (y < 0 && double.IsFinite(y))
        {
            mostNegative = -y * width > mostNegative.Weight ? (-y * width, x) : mostNegative;
            return 0;
        }

        // A lone NaN is a 0/0, and takes the value of its neighbours.
        double step = 1e-15 * Math.Abs(x), left = f(x - step), right = f(x + step);
        if (!double.IsFinite(left) || !double.IsFinite(right))
        {
            throw y < 0 ? DensityRefusal.Negative(x, y) : DensityRefusal.NotFinite(x, y);
        }

        if (double.IsInfinity(y))
        {
            Poles.Add(x);
        }

        return Math.Max(0, left / 2 + right / 2);
    }

    private ParameterException NotFinite(int index)
    {
        double x = xs[Math.Min(index, xs.Length - 1)], y = f(x);
        return y < 0 ? DensityRefusal.Negative(x, y) : DensityRefusal.NotFinite(x, y);
    }

    // 4096 doubles away from a finite end, or less if the whole interval is hardly wider. A power of two, so the distance is exact.
    private double Inside(double end, double inward)
    {
        double distance = Math.Min(Math.Max(Nearest, Math.Abs(end) / (1L << 40)), (High - Low) / 4096);
        return double.IsFinite(end) ? end + inward * Math.ScaleB(1, Math.ILogB(distance)) : -inward * Farthest;
    }
}
