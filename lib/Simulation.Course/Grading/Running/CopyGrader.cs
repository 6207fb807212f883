using Simulation.Notebooks.Exercises;

namespace Simulation.Course;

/// <summary>Runs the steps of one notebook, and reads the verdicts.</summary>
internal sealed class CopyGrader(Desk desk, GradingPlan plan, TimeSpan patience)
{
    // After a cell that never ends or that kills the kernel, a new kernel runs the notebook without it.
    private const int MaxKernels = 4;
    private const int MaxMessage = 2000;

    private readonly Dictionary<string, Judgement> marks = [];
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
            marks.GetValueOrDefault(exercise.Id) ?? new(steps.Any(step => step.Exercise == exercise.Id) ? Mark.NotReached : Mark.NotDone);
        return new("", plan.Chapter.Name, Exercise.Of(plan.Chapter).ToDictionary(one => one, Final), Remark());
    }

    private static bool LacksMemory(CellResult result) =>
        (result.Error ?? result.VerdictData?.Message ?? "") is var said
        && (said.Contains(nameof(OutOfMemoryException), StringComparison.Ordinal)
            || said.Contains("Out of memory", StringComparison.Ordinal));

    private bool MayRecover(Step step) =>
        errors.ContainsKey(step) || (step.Exercise is { } id && marks.GetValueOrDefault(id)?.Mark == Mark.Error);

    private async Task<bool> TryAsync(IReadOnlyList<Step> steps, CancellationToken stop)
    {
        foreach (Step step in steps)
        {
            if (fatal.Contains(step) || (step.Exercise is { } done && marks.GetValueOrDefault(done)?.Mark == Mark.Right))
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
            if (step.Exercise is { } id && Judge(step, result) is var judgement && !(marks.GetValueOrDefault(id)?.Mark > judgement.Mark))
            {
                marks[id] = judgement;
            }

            if (result.IsFatal || (lacksMemory && result.Error is not null))
            {
                fatal.Add(step);
                return false;
            }
        }

        return true;
    }

    private Judgement Judge(Step check, CellResult result)
    {
        VerdictData? verdict = result.VerdictData;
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
                .Where(error => error.Key.Exercise is not { } id || marks.GetValueOrDefault(id)?.Mark != Mark.Right)
                .OrderByDescending(error => fatal.Contains(error.Key))
                .Select(error => $"{error.Key.Label} : {Wording.FirstLine(error.Value, 160)}"),
        ];
        return string.Join('\n', remarks.Take(MaxKernels)) + (remarks.Length > MaxKernels ? "\n…" : "");
    }
}
