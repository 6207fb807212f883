using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.DotNet.Interactive.Documents;
using Microsoft.DotNet.Interactive.Documents.Jupyter;

namespace Simulation.Course;

/// <summary>The cells of a notebook: a chapter of the course, or a student's copy of one.</summary>
internal sealed partial record Chapter(string File, IReadOnlyList<Cell> Cells)
{
    /// <summary>"04-rejet".</summary>
    public string Name => Path.GetFileNameWithoutExtension(File);

    public string Folder => Path.GetDirectoryName(File)!;

    /// <summary>The first heading, in Markdown, less the chapter's number.</summary>
    public string Title =>
        Cells.Where(cell => !cell.IsCode).Select(cell => Heading().Match(cell.Source))
            .FirstOrDefault(match => match.Success)?.Groups[1].Value ?? Name;

    public IEnumerable<Cell> Checks => Cells.Where(cell => cell.CheckOf is not null);

    public bool HasVariants => Cells.Any(cell => cell.DataOf is not null);

    /// <summary>It has variants or, not being named as a chapter, gives points or asks for a written answer.</summary>
    public bool IsHomework => HasVariants || (!CourseFolder.IsChapter(File)
        && Cells.Any(cell => cell.WrittenOf is not null || new StatementText(cell).Points is not null));

    /// <exception cref="CourseException">The file is not a notebook.</exception>
    public static Chapter Load(string file) => Load(file, content: null);

    /// <summary>From <paramref name="content"/> if there is one: <paramref name="file"/> is then only a name.</summary>
    public static Chapter Load(string file, Stream? content)
    {
        // The parser is given the clean form: it stumbles on some saved outputs, and takes a raw cell for code.
        JsonObject clean = NotebookFile.ReadClean(file, content);
        InteractiveDocument document = Notebook.Parse(clean.ToJsonString());
        IEnumerable<Cell> cells = document.Elements
            .Select((cell, i) => new Cell(i + 1, cell.KernelName ?? "markdown", cell.Contents.ReplaceLineEndings("\n")));
        return new Chapter(file, [.. cells]);
    }

    /// <summary>For a list of notebooks: the fault of one that cannot be read is reported when it is run.</summary>
    public static Chapter LoadOrEmpty(string file)
    {
        try
        {
            return Load(file);
        }
        catch (CourseException)
        {
            return new Chapter(file, []);
        }
    }

    /// <summary>
    /// Its file, clean, with the text and the C# of this edition. Other code may have lost a magic command.
    /// </summary>
    public JsonObject ToJson()
    {
        JsonObject notebook = NotebookFile.ReadClean(File);
        foreach (Cell cell in Cells.Where(cell => cell.Language is "markdown" or "csharp"))
        {
            notebook["cells"]![cell.Number - 1]!["source"] = NotebookFile.Lines(cell.Source);
        }

        return notebook;
    }

    /// <summary>A message about one of its cells.</summary>
    public string About(Cell cell, string words) => $"{Name}, {cell.Label} :\n{Wording.Indent(words)}";

    /// <summary>The code of an exercise's folded solution. Null unless it has exactly one.</summary>
    public string? SolutionOf(string? id) =>
        id is not null && Cells.Select(cell => cell.Solution).Where(found => found?.Id == id).ToArray() is [{ } only]
            ? only.Code : null;

    /// <summary>The corrected edition: each folded solution's code stands in place of its skeleton.</summary>
    public Chapter WithSolutions()
    {
        Cell Solve(Cell cell) => cell.AnswerOf is not { } id ? cell
            : cell with { Source = SolutionOf(id) ?? throw new CourseException(About(cell, NoSolution(id))) };
        return WithIdentifier("exemple").With(Solve);
    }

    public Chapter WithIdentifier(string identifier) => With(cell => cell.IsIdentity
        ? cell with { Source = cell.Source.Replace("\"\"", $"\"{identifier}\"", StringComparison.Ordinal) }
        : cell);

    public Chapter With(Func<Cell, Cell> edit) => this with { Cells = [.. Cells.Select(edit)] };

    public static string NoSolution(string id) =>
        $"Il faut une solution repliée, et une seule, dont le bloc csharp commence par « // Exercice {id} ».";

    /// <summary>The edition to publish before the exercises are due. A cell that held only a solution stays, empty, so the others keep their numbers.</summary>
    public Chapter WithoutSolutions() => WithText(Cell.WithoutSolutions);

    /// <summary>What any reader gets: the exact values and wrong answers are for `seal` alone.</summary>
    public Chapter WithoutSources() => WithText(SourceBlocks.Remove);

    private Chapter WithText(Func<string, string> edit) =>
        With(cell => cell.IsCode ? cell : cell with { Source = edit(cell.Source) });

    [GeneratedRegex(@"^# +(?:(?:Chapitre\s+)?\d+\s*[-—–:.·]\s*)?(.+?)\s*$", RegexOptions.Multiline)]
    private static partial Regex Heading();
}
