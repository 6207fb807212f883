namespace Simulation.Course.Tests;

public sealed class FirefoxTests
{
    [FirefoxFact]
    public async Task From_a_slip_to_a_download_and_the_same_again_with_the_server_off()
    {
        using var course = new Scratch();
        Chapter chapter = Chapter.Load(course.WriteNotebook(Sample.File, Sample.Cells));
        await Published.WriteAsync(chapter, course["www"], solutions: false);
        await using StaticHost host = await StaticHost.StartAsync(course["www"]);
        await using Firefox firefox = await Firefox.StartAsync(course["profil"], course["reçus"]);
        await firefox.GoAsync(host.Address + Published.Page);

        await SolveAsync(firefox, 4, Sample.Solution1);
        await firefox.WaitAsync(LivePage.IsKept);
        await host.StopAsync();
        await firefox.GoAsync(host.Address + Published.Page);
        await SolveAsync(firefox, 9, Sample.Solution2);

        await firefox.PressAsync(".toolbar", "Télécharger");
        Chapter saved = Chapter.Load(await LivePage.DownloadedAsync(course["reçus"]));
        IEnumerable<Cell> answers = saved.Cells.Where(cell => cell.AnswerOf is not null);
        Assert.Equal([Sample.Solution1, Sample.Solution2], answers.Select(cell => cell.Source));
        await firefox.GoAsync(host.Address);
        await firefox.WaitAsync("document.querySelector('.exercises').textContent.includes('2 exercices réussis')");
    }

    /// <summary>A slip and its hint, an endless loop and Stop, a variable that is kept, the right answer.</summary>
    private static async Task SolveAsync(Firefox firefox, int number, string solution)
    {
        string answer = LivePage.Cell(number), check = LivePage.Cell(number + 1);
        async Task RunAsync(string code, string state, string shown)
        {
            await firefox.WriteAsync(answer, code);
            await firefox.PressAsync(answer, "Exécuter");
            await firefox.WaitForTextAsync($"{answer}[data-state={state}]:not(.stale) .outputs", shown);
        }

        await RunAsync("double côté = 7;\ndouble aire = côté**2;", "failed", "Math.Pow(côté, 2)");
        await RunAsync("int gardée = 42;\nConsole.WriteLine(\"parti\");\nwhile (true) { }", "running", "parti");
        await firefox.PressAsync(answer, "Arrêter");
        await firefox.WaitForTextAsync($"{answer}[data-state=stopped]", "Interrompue");
        await RunAsync("gardée + 1", "done", "43");
        await firefox.WriteAsync(answer, solution);
        await firefox.PressAsync(check, "Exécuter");
        await firefox.WaitForTextAsync($"{check}[data-state=done] .outputs", "Juste");
    }
}
