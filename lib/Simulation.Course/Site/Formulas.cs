using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Simulation.Course;

/// <summary>Tries a site's formulas with its own KaTeX. That came by npm, so Node is there whenever it is.</summary>
internal static partial class Formulas
{
    // With the options of site.js: a macro lasts for the page, and may take a name that KaTeX has, such as \R.
    private const string Script = """
        const [katex, pages] = process.argv.slice(1).map(file => require(file));
        // KaTeX logs what it finds odd.
        console.log = console.warn = () => {};
        process.stdout.write(JSON.stringify(pages.flatMap(formulas => {
          const macros = { "\\newcommand": "\\providecommand{#1}{}\\renewcommand{#1}" };
          return formulas.map(({ Tex, IsDisplayed }) => {
            try { katex.renderToString(Tex, { displayMode: IsDisplayed, strict: false, globalGroup: true, macros }); }
            catch (error) { return error.rawMessage ?? error.message; }
          });
        })));
        """;

    public static async Task<IEnumerable<string>> RefusedAsync(string site, IEnumerable<Chapter> chapters,
        CancellationToken stop)
    {
        string katex = Path.Combine(site, "assets", "katex", "katex.min.js");
        if (!File.Exists(katex) || Tool.Find("node") is not { } node)
        {
            return [];
        }

        (Chapter Chapter, Cell Cell, Formula Formula)[][] pages =
            [.. chapters.Select(chapter => In(chapter).ToArray())];
        DirectoryInfo folder = Directory.CreateTempSubdirectory("simulation-formules-");
        try
        {
            // Under the site, a package.json of the author's could make Node read KaTeX as a module.
            File.Copy(katex, Path.Combine(folder.FullName, "katex.cjs"));
            string formulas = JsonSerializer.Serialize(pages.Select(page => page.Select(found => found.Formula)));
            await File.WriteAllTextAsync(Path.Combine(folder.FullName, "pages.json"), formulas, stop);
            (bool succeeded, string output) = await Tool.RunAsync(
                Tool.Describe(node, folder.FullName, "-e", Script, "./katex.cjs", "./pages.json"),
                    TimeSpan.FromMinutes(2), stop);
            return !succeeded ? [$"Les formules n'ont pas pu être essayées. {Wording.FirstLine(output)}"] :
                from pair in pages.SelectMany(page => page)
                    .Zip(JsonSerializer.Deserialize<string?[]>(output.Split('\n')[0])!)
                where pair.Second is not null
                select pair.First.Chapter.About(
                    pair.First.Cell, $"KaTeX refuse la formule « {Wording.FirstLine(pair.First.Formula.Tex)} » "
                        + $"({pair.Second}).");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static IEnumerable<(Chapter, Cell, Formula)> In(Chapter chapter) =>
        from cell in chapter.Cells
        from found in Element().Matches(cell.IsCode ? "" : new Prose(url => url).ToHtml(cell.Source))
        select (chapter, cell,
            new Formula(WebUtility.HtmlDecode(found.Groups["tex"].Value), found.Groups["display"].Success));

    [GeneratedRegex("""class="math(?<display> display)?"[^>]*>(?<tex>[^<]*)<""")]
    private static partial Regex Element();

    private sealed record Formula(string Tex, bool IsDisplayed);
}
