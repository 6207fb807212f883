using System.Net;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Simulation.Notebooks.Cells;
using Simulation.Notebooks.Runtime;

namespace Simulation.Tests.Cells;

/// <summary>The least host of Cells/, in this process: a hundred cells take the time that a kernel takes to start.</summary>
internal sealed partial class ScriptHost
{
    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Referenced().IsMatch(Path.GetFileName(path))).Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private static readonly CSharpCompilationOptions Options = new(
        OutputKind.DynamicallyLinkedLibrary,
        optimizationLevel: OptimizationLevel.Release,
        usings: ["System", "System.Collections.Generic", "System.Linq", "System.Threading.Tasks", "Simulation", "Simulation.Notebooks"]);

    // Hosts that start at the same moment would each make their own symbols for the references, and later cells
    // would mix the two. This compilation makes them once, and keeps them alive.
    private static readonly CSharpCompilation First = CSharpCompilation.CreateScriptCompilation(
        "first", references: References, options: Options);

    private static readonly Dictionary<string, Assembly> Loaded = [];

    private static readonly Lazy<ScriptHost> Shared = new(Prepared);

    private readonly CellHistory history = new(Probes.Of);
    private readonly object?[] states = new object?[500];
    private CSharpCompilation? previous;

    static ScriptHost()
    {
        Assert.NotNull(First.GetTypeByMetadataName(typeof(Law).FullName!));
        AppDomain.CurrentDomain.AssemblyResolve += (_, wanted) =>
        {
            lock (Loaded)
            {
                return Loaded.GetValueOrDefault(new AssemblyName(wanted.Name).Name!);
            }
        };
    }

    /// <summary>The text of those that the last cell to run has got.</summary>
    public string Remarks { get; private set; } = "";

    /// <summary>After a cell that gives what the course's cells usually have.</summary>
    public static ScriptHost Prepared()
    {
        ScriptHost host = new();
        host.Value("""
            void display(object value) { }
            var alea = new Rng(seed: 1); var loi = Law.Exponential(rate: 2);
            double x = 0.5, u = 0.3; int n = 10, k = 3; double[] xs = [1, 2, 3], ys = [4, 5, 6]; double moyenneEmpirique = 2;
            double TirerCube(Rng alea) => Math.Cbrt(alea.Uniform());
            double Case(int rang) => xs[rang];
            """);
        return host;
    }

    /// <summary>For tests that run nothing. Each call has a history of its own.</summary>
    public static ScriptHost Analysing() => new() { previous = Shared.Value.previous };

    public static string TextOf(string? html) => WebUtility.HtmlDecode(Tag().Replace(html ?? "", ""));

    public CellRun Open(string code) => history.Open(CSharpCompilation.CreateScriptCompilation(
        $"cell{Guid.NewGuid():N}",
        CSharpSyntaxTree.ParseText(code, new CSharpParseOptions(LanguageVersion.Latest, kind: SourceCodeKind.Script)),
        previous is null ? References : [],
        Options.WithScriptClassName($"Cell{Guid.NewGuid():N}"),
        previous));

    public Mending Mend(string code) => Mending.Of(Open(code).Code, history);

    public object? Value(string code)
    {
        (object? value, string? error) = Run(code);
        Assert.True(error is null, error);
        return value;
    }

    /// <summary>Unlike a real host, it does not fall back on the text as typed: guards that do not compile are a failure.</summary>
    public (object? Value, string? Error) Run(string code)
    {
        CellRun run = Open(code);
        if (run.Code.Errors.Count > 0)
        {
            return (null, TextOf(run.Refuse()));
        }

        CSharpCompilation guarded = run.Code.With(history.Guard(run.Number, withProbes: true)).Compilation;
        using MemoryStream image = new();
        EmitResult emitted = guarded.Emit(image);
        Assert.True(emitted.Success
            || emitted.Diagnostics.IsEmpty, $"{guarded.SyntaxTrees[^1]}\n{string.Join('\n', emitted.Diagnostics)}");
        if (!emitted.Success)
        {
            // A cell of comments has nothing to emit.
            run.Start();
            return (null, run.End(null));
        }

        Assembly assembly = Assembly.Load(image.ToArray());
        lock (Loaded)
        {
            Loaded[guarded.AssemblyName!] = assembly;
        }

        previous = guarded;
        var factory = assembly.GetType(guarded.ScriptClass!.Name)!.GetMethod("<Factory>")!.CreateDelegate<Func<object?[], Task<object?>>>();
        Remarks = "";
        run.ShowRemarks(html => Remarks += TextOf(html));
        run.Start();
        try
        {
            return (factory(states).GetAwaiter().GetResult(), run.End(null));
        }
        catch (Exception thrown)
        {
            return (null, run.End(thrown));
        }
        finally
        {
            CellHistory.Running = null;
            Leftovers.Free(states, run.Code);
        }
    }

    [GeneratedRegex(
        @"^(?:System\.(?:Private\.CoreLib|Runtime(?:\.Numerics)?|Linq.*|Collections|Console|Memory|Threading.*)|netstandard|Simulation(?:\.Notebooks)?|MathNet\.Numerics|Plotly\.NET|FSharp\.Core|DynamicObj)\.dll$")]
    private static partial Regex Referenced();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();
}
