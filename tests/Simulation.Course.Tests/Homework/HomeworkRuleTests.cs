using System.Globalization;
using ClosedXML.Excel;
using Simulation.Notebooks.Exercises;

namespace Simulation.Course.Tests;

/// <summary>The rules of a homework that need no kernel.</summary>
public class HomeworkRuleTests
{
    private const string Loop =
        "double F(Rng alea) { int n = 0; double s = 0; while (s < 1) { s += alea.Uniform(); n++; } return n / s; }";

    // The variants are SHA-256 minima, worked out apart with Python's hashlib. Copies that students keep rest on them.
    [Theory]
    [InlineData("21900001", 42)]
    [InlineData(" 021 900 001", 42)]
    [InlineData("Zoé Dupré", 4)]
    [InlineData("zoe\u0301.DUPRE", 4)]
    public void An_identifier_always_has_the_same_variant(string identifier, int variant) =>
        Assert.Equal(variant, Ticket.Parse("101.1/public/0/ffffffffffffffff")!.VariantOf(identifier));

    [Theory]
    [InlineData(" — Titre (4 points)", "Check.Number(x)", "1.1=4")]
    [InlineData(" (★★, 1,5 pt)", "Check.All(a, b)", "1.1=1.5")]
    [InlineData(" (4 points)", "Check.Parts(() => a, () => b)", "1.1, partie 1=2|1.1, partie 2=2")]
    [InlineData(" (4 points)\n(1 point) (3 points)", "Check.Parts(() => a, () => b)",
        "1.1, partie 1=1|1.1, partie 2=3")]
    [InlineData(" (6 points)\n(2 points) (4 points)", null, "1.1=6 written")]
    [InlineData(" — Un nuage (1000 points)", "Check.Parts(() => a, () => b)", "1.1=")]
    [InlineData(" — Sans points", null, "")]
    public void Points_come_from_the_statement(string statement, string? check, string expected) => Assert.Equal(
        expected,
        string.Join('|',
            Exercise.Of(Load($"### Exercice 1.1{statement}", check is null ? "" : $"// Vérification 1.1\n{check}"))
            .Select(part =>
                FormattableString.Invariant($"{part.Label}={part.Points}{(part.IsWritten ? " written" : "")}"))));

    [Theory]
    [InlineData("", Loop,
        "double F(Rng g) { int k = 0; // moi\n double t=0; while (t<1) { t += g.Uniform(); k++; } return k / t; }",
        true)]
    [InlineData("", Loop,
        "double F(Rng g) { int n = 0; double s = 0; while (s < 1) { s += g.Uniform(); n++; } return s / n; }", false)]
    [InlineData(Loop, Loop, Loop, false)]
    [InlineData("double F(Rng g) { int n = 0; double s = 0; while (s < 1) { } return double.NaN; }", Loop, Loop, false)]
    [InlineData("", "double F(Rng g) => -Math.Log(g.Uniform()) / 2;", "double F(Rng g) => -Math.Log(g.Uniform()) / 2;",
        false)]
    public void Only_a_student_s_own_long_code_makes_twins(string skeleton, string first, string second, bool areTwins)
    {
        GradedCopy Copy(string name, string code) =>
            new(name, new Dictionary<Exercise, Judgement> { [new("a", 0, "1.1", "")] = new(Mark.Right, Code: code) },
                "");
        Assert.Equal(
            areTwins ? ["b (1.1)", "a (1.1)"] : ["", ""],
            SameCode.Note([Copy("a", first), Copy("b", second)], [Load($"// Exercice 1.1\n{skeleton}")])
                .Select(copy => copy.Twins));
    }

    [Theory]
    [InlineData(7, "de 0 à 6")]
    [InlineData(-1, "de 0 à 6")]
    [InlineData("bien", "« bien »")]
    [InlineData("juste", "« juste »")]
    public void Points_that_cannot_be_meant_are_refused(object typed, string words)
    {
        using var scratch = new Scratch();
        Exercise proof = new("a", 0, "1.1", "") { Points = 6, IsWritten = true };
        Reports.Create(scratch["a.xlsx"], stream =>
            GradeTable.Write(stream,
                [new("Zoé", new Dictionary<Exercise, Judgement> { [proof] = new(Mark.ToMark) }, "")]));
        using (var workbook = new XLWorkbook(scratch["a.xlsx"]))
        {
            workbook.At("Zoé", "Exercice 1.1").Value =
                XLCellValue.FromObject(typed, CultureInfo.InvariantCulture);
            workbook.Save(validate: false, evaluateFormulae: true);
        }

        Assert.Contains(words, Assert.Throws<CourseException>(() => SavedTable.Read(scratch["a.xlsx"])).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_written_answer_is_found_wherever_it_stands_under_its_statement()
    {
        const string Statement = "### Exercice 1.1 (2 points)\n\nDémontrez.",
            Prompt = "**Réponse rédigée 1.1**\n\n*Ici.*";
        var plan = new GradingPlan(Load(Statement, Prompt, "### Exercice 1.2 (1 point)"));
        string Found(params string[] cells) => HomeworkCopy.Complete(
            new("", "", plan.Exercises.ToDictionary(one => one, _ => new Judgement(Mark.NotDone)), ""), Load(cells),
                plan)
            .Marks[plan.Exercises[0]].Code;

        Assert.Equal("", Found(Statement, Prompt));
        Assert.Equal("a **b**", Found(Statement, "**Reponse redigee 1.1**\n\na **b**"));
        Assert.Equal("fin\n\n**Suite**",
            Found(Statement + "\nfin", Prompt, "**Suite**", "### Exercice 1.2 (1 point)", "**Autre**"));
    }

    [Fact]
    public void No_seal_or_expected_value_of_the_course_is_left_in_an_exam()
    {
        Cell[] checks = [.. Checkout.Course.SelectWithHomeworks([]).Select(Chapter.Load).Select(Exam.Of)
            .SelectMany(exam => exam.Checks)];
        Assert.NotEmpty(checks);
        Assert.All(checks, check => Assert.DoesNotMatch(@"Check\.(?!Form|Parts)|""[\w.-]{20}", check.Source));
    }

    private static Chapter Load(params string[] cells) =>
        Chapter.Load("devoir.ipynb", new MemoryStream(Zip.Notebook(cells)));
}
