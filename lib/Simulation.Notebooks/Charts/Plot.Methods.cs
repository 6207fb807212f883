using Plotly.NET;
using Simulation.Notebooks.Charts;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks;

public static partial class Plot
{
    private const int MaxAliasColors = 7;

    /// <summary>
    /// Les essais d'une méthode de rejet, avec f et son enveloppe : <c>Plot.Rejection(rejet.Trials(alea, 200), rejet)</c>.
    /// Ronds bleus sous la courbe, croix vertes au-dessus. slider: true ajoute un curseur qui les fait paraître un à un.
    /// </summary>
    public static GenericChart Rejection(
        IEnumerable<Trial> trials, Rejection method, bool slider = false, double? from = null, double? to = null,
        string? title = null, string? xLabel = null, string? yLabel = null)
    {
        Trial[] all = PlotInput.Items(trials, Guard.MaxSampleSize), shown = RejectionCloud.Shown(all, slider);
        Law proposal = Guard.NotNull(method).Proposal;
        Extent usual = Framing.Of([new Draws("", PlotInput.Numbers(shown.Select(trial => trial.X), nameof(trials)))], proposal).Drawable();
        bool discrete = proposal.Kind == LawKind.Discrete;
        ChartAxis x = new("x", PlotInput.Frame(discrete ? new(usual.Low - 0.5, usual.High + 0.5) : usual, from, to)) { Whole = discrete };
        Layer[] curves;
        if (discrete)
        {
            double[] atoms = LawLayers.Atoms(proposal, x.Frame!.Value) ?? LawLayers.SomeAtoms(proposal, x.Frame.Value);
            double width = 0.8 * atoms.Zip(atoms.Skip(1), (a, b) => b - a).DefaultIfEmpty(1).Min();
            Layer Tops(Func<double, double> height, string color, string name) =>
                Layer.Segments(atoms.Select(atom => (atom - (width / 2), height(atom), atom + (width / 2), height(atom))), color, name);

            // Trials of one value would hide one another on a line, so they are spread over its column.
            x = x with { Label = "Valeur proposée (points étalés dans sa colonne)" };
            curves = [Tops(method.Target, Palette.Vermilion, "Probabilités visées p"),
                Tops(method.Ceiling, Palette.Ink, "Enveloppe c·q") with { Dash = "dot", Width = 2 }];
            shown = [.. shown.Select((trial, i) => trial with { X = trial.X + (0.9 * width * ((i * 0.6180339887498949 % 1) - 0.5)) })];
        }
        else
        {
            Func<double, double> Inside(Func<double, double> f) => t => t >= proposal.Min && t <= proposal.Max ? f(t) : double.NaN;
            curves = RejectionCurves(Inside(method.Target), Inside(method.Ceiling), x);
        }

        GenericChart chart = (RejectionCloud.Of(all, shown, x, curves) with { Title = method.Name }).ToChart(title, xLabel, yLabel);
        return slider ? RejectionCloud.Revealing(chart, shown) : chart;
    }

    /// <summary>
    /// Le même dessin pour vos propres points (x, y) : ceux où y ≤ f(x) sont acceptés. envelope est la fonction c·g, ou <c>x => K</c>
    /// pour une boîte :
    /// <c>Plot.Rejection(points, f, envelope: x => 2.25, from: 1, to: 2)</c>.
    /// </summary>
    public static GenericChart Rejection(
        IEnumerable<(double X, double Y)> points, Func<double, double> f, Func<double, double>? envelope = null, bool slider = false,
        double? from = null, double? to = null, string? title = null, string? xLabel = null, string? yLabel = null)
    {
        Guard.NotNull(f);
        Trial[] all = Array.ConvertAll(PlotInput.Items(points, Guard.MaxSampleSize), point =>
            new Trial(point.X, point.Y, double.IsFinite(point.X) && point.Y <= f(point.X)));
        Trial[] shown = RejectionCloud.Shown(all, slider);
        ChartAxis x = new("x", PlotInput.Frame(Clouds.Frame(PlotInput.Numbers(shown.Select(trial => trial.X), nameof(points))), from, to));
        GenericChart chart = RejectionCloud.Of(all, shown, x, RejectionCurves(f, envelope, x)).ToChart(title, xLabel, yLabel);
        return slider ? RejectionCloud.Revealing(chart, shown) : chart;
    }

    /// <summary>La table des alias : chaque colonne, de hauteur 1, est partagée entre sa propre valeur, en bas, et son alias, en haut.</summary>
    public static GenericChart Alias(AliasTable table, string? title = null, string? xLabel = null, string? yLabel = null)
    {
        AliasColumn[] columns = [.. Guard.NotNull(table).Columns.Take(200)];
        (int Column, double Value, double Foot, double Height)[] pieces = [.. columns
            .SelectMany((column, i) =>
                new[] { (i, column.Value, 0, column.Threshold), (i, column.Alias, column.Threshold, 1 - column.Threshold) })
            .Where(piece => piece.Item4 > 1e-12)];

        // A colour for each value while the palette lasts, and then one for own values and one for aliases.
        bool byValue = columns.Length <= MaxAliasColors;
        IEnumerable<Layer> layers = pieces
            .OrderBy(piece => byValue ? Array.FindIndex(columns, column => column.Value == piece.Value) : piece.Foot > 0 ? 1 : 0)
            .GroupBy(piece => byValue ? $"X = {French.Number(piece.Value)}" : piece.Foot > 0 ? "Alias" : "Valeur de la colonne")
            .Select((group, k) => new Layer(Mark.Bars, [.. group.Select(piece => (double)piece.Column)],
                [.. group.Select(piece => piece.Height)],
                Palette.Color(byValue ? Array.FindIndex(columns, column => column.Value == group.First().Value) : k), group.Key)
            {
                Width = 0.9,
                Base = [.. group.Select(piece => piece.Foot)],
                Texts = columns.Length > 20 ? null : [.. group.Select(piece => French.Number(piece.Value, 3))],
            });
        ChartAxis x = Categories(Array.ConvertAll(columns, column => French.Number(column.Value, 4))) with { Label = "Colonne" };
        ChartAxis y = new("Part de la colonne", new Extent(0, 1)) { FromZero = true };
        Figure figure = new("Table des alias", x, y, [.. layers]) { Notes = [FirstColumnsNote(columns.Length, table)] };
        return figure.ToChart(title, xLabel, yLabel);
    }

    /// <summary>Les k colonnes d'une table des alias avant leur nivellement : hauteurs k·pᵢ, dans les couleurs de <c>Plot.Alias</c>.</summary>
    public static GenericChart AliasHeights(AliasTable table, string? title = null, string? xLabel = null, string? yLabel = null)
    {
        IReadOnlyList<AliasColumn> columns = Guard.NotNull(table).Columns;
        ILookup<double, double> shares = columns
            .SelectMany(column => new[] { (column.Value, Share: column.Threshold), (Value: column.Alias, Share: 1 - column.Threshold) })
            .ToLookup(piece => piece.Value, piece => piece.Share);
        (int Index, double Item)[] values = [.. columns.Take(200).Select(column => column.Value).Index()];
        IEnumerable<Layer> bars = values.GroupBy(value => columns.Count <= MaxAliasColors ? value.Index : 0).Select(group => new Layer(
            Mark.Bars, [.. group.Select(value => (double)value.Index)], [.. group.Select(value => shares[value.Item].Sum())],
            Palette.Color(group.Key))
        {
            Width = 0.9,
            Texts = columns.Count > 20 ? null : [.. group.Select(value => French.Number(shares[value.Item].Sum(), 3))],
        });
        ChartAxis x = Categories(Array.ConvertAll(values, value => French.Number(value.Item, 4))) with { Label = "Valeur i" };
        Layer level = Reference(Mark.Horizontal, 1, "Hauteur moyenne");
        Figure figure = new("Des colonnes à niveler", x, new("Hauteur k·pᵢ") { FromZero = true }, [.. bars, level]);
        return (figure with { Notes = [FirstColumnsNote(values.Length, table)] }).ToChart(title, xLabel, yLabel);
    }

    /// <summary>
    /// Les intervalles de confiance à 95 % de plusieurs estimations, face à la valeur exacte. Ceux qui la manquent ressortent et sont
    /// comptés.
    /// </summary>
    public static GenericChart Intervals(
        IEnumerable<Estimate> estimates, double truth, string? title = null, string? xLabel = null, string? yLabel = null) =>
        Intervals(
            PlotInput.Items(estimates, Guard.MaxSampleSize).Select(estimate => (Guard.NotNull(estimate, nameof(estimates)).Low, estimate.High)),
            truth, title, xLabel, yLabel);

    /// <summary>Le même dessin pour vos propres intervalles (bas, haut).</summary>
    public static GenericChart Intervals(
        IEnumerable<(double Low, double High)> intervals, double truth, string? title = null, string? xLabel = null, string? yLabel = null)
    {
        PlotInput.Finite(truth);
        Extent[] all = Array.ConvertAll(PlotInput.Items(intervals, Guard.MaxSampleSize), interval => new Extent(interval.Low, interval.High));
        if (Array.FindIndex(all, interval => !(interval.Low <= interval.High)) is var bad and >= 0)
        {
            throw new ParameterException(
                nameof(intervals), $"« intervals[{bad}] » va de {French.Exact(all[bad].Low)} à {French.Exact(all[bad].High)} : il faut "
                    + "deux nombres, le plus petit d'abord.");
        }

        Extent[] shown = all[..Math.Min(all.Length, 200)];
        Extent frame = Clouds.Frame([truth, .. shown.SelectMany(Nodes.Range)]), reach = frame.Padded(2);
        IEnumerable<Layer> Strokes(bool covers, string color, string name, string symbol)
        {
            (int Index, Extent Item)[] some = [.. shown.Index().Where(entry => entry.Item.Contains(truth) == covers)];
            double width = (shown.Length > 100 ? 1.5 : 2.5) + (covers ? 0 : 1.5);
            var strokes = some.Select(entry =>
                (entry.Index + 1.0, Math.Max(entry.Item.Low, reach.Low), entry.Index + 1.0, Math.Min(entry.Item.High, reach.High)));
            yield return Layer.Segments(strokes, color) with { Width = width };
            yield return new(
                Mark.Points, [.. some.Select(entry => entry.Index + 1.0)], [.. some.Select(entry => entry.Item.At(0.5))], color, name)
            {
                Size = (2 * width) + 2,
                Symbol = symbol,
            };
        }

        int covering = all.Count(interval => interval.Contains(truth));
        string score = $"Couverture observée : {French.Count(covering)} sur {French.Count(all.Length)} "
            + $"({ChartText.Percent((double)covering / all.Length)})."
            + (shown.Length < all.Length ? $" Seuls les {shown.Length} premiers intervalles sont dessinés." : "");
        Layer[] layers =
        [
            .. Strokes(true, Palette.Blue, "La contient", "circle"),
            .. Strokes(false, Palette.Vermilion, "La manque", "diamond"),
        ];
        ChartAxis x = new("Numéro de l'expérience", new Extent(0.5, shown.Length + 0.5)) { Whole = true };
        Figure figure = new("Intervalles de confiance", x, new("Estimation", frame),
            [Reference(Mark.Horizontal, truth, $"Valeur exacte : {French.Number(truth, 4)}"), .. layers]);
        return (figure with { Notes = [score] }).ToChart(title, xLabel, yLabel);
    }

    private static string? FirstColumnsNote(int shown, AliasTable table) => shown < table.Columns.Count
        ? $"Seules les {shown} premières des {French.Count(table.Columns.Count)} colonnes sont dessinées."
        : null;

    private static Layer[] RejectionCurves(Func<double, double> f, Func<double, double>? envelope, ChartAxis x)
    {
        Layer target = Graph.Of(f, x, new(""), joined: true) with { Color = Palette.Vermilion, Name = "f" };
        return envelope is null
            ? [target]
            : [target, Graph.Of(envelope, x, new(""), joined: true)
                with { Color = Palette.Ink, Name = "Enveloppe", Dash = Palette.Dashed, Width = 2 }];
    }
}
