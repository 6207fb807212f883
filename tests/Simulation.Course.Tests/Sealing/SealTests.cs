using System.Text;
using System.Text.RegularExpressions;

namespace Simulation.Course.Tests;

public partial class SealTests
{
    private const string File = "notebooks/02-essai.ipynb";

    [Fact]
    public async Task The_exercise_of_the_guide_is_sealed_then_changed_with_one_command_each()
    {
        string guide = await System.IO.File.ReadAllTextAsync(Path.Combine(Checkout.Course.Notebooks, "README.md"));
        string[] cells = [.. Block().Matches(guide[guide.IndexOf("### Écrire un exercice", StringComparison.Ordinal)..])
            .Take(5).Select(block => block.Groups["cell"].Value)];
        using Scratch course = await Scratch.CourseAsync();
        string file = course.WriteNotebook(File, ["# Essai", Cell.SetUpLine, "throw new Exception();", .. cells]);
        await using var desk = new Desk(new CourseFolder(course.Root), await Checkout.ToolAsync());
        Chapter before = Chapter.Load(file);

        Assert.Contains("2 pistes ; scellé : 2.6", (await course.CommandAsync("seal", "2")).Succeeded(),
            StringComparison.Ordinal);
        Chapter after = Chapter.Load(file);
        Assert.Matches("""^// Vérification 2.6\nCheck.Sealed\(\(\) => Check.Number\(mediane\),\n    "[\w.-]+"\)$""",
            Assert.Single(after.Cells.Except(before.Cells)).Source);
        Assert.Empty(Review.Of(after));
        Assert.Empty((await SealAsync(desk, after)).Changes);

        Chapter changed = after with
        {
            Cells = [.. after.Cells.Select(cell =>
                cell with { Source = cell.Source.Replace("taux = 3", "taux = 5", StringComparison.Ordinal) })],
        };
        Assert.Contains("seal", Assert.Single(Review.Of(changed)), StringComparison.Ordinal);
        ChapterSealer onlyCheck = await SealAsync(desk, changed, mayChange: false);
        Assert.Equal((1, 0), (onlyCheck.Faults.Count, onlyCheck.Changes.Count));

        Cell check = changed.Checks.Single() with
        {
            Source =
            Assert.Single((await SealAsync(desk, changed)).Changes).Value
        };
        await desk.RunAsync(check with { Source = "// Exercice 2.6\ndouble mediane = 0.2;" }, Checkout.Patience,
            default);
        Assert.Equal("c'est l'espérance, et non la médiane.",
            (await desk.RunAsync(check, Checkout.Patience, default)).VerdictData?.Mistake);

        await ALessonThatChangesIsSeenAsync(desk, course);
        await EachFaultIsNamedAsync(desk, course);
    }

    [Theory]
    [InlineData("double a = 1, b = 2;\na + b", "double a = 3;", "doublea=3;doubleb=2;")]
    [InlineData("int F() => 1;\nint x = F();", "int G() => 2;\nint F() => G();\nx++;",
        "intG()=>2;intF()=>G();intx=F();x++;")]
    public void A_wrong_answer_changes_the_solution_in_place(string solution, string changes, string expected) =>
        Assert.Equal(
        $"//Exercice1.1{expected}",
            string.Concat(AnswerCode.Changed("1.1", solution, changes).Where(sign => !char.IsWhiteSpace(sign))));

    [Theory]
    [InlineData("[\r\n\t\"a\\n\",\r\n\t\"b\"\r\n ]", "[\r\n\t\"é\\n\",\r\n\t\"\\\"c\\\"\"\r\n ]")]
    [InlineData("\"a\"", "\"é\\n\\\"c\\\"\"")]
    public void No_other_byte_of_a_notebook_changes(string old, string expected)
    {
        static byte[] With(string source) => Encoding.UTF8.GetBytes(
            "\uFEFF{\"metadata\": {\"x\": {\"source\": 1}}, \"cells\": [{\"source\": \"\\u00e9\"}, "
            + $"{{\"outputs\": [{{\"source\": 1.50}}], \"source\": {source}, \"id\": \"k\"}}]}}");
        Assert.Equal(With(expected), NotebookPatch.Apply(With(old), new Dictionary<int, string> { [2] = "é\n\"c\"" }));
    }

    private static async Task ALessonThatChangesIsSeenAsync(Desk desk, Scratch course)
    {
        Chapter With(string lesson, string check) => Chapter.Load(course.WriteNotebook(
            File, [lesson, .. Exercise(
                "2.1", check, "double x = 3;", "// Piste : une\n// leçon.\ndouble x = Lecon();")]));
        string check = Assert.Single(
            (await SealAsync(desk, With("int Lecon() => 7;", "Check.Number(x)"))).Changes).Value.Split('\n', 2)[1];

        ChapterSealer later = await SealAsync(desk, With("int Lecon() => 8;", check), mayChange: false);
        Assert.Contains("Piste « une leçon. » : sa réponse fausse ne la reçoit pas", Assert.Single(later.Faults),
            StringComparison.Ordinal);
    }

    private static async Task EachFaultIsNamedAsync(Desk desk, Scratch course)
    {
        ChapterSealer sealer = await SealAsync(desk, Chapter.Load(course.WriteNotebook(
            File,
            [
                .. Exercise("2.1", "Check.Number(x, 4)", "double x = 3;", ""),
                .. Exercise("2.2", "Check.Number(x)", "double x = 3;", "// Piste : a.\ndouble x = 6 / 2;"),
                .. Exercise("2.3", "Check.Number(x)", "double x = 3;",
                    "// Piste : a.\ndouble x = 4;\n// Piste : b.\ndouble x = 2 * 2;"),
                .. Exercise("2.4", "Check.Number(x)", "double x = 3;", "// Piste : a.\ndouble x = inconnu;"),
                .. Exercise("2.5", "Check.Number(x)", "double x = new Rng().Uniform();", ""),
                .. Exercise("2.6", "Check.Number(x, \"qV4XD47vj7_dBmmB\")", "double x = 671.0 / 1296;", ""),
                .. Exercise("2.7", "Check.Number(x, Check.Exact(\"2 * x\"), 4)", "double x = 3;", ""),
            ])));

        string[] words = ["solution n'est pas", "est jugée juste", "ne se distingue pas", "inconnu",
            "solution n'est pas"];
        Assert.Equal(words.Length, sealer.Faults.Count);
        Assert.All(words.Zip(sealer.Faults), pair =>
            Assert.Contains(pair.First, pair.Second, StringComparison.Ordinal));
        Assert.Equal("2.7", Assert.Single(sealer.Changes).Key.CheckOf);
    }

    private static string[] Exercise(string id, string check, string solution, string wrong) =>
    [
        $"// Exercice {id}", $"// Vérification {id}\n{check}",
        $"<details><summary>Solution</summary>\n\n```csharp\n// Exercice {id}\n{solution}\n```\n\n"
            + $"```csharp\n// Erreurs {id}\n{wrong}\n```\n\n</details>",
    ];

    private static async Task<ChapterSealer> SealAsync(Desk desk, Chapter chapter, bool mayChange = true)
    {
        var sealer = new ChapterSealer(desk, Checkout.Patience, mayChange, default);
        await sealer.RunAsync(chapter);
        return sealer;
    }

    [GeneratedRegex(@"^(?<fence>`{3,})\w+\n(?<cell>.*?)\n\k<fence>$", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Block();
}
