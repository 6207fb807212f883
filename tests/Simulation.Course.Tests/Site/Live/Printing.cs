namespace Simulation.Course.Tests;

/// <summary>One small chapter as a teacher might publish it over a term.</summary>
internal sealed record Printing(string Name, string[] Cells, bool HasSolutions = false)
{
    // Words that find a cell in every printing.
    public const string Draws = "var tirages", Tirer = "double Tirer", F = "double F(";

    private const string Lesson = "var alea = new Rng(seed: 1);\nvar tirages = Law.Normal(0, 1).Sample(alea, 100);";

    private static readonly string[] Start =
        ["# Essai", Cell.SetUpLine, Lesson, "## Suite", "Console.WriteLine(\"suite\");"];
    private static readonly string[] Draw = Sample.Cells[2..7];
    private static readonly string[] Spread = Sample.Cells[7..];
    private static readonly string[] Added =
        ["### Exercice 7.1 — Compter", "// Exercice 7.1\ndouble Compter(Rng alea) => 0;", "// Vérification 7.1\n1"];

    public static Printing First { get; } = new("07-essai", [.. Start, .. Draw, .. Spread]);

    public static Printing Corrected { get; } = First with { HasSolutions = true };

    /// <summary>A new first exercise, the others swapped; a lesson, a title, a skeleton and a check reworded.</summary>
    public static Printing Updated { get; } = new("07-essai", [.. Change(
        [.. Start, .. Added, .. Spread, .. Change(Draw,
            ("7.1", "7.3"), ("— Tirer", "— Un tirage"), ("remplacer", "remplacer vite"))],
        ("alea, 100", "alea, 1000"), ("rate: 2", "2"))]);

    /// <summary>Another file, other numbers, and no exercise on F.</summary>
    public static Printing Renamed { get; } = new("09-tirages", [.. Start, .. Change(Draw, ("7.1", "9.2"))]);

    public string Page => $"{Name}.html";

    /// <summary>The selector of the first code cell that holds these words, or null.</summary>
    public string? Find(string words) => Number(words) is > 0 and var number ? LivePage.Cell(number) : null;

    /// <summary>What a student writes in that cell: its first line, then a text.</summary>
    public string Written(string words, string text) => $"{Cells[Number(words) - 1].Split('\n')[0]}\n{text}";

    public Task WriteAsync(LivePage page, string words, string text) =>
        page.WriteAsync(Find(words)!, Written(words, text));

    public Task PublishAsync(Published site, string under = "") =>
        site.PublishAsync(Cells, under, $"notebooks/{Name}.ipynb", HasSolutions);

    private static IEnumerable<string> Change(string[] cells, params (string Old, string New)[] changes) =>
        cells.Select(cell => changes.Aggregate(
            cell, (text, change) => text.Replace(change.Old, change.New, StringComparison.Ordinal)));

    private int Number(string words) =>
        1 + Array.FindIndex(Cells, cell => cell.Contains(words, StringComparison.Ordinal));
}
