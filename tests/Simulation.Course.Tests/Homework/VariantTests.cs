using System.Globalization;
using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace Simulation.Course.Tests;

/// <summary>A teacher's own homework, on the real kernel.</summary>
public class VariantTests
{
    private const string File = "notebooks/devoir-essai.ipynb", Identity = "string identifiant = \"\";";

    private static readonly string[] Students = [.. Enumerable.Range(21_900_001, 200).Select(number => $"{number}")];

    [Fact]
    public async Task Two_hundred_students_have_well_spread_variants_and_the_solution_is_right_for_each()
    {
        Chapter homework = Chapter.Load(Checkout.Course.Select(["devoir-2"])[0]);
        await using var desk = new Desk(Checkout.Course, await Checkout.ToolAsync());
        await desk.OpenAsync(default);
        List<string[]> variants = [];
        foreach (Cell check in homework.Checks)
        {
            DataText data = DataText.Of(homework, check.CheckOf)!;
            CellResult result = await RunAsync(desk, $$"""
                string.Join("|", "{{string.Join(' ', Students)}}".Split(' ').Select(identifiant =>
                {
                    var {{data.Name}} = Homework.Data(identifiant, {{data.Recipe}}, "{{data.Ticket}}");
                    {{homework.SolutionOf(check.CheckOf)}}
                    Verdict verdict =
                    {{check.Source}};
                    return verdict.Passed ? System.Text.Json.JsonSerializer.Serialize({{data.Name}}).GetHashCode()
                        : throw new Exception(identifiant + verdict);
                }))
                """);
            variants.Add(result.PlainText.Split('|'));

            // Pearson's statistic for equal shares, with at most 63 degrees of freedom: 132 is passed with a chance
            // near 1e-6.
            double expected = (double)Students.Length / data.Ticket!.Variants.Count();
            Assert.InRange(variants[^1].CountBy(text => text)
                .Sum(same => same.Value * same.Value / expected) - Students.Length, 0, 132);
        }

        // Two of them would have the same four variants with a chance near 1e-3.
        Assert.Equal(Students.Length,
            Students.Select((_, i) => string.Concat(variants.Select(all => all[i]))).Distinct().Count());
    }

    [Fact]
    public async Task A_secret_changes_the_variants_and_a_copy_of_the_earlier_ones_is_left_to_the_teacher()
    {
        using Scratch course = await Scratch.CourseAsync();
        course.WriteNotebook(Sample.File, Sample.Cells);
        string file =
            course.WriteNotebook(File, Homework("a = h.Real(1, 9), k = h.Whole(1, 9)", "1 / (d.k - 3.0) + d.a", "d.a"));

        string log = (await course.CommandAsync("seal", "--secret", "un secret")).Succeeded();
        Assert.Matches(@"(?s)dégénérées, et donc refusées.*k = 3\b.*infinie", log);
        Assert.DoesNotContain("un secret", await System.IO.File.ReadAllTextAsync(file), StringComparison.Ordinal);
        Chapter first = Chapter.Load(file);
        Assert.Empty(Review.Of(first));

        (await course.CommandAsync("handout", course["tp"])).Succeeded();
        Assert.Equal(["07-essai.ipynb"],
            Directory.GetFiles(course["tp/notebooks"], "*.ipynb").Select(Path.GetFileName));
        (await course.CommandAsync("handout", course["examen"], "devoir-essai", "--exam")).Succeeded();
        Chapter exam = Chapter.Load(course[$"examen/{File}"]).WithIdentifier("Zoé");
        Assert.All(exam.Cells, cell => Assert.DoesNotMatch(@"Sealed|Piste|3\.0", cell.Source));

        await using var desk = new Desk(new CourseFolder(course.Root), await Checkout.ToolAsync());
        Assert.Null(await ValueAsync(desk, exam, "double.NaN", "todo"));
        double? before = await ValueAsync(desk, exam, "d.a", "form");
        Assert.Equal(before, await ValueAsync(desk, first.WithIdentifier(" zoe "), "d.a", "wrong"));
        await HandInAsync(course, "ancienne", exam, "1 / (d.k - 3.0) + d.a");

        (await course.CommandAsync("seal", "devoir-essai", "--secret", "un autre")).Succeeded();
        Chapter second = Chapter.Load(file).WithoutSolutions().WithIdentifier("Zoé");
        Assert.NotEqual(before, await ValueAsync(desk, second, "d.a", "wrong"));
        await HandInAsync(course, "nouvelle", Exam.Of(second), "1 / (d.k - 3.0) + d.a");
        await HandInAsync(course, "truquée", second.With(cell => cell.DataOf is null ? cell
            : cell with { Source = cell.Source.Replace("h.Real(1, 9)", "0.0") }), "1 / (d.k - 3.0) + d.a");

        (await course.CommandAsync("grade", course["copies"], "--timeout", "300")).Succeeded();
        using var workbook = new XLWorkbook(course["copies/verdicts.xlsx"]);
        Assert.Equal(
            ["ancienne.ipynb|à noter|", "nouvelle.ipynb|juste|20", "truquée.ipynb|faux|0"],
            Office.Stored(workbook.Worksheet(1), 1, 5, 7)[1..]);
        Assert.Contains("autre version", workbook.At("ancienne.ipynb", "À vérifier").GetText(),
            StringComparison.Ordinal);

        await EachFaultIsNamedAsync(desk, course);
    }

    private static async Task EachFaultIsNamedAsync(Desk desk, Scratch course)
    {
        string[] sound = Homework("a = h.Real(1, 9)", "d.a", "-d.a");
        string[] Changed(string old, string text) => [.. sound.Select(cell => cell.Replace(old, text))];
        (string[] Cells, string Words)[] cases =
        [
            (Homework("a = h.Whole(1, 2)", "d.a", "-d.a"), "trop peu de variantes"),
            (Homework("a = h.Real(1, 9)", "2", "3"), "doit se servir des données"),
            (Homework("a = h.Real(1, 9)", "d.a", "Math.Abs(d.a)"), "est jugée juste"),
            (Changed("Check.Number(x)", "Check.Number(x, d.a)"), "liraient la réponse"),
            (Changed("Calculez.", "1. (1 point) a\n2. (1 point) b"), "annonce 4 points"),
            (Changed("Calculez.", "1. (1 point) a\n2. (3 points) b"), "Check.Parts"),
            (Changed(Identity, "1"), "cellule pour l'identifiant"),
            (Changed("// Données 101.1", ""), "// Données"),
            (
                [.. sound, .. Homework("a = h.Real(1, 9)", "d.a + x", "-d.a")[3..]
                    .Select(cell => Regex.Replace(cell.Replace("101.1", "101.2"), @"(?<=double |\()x\b", "y"))],
                "pour tous les identifiants"),
        ];
        foreach ((string[] cells, string words) in cases)
        {
            var sealer = new ChapterSealer(desk, Checkout.Patience, mayChange: true, default);
            await sealer.RunAsync(Chapter.Load(course.WriteNotebook(File, cells)));
            Assert.Contains(words, Assert.Single(sealer.Faults), StringComparison.Ordinal);
            Assert.Empty(sealer.Changes);
        }
    }

    private static string[] Homework(string parameters, string solution, string wrong) =>
    [
        "# Un devoir", Cell.SetUpLine, Identity, "### Exercice 101.1 — Un nombre (4 points)\n\nCalculez.",
        $"// Données 101.1\nvar d = Homework.Data(identifiant, h => new {{ {parameters} }});\n"
            + $"Homework.Statement(d, $\"{{d.a}}\")",
        "// Exercice 101.1\ndouble x = double.NaN;", "// Vérification 101.1\nCheck.Number(x)",
        $"<details><summary>Solution</summary>\n\n```csharp\n// Exercice 101.1\ndouble x = {solution};\n```\n\n"
            + $"```csharp\n// Erreurs 101.1\n// Piste : non.\ndouble x = {wrong};\n```\n\n</details>",
    ];

    private static Chapter Answered(Chapter copy, string answer) =>
        copy.With(cell =>
            cell.AnswerOf is null ? cell : cell with { Source = cell.Source.Replace("double.NaN", answer) });

    private static Task HandInAsync(Scratch course, string name, Chapter copy, string answer) =>
        System.IO.File.WriteAllBytesAsync(
            Path.Combine(Directory.CreateDirectory(course["copies"]).FullName, $"{name}.ipynb"),
            NotebookFile.ToBytes(Answered(copy, answer).ToJson()));

    /// <summary>Runs a copy with this answer, which must get this verdict. Null for NaN.</summary>
    private static async Task<double?> ValueAsync(Desk desk, Chapter copy, string answer, string verdict)
    {
        await desk.OpenAsync(default);
        foreach (Cell cell in Answered(copy, answer).Cells.Where(cell => cell is { IsCode: true, IsSetUp: false }))
        {
            Assert.Equal(cell.CheckOf is null ? null : verdict, (await RunAsync(desk, cell.Source)).Verdict);
        }

        string shown = (await RunAsync(desk, "FormattableString.Invariant($\"{x}\")")).PlainText;
        return shown == "NaN" ? null : double.Parse(shown, CultureInfo.InvariantCulture);
    }

    private static async Task<CellResult> RunAsync(Desk desk, string code)
    {
        CellResult result = await desk.RunAsync(new Cell(0, "csharp", code), Checkout.Patience, default);
        Assert.True(result.Error is null, result.Error);
        return result;
    }
}
