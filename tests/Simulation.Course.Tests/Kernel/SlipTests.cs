namespace Simulation.Course.Tests;

/// <summary>A cell that goes wrong, on the real kernel. The rules themselves are tested without one, in Simulation.Tests.</summary>
public sealed class SlipTests(LiveKernel live) : IClassFixture<LiveKernel>
{
    private KernelProcess Kernel => live.Kernel;

    [Theory]
    [InlineData("double r = 2;\ndouble aire = pi * r**2;", "Math.PI * Math.Pow(r, 2)", "(2,15): error CS0103")]
    [InlineData("for k in range(3):\n    print(k)", "display(k);", "(1,5): error CS1003")]
    [InlineData("int[] t = [1]; while (t[0] < 3) t[0] += Law.poisson(2);", "Law.Poisson(2)", "(1,45): error CS0117")]
    [InlineData("#!time\n\ndouble z = 1,5;", "ligne 3", "error CS1001")]
    public async Task A_slip_gets_its_hint_and_keeps_the_compilers_message_at_the_columns_typed(string code, string hint, string error)
    {
        CellResult result = await Kernel.TryAsync(code);
        Assert.Contains(hint, Html.ToText(result.Outputs[0][Output.Html]!), StringComparison.Ordinal);
        Assert.Contains(error, result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_remark_comes_with_the_unchanged_result()
    {
        CellResult result = await Kernel.DoAsync("double cube = 2^3;\ncube");
        Assert.StartsWith("<div data-remark ", result.Outputs[0][Output.Html], StringComparison.Ordinal);
        Assert.Equal("1", result.Value![Output.Text]);
    }

    [Fact]
    public async Task A_warning_keeps_its_column()
    {
        await Kernel.DoAsync("""
            var colonnes = new List<int>();
            var guet = Microsoft.DotNet.Interactive.Kernel.Root.KernelEvents.Subscribe(System.Reactive.Observer.Create<object>(
                e => colonnes.AddRange((e as Microsoft.DotNet.Interactive.Events.DiagnosticsProduced)?.Diagnostics.Select(d => d.LinePositionSpan.Start.Character) ?? [])));
            """);
        await Kernel.DoAsync("void F() { int inutile; }");
        Assert.Equal("[15]", (await Kernel.DoAsync("guet.Dispose(); colonnes")).PlainText);
    }

    [Theory]
    [InlineData("var t = new double[4];\nfor (int i = 1; i <= 4; i++)\n    t[i] = i;", "L'indice 4 sort de t, de longueur 4", 3)]
    [InlineData("var t = new double[4];\nt.Select((v, i) => t[i + 1])", "L'indice 4 sort de t", 2)]
    [InlineData("#!time\nint F(int n) => n * F(n - 1);\nF(3)", "Récursion sans fin", 2)]
    public async Task An_exception_is_a_French_sentence_and_a_line(string code, string said, int line)
    {
        string error = (await Kernel.TryAsync(code)).Error!;
        Assert.StartsWith(said, error, StringComparison.Ordinal);
        Assert.Contains($"(ligne {line},", error, StringComparison.Ordinal);
        Assert.InRange(error.Length, 0, 400);
        Assert.Contains("Submission#", (await Kernel.DoAsync("LastError.Trace")).PlainText, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("while (true) { }")]
    [InlineData("for (;;) { try { while (true) ; } catch { } }")]
    [InlineData("Func<double, double> f = x => { do x++; while (x > 0); return x; }; Plot.Curve(f, 1, 2)")]
    [InlineData("long Fib(int n) => n < 2 ? n : Fib(n - 1) + Fib(n - 2); Fib(90)")]
    [InlineData("Parallel.For(0, 2, i => { while (true) ; });")]
    [InlineData("var fil = new System.Threading.Thread(() => { while (true) ; }); fil.Start(); fil.Join();")]
    [InlineData("while (true) await Task.Yield();")]
    [InlineData("Check.That(() => { while (true) ; }, \"jamais\")")]
    public async Task Stop_ends_a_loop_that_draws_nothing_and_the_variables_survive(string loop)
    {
        string sign = Guid.NewGuid().ToString();
        await Kernel.DoAsync("var gardé = \"toujours là\";");
        Task<CellResult> running = Kernel.TryAsync($"File.WriteAllText(\"{sign}\", \"\"); {loop}");
        await Kernel.StopOnceAsync(running, live.Course[$"notebooks/{sign}"]);
        Assert.StartsWith("Calcul interrompu", (await running).Error, StringComparison.Ordinal);
        Assert.Equal("toujours là", (await Kernel.DoAsync("for (int i = 0; i < 3; i++) ; gardé")).PlainText);
    }

    [Fact]
    public async Task A_check_survives_an_endless_recursion_and_gives_no_stale_verdict()
    {
        const string Check = "// Vérification 9.9\nCheck.Number(() => Reponse(), 2)";
        await Kernel.DoAsync("// Exercice 9.9\ndouble Reponse() => Reponse();");
        Assert.Contains("s'appelle elle-même", Html.ToText((await Kernel.DoAsync(Check)).Value![Output.Html]!), StringComparison.Ordinal);
        await Kernel.DoAsync("// Exercice 9.9\ndouble Reponse() => 2;");
        Assert.Equal("right", (await Kernel.DoAsync(Check)).Verdict);
        Assert.NotNull((await Kernel.TryAsync("// Exercice 9.9\ndouble Reponse() => 2 +;")).Error);
        Assert.Contains("a échoué", Html.ToText((await Kernel.DoAsync(Check)).Value![Output.Html]!), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Directives_and_other_languages_are_left_to_the_kernel()
    {
        live.Course.Write("notebooks/outil.csx", "int Double(int n) { int[] t = [n, n]; return t[0] + t[1]; }");
        Assert.Equal("4", (await Kernel.DoAsync("#r \"System.Xml\"\n#load \"outil.csx\"\nint[] t = [2];\nDouble(t[0]).ToString()")).PlainText);
        Assert.Equal("10^6", (await Kernel.DoAsync("#!value --name brut\n10^6\n#!csharp\n#!share --from value brut\nbrut.Trim()")).Value![Output.Text]);
    }
}
