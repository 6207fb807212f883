using ClosedXML.Excel;

namespace Simulation.Notebooks.Spreadsheets;

internal sealed partial class RecipeSheet
{
    private const int ContinuousClasses = 20, MaxDiscreteClasses = 21;

    /// <summary>Frequencies beside probabilities, as data bars. The classes follow the parameters, and stay put when F9 is pressed.</summary>
    private void WriteHistogram(double[] draws)
    {
        const int Frequencies = ClassColumn + 1, Probabilities = ClassColumn + 2;
        sheet.Headings(HeadingRow, ClassColumn, "Jusqu’à", "Fréquence", "Probabilité");
        double[] bounds = WriteBounds();
        int classes = bounds.Length + (recipe.Support is null ? 1 : 0);
        double top = 0;
        for (int i = 0; i < classes; i++)
        {
            double low = i == 0 ? double.NegativeInfinity : bounds[i - 1], high = i == bounds.Length ? double.PositiveInfinity : bounds[i];
            string count = Between(i, "COUNTIF({draws},\"<=\"&{x})", "COUNT({draws})");
            double frequency = draws.Count(x => x > low && x <= high) / (double)Draws, probability = recipe.Law.Cdf(high) - recipe.Law.Cdf(low);
            Set(FirstRow + i, Frequencies, $"({count})/COUNT({{draws}})", frequency, "0.000");
            Set(FirstRow + i, Probabilities, Between(i, recipe.Cdf, "1"), probability, "0.0000");
            top = Math.Max(top, Math.Max(frequency, probability));
        }

        if (recipe.Support is null)
        {
            sheet.Cell(FirstRow + bounds.Length, ClassColumn).Label("au-delà").Style.Alignment.Horizontal = XLAlignmentHorizontalValues.Right;
        }

        // Both columns share one scale, or their bars could not be compared.
        int last = HeadingRow + classes;
        string scale = Summary("Pleine échelle des barres", $"1.3*MAX({Range(FirstRow, Frequencies, last, Probabilities)})", 1.3 * top, "0.000");
        foreach ((int column, XLColor colour) in new[] { (Frequencies, Look.Observed), (Probabilities, Look.Expected) })
        {
            sheet.Range(FirstRow, column, last, column).AddConditionalFormat().DataBar(colour)
                .Minimum(XLCFContentType.Number, 0).Maximum(XLCFContentType.Formula, scale);
        }

        sheet.Cell(last + 2, ClassColumn).Label("Une ligne compte ce qui dépasse la borne précédente sans dépasser la sienne.")
            .Style.Font.SetFontColor(Look.Quiet).Font.SetFontSize(9);

        string Between(int i, string cumulative, string whole) =>
            (i == bounds.Length ? whole : Resolve(cumulative, Address(FirstRow + i, ClassColumn)))
            + (i == 0 ? "" : $"-({Resolve(cumulative, Address(FirstRow + i - 1, ClassColumn))})");
    }

    /// <summary>Writes the upper bound of each class, and returns them.</summary>
    private double[] WriteBounds()
    {
        Law law = recipe.Law;
        bool discrete = law.Kind == LawKind.Discrete;
        string format = discrete ? "0" : "0.00";
        (double low, double high) =
            recipe.Support is null ? (law.Quantile(recipe.Levels.Low), law.Quantile(recipe.Levels.High)) : (law.Min, law.Max);
        int count = discrete ? Math.Min(MaxDiscreteClasses, (int)(high - low) + 1) : ContinuousClasses;
        double step = discrete ? Math.Ceiling((high - low) / (count - 1)) : (high - low) / count;

        sheet.Headings(row++, LabelColumn, "Histogramme", "Réglage");
        string from = Summary("Début", recipe.Support?.Min ?? QuantileAt(recipe.Levels.Low), low, format);
        string to = Summary("Fin", recipe.Support?.Max ?? QuantileAt(recipe.Levels.High), high, format);
        string by = Summary("Pas", discrete ? $"MAX(1,ROUNDUP(({to}-{from})/{count - 1},0))" : $"({to}-{from})/{count}", step, format);
        double[] bounds = new double[count];
        for (int i = 0; i < count; i++)
        {
            int steps = discrete ? i : i + 1;
            bounds[i] = low + (steps * step);
            Set(FirstRow + i, ClassColumn, $"{from}+{steps}*{by}", bounds[i], format);
        }

        return bounds;

        string QuantileAt(double level) => Formula.AtLevel(recipe.Quantile ?? recipe.Draw, recipe.Mirrored ? 1 - level : level);
    }
}
