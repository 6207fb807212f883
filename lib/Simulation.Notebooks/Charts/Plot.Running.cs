using System.Numerics;
using Plotly.NET;
using Simulation.Notebooks.Charts;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks;

public static partial class Plot
{
    /// <summary>
    /// La moyenne Mₙ des n premières valeurs, en fonction de n. limit trace sa limite ; stdDev, l'écart-type σ d'un tirage,
    /// ajoute autour d'elle la bande ± 1,96 σ/√n.
    /// </summary>
    public static GenericChart RunningMean<T>(
        IEnumerable<T> sample, double? limit = null, double? stdDev = null, bool logX = false,
        string? title = null, string? xLabel = null, string? yLabel = null)
        where T : INumber<T> =>
        RunningMean([("Mₙ", PlotInput.Numbers(sample))], limit, stdDev, logX, title, xLabel, yLabel);

    /// <summary>
    /// Les moyennes successives de plusieurs échantillons (100 au plus) : <c>Plot.RunningMean([("X", xs), ("Y", ys)], limit: 1.0 /
    /// 6)</c>.
    /// </summary>
    public static GenericChart RunningMean(
        IEnumerable<(string Name, double[] Values)> samples, double? limit = null, double? stdDev = null, bool logX = false,
        string? title = null, string? xLabel = null, string? yLabel = null)
    {
        Draws[] all = Several(samples);
        ChartAxis x = Running.Axis(all, logX);
        List<Layer> layers = [];
        bool hasLimit = limit is { } value && Math.Abs(value) <= Extent.Limit;
        if (stdDev is not null && limit is null)
        {
            throw new ParameterException(nameof(limit), "La bande de « stdDev » entoure la limite : donnez aussi le paramètre « limit ».");
        }

        if (hasLimit && HasSpread(stdDev))
        {
            layers.AddRange(Running.Band(x, limit!.Value, stdDev!.Value, Palette.Grey, "Limite ± 1,96 σ/√n"));
        }

        layers.AddRange(all.Select((sample, k) => Running.Line(sample, x, term => term, mean => mean) with
        {
            Color = Palette.Color(k),
            Width = all.Length > 7 ? 1.2 : 2.5,
        }));
        if (hasLimit)
        {
            layers.Add(Reference(Mark.Horizontal, limit!.Value, $"Limite : {French.Number(limit.Value, 4)}"));
        }

        string? lacking = limit is not null && !hasLimit ? "Il n'y a pas de limite finie à tracer."
            : stdDev is not null && !HasSpread(stdDev) ? "Pas de bande : l'écart-type n'est pas fini." : null;
        Figure figure = new("Moyenne des n premiers tirages", x, new("Moyenne Mₙ"), layers) { Notes = [lacking, .. Running.Notes(all)] };
        return figure.ToChart(title, xLabel, yLabel);
    }

    /// <summary>
    /// L'erreur |Mₙ − limit| en fonction de n, en échelles logarithmiques, à côté de 1/√n et, si stdDev est donné, de 1,96 σ/√n.
    /// </summary>
    public static GenericChart RunningError<T>(
        IEnumerable<T> sample, double limit, double? stdDev = null, string? title = null, string? xLabel = null, string? yLabel = null)
        where T : INumber<T>
    {
        Draws[] all = [new("|Mₙ − m|", PlotInput.Numbers(sample))];
        PlotInput.Finite(limit);
        ChartAxis x = Running.Axis(all, log: true);
        double[] ends = Nodes.Range(x.Frame!.Value);
        Layer Slope(double factor, int style, string name) =>
            new(Mark.Line, ends, Array.ConvertAll(ends, n => factor / Math.Sqrt(n)), Palette.Color(style), name) { Dash = Palette.Dash(style) };

        // The error crosses zero again and again: those dips may leave the frame.
        Layer error = Running.Line(all[0], x, term => term, mean => Math.Abs(mean - limit));
        double[] sizes = [.. error.Y.Where(size => size > 0 && size <= Extent.Limit).Order()];
        List<Layer> layers = [error with { Width = 2, Heights = sizes.Length == 0 ? Extent.Empty : new(sizes[sizes.Length / 30], sizes[^1]) }];
        layers.AddRange(HasSpread(stdDev) && stdDev > 0 ? [Slope(Estimate.Z95 * stdDev.Value, 1, "1,96 σ/√n")] : []);
        layers.Add(Slope(1, 2, "1/√n"));
        string subject = $"Erreur de la moyenne (m = {French.Number(limit, 4)})";
        Figure figure = new(subject, x, new("Erreur absolue", Log: true), layers) { Notes = Running.Notes(all) };
        return figure.ToChart(title, xLabel, yLabel);
    }

    /// <summary>
    /// La fréquence de chaque valeur d'une loi discrète parmi les n premiers tirages, en fonction de n, et sa limite en tirets.
    /// band: true ajoute les bandes p ± 1,96 √(p(1 − p)/n).
    /// </summary>
    public static GenericChart RunningFrequencies<T>(
        IEnumerable<T> sample, Law law, bool band = false, bool logX = false, string? title = null, string? xLabel = null, string? yLabel = null)
        where T : INumber<T>
    {
        const int Shown = 7;
        Draws[] all = [One(PlotInput.Numbers(sample))];
        Extent frame = Framing.Of(Guard.NotNull(law))
            .Union(law.Atoms(law.Min, law.Max).Take(Shown + 1).Count() <= Shown ? new(law.Min, law.Max) : Extent.Empty);
        double[] atoms = LawLayers.Atoms(law, frame) ?? LawLayers.SomeAtoms(law, frame);
        if (atoms.Length == 0)
        {
            throw new ParameterException(
                nameof(law), $"La loi {law.Name} n'a pas d'atome : aucune valeur n'a de fréquence à suivre. Voyez Plot.RunningMean.");
        }

        ChartAxis x = Running.Axis(all, logX);
        List<Layer> layers = [];
        foreach ((int k, double atom) in atoms.OrderByDescending(law.Pmf).Take(Shown).Order().Index())
        {
            double p = law.Pmf(atom);
            Layer[] edges = band ? Running.Band(x, p, Math.Sqrt(p * (1 - p)), Palette.Color(k), null) : [];
            layers.AddRange(edges.Select(edge => edge with { Heights = Extent.Empty }));
            Layer line = Running.Line(all[0], x, term => term == atom ? 1 : 0, mean => mean);
            layers.Add(line with { Color = Palette.Color(k), Name = $"X = {French.Number(atom)}", Width = 2.5 });
            layers.Add(Reference(Mark.Horizontal, p, null, Palette.Color(k)));
        }

        string note = "En tirets : les probabilités de la loi."
            + (atoms.Length > Shown ? $" Seules {Shown} des valeurs les plus probables sont suivies." : "");
        Figure figure = new("Fréquences sur les n premiers tirages", x, new("Fréquence"), layers) { Notes = [note, Draws.Note(all, 0)] };
        return figure.ToChart(title, xLabel, yLabel);
    }

    /// <summary>An infinite or undefined deviation is a fact about the law, not a mistake.</summary>
    private static bool HasSpread(double? stdDev) =>
        stdDev < 0 ? throw Guard.Refuse(nameof(stdDev), stdDev.Value, "positif ou nul") : stdDev <= Extent.Limit;
}
