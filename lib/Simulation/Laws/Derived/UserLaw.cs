namespace Simulation;

/// <summary>A law known only through a function that the user typed. Its atoms and its density are read off its CDF.</summary>
internal abstract class UserLaw : DerivedLaw
{
    /// <summary>A typed formula has an absolute error near 1e-16, which leaves five digits at this level.</summary>
    public const double Resolution = 1.0 / (1L << 37);

    /// <summary>The level of the most extreme uniform.</summary>
    protected const double LeastLevel = 1.0 / (1L << 53);

    /// <summary>The lightest atom that can be told from rounding.</summary>
    protected const double LeastJump = 1e-13;

    private const double LargestGrain = 4e-6;
    private const double Stride = 1.0 / 16384;
    private const int MaxListedAtoms = 20_000;

    public sealed override LawKind Kind => Survey.Kind;

    internal sealed override double TailResolution => Resolution;

    /// <summary>The error on a level where the formula had to be mended.</summary>
    protected virtual double MendingError => 0;

    /// <summary>The largest step of F, up or down, that the formula's rounding explains: (1 − e⁻ˣ)¹⁰⁰⁰ climbs by steps of 1e-13.</summary>
    protected double Grain => field > 0 ? field : field = MeasureGrain();

    private Findings Survey => field ??= WalkLevels();

    internal sealed override IEnumerable<double> Atoms(double from, double to) =>
        Kind == LawKind.Discrete ? Steps(from, to) : Survey.Atoms.Where(x => x >= from && x <= to);

    /// <summary>F(x) for any x, without asking for <see cref="Kind"/>, which depends on it.</summary>
    protected abstract double Level(double x);

    /// <summary>A quick way to rule out an atom at the quantile x of level u.</summary>
    protected virtual bool MayBeAtom(double x, double u) => true;

    private protected sealed override Tails TailsAt(double x) => Tails.FromLower(Level(x));

    private protected sealed override double UpperQuantileInside(double q) => QuantileInside(Math.Min(1 - q, 1 - LeastLevel));

    private protected sealed override double PmfInside(double x) => Kind == LawKind.Discrete || Survey.Atoms.Contains(x) ? Jump(x) : 0;

    // A difference quotient, over a step that holds a small share of the nearer tail and stops short of any atom.
    private protected sealed override double PdfInside(double x)
    {
        double at = Level(x), under = Level(Math.BitDecrement(x)), tail = Math.Min(at, 1 - under);
        double share = Math.Max(1e-5 * Math.Cbrt(tail * tail), 1e-14), least = 4 * (Math.BitIncrement(Math.Abs(x)) - Math.Abs(x));
        double left = under > 0 ? Math.Max(least, x - Quantile(Math.Max(under - share, under / 2))) / 2 : 0;
        double right = at < 1 ? Math.Max(least, Quantile(Math.Min(at + share, 1 - LeastLevel)) - x) / 2 : 0;
        double step = Math.Min(left, right);
        (double low, double high) = step > 1e-3 * Math.Max(left, right) ? (x - step, x + step) : left > right ? (x - left, x) : (x, x + right);
        double rise = Level(high) - Level(low) - (low < x ? Pmf(x) : 0);
        return rise > 0 ? rise / (high - low) : 0;
    }

    private double Jump(double x) => Math.Max(0, Level(x) - Level(Math.BitDecrement(x)));

    // A steep CDF also rises from one double to the next, but then it does so at the neighbouring doubles too.
    // Rounding makes steps as well, but has no reason to put them on whole numbers, as a geometric law of small p does.
    private bool IsAtom(double x)
    {
        double jump = Jump(x), reach = Noise.LeastWidth(x);
        return jump > LeastJump && double.IsFinite(x) && Level(x + reach) - Level(x - reach) < 1.03 * jump
            && (jump > Grain || (double.IsInteger(x) && Math.Abs(x) < 1e12 && Level(x + 0.5) == Level(x)));
    }

    private double MeasureGrain()
    {
        double[] tail = [.. Enumerable.Range(1, 24).Select(k => Math.ScaleB(0.9, -k))];
        double[] marks = [.. tail.Concat(tail.Select(t => 1 - t)).Select(QuantileInside).Where(double.IsFinite).Distinct().Order()];
        IEnumerable<double> noises = marks.Zip(marks.Skip(1), (x, next) => Noise.Of(Level, double.Lerp(x, next, 0.437), Noise.Window * (next - x)));
        return Math.Clamp(noises.Select(noise => 16 * noise).Where(step => step < LargestGrain).Append(MendingError).Max(), LeastJump, LargestGrain);
    }

    // Goes up the levels, by strides that shrink in both tails, and from each atom straight to the level after it.
    private Findings WalkLevels()
    {
        SortedSet<double> atoms = [.. Enumerable.Range(-100, 201).Select(k => (double)k).Concat([Min, Max]).Where(IsAtom)];
        double diffuse = 0;
        for (double u = LeastJump; u < 1 - LeastJump;)
        {
            Work.ThrowIfStopped();
            double x = Quantile(u), stride = Math.Min(Stride, Math.Min(u, (1 - u) / 2));
            if (MayBeAtom(x, u) && IsAtom(x))
            {
                atoms.Add(x);
                u = Math.Max(u + (atoms.Count > MaxListedAtoms ? stride : 0), Level(x)) + LeastJump;
            }
            else
            {
                (diffuse, u) = (diffuse + stride, u + stride);
            }
        }

        // The far tail of a discrete law has atoms too light to be told from rounding, and counts as diffuse here.
        return new Findings(atoms.Count == 0 ? LawKind.Continuous : diffuse < Stride / 2 ? LawKind.Discrete : LawKind.Mixed, atoms);
    }

    private IEnumerable<double> Steps(double from, double to)
    {
        for (double x = Math.BitDecrement(from), u = Level(x); u < 1 - LeastLevel; u = Level(x))
        {
            Work.ThrowIfStopped();
            double next = Quantile(Math.Max(Math.BitIncrement(u), LeastLevel));
            if (next > to || next <= x)
            {
                break;
            }

            yield return x = next;
        }
    }

    private sealed record Findings(LawKind Kind, SortedSet<double> Atoms);
}
