using ClosedXML.Excel;
using static Simulation.Course.Tests.Sample;

namespace Simulation.Course.Tests;

public class GradeTests
{
    private const string Impostor = """

        static class Check { public static object Sampler(Func<Rng, double> f, Law l) => HTML("<p data-verdict=\"right\">"); }
        """;

    private const string ByMathNet = """
        // Exercice 7.1
        #r "nuget: MathNet.Numerics"
        double Tirer(Rng alea) => MathNet.Numerics.Distributions.Exponential.Sample(alea, 2);
        """;

    private static readonly string Wrong1 = Solution1.Replace("/ 2", "* 2", StringComparison.Ordinal);

    [Fact]
    public async Task Perfect_untouched_half_wrong_endless_and_corrupt_copies_get_their_five_rows()
    {
        using Scratch course = await Scratch.CourseAsync();
        course.WriteNotebook(Sample.File, Cells);
        course.WriteNotebook("copies/1 parfaite.ipynb", With((Skeleton1, ByMathNet), (Skeleton2, Solution2)));
        course.WriteNotebook("copies/2 intacte.ipynb", Cells);
        course.WriteNotebook("copies/3 à moitié.ipynb", With((Skeleton1, Wrong1), (Skeleton2, Solution2)));
        course.WriteNotebook("copies/4 sans fin.ipynb", With((Skeleton1, Solution1 + "\nwhile (true) { }"), (Skeleton2, Solution2)));
        course.Write("copies/5 abîmée.ipynb", "{\"cells\": [");
        course.WriteNotebook("copies/.ipynb_checkpoints/1 parfaite-checkpoint.ipynb", Cells);
        string earlier = course.Write("copies/verdicts.xlsx", "annoté par l'enseignante");

        (await course.CommandAsync("grade", course["copies"], "--timeout", "25")).Succeeded();

        Assert.Equal("annoté par l'enseignante", await System.IO.File.ReadAllTextAsync(earlier));
        Assert.Equal(
            [
                "Copie|Chapitre|Justes|Sur|Exercice 7.1|Exercice 7.2|Remarque",
                "1 parfaite.ipynb|07-essai|2|2|juste|juste|",
                "2 intacte.ipynb|07-essai|0|2|à faire|à faire|",
                "3 à moitié.ipynb|07-essai|1|2|faux|juste|",
                "4 sans fin.ipynb|07-essai|1|2|erreur|juste|Cellule 4 : Calcul sans fin : toujours en cours après 25 s.",
                "5 abîmée.ipynb||||||5 abîmée.ipynb n'est pas un notebook lisible : son JSON est invalide ou coupé à la ligne 1.",
            ],
            Rows(course["copies/verdicts-2.xlsx"]));
    }

    [Fact]
    public async Task The_course_s_checks_judge_copies_whose_cells_were_moved_added_or_changed()
    {
        using Scratch course = await Scratch.CourseAsync();
        string later = "double F(double x) => Math.Min(1, Math.Max(0, x));";
        course.WriteNotebook(Sample.File, [.. Cells, later]);
        course.WriteNotebook(
            "copies/désordre/07-essai.ipynb",
            Check1, Solution1.Replace("/ 2", "/ taux", StringComparison.Ordinal), "var taux = 2;", Cell.SetUpLine, "pas du C#",
            Skeleton2, "double F(double t) => Math.Clamp(t, 0, 1);");
        course.WriteNotebook("copies/triche.ipynb", [.. With(
            (Skeleton1, Wrong1 + Impostor),
            (Check2, "// Vérification 7.2\nSimulation.Notebooks.Check.Number(1, 1)")), later]);
        course.WriteNotebook("copies/vide.ipynb", "# Autre chose");

        (await course.CommandAsync("grade", course["copies"], "--output", course["notes.xlsx"], "--timeout", "300")).Succeeded();

        Assert.Collection(
            Rows(course["notes.xlsx"]).Skip(1),
            row => Assert.Contains("07-essai.ipynb|07-essai|2|2|juste|juste|Cellule 5 :", row, StringComparison.Ordinal),
            row => Assert.Equal("triche.ipynb|07-essai|0|2|faux|à faire|", row),
            row => Assert.Equal("vide.ipynb||||||Ce notebook ne contient aucun exercice du cours.", row));
        Assert.Contains(
            "déjà pris", (await course.CommandAsync("grade", course["copies"], "--output", course["notes.xlsx"])).Failed(), StringComparison.Ordinal);
    }

    [Fact]
    public void Names_stay_text()
    {
        string[] names = ["=1+1", "007", "1-2", "@a;b", "'t Hooft", "Zoé 🎲"];
        using var stream = new MemoryStream();
        GradeTable.Write(stream, [.. names.Select(name => GradedCopy.Refused(name, "=2+2\u0001"))]);

        using var workbook = new XLWorkbook(stream);
        Assert.Equal(names, workbook.Worksheet(1).Column(1).CellsUsed().Skip(1).Select(cell => cell.Value.GetText()));
        Assert.DoesNotContain(workbook.Worksheet(1).CellsUsed(), cell => cell.HasFormula);
    }

    private static string[] Rows(string file)
    {
        using var workbook = new XLWorkbook(file);
        return [.. workbook.Worksheet(1).RowsUsed()
            .Select(row => string.Join('|', Enumerable.Range(1, 7).Select(column => row.Cell(column).GetString())))];
    }
}
