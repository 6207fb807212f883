using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>A slip in code that compiles, and the lines to show for it.</summary>
internal sealed record Remark(int FirstLine, int LastLine, Slip Slip);

/// <summary>
/// Finds code that surely does not mean what it says. A rule stays silent in doubt, and looks at types only once the syntax is suspect.
/// </summary>
internal static class RemarkRules
{
    public static IReadOnlyList<Remark> Find(CellCode cell)
    {
        List<Remark> found = [];
        foreach (SyntaxNode node in cell.Root.DescendantNodes())
        {
            // Remarks on one line are mended together, so they must not overlap.
            foreach (Slip slip in Of(cell, node)
                .Concat(node is ExpressionSyntax value ? Printing.Sequence(cell, value) : [])
                .Where(slip => !slip.Edits.Any(edit => found.Exists(other => other.Slip.Edits.Any(known => known.Span.IntersectsWith(edit.Span))))))
            {
                int start = slip.Edits.Select(edit => edit.Span.Start).DefaultIfEmpty(node.SpanStart).Min();
                int end = slip.Edits.Select(edit => edit.Span.End).DefaultIfEmpty(node.SpanStart).Max();
                found.Add(new Remark(cell.LineOf(start), cell.LineOf(end), slip));
            }
        }

        return [.. found.OrderBy(remark => remark.FirstLine)];
    }

    private static IEnumerable<Slip> Of(CellCode cell, SyntaxNode node) => node switch
    {
        BinaryExpressionSyntax { RawKind: (int)SyntaxKind.DivideExpression } division => IntegerDivision.Find(cell, division),
        BinaryExpressionSyntax { RawKind: (int)SyntaxKind.ExclusiveOrExpression } caret => Notation.Caret(cell, caret),
        PostfixUnaryExpressionSyntax { RawKind: (int)SyntaxKind.SuppressNullableWarningExpression } bang => Notation.Factorial(cell, bang),
        LiteralExpressionSyntax { RawKind: (int)SyntaxKind.NumericLiteralExpression } number => Notation.Suffix(cell, number),
        ArgumentSyntax { Expression: AssignmentExpressionSyntax assignment } argument => Notation.Keyword(cell, argument, assignment),
        CollectionExpressionSyntax list => DecimalCommas.Find(cell, list, list.Elements),
        InitializerExpressionSyntax list => DecimalCommas.Find(cell, list, list.Expressions),
        LiteralExpressionSyntax text when text.Parent?.Parent?.Parent.Callee() == nameof(ToString) =>
            Printing.Format(text.Token),
        LiteralExpressionSyntax { RawKind: (int)SyntaxKind.StringLiteralExpression } text =>
            Printing.Template(cell, text),
        InterpolationFormatClauseSyntax format => Printing.Format(format.FormatStringToken),
        BinaryExpressionSyntax { OperatorToken.Text: "+" } sum => Printing.Glued(cell, sum),
        BinaryExpressionSyntax { OperatorToken.Text: "==" or "!=" } test => Effects.Equality(cell, test),
        AssignmentExpressionSyntax { OperatorToken.Text: "=" } assignment => Effects.Assignment(assignment),
        VariableDeclaratorSyntax { Initializer.Value: IdentifierNameSyntax original } copy =>
            Effects.Alias(cell, copy, original),
        LambdaExpressionSyntax function => Effects.Captured(function),
        MethodDeclarationSyntax { Identifier.Text: "Main" } main => Effects.Uncalled(cell, main),
        ExpressionStatementSyntax statement =>
            [.. Effects.Discarded(cell, statement), .. Effects.Unkept(cell, statement), .. Notation.Foreign(statement)],
        CastExpressionSyntax cast => Drawing.Cast(cell, cast),
        InvocationExpressionSyntax call when call.Callee() == nameof(Random.Next) => Drawing.Next(cell, call),
        InvocationExpressionSyntax call =>
            [.. Drawing.Copies(cell, call), .. Drawing.Shared(cell, call), .. Drawing.Spread(call)],
        ForStatementSyntax loop => [.. Indentation.Find(cell, loop), .. Loops.Find(cell, loop)],
        IfStatementSyntax test => [.. Indentation.Find(cell, test), .. Drawing.Thresholds(test)],
        StatementSyntax statement => Indentation.Find(cell, statement),
        _ => [],
    };
}
