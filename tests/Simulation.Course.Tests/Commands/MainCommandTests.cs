using System.Diagnostics;
using System.Globalization;

namespace Simulation.Course.Tests;

public class MainCommandTests
{
    [Fact]
    public async Task Without_npm_it_writes_a_linked_site_and_says_that_KaTeX_is_online()
    {
        using Scratch course = await Scratch.CourseAsync();
        course.Write("lib/Code.cs", "class Code;");
        course.WriteNotebook("notebooks/01-un.ipynb", "# Un\n\n[suite](02-deux.ipynb#fin) [code](../lib/Code.cs)", "Console.Write(\"<b>\");");
        course.WriteNotebook("notebooks/02-deux.ipynb", "# Deux");

        string log = await Checkout.RunAsync(
            KernelTool.Dotnet, course.Root, [typeof(CommandLine).Assembly.Location, "--course", ".", "--no-engine"],
            new Dictionary<string, string> { ["PATH"] = course.Root });

        Assert.Contains("KaTeX n'a pas pu être pris par npm", log, StringComparison.Ordinal);
        string page = await File.ReadAllTextAsync(course["artifacts/site/01-un.html"]);
        string[] expected =
            [Assets.OnlineKatex, "<pre>&lt;b&gt;</pre>", "href=\"02-deux.html#fin\"", "rel=\"next\" href=\"02-deux.html\"", "href=\"lib-Code.cs.html\""];
        Assert.All(expected, part => Assert.Contains(part, page, StringComparison.Ordinal));
        Assert.True(File.Exists(course["artifacts/site/lib-Code.cs.html"]));
        Assert.Matches("(?s)01-un.html.*02-deux.html", await File.ReadAllTextAsync(course["artifacts/site/index.html"]));
    }

    [Fact]
    public async Task Failing_endless_and_crashing_cells_are_named_and_no_kernel_is_left()
    {
        using Scratch course = await Scratch.CourseAsync();
        course.WriteNotebook(
            "notebooks/01-un.ipynb", Cell.SetUpLine, "Law.Exponential(-1)", "File.WriteAllText(\"pid\", $\"{Environment.ProcessId}\");",
            "while (true) Console.WriteLine(1);");
        course.WriteNotebook("notebooks/02-deux.ipynb", Cell.SetUpLine, "Environment.FailFast(\"fin\");");
        course.Write("notebooks/03-trois.ipynb", "{");

        string errors = (await course.CommandAsync("--timeout", "20", "--no-engine")).Failed();

        Assert.Matches(@"01-un, cellule 2 .*\s+Le paramètre « rate »", errors);
        Assert.Matches(@"01-un, cellule 4 .*\s+Calcul sans fin", errors);
        Assert.Matches(@"02-deux, cellule 2 .*\s+Le noyau s'est arrêté. Process terminated", errors);
        Assert.Contains("03-trois.ipynb n'est pas un notebook", errors, StringComparison.Ordinal);
        int kernel = int.Parse(await File.ReadAllTextAsync(course["notebooks/pid"]), CultureInfo.InvariantCulture);
        Assert.Throws<ArgumentException>(() => Process.GetProcessById(kernel));
    }

    [Fact]
    public async Task With_solutions_it_writes_the_corrected_edition_and_fails_on_a_wrong_one()
    {
        using Scratch course = await Scratch.CourseAsync();
        course.WriteNotebook(Sample.File, Sample.Cells.Select(cell => cell.Replace("Math.Clamp(x, 0, 1)", "x", StringComparison.Ordinal)));

        Assert.Matches(@"(?s)^1 erreur.*Vérification 7\.2.*pas jugée juste", (await course.CommandAsync("7", "--solutions", "--no-engine")).Failed());
        Assert.Contains(
            "data-verdict=\"right\"", await File.ReadAllTextAsync(course["artifacts/site-corrige/07-essai.html"]), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("4")]
    [InlineData("04")]
    [InlineData("Rejet")]
    [InlineData("04-rejet")]
    [InlineData("04-rejet.ipynb")]
    public void A_chapter_goes_by_its_number_or_its_name(string name)
    {
        using var course = new Scratch();
        string file = course.WriteNotebook("notebooks/04-rejet.ipynb");
        course.WriteNotebook("notebooks/05-rejet-discret.ipynb");
        course.WriteNotebook("notebooks/14-autre.ipynb");
        Assert.Equal([file], new CourseFolder(course.Root).Select([name]));
    }

    [Theory]
    [InlineData("n'est ni un chapitre", "inconnu")]
    [InlineData("n'est ni un chapitre", "--solution")]
    [InlineData("--timeout vaut 0", "--timeout", "0")]
    [InlineData("est vide", "handout", "")]
    [InlineData("Le cours est introuvable", "--course", "nulle part")]
    [InlineData("n'est pas un dossier", "grade", "nulle part")]
    public async Task Bad_arguments_get_a_French_message(string message, params string[] arguments) =>
        Assert.Contains(message, (await Outcome.OfAsync(arguments)).Failed(), StringComparison.Ordinal);

    [Theory]
    [InlineData("clean", "--check")]
    [InlineData("handout", "--no-solutions")]
    [InlineData("grade", "avec vos droits")]
    [InlineData("doctor", "--fix")]
    [InlineData("jupyter", "--force")]
    public async Task Each_command_has_a_French_help(string command, string word)
    {
        string help = (await Outcome.OfAsync(command, "--help")).Succeeded();
        Assert.Contains(word, help, StringComparison.Ordinal);
        Assert.Contains("Utilisation", help, StringComparison.Ordinal);
        Assert.DoesNotContain("Show", help, StringComparison.Ordinal);
        Assert.DoesNotContain($"...] {command}", help, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("4")]
    [InlineData("--solutions")]
    public async Task A_word_before_the_command_is_refused_rather_than_ignored(string word) =>
        Assert.Contains("« clean » en premier", (await Outcome.OfAsync(word, "clean", "--check")).Failed(), StringComparison.Ordinal);
}
