namespace Simulation;

/// <summary>
/// Cuts a density into pieces. The first panels grow sixteenfold away from each break, so every scale has its own. A
/// piece is halved while its error matters to the whole mass and, within a budget that noise cannot exhaust for the
/// others, while it matters to the piece's own mass: that gives the tails their digits.
/// </summary>
internal static class DensityFit
{
    private const double ErrorOnWhole = 3e-13;
    private const double ErrorOnItself = 1e-11;
    private const double WorstTotalError = 1e-7;
    private const int MaxPieces = 100_000;
    private const int MaxPiecesForTails = 40_000;
    private const int MaxRounds = 200;
    private const int MaxBreaks = 32;

    /// <summary>Consecutive pieces that hold all the mass of f on ]a, b[.</summary>
    public static Piece[] Run(Func<double, double> f, double a, double b)
    {
        SortedSet<double> breaks = [a, b, Math.Clamp(0, a, b)];
        TypedFormula formula = new TypedFormula(f).Mend(a, b);
        double[] hints = [];
        while (true)
        {
            DensityScan[] scans = [.. breaks.Zip(breaks.Skip(1), (low, high) => new DensityScan(formula, low, high, hints))];
            double roughMass = scans.Sum(scan => scan.RoughMass);
            for (int i = 0; i < scans.Length; i++)
            {
                scans[i].CheckDefined(scans.ElementAtOrDefault(i - 1), scans.ElementAtOrDefault(i + 1));
                scans[i].Check(roughMass);
            }

            if (roughMass == 0)
            {
                hints = hints.Length == 0 && ScanGrid.SearchFiner(f, a, b) is [_, ..] found ? found : throw DensityRefusal.Zero();
                continue;
            }

            Piece[] pieces = scans.Any(scan => scan.Poles.Count > 0) ? [] : Fit(scans);
            double[] poles = [.. scans.SelectMany(scan => scan.Poles)];
            poles = poles.Length == 0 && breaks.Count < MaxBreaks / 4 ? Cliff(pieces, breaks) : poles;
            if (poles.Length == 0)
            {
                return Checked(pieces, scans);
            }

            int known = breaks.Count;
            breaks.UnionWith(poles);
            if (breaks.Count > MaxBreaks || breaks.Count == known)
            {
                throw DensityRefusal.Unresolved(poles[0]);
            }
        }
    }

    // In x > 1 ? 1 / √(x − 1) : 0, no value is infinite. The pole shows as an error left between two neighbouring doubles.
    private static double[] Cliff(Piece[] pieces, SortedSet<double> breaks) =>
        pieces.MaxBy(piece => piece.Error) is ChebyshevPiece { CanSplit: false } worst
        && worst.Error > 1e-10 * pieces.Sum(piece => piece.Mass)
        && breaks.All(x => Math.Abs(x - worst.Low) > 1e-9 * Math.Abs(worst.Low))
            ? [worst.Density(worst.Low) < worst.Density(worst.High) ? worst.Low : worst.High]
            : [];

    private static Piece[] Fit(DensityScan[] scans)
    {
        List<PowerPiece> caps = [];
        List<(ChebyshevPiece Piece, Panel Panel)> pieces = [];
        foreach (DensityScan scan in scans)
        {
            ((PowerPiece? lowCap, double start), (PowerPiece? highCap, double stop)) = (scan.Approach(scan.Low), scan.Approach(scan.High));
            caps.AddRange(new[] { lowCap, highCap }.OfType<PowerPiece>());
            double[] cuts = [.. Cuts(scan.Low, start, stop).Concat(Cuts(scan.High, stop, start)).Concat([start, stop]).Distinct().Order()];
            pieces.AddRange(cuts.Zip(cuts.Skip(1), (low, high) => (new ChebyshevPiece(scan.At, low, high), new Panel(scan))));
        }

        if (caps.Find(cap => double.IsInfinity(cap.Mass)) is { } divergent)
        {
            throw DensityRefusal.Infinite(divergent.End);
        }

        for (int round = 0, count = 0; round < MaxRounds && pieces.Count > count; round++)
        {
            count = pieces.Count;
            pieces = Refine(pieces, caps.Sum(cap => cap.Mass) + pieces.Sum(item => item.Piece.Mass));
        }

        return [.. pieces.Select(item => item.Piece).Concat<Piece>(caps).OrderBy(piece => piece.Low)];
    }

    // From the point next to an end towards the other, at distances from that end that grow sixteenfold.
    private static IEnumerable<double> Cuts(double end, double from, double to)
    {
        for (double offset = 16 * (from - end); Math.Abs(offset) < Math.Abs(to - end); offset *= 16)
        {
            yield return end + offset;
        }
    }

    private static List<(ChebyshevPiece, Panel)> Refine(List<(ChebyshevPiece Piece, Panel Panel)> pieces, double mass)
    {
        List<(ChebyshevPiece, Panel)> refined = new(pieces.Count);
        int count = pieces.Count;
        foreach ((ChebyshevPiece piece, Panel panel) in pieces)
        {
            bool split = NeedsSplit(piece, panel, mass, count);
            if (!split && !piece.IsConfronted)
            {
                panel.Scan.Confront(piece);
                split = NeedsSplit(piece, panel, mass, count);
            }

            if (split)
            {
                Work.ThrowIfStopped();
                ChebyshevPiece left = new(panel.Scan.At, piece.Low, piece.Middle), right = new(panel.Scan.At, piece.Middle, piece.High);

                // If halving helped neither half, the error is the formula's own noise.
                bool noise = piece.IsPolynomial && Math.Min(left.Error, right.Error) > piece.Error / 16;
                Panel heir = noise ? new Panel(panel.Scan) { SteepSplits = 0, OtherSplits = 0 } : panel;
                refined.AddRange((left, heir), (right, heir));
                count++;
            }
            else
            {
                refined.Add((piece, panel));
            }
        }

        return refined;
    }

    private static bool NeedsSplit(ChebyshevPiece piece, Panel panel, double mass, int count)
    {
        if (!piece.CanSplit || count >= MaxPieces)
        {
            return false;
        }

        return piece.Error > ErrorOnWhole * mass + 1e-322 || (count < MaxPiecesForTails && !piece.Underflows
            && (piece.IsSteep ? panel.SteepSplits-- > 0 : piece.Error > ErrorOnItself * piece.Mass && panel.OtherSplits-- > 0));
    }

    private static Piece[] Checked(Piece[] pieces, DensityScan[] scans)
    {
        double mass = pieces.Sum(piece => piece.Mass);
        if (!double.IsFinite(mass) || mass < Guard.LeastHeight)
        {
            throw double.IsFinite(mass) ? DensityRefusal.Zero() : DensityRefusal.Overflow();
        }

        Array.ForEach(scans, scan => scan.Check(mass));

        // Far from 0, no double may lie close enough to a jump. That is no fault of the density, and counts for less.
        if (pieces.Sum(piece => piece is ChebyshevPiece { CanSplit: false } ? piece.Error / 100 : piece.Error) <= WorstTotalError * mass)
        {
            return pieces;
        }

        Piece worst = pieces.MaxBy(piece => piece.Error)!;
        throw DensityRefusal.Unresolved(worst is PowerPiece cap ? cap.End : worst.Low);
    }

    /// <summary>One of the first pieces, and how many more times its descendants may be halved for their own sake.</summary>
    private sealed class Panel(DensityScan scan)
    {
        public DensityScan Scan => scan;

        public int SteepSplits { get; set; } = 4000;

        public int OtherSplits { get; set; } = 300;
    }
}
