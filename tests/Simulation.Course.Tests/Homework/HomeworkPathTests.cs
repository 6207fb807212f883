using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using PuppeteerSharp;

namespace Simulation.Course.Tests;

/// <summary>The course's first homework, from its site to Moodle's files.</summary>
public sealed partial class HomeworkPathTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Page = "devoir-1.html", Written = "[data-role=written]";
    private const string Proof =
        "On a $F(y) \\le 1$.\n<script>document.title = 'pris'</script> <b>Donc</b> $\\href{x.html}{x}$";

    private static readonly Chapter Homework = Chapter.Load(Checkout.Course.Select(["devoir-1"])[0]);
    private static readonly string Identity = At(cell => cell.IsIdentity);

    [OfficeFact(withBrowser: true)]
    public async Task Published_answered_in_a_browser_graded_then_marked_in_a_spreadsheet()
    {
        using var scratch = new Scratch();
        string log = (await Outcome.OfAsync("devoir-1", "--output", scratch["www"])).Succeeded();
        Assert.Contains("pas de secret", log, StringComparison.Ordinal);
        Assert.All(
            Directory.GetFiles(scratch["www"], "*devoir*", SearchOption.AllDirectories).Select(File.ReadAllText),
            page => Assert.DoesNotMatch("Solution|Piste|Math.Pow", page));
        await using StaticHost host = await StaticHost.StartAsync(scratch["www"]);

        (byte[] yann, double constant) = await YannAsync(host, scratch);
        byte[] zoe = await ZoeAsync(host, scratch);
        await GradeAsync(scratch, zoe, yann, constant);
        await ReadAnswersAsync(scratch);
        await MarkAsync(scratch);
    }

    private static string At(Func<Cell, bool> test) => LivePage.Cell(Homework.Cells.Single(test).Number);

    private static string Answer(string id) => At(cell => cell.AnswerOf == id);

    private static string Check(string id) => At(cell => cell.CheckOf == id);

    private static string Named(string identifier) => $"string identifiant = \"{identifier}\";";

    /// <summary>A copy made in an editor.</summary>
    private static byte[] Copy(string identifier, params string[] answers) => NotebookFile.ToBytes(
        Homework.WithoutSolutions().WithIdentifier(identifier).With(cell => cell with
        {
            Source = answers.FirstOrDefault(code =>
                code.StartsWith($"// Exercice {cell.AnswerOf}\n", StringComparison.Ordinal))
                ?? cell.Source,
        }).ToJson());

    private static async Task GradeAsync(Scratch scratch, byte[] zoe, byte[] yann, double yannsConstant)
    {
        string renamed = Homework.SolutionOf("101.2")!.Replace("cumul", "somme").Replace("face", "k")
            .Replace("{\n", "{ // à moi\n");
        string half =
            $"// Exercice 101.1\ndouble constante = {yannsConstant.ToString("R", CultureInfo.InvariantCulture)};\n"
            + "double Inverse(double v) => d1.a / Math.Pow(1 - v, 1 / d1.b) - d1.a;";
        await File.WriteAllBytesAsync(scratch["devoir.zip"], Zip.Of(
            ("Zoé_1_assignsubmission_file/devoir-1.ipynb", zoe),
            ("Yann_2_assignsubmission_file/devoir-1.ipynb", yann),
            ("Yann_2_assignsubmission_file/<i>preuve.pdf", "%PDF"u8.ToArray()),
            ("Yann_2_assignsubmission_onlinetext/onlinetext.html", "<script>alert(1)</script>"u8.ToArray()),
            ("Xavier_3_assignsubmission_file/devoir-1.ipynb", zoe),
            ("Wanda_4_assignsubmission_file/copie.ipynb", Copy("21900004", renamed)),
            ("Victor_5_assignsubmission_file/devoir-1.ipynb",
                Copy("21900005", half, "// Exercice 101.4\ndouble poids = 1 / (1 + d4.lambda / d4.mu);")),
            ("Ursule_6_assignsubmission_file/devoir-1.ipynb", Copy("", Homework.SolutionOf("101.1")!))));
        string list = scratch.Write("classe.csv", "Nom;Numéro\nZoé;21900001\nYann;21900002\nWanda;21900004\n");

        string log = (await Outcome.OfAsync("grade", scratch["devoir.zip"], "--class", list, "--timeout", "300"))
            .Succeeded();

        Assert.Matches("en français.*Cochez", log.TrimEnd().Split('\n')[^1]);
        Assert.False(File.Exists(scratch["verdicts-moodle.csv"]));
        using var workbook = new XLWorkbook(scratch["verdicts.xlsx"]);
        Assert.Equal(
            [
                "Ursule|juste|juste|à faire|à faire|à faire|à faire|à noter|||Identifiant manquant.",
                "Victor|faux|juste|à faire|à faire|juste|à faire|à noter|||"
                    + "Identifiant inconnu de la liste de la classe.\n"
                    + "Exercice 101.1, partie 1 : juste pour la variante de Yann.",
                "Wanda|à faire|à faire|juste|juste|à faire|à faire|à noter||Xavier (101.2), Zoé (101.2)|",
                "Xavier|juste|juste|juste|juste|juste|juste|à noter||Zoé (101.2, 101.3), Wanda (101.2)|"
                    + "Même identifiant que Zoé.",
                "Yann|juste|faux|à faire|à faire|à faire|à faire|à noter|||",
                "Zoé|juste|juste|juste|juste|juste|juste|à noter||Xavier (101.2, 101.3), Wanda (101.2)|"
                    + "Même identifiant que Xavier.",
            ],
            Office.Stored(workbook.Worksheet(1), 1, 5, 6, 7, 8, 12, 13, 14, 16, 18, 20)[1..]);
    }

    private static async Task MarkAsync(Scratch scratch)
    {
        using (var workbook = new XLWorkbook(scratch["verdicts.xlsx"]))
        {
            (string, double)[] marks = [("Zoé", 3.5), ("Yann", 2), ("Victor", 0), ("Wanda", 0)];
            foreach ((string student, double points) in marks)
            {
                workbook.At(student, "Exercice 101.5").Value = points;
            }

            workbook.At("Xavier", "Exercice 101.5").Value = Blank.Value;
            workbook.At("Zoé", "Commentaire 101.5").Value = "Il manque <b>un</b> cas.";
            workbook.At("Yann", "Exercice 101.1, partie 2").Value = 1.5;
            workbook.Save();
        }

        Assert.Contains("sans les résultats", (await Outcome.OfAsync("grade", scratch["verdicts.xlsx"])).Failed(),
            StringComparison.Ordinal);
        await Office.RecalculateAsync(scratch, "verdicts.xlsx", "noté");
        string log = (await Outcome.OfAsync("grade", scratch["noté/verdicts.xlsx"])).Succeeded();

        Assert.Contains("Pas encore de note pour Ursule, Xavier.", log, StringComparison.Ordinal);
        Assert.Equal(
            ["Ursule,", "Victor,4", "Wanda,4", "Xavier,", "Yann,4.5", "Zoé,19.5"],
            (await File.ReadAllLinesAsync(scratch["noté/verdicts-moodle.csv"]))[1..].Select(line =>
                string.Join(',', line.Split(',')[1..3])));
        Dictionary<string, string> pages = Zip.Texts(File.OpenRead(scratch["noté/verdicts-retours.zip"]));
        string PageOf(string start) =>
            System.Net.WebUtility.HtmlDecode(pages[$"{start}_assignsubmission_file/retour.html"]);
        Assert.Matches(
            "(?s)19,5 sur 20.*partie 2.*juste, 3 points sur 3.*noté, 3,5 points sur 4.*Il manque <b>un</b> cas",
            PageOf("Zoé_1"));
        Assert.Matches("(?s)4,5 sur 20.*noté, 1,5 point sur 3", PageOf("Yann_2"));
        Assert.Contains("pas encore entièrement notée", PageOf("Xavier_3"), StringComparison.Ordinal);
        Assert.All(pages.Values, page =>
            Assert.DoesNotMatch("<b>|<script|Wanda \\(|identifiant que|variante de", page));
    }

    [GeneratedRegex(@"a = ([\d,]+) et b = ([\d,]+)")]
    private static partial Regex Parameters();

    /// <summary>He reads his numbers, types one in, and then mends his identifier.</summary>
    private async Task<(byte[] File, double Constant)> YannAsync(StaticHost host, Scratch scratch)
    {
        IBrowserContext profile = await chromium.NewProfileAsync();
        LivePage page = await LivePage.OpenAsync(profile, host.Address + Page);
        string data = At(cell => cell.DataOf == "101.1");
        async Task<double> SolveAsync()
        {
            double[] read = [.. Parameters().Match(await page.TextAsync($"{data} .outputs")).Groups.Values.Skip(1)
                .Select(number => double.Parse(number.Value, CultureInfo.GetCultureInfo("fr-FR")))];
            double constant = read[1] * Math.Pow(read[0], read[1]);
            await page.WriteAsync(Answer("101.1"), FormattableString.Invariant(
                $"// Exercice 101.1\ndouble constante = {constant:R};\ndouble Inverse(double u) => u;"));
            await page.RunAsync(Check("101.1"));
            Assert.Equal(["right", "wrong"], await page.AllAsync($"{Check("101.1")} [data-part]", "data-part"));
            return constant;
        }

        Assert.Contains("a = … et b = …", await page.TextAsync(data), StringComparison.Ordinal);
        Assert.Contains("identifiant", await page.RunAsync(Check("101.1")), StringComparison.Ordinal);
        await page.RunAsync(Identity, Named("21900020"));
        double first = await SolveAsync();

        await page.WriteAsync(Identity, Named(" 021 900 002"));
        Assert.Contains("votre identifiant a changé", await page.TextAsync($"{Check("101.1")} .note"),
            StringComparison.Ordinal);
        await page.RunAsync(Check("101.1"));
        Assert.Equal(["wrong", "wrong"], await page.AllAsync($"{Check("101.1")} [data-part]", "data-part"));
        double constant = await SolveAsync();
        Assert.NotEqual(first, constant);

        byte[] file = await File.ReadAllBytesAsync(await page.DownloadAsync(scratch["Yann"]));
        await profile.CloseAsync();
        return (file, constant);
    }

    /// <summary>She writes her proof on one machine, and takes her file to another.</summary>
    private async Task<byte[]> ZoeAsync(StaticHost host, Scratch scratch)
    {
        IBrowserContext home = await chromium.NewProfileAsync(), school = await chromium.NewProfileAsync();
        LivePage page = await LivePage.OpenAsync(home, host.Address + Page, Published.NoEngine);
        await page.WriteAsync(Identity, Named("21900001"));
        await page.WriteAsync(Written, Proof);
        await page.ReloadAsync();
        await IsTextWithFormulasAsync(page, $"{Written} .written");
        string begun = await page.DownloadAsync(scratch["Zoé"]);

        page = await LivePage.OpenAsync(school, host.Address + Page);
        Assert.Contains("2 cellules reprises", await page.LoadAsync(begun), StringComparison.Ordinal);
        Assert.Contains("aucun code nouveau", await page.LoadAsync(begun), StringComparison.Ordinal);
        foreach (string id in Homework.Checks.Select(check => check.CheckOf!))
        {
            await page.WriteAsync(Answer(id), Homework.SolutionOf(id)!);
        }

        await page.RunAsync(Identity);
        Assert.Equal(["right", "right", "right", "right"], await page.AllAsync("[data-verdict]", "data-verdict"));
        byte[] file = await File.ReadAllBytesAsync(await page.DownloadAsync(scratch["Zoé"]));
        Assert.EndsWith(Proof,
            Chapter.Load("", new MemoryStream(file)).Cells.Single(cell => cell.WrittenOf is not null).Source,
            StringComparison.Ordinal);
        await page.GoAsync(host.Address);
        Assert.Equal(["right", "right", "right", "right"], await page.AllAsync("[data-exercise]", "data-status"));
        Assert.Empty(page.Faults);
        await Task.WhenAll(home.CloseAsync(), school.CloseAsync());
        return file;
    }

    private async Task ReadAnswersAsync(Scratch scratch)
    {
        IBrowserContext profile = await chromium.NewProfileAsync();
        var page = new LivePage(await profile.NewPageAsync());
        await page.Page.GoToAsync(new Uri(scratch["verdicts-redactions/101.5.html"]).AbsoluteUri);
        await IsTextWithFormulasAsync(page, "article:last-of-type .written");
        Assert.Matches("(?s)Ursule.*Aucun texte.*Yann.*<i>preuve.pdf.*onlinetext.html.*Zoé",
            await page.TextAsync("main"));
        string[] links = await page.AllAsync("article a", "href");
        Assert.Equal([".pdf", ".txt"], links.Select(Path.GetExtension));
        Assert.Equal("%PDF", await File.ReadAllTextAsync(scratch[$"verdicts-redactions/{links[0]}"], Encoding.UTF8));
        await profile.CloseAsync();
    }

    private static async Task IsTextWithFormulasAsync(LivePage page, string place)
    {
        await page.WaitAsync($"document.querySelector('{place} .katex')");
        Assert.Contains("<script>document.title = 'pris'</script> <b>Donc</b>", await page.TextAsync(place),
            StringComparison.Ordinal);
        Assert.Empty(await page.AllAsync($"{place} :is(a, b, script)", "class"));
    }
}
