using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using static Simulation.Notebooks.Runtime.Wrap;

namespace Simulation.Notebooks.Runtime;

/// <summary>
/// Makes each statement that may fail tell its line to the exception's <see cref="Trail"/>. It does so from the filter of a catch that
/// never catches, which costs nothing until then. Debug symbols would serve in the kernel, but not in the browser.
/// </summary>
internal sealed class LineMarks(CellCode cell, int number)
{
    public static bool IsCall(SyntaxNode node) => node is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax or CommonForEachStatementSyntax
        or SpreadElementSyntax or InterpolationSyntax;

    /// <summary>The calls that fill hot loops, and that neither fail nor lead back to a cell.</summary>
    public static bool IsHarmless(SyntaxNode node) => node is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax member } call
        && (member is { Expression: IdentifierNameSyntax { Identifier.Text: nameof(Math) }, Name.Identifier.Text: not ("Round" or "Sign" or "Clamp") }
            || (member.Name.Identifier.Text == nameof(Rng.Uniform) && call.ArgumentList.Arguments.Count == 0));

    public IEnumerable<Wrap> Of(SyntaxNode node)
    {
        if (node is GlobalStatementSyntax or FieldDeclarationSyntax { Parent: CompilationUnitSyntax } && node != cell.FirstToRun)
        {
            yield return At(node.SpanStart, $"{Guards}.Reach({number}, {cell.LineOf(node.SpanStart)}); ");
        }
        else if (node is StatementSyntax { Parent: not (GlobalStatementSyntax or LabeledStatementSyntax) } statement and not LocalFunctionStatementSyntax
            && Extent(statement) is { } span && Around(statement) is ({ Length: > 0 } open, { } close))
        {
            yield return new(span, open, close);
        }
    }

    /// <summary>What to put around a statement or a function's expression; nothing if it cannot fail.</summary>
    public (string Open, string Close) Around(SyntaxNode code) => OwnNodes(code).Any(MayFail)
        ? ("try { ", $" }} catch (global::System.Exception thrownˑ) when ({Guards}.Passes(thrownˑ, {number}, {cell.LineOf(code.SpanStart)})) {{ throw; }}")
        : ("", "");

    /// <summary>A statement that declares a variable takes with it the rest of its block, where that variable lives.</summary>
    private static TextSpan? Extent(StatementSyntax statement)
    {
        bool declares = statement is LocalDeclarationStatementSyntax || OwnNodes(statement).Any(node => node is SingleVariableDesignationSyntax);
        if (!declares)
        {
            return Yields(statement) ? null : statement.Span;
        }

        return statement.Parent is BlockSyntax block && !Yields(block)
            && !block.Statements.Any(other => other is LocalFunctionStatementSyntax or LabeledStatementSyntax)
            ? TextSpan.FromBounds(statement.SpanStart, block.Statements[^1].Span.End)
            : null;
    }

    // C# forbids a yield in a try that has a catch.
    private static bool Yields(SyntaxNode code) => code.DescendantNodesAndSelf().Any(node => node is YieldStatementSyntax);

    /// <summary>Inner statements and lambdas have marks of their own.</summary>
    private static IEnumerable<SyntaxNode> OwnNodes(SyntaxNode code)
    {
        bool IsOwn(SyntaxNode node) => node is not AnonymousFunctionExpressionSyntax && (node == code || node is not StatementSyntax);
        return code.DescendantNodesAndSelf(IsOwn).Where(IsOwn);
    }

    private static bool MayFail(SyntaxNode node) => (IsCall(node) && !IsHarmless(node))
        || (node is MemberAccessExpressionSyntax && !IsHarmless(node.Parent!))
        || node is ElementAccessExpressionSyntax or ArrayCreationExpressionSyntax or CastExpressionSyntax
            or ThrowStatementSyntax or ThrowExpressionSyntax or CheckedExpressionSyntax or CheckedStatementSyntax or AwaitExpressionSyntax
            or SwitchExpressionSyntax
        || node.Kind() is SyntaxKind.DivideExpression or SyntaxKind.ModuloExpression or SyntaxKind.DivideAssignmentExpression
        or SyntaxKind.ModuloAssignmentExpression;
}
