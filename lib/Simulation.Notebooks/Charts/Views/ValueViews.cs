using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Charts;

/// <summary>How a cell shows a law or an array of numbers.</summary>
internal static class ValueViews
{
    /// <summary>An array no longer than this is shown whole. The course's small samples have 30 or 40 values.</summary>
    private const int ShortArray = 50;

    public static string Of(Law law) => Markup.Card($"Loi {law.Name}", Markup.Facts(
        ("Nature", law.Kind switch { LawKind.Discrete => "discrète", LawKind.Mixed => "mixte", _ => "à densité" }),
        ("Valeurs", $"de {French.Number(law.Min)} à {French.Number(law.Max)}"),
        ("Espérance", Moment(() => law.Mean)),
        ("Variance", Moment(() => law.Variance)),
        ("Écart-type", Moment(() => law.StdDev)),
        ("Médiane", Moment(() => law.Quantile(0.5)))));

    public static string Of(double[] values)
    {
        if (values.Length == 0)
        {
            return Markup.Card("Tableau vide");
        }

        int shown = values.Length <= ShortArray ? values.Length : 20;
        string list = string.Join("\u00A0; ", values.Take(shown).Select(x => French.Number(x).Replace(' ', '\u00A0')))
            + (shown < values.Length ? "\u00A0; …" : "");
        double[] finite = Array.TrueForAll(values, double.IsFinite) ? values : Array.FindAll(values, double.IsFinite);
        int others = values.Length - finite.Length;
        return Markup.Card(
            ChartText.Counted(values.Length, "valeur"),
            Markup.Paragraph(list),
            finite.Length > 10 ? Summary(finite) : null,
            Markup.Warning(others == 0 || values.Length <= 10
                ? null
                : $"NaN ou infinis : {ChartText.Counted(others, "valeur")}, que le résumé ne compte pas."));
    }

    private static string Summary(double[] values)
    {
        // In units of the largest value, so that neither sum can overflow.
        double min = values.Min(), max = values.Max();
        double unit = Math.ScaleB(1, Math.Max(-1000, Math.ILogB(Math.Max(Math.Abs(min), Math.Abs(max)))));
        double first = values[0] / unit;
        double mean = first + values.Average(x => (x / unit) - first);
        double variance = values.Average(x => ((x / unit) - mean) * ((x / unit) - mean));
        return Markup.Facts(
            ("Moyenne Mₙ", French.Number(mean * unit)),
            ("Variance Vₙ", French.Number(variance * unit * unit)),
            ("Minimum", French.Number(min)),
            ("Maximum", French.Number(max)));
    }

    /// <summary>A law built from a function may be unable to give a moment, and should be shown all the same.</summary>
    private static string Moment(Func<double> moment)
    {
        try
        {
            return moment() is var value && double.IsNaN(value) ? "n'existe pas" : French.Number(value);
        }
        catch (SimulationException)
        {
            return "hors de portée du calcul";
        }
    }
}
