using System.Text.Json;
using System.Text.Json.Serialization;

namespace Simulation.Course.Tests;

/// <summary>A row of Quotes/NN.json: a sentence of a chapter, and what a run must give for that sentence to stay true.</summary>
/// <param name="Says">Part of a markdown cell.</param>
/// <param name="Cell">Part of one code cell or, failing that, of one code block of a folded answer.</param>
/// <param name="Shows">Part of the text of that cell's outputs.</param>
/// <param name="Holds">A C# condition, run right after that cell. It must draw from none of the chapter's generators.</param>
internal sealed record Quote(string Says, string Cell, string? Shows = null, string? Holds = null)
{
    private static readonly JsonSerializerOptions Strict = new(JsonSerializerDefaults.Web)
    {
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        RespectRequiredConstructorParameters = true,
    };

    public static IReadOnlyList<Quote> Of(Chapter chapter)
    {
        string file = Path.Combine(Checkout.Course.Root, "tests", "Simulation.Course.Tests", "Chapters", "Quotes", $"{chapter.Name[..2]}.json");
        return File.Exists(file) ? JsonSerializer.Deserialize<Quote[]>(File.ReadAllText(file), Strict)! : [];
    }

    /// <summary>The cells that this row could mean. There should be one.</summary>
    public Cell[] Targets(Chapter chapter) =>
        chapter.Cells.Where(cell => cell.IsCode && Names(cell)).ToArray() is { Length: > 0 } cells
            ? cells
            : [.. chapter.Cells.SelectMany(FoldedAnswers.CodeIn).Where(Names)];

    /// <summary>The cell that fails unless <see cref="Holds"/> is true.</summary>
    public Cell Probe(Cell target) =>
        new(target.Number, "csharp", $"if (!({Holds})) {{ throw new System.InvalidOperationException(\"The condition is false.\"); }}");

    private bool Names(Cell cell) => cell.Source.Contains(Cell, StringComparison.Ordinal);
}
