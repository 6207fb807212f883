using System.Diagnostics;

namespace Simulation.Course.Tests;

/// <summary>Cells that print, draw, allocate or compute too much, on the real kernel.</summary>
public sealed class RunawayTests(LiveKernel live) : IClassFixture<LiveKernel>
{
    private const string Stopped = "Calcul interrompu. Les variables sont conservées.";

    private KernelProcess Kernel => live.Kernel;

    [Fact]
    public async Task Many_lines_keep_their_start_and_their_end_and_leave_in_batches()
    {
        await Kernel.DoAsync("""
            int envois = 0;
            var écoute = Microsoft.DotNet.Interactive.Kernel.Root.KernelEvents.Subscribe(System.Reactive.Observer.Create<object>(
                e => envois += e is Microsoft.DotNet.Interactive.Events.StandardOutputValueProduced ? 1 : 0));
            """);
        Runaways.AssertStartAndEnd((await Kernel.DoAsync(Runaways.Lines)).PlainText);
        Assert.Equal("True",
            (await Kernel.DoAsync("écoute.Dispose(); (envois is > 0 and < 100).ToString()")).PlainText);
    }

    [Theory]
    [InlineData("7.5", "7,5", null)]
    [InlineData("Law.Exponential(-1)", "", "rate")]
    [InlineData("Enumerable.Range(0, 1).Select(i => Law.Exponential(-1).Mean)", "", "rate")]
    public async Task The_value_or_the_error_follows_the_end_of_the_output(string last, string end, string? error)
    {
        CellResult result = await Kernel.TryAsync($"#!time\n{Runaways.Lines}\n{last}");
        Assert.Contains($"100000\n{end}", result.PlainText, StringComparison.Ordinal);
        Assert.True(error is null ? result.Error is null
            : result.Error?.Contains(error, StringComparison.Ordinal), result.Error);
    }

    [Fact]
    public async Task A_long_text_is_cut_however_it_is_shown_and_long_markup_is_refused()
    {
        Runaways.AssertCut((await Kernel.DoAsync(Runaways.LongText)).PlainText);
        Runaways.AssertCut((await Kernel.DoAsync($"display({Runaways.LongText});")).PlainText);
        Assert.Matches(@"(?s)\Adébut.{100000,111000} fin\n\z",
            (await Kernel.DoAsync($"Console.WriteLine({Runaways.LongText});")).PlainText);
        Assert.StartsWith("[Résultat trop gros", (await Kernel.DoAsync($"HTML({Runaways.LongText})")).PlainText,
            StringComparison.Ordinal);
    }

    [Fact]
    public async Task Charts_in_a_loop_keep_the_first_and_the_last()
    {
        CellResult result = await Kernel.DoAsync(Runaways.Charts);
        Output[] charts = [.. result.Outputs.Where(output => output.IsChart)];
        Assert.Equal(23, charts.Length);
        Assert.Contains("40.", charts[^1][Output.Figure], StringComparison.Ordinal);
        Assert.Contains("17 affichages", result.PlainText, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Text_and_views_keep_their_order_and_an_update_its_last_state()
    {
        CellResult result = await Kernel.DoAsync("""
            Console.Write("a"); var vue = display("b"); Console.Error.Write("c");
            for (int i = 0; i <= 5000; i++) vue.Update($"<{i}>");
            """);
        Assert.Equal("abc<5000>", result.PlainText);
    }

    [Theory]
    [InlineData("while (true) Console.WriteLine(1);")]
    [InlineData("while (true) display(1);")]
    [InlineData("Parallel.For(0, 3, i => { while (true) Console.Error.Write(1); });")]
    [InlineData("while (true) { System.Threading.Thread.Sleep(200); Console.Write(1); }")]
    public async Task Stop_ends_a_loop_that_prints(string loop)
    {
        await Kernel.DoAsync("var gardé = \"toujours là\";");
        for (int i = 0; i < 3; i++)
        {
            CellResult result = await StopAsync($"Console.Write(\"parti\"); SIGN {loop}");
            Assert.Equal(Stopped, result.Error);
            Assert.StartsWith("parti", result.PlainText, StringComparison.Ordinal);
            Assert.Equal("toujours là", (await Kernel.DoAsync("gardé")).PlainText);
        }
    }

    [Fact]
    public async Task Stop_shows_the_end_of_the_output() =>
        Runaways.AssertStartAndEnd((await StopAsync($"{Runaways.Lines} SIGN while (true) ;")).PlainText);

    [Fact]
    public async Task A_loop_stopped_in_an_await_ends_later_and_undoes_no_cell()
    {
        await Kernel.DoAsync("var feu = new TaskCompletionSource(); int tours = 0;");
        await StopAsync("while (true) { tours++; SIGN await feu.Task; }");
        await Kernel.DoAsync("var depuis = \"gardé\"; _ = Task.Delay(500).ContinueWith(_ => feu.SetResult());");
        await Task.Delay(2000);
        Assert.Equal("gardé 1", (await Kernel.DoAsync("$\"{depuis} {tours}\"")).PlainText);
    }

    [Fact]
    public async Task Running_a_cell_again_frees_its_old_arrays()
    {
        await Runaways.AssertFreedAsync(async code => (await Kernel.DoAsync(code)).PlainText);

        // As the editor asks after each cell.
        await Kernel.DoAsync("#!whos");
    }

    [Fact]
    public async Task The_kernel_has_a_limit_and_says_what_to_do_past_it()
    {
        Assert.Equal("True",
            (await Kernel.DoAsync(
                "(GC.GetConfigurationVariables()[\"GCHeapHardLimit\"] is > 0L).ToString()")).PlainText);
        Assert.Matches("^La mémoire ne suffit pas.*redémarrez le noyau",
            (await Kernel.TryAsync("new double[int.MaxValue]")).Error);
    }

    [Fact]
    public async Task A_busy_machine_does_not_use_up_a_cell_s_time()
    {
        if (!OperatingSystem.IsLinux())
        {
            return;
        }

        long all = Process.GetCurrentProcess().ProcessorAffinity, one = all & -all;
        Task Pin(long cores) => Checkout.RunAsync("taskset", ".", ["-a", "-p", $"{cores:x}", $"{Kernel.Id}"]);
        Process[] rivals = [.. Enumerable.Range(0, 4)
            .Select(_ => Process.Start("taskset", [$"{one:x}", "sh", "-c", "while :; do :; done"]))];
        try
        {
            await Pin(one);
            var patience = TimeSpan.FromSeconds(3);
            CellResult result = await Kernel.RunAsync(
                "var t0 = Environment.CpuUsage.TotalTime; while ((Environment.CpuUsage.TotalTime - t0).TotalSeconds < "
                    + "0.9) ;", patience, default);
            Assert.Null(result.Error);
            Assert.True(result.Duration > patience);
        }
        finally
        {
            Array.ForEach(rivals, rival => rival.Kill());
            await Pin(all);
        }
    }

    /// <summary>Presses Stop once the code has reached the word SIGN.</summary>
    private async Task<CellResult> StopAsync(string code)
    {
        string sign = Guid.NewGuid().ToString();
        Task<CellResult> running =
            Kernel.TryAsync(code.Replace("SIGN", $"File.WriteAllText(\"{sign}\", \"\");", StringComparison.Ordinal));
        await Kernel.StopOnceAsync(running, live.Course[$"notebooks/{sign}"]);
        return await running;
    }
}
