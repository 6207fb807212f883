using System.Diagnostics;
using System.Text.Json.Nodes;
using Simulation.Notebooks.Hosting;

namespace Simulation.Course.Tests;

/// <summary>The Polyglot extension's manifest, without which the editor has no kernel at its second start.</summary>
public sealed class ManifestTests : IDisposable
{
    private const string Theirs = """{ "version": 1, "isRoot": true, "tools": { "leur-outil": { "version": "2.0.0", "commands": ["outil"] } } }""";

    private static readonly string Pinned = new KernelTool(Checkout.Course).Version;

    private readonly Scratch home = new();

    private ExtensionManifest Manifest => ExtensionManifest.In(home["config/Code"]);

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData(null, null)]
    [InlineData(null, Theirs)]
    [InlineData(null, "pas du JSON")]
    [InlineData("", null)]
    [InlineData("""{ "version": 1, "isRoot": true, "tools": {} }""", null)]
    [InlineData(Theirs, null)]
    public void An_absent_misplaced_or_empty_one_gets_the_kernel_and_loses_nothing(string? expected, string? misplaced)
    {
        Lay(expected, misplaced);
        Assert.Equal(
            expected is not null || misplaced is not null,
            Record.Exception(() => EditorStorage.Examine(Manifest, Pinned, fix: false)) is CourseException);
        Assert.Equal(expected, Content(Manifest.Expected));

        EditorStorage.Examine(Manifest, Pinned, fix: true);
        Assert.Equal(Pinned, KernelNoted());
        Assert.Equal((expected ?? misplaced) == Theirs, Content(Manifest.Expected)!.Contains("leur-outil", StringComparison.Ordinal));
        Assert.Equal(misplaced, Content(Manifest.Misplaced));
        Assert.False(Manifest.Repair(Pinned));
    }

    [Theory]
    [InlineData("""{ "tools": { "Microsoft.dotnet-interactive": { "version": "1.0.1" } } }""", "un autre noyau")]
    [InlineData("""{ "tools": [] }""", "illisible")]
    [InlineData("""{ "tools": { "a": 1, "a": 2 } }""", "illisible")]
    [InlineData("<xml/>", "illisible")]
    public void Someone_elses_is_reported_and_left_alone(string content, string said)
    {
        Lay(content, misplaced: null);
        Assert.Contains(said, Assert.Throws<CourseException>(() => EditorStorage.Examine(Manifest, Pinned, fix: true)).Message, StringComparison.Ordinal);
        Assert.Equal(content, Content(Manifest.Expected));
    }

    [Fact]
    public void Both_folders_that_may_be_opened_ask_the_editor_for_the_pinned_kernel()
    {
        foreach (string file in new[] { ".vscode/settings.json", ".vscode/extensions.json" })
        {
            Assert.Equal(Content(Path.Combine(Checkout.Course.Root, file)), Content(Path.Combine(Checkout.Course.Notebooks, file)));
        }

        JsonNode settings = JsonNode.Parse(Content(Path.Combine(Checkout.Course.Root, ".vscode", "settings.json"))!)!;
        Assert.Equal(Pinned, (string?)settings["dotnet-interactive.requiredInteractiveToolVersion"]);
    }

    [Fact]
    public async Task Doctor_writes_it_before_the_editor_has_ever_started()
    {
        using Scratch course = await Scratch.CourseAsync();
        await Checkout.RunAsync(
            KernelTool.Dotnet, course.Root, [typeof(KernelTool).Assembly.Location, "doctor", "--fix", "--course", course.Root], Elsewhere());
        Assert.Equal(Pinned, KernelNoted());
    }

    [Fact]
    public async Task The_set_up_line_writes_it_in_the_editor_once_and_says_so()
    {
        using Scratch course = await Scratch.CourseAsync();
        Lay(expected: null, Theirs);
        await using (KernelProcess outside = await Checkout.StartKernelAsync(course["notebooks"], Elsewhere()))
        {
            Assert.Single((await outside.DoAsync(Cell.SetUpLine)).Outputs);
            Assert.False(File.Exists(Manifest.Expected));
        }

        KernelTool tool = await Checkout.ToolAsync();
        ProcessStartInfo start = Tool.Describe(KernelTool.Dotnet, Manifest.Folder, tool.Dll, "[vscode]", "stdio", "--working-dir", course["notebooks"]);
        await using KernelProcess kernel = await KernelProcess.StartAsync(start, Elsewhere(), default);
        Assert.Contains(Manifest.Expected, (await kernel.DoAsync(Cell.SetUpLine)).PlainText, StringComparison.Ordinal);
        Assert.Equal(Pinned, KernelNoted());
        Assert.Equal(2, Directory.GetFiles(home["config"], "*", SearchOption.AllDirectories).Length);
        Assert.Single((await kernel.DoAsync(Cell.SetUpLine)).Outputs);
    }

    private static string? Content(string file) => File.Exists(file) ? File.ReadAllText(file) : null;

    /// <summary>No real editor is to be found. XDG_CONFIG_HOME does it on Linux, and the editor's own variable on the other systems.</summary>
    private Dictionary<string, string> Elsewhere() => new()
    {
        [OperatingSystem.IsLinux() ? "XDG_CONFIG_HOME" : "VSCODE_APPDATA"] = home["config"],
        ["HOME"] = home.Root,
        ["XDG_DATA_HOME"] = home["data"],
        ["VSCODE_CODE_CACHE_PATH"] = "",
        ["VSCODE_PORTABLE"] = "",
    };

    private string? KernelNoted() => (string?)JsonNode.Parse(Content(Manifest.Expected)!)!["tools"]![KernelTool.Package]!["version"];

    private void Lay(string? expected, string? misplaced)
    {
        foreach ((string file, string? text) in new[] { (Manifest.Expected, expected), (Manifest.Misplaced, misplaced) }.Where(laid => laid.Item2
            is not null))
        {
            home.Write(file, text!);
        }
    }
}
