using System.Collections.Concurrent;
using System.Text.Json;

namespace Simulation.Course;

/// <summary>Grades the submissions of a class, with one kernel at work on each core.</summary>
internal sealed class ClassGrader(CourseFolder course, KernelTool tool, IReadOnlyList<Chapter> chapters, TimeSpan patience) : IAsyncDisposable
{
    private readonly GradingPlan[] plans = [.. chapters.Select(chapter => new GradingPlan(chapter))];
    private readonly ConcurrentStack<Desk> idle = [];

    // Notebooks with the same steps, such as the untouched chapters of a zipped course, are run once.
    private readonly ConcurrentDictionary<string, Lazy<Task<GradedNotebook>>> results = [];

    /// <summary>Why a notebook may match no chapter through no fault of its own. Empty, or led by a space.</summary>
    public string Unread { get; init; } = "";

    /// <summary>Has a first kernel build the library, before the others ask for it.</summary>
    public async Task PrepareAsync(CancellationToken stop)
    {
        var desk = new Desk(course, tool);
        idle.Push(desk);
        await desk.ClearAsync(stop);
    }

    public async Task<GradedSubmission[]> GradeAsync(IReadOnlyList<Submission> submissions, Action<GradedSubmission> progress, CancellationToken stop)
    {
        var graded = new GradedSubmission[submissions.Count];
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = Desk.AtOnce, CancellationToken = stop };
        await Parallel.ForAsync(0, graded.Length, parallel, async (i, token) => progress(graded[i] = await GradeAsync(submissions[i], token)));
        return graded;
    }

    public async ValueTask DisposeAsync()
    {
        foreach (Desk desk in idle)
        {
            await desk.DisposeAsync();
        }
    }

    private async Task<GradedSubmission> GradeAsync(Submission submission, CancellationToken stop)
    {
        var notebooks = new List<GradedNotebook>();
        var refusals = new List<string>();
        foreach (Chapter copy in submission.Notebooks)
        {
            try
            {
                GradingPlan plan = GradingPlan.For(copy, plans)
                    ?? throw new CourseException($"Ce notebook ne contient aucun exercice du cours.{Unread}");
                IReadOnlyList<Step> steps = plan.StepsOf(copy);
                string key = JsonSerializer.Serialize(steps.Select(step => $"{step.Label} {step.Cell.Language} {step.Cell.Source}").Append(plan.Chapter.Name));
                GradedNotebook result = await results.GetOrAdd(key, _ => new(() => RunAsync(steps, plan, stop))).Value;
                var due = result.Marks.Where(pair => plan.WasSet(pair.Key.Id, copy)).ToDictionary();
                result = HomeworkCopy.Complete(result with { File = copy.File, Marks = due }, copy, plan);
                notebooks.Add(Accidents.Name(result, copy, plan.Chapter));
            }
            catch (CourseException e)
            {
                refusals.Add(submission.Moodle is null ? e.Message : $"{copy.File} : {e.Message}");
            }
            catch (InsufficientExecutionStackException)
            {
                refusals.Add($"{copy.File} : une cellule est trop imbriquée pour être lue.");
            }
        }

        return new GradedSubmission(submission, notebooks, refusals);
    }

    private async Task<GradedNotebook> RunAsync(IReadOnlyList<Step> steps, GradingPlan plan, CancellationToken stop)
    {
        Desk desk = idle.TryPop(out Desk? free) ? free : new Desk(course, tool);
        try
        {
            return await new CopyGrader(desk, plan, patience).GradeAsync(steps, stop);
        }
        finally
        {
            idle.Push(desk);
        }
    }
}
