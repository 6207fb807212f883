using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Simulation.Course.Tests;

public sealed class PrintTests(Chromium chromium) : IClassFixture<Chromium>
{
    private static readonly string Folder = Path.Combine(Checkout.Course.Artifacts, "print");
    private static readonly string[] WithinMargins = ["-x", "0", "-y", "48", "-W", "600", "-H", "748"];

    /// <summary>Chapter 4 whole, and of each other chapter the title and the cells that hold a proof.</summary>
    [PdfFact]
    public async Task The_book_has_every_proof_vector_charts_and_a_table_of_contents_with_true_page_numbers()
    {
        ChapterRun fourth = (await Editions.OfAsync("04-rejet")).Run;
        Chapter[] course = [.. Checkout.Course.ChapterFiles.Select(file => Chapter.Load(file).WithoutSolutions())];
        ChapterRun Abridged(Chapter chapter) => chapter.Name == fourth.Chapter.Name
            ? fourth with { Chapter = Print.ForPaper(fourth.Chapter) }
            : new(Print.ForPaper(
                chapter with { Cells = [.. chapter.Cells.Where(cell => cell.Number == 1 || Proofs(cell).Any())] }), []);
        await new Print(Checkout.Course, TextWriter.Null).WriteAsync([.. course.Select(Abridged)], default);

        string pdf = Path.Combine(Folder, "polycopie.pdf");
        string[] pages = await PagesAsync(pdf), bodies = await PagesAsync(pdf, WithinMargins);
        string[] proofs = [.. course.SelectMany(chapter => chapter.Cells).SelectMany(Proofs)];
        Assert.InRange(proofs.Length, 100, 999);
        AssertHolds(string.Concat(bodies), proofs);

        Assert.DoesNotMatch(@"\\(frac|mathbb|int)", string.Concat(bodies));
        Assert.Equal(Letters(Checkout.Course.Settings.Title), Letters(pages[0]));
        Assert.All(pages.Index().Skip(1), page => Assert.Matches($"(?m)^{page.Index + 1}$", page.Item));
        string contents = string.Concat(bodies[1..4]);
        foreach (string title in (string[])["4. La méthode du rejet", "2. Le théorème du rejet",
            "3. Un échantillon entier"])
        {
            string folio = Regex.Match(contents, Regex.Escape(title) + @"\s+(\d+)").Groups[1].Value;
            Assert.Matches($"(?m)^{Regex.Escape(title)}$", bodies[int.Parse(folio, CultureInfo.InvariantCulture) - 1]);
        }

        // A chart's words can be read, and the file holds no picture.
        Assert.Contains("Nombre d'essais T\n", string.Concat(bodies), StringComparison.Ordinal);
        Assert.DoesNotContain(" image ", await Checkout.RunAsync("pdfimages", Folder, ["-list", pdf]),
            StringComparison.Ordinal);
        Assert.DoesNotMatch("Vérification 4|À faire|(?m)^Solution$|#!import ../lib/setup.dib\n",
            string.Concat(bodies[4..]));
    }

    [PdfFact]
    public async Task A_sheet_has_the_statements_alone_and_its_correction_adds_the_solutions()
    {
        using var folder = new Scratch();
        async Task<string> PrintAsync(string option)
        {
            (await Outcome.OfAsync("print", "4", option, "--output", folder["feuille n° 1.pdf"])).Succeeded();
            return string.Concat(await PagesAsync(folder["feuille n° 1.pdf"]));
        }

        string sheet = await PrintAsync("--exercises"), correction = await PrintAsync("--solutions");
        string[] numbers = [.. Editions.Load("04-rejet").Cells.Select(cell => cell.StatementOf).OfType<string>()];
        Assert.Equal(numbers, Regex.Matches(sheet, @"Exercice (\d\.\d)").Select(title => title.Groups[1].Value));
        Assert.DoesNotMatch("Indice|Solution|return|Théorème|Écrire soi-même", sheet);
        Assert.Equal(numbers.Length, Regex.Count(correction, "(?m)^Solution$"));
        Assert.Contains("double hauteur = 16.0 / 9;", correction, StringComparison.Ordinal);
        Assert.DoesNotMatch("Indice|Vérification|Mistake|Erreur", correction);
    }

    [PdfFact]
    public async Task A_page_printed_from_a_narrow_browser_keeps_its_proofs_and_veiled_results_and_drops_the_checks()
    {
        using var folder = new Scratch();
        Edition edition = await Editions.OfAsync("04-rejet");
        await using Tab tab = await chromium.OpenAsync(new Uri(edition.Page).AbsoluteUri);
        await tab.Page.SetViewportAsync(new() { Width = 500, Height = 800 });
        await tab.ChartFaultsAsync();
        await tab.Page.EvaluateExpressionAsync("""
            addEventListener('beforeprint', () =>
              window.widths = [...document.querySelectorAll('.simulation-chart')].map(chart => chart.layout.width))
            """);
        await tab.Page.PdfAsync(folder["page.pdf"], new() { PreferCSSPageSize = true });
        Assert.All(await tab.Page.EvaluateExpressionAsync<int[]>("widths"), width => Assert.InRange(width, 640, 673));

        string text = string.Concat(await PagesAsync(folder["page.pdf"], WithinMargins));
        AssertHolds(text, [.. edition.Run.Chapter.Cells.SelectMany(Proofs), "comme pour toute loi géométrique",
            "Majorez le sinus pour trouver"]);
        Assert.Matches("(?m)^La loi de la valeur rendue ne dépend pas de T$", text);
        Assert.DoesNotMatch("Vérification 4|À faire|(?m)^Solution$|Voir le résultat", text);
        Assert.Empty(await tab.Page.QuerySelectorAllAsync("main details[open]"));
    }

    [Fact]
    public async Task With_no_browser_the_printable_page_is_written_and_named()
    {
        using var course = new Scratch();
        course.Write("notebooks/cours.txt", "titre : <b>Aléas</b>\nauteurs : L'équipe");
        course.WriteNotebook(Sample.File, [@"## Notations $\newcommand{\E}{E}$", .. Sample.Cells]);
        using var log = new StringWriter();
        await new Print(new CourseFolder(course.Root), log) { Kind = PaperKind.Exercises, Printer = null }.RunAsync(
            [], default);

        Assert.Matches("(?s)il n'y a pas de PDF.*td.html", log.ToString());
        Assert.Matches("(?s)&lt;b&gt;Al.*quipe.*newcommand.*Exercice 7.2",
            await File.ReadAllTextAsync(course["artifacts/print/td.html"]));
        Assert.Empty(Directory.GetFiles(course["artifacts/print"], "*.pdf"));
    }

    [Theory]
    [InlineData("terminé par .pdf", "print", "4", "--output", "notebooks/04-rejet.ipynb")]
    [InlineData("n'est ni un chapitre", "print", "99")]
    public async Task Bad_arguments_get_a_French_message(string message, params string[] arguments) =>
        Assert.Contains(message, (await Outcome.OfAsync(arguments)).Failed(), StringComparison.Ordinal);

    /// <summary>A folded proof whole, and the first paragraph of any other.</summary>
    private static IEnumerable<string> Proofs(Cell cell) =>
        Regex.Matches(cell.Source,
            @"(?s)(?<=<summary>Preuve[^<]*</summary>).*?(?=</details>)|(?<=\*Preuve\.\*).*?(?=\n\n|\z)")
            .Select(proof => proof.Value);

    /// <summary>Each run of words between two formulas is in the text.</summary>
    private static void AssertHolds(string text, string[] passages)
    {
        string letters = Letters(text);
        IEnumerable<string> runs =
            passages.SelectMany(passage => Regex.Split(passage, @"(?s)\$\$.*?\$\$|\$.*?\$|`.*?`|\[.*?\]\(.*?\)|\n"));
        Assert.DoesNotContain(runs, run => !letters.Contains(Letters(run), StringComparison.Ordinal));
    }

    private static string Letters(string text) =>
        string.Concat(text.Normalize(NormalizationForm.FormKD).Where(char.IsAsciiLetter));

    private static async Task<string[]> PagesAsync(string pdf, params string[] crop) =>
        (await Checkout.RunAsync("pdftotext", Path.GetDirectoryName(pdf)!, ["-raw", .. crop, pdf, "-"]))
            .Replace("\f", "\n\f", StringComparison.Ordinal).Split('\f');
}

/// <summary>Needs poppler's tools, and KaTeX from npm, as well as the browser.</summary>
internal sealed class PdfFactAttribute : FactAttribute
{
    public PdfFactAttribute() => Skip = new EditorFactAttribute().Skip
        ?? (Tool.Find("pdftotext") is null && !Needs.InCi ? "Poppler's pdftotext is not on the PATH." : null);
}
