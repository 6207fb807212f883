namespace Simulation.Course;

/// <summary>What students get of a notebook, on a site or in a hand-out.</summary>
internal sealed record Audience(bool NoSolutions = false, bool IsExam = false)
{
    /// <summary>A homework keeps its solutions from them, whatever is asked.</summary>
    public bool Hides(Chapter chapter) => NoSolutions || IsExam || chapter.IsHomework;

    public Chapter Edit(Chapter chapter) =>
        IsExam ? Exam.Of(chapter) : Hides(chapter) ? chapter.WithoutSolutions() : chapter.WithoutSources();

    public IEnumerable<string> Warnings(Chapter chapter) =>
        Review.Of(chapter).Concat(Hides(chapter) ? Review.OfLeaks(chapter) : []);
}
