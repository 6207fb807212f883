using System.Collections.Concurrent;

namespace Simulation.Course;

/// <summary>The main command: runs chapters and writes their pages.</summary>
internal sealed record BuildSite(CourseFolder Course, TextWriter Log)
{
    public bool Solutions { get; init; }

    public bool NoSolutions { get; init; }

    public bool IsExam { get; init; }

    public bool NoEngine { get; init; }

    public bool Verbose { get; init; }

    public TimeSpan Patience { get; init; } = TimeSpan.FromMinutes(2);

    public string? Folder { get; init; }

    /// <exception cref="CourseException">A chapter is at fault. The pages have been written all the same, errors included.</exception>
    public async Task RunAsync(IReadOnlyList<string> names, CancellationToken stop) =>
        Require((await BuildAsync(names, stop)).Faults);

    /// <exception cref="CourseException">There is a fault.</exception>
    public static void Require(IReadOnlyList<string> faults)
    {
        if (faults.Count > 0)
        {
            throw new CourseException($"{Wording.Count(faults.Count, "erreur")} :\n\n{string.Join("\n\n", faults)}");
        }
    }

    public async Task<(IReadOnlyList<ChapterRun> Runs, IReadOnlyList<string> Faults)> BuildAsync(
        IReadOnlyList<string> names, CancellationToken stop)
    {
        IReadOnlyList<string> files = Course.Select(names);
        var audience = new Audience(NoSolutions, IsExam);
        (SolutionsAre edition, string usualFolder) = (Solutions, NoSolutions || IsExam) switch
        {
            (true, true) => throw new CourseException(
                $"--solutions et {(IsExam ? "--exam" : "--no-solutions")} se contredisent : gardez l'un des deux."),
            (true, _) => (SolutionsAre.InPlace, "site-corrige"),

            // Looking at a homework must not put it in the course's site.
            _ when Folder is null && files.Select(Chapter.LoadOrEmpty).All(chapter => chapter.IsHomework) =>
                (SolutionsAre.Removed, $"site-{Path.GetFileNameWithoutExtension(files[0])}"),
            (_, true) => (SolutionsAre.Removed, IsExam ? "site-examen" : "site-sans-solutions"),
            _ => (SolutionsAre.Folded, "site"),
        };
        string site = Directory.CreateDirectory(Folder ?? Path.Combine(Course.Artifacts, usualFolder)).FullName;
        if (edition == SolutionsAre.Removed)
        {
            Secrecy.Require(site, files);
        }

        Chapter Edit(Chapter chapter) => Solutions ? chapter.WithSolutions() : audience.Edit(chapter);
        (IReadOnlyList<ChapterRun> ordered, IReadOnlyList<string> faults) = await RunChaptersAsync(files, Edit, stop);
        if (edition == SolutionsAre.Removed)
        {
            // A chapter that could not be read keeps its earlier page.
            Secrecy.Require(site, ordered.Select(run => run.Chapter.File));
        }

        if (!await SiteWriter.WriteAsync(Course, site, ordered, edition, stop))
        {
            Log.WriteLine("KaTeX n'a pas pu être pris par npm : il est lié en ligne, et les formules auront besoin d'Internet.");
        }

        bool isLive = !NoEngine && await TryAddEngineAsync(site, stop);
        Log.WriteLine($"Site écrit : {Path.Combine(site, "index.html")}");
        if (isLive)
        {
            Log.WriteLine("Pour y exécuter les cellules, déposez ce dossier sur un hébergement web, ou servez-le ici :");
            Log.WriteLine(Wording.Indent($"dotnet run --project lib/Simulation.Course -- serve \"{site}\""));
        }

        Review.Tell(Log, ordered.Select(run => Chapter.Load(run.Chapter.File)).SelectMany(audience.Warnings));
        Review.Tell(Log, await Formulas.RefusedAsync(site, ordered.Select(run => run.Chapter), stop));
        return (ordered, faults);
    }

    /// <summary>Runs each chapter, as <paramref name="edit"/> leaves it, on a kernel of its own.</summary>
    public async Task<(IReadOnlyList<ChapterRun> Runs, IReadOnlyList<string> Faults)> RunChaptersAsync(
        IReadOnlyList<string> files, Func<Chapter, Chapter> edit, CancellationToken stop)
    {
        KernelTool tool = await KernelTool.EnsureAsync(Course, Log, stop);
        Log.WriteLine($"Exécution de {Wording.Count(files.Count, "chapitre")}{(Solutions ? ", avec les solutions" : "")}…");

        var runs = new ConcurrentBag<ChapterRun>();
        var faults = new ConcurrentDictionary<string, string[]>();
        int done = 0;
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = Verbose ? 1 : KernelProcess.AtOnce, CancellationToken = stop };
        await Parallel.ForEachAsync(files, parallel, async (file, token) =>
        {
            string summary = "";
            try
            {
                Chapter chapter = edit(Chapter.Load(file).WithoutSources());
                ChapterRun run = await ChapterRun.RunAsync(chapter, tool, Patience, ShowCell, token);
                runs.Add(run);
                faults[file] = [.. run.Faults(Solutions)];
                summary = Summary(run);
            }
            catch (CourseException e)
            {
                faults[file] = [e.Message];
            }

            string name = Path.GetFileNameWithoutExtension(file);
            Log.WriteLine($"[{Interlocked.Increment(ref done),2}/{files.Count}] {(faults[file] is [] ? "ok   " : "ÉCHEC")} {name,-32} {summary}");
        });

        return (Course.InOrder(runs, run => run.Chapter.File), [.. files.SelectMany(file => faults[file])]);
    }

    /// <summary>With no network for the engine's first build, the site is still worth reading.</summary>
    private async Task<bool> TryAddEngineAsync(string site, CancellationToken stop)
    {
        try
        {
            await EngineWriter.WriteAsync(Course, site, Log, stop);
            return true;
        }
        catch (CourseException e)
        {
            Log.WriteLine($"{e.Message}\nLe site se lira, mais ses cellules ne s'exécuteront pas.");
            return false;
        }
    }

    private static string Summary(ChapterRun run) =>
        $"{Wording.Count(run.Results.Count, "cellule")}, {Wording.Count(run.Charts.Count(), "graphique")}, "
        + $"{Wording.Count(run.Checks.Count(), "exercice")}, {Wording.Seconds(run.Duration)}";

    private void ShowCell(Cell cell, CellResult result)
    {
        if (!Verbose)
        {
            return;
        }

        Log.WriteLine($"{Wording.Seconds(result.Duration),8}  {cell.Label}{(result.Error is null ? "" : " : ÉCHEC")}");
        foreach (Output shown in result.Outputs)
        {
            string text = shown[Output.Figure] is { } figure ? $"graphique de {figure.Length / 1000 + 1} ko"
                : shown[Output.Html] is { } html ? Wording.FirstLine(Html.ToText(html), 400)
                : string.Join('\n', shown.Forms.Values.FirstOrDefault("").Split('\n').Take(20));
            Log.WriteLine(Wording.Indent(Wording.Indent(Wording.Indent(text))));
        }
    }
}
