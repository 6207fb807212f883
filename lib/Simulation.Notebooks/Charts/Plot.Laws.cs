using Plotly.NET;
using Simulation.Notebooks.Charts;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks;

public static partial class Plot
{
    /// <summary>La densité d'une loi, ou ses probabilités P(X = x) si elle est discrète, entre from et to.</summary>
    public static GenericChart Density(
        Law law, double? from = null, double? to = null, string? title = null, string? xLabel = null, string? yLabel = null) =>
        Density([Guard.NotNull(law)], from, to, title, xLabel, yLabel);

    /// <summary>Les densités ou les probabilités de plusieurs lois : <c>Plot.Density([Law.Normal(0, 1), Law.Student(3)])</c>.</summary>
    public static GenericChart Density(
        IEnumerable<Law> laws, double? from = null, double? to = null, string? title = null, string? xLabel = null, string? yLabel = null)
    {
        (Law[] all, Extent frame) = Framed(laws, from, to);
        List<Layer> layers = [];
        string? note = null;
        foreach ((int k, Law law) in all.Index())
        {
            string? name = all.Length > 1 ? law.Name : null;
            if (law.Kind != LawKind.Discrete)
            {
                Layer density = LawLayers.Density(law, frame, Palette.Color(k), name ?? (law.Kind == LawKind.Mixed ? "Densité" : null));
                layers.Add(density with { Fill = all.Length == 1 ? "tozeroy" : null, Dash = Palette.Dash(k) });
            }

            double[] atoms = LawLayers.Atoms(law, frame) ?? LawLayers.SomeAtoms(law, frame);
            note = LawLayers.Atoms(law, frame) is null ? "Les atomes sont trop nombreux : seuls quelques-uns sont dessinés." : note;
            if (atoms.Length > 0)
            {
                name = law.Kind == LawKind.Discrete ? name : all.Length == 1 ? "Masses des atomes" : null;
                layers.AddRange(LawLayers.Masses(atoms, Array.ConvertAll(atoms, law.Pmf), Palette.Color(k), name, Palette.Symbol(k)));
            }
        }

        bool discrete = all.All(law => law.Kind == LawKind.Discrete);
        bool whole = discrete && layers.All(layer => layer.X.All(value => double.IsNaN(value) || double.IsInteger(value)));
        string height = discrete ? "P(X = x)" : all.All(law => law.Kind == LawKind.Continuous) ? "Densité f(x)" : "Densité ou masse";
        string subject = all.Length == 1 ? $"Loi {all[0].Name}" : "Comparaison de lois";
        Figure figure = new(subject, new("x", frame) { Whole = whole }, new(height) { FromZero = true }, layers)
        {
            Notes = [note, MassOutside(all, frame)],
        };
        return figure.ToChart(title, xLabel, yLabel);
    }

    /// <summary>La fonction de répartition F d'une loi, avec ses sauts, entre from et to.</summary>
    public static GenericChart Cdf(
        Law law, double? from = null, double? to = null, string? title = null, string? xLabel = null, string? yLabel = null) =>
        Cdf([Guard.NotNull(law)], from, to, title, xLabel, yLabel);

    /// <summary>Les fonctions de répartition de plusieurs lois : <c>Plot.Cdf([Law.Exponential(2), Law.Exponential(8)])</c>.</summary>
    public static GenericChart Cdf(
        IEnumerable<Law> laws, double? from = null, double? to = null, string? title = null, string? xLabel = null, string? yLabel = null)
    {
        (Law[] all, Extent frame) = Framed(laws, from, to);
        Layer[] layers = [.. all.SelectMany((law, k) => LawLayers.Cdf(law, frame, Palette.Color(k), all.Length > 1 ? law.Name : null))];
        string subject = all.Length == 1 ? $"Répartition de la loi {all[0].Name}" : "Fonctions de répartition";
        return new Figure(subject, new("x", frame), new("F(x)", new Extent(0, 1)), layers).ToChart(title, xLabel, yLabel);
    }

    /// <summary>La méthode d'inversion en image : un curseur déplace u sur l'axe vertical, et on lit F⁻¹(u) sur l'axe horizontal.</summary>
    public static GenericChart Inversion(
        Law law, double u = 0.6, double? from = null, double? to = null, string? title = null, string? xLabel = null, string? yLabel = null)
    {
        (_, Extent frame) = Framed([Guard.NotNull(law)], from, to);
        if (!(u > 0 && u < 1))
        {
            throw Guard.Refuse(nameof(u), u, "strictement compris entre 0 et 1");
        }

        Layer[] cdf = LawLayers.Cdf(law, frame, Palette.Blue, "F");
        double[] levels = [.. Enumerable.Range(1, 99).Select(percent => percent / 100.0).Append(u).Distinct().Order()];
        return Slider("u", levels, level =>
        {
            double x = law.Quantile(level);
            string reading = $"F⁻¹({French.Number(level)}) = {French.Number(x, 4)}{(frame.Contains(x) ? "" : ", hors du cadre")}";
            Layer path = new(Mark.Line, [Math.Min(x, frame.At(-0.1)), x, x], [level, level, -0.02], Palette.Vermilion, reading)
            {
                Dash = Palette.Dashed,
                Width = 2.5,
            };
            Layer arrow = new(Mark.Points, [x], [-0.025], Palette.Vermilion) { Symbol = "triangle-down", Size = 18 };
            return new Figure($"Inversion de la loi {law.Name}", new("x", frame), new("F(x) et u", new Extent(0, 1)), [.. cdf, path, arrow])
                .ToChart(title, xLabel, yLabel);
        }, Array.IndexOf(levels, u));
    }

    private static (Law[] Laws, Extent Frame) Framed(IEnumerable<Law> laws, double? from, double? to)
    {
        Law[] all = [.. PlotInput.Items(laws, Traces.MaxLegendEntries).Select((law, i) => Guard.NotNull(law, $"{nameof(laws)}[{i}]"))];
        return (all, PlotInput.Frame(LawLayers.Roomy(all.Select(Framing.Of).Aggregate((a, b) => a.Union(b))), from, to));
    }

    private static string? MassOutside(Law[] laws, Extent frame) =>
        laws is [Law law] && law.CdfBefore(frame.Low) + law.Survival(frame.High) is var mass and >= 0.01
            ? $"Hors du cadre : {ChartText.Percent(mass)} de la probabilité."
            : null;
}
