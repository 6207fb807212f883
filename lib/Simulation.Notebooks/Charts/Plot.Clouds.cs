using System.Numerics;
using Plotly.NET;
using Simulation.Notebooks.Charts;

namespace Simulation.Notebooks;

public static partial class Plot
{
    /// <summary>Le nuage des points (xs[i], ys[i]).</summary>
    public static GenericChart Scatter<TX, TY>(
        IEnumerable<TX> xs, IEnumerable<TY> ys, string? title = null, string? xLabel = null, string? yLabel = null)
        where TX : INumber<TX>
        where TY : INumber<TY>
    {
        (double[] x, double[] y) = PlotInput.Coordinates(xs, ys);
        return Clouds.Of([("", x, y)], "Nuage de points", "x", "y").ToChart(title, xLabel, yLabel);
    }

    /// <summary>Le nuage d'une liste de couples (x, y).</summary>
    public static GenericChart Scatter(
        IEnumerable<(double X, double Y)> points, string? title = null, string? xLabel = null, string? yLabel = null) =>
        Scatter([("", PlotInput.Items(points, Guard.MaxSampleSize))], title, xLabel, yLabel);

    /// <summary>Le nuage de vecteurs à deux coordonnées, tels que les tire une <see cref="VectorLaw"/>.</summary>
    public static GenericChart Scatter(
        double[][] points, string? title = null, string? xLabel = null, string? yLabel = null) =>
        Array.TrueForAll(Guard.NotNull(points), point => point?.Length == 2)
            ? Scatter(points.Select(point => (point[0], point[1])), title, xLabel, yLabel)
            : throw new ParameterException(nameof(points), "Chaque élément de « points » doit avoir deux coordonnées. "
                + "Pour en choisir deux : Plot.Scatter(points.Select(p => (p[0], p[1]))).");

    /// <summary>Plusieurs nuages, chacun avec sa couleur et sa forme : <c>Plot.Scatter([("Dedans", dedans), ("Dehors", dehors)])</c>.</summary>
    public static GenericChart Scatter(
        IEnumerable<(string Name, IEnumerable<(double X, double Y)> Points)> groups, string? title = null, string? xLabel = null,
            string? yLabel = null)
    {
        (string Name, double[] X, double[] Y)[] clouds = [.. PlotInput.Items(groups, Traces.MaxLegendEntries).Select((group, k) =>
        {
            (double X, double Y)[] points = [.. Guard.NotNull(group.Points, $"{nameof(groups)}[{k}]").Take(Guard.MaxSampleSize)];
            return (group.Name, Array.ConvertAll(points, point => point.X), Array.ConvertAll(points, point => point.Y));
        })];
        return clouds.Any(cloud => cloud.X.Where((x, i) => double.IsFinite(x) && double.IsFinite(cloud.Y[i])).Any())
            ? Clouds.Of(clouds, "Nuage de points", "x", "y").ToChart(title, xLabel, yLabel)
            : throw new ParameterException(nameof(groups), "Aucun point n'a deux coordonnées finies : il n'y a rien à dessiner.");
    }

    /// <summary>Le nuage des couples de valeurs successives (xₖ, xₖ₊₁) : une dépendance y dessine un motif.</summary>
    public static GenericChart Pairs<T>(IEnumerable<T> sample, string? title = null, string? xLabel = null, string? yLabel = null)
        where T : INumber<T>
    {
        double[] values = AtLeast(2, PlotInput.Numbers(sample), nameof(sample));
        int shown = Math.Min(values.Length - 1, Clouds.MaxPoints);
        Figure figure = Clouds.Of([("", values[..shown], values[1..(shown + 1)])], "Couples de tirages successifs", "Tirage k", "Tirage k + 1");
        return (figure with { Notes = [Clouds.ThinnedNote(shown, values.Length - 1), .. figure.Notes] }).ToChart(title, xLabel, yLabel);
    }

    /// <summary>
    /// Le nuage des triplets de valeurs successives, à faire tourner à la souris. La vue de départ prend les plans de RANDU par la
    /// tranche.
    /// </summary>
    public static GenericChart Triples<T>(
        IEnumerable<T> sample, string? title = null, string? xLabel = null, string? yLabel = null, string? zLabel = null)
        where T : INumber<T> =>
        Triples([("", AtLeast(3, PlotInput.Numbers(sample), nameof(sample)))], title, xLabel, yLabel, zLabel);

    /// <summary>Les triplets de deux échantillons, côte à côte : <c>Plot.Triples([("RANDU", us), ("Rng", vs)])</c>.</summary>
    public static GenericChart Triples(
        IEnumerable<(string Name, double[] Values)> samples, string? title = null, string? xLabel = null, string? yLabel = null,
            string? zLabel = null)
    {
        (string Name, double[] Values)[] all = PlotInput.Items(PlotInput.Series(samples), 2, nameof(samples));
        Scenes.Cloud[] clouds = [.. all.Select((sample, k) =>
        {
            double[] values = AtLeast(3, sample.Values, $"{nameof(samples)}[{k}]");
            int shown = Math.Min(values.Length - 2, Scenes.MaxPoints / all.Length);
            return new Scenes.Cloud(sample.Name, [values[..shown], values[1..(shown + 1)], values[2..(shown + 2)]], values.Length - 2);
        })];
        return Scenes.Of(clouds, title ?? "Triplets de tirages successifs", [xLabel ?? "u(k)", yLabel ?? "u(k+1)", zLabel ?? "u(k+2)"]);
    }

    /// <summary>Le nuage des points (xs[i], ys[i], zs[i]) dans l'espace, à faire tourner à la souris.</summary>
    public static GenericChart Scatter3D(
        IEnumerable<double> xs, IEnumerable<double> ys, IEnumerable<double> zs,
        string? title = null, string? xLabel = null, string? yLabel = null, string? zLabel = null)
    {
        (double[] x, double[] y) = PlotInput.Coordinates(xs, ys);
        double[] z = PlotInput.Numbers(zs);
        PlotInput.SameLength(x.Length, nameof(xs), z.Length, nameof(zs));
        Scenes.Cloud cloud = new("", [x, y, z], x.Length);
        return Scenes.Of([cloud], title ?? "Nuage de points", [xLabel ?? "x", yLabel ?? "y", zLabel ?? "z"]);
    }

    private static double[] AtLeast(int count, double[] values, string name) => values.Length >= count
        ? values
        : throw new ParameterException(
            name, $"Le paramètre « {name} » a {ChartText.Counted(values.Length, "valeur")} : il en faut au moins {count}.");
}
