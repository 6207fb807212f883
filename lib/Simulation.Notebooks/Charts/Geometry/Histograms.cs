using System.Runtime.InteropServices;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Charts;

/// <summary>The three faces of a histogram: a bar for each value, for each class of a discrete law, or for each class under a density.</summary>
internal static class Histograms
{
    public static Figure Of(Draws[] samples, Law? law, int? bins, double? from, double? to)
    {
        if (bins is { } asked)
        {
            Guard.Between(asked, 1, Classes.MaxCount, nameof(bins));
        }

        Extent automatic = Framing.Of(samples, law);
        Extent frame = PlotInput.Frame(automatic.Drawable(), from, to);
        bool discrete = law is null ? samples.All(sample => sample.LooksDiscrete) : law.Kind == LawKind.Discrete;
        if (discrete && bins is null && ByValue(samples, law, frame, Extent.Of(from ?? double.NaN, to ?? double.NaN)) is { } figure)
        {
            return figure;
        }

        int count = Math.Min(bins ?? Classes.CountFor(samples.Min(sample => sample.Count)), 2000 / samples.Length);
        if (!discrete && bins is null && samples is [{ Lattice: { } lattice }] && law?.Kind != LawKind.Mixed
            && frame.Span / lattice.Step is >= 2 and < 1e6)
        {
            Figure spaced = UnderDensity(samples, law, lattice.Classes(frame, count));
            return spaced with { Notes = [$"Les valeurs tirées vont par pas de {French.Number(lattice.Step, 3)}.", .. spaced.Notes] };
        }

        Extent walls = new(from ?? law?.Min ?? double.NaN, to ?? law?.Max ?? double.NaN);
        Classes classes = discrete && samples.All(sample => sample.IsWhole) && frame.Span < 1e9 && Math.Abs(frame.Low) < 1e15
            ? Classes.Whole(frame, count, round: bins is null)
            : bins is null ? Classes.Round(frame, count, walls)
            : new(frame, count);
        return law?.Kind == LawKind.Discrete ? ByClass(samples, law, classes) : UnderDensity(samples, law, classes);
    }

    /// <summary>The law's probability of each class.</summary>
    public static double[] Probabilities(Law law, Classes classes)
    {
        double[] below = [.. classes.Edges.Select((edge, i) => i == classes.Count ? law.Cdf(edge) : law.CdfBefore(edge))];
        return [.. below.Zip(below.Skip(1), (left, right) => right - left)];
    }

    /// <summary>
    /// The figure on which to draw this curve. Frequencies are no match for a density until they are divided by the width that each stands
    /// for. The area under the curve tells the two apart: 1 for a density, and that width for a curve through probabilities.
    /// </summary>
    public static Figure Under(Figure figure, Layer curve)
    {
        double area = Enumerable.Range(1, Math.Max(0, curve.X.Length - 1))
            .Select(i => (curve.X[i] - curve.X[i - 1]) * (curve.Y[i] + curve.Y[i - 1]) / 2).Where(double.IsFinite).Sum();
        if (figure.Cell is not { } cell || !(Math.Abs(Math.Log(area)) < Math.Abs(Math.Log(area / cell)) - 1e-6))
        {
            return figure;
        }

        int samples = figure.Layers.Count(layer => layer.Mark == Mark.Bars);
        return figure with
        {
            Cell = null,
            X = figure.X with { Ticks = null },
            Y = figure.Y.Label.StartsWith("Fréquence", StringComparison.Ordinal) ? figure.Y with { Label = "Densité" } : figure.Y,
            Layers = [.. figure.Layers.Select(layer => layer with
            {
                Y = Array.ConvertAll(layer.Y, height => height / cell),
                Width = layer.Mark == Mark.Bars && samples == 1 ? cell : layer.Width,
            })],
            Notes = [$"Hauteurs : les fréquences divisées par le pas, {French.Number(cell, 3)}.", .. figure.Notes],
        };
    }

    private static Figure? ByValue(Draws[] samples, Law? law, Extent frame, Extent asked)
    {
        double[]? atoms = law is null ? [] : LawLayers.Atoms(law, frame);
        Dictionary<double, int>[] counts = [.. samples.Select(sample => Occurrences(sample, frame)).OfType<Dictionary<double, int>>()];
        double[] values = [.. counts.SelectMany(count => count.Keys).Concat(atoms ?? []).Distinct().Order()];
        if (atoms is null || counts.Length < samples.Length
            || values.Length is 0 or > LawLayers.MaxAtoms || values.Length * samples.Length > 3000)
        {
            return null;
        }

        bool whole = values.All(double.IsInteger);
        double gap = values.Length == 1 ? frame.Span / 2 : values.Zip(values.Skip(1), (a, b) => b - a).Min();
        double cell = law is null && samples[0].Lattice is { } lattice && values.Length == 1 ? lattice.Step : gap;
        gap = Math.Max(whole ? Math.Min(gap, Math.Max(1, frame.Span / 20)) : gap, frame.Span / LawLayers.MaxAtoms);
        double width = 0.8 * gap / samples.Length;
        List<Layer> layers = [.. samples.Select((sample, k) => new Layer(
            Mark.Bars,
            Array.ConvertAll(values, x => x + ((k - ((samples.Length - 1) / 2.0)) * width)),
            Array.ConvertAll(values, x => (double)counts[k].GetValueOrDefault(x) / sample.Count),
            samples.Length == 1 ? Palette.Sky : Palette.Color(k),
            sample.Name) { Width = width })];
        if (law is not null)
        {
            layers.Add(Expected(atoms, Array.ConvertAll(atoms, law.Pmf), samples, "Probabilités de la loi"));
        }

        ChartAxis x = new("Valeur", new Extent(values[0] - (0.6 * gap), values[^1] + (0.6 * gap)).Union(asked))
        {
            Whole = whole,
            Ticks = whole || values.Length > 10 ? null : [.. values.Select(value => (value, French.Number(value, 4)))],
        };
        return new(Title("Fréquences observées", law), x, new("Fréquence") { FromZero = true }, layers)
        {
            Cell = cell,
            Notes = [Draws.Note(samples, samples.Sum(sample => (long)sample.Count) - counts.Sum(count => (long)count.Values.Sum()))],
        };
    }

    private static Figure ByClass(Draws[] samples, Law law, Classes classes)
    {
        int[][] counts = [.. samples.Select(sample => classes.Tally(sample.Values))];
        Layer[] layers = [.. Bars(samples, counts, classes, 1),
            Expected(classes.Centres, Probabilities(law, classes), samples, "Probabilités des classes")];
        return new(Title("Fréquences observées", law), new("Valeur", classes.Frame), new("Fréquence de la classe") { FromZero = true }, layers)
        {
            Cell = classes.Width,
            Notes = [$"Valeurs groupées en classes de largeur {French.Number(classes.Width, 3)}.",
                Draws.Note(samples, Outside(samples, counts))],
        };
    }

    private static Figure UnderDensity(Draws[] samples, Law? law, Classes classes)
    {
        // An atom has no density: its draws leave the classes, and stand beside its mass.
        double[] atoms = law?.Kind == LawKind.Mixed ? LawLayers.Atoms(law, classes.Frame) ?? [] : [];
        int[][] counts = [.. samples.Select(sample => classes.Tally(sample.Values))];
        long outside = Outside(samples, counts);
        List<Layer> onAtoms = [];
        for (int k = 0; k < samples.Length && atoms.Length > 0; k++)
        {
            Draws sample = samples[k];
            int[] hits = Array.ConvertAll(atoms, atom => sample.Values.AsSpan().Count(atom));
            for (int i = 0; i < atoms.Length; i++)
            {
                counts[k][Array.IndexOf(classes.Tally([atoms[i]]), 1)] -= hits[i];
            }

            onAtoms.AddRange(LawLayers.Masses(
                atoms, Array.ConvertAll(hits, hit => (double)hit / sample.Count), Palette.Color(k), k == 0 ? "Fréquences des atomes" : null));
        }

        List<Layer> layers = [.. Bars(samples, counts, classes, classes.Width)];
        Extent frame = classes.Frame.Padded(law is null ? 0 : 0.02);
        if (law is not null)
        {
            layers.Add(LawLayers.Density(law, frame, LawColor(samples), "Densité de la loi"));
        }

        if (atoms.Length > 0)
        {
            Layer masses = Expected(atoms, Array.ConvertAll(atoms, law!.Pmf), samples, "Masses des atomes");
            layers.AddRange([masses with { Size = 20, Hollow = true }, .. onAtoms]);
        }

        ChartAxis y = new(atoms.Length > 0 ? "Densité ou masse" : "Densité") { FromZero = true };
        return new(Title("Histogramme", law), new("x", frame), y, layers) { Notes = [Draws.Note(samples, outside)] };
    }

    /// <summary>Bars for one sample; outlines for several, which would hide one another.</summary>
    private static IEnumerable<Layer> Bars(Draws[] samples, int[][] counts, Classes classes, double unit) => samples.Select((sample, k) =>
    {
        double[] heights = Array.ConvertAll(counts[k], count => (double)count / sample.Count / unit);
        return samples.Length == 1
            ? new Layer(Mark.Bars, classes.Centres, heights, Palette.Sky, sample.Name) { Width = classes.Width }
            : new Layer(Mark.Steps, [classes.Frame.Low, .. classes.Edges], [0, .. heights, 0], Palette.Color(k), sample.Name)
            {
                Width = 2.5,
                Fill = "tozeroy",
            };
    });

    private static Layer Expected(double[] x, double[] masses, Draws[] samples, string name) =>
        new(Mark.Points, x, masses, LawColor(samples), name) { Symbol = "diamond", Size = LawLayers.DotSize(x.Length) + 2 };

    private static string LawColor(Draws[] samples) => samples.Length == 1 ? Palette.Vermilion : Palette.Ink;

    private static string Title(string subject, Law? law) => law is null ? subject : $"{subject} et loi {law.Name}";

    private static long Outside(Draws[] samples, int[][] counts) =>
        samples.Sum(sample => (long)sample.Count) - counts.Sum(count => (long)count.Sum());

    /// <summary>How often each value of the frame occurs, or null if there are too many different ones.</summary>
    private static Dictionary<double, int>? Occurrences(Draws sample, Extent frame)
    {
        Dictionary<double, int> counts = [];
        if (sample.IsWhole && frame.Span is >= 1 and < 10_000 && Math.Abs(frame.Low) < 1e15)
        {
            Classes units = Classes.Whole(frame, int.MaxValue);
            foreach ((int i, int count) in units.Tally(sample.Values).Index().Where(entry => entry.Item > 0))
            {
                counts[Math.Ceiling(frame.Low) + i] = count;
            }

            return counts;
        }

        foreach (double x in sample.Values)
        {
            if (frame.Contains(x) && ++CollectionsMarshal.GetValueRefOrAddDefault(counts, x, out _) == 1 && counts.Count > LawLayers.MaxAtoms)
            {
                return null;
            }
        }

        return counts;
    }
}
