using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>An operator of C# that was given its meaning in mathematics or in another language.</summary>
internal static class Operators
{
    private const string Between = "Un encadrement s'écrit en deux comparaisons, reliées par `&&`.";

    public static IEnumerable<Slip?> Find(Fault fault)
    {
        (CellCode cell, SyntaxNode node) = (fault.Cell, fault.Node);
        static bool IsTermByTerm(SyntaxNode part) => part.IsArithmetic() || part.IsComparison()
            || part is ArgumentSyntax or BaseArgumentListSyntax or InvocationExpressionSyntax
                or ElementAccessExpressionSyntax;
        bool isOnArrays = fault.Id is "CS0019" or "CS0023" or "CS1503"
            && node.DescendantNodesAndSelf().OfType<ExpressionSyntax>()
            .Any(part => part is CollectionExpressionSyntax
                || (cell.TypeOf(part).Item().IsNumber() && part.Parent is not ElementAccessExpressionSyntax));
        return
        [
            // `(0,5 * x)` is a pair.
            .. node.DescendantNodesAndSelf().OfType<TupleExpressionSyntax>().Select(pair => new Slip(
                ForeignOperators.DecimalPoint,
                    [.. DecimalCommas.In(pair.Arguments).Select(comma => new TextChange(comma.Span, "."))]).AsGuess()),
            .. node.Ancestors().TakeWhile(IsTermByTerm).Reverse().Append(node).OfType<ExpressionSyntax>()
                .Where(_ => isOnArrays).Select(whole => fault.Translated(whole)?.AsGuess()),

            // `x^2 < 1` and `1 + x^2` fail at some other operator than the one at fault.
            .. node.AncestorsAndSelf().Concat(node.DescendantNodes()).OfType<BinaryExpressionSyntax>()
                .Where(caret => fault.Id is "CS0019" or "CS0034" && caret.OperatorToken.Text == "^")
                .SelectMany(caret => Powers.AtCaret(cell, caret.OperatorToken.SpanStart)),
            node is not BinaryExpressionSyntax { Left: BinaryExpressionSyntax inner } outer || !outer.IsComparison()
                || !inner.IsComparison() ? null
                : new Value($"{inner.Right}", "").IsCheap
                ? Slip.Replace(outer, $"{inner} && {inner.Right} {outer.OperatorToken} {outer.Right}", Between)
                : new($"{Between} Rangez le terme du milieu dans une variable, pour ne le calculer qu'une fois."),
        ];
    }
}
