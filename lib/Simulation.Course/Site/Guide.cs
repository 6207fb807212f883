namespace Simulation.Course;

/// <summary>A page that goes with the chapters in every site: the guide or the memo.</summary>
internal sealed record Guide(string File, string Page, string Label)
{
    public static IReadOnlyList<Guide> Of(CourseFolder course)
    {
        // Named as any linked file is, so that a chapter's link leads to the same page.
        Guide Named(string name, string label) =>
            new(Path.Combine(course.Notebooks, name), $"notebooks-{name}.html", label);

        Guide[] usual = [Named("README.md", "Guide du cours"), Named("memo.md", "Mémo : Python, R et C#")];
        return [.. usual.Where(guide => System.IO.File.Exists(guide.File))];
    }
}
