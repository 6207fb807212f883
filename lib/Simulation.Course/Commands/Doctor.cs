using Simulation.Notebooks.Hosting;

namespace Simulation.Course;

/// <summary>Tries each link between a notebook and its first chart, and gives the cure for the one that fails.</summary>
internal sealed class Doctor(CourseFolder course, bool fix, TextWriter log)
{
    private int faults;

    public async Task RunAsync(string? userData, CancellationToken stop)
    {
        var tool = new KernelTool(course);
        await ExamineAsync("SDK .NET", () => SdkAsync(stop));
        KernelProcess? kernel = null;
        try
        {
            _ = await ExamineAsync("Noyau", async () =>
                {
                    kernel = await StartAsync(tool, stop);
                    return $".NET Interactive {tool.Version} démarre.";
                })
                && await ExamineAsync("Bibliothèque", async () => $"chargée depuis {await Library.LoadAsync(kernel!, stop)}")
                && await ExamineAsync("Graphique", () => ChartAsync(kernel!, stop));
        }
        finally
        {
            await (kernel?.DisposeAsync() ?? ValueTask.CompletedTask);
        }

        IReadOnlyList<ExtensionManifest> editors = userData is null ? ExtensionManifest.OnThisMachine() : [ExtensionManifest.In(userData)];
        foreach (ExtensionManifest editor in editors)
        {
            await ExamineAsync("Extension Polyglot", () => Task.FromResult(EditorStorage.Examine(editor, tool.Version, fix)));
        }

        if (editors.Count == 0)
        {
            log.WriteLine("[ -- ] Extension Polyglot : aucun dossier de VS Code n'a été trouvé (voir --user-data-dir).");
        }

        log.WriteLine(faults == 0 ? "Tout est prêt." : throw new CourseException($"{Wording.Count(faults, "problème")} à régler."));
    }

    private async Task<bool> ExamineAsync(string subject, Func<Task<string>> examine)
    {
        try
        {
            log.WriteLine($"[ ok ] {subject} : {await examine()}");
            return true;
        }
        catch (Exception e) when (e is CourseException or IOException or UnauthorizedAccessException)
        {
            log.WriteLine($"[ !! ] {subject}\n{Wording.Indent(e.Message)}");
            faults++;
            return false;
        }
    }

    private async Task<string> SdkAsync(CancellationToken stop)
    {
        // The editor and the set-up line look for it on the PATH, wherever this program found its own.
        (bool found, string version) = Tool.Find("dotnet") is { } dotnet
            ? await Tool.RunAsync(Tool.Describe(dotnet, course.Root, "--version"), TimeSpan.FromMinutes(1), stop)
            : (false, "");
        return found ? $"version {version}." : throw new CourseException(
            "La commande dotnet ne trouve pas de SDK 10. Installez-le depuis https://dotnet.microsoft.com/download/dotnet/10.0, "
            + "vérifiez que son dossier est dans le PATH, puis rouvrez le terminal et l'éditeur.");
    }

    private async Task<KernelProcess> StartAsync(KernelTool tool, CancellationToken stop)
    {
        if (!tool.IsInstalled)
        {
            await (fix ? tool.RestoreAsync(stop) : throw new CourseException(
                $"Il n'est pas installé. Relancez doctor avec --fix, ou lancez « dotnet tool restore » dans {course.Root}."));
        }

        try
        {
            return await KernelProcess.StartAsync(tool, course.Notebooks, stop);
        }
        catch (CourseException e)
        {
            throw new CourseException($"{e.Message}\nSupprimez le dossier {tool.Folder}, puis relancez doctor avec --fix.");
        }
    }

    private async Task<string> ChartAsync(KernelProcess kernel, CancellationToken stop)
    {
        const string Code = "Plot.Histogram(Law.Normal(0, 1).Sample(new Rng(seed: 1), 1000), Law.Normal(0, 1))";
        CellResult chart = await kernel.RunAsync(Code, TimeSpan.FromMinutes(2), stop);
        if (chart.Value is not { IsChart: true })
        {
            throw new CourseException($"{chart.Error}\nAnnulez vos changements dans lib/, supprimez le dossier artifacts, puis relancez doctor.");
        }

        return chart.Value[Output.Html]?.Contains("\"_plotly/", StringComparison.Ordinal) == true
            ? "produit, avec de quoi le tracer sans réseau. Dans VS Code, il faut encore faire confiance au dossier."
            : throw new CourseException(
                $"Impossible d'écrire dans {Path.Combine(course.Notebooks, "_plotly")} : les graphiques auront besoin d'Internet. "
                + "Copiez le cours dans un dossier où vous pouvez écrire.");
    }
}
