using System.Numerics;
using Plotly.NET;
using Simulation.Notebooks.Charts;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks;

public static partial class Plot
{
    private const int GridSide = 81;
    private const int MaxMatrixSide = 5000;

    /// <summary>
    /// Une matrice en couleurs, la ligne 0 en haut : <c>Plot.Heatmap([[0.9, 0.1], [0.5, 0.5]])</c>. rows et columns
    /// nomment ses lignes et ses colonnes ; zLabel, l'échelle des couleurs.
    /// </summary>
    public static GenericChart Heatmap<T>(
        IEnumerable<IEnumerable<T>> matrix, string[]? rows = null, string[]? columns = null,
        string? title = null, string? xLabel = null, string? yLabel = null, string? zLabel = null)
        where T : INumber<T>
    {
        double[][] z = [.. PlotInput.Items(matrix, MaxMatrixSide).Select((row, i) =>
            Array.ConvertAll(PlotInput.Items(row, MaxMatrixSide, $"{nameof(matrix)}[{i}]"), double.CreateSaturating))];
        foreach ((int i, double[] row) in z.Index())
        {
            PlotInput.SameLength(z[0].Length, $"{nameof(matrix)}[0]", row.Length, $"{nameof(matrix)}[{i}]");
        }

        ChartAxis x = Indices("Colonne", z[0].Length, columns, nameof(columns));
        ChartAxis y = Indices("Ligne", z.Length, rows, nameof(rows)) with { Reversed = true };
        return Coloured($"Matrice {z.Length} × {z[0].Length}", x, y, new(z, zLabel ?? ""), nameof(matrix))
            .ToChart(title, xLabel, yLabel);
    }

    /// <summary>Une matrice de MathNet, en couleurs.</summary>
    public static GenericChart Heatmap(
        MathNet.Numerics.LinearAlgebra.Matrix<double> matrix, string[]? rows = null, string[]? columns = null,
        string? title = null, string? xLabel = null, string? yLabel = null, string? zLabel = null) =>
        Heatmap<double>(Guard.NotNull(matrix).EnumerateRows(), rows, columns, title, xLabel, yLabel, zLabel);

    /// <summary>Un tableau à deux indices, en couleurs.</summary>
    public static GenericChart Heatmap<T>(
        T[,] matrix, string[]? rows = null, string[]? columns = null,
        string? title = null, string? xLabel = null, string? yLabel = null, string? zLabel = null)
        where T : INumber<T> =>
        Heatmap(Grids.Rows(Guard.NotNull(matrix)).Select(row => row.Cast<T>()),
            rows, columns, title, xLabel, yLabel, zLabel);

    /// <summary>
    /// Une fonction de deux variables, en couleurs : <c>Plot.Heatmap((x, y) => x * y, 0, 1, 0, 2)</c>.
    /// </summary>
    public static GenericChart Heatmap(
        Func<double, double, double> f, double xFrom, double xTo, double yFrom, double yTo,
        string? title = null, string? xLabel = null, string? yLabel = null, string? zLabel = null) =>
        Sampled("Valeurs de la fonction", f, new(xFrom, xTo), new(yFrom, yTo), null, zLabel)
            .ToChart(title, xLabel, yLabel);

    /// <summary>
    /// Les lignes de niveau d'une fonction de deux variables, au plus levels :
    /// <c>Plot.Contour((x, y) => Math.Exp(-x * x - y * y), -2, 2, -2, 2)</c>. AddPoints y ajoute un nuage.
    /// </summary>
    public static GenericChart Contour(
        Func<double, double, double> f, double xFrom, double xTo, double yFrom, double yTo, int levels = 12,
        string? title = null, string? xLabel = null, string? yLabel = null, string? zLabel = null) =>
        Sampled("Lignes de niveau", f, new(xFrom, xTo), new(yFrom, yTo), (int)Guard.Between(levels, 1, 100), zLabel)
            .ToChart(title, xLabel, yLabel);

    private static ChartAxis Indices(string label, int count, string[]? names, string parameter) => names is null
        ? new(label, new Extent(-0.5, count - 0.5)) { Whole = true }
        : Categories([.. Guard.Length(names, count, label.ToLowerInvariant(), parameter).Select(name => name ?? "")]);

    private static Figure Sampled(
        string title, Func<double, double, double> f, Extent width, Extent height, int? levels, string? zLabel)
    {
        Guard.NotNull(f);
        ChartAxis x = Side("x", width), y = Side("y", height);
        double[] xs = Centres(x, GridSide);
        double[][] z = Array.ConvertAll(Centres(y, GridSide), ordinate =>
        {
            Work.ThrowIfStopped();
            return Array.ConvertAll(xs, abscissa => f(abscissa, ordinate));
        });
        return Coloured(title, x, y, new(z, zLabel ?? "") { Levels = levels }, nameof(f));
    }

    private static ChartAxis Side(string name, Extent ends)
    {
        (string from, string to) = ($"{name}From", $"{name}To");
        Guard.Interval(PlotInput.Finite(ends.Low, from), PlotInput.Finite(ends.High, to), from, to);
        return new(name, ends.Drawable());
    }

    private static double[] Centres(ChartAxis axis, int count) =>
        [.. Enumerable.Range(0, count).Select(i => axis.Frame!.Value.At((i + 0.5) / count))];

    private static Figure Coloured(string title, ChartAxis x, ChartAxis y, Surface surface, string parameter)
    {
        if (surface.Range.IsEmpty)
        {
            throw new ParameterException(
                parameter, $"Le paramètre « {parameter} » ne donne aucune valeur finie : il n'y a rien à dessiner.");
        }

        double[][] z = surface.Z;
        Layer layer = new(Mark.Surface, Centres(x, z[0].Length), Centres(y, z.Length), Palette.Blue);
        return new(title, x with { Fixed = true }, y with { Fixed = true }, [layer with { Surface = surface }])
        {
            Square = x.Frame!.Value.Span / y.Frame!.Value.Span is > 0.6 and < 1.7,
            Notes = [UndrawableNote(z.Sum(row => row.LongCount(value => !y.CanShow(value))), log: false)],
        };
    }
}
