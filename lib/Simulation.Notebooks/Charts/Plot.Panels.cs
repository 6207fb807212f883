using Plotly.NET;
using Simulation.Notebooks.Charts;

namespace Simulation.Notebooks;

public static partial class Plot
{
    /// <summary>
    /// Plusieurs graphiques côte à côte, columns par rangée : <c>Plot.Panels([Plot.Histogram(xs), Plot.Cdf(xs)])</c>.
    /// Chacun garde son titre, ses axes, sa légende et ses notes.
    /// </summary>
    public static GenericChart Panels(IEnumerable<GenericChart> charts, int columns = 2, string? title = null)
    {
        const int MaxPanels = 12;
        GenericChart[] all = PlotInput.Items(charts, MaxPanels);
        columns = Math.Min((int)Guard.Between(columns, 1, 4), all.Length);
        if (Array.FindIndex(all, chart => chart is null || !Panel.Accepts(chart)) is >= 0 and var bad)
        {
            throw new ParameterException(
                nameof(charts), $"« {nameof(charts)}[{bad}] » doit être un graphique plan de Plot, "
                + "sans curseur ni panneaux. Pour un curseur commun, placez Plot.Panels dans Plot.Slider.");
        }

        GenericChart grid = ChartJson.Fitted(Figure.MaxPoints, budget => Panel.Grid(
            all.Select(chart => Figure.Behind(chart)?.Draw(budget) ?? chart), columns, title ?? ""));
        return ChartJson.Size(grid) <= ChartJson.MaxBytes ? grid : throw new ParameterException(
            nameof(charts), "Ces graphiques ont trop de détails pour une seule figure : montrez-en moins à la fois.");
    }
}
