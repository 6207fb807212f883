using System.Collections.Concurrent;

namespace Simulation.Course;

/// <summary>A cell of the student's or, if <paramref name="Exercise"/> is set, the course's check of what <paramref name="Answer"/> defines.</summary>
internal sealed record Step(Cell Cell, string? Exercise = null, Cell? Answer = null)
{
    /// <summary>
    /// For a check that has variants, the cell that looks for another variant where a wrong part is right.
    /// </summary>
    public Cell? Comparison { get; init; }

    public string Label => Exercise is null ? $"Cellule {Cell.Number}" : $"Vérification {Exercise}";
}

/// <summary>Lays a chapter's checks among a student's cells, however those were moved, added to or renamed.</summary>
internal sealed class GradingPlan(Chapter chapter)
{
    private readonly HashSet<string> given = [.. chapter.Cells.Select(cell => cell.Source.Trim())];
    private readonly ConcurrentDictionary<string, CellNames> parsed = [];

    public Chapter Chapter => chapter;

    public IReadOnlyList<Exercise> Exercises { get; } = [.. Exercise.Of(chapter)];

    /// <summary>The plan of the chapter that most of the copy's exercise headings and comments belong to.</summary>
    public static GradingPlan? For(Chapter copy, IEnumerable<GradingPlan> plans)
    {
        string[] ids =
            [.. copy.Cells.Select(cell => cell.AnswerOf ?? cell.CheckOf ?? cell.StatementOf ?? cell.WrittenOf)
            .OfType<string>()];
        string title = copy.Title;
        int Likeness(GradingPlan plan) =>
            ids.Count(id => plan.Exercises.Any(exercise => exercise.Id == id)) + (plan.Chapter.Title == title ? 1 : 0);
        return plans.Where(plan => Likeness(plan) > 0).MaxBy(Likeness);
    }

    /// <summary>
    /// A check follows each cell that may answer its exercise, rather than the whole notebook: later cells reuse names,
    /// and one of the course's could pass for the student's answer.
    /// </summary>
    public IReadOnlyList<Step> StepsOf(Chapter copy)
    {
        ILookup<int, Cell> checksAfter = chapter.Checks
            .SelectMany(check => Places(check.CheckOf!, copy).Select(place => (place, check)))
            .ToLookup(pair => pair.place, pair => pair.check);
        HashSet<Cell> needed = Needed(copy);

        var steps = new List<Step>();
        var answers = new Dictionary<string, Cell>();
        foreach (Cell cell in copy.Cells)
        {
            if (needed.Contains(cell))
            {
                steps.Add(new Step(cell with { Source = Cell.WithoutSetUp(cell.Source) }));
            }

            foreach (Cell check in checksAfter[cell.Number].Where(check => steps.LastOrDefault()?.Exercise != check.CheckOf))
            {
                string id = check.CheckOf!;
                if (needed.Contains(cell) && (cell.CheckOf is null || !answers.ContainsKey(id)))
                {
                    answers[id] = steps.Last(step => step.Exercise is null).Cell;
                }

                Step step = HomeworkCopy.OnOwnVariant(new(Completed(check, copy), id, answers.GetValueOrDefault(id)),
                    copy, chapter);
                Cell? comparison = step.Comparison is { } other ? Pinned(other) : null;
                steps.Add(step with { Cell = Pinned(step.Cell), Comparison = comparison });
            }
        }

        return steps;
    }

    /// <summary>
    /// False for an exercise that was added after this copy was handed out: the copy has no cell of it, and most of its check cells
    /// are not today's. An exercise that the student deleted is still due, and so is any that has points.
    /// </summary>
    public bool WasSet(string id, Chapter copy) =>
        Exercises.Any(exercise => exercise.Id == id && exercise.Points is not null)
        || 2 * copy.Checks.Count(IsGiven) >= copy.Checks.Count()
        || copy.Cells.Any(cell => cell.StatementOf == id) || Places(id, copy).Any();

    /// <summary>The checks, the answers, and the cells that those need.</summary>
    public IReadOnlyList<Step> WithoutScratch(IReadOnlyList<Step> steps)
    {
        Cell[] code = [.. steps.Where(step => step.Exercise is null).Select(step => step.Cell)];
        bool IsAnswer(Cell cell) => steps.Any(check => check.Answer == cell);
        HashSet<Cell> needed = WithNeeds([.. code.Where(cell => IsAnswer(cell) || Names(cell).HasDirectives)], code);
        return [.. steps.Where(step => step.Exercise is not null || needed.Contains(step.Cell))];
    }

    public bool IsGiven(Cell cell) => given.Contains(cell.Source.Trim());

    private Cell Pinned(Cell cell) => cell with { Source = Names(cell).Pinned() };

    /// <summary>A part that the student has deleted gets its skeleton back, or no other part could be judged.</summary>
    private Cell Completed(Cell check, Chapter copy)
    {
        IEnumerable<string> missing =
            from skeleton in chapter.Cells
            where skeleton.AnswerOf == check.CheckOf && Exercises.Any(one => one.Id == check.CheckOf && one.Part > 0)
            from member in AnswerCode.Members(skeleton.Source)
            where AnswerCode.Declared(member) is [var name, ..]
                && !copy.Cells.Any(cell => cell.IsCode && Names(cell).Declared.Contains(name))
            select $"{AnswerCode.Parse(member).Members[0]}\n";
        return check with { Source = check.Source.Insert(check.Source.IndexOf('\n') + 1, string.Concat(missing)) };
    }

    private CellNames Names(Cell cell) => parsed.GetOrAdd(Cell.WithoutSetUp(cell.Source), source => new CellNames(source));

    private IEnumerable<int> Places(string id, Chapter copy)
    {
        string[] asked = [.. chapter.Cells.Where(cell => cell.AnswerOf == id).SelectMany(cell => Names(cell).Declared)];
        bool IsUnmarkedAnswer(Cell cell) =>
            cell is { IsCode: true, AnswerOf: null } && !IsGiven(cell) && Names(cell).Declared.Overlaps(asked);

        return copy.Cells.Where(cell => cell.AnswerOf == id || cell.CheckOf == id || IsUnmarkedAnswer(cell)).Select(cell => cell.Number);
    }

    /// <summary>
    /// The answers and all that the student wrote or changed; then, of the lesson as it was handed out, each cell that declares a name
    /// which those or the checks use, or that may change one of their variables, directly or through a function.
    /// </summary>
    private HashSet<Cell> Needed(Chapter copy)
    {
        // A check cell that the student changed may hold the answer. It runs, but its verdict is not read.
        Cell[] code =
        [
            .. copy.Cells.Where(cell => cell.IsCode && !string.IsNullOrWhiteSpace(Cell.WithoutSetUp(cell.Source))
                && !(cell.CheckOf is not null && (IsGiven(cell) || Names(cell).IsOnlyCheck))),
        ];
        HashSet<Cell> needed = [.. code.Where(cell => cell.AnswerOf is not null || !IsGiven(cell) || cell.Language != "csharp" || Names(cell).HasDirectives)];
        return WithNeeds(needed, code);
    }

    private HashSet<Cell> WithNeeds(HashSet<Cell> needed, Cell[] code)
    {
        HashSet<string> variables = [.. code.SelectMany(cell => Names(cell).Variables)];
        Cell[] asking = [.. chapter.Cells.Where(cell => (cell.CheckOf ?? cell.DataOf) is not null)];
        for (int known = -1; known < needed.Count;)
        {
            known = needed.Count;
            HashSet<string> used = [.. needed.Concat(asking).SelectMany(cell => Names(cell).Used)];
            HashSet<string> shared = [.. used.Intersect(variables)];
            CellNames[] sharers = [.. needed.Select(Names).Where(names => names.Used.Overlaps(shared) || names.Variables.Overlaps(shared))];
            shared.UnionWith(sharers.SelectMany(names => names.Declared));
            needed.UnionWith(code.Where(cell => Names(cell).Declared.Overlaps(used) || Names(cell).Used.Overlaps(shared)));
        }

        return needed;
    }
}
