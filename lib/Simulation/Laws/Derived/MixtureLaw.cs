namespace Simulation;

/// <summary>
/// F = Σ pⱼ Fⱼ, drawn by decomposition. Truncating or mapping a mixture gives the mixture of its truncated or mapped
/// parts, which keeps exact moments, and the digits of what lies between two modes.
/// </summary>
internal sealed class MixtureLaw : DerivedLaw
{
    private const int BlockSize = 512;
    private const int FewParts = 32;

    private readonly (double Weight, Law Law)[] parts;
    private readonly string? name;

    /// <summary>The weights need not sum to 1, but one at least is positive.</summary>
    public MixtureLaw(IEnumerable<(double Weight, Law Law)> components, string? name = null)
        : this(Normalise(components), name)
    {
    }

    private MixtureLaw((double Weight, Law Law)[] parts, string? name)
        : base(parts.Select(part => part.Law))
    {
        (this.parts, this.name) = (parts, name);
        Kind = parts.All(part => part.Law.Kind == parts[0].Law.Kind) ? parts[0].Law.Kind : LawKind.Mixed;
        (Min, Max) = (parts.Min(part => part.Law.Min), parts.Max(part => part.Law.Max));
        TailResolution = Math.Max(base.TailResolution, parts.Max(part => part.Weight * part.Law.TailResolution));
    }

    public override string Name => name ?? (parts.Length <= 4 && parts.All(part => part.Law is not MixtureLaw)
        ? $"Mélange({string.Join(" ; ", parts.Select(part => $"{French.Number(part.Weight)} : {part.Law}"))})"
        : $"Mélange de {French.Count(parts.Length)} lois");

    public override LawKind Kind { get; }

    public override double Min { get; }

    public override double Max { get; }

    public override double Mean => LacksMean ? double.NaN : parts.Sum(part => part.Weight * part.Law.Mean);

    public override double Variance => Mean is var mean && double.IsFinite(mean)
        ? parts.Sum(part => part.Weight * (part.Law.Variance + Math.Pow(part.Law.Mean - mean, 2)))
        : Math.Abs(mean);

    /// <summary>Set when a part too light to be a double is known to rule out a mean.</summary>
    public bool LacksMean { get; init; }

    internal override double TailResolution { get; }

    private AliasSampler Chooser => field ??= new AliasSampler([.. parts.Select((_, i) => (double)i)], [.. parts.Select(part => part.Weight)]);

    public MixtureLaw Map(Func<Law, Law> map, string name) =>
        new(parts.Select(part => (part.Weight, map(part.Law))), name) { LacksMean = LacksMean };

    internal override double Probability(double a, double b) => parts.Sum(part => part.Weight * part.Law.Probability(a, b));

    internal override double Rounding(double x) => parts.Max(part => part.Law.Rounding(x));

    internal override Law Restrict(double a, double b) => new MixtureLaw(
        from part in parts
        let mass = part.Weight * part.Law.Probability(a, b)
        where double.IsNormal(mass)
        select (mass, a <= part.Law.Min && b >= part.Law.Max ? part.Law : part.Law.Restrict(a, b)),
        TruncatedLaw.NameOf(this, a, b));

    internal override IEnumerable<double> Atoms(double from, double to)
    {
        PriorityQueue<IEnumerator<double>, double> next = new();
        foreach ((_, Law law) in parts)
        {
            Advance(law.Atoms(from, to).GetEnumerator());
        }

        for (double last = double.NaN; next.TryDequeue(out IEnumerator<double>? atoms, out double x); last = x)
        {
            if (x != last)
            {
                yield return x;
            }

            Advance(atoms);
        }

        void Advance(IEnumerator<double> atoms)
        {
            if (atoms.MoveNext())
            {
                next.Enqueue(atoms, atoms.Current);
            }
        }
    }

    internal override double Draw(Rng rng) => parts[(int)Chooser.Draw(rng)].Law.Draw(rng);

    internal override void DrawMany(Rng rng, Span<double> buffer)
    {
        if (parts.Length > FewParts)
        {
            base.DrawMany(rng, buffer);
            return;
        }

        for (int start = 0; start < buffer.Length; start += BlockSize)
        {
            DrawBlock(rng, buffer.Slice(start, Math.Min(BlockSize, buffer.Length - start)));
        }
    }

    private protected override Tails TailsAt(double x)
    {
        double lower = 0, upper = 0;
        foreach ((double weight, Law law) in parts)
        {
            Tails tails = law.BothTails(x);
            (lower, upper) = (lower + weight * tails.Lower, upper + weight * tails.Upper);
        }

        return FromSmaller(lower, upper);
    }

    private protected override double PdfInside(double x) => parts.Sum(part => part.Law.Kind == LawKind.Discrete ? 0 : part.Weight * part.Law.Pdf(x));

    private protected override double PmfInside(double x) => parts.Sum(part => part.Weight * part.Law.Pmf(x));

    private static (double, Law)[] Normalise(IEnumerable<(double Weight, Law Law)> components)
    {
        (double Weight, Law Law)[] kept = [.. components.Where(part => part.Weight > 0)];
        double total = kept.Sum(part => part.Weight);
        return Array.ConvertAll(kept, part => (part.Weight / total, part.Law));
    }

    // Chooses a part for each place, lets each part draw all its values at once, then deals them out.
    private void DrawBlock(Rng rng, Span<double> block)
    {
        Span<double> drawn = stackalloc double[BlockSize];
        Span<int> ends = stackalloc int[FewParts];
        Chooser.Fill(rng, block);
        foreach (double choice in block)
        {
            ends[(int)choice]++;
        }

        for (int i = 0, start = 0; i < parts.Length; start = ends[i++])
        {
            ends[i] += start;
            parts[i].Law.DrawMany(rng, drawn[start..ends[i]]);
        }

        foreach (ref double x in block)
        {
            x = drawn[--ends[(int)x]];
        }
    }
}
