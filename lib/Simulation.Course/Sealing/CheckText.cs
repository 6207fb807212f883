using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Simulation.Course;

/// <summary>A check cell, whose last expression is the author's call, bare or inside <c>Check.Sealed</c>.</summary>
internal sealed class CheckText
{
    private readonly string source;
    private readonly ExpressionSyntax last;
    private readonly ExpressionSyntax call;
    private readonly LiteralExpressionSyntax? seal;

    /// <exception cref="CourseException">The cell cannot give a verdict.</exception>
    public CheckText(string source)
    {
        this.source = source;
        CompilationUnitSyntax root = AnswerCode.Parse(source);
        if (root.GetDiagnostics().FirstOrDefault(found => found.Severity == DiagnosticSeverity.Error) is { } error)
        {
            int line = error.Location.GetLineSpan().StartLinePosition.Line + 1;
            throw new CourseException($"La vérification a une faute de syntaxe, à sa ligne {line}.");
        }

        call = last = AnswerCode.Shown(root.Members.LastOrDefault())
            ?? throw new CourseException("La vérification doit finir par un appel de Check, sans point-virgule.");
        if (ArgumentsOf(last, "Check.Sealed") is [LambdaExpressionSyntax { ExpressionBody: { } inner }, .. var rest])
        {
            (call, seal) = (inner, rest.FirstOrDefault() as LiteralExpressionSyntax);
        }
    }

    public string? Seal => seal?.Token.ValueText;

    public string With(string newSeal) => seal is null
        ? Replace(last.Span, $"Check.Sealed(() => {call},\n    \"{newSeal}\")")
        : Replace(seal.Span, $"\"{newSeal}\"");

    /// <summary>The cell with its call given to a method of the library's Sealer.</summary>
    public string Calling(string method, string arguments = "") =>
        Replace(last.Span, $"Sealer.{method}(() => {call}{arguments})");

    /// <summary>
    /// The cell that records the solution's results, where each <c>Check.Exact("x")</c> computes its x.
    /// </summary>
    public string Recording()
    {
        string cell = Calling("Record");
        return SourceText.From(cell).WithChanges(
            from node in AnswerCode.Parse(cell).DescendantNodes()
            let name = ArgumentsOf(node, "Check.Exact") is [LiteralExpressionSyntax text] ? text : null
            where name is not null
            select new TextChange(node.Span, $"Sealer.Exact({name}, {name.Token.ValueText})")).ToString();
    }

    private static ExpressionSyntax[] ArgumentsOf(SyntaxNode node, string method) =>
        node is InvocationExpressionSyntax invocation && invocation.Expression.ToString() == method
            ? [.. invocation.ArgumentList.Arguments.Select(argument => argument.Expression)]
            : [];

    private string Replace(TextSpan span, string text) => source[..span.Start] + text + source[span.End..];
}
