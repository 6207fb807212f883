using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace Simulation.Course;

/// <summary>The cells of a chapter and their outputs, as the body of its page.</summary>
internal static class ChapterBody
{
    private static readonly JsonSerializerOptions InScript = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public static string ToHtml(ChapterRun run, Prose prose, bool solutions) =>
        Cells(run, prose, solutions) + Notebook(run.Chapter);

    /// <summary>What a reader sees, without the notebook that the page's scripts edit.</summary>
    public static string Cells(ChapterRun run, Prose prose, bool solutions)
    {
        Dictionary<Cell, CellResult> results = run.Results.ToDictionary();
        var html = new StringBuilder();
        string? exercise = null;
        foreach (Cell cell in run.Chapter.Cells)
        {
            bool continues = (cell.AnswerOf ?? cell.CheckOf ?? cell.DataOf ?? cell.WrittenOf) is not null
                || cell.Source.StartsWith("<details", StringComparison.Ordinal);
            html.Append(exercise is not null && !continues ? "</section>\n" : "");
            exercise = cell.StatementOf ?? (continues ? exercise : null);
            html.Append(cell switch
            {
                { IsCode: true } => Code(cell, results.GetValueOrDefault(cell), prose),
                { WrittenOf: not null } => $"{Opening(cell, "written")}<div>{prose.ToHtml(cell.Source)}</div></div>\n",
                { StatementOf: not null, StatementStart: var start } =>
                    $"{prose.ToHtml(cell.Source[..start])}<section class=\"exercise\" id=\"exercice-{exercise}\">\n{prose.ToHtml(cell.Source[start..])}",
                { Solution: not null } when solutions => prose.ToHtml(cell.Source.Replace("<details>", "<details open>", StringComparison.Ordinal)),
                _ => prose.ToHtml(cell.Source),
            });
        }

        return html.Append(exercise is not null ? "</section>\n" : "").ToString();
    }

    /// <summary>The chapter as this edition has it, which the page's scripts edit and offer as a download. The encoder leaves no "&lt;" in it.</summary>
    private static string Notebook(Chapter chapter) =>
        $"<script type=\"application/json\" id=\"notebook\" data-name=\"{Html.Escape(chapter.Name)}\">"
        + $"{chapter.ToJson().ToJsonString(InScript)}</script>";

    private static string Code(Cell cell, CellResult? result, Prose prose)
    {
        // Whether the library had to be built first is of no interest to a reader.
        IEnumerable<Output> outputs = cell.Source == Cell.SetUpLine ? result?.Outputs.TakeLast(1) ?? [] : result?.Outputs ?? [];
        string? error = result is null ? "Cellule non exécutée." : result.Error;
        string role = cell.Source == Cell.SetUpLine ? "setup" : cell.CheckOf is null ? "code" : "check";
        return $"""
            {Opening(cell, role)}
            {Html.Code(cell.Source, cell.IsSetUp ? null : cell.Language)}
            {string.Concat(outputs.Select(output => $"<div class=\"output\">{Show(output, prose)}</div>\n"))}
            {(error is null ? "" : $"<pre class=\"error\">{Html.Escape(error)}</pre>")}</div>

            """;
    }

    private static string Opening(Cell cell, string role) =>
        $"<div class=\"cell\" id=\"cellule-{cell.Number}\" data-cell=\"{cell.Number}\" data-role=\"{role}\">";

    private static string Show(Output output, Prose prose) =>
        output[Output.Html] ?? output["image/svg+xml"]
        ?? (output["text/markdown"] is { } markdown ? prose.ToHtml(markdown)
            : output["image/png"] is { } png ? $"<img alt=\"\" src=\"data:image/png;base64,{Html.Escape(png)}\">"
            : $"<pre>{Html.Escape((output[Output.Text] ?? output.Forms.Values.FirstOrDefault() ?? "").TrimEnd())}</pre>");
}
