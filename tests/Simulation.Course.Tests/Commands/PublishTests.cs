using System.IO.Compression;
using System.Net;
using System.Net.NetworkInformation;
using System.Text.RegularExpressions;
using System.Threading.Channels;

namespace Simulation.Course.Tests;

/// <summary>`--no-solutions` and `serve`.</summary>
public class PublishTests
{
    private const string Secret = "ReponseSecrete";

    private static readonly string Solution = $"<details><summary>Solution</summary>\n\n{Secret}\n\n```csharp\n// Exercice 1.1\nint {Secret};\n```\n\n</details>";

    [Fact]
    public async Task No_file_of_a_site_without_solutions_holds_one_and_a_folder_that_does_is_refused()
    {
        using Scratch course = await Scratch.CourseAsync();
        course.Write("notebooks/notes.md", $"# Notes\n\n{Solution}");
        course.WriteNotebook(
            "notebooks/01-un.ipynb", "# Un\n\n[la *suite*](02-deux.ipynb) [notes](notes.md)", "### Exercice 1.1", "// Exercice 1.1",
            $"<details><summary>Indice</summary>\n\nCherchez.\n\n</details>\n\n{Solution}", Solution);
        course.WriteNotebook("notebooks/02-deux.ipynb", "# Deux", Solution);
        string[] Holding(string site, string text) =>
            [.. Directory.GetFiles(course[site], "*", SearchOption.AllDirectories).Where(file => Read(file).Contains(text, StringComparison.Ordinal))];

        (await course.CommandAsync("1", "--no-solutions", "--no-engine")).Succeeded();
        Assert.Empty(Holding("artifacts/site-sans-solutions", Secret));
        Assert.Equal(2, Holding("artifacts/site-sans-solutions", "Cherchez.").Length);
        Assert.Contains("<p>la <em>suite</em> <a href", Read(course["artifacts/site-sans-solutions/01-un.html"]), StringComparison.Ordinal);

        (await course.CommandAsync("2", "--no-engine", "--output", course["www"])).Succeeded();
        Assert.Equal([course["www/02-deux.html"]], Holding("www", Secret));
        Assert.Matches("(?s)Rien n'a été écrit.*02-deux.html", (await course.CommandAsync("1", "--no-solutions", "--output", course["www"])).Failed());
        Assert.False(File.Exists(course["www/01-un.html"]));
    }

    [Fact]
    public async Task The_site_has_the_engine_and_a_notice_for_each_work_that_it_ships()
    {
        using Scratch course = await Scratch.CourseAsync();
        course.WriteNotebook("notebooks/01-un.ipynb", "# Un");
        Assert.Contains("-- serve", (await course.CommandAsync()).Succeeded(), StringComparison.Ordinal);

        string notices = Read(course[$"artifacts/site/{Notice.FileName}"]);
        string[] fromNpm = Needs.InCi || Directory.Exists(course["artifacts/site/assets/editor"]) ? ["katex", "Polices de KaTeX", .. Editor.Packages.Keys] : [];
        string[] works = ["plotly.js", "Microsoft.CodeAnalysis.CSharp", "Microsoft.NETCore.App.Runtime.Mono.browser-wasm", "FSharp.Core", "ClosedXML", .. fromNpm];
        Assert.All(works, work => Assert.Matches($"(?m)^{Regex.Escape(work)}( .+)?\nLicence : ", notices));
        Assert.DoesNotContain("Microsoft.CodeAnalysis.VisualBasic", notices, StringComparison.Ordinal);
        Assert.Contains($"href=\"{Notice.FileName}\"", Read(course["artifacts/site/index.html"]), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Serve_gives_the_site_alone_and_on_loopback_alone()
    {
        using var folder = new Scratch();
        folder.Write("site/index.html", "sommaire");
        folder.Write("site/engine/a.gz", "moteur");
        folder.Write("privé.txt", "non");
        using var stop = new CancellationTokenSource(Checkout.Patience);
        using var log = new Lines();
        Task serving = Serve.RunAsync(Checkout.Course, folder["site"], port: 0, log, stop.Token);
        var address = new Uri(Regex.Match(await log.Written.Reader.ReadAsync(stop.Token), @"http\S+").Value);

        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = address };
        Assert.Equal(("sommaire", "moteur"), (await client.GetStringAsync(""), await client.GetStringAsync("engine/a.gz")));
        Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync("..%2Fprivé.txt")).StatusCode);
        Assert.Equal(
            [IPAddress.Loopback],
            IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(end => end.Port == address.Port).Select(end => end.Address));
        Assert.Contains("déjà pris", (await Outcome.OfAsync("serve", folder["site"], "--port", $"{address.Port}")).Failed(), StringComparison.Ordinal);
        client.DefaultRequestHeaders.Host = "ailleurs.example";
        Assert.Equal(HttpStatusCode.MisdirectedRequest, (await client.GetAsync("")).StatusCode);

        await stop.CancelAsync();
        await serving;
    }

    [Theory]
    [InlineData("se contredisent", "--solutions", "--no-solutions")]
    [InlineData("pas de site", "serve", "nulle part")]
    public async Task Bad_arguments_get_a_French_message(string message, params string[] arguments) =>
        Assert.Contains(message, (await Outcome.OfAsync(arguments)).Failed(), StringComparison.Ordinal);

    private static string Read(string file)
    {
        using FileStream stream = File.OpenRead(file);
        using var reader = new StreamReader(Path.GetExtension(file) == ".gz" ? new GZipStream(stream, CompressionMode.Decompress) : stream);
        return reader.ReadToEnd();
    }

    private sealed class Lines : StringWriter
    {
        public Channel<string> Written { get; } = Channel.CreateUnbounded<string>();

        public override void WriteLine(string? value) => Written.Writer.TryWrite(value ?? "");
    }
}
