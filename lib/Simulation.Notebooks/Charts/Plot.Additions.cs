using System.Numerics;
using Plotly.NET;
using Simulation.Notebooks.Charts;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks;

public static partial class Plot
{
    /// <summary>
    /// Ajoute le graphe d'une fonction, sur toute la largeur du cadre : <c>Plot.Histogram(xs).AddCurve(x => 2 * x, "f")</c>.
    /// Si f est une densité, des barres de fréquences sont mises à son échelle.
    /// </summary>
    public static GenericChart AddCurve(this GenericChart chart, Func<double, double> f, string? name = null)
    {
        Figure figure = Source(chart);
        Extent view = figure.X.Map(figure.XFrame).Drawable();
        Layer curve = Function(f, name, figure.X with { Frame = new(figure.X.Unmap(view.Low), figure.X.Unmap(view.High)) }, figure.Y);
        return Add(Histograms.Under(figure, curve), curve);
    }

    /// <summary>Ajoute la ligne qui joint les points (xs[i], ys[i]).</summary>
    public static GenericChart AddCurve<TX, TY>(this GenericChart chart, IEnumerable<TX> xs, IEnumerable<TY> ys, string? name = null)
        where TX : INumber<TX>
        where TY : INumber<TY>
    {
        (double[] x, double[] y) = PlotInput.Coordinates(xs, ys);
        return Add(chart, _ => new(Mark.Line, x, y, "", name) { Widens = true });
    }

    /// <summary>Ajoute les points (xs[i], ys[i]), sans les joindre.</summary>
    public static GenericChart AddPoints<TX, TY>(this GenericChart chart, IEnumerable<TX> xs, IEnumerable<TY> ys, string? name = null)
        where TX : INumber<TX>
        where TY : INumber<TY>
    {
        (double[] x, double[] y) = PlotInput.Coordinates(xs, ys);
        return Add(chart, figure => new(Mark.Points, x, y, "", name)
        {
            Widens = true,
            Size = Clouds.PointSize(x.Length) + 3,
            Symbol = Palette.Symbol(figure.Layers.Count(layer => layer.Mark is Mark.Points or Mark.LineAndPoints)),
        });
    }

    /// <summary>Ajoute une droite horizontale en tirets, à la hauteur y : une limite, une valeur exacte, un seuil.</summary>
    public static GenericChart AddHorizontal(this GenericChart chart, double y, string? name = null) =>
        Add(chart, figure => Reference(Mark.Horizontal, OnAxis(figure.Y, y, nameof(y)), name));

    /// <summary>Ajoute une droite verticale en tirets, à l'abscisse x.</summary>
    public static GenericChart AddVertical(this GenericChart chart, double x, string? name = null) =>
        Add(chart, figure => Reference(Mark.Vertical, OnAxis(figure.X, x, nameof(x)), name));

    /// <summary>Fixe le cadre vertical, de from à to.</summary>
    public static GenericChart WithYRange(this GenericChart chart, double from, double to)
    {
        Figure figure = Source(chart);
        Extent frame = PlotInput.Frame(Extent.Empty, OnAxis(figure.Y, from, nameof(from)), to);
        return (figure with { Y = figure.Y with { Frame = frame, Fixed = true }, Square = figure.StaysSquare })
            .ToChart();
    }

    /// <summary>Donne à l'unité la même longueur sur les deux axes, pour qu'un cercle soit rond.</summary>
    public static GenericChart WithEqualAxes(this GenericChart chart)
    {
        Figure figure = Source(chart);
        return figure.X.Log == figure.Y.Log
            ? (figure with { Square = true, StaysSquare = true }).ToChart()
            : throw new ParameterException(
                nameof(chart), "Un seul axe est logarithmique : ils n'ont pas d'unité commune.");
    }

    /// <summary>Change le titre d'un graphique, qu'il vienne de Plot ou de Plotly.NET.</summary>
    public static GenericChart WithTitle(this GenericChart chart, string title)
    {
        Guard.NotNull(title);
        if (Figure.Behind(Guard.NotNull(chart)) is { } figure)
        {
            return figure.ToChart(title, null, null);
        }

        Layout layout = GenericChart.getLayout(chart);
        Title heading = (layout.Find("title") as Title ?? new()).Copy().With(("text", ChartText.Name(title)));
        return GenericChart.setLayout(layout.Copy().With(("title", heading)), chart);
    }

    private static Layer Reference(Mark mark, double at, string? name, string color = Palette.Ink) =>
        new(mark, [at], [at], color, name) { Dash = Palette.Dashed, Width = 2, Widens = true };

    private static double OnAxis(ChartAxis axis, double value, string name) =>
        axis.CanShow(PlotInput.Finite(value, name))
            ? value
            : throw Guard.Refuse(name, value, "strictement positif sur une échelle logarithmique");

    private static GenericChart Add(GenericChart chart, Func<Figure, Layer> layerFor)
    {
        Figure figure = Source(chart);
        return Add(figure, layerFor(figure));
    }

    private static GenericChart Add(Figure figure, Layer layer)
    {
        bool keepsInk = layer.Color == Palette.Ink
            && !figure.Layers.Any(other => other.Color == Palette.Ink && !string.IsNullOrEmpty(other.Name));
        string unused = Palette.Unused([.. figure.Layers.Select(other => other.Color)]);
        return (figure with { Layers = [.. figure.Layers, keepsInk ? layer : layer with { Color = unused }] })
            .ToChart();
    }

    private static Figure Source(GenericChart chart) => Figure.Behind(Guard.NotNull(chart)) ?? throw new ParameterException(
        nameof(chart),
        "Cet ajout se fait sur un graphique plan qui sort de Plot : avant toute retouche par Plotly.NET et, avec Plot.Slider, dans la "
            + "fonction qui dessine chaque position.");
}
