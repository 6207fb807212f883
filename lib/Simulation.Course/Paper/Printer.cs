using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Simulation.Course;

/// <summary>An installed Chromium, Chrome or Edge, which turns a page into a PDF.</summary>
internal sealed partial record Printer(string Program)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(15);

    private static readonly string[] Commands =
        ["chromium", "chromium-browser", "google-chrome", "chrome", "microsoft-edge", "msedge"];

    private static readonly string[] WindowsFolders = ["ProgramFiles", "ProgramFiles(x86)", "LocalAppData"];
    private static readonly string[] OnWindows =
        [@"Google\Chrome\Application\chrome.exe", @"Microsoft\Edge\Application\msedge.exe"];
    private static readonly string[] OnMac = ["Google Chrome", "Chromium", "Microsoft Edge"];

    /// <summary>The program that CHROME_PATH names, or else one on the PATH or at its usual place.</summary>
    public static Printer? Find()
    {
        IEnumerable<string?> places =
        [
            .. Commands.Select(Tool.Find),
            .. WindowsFolders.Select(Environment.GetEnvironmentVariable).OfType<string>()
                .SelectMany(folder => OnWindows.Select(program => Path.Combine(folder, program))),
            .. OnMac.Select(name => $"/Applications/{name}.app/Contents/MacOS/{name}"),
        ];
        string? named = Environment.GetEnvironmentVariable("CHROME_PATH");
        string? found = string.IsNullOrEmpty(named) ? places.FirstOrDefault(File.Exists) : named;
        return found is null ? null : new(found);
    }

    /// <summary>
    /// The page, from 1, of each anchor that a link of the PDF leads to: CSS cannot ask Chromium for it.
    /// Chromium leaves these objects uncompressed, and numbers its pages' objects in order.
    /// </summary>
    public static Dictionary<string, int> Folios(byte[] pdf)
    {
        static int Number(Match match) => int.Parse(match.Groups["object"].Value, CultureInfo.InvariantCulture);

        string text = Encoding.Latin1.GetString(pdf);
        List<int> pages = [.. PageObject().Matches(text).Select(Number).Order()];
        Dictionary<string, int> folios = [];
        foreach (Match anchor in Destination().Matches(text))
        {
            // Escaped once as an address, then as a name of the PDF.
            string name = Uri.UnescapeDataString(Uri.UnescapeDataString(anchor.Groups["name"].Value.Replace('#', '%')));
            folios[name] = pages.IndexOf(Number(anchor)) + 1;
        }

        return folios;
    }

    /// <exception cref="CourseException">The browser wrote no PDF.</exception>
    public async Task<byte[]> PrintAsync(string page, CancellationToken stop)
    {
        // Beside the page, since a browser installed as a snap has a temporary folder of its own.
        string work = Directory.CreateDirectory($"{page}.{Guid.NewGuid():N}").FullName;
        string pdf = Path.Combine(work, "page.pdf");
        string[] arguments =
        [
            "--headless", $"--user-data-dir={work}", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync", "--enable-unsafe-swiftshader",
            "--no-pdf-header-footer", "--generate-pdf-document-outline", $"--print-to-pdf={pdf}",

            // The page's own clock: its timers all fire before it is printed, and nobody waits for them.
            "--virtual-time-budget=10000",

            // Chromium refuses to start as root otherwise.
            .. Environment.IsPrivilegedProcess && OperatingSystem.IsLinux() ? ["--no-sandbox"] : Array.Empty<string>(),
            new Uri(page).AbsoluteUri,
        ];
        try
        {
            (_, string said) = await Tool.RunAsync(Tool.Describe(Program, work, arguments), Patience, stop);
            return File.Exists(pdf) ? await File.ReadAllBytesAsync(pdf, stop) : throw new CourseException(
                $"{Program} n'a pas écrit de PDF. {Wording.Shorten(said, 400)}\n"
                + $"Nommez un autre navigateur dans CHROME_PATH, ou imprimez vous-même cette page : {page}");
        }
        finally
        {
            Remove(work);
        }
    }

    private static void Remove(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (IOException)
        {
            // A process of the browser may outlive it for a moment. That is no reason to lose the PDF.
        }
    }

    [GeneratedRegex(@"\n(?<object>\d+) 0 obj\n<</Type /Page\s")]
    private static partial Regex PageObject();

    [GeneratedRegex(@"/(?<name>[^\s/\[]+) \[(?<object>\d+) 0 R /XYZ")]
    private static partial Regex Destination();
}
