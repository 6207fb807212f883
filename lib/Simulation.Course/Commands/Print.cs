namespace Simulation.Course;

/// <summary>`print`: writes a page made for paper in artifacts/print, and has a browser turn it into a PDF.</summary>
internal sealed record Print(CourseFolder Course, TextWriter Log)
{
    public PaperKind Kind { get; init; }

    public TimeSpan Patience { get; init; } = TimeSpan.FromMinutes(2);

    public string? Target { get; init; }

    public Printer? Printer { get; init; } = Printer.Find();

    /// <exception cref="CourseException">A chapter is at fault, and nothing is printed.</exception>
    public async Task RunAsync(IReadOnlyList<string> names, CancellationToken stop)
    {
        IReadOnlyList<string> files = Course.Select(names);
        if (Target is not null && !Target.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase))
        {
            throw new CourseException($"--output vaut « {Target} » : il faut le nom d'un fichier, terminé par .pdf.");
        }

        if (Kind != PaperKind.Book)
        {
            await WriteAsync([.. files.Select(file => new ChapterRun(Chapter.Load(file).WithoutSources(), []))], stop);
            return;
        }

        (IReadOnlyList<ChapterRun> runs, IReadOnlyList<string> faults) =
            await new BuildSite(Course, Log) { Patience = Patience }.RunChaptersAsync(files, ForPaper, stop);
        BuildSite.Require(faults);
        await WriteAsync(runs, stop);
    }

    /// <summary>A chapter with no solution, and no check, which has nothing to say on paper.</summary>
    public static Chapter ForPaper(Chapter chapter) =>
        chapter with { Cells = [.. chapter.WithoutSolutions().Cells.Where(cell => cell.CheckOf is null)] };

    public async Task WriteAsync(IReadOnlyList<ChapterRun> runs, CancellationToken stop)
    {
        string folder = Directory.CreateDirectory(Path.Combine(Course.Artifacts, "print")).FullName;
        string name = Kind switch { PaperKind.Book => "polycopie", PaperKind.Exercises => "td", _ => "td-corrige" };
        string page = Path.Combine(folder, $"{name}.html"), katex = await Assets.WriteAsync(Course, folder, stop);
        if (katex == Assets.OnlineKatex)
        {
            Log.WriteLine("KaTeX n'a pas pu être pris par npm : sans Internet, les formules seront imprimées en TeX.");
        }

        var paper = new PaperPage(Course.Settings, katex);
        Func<IReadOnlyDictionary<string, int>, string> html = Kind == PaperKind.Book
            ? paper.Book(runs)
            : _ => paper.Sheet(runs.Select(run => run.Chapter), solutions: Kind == PaperKind.Solutions);
        await File.WriteAllTextAsync(page, html(new Dictionary<string, int>()), stop);
        if (Printer is null)
        {
            Log.WriteLine("Sans Chromium, Chrome ni Edge (CHROME_PATH peut en nommer un), il n'y a pas de PDF.");
            Log.WriteLine($"Ouvrez cette page dans un navigateur, et imprimez-la : {page}");
            return;
        }

        Log.WriteLine($"Mise en pages par {Printer.Program}…");
        byte[] pdf = await Printer.PrintAsync(page, stop);
        if (Kind == PaperKind.Book)
        {
            // The first printing tells where each title falls. The numbers then fill room that was kept for them.
            await File.WriteAllTextAsync(page, html(Printer.Folios(pdf)), stop);
            pdf = await Printer.PrintAsync(page, stop);
        }

        string target = Path.GetFullPath(Target ?? Path.Combine(folder, $"{name}.pdf"));
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        await File.WriteAllBytesAsync(target, pdf, stop);
        Log.WriteLine($"PDF écrit : {target}");
    }
}
