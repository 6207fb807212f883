using System.Diagnostics;
using System.Text;
using static Simulation.Course.Tests.Sample;
using File = System.IO.File;

namespace Simulation.Course.Tests;

/// <summary>What happens to a copy, to the course or to the command costs no mark unexplained.</summary>
public class AccidentTests
{
    // Pages that are never written to cost the machine nothing, and count against the kernel's limit.
    private const string Hog = """
        var réserve = new List<byte[]>();
        for (int taille = 1 << 28; taille > 1 << 21; taille /= 2)
            try { while (true) réserve.Add(new byte[taille]); } catch (OutOfMemoryException) when (taille > SEUIL) { }
        """;

    [Fact]
    public async Task A_right_answer_stays_right_below_a_cell_that_takes_all_the_memory_or_beside_a_broken_chapter()
    {
        using Scratch course = await Scratch.CourseAsync();
        course.WriteNotebook(Sample.File, Cells);
        course.Write("notebooks/08-abîmé.ipynb", "{");
        string[] Copy(string limit) =>
        [
            Cell.SetUpLine, "var taux = new List<double>();", Hog.Replace("SEUIL", limit, StringComparison.Ordinal),
                "taux.Add(2);",
            Solution1.Replace("/ 2", "/ taux[0]", StringComparison.Ordinal), Check1,
        ];
        course.WriteNotebook("copies/échoue.ipynb", Copy("1 << 22"));
        course.WriteNotebook("copies/tient.ipynb", [.. Copy("0"), "### Exercice 7.2", "# Ma réponse\n" + Solution2]);
        course.WriteNotebook("copies/huit.ipynb", "// Exercice 8.1");

        string log = (await course.CommandAsync("grade", course["copies"])).Succeeded();

        Assert.Contains("08-abîmé.ipynb n'est pas un notebook lisible", log, StringComparison.Ordinal);
        Assert.Matches(@"huit.ipynb : non notée\s+.*Le chapitre 08-abîmé du cours n'a pas pu être lu", log);
        Assert.Matches(@"échoue.ipynb : 1/2 \(juste, à faire\)\s+Cellule 3 : La mémoire ne suffit pas", log);
        Assert.Matches(@"tient.ipynb : 1/2 \(juste, erreur\)\s+Cellule 8 : .* cellule de texte", log);
    }

    [Theory]
    [InlineData(Solution2, true)]
    [InlineData("```csharp\n" + Solution2 + "\n```", true)]
    [InlineData("Voici :\n\ndouble F(double x) => x;", true)]
    [InlineData("Je pense que F(x) = x ; à vérifier.", false)]
    [InlineData("<details><summary>Solution</summary>\n\n```csharp\n" + Solution2 + "\n```\n</details>", false)]
    public void An_answer_in_a_text_cell_is_named_but_no_other_text_is(string text, bool isNamed)
    {
        GradedNotebook graded = Name(new Cell(9, "markdown", text));
        Assert.Equal([Mark.NotDone, isNamed ? Mark.Error : Mark.NotDone],
            graded.Marks.Values.Select(judged => judged.Mark));
        Assert.Equal(isNamed, graded.Remark.Contains("7.2 est dans une cellule de texte", StringComparison.Ordinal));
    }

    [Fact]
    public void The_marks_of_a_merge_inside_a_cell_are_named() => Assert.StartsWith(
        "Cellule 9 : un conflit de fusion",
        Name(new Cell(9, "csharp", $"<<<<<<< local\n{Solution2}\n=======\n{Skeleton2}\n>>>>>>> remote")).Remark,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("{\r\n \"cells\": [\r\n<<<<<<< HEAD\r\n=======\r\n>>>>>>> main\r\n]}", "conflit de fusion.*ligne 3")]
    [InlineData("{\"nbformat\": 3, \"worksheets\": [{\"cells\": []}]}", "nbformat 3.*Jupyter")]
    public void A_file_that_cannot_be_read_gets_its_own_cause(string text, string cause) => Assert.Matches(
        cause, Assert.Throws<CourseException>(() =>
            Chapter.Load("tp.ipynb", new MemoryStream(Encoding.UTF8.GetBytes(text)))).Message);

    [Fact]
    public void A_report_that_cannot_be_finished_leaves_no_file()
    {
        using var folder = new Scratch();
        static void Fail(Stream stream)
        {
            stream.Write(new byte[100]);
            throw new IOException("No space left on device");
        }

        Assert.Contains("disque", Assert.Throws<CourseException>(() => Reports.Create(folder["a.xlsx"], Fail)).Message,
            StringComparison.Ordinal);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));

        string taken = folder.Write("a.xlsx", "pris entre-temps");
        Assert.Throws<CourseException>(() => Reports.Create(taken, stream => stream.WriteByte(1)));
        Assert.Equal("pris entre-temps", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Root))));
    }

    [Fact]
    public async Task A_killed_command_takes_its_kernel_with_it()
    {
        using Scratch course = await Scratch.CourseAsync();
        course.WriteNotebook(
            Sample.File, "System.IO.File.WriteAllText($\"{Environment.ProcessId}.pid\", \"\"); while (true) ;");
        using Process command = Process.Start(Tool.Describe(
            KernelTool.Dotnet, course.Root, typeof(KernelTool).Assembly.Location, "--no-engine", "--course",
                course.Root))!;
        using var patience = new CancellationTokenSource(Checkout.Patience);
        while (Directory.GetFiles(course["notebooks"], "*.pid") is [] && !command.HasExited)
        {
            await Task.Delay(50, patience.Token);
        }

        string id = Path.GetFileNameWithoutExtension(Directory.GetFiles(course["notebooks"], "*.pid").Single());
        using var kernel = Process.GetProcessById(int.Parse(id, provider: null));
        try
        {
            command.Kill();

            // In a container, nobody may collect what is left of an orphan.
            while (!kernel.HasExited && kernel.WorkingSet64 > 0)
            {
                await Task.Delay(50, patience.Token);
                kernel.Refresh();
            }
        }
        catch (InvalidOperationException)
        {
            Assert.True(kernel.HasExited);
        }
        finally
        {
            kernel.Kill();
        }
    }

    [Fact]
    public async Task A_process_that_waits_uses_up_its_time_too()
    {
        using Process sleeper = Process.Start(Tool.Describe(OperatingSystem.IsWindows() ? "sort" : "cat", "."))!;
        using var deadline = new CancellationTokenSource();
        await new ProcessorClock(sleeper).WatchAsync(TimeSpan.FromSeconds(0.5), deadline).WaitAsync(Checkout.Patience);
        Assert.Equal((true, false), (deadline.IsCancellationRequested, sleeper.HasExited));
        sleeper.Kill();
    }

    [Theory]
    [InlineData("File C:\\cours\\.config\\dotnet-tools.json came from another computer… see https://aka.ms/motw",
        "Débloquer")]
    [InlineData("Le fichier provient d'un autre ordinateur… consultez https://aka.ms/motw", "Débloquer")]
    [InlineData("Unable to load the service index", "NuGet")]
    public void A_kernel_that_cannot_be_installed_gets_the_cure_for_its_cause(string log, string cure) =>
        Assert.Contains(cure, new KernelTool(Checkout.Course).Cure(log), StringComparison.Ordinal);

    private static GradedNotebook Name(Cell answer)
    {
        Chapter chapter = Chapter.Load("07-essai.ipynb", new MemoryStream(Zip.Notebook(Cells)));
        Chapter copy = chapter with
        {
            Cells =
            [.. chapter.Cells.Select(cell => cell.Number == answer.Number ? answer : cell)]
        };
        var untouched = Exercise.Of(chapter).ToDictionary(exercise => exercise, _ => new Judgement(Mark.NotDone));
        return Accidents.Name(new GradedNotebook("", chapter.Name, untouched, ""), copy, chapter);
    }
}
