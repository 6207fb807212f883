using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Simulation.Notebooks.Runtime;

namespace Simulation.Course;

/// <summary>The names that a cell gives to later cells, and those that it may take from earlier ones, as far as its syntax tells.</summary>
internal sealed class CellNames
{
    private static readonly CSharpParseOptions Script = new(LanguageVersion.Preview, kind: SourceCodeKind.Script);

    private readonly string source;
    private readonly CompilationUnitSyntax root;

    public CellNames(string source)
    {
        this.source = source;
        root = SyntaxFactory.ParseCompilationUnit(source, options: Script);
        Variables = [.. Declarations.Of(root).Where(Declarations.IsVariable).Select(name => name.ValueText)];
        Declared = [.. Declarations.Meant(root), .. Extensions(root)];
        Used = [.. root.DescendantNodes().OfType<SimpleNameSyntax>().Where(name => !IsLocal(name)).Select(Spelling)];

        // A cell that declares its own alea does not use an earlier one.
        Used.ExceptWith(Variables);
    }

    public HashSet<string> Variables { get; }

    /// <summary>Variables, functions and types. An extension method is there twice: also with a dot before it.</summary>
    public HashSet<string> Declared { get; }

    /// <summary>The name of a member keeps its dot: <c>p.a</c> has no need of a variable <c>a</c>.</summary>
    public HashSet<string> Used { get; }

    /// <summary>It has an effect that no name stands for.</summary>
    public bool HasDirectives => root.Usings.Count > 0 || root.ContainsDirectives;

    /// <summary>One call of Check and nothing else: it cannot hold an answer.</summary>
    public bool IsOnlyCheck =>
        root.Members is [GlobalStatementSyntax { Statement: ExpressionStatementSyntax { Expression: InvocationExpressionSyntax call } }]
        && call.GetFirstToken().ValueText == "Check";

    /// <summary>
    /// The text with the library's classes in full, lest a class of the student's be taken for the library's.
    /// </summary>
    public string Pinned() => SourceText.From(source).WithChanges(
        from access in root.DescendantNodes().OfType<MemberAccessExpressionSyntax>()
        where access.Expression is IdentifierNameSyntax
        { Identifier.ValueText: "Check" or "Law" or "Sealer" or "Homework" }
        orderby access.SpanStart
        let home = access.GetFirstToken().ValueText == "Law" ? "global::Simulation." : "global::Simulation.Notebooks."
        select new TextChange(new TextSpan(access.SpanStart, 0), home)).ToString();

    private static IEnumerable<string> Extensions(CompilationUnitSyntax cell) =>
        from method in cell.Members.OfType<MethodDeclarationSyntax>()
        where method.ParameterList.Parameters is [var first, ..] && first.Modifiers.Any(SyntaxKind.ThisKeyword)
        select $".{method.Identifier.ValueText}";

    private static string Spelling(SimpleNameSyntax name) =>
        (name.Parent is MemberAccessExpressionSyntax access && access.Name == name)
        || name.Parent is MemberBindingExpressionSyntax
            ? $".{name.Identifier.ValueText}"
            : name.Identifier.ValueText;

    /// <summary>True only when sure. A name wrongly taken for another cell's costs the time of that cell, and nothing more.</summary>
    private static bool IsLocal(SimpleNameSyntax name) =>
        name.Parent is NameColonSyntax or NameEqualsSyntax || name.Ancestors().SelectMany(Locals).Any(local => local.ValueText == name.Identifier.ValueText);

    private static IEnumerable<SyntaxToken> Locals(SyntaxNode scope) => scope switch
    {
        BaseMethodDeclarationSyntax function => function.ParameterList.Parameters.Select(parameter => parameter.Identifier),
        LocalFunctionStatementSyntax function => function.ParameterList.Parameters.Select(parameter => parameter.Identifier),
        ParenthesizedLambdaExpressionSyntax lambda => lambda.ParameterList.Parameters.Select(parameter => parameter.Identifier),
        SimpleLambdaExpressionSyntax lambda => [lambda.Parameter.Identifier],
        BlockSyntax block => block.Statements.OfType<LocalDeclarationStatementSyntax>()
            .SelectMany(local => local.Declaration.Variables).Select(variable => variable.Identifier),
        ForStatementSyntax { Declaration: { } counters } => counters.Variables.Select(variable => variable.Identifier),
        StatementSyntax { Parent: ForEachStatementSyntax loop } => [loop.Identifier],
        _ => [],
    };
}
