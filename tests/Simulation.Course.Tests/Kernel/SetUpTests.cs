using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Simulation.Course.Tests;

/// <summary>The set-up line on a fresh copy of the sources.</summary>
public sealed class SetUpTests : IDisposable
{
    private const string Building = "Compilation de la bibliothèque";

    private readonly Scratch clone = new();

    public SetUpTests()
    {
        string root = Checkout.Course.Root;
        clone.Borrow("global.json", ".editorconfig", "Directory.Build.props", "Directory.Packages.props");
        clone.Borrow(Directory.GetFiles(Path.Combine(root, "lib"), "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(root, file))
            .Where(file => !file.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj")));
        Directory.CreateDirectory(clone["notebooks"]);
    }

    public void Dispose() => clone.Dispose();

    [Fact]
    public async Task It_builds_for_two_notebooks_at_once_then_only_when_the_sources_change()
    {
        await using KernelProcess first = await StartAsync(), second = await StartAsync();
        CellResult[] both = await Task.WhenAll(first.DoAsync(Cell.SetUpLine), second.DoAsync(Cell.SetUpLine));
        Assert.Contains(both, result => result.PlainText.Contains(Building, StringComparison.Ordinal));
        Assert.Equal("0,5", (await second.DoAsync("Law.Exponential(rate: 2).Mean")).PlainText);

        // What `dotnet build` leaves in obj/ is no change, and is not compiled.
        clone.Write("lib/Simulation/obj/Debug/Generated.cs", "not C#");
        Assert.DoesNotContain(Building, (await first.DoAsync(Cell.SetUpLine)).PlainText, StringComparison.Ordinal);

        // No summary, a public field, an unused using: the linter would refuse it three times over.
        clone.Write(
            "lib/Simulation/Essai.cs", "using System.Net; namespace Simulation { public class Essai { public static string mot = \"neuf\"; } }");
        Assert.Contains("redémarrez", (await first.DoAsync(Cell.SetUpLine)).PlainText, StringComparison.Ordinal);
        await using KernelProcess restarted = await StartAsync();
        Assert.DoesNotContain(Building, (await restarted.DoAsync(Cell.SetUpLine)).PlainText, StringComparison.Ordinal);
        Assert.Equal("neuf", (await restarted.DoAsync("Essai.mot")).PlainText);
    }

    [Fact]
    public async Task It_can_be_run_again_after_Stop_and_after_each_failure_which_it_explains()
    {
        await using KernelProcess kernel = await StartAsync();
        Task<CellResult> building = kernel.TryAsync(Cell.SetUpLine);
        await kernel.StopOnceAsync(building, clone["artifacts/library-build/lock"]);
        Assert.Contains("cancelled", (await building).Error, StringComparison.Ordinal);

        clone.Write("lib/Simulation/Essai.cs", "class Essai {");
        Assert.Matches(@"(?s)a échoué.*Essai\.cs\(1,14\).*Corrigez", (await kernel.TryAsync(Cell.SetUpLine)).Error);

        clone.Write("global.json", """{ "sdk": { "version": "99.0.100" } }""");
        Assert.StartsWith("Le SDK .NET 10 est introuvable. Installez-le", (await kernel.TryAsync(Cell.SetUpLine)).Error, StringComparison.Ordinal);

        Directory.Delete(clone["lib/Simulation"], recursive: true);
        Assert.Contains("dossier du cours est complet", (await kernel.TryAsync(Cell.SetUpLine)).Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task With_only_another_SDK_dotnet_itself_says_in_French_what_to_install()
    {
        clone.Write("global.json", File.ReadAllText(clone["global.json"]).Replace("10.0.100", "99.0.100", StringComparison.Ordinal));
        (_, string output) = await Tool.RunAsync(Tool.Describe(KernelTool.Dotnet, clone.Root, "build"), Checkout.Patience, default);
        Assert.Contains("Ce cours demande le SDK .NET 10", output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_library_that_Windows_blocks_is_explained()
    {
        const string Blocked = """
            namespace Simulation.Notebooks;
            class Session { public static void Load(string folder) => throw new System.IO.IOException("blocked", unchecked((int)0x800711C7)); }
            """;
        File.Delete(clone["lib/build.csx"]);
        Assert.True(CSharpCompilation.Create(
                "Simulation.Notebooks",
                [CSharpSyntaxTree.ParseText(Blocked)],
                [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)],
                new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary))
            .Emit(clone.Write("lib/prebuilt/Simulation.Notebooks.dll", "")).Success);
        await using KernelProcess kernel = await StartAsync();
        Assert.Contains("Contrôle intelligent des applications", (await kernel.TryAsync(Cell.SetUpLine)).Error, StringComparison.Ordinal);
    }

    private Task<KernelProcess> StartAsync() => Checkout.StartKernelAsync(clone["notebooks"]);
}
