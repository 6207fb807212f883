using Simulation.Notebooks;
using Simulation.Notebooks.Runtime;
using Simulation.Tests.Exercises;

namespace Simulation.Tests.Cells;

[Collection(nameof(SandboxTests))]
public class GuardTests
{
    private readonly ScriptHost host = ScriptHost.Prepared();

    [Theory]
    [InlineData("int F(int m) { if (m < 2) return 1; else if (m == 2) return F(1) + 1; else return m * F(m - 1); } F(4)", 24)]
    [InlineData("IEnumerable<int> G() { var a = new int[2]; for (int i = 0; i < 3; i++) yield return a[0] + i; } G().Sum()", 3)]
    [InlineData("int F() { int a = H(); return a; int H() => xs.Length; } F()", 3)]
    [InlineData("int F(string t) { if (!int.TryParse(t, out int v)) return 0; var (a, b) = (v, xs.Length); return a + b; } F(\"4\")", 7)]
    [InlineData("Action a = () => k++; Func<int, Func<int, int>> add = i => j => i + j; a(); add(k)(1)", 5)]
    [InlineData("async Task<int> F() => await Task.FromResult(2); async Task G() => await F(); await G(); await F()", 2)]
    [InlineData(
        "class A { List<int> l = new(); public int P => l.Count; public int this[int i] { get => l[i]; set => l.Add(value); "
            + "} public A() => l.Add(5); } new A()[0]",
        5)]
    [InlineData("int[][] m = [[1, 2], [3]]; int[,] g = { { 4, 5 } }; m[0][1]++; m[0][^1] + g[0, 1L] + \"ab\"[1..].Length", 9)]
    [InlineData("int F() { Span<int> s = stackalloc int[2]; ref int r = ref s[1]; r = 6; return s[1]; } F()", 6)]
    [InlineData(
        "int r = 0; try { r = (int)xs[7]; } catch (IndexOutOfRangeException) when (k > 0) { r = 1; } catch (Exception e) { r = e.HResult; } r", 1)]
    [InlineData("int F(int m) { switch (m) { case 0: int z = xs.Length; return z; default: goto case 0; } } F(1)", 3)]
    [InlineData("int F() => throw new NotImplementedException(); int r; try { r = F(); } catch { r = 8; } r", 8)]
    [InlineData("System.Linq.Expressions.Expression<Func<int, int>> e = i => (int)xs[i]; e.Compile()(1)", 2)]
    [InlineData("int c = 0; do c++; while (c < 3); for (int i = 0; i < 2; i++) ; (from t in xs where ys[0] > t select t).Count() + c", 6)]
    [InlineData("record P(int X) { public static P operator +(P a, P b) => new(a.X + b.X); } int[] a = null; (new P(1) + new P(2)).X + (a?[0] ?? 0)", 3)]
    public void Guarded_code_computes_the_same(string code, int value) => Assert.Equal(value, host.Value(code));

    [Theory]
    [InlineData("double s = 0;\nfor (int i = 0; i <= 3; i++)\n{\n    s += xs[i];\n}", "L'indice 3 sort de xs, de longueur 3", 4)]
    [InlineData("var l = new List<int>();\nl[0] = 1;", "L'indice 0 sort de l, de longueur 0", 2)]
    [InlineData("var m = new int[2, 5];\n\nm[1, 7]", "L'indice 7 sort de m, de longueur 5", 3)]
    [InlineData("loi.Sample(alea, 4)[-2]", "L'indice -2 sort de loi.Sample(alea, 4), de longueur 4", 1)]
    [InlineData("int F(int m)\n{\n    int a = xs.Length;\n    int b = a / m;\n    return b;\n}\nF(0)", "divisé par 0", 4)]
    [InlineData("int F()\n{\n    int i = 0;\n    while (xs[i] > 0)\n        i += xs.Length;\n    return i;\n}\nF()", "L'indice 3", 4)]
    [InlineData("x = 1;\nxs.Select(t =>\n    ys[(int)t]).Sum()", "L'indice 3 sort de ys", 3)]
    [InlineData("x = 1;\nxs.Where(t => t > 9).Average()", "La suite est vide", 2)]
    [InlineData("double[] vide = null;\nvide.Length", "vaut null", 2)]
    [InlineData("x = 1;\nCase(9)", "fonction définie par une autre cellule", 2)]
    [InlineData("x = 1;\nParallel.For(0, 2, i =>\n    Law.Bernoulli(2));", "« p »", 3)]
    [InlineData("x = 1;\nint F(int m) => F(m + 1);\nF(0)", "Récursion sans fin", 2)]
    [InlineData("Func<int, int> f = null;\nf = m => { try { return f(m) + 1; } catch { return f(m); } };\nf(0)", "Récursion sans fin", 2)]
    [InlineData("int F(int m) => G(m) + 1; int G(int m) => F(m) + 1;\nG(0)", "Récursion sans fin", 1)]
    [InlineData("class A { A next = new A(); }\nnew A()", "Récursion sans fin", 2)]
    [InlineData("class A { public int P => P + 1; }\nnew A().P", "Récursion sans fin", 2)]
    public void An_exception_names_its_cause_and_its_line(string code, string said, int line)
    {
        string error = host.Run(code).Error!;
        Assert.Contains(said, error);
        Assert.Contains($"(ligne {line}", error);
        Assert.DoesNotContain("   at ", error);
        Assert.Contains("   at ", LastError.Trace);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_cell_keeps_its_guards_when_its_probes_fail(bool byThrowing)
    {
        CellHistory history = new((_, _, node) =>
            byThrowing ? throw new InvalidOperationException() : [new Wrap(node.Span, "/* probe */ inconnu + ")]);
        CellRun run = history.Open(host.Open("while (k > 0) k--;").Code.Compilation);
        string chosen = run.Versions().First(version => version.Errors.Count == 0).Text;
        Assert.Contains(nameof(CellGuards.IsAlarmed), chosen, StringComparison.Ordinal);
        Assert.DoesNotContain("probe", chosen, StringComparison.Ordinal);
    }

    [Fact]
    public void An_exception_that_is_thrown_again_does_not_keep_its_earlier_lines()
    {
        host.Value("var même = new OutOfMemoryException();");
        Assert.Contains("(ligne 1", host.Run("if (xs.Length > 0) { throw même; }").Error);
        string error = host.Run("x = 1;\nif (xs.Length > 0) { throw même; }").Error!;
        Assert.Contains("(ligne 2", error);
        Assert.DoesNotContain("autre cellule", error);
    }

    [Theory]
    [InlineData("while (true) { }")]
    [InlineData("for (;;) try { while (true) ; } catch { }")]
    [InlineData("void F() { encore: goto encore; } F();")]
    [InlineData("Enumerable.InfiniteSequence(0L, 1L).Count(i => i < 0)")]
    [InlineData("double F(int m) => m == 0 ? 1 : F(m - 1) + F(m - 1); F(200)")]
    public void With_one_thread_Stop_is_seen_by_asking(string code)
    {
        int asked = 0;
        using IDisposable alone = Alarm.UseOneThread();
        Work.Cancellation = () => new CancellationToken(++asked > 3);
        try
        {
            Assert.StartsWith("Calcul interrompu", host.Run(code).Error);
        }
        finally
        {
            Work.Cancellation = null;
        }
    }

    [Theory]
    [InlineData("for (int i = 0; i < 100_000; i++) ; while (true) Lent();")]
    [InlineData("Enumerable.Range(0, 100_000).Sum(i => 0); Enumerable.Range(0, 900).Sum(i => Lent())")]
    [InlineData("int F(int m) => Lent() + F(m + 1); F(0)")]
    public void With_one_thread_a_slow_turn_is_the_last_after_Stop_however_quick_the_loop_before(string code)
    {
        using IDisposable alone = Alarm.UseOneThread();
        var turns = (List<int>)host.Value("var tours = new List<int>(); tours")!;
        host.Value("int Lent() { System.Threading.Thread.Sleep(30); tours.Add(1); return 0; }");
        Work.Cancellation = () => new CancellationToken(turns.Count >= 4);
        try
        {
            Assert.StartsWith("Calcul interrompu", host.Run(code).Error);
            Assert.Equal(4, turns.Count);
        }
        finally
        {
            Work.Cancellation = null;
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_check_ends_an_endless_answer_and_its_thread(bool oneThread)
    {
        using IDisposable? alone = oneThread ? Alarm.UseOneThread() : null;
        host.Value(
            "System.Threading.Thread fil; double Boucle(Rng g) { fil = System.Threading.Thread.CurrentThread; while (true) try { for (;;) ; "
                + "} catch { } }");
        Assert.Contains("ne se termine pas", ((Verdict)host.Value("Check.Sampler(Boucle, loi)")!).Message);
        Assert.True(oneThread || ((Thread)host.Value("fil")!).Join(TimeSpan.FromMinutes(1)));
        Assert.Contains("s'appelle elle-même", ((Verdict)host.Value("double F() => F() + 1; Check.Number(() => F(), 1)")!).Message);
        Assert.True(((Verdict)host.Value("Check.Sampler(g => -Math.Log(g.Uniform()) / 2, loi)")!).Passed);
    }

    [Theory]
    [InlineData("Check.Estimator(g => g.Uniform() + 0.01, 0.5)")]
    [InlineData("Check.Sampler(g => -Math.Log(g.Uniform()) / 2, loi)")]
    public void With_one_thread_a_verdict_does_not_depend_on_what_was_drawn_before(string check)
    {
        string usual = ((Verdict)host.Value(check)!).Message;
        using IDisposable alone = Alarm.UseOneThread();
        Assert.Equal(usual, ((Verdict)host.Value($"new Rng(seed: 1).Fill(new double[2_000_000]); {check}")!).Message);
    }

    [Theory]
    [InlineData("double F() => 2;", "double F() => 2 +;")]
    [InlineData("// Exercice 1.1\ndouble F() => 2;", "// Exercice 1.1\ndef f():\n  ???")]
    [InlineData("double r = 2; double F() => r;", "double F() => deux;")]
    public void A_check_does_not_judge_an_answer_whose_last_run_failed(string right, string broken)
    {
        Verdict Judge() => (Verdict)host.Value("// Vérification 1.1\nCheck.Number(() => F(), 2)")!;
        host.Value(right);
        Assert.NotNull(host.Run(broken).Error);
        Assert.Matches("^Faux.*dernière exécution de votre réponse a échoué", Judge().Message);
        host.Value(right);
        Assert.True(Judge().Passed);
    }

    [Fact]
    public void Only_the_names_that_a_failure_left_undefined_are_stale()
    {
        Assert.NotNull(host.Run("// Exercice 1.1\ndouble F(double t) => t;\ndouble a = 1;\ndouble b = xs[9];").Error);
        Assert.NotNull(host.Run("var loi = ;").Error);
        Assert.True(((Verdict)host.Value("// Vérification 1.1\nCheck.Number(() => F(a) * loi.Mean, 0.5)")!).Passed);
        Assert.Contains("a échoué", ((Verdict)host.Value("// Vérification 1.1\nCheck.Number(b, 0)")!).Message);
        Assert.NotNull(host.Run("double G() => ;").Error);
        Assert.Contains("a échoué", host.Run("Check.Number(() => G(), 0)").Error);
    }
}
