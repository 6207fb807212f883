using static Simulation.Course.Tests.Sample;

namespace Simulation.Course.Tests;

public class PlanTests
{
    private static readonly string[] Lesson =
    [
        "var alea = new Rng(1);\nvar xs = Law.Normal(0, 1).Sample(alea, 10);",
        "double taux = 2;",
        "double Inverse(double u) => -Math.Log(u) / taux;",
        "var poids = new List<double>();\nvoid Ajouter(double x) => poids.Add(x);",
        "Ajouter(1);",
        "static double Double(this double x) => 2 * x;",
        "var (a, b) = (1, 2);\nrecord Point(double X);",
        "for (int i = 0; i < 3; i++) { double u = i; display(u); }",
    ];

    [Theory]
    [InlineData("{ double u = alea.Uniform(), taux = 2; foreach (var xs in new[] { 1 }) u += xs; return u; }")]
    [InlineData("=> Inverse(alea.Uniform());", 2, 3)]
    [InlineData("=> poids[0];", 4, 5)]
    [InlineData("=> alea.Uniform().Double();", 6)]
    [InlineData("=> new double?(1)?.Double() ?? 0;", 6)]
    [InlineData("=> Double(1);", 6)]
    [InlineData("=> new { taux = 1, a = 2 }.taux + (new { b = 1 }?.b ?? 0);")]
    [InlineData("=> b;", 7)]
    [InlineData("=> new Point(0).X;", 7)]
    [InlineData("{ { var xs = 0; } return xs[0]; }", 1)]
    public void Of_the_lesson_only_what_an_answer_needs_is_run(string body, params int[] cells) =>
        Assert.Equal(cells, Numbers([.. Lesson, $"// Exercice 7.1\ndouble Tirer(Rng alea) {body}", Check1]).Where(number => number <= Lesson.Length));

    [Fact]
    public void What_the_student_wrote_is_run_unless_it_is_only_a_check()
    {
        Assert.Equal([7, 9], Numbers([.. Lesson, "display(a)"]));
        Assert.Equal([1], Numbers([Solution1, Check1.Replace("2)", "3)", StringComparison.Ordinal)]));
        Assert.Equal([1], Numbers([Check1.Replace("\n", "\ndouble Tirer(Rng alea) => 0;\n", StringComparison.Ordinal)]));
    }

    [Theory]
    [InlineData("  double Tirer(Rng alea) => 0;", true)]
    [InlineData("var (Tirer, autre) = (1, 2);", true)]
    [InlineData("double Tirer(Rng alea) { return 0", true)]
    [InlineData("{\ndouble Tirer = 0;\n}", false)]
    [InlineData("/*\ndouble Tirer(Rng alea) => 0;\n*/", false)]
    public void An_answer_with_no_heading_is_known_by_what_it_declares(string cell, bool isChecked) => Assert.Equal(
        isChecked,
        new GradingPlan(Load([Skeleton1, Check1])).StepsOf(Load([cell])).Any(step => step.Exercise == "7.1"));

    [Fact]
    public void An_exercise_is_due_unless_the_copy_is_of_an_edition_that_lacked_it()
    {
        var plan = new GradingPlan(Load(Cells));
        string oldCheck = Check1.Replace("rate: ", "", StringComparison.Ordinal);
        Assert.False(plan.WasSet("7.2", Load([Solution1, oldCheck])));
        Assert.True(plan.WasSet("7.2", Load([Solution1, oldCheck, "### Exercice 7.2"])));
        Assert.True(plan.WasSet("7.2", Load([Solution1, Check1])));
        Assert.True(plan.WasSet("7.2", Load([Solution1])));
    }

    [Fact]
    public void The_library_is_named_in_full_in_code_and_not_in_text() => Assert.Equal(
        "global::Simulation.Notebooks.Check.ByHand(\"Law.Mixture\", () => F(global::Simulation.Law.Normal(0, 1), x.Law.Mean)) // Law.X",
        new CellNames("Check.ByHand(\"Law.Mixture\", () => F(Law.Normal(0, 1), x.Law.Mean)) // Law.X").Pinned());

    private static Chapter Load(string[] cells) => Chapter.Load("07-essai.ipynb", new MemoryStream(Zip.Notebook(cells)));

    private static IEnumerable<int> Numbers(string[] copy) =>
        new GradingPlan(Load([.. Lesson, Skeleton1, Check1])).StepsOf(Load(copy)).Where(step => step.Exercise is null).Select(step => step.Cell.Number);
}
