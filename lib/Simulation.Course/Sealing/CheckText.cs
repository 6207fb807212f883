using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Simulation.Course;

/// <summary>A check cell, whose last expression is the author's call, bare or inside <c>Check.Sealed</c>.</summary>
internal sealed class CheckText
{
    private readonly string source;
    private readonly ExpressionSyntax last;
    private readonly string? data;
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

        Call = last = AnswerCode.Shown(root.Members.LastOrDefault())
            ?? throw new CourseException("La vérification doit finir par un appel de Check, sans point-virgule.");
        ExpressionSyntax[] wrapped = ArgumentsOf(last, "Check.Sealed");
        if (wrapped.OfType<LambdaExpressionSyntax>().FirstOrDefault() is { ExpressionBody: { } inner } lambda)
        {
            (Call, seal) = (inner, wrapped[^1] as LiteralExpressionSyntax);
            data = (lambda as SimpleLambdaExpressionSyntax)?.Parameter.ToString();
        }
    }

    public ExpressionSyntax Call { get; }

    public string? Seal => seal?.Token.ValueText;

    /// <summary>What the cell holds before its call.</summary>
    public string Preamble => source[..last.SpanStart];

    /// <summary>The parts that are judged separately: those of a Check.Parts, or else the call alone.</summary>
    public ExpressionSyntax[] Parts => ArgumentsOf(Call, "Check.Parts") is [_, ..] parts ? parts : [Call];

    public static ExpressionSyntax[] ArgumentsOf(SyntaxNode? node, string method) =>
        node is InvocationExpressionSyntax invocation && invocation.Expression.ToString() == method
            ? [.. invocation.ArgumentList.Arguments.Select(argument => argument.Expression)]
            : [];

    /// <summary>The same code, where each <c>Check.Exact("x")</c> computes and records its x.</summary>
    public static string Recording(string cell) => SourceText.From(cell).WithChanges(
        from node in AnswerCode.Parse(cell).DescendantNodes()
        let name = ArgumentsOf(node, "Check.Exact") is [LiteralExpressionSyntax text] ? text : null
        where name is not null
        select new TextChange(node.Span, $"Sealer.Exact({name}, {name.Token.ValueText})")).ToString();

    /// <summary>The sealed cell. <paramref name="dataName"/> is given for an exercise that has variants.</summary>
    public string With(string newSeal, string? dataName = null)
    {
        string head = dataName is null ? "()" : $"{DataText.Variable}, {dataName}, {dataName}";
        return seal is not null && data == dataName
            ? Replace(seal.Span, $"\"{newSeal}\"")
            : Replace(last.Span, $"Check.Sealed({head} => {Call},\n    \"{newSeal}\")");
    }

    /// <summary>The cell with its call given to a method of the library's Sealer.</summary>
    public string Calling(string method, string arguments = "") =>
        Replace(last.Span, $"Sealer.{method}(() => {Call}{arguments})");

    /// <summary>The same with the seal, on the data that an expression draws.</summary>
    public string CallingOn(string drawn, string method, string arguments = "") =>
        Replace(last.Span, $"Sealer.{method}({drawn}, {data} => {Call}, \"{Seal}\"{arguments})");

    private string Replace(TextSpan span, string text) => source[..span.Start] + text + source[span.End..];
}
