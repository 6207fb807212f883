using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Charts;

/// <summary>How a cell shows what a method returns.</summary>
internal static class ResultViews
{
    private const int ShownRows = 12;

    public static string Of(Estimate estimate)
    {
        (string, string)[] gain = estimate.Gain is { } ratio && !double.IsNaN(ratio) ? [("Gain", French.Number(ratio, 3))] : [];
        return Markup.Card(
            $"Estimation : {estimate.Rounded(estimate.Value)} ± {French.Number(estimate.HalfWidth, 2)}",
            Markup.Warning(estimate.Warning),
            Markup.Facts(
            [
                ("Intervalle de confiance à 95\u202F%", $"[{estimate.Rounded(estimate.Low)} ; {estimate.Rounded(estimate.High)}]"),
                ("Erreur-type", French.Number(estimate.StandardError, 3)),
                ("n", French.Count(estimate.Count)),
                .. gain,
            ]));
    }

    public static string Of(FitResult result)
    {
        (string, string)[] freedom = result.DegreesOfFreedom is { } df ? [("Degrés de liberté", French.Count(df))] : [];
        (string subject, string chance, string truth) = result.Hypothesis is { } hypothesis
            ? ($"L'hypothèse {hypothesis}", "une fois sur vingt quand elle est vraie", "vraie")
            : ("La loi", "à un bon simulateur une fois sur vingt", "la bonne");
        string reading = result.PValue switch
        {
            < 0.001 => $"{subject} est rejetée, même au seuil de 0,1\u202F%.",
            < 0.05 => $"{subject} est rejetée au seuil de 5\u202F%, ce qui arrive tout de même {chance}.",
            _ => $"{subject} n'est pas rejetée au seuil de 5\u202F%, ce qui ne prouve pas qu'elle est {truth}.",
        };
        return Markup.Card(
            result.Name,
            Markup.Facts([("p-valeur", French.Number(result.PValue, 3)), ("Statistique", French.Number(result.Statistic, 4)),
                ("n", French.Count(result.Count)), .. freedom]),
            Markup.Paragraph(reading),
            result.Remark is null ? null : Markup.Paragraph(result.Remark));
    }

    public static string Of(Trial[] trials)
    {
        int accepted = trials.Count(trial => trial.Accepted);
        return trials.Length == 0 ? Markup.Card("Aucun essai") : Markup.Card(
            ChartText.Counted(trials.Length, "essai"),
            Markup.Facts(
                ("Acceptés", French.Count(accepted)),
                ("Rejetés", French.Count(trials.Length - accepted)),
                ("Taux d'acceptation", ChartText.Percent((double)accepted / trials.Length))),
            Html(Table.From(trials.Take(ShownRows).Select((trial, i) => (i + 1, trial.X, trial.Y, trial.Accepted)), "Essai", "x", "y",
                "Accepté").WithDigits(4)),
            trials.Length > ShownRows ? Markup.Paragraph($"… et {ChartText.Counted(trials.Length - ShownRows, "autre")}.") : null);
    }

    public static string Of(Frequency[] frequencies) =>
        Html(Table.From(frequencies.Select(one => (one.Value, one.Count, one.Proportion)), "Valeur", "Effectif", "Fréquence"));

    public static string Of(AliasTable table) => Markup.Card(
        table.Name, Html(
            Table.From(table.Columns.Select(column => (column.Value, column.Threshold, column.Alias)), "Colonne", "Seuil", "Alias")));

    public static string Of(SearchTable table) =>
        Markup.Card(table.Name, Html(Table.From(table.Values.Zip(table.Thresholds), "Valeur", "Seuil")));

    private static string Html(IHtmlView view) => view.ToHtml();
}
