namespace Simulation.Course.Tests;

/// <summary>Cells that print, draw, allocate or compute too much, in a real browser.</summary>
public sealed class RunawayPageTests(Chromium chromium) : IClassFixture<Chromium>
{
    private static readonly string Draft = LivePage.Cell(3);

    // Each would take over 10 s for 500 turns, after which the page ends the engine and its variables.
    private static readonly string[] SlowLoops =
    [
        "for (int i = 0; i < 100_000; i++) ; while (true) { grand.Reverse().ToArray(); "
            + "Array.Sort((double[])grand.Clone()); }",
        "void F() { for (int i = 0; i < 100_000; i++) ; for (;;) G(); } void G() => "
            + "System.Threading.Thread.Sleep(100); F();",
        "var un = System.Numerics.BigInteger.One << 400_000; while (true) _ = (un - 1) * (un - 3);",
        "while (true) display(Plot.Histogram([1.0, 2]));",
        "while (true) Console.WriteLine(1);",
    ];

    [BrowserFact]
    public async Task Stop_keeps_the_variables_output_is_bounded_and_old_arrays_are_freed()
    {
        await using Published site = await Published.OfAsync(chromium, "# Essai", Cell.SetUpLine, "1");
        LivePage page = await site.OpenAsync();
        await page.RunAsync(Draft, "var grand = Law.Uniform(0, 1).Sample(new Rng(seed: 1), 300_000);");
        foreach (string loop in SlowLoops)
        {
            await page.WriteAsync(Draft, $"Console.WriteLine(\"parti\"); {loop}");
            await page.PressAsync("Exécuter", Draft);
            await page.WaitAsync($"document.querySelector(\"{Draft} .outputs\").innerText.includes('parti')");
            await Task.Delay(300);
            await page.PressAsync("Arrêter");
            await page.IdleAsync();
            Assert.Equal("Calcul interrompu. Les variables sont conservées.", await page.TextAsync($"{Draft} .error"));
            Assert.Equal("300000", await page.RunAsync(Draft, "$\"{grand.Length}\""));
        }

        Runaways.AssertStartAndEnd(await page.RunAsync(Draft, Runaways.Lines));
        Runaways.AssertCut(await page.RunAsync(Draft, Runaways.LongText));
        Assert.Contains("17 affichages", await page.RunAsync(Draft, Runaways.Charts), StringComparison.Ordinal);
        Assert.Equal(23, (await page.AllAsync($"{Draft} .simulation-chart", "class")).Length);

        await Runaways.AssertFreedAsync(code => page.RunAsync(Draft, code));
        Assert.Matches("^La mémoire ne suffit pas.*Redémarrer le moteur",
            await page.RunAsync(Draft, "new double[500_000_000]"));
    }
}
