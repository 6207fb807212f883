namespace Simulation.Notebooks.Runtime;

/// <summary>A value that a cell shows, in one MIME type.</summary>
internal sealed record MimeText(string MimeType, string Text)
{
    public const string PlainText = "text/plain";

    private const int MaxLength = 5_000_000;
    private const int MaxChartLength = 20_000_000;

    public bool IsChart => MimeType.Contains("plotly", StringComparison.Ordinal)
        || Text.Contains("simulation-chart", StringComparison.Ordinal);

    /// <summary>Long text keeps its start and its end. Markup cannot be cut, so a sentence takes its place.</summary>
    public static MimeText[] Bound(IEnumerable<MimeText> forms)
    {
        MimeText[] cut =
            [.. forms.Select(form => form.MimeType == PlainText ? new(PlainText, BoundedOutput.Cut(form.Text)) : form)];
        return Array.Find(cut, form => form.Text.Length > (form.IsChart ? MaxChartLength : MaxLength)) is { } large
            ? [new(PlainText, $"[Résultat trop gros pour être affiché : {French.Count(large.Text.Length)} caractères. "
                + "N'en affichez qu'une partie.]")]
            : cut;
    }
}
