namespace Simulation.Course;

/// <summary>
/// Tries each exercise of a chapter against its source, with only the lesson's cells that this needs. A seal that still
/// holds is kept, so that last digits, which differ between machines, never change a file.
/// </summary>
internal sealed partial class ChapterSealer(Desk desk, TimeSpan patience, bool mayChange, CancellationToken stop)
{
    private bool isKernelLost;

    /// <summary>The new text of the cells that change: checks, and the data of those that have variants.</summary>
    public Dictionary<Cell, string> Changes { get; } = [];

    public List<string> Faults { get; } = [];

    public int WrongAnswers { get; private set; }

    public async Task RunAsync(Chapter chapter)
    {
        Dictionary<Cell, ExerciseSource> sources = [];
        foreach (Cell check in chapter.Checks)
        {
            await ReportAsync(chapter, check, () =>
                Task.FromResult(sources[check] = new ExerciseSource(chapter, check, Key)));
        }

        Faults.AddRange(Review.OfSources(chapter));
        if (Faults.Count > 0 || sources.Count == 0)
        {
            return;
        }

        await desk.OpenAsync(stop);
        HashSet<int> lesson = Needed(chapter, sources);
        foreach (Cell cell in chapter.WithIdentifier(Examples[0]).Cells.TakeWhile(_ => !isKernelLost))
        {
            if (sources.TryGetValue(cell, out ExerciseSource? source))
            {
                WrongAnswers += source.WrongAnswers.Count;
                await ReportAsync(chapter, cell, () => SealAsync(cell, source));
            }
            else if (lesson.Contains(cell.Number) && !sources.Keys.Any(check => check.CheckOf == cell.AnswerOf))
            {
                await ReportAsync(chapter, cell, () => RunAsync(Solved(chapter, cell)));
            }
        }

        if (chapter.HasVariants && Faults.Count == 0)
        {
            await TryOtherStudentsAsync(chapter, lesson);
        }
    }

    /// <summary>As for a copy whose answers hold all the code of the sources.</summary>
    private static HashSet<int> Needed(Chapter chapter, Dictionary<Cell, ExerciseSource> sources)
    {
        Cell Filled(Cell cell) => cell with
        {
            Source = cell.Source + string.Concat(
                sources.Where(pair => pair.Key.CheckOf == cell.AnswerOf).SelectMany(pair => pair.Value.Codes)
                    .Select(code => $"\n;{code}")),
        };
        return [.. new GradingPlan(chapter).StepsOf(chapter.With(Filled)).Select(step => step.Cell.Number)];
    }

    /// <summary>A cell as it must run now: solved, or with the ticket that it has just been given.</summary>
    private Cell Solved(Chapter chapter, Cell cell) => cell with
    {
        Source = Changes.GetValueOrDefault(cell) ?? chapter.SolutionOf(cell.AnswerOf)
            ?? (DataText.Of(chapter, cell.DataOf) is { Ticket: null } data ? data.With(new("", "", "")).Source : null)
            ?? Cell.WithoutSetUp(cell.Source),
    };

    private static string Plain(string? sentence) =>
        string.Concat((sentence ?? "").Where(sign => !char.IsWhiteSpace(sign)));

    private async Task ReportAsync(Chapter chapter, Cell cell, Func<Task> work)
    {
        try
        {
            await work();
        }
        catch (CourseException fault)
        {
            Faults.Add(chapter.About(cell, fault.Message));
        }
    }

    private async Task SealAsync(Cell check, ExerciseSource source)
    {
        List<string> faults = source.IsOutdated ? [ExerciseSource.Outdated]
            : await TryAsync(source, check.Source, source.WrongAnswers);
        faults = faults.Count > 0 || source.Data is null ? faults : await ConfirmAsync(source, source.Data);
        if (faults.Count > 0 && mayChange && !isKernelLost)
        {
            (string text, faults) = source.Data is null
                ? await DeriveAsync(source)
                : await DeriveAsync(source, source.Data);
            faults = faults.Count > 0 ? faults : await TryAsync(source, text, []);
            if (faults.Count == 0)
            {
                Changes[check] = text;
            }
        }

        if (faults.Count > 0)
        {
            KeepData(source);
            throw new CourseException(string.Join('\n', faults));
        }
    }

    /// <summary>Runs the check cell as students will. The solution comes last, so that it stays defined.</summary>
    private async Task<List<string>> TryAsync(
        ExerciseSource source, string check, IEnumerable<WrongAnswer> wrongAnswers)
    {
        List<string> faults = [];
        foreach (WrongAnswer wrong in wrongAnswers)
        {
            (bool isRight, string said, string? mistake) = await JudgeAsync(wrong.Code, check);
            if (Plain(mistake) != Plain(wrong.Sentence))
            {
                string outcome = isRight ? "est jugée juste" : "ne la reçoit pas";
                faults.Add($"{wrong.Label} : sa réponse fausse {outcome}. {said}");
            }
        }

        return await JudgeAsync(source.Solution, check) is (false, var why, _)
            ? [$"La solution n'est pas jugée juste. {why}", .. faults]
            : faults;
    }

    private async Task<(string Text, List<string> Faults)> DeriveAsync(ExerciseSource source)
    {
        if (await JudgeAsync(source.Reference, source.Recording) is (false, var why, _))
        {
            return ("", [$"La solution n'est pas jugée juste. {why}"]);
        }

        List<string> faults = [];
        foreach (WrongAnswer wrong in source.WrongAnswers)
        {
            if (await JudgeAsync(wrong.Code, source.Check.Calling("Add", wrong.Arguments)) is (false, var reason, _))
            {
                faults.Add($"{wrong.Label} : {reason}");
            }
        }

        // As in TryAsync, later exercises may call this one's solution.
        string seal = (await JudgeAsync(source.Solution, "Sealer.Close()")).Said;
        return (source.Check.With(seal + source.Stamp()), faults);
    }

    private async Task<(bool IsRight, string Said, string? Mistake)> JudgeAsync(string answer, string check,
        int runs = 1)
    {
        try
        {
            await RunAsync(new Cell(0, "csharp", answer));
            return (await RunAsync(new Cell(0, "csharp", check), runs)).VerdictData is { } verdict
                ? (verdict.Status == "right", verdict.Message, verdict.Mistake)
                : (false, "La vérification ne donne aucun verdict.", null);
        }
        catch (CourseException fault)
        {
            return (false, fault.Message, null);
        }
    }

    private async Task<CellResult> RunAsync(Cell cell, int runs = 1)
    {
        CellResult result = isKernelLost
            ? throw new CourseException("Rien n'a pu être essayé, car le noyau s'est arrêté.")
            : await desk.RunAsync(cell, runs * patience, stop);
        isKernelLost = result.IsFatal;
        return result.Error is null ? result
            : throw new CourseException(string.Join('\n', result.Error.Split('\n').Take(12)));
    }
}
