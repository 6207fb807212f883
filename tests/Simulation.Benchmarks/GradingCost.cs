using System.Diagnostics;
using Simulation.Course;

namespace Simulation.Benchmarks;

/// <summary>The processor time that `grade` spends on each right copy of a chapter, in one kernel.</summary>
internal static class GradingCost
{
    private const int Copies = 12;

    public static async Task RunAsync(string name)
    {
        CourseFolder course = CourseFolder.Find();
        Chapter chapter = Chapter.Load(course.Select([name]).Single());
        var plan = new GradingPlan(chapter);
        IReadOnlyList<Step> steps = plan.StepsOf(chapter.WithSolutions());
        await using var desk = new Desk(course, await KernelTool.EnsureAsync(course, Console.Out, default));
        await desk.ClearAsync(default);
        using var kernel = Process.GetProcessById(desk.Id!.Value);
        List<double> totals = [kernel.TotalProcessorTime.TotalSeconds];
        for (int copy = 0; copy < Copies; copy++)
        {
            GradedNotebook graded = await new CopyGrader(desk, plan, TimeSpan.FromSeconds(30))
                .GradeAsync(steps, default);
            if (desk.Id != kernel.Id || graded.Marks.Values.Any(judgement => judgement.Mark != Mark.Right))
            {
                throw new InvalidOperationException("A right copy was refused, or took a new kernel.");
            }

            totals.Add(kernel.TotalProcessorTime.TotalSeconds);
        }

        IEnumerable<string> each =
            totals.Zip(totals.Skip(1), (before, after) => FormattableString.Invariant($"{after - before:F1}"));
        Console.WriteLine(FormattableString.Invariant(
            $"Set-up: {totals[0]:F1} s. Copies of {steps.Count} cells: {string.Join(' ', each)}"));
        Console.WriteLine(
            FormattableString.Invariant($"Each further copy: {(totals[^1] - totals[1]) / (Copies - 1):F2} s"));
    }
}
