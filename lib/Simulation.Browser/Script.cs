using System.Reflection;
using System.Reflection.Metadata;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Simulation.Notebooks.Hosting;

namespace Simulation.Browser;

/// <summary>The cells run so far, as a chain of Roslyn submissions. Roslyn's own scripting needs files and threads.</summary>
internal sealed class Script
{
    private static readonly string[] Referenced =
    [
        "System.Private.CoreLib", "System.Runtime", "netstandard", "System.Collections", "System.Collections.Concurrent",
        "System.Collections.Immutable", "System.Console", "System.Linq", "System.Linq.Expressions", "System.Linq.Parallel", "System.Memory",
        "System.ObjectModel", "System.Runtime.Numerics", "System.Text.Json", "System.Text.RegularExpressions", "System.Threading",
        "System.Threading.Tasks.Parallel", "Microsoft.CSharp", "Microsoft.AspNetCore.Html.Abstractions",
        "Simulation.Browser", .. SetUp.Assemblies,
    ];

    private static readonly CSharpParseOptions Syntax = new(LanguageVersion.Latest, DocumentationMode.None, SourceCodeKind.Script);

    // The kernel's DesktopAssemblyIdentityComparer adds only rules for .NET Framework, and would load the XML parser.
    private static readonly CSharpCompilationOptions Options = new(
        OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release, allowUnsafe: true,
        concurrentBuild: false);

    private readonly CSharpCompilation blank = CSharpCompilation.CreateScriptCompilation("Cell", options: Options);
    private readonly CSharpCompilation first;
    private readonly List<Assembly> loaded = [];
    private CSharpCompilation? last;
    private object?[] submissions = [];
    private int count;

    public Script(string usings) => last = first = Compile(usings).AddReferences(Referenced.Select(Reference));

    /// <summary>The object of each cell that has run.</summary>
    public object?[] Runs => submissions;

    /// <summary>A cell that sees all those that have run. Nothing is bound until it is asked for.</summary>
    public CSharpCompilation Compile(string code) => After(last, code, count);

    /// <summary>The last of several cells that have not run, and may not even compile.</summary>
    public CSharpCompilation Draft(string[] cells) => cells.Index().Aggregate(last!, (previous, cell) => After(previous, cell.Item, count + cell.Index));

    /// <summary>Adds a cell to the chain and returns what runs it, or null if it does not compile.</summary>
    public Func<Task<object?>>? Load(CSharpCompilation cell)
    {
        using var image = new MemoryStream();
        EmitResult emitted = cell.Emit(image);
        if (emitted.Diagnostics.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
        {
            return null;
        }

        last = cell;
        Array.Resize(ref submissions, ++count + 2);

        // A cell of comments or `using` lines has nothing to emit.
        if (!emitted.Success)
        {
            return () => Task.FromResult<object?>(null);
        }

        image.Position = 0;
        loaded.Add(AssemblyLoadContext.Default.LoadFromStream(image));
        MethodInfo factory = loaded[^1].GetType(cell.Options.ScriptClassName!)!.GetMethod("<Factory>")!;
        return () => factory.CreateDelegate<Func<object?[], Task<object?>>>()(submissions);
    }

    /// <summary>Drops every cell. False if one of them could have left more than its variables behind.</summary>
    public bool TryRewind()
    {
        if (loaded.SelectMany(Footprint.Of).Any())
        {
            return false;
        }

        // The count goes on: an assembly is never unloaded, and keeps its name.
        loaded.Clear();
        (last, submissions) = (first, []);
        return true;
    }

    private static unsafe MetadataReference Reference(string name) =>
        Assembly.Load(name).TryGetRawMetadata(out byte* metadata, out int length)
            ? AssemblyMetadata.Create(ModuleMetadata.CreateFromMetadata((nint)metadata, length)).GetReference(display: name)
            : throw new InvalidOperationException($"{name} has no metadata.");

    // CreateScriptCompilation would bind the previous cell all over again, only to check that it has no error.
    private CSharpCompilation After(CSharpCompilation? previous, string code, int number) => blank
        .WithScriptCompilationInfo(blank.ScriptCompilationInfo!.WithPreviousScriptCompilation(previous))
        .WithAssemblyName(previous is null ? "Usings" : $"Cell{number}")
        .WithOptions(Options.WithScriptClassName(previous is null ? "Usings" : $"Submission#{number}"))
        .AddSyntaxTrees(CSharpSyntaxTree.ParseText(code, Syntax));
}
