using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Charts;

/// <summary>Empirical distribution functions, drawn without sorting.</summary>
internal static class EmpiricalCdf
{
    private const int Columns = 1200;

    public static Figure Of(Draws[] samples, Law? law, double? from, double? to, bool band)
    {
        Extent frame = PlotInput.Frame(LawLayers.Roomy(Framing.Of(samples, law)), from, to);
        List<Layer> bands = [], steps = [];
        long outside = 0;
        foreach ((int k, Draws sample) in samples.Index())
        {
            (double[] x, double[] y, int inside) = Steps(sample, frame);
            outside += sample.Count - inside;
            steps.Add(new(Mark.Steps, x, y, Palette.Color(k), sample.Name) { Width = samples.Length == 1 ? 3.5 : 2.5 });
            if (band)
            {
                double radius = Fit.DkwBand(sample.Count);
                bands.AddRange(Layer.Band(
                    Mark.Steps, x, Array.ConvertAll(y, v => Math.Max(0, v - radius)), Array.ConvertAll(y, v => Math.Min(1, v + radius)),
                    Palette.Color(k), k == 0 ? "Bande DKW à 95\u202F%" : null));
            }
        }

        Layer[] truth = law is null ? [] : LawLayers.Cdf(law, frame, samples.Length == 1 ? Palette.Vermilion : Palette.Ink, "F théorique");
        Layer[] layers = [.. bands, .. steps, .. truth.Select(layer => layer with { Width = Math.Min(layer.Width, 2) })];
        string title = law is null ? "Fonction de répartition empirique" : $"Répartition empirique et loi {law.Name}";
        return new(title, new("x", frame), new("Probabilité cumulée", new Extent(0, 1)), layers) { Notes = [Draws.Note(samples, outside)] };
    }

    /// <summary>One step for each column that holds a value, at the greatest of them: every corner lies exactly on the true staircase.</summary>
    private static (double[] X, double[] Y, int Inside) Steps(Draws sample, Extent frame)
    {
        int[] counts = new int[Columns + 1];
        double[] greatest = new double[Columns + 1];
        Array.Fill(greatest, frame.Low);
        double scale = Columns / frame.Span;
        int below = 0;
        foreach (double value in sample.Values)
        {
            if (frame.Contains(value))
            {
                int column = (int)((value - frame.Low) * scale);
                counts[column]++;
                greatest[column] = Math.Max(greatest[column], value);
            }
            else if (value < frame.Low)
            {
                below++;
            }
        }

        int reached = below;
        List<double> x = [frame.Low], y = [(double)below / sample.Count];
        for (int column = 0; column <= Columns; column++)
        {
            if (counts[column] > 0)
            {
                reached += counts[column];
                x.Add(greatest[column]);
                y.Add((double)reached / sample.Count);
            }
        }

        return ([.. x, frame.High], [.. y, y[^1]], reached - below);
    }
}
