using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Simulation.Tests;

/// <summary>Holds the layout of docs/architecture.md. Public types share a namespace, so names are traced to their files.</summary>
public class LayerTests
{
    private const string Usings = "global using System; global using System.Collections.Generic; global using System.Linq;";

    // A folder may use the lines above its own.
    private static readonly string[][] Layers =
    [
        ["Html"], ["Runtime"], ["Charts"], ["Cells", "Exercises", "Spreadsheets"], ["Hosting"], ["Kernel"],
    ];

    [Fact]
    public void A_folder_of_the_notebook_library_uses_only_those_below_it() =>
        Assert.Empty(Uses("Simulation.Notebooks", (from, to) => from != to && Level(to) >= Level(from)));

    [Fact]
    public void The_numerics_know_no_law() =>
        Assert.Empty(Uses("Simulation", (from, to) => from == "Numerics" && to is "Laws" or "Methods" or "Estimation"));

    [Fact]
    public void Running_a_chapter_needs_neither_the_site_nor_grading() =>
        Assert.Empty(Uses("Simulation.Course", (from, to) => from is "Chapters" or "Running" && to is "Site" or "Grading"));

    [Fact]
    public void A_use_is_found_where_there_is_one() => Assert.Contains(
        "Cells/Help.cs uses CellRun", Uses("Simulation.Notebooks", (from, to) => (from, to) == ("Cells", "Runtime")));

    [Fact]
    public void Only_the_kernel_folder_touches_the_kernel() => Assert.Empty(
        from file in Sources("Simulation.Notebooks").Concat(Sources("Simulation.Browser"))
        let text = file.ToString().Replace("Microsoft.DotNet.Interactive.Formatting", "", StringComparison.Ordinal)
        where Folder(file) != "Kernel"
        where text.Contains("using Microsoft.DotNet.Interactive", StringComparison.Ordinal)
            || text.Contains("Notebooks.Kernel", StringComparison.Ordinal)
        select file.FilePath);

    [Fact]
    public void An_internal_type_has_the_namespace_of_its_folder() => Assert.Empty(
        from file in Sources("Simulation.Notebooks")
        from space in file.GetRoot().ChildNodes().OfType<BaseNamespaceDeclarationSyntax>()
        from type in space.Members.OfType<BaseTypeDeclarationSyntax>()
        let isNamedOutside = type.Modifiers.Any(SyntaxKind.PublicKeyword) || type.Identifier.Text is "Session" or "Rewind"
        where space.Name.ToString() != (isNamedOutside ? "Simulation.Notebooks" : $"Simulation.Notebooks.{Folder(file)}")
        select type.Identifier.Text);

    private static int Level(string folder) => Layers.Index().Single(layer => layer.Item.Contains(folder)).Index;

    private static string Folder(SyntaxTree file) => file.FilePath.Split('/')[0];

    private static SyntaxTree[] Sources(string project, [CallerFilePath] string here = "")
    {
        string root = Path.Combine(Path.GetDirectoryName(here)!, "..", "..", "lib", project);
        return
        [
            .. from file in Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories)
               let path = Path.GetRelativePath(root, file).Replace('\\', '/')
               where path.Split('/')[0] is not ("bin" or "obj")
               select CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: path),
        ];
    }

    private static List<string> Uses(string project, Func<string, string, bool> isSought)
    {
        SyntaxTree[] files = Sources(project);
        var compilation = CSharpCompilation.Create(
            "Layers",
            [.. files, CSharpSyntaxTree.ParseText(Usings)],
            new[] { typeof(object), typeof(Enumerable) }.Select(type => MetadataReference.CreateFromFile(type.Assembly.Location)));
        ILookup<string, string> homes = files
            .SelectMany(file => file.GetRoot().DescendantNodes().Select(NameSeenOutside).OfType<string>().Select(name => (name, file)))
            .ToLookup(declared => declared.name, declared => Folder(declared.file));

        // Binding is slow, so it is kept for the names that a sought folder declares.
        return
        [
            .. from file in files
               let model = compilation.GetSemanticModel(file)
               from name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
               where homes[name.Identifier.Text].Any(home => isSought(Folder(file), home))
               let meaning = model.GetSymbolInfo(name)
               from symbol in meaning.CandidateSymbols.Append(meaning.Symbol)
               where symbol is INamedTypeSymbol or IMethodSymbol
               where symbol.DeclaringSyntaxReferences.Any(home => isSought(Folder(file), Folder(home.SyntaxTree)))
               select $"{file.FilePath} uses {name}",
        ];
    }

    private static string? NameSeenOutside(SyntaxNode node) => node switch
    {
        BaseTypeDeclarationSyntax type => type.Identifier.Text,
        MethodDeclarationSyntax { ParameterList.Parameters: [var first, ..] } method
            when first.Modifiers.Any(SyntaxKind.ThisKeyword) => method.Identifier.Text,
        _ => null,
    };
}
