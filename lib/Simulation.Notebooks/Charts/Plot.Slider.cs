using Plotly.NET;
using Simulation.Notebooks.Charts;

namespace Simulation.Notebooks;

public static partial class Plot
{
    /// <summary>
    /// Un graphique à curseur : <c>Plot.Slider("λ", [1, 2, 8], lambda => Plot.Density(Law.Exponential(lambda)))</c>. Chaque position
    /// est calculée d'avance, le curseur marche donc sans noyau. start est le rang de la position de départ ;
    /// sameFrame: false laisse à chacune son cadre.
    /// </summary>
    public static GenericChart Slider<T>(string name, IEnumerable<T> values, Func<T, GenericChart> chart, int start = 0, bool sameFrame = true)
    {
        Guard.NotNull(name);
        Guard.NotNull(chart);
        T[] all = PlotInput.Items(values, 1_000_000);
        Guard.Between(start, 0, all.Length - 1);
        int[] kept = [.. Thinning.Evenly([.. Enumerable.Range(0, all.Length)], Slides.MaxSteps).Append(start).Distinct().Order()];
        var slides = new (string, GenericChart)[kept.Length];
        using Work work = Work.Start("Positions du curseur", kept.Length);
        for (int i = 0; i < kept.Length; i++)
        {
            work.Report(i);
            string label = CellText.Of(all[kept[i]]);
            GenericChart? slide = chart(all[kept[i]]);
            slides[i] = slide is not null && GenericChart.getLayout(slide).Find("sliders") is null
                ? (label, slide)
                : throw new ParameterException(
                    nameof(chart), $"Pour {name} = {label}, la fonction « chart » doit renvoyer un graphique, et un graphique sans curseur.");
        }

        return Slides.Of(name, slides, Array.IndexOf(kept, start), sameFrame, kept.Length < all.Length);
    }

    /// <summary>
    /// Le curseur parcourt les réels de from à to, par pas de step :
    /// <c>Plot.Slider("p", from: 0.1, to: 0.9, step: 0.1, p => Plot.Density(Law.Binomial(20, p)))</c>.
    /// </summary>
    public static GenericChart Slider(
        string name, double from, double to, double step, Func<double, GenericChart> chart, int start = 0, bool sameFrame = true)
    {
        // In decimal, 0.1 + 2 × 0.1 is 0.3 and the last step lands on the end.
        const double Largest = 1e15;
        Guard.Interval(Guard.Between(from, -Largest, Largest), Guard.Between(to, -Largest, Largest), nameof(from), nameof(to));
        Guard.Positive(step, Math.Max((to - from) / 1e5, 1e-12), 2 * Largest);
        (decimal first, decimal stride) = ((decimal)from, (decimal)step);
        int count = (int)((((decimal)to - first) / stride) + 1e-9m) + 1;
        return Slider(name, Enumerable.Range(0, count).Select(i => Math.Min(to, (double)(first + (i * stride)))), chart, start, sameFrame);
    }
}
