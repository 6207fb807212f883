using Xunit.Abstractions;

[assembly: TestCollectionOrderer("Simulation.Course.Tests.LongestFirst", "Simulation.Course.Tests")]

namespace Simulation.Course.Tests;

/// <summary>A long class that started last would end alone, with a core idle.</summary>
public sealed class LongestFirst : ITestCollectionOrderer
{
    private static readonly string[] Longest =
    [
        nameof(EvenLiveChapterTests), nameof(OddLiveChapterTests), nameof(CorrectedEditions), nameof(StudentPathTests), nameof(BrowserTests),
        nameof(HomeworkPathTests),
        nameof(LiveMarkingTests), nameof(SetUpTests), nameof(GradeTests), nameof(MarkingTests), nameof(PackageTests), nameof(MainCommandTests),
    ];

    public IEnumerable<ITestCollection> OrderTestCollections(IEnumerable<ITestCollection> testCollections) =>
        testCollections.OrderBy(collection => Longest.TakeWhile(name => name != collection.DisplayName.Split('.')[^1]).Count());
}
