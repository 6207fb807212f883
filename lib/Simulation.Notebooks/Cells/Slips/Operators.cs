using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>An operator of C# that was given its meaning in mathematics or in another language.</summary>
internal static class Operators
{
    public static IEnumerable<Slip> Find(Fault fault)
    {
        CellCode cell = fault.Cell;

        // `(0,5 * x)` is a pair.
        foreach (TupleExpressionSyntax pair in fault.Node.DescendantNodesAndSelf().OfType<TupleExpressionSyntax>())
        {
            yield return new Slip(
                ForeignOperators.DecimalPoint, [.. DecimalCommas.In(pair.Arguments).Select(comma => new TextChange(comma.Span, "."))]).AsGuess();
        }

        if (fault is { Id: "CS0023", Node: PrefixUnaryExpressionSyntax { RawKind: (int)SyntaxKind.BitwiseNotExpression } not })
        {
            yield return Slip.Guess(not.OperatorToken, "!", ForeignOperators.Logic);
        }

        if (fault is not { Id: "CS0019" or "CS0034", Node: BinaryExpressionSyntax binary })
        {
            yield break;
        }

        // `x^2 < 1` and `1 + x^2` fail at some other operator than the one at fault.
        foreach (SyntaxNode caret in binary.AncestorsAndSelf().Concat(binary.DescendantNodes())
            .Where(node => node.IsKind(SyntaxKind.ExclusiveOrExpression)))
        {
            foreach (Slip slip in Powers.AtCaret(cell, ((BinaryExpressionSyntax)caret).OperatorToken.SpanStart))
            {
                yield return slip;
            }
        }

        if (binary.IsComparison() && binary.Left is BinaryExpressionSyntax inner && inner.IsComparison())
        {
            bool draws = inner.Right.DescendantNodesAndSelf().Any(node => node is InvocationExpressionSyntax);
            yield return Slip.Replace(binary, $"{inner} && {inner.Right} {binary.OperatorToken} {binary.Right}",
                "Un encadrement s'écrit en deux comparaisons, reliées par `&&`."
                + (draws ? " Si le terme du milieu est un tirage, rangez-le d'abord dans une variable." : ""));
        }

        if (binary.IsArithmetic())
        {
            TextChange[] tests =
                [.. new[] { binary.Left, binary.Right }.Where(side => cell.TypeOf(side).IsBool())
                    .Select(side => new TextChange(side.Span, $"({side.Bare()} ? 1 : 0)"))];
            if (tests.Length > 0)
            {
                yield return new(Conversions.Indicator, tests);
            }
        }

        if (binary is { RawKind: (int)SyntaxKind.MultiplyExpression, Left: CollectionExpressionSyntax { Elements: [ExpressionElementSyntax only] } })
        {
            yield return Slip.Replace(
                binary,
                only.ToString() is "0" or "0.0" ? $"new double[{binary.Right.Bare()}]" : $"Enumerable.Repeat({only}, {binary.Right.Bare()}).ToArray()",
                "`new double[n]` crée un tableau de `n` zéros, et `Enumerable.Repeat` répète une autre valeur.");
        }
    }
}
