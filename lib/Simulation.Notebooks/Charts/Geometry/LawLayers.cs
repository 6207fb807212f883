namespace Simulation.Notebooks.Charts;

/// <summary>A law's density, masses and distribution function, as layers.</summary>
internal static class LawLayers
{
    /// <summary>More atoms than this cannot be told apart on a screen.</summary>
    public const int MaxAtoms = 150;

    /// <summary>The atoms in the frame, or null if there are too many to draw each.</summary>
    public static double[]? Atoms(Law law, Extent frame) =>
        law.Atoms(frame.Low, frame.High).Take(MaxAtoms + 1).ToArray() is { Length: <= MaxAtoms } atoms ? atoms : null;

    /// <summary>Atoms spread across the frame, and any heavier one that a quantile falls on.</summary>
    public static double[] SomeAtoms(Law law, Extent frame)
    {
        double[] spread = [.. Enumerable.Range(0, 100).SelectMany(i => law.Atoms(frame.At(i / 100.0), frame.High).Take(1))];
        double tallest = spread.Select(law.Pmf).Append(0).Max();
        IEnumerable<double> heavy = Enumerable.Range(0, 50)
            .Select(i => law.Quantile((i + 0.5) / 50)).Where(x => frame.Contains(x) && law.Pmf(x) > 1.1 * tallest);
        return [.. spread.Concat(heavy).Distinct().Order()];
    }

    public static Layer Density(Law law, Extent frame, string color, string? name) =>
        Curve(law.Pdf, law, frame, []) with { Color = color, Name = name };

    /// <summary>A dot for each mass, on a stem.</summary>
    public static Layer[] Masses(double[] atoms, double[] masses, string color, string? name, string symbol = "circle") =>
    [
        Layer.Segments(atoms.Select((x, i) => (x, 0.0, x, masses[i])), color) with { Width = atoms.Length > 60 ? 1 : 2 },
        new(Mark.Points, atoms, masses, color, name) { Size = DotSize(atoms.Length), Symbol = symbol },
    ];

    /// <summary>F, with a full dot at the top of each jump and a hollow one at its foot.</summary>
    public static Layer[] Cdf(Law law, Extent frame, string color, string? name)
    {
        double[] atoms = Atoms(law, frame) ?? [];
        if (atoms.Length == 0)
        {
            return [Curve(law.Cdf, law, frame, []) with { Color = color, Name = name }];
        }

        double[] feet = Array.ConvertAll(atoms, law.CdfBefore), tops = Array.ConvertAll(atoms, law.Cdf);
        double[] knots = [.. atoms, .. atoms.Select(Math.BitDecrement)];
        double[] abscissas = law.Kind == LawKind.Discrete ? [.. knots.Concat(Beyond(frame)).Order()] : Curve(law.Cdf, law, frame, knots).X;
        List<double> x = [], y = [];
        foreach (double abscissa in abscissas)
        {
            if (Array.BinarySearch(atoms, abscissa) >= 0)
            {
                x.Add(abscissa);
                y.Add(double.NaN);
            }

            x.Add(abscissa);
            y.Add(law.Cdf(abscissa));
        }

        Layer line = new(Mark.Line, [.. x], [.. y], color, name);
        Layer risers = Layer.Segments(atoms.Select((atom, i) => (atom, feet[i], atom, tops[i])), color) with { Width = 1.5, Dash = "dot" };
        double size = DotSize(atoms.Length);
        return atoms.Length > 45
            ? [risers, line]
            : [risers, line, new(Mark.Points, atoms, feet, color) { Hollow = true, Size = size - 2 },
                new(Mark.Points, atoms, tops, color) { Size = size }];
    }

    /// <summary>The law's frame with some room, so that a curve is seen to be flat beyond the support.</summary>
    public static Extent Roomy(Extent frame) => frame.Drawable().Padded(0.08);

    public static double DotSize(int count) => count <= 25 ? 12 : count <= 60 ? 9 : 6;

    private static Layer Curve(Func<double, double> f, Law law, Extent frame, double[] knots)
    {
        double[] landmarks = [law.Min, law.Max, .. Enumerable.Range(0, 16).Select(i => law.Quantile((i + 0.5) / 16))];
        return Graph.Of(f, new("", frame), new(""), landmarks.Where(frame.Contains).Concat(knots).Concat(Beyond(frame)), joined: true);
    }

    /// <summary>The ends of the frame and a few abscissas past them, which the common frame of a slider may show.</summary>
    private static IEnumerable<double> Beyond(Extent frame) =>
        Enumerable.Range(0, 32).Select(i => 0.04 * (Math.Pow(1.23, i) - 1)).SelectMany(share => new[] { frame.At(-share), frame.At(1 + share) });
}
