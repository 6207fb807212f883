using System.Text.RegularExpressions;

namespace Simulation.Course.Tests;

/// <summary>What a student who is alone with a chapter needs from it: a route, answers, and no C# left unexplained.</summary>
public class TeachingTests
{
    [Theory]
    [MemberData(nameof(Editions.Chapters), MemberType = typeof(Editions))]
    public void Its_first_cell_says_what_is_for_the_class_for_home_and_optional(string name) => Assert.Matches(
        @"(?s)\*\*Parcours\.\*\*.*En séance \(90\smin\).+À la maison.+Facultatif", Editions.Load(name).Cells[0].Source);

    [Theory]
    [MemberData(nameof(Editions.Chapters), MemberType = typeof(Editions))]
    public void Each_of_its_questions_has_a_folded_answer(string name) => Assert.Empty(Editions.Load(name).Cells.SelectMany(FoldedAnswers.Unanswered));

    [Theory]
    [InlineData("**À vous.** A ?\n\n<details><summary>Réponse</summary>\n\nB.\n\n</details>", 0)]
    [InlineData("**À vous.** A ?\n\n<details><summary>Preuve</summary>\n\nB.\n\n</details>", 1)]
    [InlineData("**À vous.** A ?\n\n**À vous.** B ?\n\n<details><summary>Réponse</summary>\n\nC.\n\n</details>", 1)]
    [InlineData("**À vous.** A ?\n\n## Suite\n\n*Question.* B ?\n\n<details><summary>Réponse</summary>\n\nC.\n\n</details>", 1)]
    public void An_answer_counts_for_the_question_just_above_it_alone(string markdown, int unanswered) =>
        Assert.Equal(unanswered, FoldedAnswers.Unanswered(new Cell(1, "markdown", markdown)).Count());

    [Theory]
    [InlineData(@"=>\s*\{")]
    [InlineData(@"\(\w+, i\) =>")]
    [InlineData(@"\bvar \(")]
    [InlineData(@"\bnew\(")]
    [InlineData(@"\bconst\b")]
    [InlineData(@"\buint\b")]
    [InlineData(@"\bvoid\b")]
    [InlineData(@"\belse\b")]
    [InlineData(@"\bbreak\b")]
    [InlineData(@"\bcontinue\b")]
    [InlineData(@"\bswitch\b")]
    [InlineData(@"\bdo\s*\{")]
    [InlineData(@"\bthrow\b")]
    [InlineData(@"\btry\b")]
    [InlineData(@"\bdisplay\(")]
    [InlineData(@"\bList<")]
    [InlineData(@"\bStack<")]
    [InlineData(@"\bPdf\b")]
    [InlineData(@"\bCdf\b")]
    [InlineData(@"\bPmf\b")]
    [InlineData(@"\bSurvival\b")]
    public void A_construct_is_named_in_the_text_no_later_than_just_under_its_first_cell(string construct)
    {
        Cell[] course = [.. Checkout.Course.ChapterFiles.SelectMany(file => Chapter.Load(file).Cells)];

        // Nobody is asked to read a check.
        int first = Array.FindIndex(course, cell => cell.IsCode && cell.CheckOf is null && Regex.IsMatch(cell.Source, construct));
        IEnumerable<string> named = course.Take(first + 2).Where(cell => !cell.IsCode)
            .SelectMany(cell => Regex.Matches(cell.Source, "(?<!`)`([^`\n]+)`")).Select(span => span.Groups[1].Value);
        Assert.True(first < 0 || named.Any(span => Regex.IsMatch(span, construct)), $"Not explained before {course.ElementAtOrDefault(first)?.Label}.");
    }
}
