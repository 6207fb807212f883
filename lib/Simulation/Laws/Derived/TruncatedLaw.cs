namespace Simulation;

/// <summary>
/// The law of X given a ≤ X ≤ b. It is drawn by rejection while the interval holds a quarter of the mass, and else from a
/// list of its atoms or by inverting the source from its nearer tail, so that an interval far out loses no digit.
/// </summary>
internal sealed class TruncatedLaw : DerivedLaw
{
    private const double RejectionMass = 0.25;
    private const int RejectionRounds = 64;
    private const int FewAtoms = 4096;

    private readonly Law source;
    private readonly double a, b, mass;
    private readonly Tails before, after;

    public TruncatedLaw(Law source, double a, double b)
        : base(source)
    {
        (this.source, this.a, this.b) = (source, a, b);
        (before, after) = (source.TailsBefore(a), source.BothTails(b));
        mass = Intervals.Mass(source, a, before, b, after);
        Kind = source.Kind == LawKind.Mixed ? KindOfMixed() : source.Kind;
        Min = a <= source.Min ? source.Min : FirstPoint();
        Max = b >= source.Max ? source.Max : LastPoint();
        TailResolution = Math.Min(source.TailResolution / mass, 1e-6);
    }

    public override string Name => NameOf(source, a, b);

    public override LawKind Kind { get; }

    public override double Min { get; }

    public override double Max { get; }

    internal override double TailResolution { get; }

    // So thin a slice of the source that its quantile could not tell the levels apart.
    private bool IsSliver => mass < Intervals.Cancellation * Math.Min(after.Lower, before.Upper);

    private InversionTable Table => field ??= new InversionTable(this);

    private Func<Rng, double> DrawDirectly => field ??= ChooseDirectDraw();

    public static string NameOf(Law law, double a, double b) =>
        $"{law} tronquée à {(double.IsFinite(a) ? '[' : ']')}{French.Exact(a)} ; {French.Exact(b)}{(double.IsFinite(b) ? ']' : '[')}";

    internal override double Probability(double a, double b) =>
        Math.Max(a, Min) <= Math.Min(b, Max) ? source.Probability(Math.Max(a, Min), Math.Min(b, Max)) / mass : 0;

    internal override double Rounding(double x) => source.Rounding(x);

    internal override Law Restrict(double a, double b) => source.Restrict(Math.Max(a, this.a), Math.Min(b, this.b));

    internal override IEnumerable<double> Atoms(double from, double to) => source.Atoms(Math.Max(from, Min), Math.Min(to, Max));

    internal override double Draw(Rng rng)
    {
        for (int round = 0; round < RejectionRounds && mass >= RejectionMass; round++)
        {
            if (source.Draw(rng) is var x && x >= Min && x <= Max)
            {
                return x;
            }
        }

        return DrawDirectly(rng);
    }

    internal override void DrawMany(Rng rng, Span<double> buffer)
    {
        if (mass < RejectionMass && Kind == LawKind.Continuous && buffer.Length >= InversionTable.PaysFrom)
        {
            Table.Fill(rng, buffer);
            return;
        }

        (double min, double max) = (Min, Max);
        for (int round = 0; round < RejectionRounds && mass >= RejectionMass && !buffer.IsEmpty; round++)
        {
            source.DrawMany(rng, buffer);
            int kept = 0;
            foreach (double x in buffer)
            {
                buffer[kept] = x;
                kept += x >= min & x <= max ? 1 : 0;
            }

            buffer = buffer[kept..];
        }

        foreach (ref double x in buffer)
        {
            x = DrawDirectly(rng);
        }
    }

    private protected override Tails TailsAt(double x)
    {
        Tails at = source.BothTails(x);
        double lower = Intervals.Mass(source, Min, before, x, at) / mass;
        return lower <= 0.5 ? Tails.FromLower(lower)
            : Tails.FromUpper(Intervals.Mass(source, Kind == LawKind.Continuous ? x : Math.BitIncrement(x), at, Max, after) / mass);
    }

    private protected override double Invert(Tails level)
    {
        Tails end = level.Lower <= 0.5 ? before : after;
        bool cancels = mass * Math.Min(level.Lower, level.Upper) < Intervals.Cancellation * Math.Min(end.Lower, end.Upper);
        return cancels ? SolveNearEnd(level) ?? base.Invert(level) : InvertSource(level);
    }

    private protected override double PdfInside(double x) => source.Pdf(x) / mass;

    private protected override double PmfInside(double x) => Kind == LawKind.Continuous ? 0 : Math.Min(source.Pmf(x) / mass, 1);

    private Func<Rng, double> ChooseDirectDraw()
    {
        // The alias table resolves masses down to 2⁻⁶⁴, so what lies beyond these levels would never be drawn.
        double[] atoms = Kind == LawKind.Discrete ? [.. Atoms(Quantile(1e-20), UpperQuantile(1e-20)).Take(FewAtoms)] : [];
        (double min, double max) = (Math.Max(Min, double.MinValue), Math.Min(Max, double.MaxValue));
        return atoms.Length is > 0 and < FewAtoms ? new AliasSampler(atoms, Array.ConvertAll(atoms, Pmf)).Draw
            : IsSliver ? rng => Table.Quantile(rng.Uniform())
            : rng => Math.Clamp(InvertSource(Tails.FromLower(rng.Uniform())), min, max);
    }

    // So close to an end the density hardly changes, and Newton's method needs a step or two. Null if it does not settle.
    private double? SolveNearEnd(Tails level)
    {
        bool lower = level.Lower <= 0.5;
        double x = lower ? Min : Max, tail = Math.Min(level.Lower, level.Upper);
        for (int step = 0; step < 6 && double.IsFinite(x) && Pdf(x) is > 0 and < double.PositiveInfinity and var density; step++)
        {
            double missing = lower ? tail - Cdf(x) : Survival(x) - tail, next = x + missing / density;
            if (next == x || Math.Abs(missing) <= 1e-13 * tail)
            {
                return next;
            }

            x = next;
        }

        return null;
    }

    private double InvertSource(Tails level) => source.QuantileAt(new Tails(before.Lower + level.Lower * mass, after.Upper + level.Upper * mass));

    private LawKind KindOfMixed() => (source.Atoms(a, b).Take(100_000).Sum(source.Pmf) / mass) switch
    {
        0 => LawKind.Continuous,
        > 1 - 1e-9 => LawKind.Discrete,
        _ => LawKind.Mixed,
    };

    // An end that falls between two atoms, or in a gap, moves in to the support.
    private double FirstPoint() => Kind == LawKind.Discrete ? source.Atoms(a, b).FirstOrDefault(a)
        : before.Lower == 0 || source.Pdf(a) > 0 ? a
        : Bisection.Least(x => source.Probability(a, x) > 0, a, b);

    private double LastPoint() => Kind == LawKind.Discrete ? Intervals.AtomsDownward(source, a, b).FirstOrDefault(b)
        : after.Upper == 0 || source.Pdf(b) > 0 ? b
        : -Bisection.Least(x => source.Probability(-x, b) > 0, -b, -a);
}
