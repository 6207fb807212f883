using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.DotNet.Interactive.Commands;
using HostKernel = Microsoft.DotNet.Interactive.Kernel;

namespace Simulation.Notebooks.Kernel;

/// <summary>What the C# kernel knows and does not offer. By reflection, since its package would bring all of Roslyn's scripting with it.</summary>
internal sealed class CSharpState(HostKernel csharp)
{
    private const BindingFlags Hidden = BindingFlags.NonPublic | BindingFlags.Instance;

    private readonly FieldInfo? options = csharp.GetType().GetField("_scriptOptions", Hidden);

    /// <summary>Another object after each cell that compiles.</summary>
    public object? State
    {
        get => Property(csharp, "ScriptState");
        set => csharp.GetType().GetProperty("ScriptState")!.SetValue(csharp, value);
    }

    /// <summary>That of the last expression, which the kernel is about to show.</summary>
    public object? Value
    {
        get => ValueField?.GetValue(State);
        set => ValueField?.SetValue(State, value);
    }

    /// <summary>The object of each cell that has run.</summary>
    public object?[] Runs => State?.GetType().GetProperty("ExecutionState", Hidden)?.GetValue(State) is { } execution
        ? execution.GetType().GetField("_submissionStates", Hidden)?.GetValue(execution) as object?[] ?? []
        : [];

    public Exception? Exception => Property(State, "Exception") as Exception;

    private FieldInfo? ValueField => State?.GetType().GetField("<ReturnValue>k__BackingField", Hidden);

    public static void Rewrite(SubmitCode command, string code) => typeof(SubmitCode).GetProperty(nameof(SubmitCode.Code))!.SetValue(command, code);

    /// <summary>The kernel compiles cells for debugging, where nothing is inlined and each guard would be a call.</summary>
    public void Optimize() => options?.SetValue(csharp, Call(options.GetValue(csharp), "WithOptimizationLevel", OptimizationLevel.Release));

    /// <summary>The compilation that the kernel would make of this text, or null if it keeps that to itself.</summary>
    public CSharpCompilation? Compile(string code)
    {
        object? script = Property(State, "Script"), settings = options?.GetValue(csharp);
        return Property(script, "Options") == settings && Call(script, "GetCompilation") is CSharpCompilation previous
            ? After(previous, code)
            : Call(Call(script, "ContinueWith", code, settings), "GetCompilation") as CSharpCompilation;
    }

    // ContinueWith binds the previous cell all over again, so it is kept for when the references have changed.
    private static CSharpCompilation After(CSharpCompilation previous, string code) => previous
        .RemoveAllSyntaxTrees()
        .WithScriptCompilationInfo(previous.ScriptCompilationInfo!.WithPreviousScriptCompilation(previous))
        .WithAssemblyName($"{previous.AssemblyName}Next")
        .WithOptions(previous.Options.WithScriptClassName($"{previous.Options.ScriptClassName}Next"))
        .AddSyntaxTrees(CSharpSyntaxTree.ParseText(code, (CSharpParseOptions)previous.SyntaxTrees[^1].Options, previous.SyntaxTrees[^1].FilePath));

    private static object? Property(object? owner, string name) => owner?.GetType().GetProperty(name)?.GetValue(owner);

    private static object? Call(object? owner, string name, params object?[] arguments) => arguments.Contains(null)
        ? null
        : owner?.GetType().GetMethod(name, genericParameterCount: 0, [.. arguments.Select(argument => argument!.GetType())])?.Invoke(owner, arguments);
}
