using System.Text;

namespace Simulation.Course.Tests;

public sealed class SettingsTests : IDisposable
{
    private const string File = "notebooks/cours.txt";

    private readonly Scratch scratch = new();

    public SettingsTests()
    {
        foreach (string name in new[] { "00-debut", "02-inversion", "04-rejet", "21-le-mien" })
        {
            scratch.WriteNotebook($"notebooks/{name}.ipynb", $"# Sur {name}");
        }
    }

    private CourseFolder Course => new(scratch.Root);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void With_no_file_the_course_keeps_its_title_and_its_order()
    {
        Assert.Equal(("Simulation de variables aléatoires", ""), (Course.Settings.Title, Course.Settings.Byline));
        Assert.Equal(Course.ChapterFiles, Course.Select([]));
        Assert.Equal("# Simulation de variables aléatoires\n\nSuite", Guide());
    }

    [Fact]
    public void The_file_is_read_as_a_person_types_it_and_unlisted_chapters_come_last()
    {
        scratch.Write(
            File,
            "\uFEFF# Mon cours\r\nTitre\u00A0: TP : <b>dés</b> à 2 $\r\n\r\nauteur:A. B\r\n"
            + "Etablissement : École\r\nchapitres : 21, rejet 0\r\n");

        Assert.Equal(["21", "04", "00", "02"], Course.Select([]).Select(file => Path.GetFileName(file)[..2]));
        Assert.Equal(["04", "00"], Course.Select(["0", "4"]).Select(file => Path.GetFileName(file)[..2]));
        string page = new Prose(url => url).ToHtml(Guide());
        Assert.Contains(">TP : &lt;b&gt;dés&lt;/b&gt; à 2 $</h1>\n<p>A. B — École</p>", page, StringComparison.Ordinal);
        Assert.Contains("<ol>\n<li><a href=\"21-le-mien.ipynb\">Sur 21-le-mien</a>", page, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("titre : A\nauters : B", "ligne 2 (« auters : B »)")]
    [InlineData("titre", "deux-points")]
    [InlineData("titre : A\nTITRE : B", "déjà donné")]
    [InlineData("chapitres : 0 3", "cours.txt nomme « 3 »")]
    [InlineData("établissement : École", "UTF-8")]
    public void A_fault_is_named(string text, string words)
    {
        System.IO.File.WriteAllText(scratch[File], text, Encoding.Latin1);
        string message = Assert.Throws<CourseException>(() => Course.Select([])).Message;
        Assert.Contains(words, message, StringComparison.Ordinal);
    }

    private string Guide() => HandoutText.Headed("# Ancien titre\n\nSuite", Course.Settings, Course.Select([]));
}
