using System.Numerics;
using Plotly.NET;
using Simulation.Notebooks.Charts;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks;

public static partial class Plot
{
    /// <summary>
    /// Le graphe d'une fonction entre from et to : <c>Plot.Curve(x => x * x, 0, 2)</c>. logX et logY donnent des échelles
    /// logarithmiques.
    /// </summary>
    public static GenericChart Curve(
        Func<double, double> f, double from, double to, string? name = null, bool logX = false, bool logY = false,
        string? title = null, string? xLabel = null, string? yLabel = null) =>
        Curves([(name ?? "", Guard.NotNull(f))], from, to, logX, logY, title ?? "Graphe de la fonction", xLabel, yLabel);

    /// <summary>Les graphes de plusieurs fonctions : <c>Plot.Curves([("f", x => x * x), ("g", Math.Sqrt)], 0, 2)</c>.</summary>
    public static GenericChart Curves(
        IEnumerable<(string Name, Func<double, double> F)> functions, double from, double to, bool logX = false, bool logY = false,
        string? title = null, string? xLabel = null, string? yLabel = null)
    {
        ChartAxis x = new("x", PlotInput.Frame(Extent.Empty, from, to), logX), y = new("y", Log: logY);
        if (logX && from <= 0)
        {
            throw Guard.Refuse(nameof(from), from, "strictement positif sur une échelle logarithmique");
        }

        Layer[] layers = [.. PlotInput.Items(functions, PlotInput.MaxSeries).Select((function, k) =>
            Function(function.F, function.Name, x, y) with { Color = Palette.Color(k), Dash = Palette.Dash(k) })];
        return new Figure("Graphes des fonctions", x, y, layers).ToChart(title, xLabel, yLabel);
    }

    /// <summary>La ligne qui joint les points (xs[i], ys[i]). Les points sont marqués s'ils sont peu nombreux, ou selon markers.</summary>
    public static GenericChart Curve<TX, TY>(
        IEnumerable<TX> xs, IEnumerable<TY> ys, string? name = null, bool logX = false, bool logY = false, bool? markers = null,
        string? title = null, string? xLabel = null, string? yLabel = null)
        where TX : INumber<TX>
        where TY : INumber<TY>
    {
        (double[] x, double[] y) = PlotInput.Coordinates(xs, ys);
        return Curves(x, [(name ?? "", y)], logX, logY, markers, title, xLabel, yLabel);
    }

    /// <summary>
    /// Plusieurs lignes aux mêmes abscisses : <c>Plot.Curves(tailles, [("A", erreursA), ("B", erreursB)], logX: true, logY:
    /// true)</c>.
    /// </summary>
    public static GenericChart Curves<T>(
        IEnumerable<T> xs, IEnumerable<(string Name, double[] Values)> series, bool logX = false, bool logY = false, bool? markers = null,
        string? title = null, string? xLabel = null, string? yLabel = null)
        where T : INumber<T>
    {
        double[] abscissas = PlotInput.Numbers(xs);
        ChartAxis x = new("x", Log: logX) { Whole = Array.TrueForAll(abscissas, double.IsInteger) }, y = new("y", Log: logY);
        List<Layer> layers = [];
        long lost = 0;
        foreach ((string name, double[] values) in PlotInput.Series(series))
        {
            PlotInput.SameLength(abscissas.Length, nameof(xs), values.Length, $"{nameof(series)}[{layers.Count}]");
            lost += Undrawable(abscissas, values, x, y);
            (double[] keptX, double[] keptY) = Thinning.Line(abscissas, values, 3000, logX);
            layers.Add(new(markers ?? abscissas.Length <= 30 ? Mark.LineAndPoints : Mark.Line, keptX, keptY, Palette.Color(layers.Count), name)
            {
                Symbol = Palette.Symbol(layers.Count),
                Width = abscissas.Length > 300 ? 2 : 3,
            });
        }

        Figure figure = new(yLabel is null || xLabel is null ? "Courbe des valeurs" : $"{yLabel} selon {xLabel}", x, y, layers);
        return (figure with { Notes = [UndrawableNote(lost, logX || logY)] }).ToChart(title, xLabel, yLabel);
    }

    /// <summary>Une barre par catégorie : <c>Plot.Bars(["Inversion", "Rejet"], [2.85, 1.1])</c>.</summary>
    public static GenericChart Bars<TCategory, TValue>(
        IEnumerable<TCategory> categories, IEnumerable<TValue> values, bool logY = false, string? title = null, string? xLabel = null,
            string? yLabel = null)
        where TValue : INumber<TValue> =>
        Bars(categories, [("", PlotInput.Numbers(values))], logY, title, xLabel, yLabel);

    /// <summary>Plusieurs barres par catégorie : <c>Plot.Bars([1, 2, 3], [("Observé", frequences), ("Attendu", probabilites)])</c>.</summary>
    public static GenericChart Bars<TCategory>(
        IEnumerable<TCategory> categories, IEnumerable<(string Name, double[] Values)> series, bool logY = false,
        string? title = null, string? xLabel = null, string? yLabel = null)
    {
        string[] labels = [.. PlotInput.Items(categories, 200).Select(category => CellText.Of(category))];
        (string Name, double[] Values)[] all = PlotInput.Items(PlotInput.Series(series), Traces.MaxLegendEntries, nameof(series));
        ChartAxis x = Categories(labels), y = new("Valeur", Log: logY) { FromZero = true };
        double width = 0.76 / all.Length;
        bool written = labels.Length * all.Length <= 16;
        Layer[] layers = [.. all.Select((one, k) =>
        {
            PlotInput.SameLength(labels.Length, nameof(categories), one.Values.Length, all.Length == 1 ? "values" : $"{nameof(series)}[{k}]");
            Extent heights = y.Holding(one.Values);
            return new Layer(
                Mark.Bars, [.. labels.Select((_, i) => i + ((k - ((all.Length - 1) / 2.0)) * width))], one.Values, Palette.Color(k), one.Name)
            {
                Width = width,
                Texts = written ? Array.ConvertAll(one.Values, value => French.Number(value, 3)) : null,
                Heights = logY ? new(heights.Low / 3, heights.High * 1.5) : heights.Union(new(heights.Low * 1.06, heights.High * 1.06)),
            };
        })];
        long lost = layers.Sum(layer => Undrawable(layer.X, layer.Y, x, y));
        return (new Figure("Comparaison", x, y, layers) with { Notes = [UndrawableNote(lost, logY)] }).ToChart(title, xLabel, yLabel);
    }

    /// <summary>Categories stand at 0, 1, 2…, or Plotly would read "1" as a number and merge equal names.</summary>
    private static ChartAxis Categories(string[] labels) => new("", new Extent(-0.5, labels.Length - 0.5))
    {
        Ticks = [.. labels.Select((label, i) => ((double)i, label)).Where((_, i) => i % (1 + (labels.Length / 31)) == 0)],
    };

    private static Layer Function(Func<double, double> f, string? name, ChartAxis x, ChartAxis y)
    {
        Layer graph = Graph.Of(Guard.NotNull(f), x, y) with { Name = name };
        return graph.Heights is { IsEmpty: false } ? graph : throw new ParameterException(
            nameof(f),
            $"La fonction {(string.IsNullOrEmpty(name) ? "" : $"« {name} » ")}ne prend aucune valeur "
                + $"finie{(y.Log ? " et strictement positive" : "")} "
            + $"entre {French.Number(x.Frame!.Value.Low)} et {French.Number(x.Frame.Value.High)} : il n'y a rien à dessiner.");
    }

    private static long Undrawable(double[] xs, double[] ys, ChartAxis x, ChartAxis y) =>
        xs.Where((abscissa, i) => !x.CanShow(abscissa) || !y.CanShow(ys[i])).LongCount();

    private static string? UndrawableNote(long lost, bool log) => lost == 0 ? null
        : $"{ChartText.Counted(lost, "valeur absente")} du dessin : NaN, infini{(log ? ", ou nombre ≤ 0 sur une échelle logarithmique" : "")}.";
}
