using ClosedXML.Excel;

namespace Simulation.Course.Tests;

/// <summary>What a student does with the engine, in a real browser.</summary>
public sealed class StudentPathTests(Chromium chromium) : IClassFixture<Chromium>
{
    private static readonly string Draft = LivePage.Cell(3);

    [BrowserFact]
    public async Task From_a_slip_to_a_marked_download_and_the_same_again_with_the_server_off()
    {
        Scratch course = await Scratch.CourseAsync();
        await using Published site = await Published.StartAsync(chromium, course);
        await site.PublishAsync(Sample.Cells);
        LivePage page = await site.OpenAsync();

        await SolveAsync(page, 4, Sample.Solution1);
        await page.SaveAsync(course["copies/en ligne"], () => page.PressAsync("Télécharger"));
        await page.KeptAsync();
        await site.Host.StopAsync();
        await page.ReloadAsync();
        await SolveAsync(page, 9, Sample.Solution2);
        await page.SaveAsync(course["copies/hors ligne"], () => page.PressAsync("Télécharger"));

        await page.GoAsync(site.Host.Address);
        Assert.Equal(["right", "right"], await page.AllAsync("[data-exercise]", "data-status"));
        await page.Page.TypeAsync("[type=search]", "REPARTIR");
        await page.WaitAsync("document.querySelector('[role=search] a[href*=\"07-essai.html#exercice-72\"]')");
        Assert.DoesNotContain(page.Faults, fault => Needs.InCi || !fault.StartsWith(Assets.OnlineKatex, StringComparison.Ordinal));

        (await course.CommandAsync("grade", course["copies"])).Succeeded();
        using var marks = new XLWorkbook(course["copies/verdicts.xlsx"]);
        int RightIn(string copy) => marks.Worksheet(1).RowsUsed().Single(row => row.Cell(1).GetString().Contains(copy, StringComparison.Ordinal))
            .CellsUsed().Count(cell => cell.GetString() == "juste");
        Assert.Equal((1, 2), (RightIn("en ligne"), RightIn("hors ligne")));
    }

    [BrowserFact]
    public async Task A_cell_shows_what_it_does_in_the_kernel_and_reads_and_writes_files()
    {
        await using Published site = await Published.OfAsync(chromium, "# Essai", Cell.SetUpLine, "1", "2");
        LivePage page = await site.OpenAsync();
        await page.IdleAsync();
        await page.KeptAsync();
        string[] atStart = site.Host.EngineFiles;

        Assert.Equal("42", await page.RunAsync(Draft, "6 * 7"));
        Assert.Equal("gras", await page.RunAsync(Draft, "HTML(\"<b>gras</b>\")"));
        Assert.StartsWith("Une cellule ne lit rien au clavier", await page.RunAsync(Draft, "Console.ReadLine()"), StringComparison.Ordinal);
        Assert.StartsWith("Le navigateur ne permet pas", await page.RunAsync(Draft, "Task.Run(() => 1).Result"), StringComparison.Ordinal);
        Assert.Equal("1,5\n\n[1 ; −2]\n<b>", await page.RunAsync(Draft, "Console.WriteLine(1.5); new[] { 1, -2 }.Display(); await Task.Delay(1); \"<b>\""), ignoreAllWhiteSpace: true);
        await page.RunAsync(Draft, "double tiers = 1 / 3;");
        Assert.NotEmpty(await page.AllAsync($"{Draft} [data-remark]", "data-remark"));
        Assert.Matches("indice 3 .*longueur 3.*ligne 2", await page.RunAsync(Draft, "var t = new double[3];\nt[3]"));
        Assert.StartsWith("Récursion sans fin", await page.RunAsync(Draft, "int F(int n) => 1 + F(n + 1);\nF(0)"), StringComparison.Ordinal);
        Assert.Contains("n'existe pas dans le navigateur", await page.RunAsync(Draft, "#r \"nuget: Autre\""), StringComparison.Ordinal);
        Assert.Equal("", await page.RunAsync(Draft, "using System.Numerics;"));
        Assert.Equal("1024", await page.RunAsync(Draft, "BigInteger.Pow(2, 10).ToString()"));

        await page.RunAsync(Draft, "display(Plot.Histogram(new[] { 1.0, 2, 2, 3 })); Check.Sampler(alea => alea.Uniform(), Law.Exponential(2))");
        Assert.Equal(["", ""], await new Tab(page.Page).ChartFaultsAsync());

        // The engine's copy of Plotly.NET has lost some resources, and none that its own charts need.
        await page.RunAsync(Draft, "Chart.Point<double, double, string>(new[] { 1.0, 2 }, new[] { 3.0, 4 })");
        Assert.Equal([""], await new Tab(page.Page).ChartFaultsAsync());

        // The name of one of the course's own files, which it must not replace.
        string taken = Path.GetFileName(Checkout.Course.DataFiles.First(file => Path.GetExtension(file) == ".csv"));
        string given = $"donnees/{Path.GetFileNameWithoutExtension(taken)}-2.csv";
        await page.ChooseFileAsync("Ajouter un fichier de données…", site.Course.Write(taken, "x\n1\n2\n4\n"));
        await page.NoticeAsync(given);
        await page.RunAsync(Draft, $"File.WriteAllText(\"somme.txt\", $\"{{SampleFile.Read(\"{given}\").Sum()}} {{File.Exists(\"donnees/{taken}\")}}\");");
        Assert.Equal("7 True", await File.ReadAllTextAsync(await page.SaveAsync(site.Course["reçus"], () => page.Page.ClickAsync("a[download='somme.txt']"))));

        using (var book = new XLWorkbook())
        {
            book.AddWorksheet().Cell("A1").InsertData(Enumerable.Range(1, 4));
            book.SaveAs(site.Course["classeur.xlsx"]);
        }

        await page.ChooseFileAsync("Ajouter un fichier de données…", site.Course["classeur.xlsx"]);
        await page.NoticeAsync("donnees/classeur.xlsx");
        Assert.Equal("10", await page.RunAsync(Draft, "SampleFile.Read(\"donnees/classeur.xlsx\").Sum()"));

        // So a student could have done all this offline.
        Assert.Empty(site.Host.EngineFiles.Except(atStart));

        await page.PressAsync("Redémarrer le moteur");
        await page.RunAsync(LivePage.Cell(4), "tiers");
        Assert.Equal(["done", "done", "failed"], await page.AllAsync("[data-cell]", "data-state"));
    }

    [BrowserFact]
    public async Task One_button_fetches_a_course_whose_unvisited_chapters_then_run_offline_with_any_assembly()
    {
        await using Published site = await Published.OfAsync(chromium, "# Essai", Cell.SetUpLine, "System.Reflection.Assembly.Load(\"ClosedXML\").GetName().Name");
        LivePage page = await site.OpenAsync("index.html");
        await page.PressAsync("Garder tout le cours hors ligne");
        await page.WaitAsync("document.querySelector('.offline').innerText.includes('est disponible hors ligne')");
        await site.Host.StopAsync();

        await page.GoAsync(site.Host.Address + Published.Page);
        Assert.Equal("ClosedXML", await page.RunAsync(Draft));
        await page.Page.GoToAsync(site.Host.Address + "08-absent.html");
        Assert.Equal("Pas de réseau", await page.TextAsync("h1"));
    }

    // Chromium crashes on about one such departure in ten if the worker pipes a stream.
    [BrowserFact]
    public async Task Leaving_a_page_while_its_engine_loads_keeps_the_tab_alive()
    {
        await using Published site = await Published.OfAsync(chromium, "# Essai", Cell.SetUpLine, "6 * 7");
        LivePage page = await site.OpenAsync();
        for (int wait = 100; wait < 340; wait += 20)
        {
            await Task.Delay(wait);
            await page.ReloadAsync();
        }

        Assert.Equal("42", await page.RunAsync(Draft));
    }

    [EditorFact]
    public async Task The_editor_offers_the_library_s_names_with_their_summaries_and_those_of_cells_not_yet_run()
    {
        await using Published site = await Published.OfAsync(chromium, "# Essai", Cell.SetUpLine, "var générateur = new Rng(seed: 1);", "2");
        LivePage page = await site.OpenAsync();
        await page.IdleAsync();

        async Task CompleteAsync(string typed, string offered)
        {
            await page.Page.Keyboard.TypeAsync(typed);
            await page.WaitAsync($"document.querySelector('[role=option]')?.textContent.includes('{offered}')");

            // CodeMirror ignores a key that comes just as its list opens.
            await Task.Delay(200);
            await page.Page.Keyboard.PressAsync("Tab");
        }

        await page.WriteAsync(LivePage.Cell(4), "var x = ");
        await CompleteAsync("Law.Expo", "loi exponentielle");
        await CompleteAsync("(2).Sample(gén", "générateur");
        await CompleteAsync(".For", "Un nouveau générateur");
        Assert.Equal("var x = Law.Exponential(2).Sample(générateur.Fork", (await page.CodesAsync())[^1]);
    }

    /// <summary>A slip and its hint, an endless loop and Stop, the right answer, a reload.</summary>
    internal static async Task SolveAsync(LivePage page, int number, string solution)
    {
        string answer = LivePage.Cell(number), check = LivePage.Cell(number + 1);
        await page.WriteAsync(answer, "double côté = 7;\ndouble aire = côté**2;");
        await page.ChordAsync("Shift", "Enter");
        await page.IdleAsync();
        Assert.Contains("Math.Pow(côté, 2)", await page.TextAsync($"{answer} .outputs"), StringComparison.Ordinal);

        await page.RunAsync(answer, "int gardée = 42;");
        await page.WriteAsync(answer, "Console.WriteLine(\"parti\");\nwhile (true) { }");
        await page.PressAsync("Exécuter", answer);
        await page.WaitAsync($"document.querySelector(\"{answer} .outputs\").innerText.includes('parti')");
        await page.PressAsync("Arrêter");
        await page.IdleAsync();
        Assert.Equal(["stopped"], await page.AllAsync(answer, "data-state"));
        Assert.Equal("42", await page.RunAsync(answer, "gardée"));

        // The check first runs the answer, whose new text has not run.
        await page.WriteAsync(answer, solution);
        Assert.Contains("Juste", await page.RunAsync(check), StringComparison.Ordinal);

        await page.ReloadAsync();
        Assert.Contains(solution, await page.CodesAsync());
    }
}
