using Simulation.Notebooks;

namespace Simulation.Tests.Cells;

/// <summary>Each case goes on to do what its message says.</summary>
public class HiddenStateTests
{
    private const string Answer = "// Exercice 1.1\n";
    private const string CheckOfF = "// Vérification 1.1\nCheck.Number(() => F(), 2)";

    private readonly ScriptHost host = ScriptHost.Prepared();

    [Fact]
    public void A_function_that_keeps_an_old_variable_names_the_cell_to_run_again()
    {
        Run("double taux = 1;", "// La moyenne\ndouble Moyenne() => 1 / taux;", "double Double() => 2 * Moyenne();",
            "double taux = 4;");
        Assert.Equal("", host.Remarks);
        Assert.Equal(2.0, host.Value("Double()"));
        Assert.Matches("Moyenne utilise encore l'ancienne variable taux \\(taux = 1\\).*taux = 4.*// La moyenne",
            host.Remarks);
        Run("// La moyenne\ndouble Moyenne() => 1 / taux;", "Double()");
        Assert.Contains("Double utilise encore l'ancienne version de Moyenne", host.Remarks, StringComparison.Ordinal);
        Run("double Double() => 2 * Moyenne();");
        Assert.Equal((0.5, ""), (host.Value("Double()"), host.Remarks));
    }

    [Theory]
    [InlineData("c'est là qu'il faut changer a", "double a = 1;\ndouble G() => a;", "double a = 4;\nG()")]
    [InlineData("ancienne variable a", "double a = 1;", "Func<double> G = () => a;", "double a = 1;", "a = 3;", "G()")]
    [InlineData("ancienne variable a", "int a = 0;", "void G() => a++;", "int a = 0;\nG();")]
    [InlineData("", "double a = 1;", "double G() => a;", "double  a = 1; // pareil", "G()")]
    [InlineData("ancienne fonction G(int)", "double G(int t) => t / 2;", "double G(double t) => t / 2;", "G(3)")]
    [InlineData("", "double G(int t) => t / 2;", "double G(double t) => t / 2;", "G(3.0)")]
    [InlineData("", "double a = 1;", "double G() => a;", "a = 2;\nG()")]
    [InlineData("", "double a = 1;", "double G(double a) => a;", "double a = 2;\nG(a)")]
    [InlineData("", "double a = 1;", "double b = 2 * a;", "double a = 2;\nb")]
    [InlineData("", "double H() => 1;", "double G() => H();", "double H(int i) => 2;\nG()")]
    [InlineData("", "double a = 1;", "double G() => a;", "double a = 2;\ndouble K() => G();")]
    public void Only_a_name_that_has_really_changed_is_remarked(string said, params string[] cells)
    {
        Run(cells);
        Assert.Equal(said == "", host.Remarks == "");
        Assert.Contains(said, host.Remarks, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("ne définit plus « F() »", Answer + "double F() => 2;", Answer + "double G() => 2;")]
    [InlineData("ne définit plus « F() »", Answer + "double F() => 2;", "//exercice 1.1")]
    [InlineData("ne définit plus « F() »", Answer + "double F() => 2;", Answer + "double F(int i) => 2;")]
    [InlineData("ne définit plus « a »", Answer + "double a = 2; double F() => a;", Answer + "double F() => a;")]
    [InlineData("ne définit rien de ce que", "double F() => 2;", Answer + "double G() => 2;")]
    [InlineData("« F » a été redéfini par la cellule qui commence", Answer + "double F() => 1;", "double F() => 2;")]
    [InlineData("ancienne version de « H »", "double H() => 1;", Answer + "double F() => H();", "double H() => 2;")]
    [InlineData("ancienne version de « H »", "double H() => 2;", Answer + "double r = H(); double F() => r;",
        "double H() => 1;")]
    public void A_check_does_not_judge_what_the_cell_no_longer_says(string said, params string[] cells)
    {
        Run(cells);
        Verdict verdict = Judge();
        Assert.Equal(VerdictStatus.NotDone, verdict.Status);
        Assert.Contains(said, verdict.Message, StringComparison.Ordinal);
        Run(Answer + "double F() => 2;");
        Assert.True(Judge().Passed);
    }

    [Theory]
    [InlineData("double F() => 2;")]
    [InlineData(Answer + "double F() => double.NaN;", "double F() => 2;")]
    [InlineData(Answer + "double F(int i) => 1;", Answer + "double F() => 2;")]
    [InlineData(Answer + "double a = 2; double F() => a;", "double a = 3;")]
    [InlineData(Answer + "double F() => 2 + 0 * alea.Uniform();", "var alea = new Rng(seed: 9);")]
    [InlineData(Answer + "double F() => 4 * x;", "// Vérification 1.2\ndouble x = 7;")]
    [InlineData("double H() => 1;", Answer + "double F() => H();", "double H() => 2;", Answer + "double F() => H();")]
    public void A_check_judges_an_answer_that_is_as_its_cell_says(params string[] cells)
    {
        Run(cells);
        Assert.True(Judge().Passed);
    }

    [Theory]
    [InlineData("Check.Number(() => F(), 2)")]
    [InlineData("Check.Calls(h => h.Whole(1, 9), _ => F(), Check.Seal(h => h.Whole(1, 9), k => k + 0.5))")]
    [InlineData("Check.Function(t => F(), t => t, 0, 1)")]
    [InlineData("Check.Sampler(_ => F(), loi)")]
    public void A_NaN_that_an_answer_computes_is_wrong_and_that_of_a_skeleton_is_not_done(string check)
    {
        Verdict Of(string answer)
        {
            Run($"{Answer}double F() => {answer};");
            return (Verdict)host.Value($"// Vérification 1.1\n{check}")!;
        }

        Assert.Equal(VerdictStatus.NotDone, Of("double.NaN").Status);
        Assert.StartsWith("Faux. Votre calcul donne NaN", Of("Math.Sqrt(-x)").Message, StringComparison.Ordinal);
    }

    private void Run(params string[] cells) => Array.ForEach(cells, cell => host.Value(cell));

    private Verdict Judge() => (Verdict)host.Value(CheckOfF)!;
}
