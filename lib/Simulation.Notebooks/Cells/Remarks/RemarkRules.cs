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
                .Where(slip => !slip.Edits.Any(edit => found.Exists(other => other.Slip.Edits.Any(known => known.Span.IntersectsWith(edit.Span))))))
            {
                found.Add(new Remark(cell.LineOf(slip.Edits.Min(edit => edit.Span.Start)), cell.LineOf(slip.Edits.Max(edit => edit.Span.End)), slip));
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
        StatementSyntax statement => Indentation.Find(cell, statement),
        _ => [],
    };
}
