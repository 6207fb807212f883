using System.Text.Json.Nodes;

namespace Simulation.Course.Tests;

/// <summary>A folder outside the checkout, whose path has spaces and accents, in which to lay out a small course.</summary>
internal sealed class Scratch(string prefix = "cours d'été ") : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory(prefix);

    public string Root => folder.FullName;

    public string this[string relative] => Path.GetFullPath(relative, Root);

    /// <summary>A course with the real set-up line and library, and no chapter yet.</summary>
    public static async Task<Scratch> CourseAsync()
    {
        var scratch = new Scratch();
        scratch.Borrow("lib/setup.dib", ".config/dotnet-tools.json");
        Directory.CreateDirectory(scratch["notebooks"]);
        foreach (string file in Directory.GetFiles(await Checkout.LibraryAsync()))
        {
            File.Copy(file, scratch.Prepare($"lib/prebuilt/{Path.GetFileName(file)}"));
        }

        return scratch;
    }

    /// <summary>
    /// A notebook's JSON. A cell that starts with "# ", "##", "**" or "&lt;" is text, and any other is code.
    /// </summary>
    public static JsonObject Notebook(params IEnumerable<string> cells) => new()
    {
        ["cells"] = new JsonArray([.. cells.Select(source => new JsonObject
        {
            ["cell_type"] = source is ['#', ' ' or '#', ..] or ['<' or '*', ..] ? "markdown" : "code",
            ["source"] = source,
        })]),
    };

    /// <summary>Copies files of the checkout to the same place here.</summary>
    public void Borrow(params IEnumerable<string> files)
    {
        foreach (string file in files)
        {
            File.Copy(Path.Combine(Checkout.Course.Root, file), Prepare(file));
        }
    }

    public string Write(string relative, string text)
    {
        File.WriteAllText(Prepare(relative), text);
        return this[relative];
    }

    public string WriteNotebook(string relative, params IEnumerable<string> cells) => Write(relative, Notebook(cells).ToJsonString());

    /// <summary>Runs the command line on the course in this folder.</summary>
    public Task<Outcome> CommandAsync(params string[] arguments) => Outcome.OfAsync([.. arguments, "--course", Root]);

    public void Dispose() => folder.Delete(recursive: true);

    private string Prepare(string relative)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[relative])!);
        return this[relative];
    }
}

/// <summary>What a command printed, and how it ended.</summary>
internal sealed record Outcome(int ExitCode, string Log, string Errors)
{
    public static async Task<Outcome> OfAsync(params string[] arguments)
    {
        using StringWriter log = new(), errors = new();
        int exitCode = await CommandLine.RunAsync(arguments, log, errors);
        return new Outcome(exitCode, log.ToString(), errors.ToString());
    }

    public string Succeeded()
    {
        Assert.True(ExitCode == 0, Log + Errors);
        return Log;
    }

    public string Failed()
    {
        Assert.True(ExitCode == 1, Log + Errors);
        return Errors;
    }
}
