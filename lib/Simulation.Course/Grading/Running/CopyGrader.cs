using Simulation.Notebooks.Exercises;

namespace Simulation.Course;

/// <summary>Runs the steps of one notebook, and reads the verdicts.</summary>
internal sealed class CopyGrader(Desk desk, GradingPlan plan, TimeSpan patience)
{
    // After a cell that never ends or that kills the kernel, a new kernel runs the notebook without it.
    private const int MaxKernels = 4;
    private const int MaxMessage = 2000;

    // An answer that is right for more variants than this is no sign of anything.
    private const int MaxMatches = 3;

    private readonly Dictionary<Exercise, Judgement> marks = [];
    private readonly Dictionary<Step, string> errors = [];
    private readonly HashSet<Step> fatal = [];

    // Once memory has run out, the cells that no answer needs are left out: any of them may be what holds it.
    private bool isLean;

    public async Task<GradedNotebook> GradeAsync(IReadOnlyList<Step> steps, CancellationToken stop)
    {
        bool finished = false;
        for (int kernels = 0; kernels < MaxKernels && !finished; kernels++)
        {
            // What failed gets a second chance at the end: it may have been moved above a cell that it needs.
            await desk.OpenAsync(stop);
            steps = isLean ? plan.WithoutScratch(steps) : steps;
            finished = await TryAsync(steps, stop)
                && (marks.Values.All(judgement => judgement.Mark != Mark.Error) || await TryAsync([.. steps.Where(MayRecover)], stop));
        }

        // An exercise whose cells were all deleted has no step.
        Judgement Final(Exercise exercise) =>
            marks.GetValueOrDefault(exercise)
                ?? new(steps.Any(step => step.Exercise == exercise.Id) ? Mark.NotReached : Mark.NotDone);
        return new("", plan.Chapter.Name, plan.Exercises.ToDictionary(one => one, Final), Remark());
    }

    private static bool LacksMemory(CellResult result) =>
        (result.Error ?? result.VerdictData?.Message ?? "") is var said
        && (said.Contains(nameof(OutOfMemoryException), StringComparison.Ordinal)
            || said.Contains("Out of memory", StringComparison.Ordinal));

    private IEnumerable<Exercise> PartsOf(Step step) =>
        plan.Exercises.Where(exercise => exercise.Id == step.Exercise && !exercise.IsWritten);

    private bool Has(Step step, Mark mark) => PartsOf(step).Any(part => marks.GetValueOrDefault(part)?.Mark == mark);

    private bool IsRight(Step step) =>
        step.Exercise is not null && PartsOf(step).All(part => marks.GetValueOrDefault(part)?.Mark == Mark.Right);

    private bool MayRecover(Step step) => errors.ContainsKey(step) || Has(step, Mark.Error);

    private async Task<bool> TryAsync(IReadOnlyList<Step> steps, CancellationToken stop)
    {
        foreach (Step step in steps)
        {
            if (fatal.Contains(step) || IsRight(step))
            {
                continue;
            }

            CellResult result = await desk.RunAsync(step.Cell, patience, stop);
            errors.Remove(step);
            if (result.Error is not null)
            {
                errors[step] = Wording.Shorten(result.Error, MaxMessage);
            }

            bool lacksMemory = LacksMemory(result);
            if (lacksMemory && !isLean)
            {
                isLean = true;
                return false;
            }

            // An exercise that is checked in several places keeps its best mark.
            foreach (Exercise part in PartsOf(step))
            {
                VerdictData? whole = result.VerdictData;
                Judgement judgement = Judge(step, whole?.Parts.ElementAtOrDefault(part.Part - 1) ?? whole);
                if (!(marks.GetValueOrDefault(part)?.Mark > judgement.Mark))
                {
                    marks[part] = judgement;
                }
            }

            if (result.IsFatal || (lacksMemory && result.Error is not null))
            {
                fatal.Add(step);
                return false;
            }

            if (step.Comparison is { } comparison && Has(step, Mark.Wrong)
                && !await CompareAsync(step, comparison, stop))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>It changes no mark. False if the kernel is lost, and it is then not tried again.</summary>
    private async Task<bool> CompareAsync(Step check, Cell comparison, CancellationToken stop)
    {
        if (fatal.Contains(new Step(comparison)))
        {
            return true;
        }

        CellResult result = await desk.RunAsync(comparison, patience, stop);
        string found = result.VerdictData is { Status: "right" } verdict ? verdict.Message : "";
        ILookup<string, string> variants = found.Split('\n').Select(line => line.Split(' '))
            .ToLookup(line => line[0], line => line[^1]);
        foreach (Exercise part in PartsOf(check))
        {
            int[] matches = [.. variants[$"{Math.Max(1, part.Part)}"].Select(int.Parse)];
            marks[part] = marks[part] with { RightFor = matches.Length <= MaxMatches ? matches : [] };
        }

        return !result.IsFatal || !fatal.Add(new Step(comparison));
    }

    private Judgement Judge(Step check, VerdictData? verdict)
    {
        string said = Wording.Shorten(verdict?.Message ?? "", MaxMessage), code = check.Answer?.Source ?? "";
        return verdict switch
        {
            { Status: "right" } => new(Mark.Right, said, Code: code),
            { Status: "todo" } => new(Mark.NotDone),
            { IsJudged: true, Mistake: var mistake } =>
                new(Mark.Wrong, said, mistake is null ? null : Wording.Shorten(mistake, MaxMessage), code),

            // The answer's own error says more than that of the check which found it missing.
            _ => new(Mark.Error, (check.Answer is null ? null : errors.GetValueOrDefault(new Step(check.Answer))) ?? errors.GetValueOrDefault(check, said), Code: code),
        };
    }

    private string Remark()
    {
        // A check that fails after a cell of the student's has failed would only repeat it. One that passed elsewhere was misplaced.
        string[] remarks =
        [
            .. errors.Where(error => error.Key.Exercise is null || fatal.Contains(error.Key) || errors.Keys.All(step => step.Exercise is not null))
                .Where(error => !IsRight(error.Key))
                .OrderByDescending(error => fatal.Contains(error.Key))
                .Select(error => $"{error.Key.Label} : {Wording.FirstLine(error.Value, 160)}"),
        ];
        return string.Join('\n', remarks.Take(MaxKernels)) + (remarks.Length > MaxKernels ? "\n…" : "");
    }
}
