using ClosedXML.Excel;
using static Simulation.Course.Tests.Office;
using static Simulation.Course.Tests.Sample;

namespace Simulation.Course.Tests;

public class MoodleTests
{
    private static readonly string Wrong1 = Solution1.Replace("/ 2", "* 2", StringComparison.Ordinal);

    [Fact]
    public async Task A_download_gives_marks_pages_and_a_grade_file_that_follows_the_teacher_s_changes()
    {
        using Scratch course = await Scratch.CourseAsync();
        string[] Other(IEnumerable<string> cells) => [.. cells.Select(cell => cell.Replace("7.", "8.").Replace("Un essai", "Un autre"))];
        course.WriteNotebook(Sample.File, Cells);
        course.WriteNotebook("notebooks/08-autre.ipynb", Other(Cells));
        byte[] first = Zip.Notebook(With((Skeleton1, Solution1))), second = Zip.Notebook(With((Skeleton1, Wrong1), (Skeleton2, Solution2)));
        await System.IO.File.WriteAllBytesAsync(course["devoir.zip"], Zip.Of(
            ("Zoé Dupré_11_assignsubmission_file/tp.zip", Zip.Of(("1.ipynb", first), ("2.ipynb.txt", second), ("8.ipynb", Zip.Notebook(Other(Cells))))),
            ("=1+1_12_assignsubmission_file_/tp.ipynb", second),
            ("<b>Yann_13_assignsubmission_file_tp.ipynb", Zip.Notebook(With(
                (Skeleton1, Wrong1), (Skeleton2, Skeleton2 + "\nthrow new Exception(\"<script>\");"), (Check2, "double F(double x) => inconnu;")))),
            ("Xavier_14_assignsubmission_file/tp.pdf", [1]),
            ("Wanda_15_assignsubmission_file/tp.ipynb", Zip.Notebook(Other(With((Skeleton2, Solution2)))))));

        string log = (await course.CommandAsync("grade", course["devoir.zip"], "--timeout", "300")).Succeeded();

        Assert.Contains("[ 5/5]", log, StringComparison.Ordinal);
        using (var workbook = new XLWorkbook(course["verdicts.xlsx"]))
        {
            Assert.Equal(
                [
                    "Copie|Justes|Sur|Exercice 7.1|Exercice 7.2|Exercice 8.1|Exercice 8.2|Note sur 20|Numéro Moodle",
                    "<b>Yann|0|2|faux|erreur|||0|13",
                    "=1+1|1|2|faux|juste|||10|12",
                    "Wanda|1|4|à faire|à faire|à faire|juste|0|15",
                    "Xavier||||||||14",
                    "Zoé Dupré|2|2|juste|juste|||20|11",
                ],
                Stored(workbook.Worksheet(1), 1, 3, 4, 5, 6, 7, 8, 10, 11));
            Assert.Equal("Le chapitre 07-essai n'a pas été rendu.", workbook.Worksheet(1).Cell("I4").GetText());
            Assert.Matches(@"^7\.1\|Tirer\|1\|2\|0\|1\|2 × [^\n]*taux[^\n]*$", Stored(workbook.Worksheet("Classe"), 1, 2, 4, 5, 6, 7, 9)[1]);
            workbook.Worksheet("Barème").Cell("B3").Value = 2;
            workbook.Worksheet(1).Cell("E2").Value = "juste";

            // ClosedXML keeps the results that it has read, as a spreadsheet does that is set to compute on demand.
            workbook.SaveAs(course["ancien.xlsx"], validate: false, evaluateFormulae: true);
            workbook.RecalculateAllFormulas();
            workbook.SaveAs(course["verdicts.xlsx"], validate: false, evaluateFormulae: true);
        }

        Dictionary<string, string> pages = Zip.Texts(System.IO.File.OpenRead(course["verdicts-retours.zip"]));
        Assert.Equal(
            [
                "-b-Yann_13_assignsubmission_file_retour.html", "=1+1_12_assignsubmission_file_/retour.html", "Wanda_15_assignsubmission_file/retour.html",
                "Xavier_14_assignsubmission_file/retour.html", "Zoé Dupré_11_assignsubmission_file/retour.html",
            ],
            pages.Keys);
        string page = pages.Values.First();
        Assert.DoesNotMatch("<b>|<script", page);
        Assert.Matches("(?s)&lt;b&gt;Yann.*Tirer&nbsp;: faux.*Piste.*Uniform\\(\\)\\) \\* 2.*: erreur.*inconnu.*&lt;script&gt;", page);
        Assert.DoesNotContain("Dupr", page, StringComparison.Ordinal);

        Assert.Contains("anciens résultats", (await course.CommandAsync("grade", course["ancien.xlsx"])).Failed(),
            StringComparison.Ordinal);
        (await course.CommandAsync("grade", course["verdicts.xlsx"])).Succeeded();

        string[] Lines(string yann, string second) =>
        [
            "Identifiant,Nom complet,Note,Note maximale,Dernière modification (note)", $"Participant13,<b>Yann,{yann},20,",
            $"Participant12,\"'=1+1\",{second},20,", "Participant15,Wanda,0,20,", "Participant14,Xavier,,20,", "Participant11,Zoé Dupré,20,20,",
        ];
        Assert.Equal(Lines("0", "10"), await System.IO.File.ReadAllLinesAsync(course["verdicts-moodle.csv"]));
        Assert.Equal(Lines("13.33", "6.67"), await System.IO.File.ReadAllLinesAsync(course["verdicts-2-moodle.csv"]));
    }

    [OfficeFact]
    public async Task LibreOffice_computes_the_marks_from_the_teacher_s_points()
    {
        using var scratch = new Scratch();
        Exercise[] exercises = [new("a", 0, "1.1", ""), new("a", 1, "1.2", ""), new("b", 0, "2.1", "")];
        GradedCopy Copy(string id, int skip, params Mark[] marks) =>
            new(id, exercises.Skip(skip).Zip(marks).ToDictionary(pair => pair.First, pair => new Judgement(pair.Second)), "", new("", id, "file", "/"));
        using var written = new MemoryStream();
        GradeTable.Write(written, [Copy("1", 0, Mark.Right, Mark.Wrong), Copy("2", 0, Mark.Error, Mark.Right, Mark.Right), Copy("3", 2, Mark.Right), Copy("4", 0)]);
        using (var workbook = new XLWorkbook(written))
        {
            // Saved with no results.
            workbook.Worksheet("Barème").Cell("C3").Value = 2.5;
            workbook.SaveAs(scratch["a.xlsx"]);
        }

        Assert.Contains("sans les résultats",
            Assert.Throws<CourseException>(() => SavedTable.Read(scratch["a.xlsx"])).Message,
            StringComparison.Ordinal);
        await RecalculateAsync(scratch, "a.xlsx", "b");

        Assert.Equal([5.71, 15.56, 20, null], SavedTable.Read(scratch["b/a.xlsx"]).Copies.Select(copy => copy.Grade));
        using var recalculated = new XLWorkbook(scratch["b/a.xlsx"]);
        Assert.Equal([0.5, 0.5, 1], recalculated.Worksheet("Classe").Range("C2:C4").Cells().Select(cell => cell.CachedValue.GetNumber()));
    }
}
