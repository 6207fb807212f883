using System.Numerics;
using Plotly.NET;
using Simulation.Notebooks.Charts;

namespace Simulation.Notebooks;

public static partial class Plot
{
    /// <summary>
    /// Les boîtes à moustaches de plusieurs échantillons : <c>Plot.Boxes([("A", xs), ("B", ys)])</c>. La boîte va du
    /// premier au troisième quartile ; les moustaches, aux dernières valeurs à moins de 1,5 fois sa hauteur.
    /// </summary>
    public static GenericChart Boxes(
        IEnumerable<(string Name, double[] Values)> samples,
        string? title = null, string? xLabel = null, string? yLabel = null)
    {
        const int DotsInAll = 2000;
        Draws[] all = Several(samples);
        Box[] boxes = Array.ConvertAll(all, sample => Box.Of(sample.Values));
        Extent frame = boxes.Zip(all, (box, sample) => Clouds.Frame(sample.Values).Union(box.Whiskers))
            .Aggregate((a, b) => a.Union(b));
        int dots = DotsInAll / boxes.Length;
        ChartAxis x = Categories(Array.ConvertAll(all, sample => sample.Name));
        return new Figure("Boîtes à moustaches", x, new("Valeur", frame),
            [.. boxes.SelectMany((box, k) => box.Layers(k, dots))])
        {
            Notes =
            [
                "Boîte : quartiles et médiane. Moustaches : dernières valeurs à 1,5 fois sa hauteur au plus.",
                Draws.Note(all, boxes.Sum(box => box.Beyond.LongCount(value => !frame.Contains(value)))),
                boxes.Any(box => box.Beyond.Length > dots) ? $"Au plus {dots} points dessinés par boîte." : null,
            ],
        }.ToChart(title, xLabel, yLabel);
    }

    /// <summary>Les boîtes à moustaches d'échantillons numérotés à partir de 1 : <c>Plot.Boxes([xs, ys])</c>.</summary>
    public static GenericChart Boxes<T>(
        IEnumerable<IEnumerable<T>> samples, string? title = null, string? xLabel = null, string? yLabel = null)
        where T : INumber<T> => Boxes(
            PlotInput.Items(samples, PlotInput.MaxSeries)
                .Select((sample, k) => (French.Count(k + 1), PlotInput.Numbers(sample, $"{nameof(samples)}[{k}]"))),
            title, xLabel, yLabel);

    /// <summary>La boîte à moustaches d'un échantillon.</summary>
    public static GenericChart Boxes<T>(
        IEnumerable<T> sample, string? title = null, string? xLabel = null, string? yLabel = null)
        where T : INumber<T> => Boxes([("", PlotInput.Numbers(sample))], title ?? "Boîte à moustaches", xLabel, yLabel);
}
