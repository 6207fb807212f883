using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>`1 / 2`, or `k / n` on its way to a real.</summary>
internal static class IntegerDivision
{
    public static IEnumerable<Slip> Find(CellCode cell, BinaryExpressionSyntax division)
    {
        ExpressionSyntax top = division.Left, bottom = division.Right;
        if (top is LiteralExpressionSyntax { Token.Value: double } || bottom is LiteralExpressionSyntax { Token.Value: double }
            || !cell.TypeOf(division).IsInteger() || IsExact(cell, division) || IsRoundingDown(division)
            || KeepsRemainder(cell, division))
        {
            yield break;
        }

        long? numerator = Value(cell, top, null), denominator = Value(cell, bottom, null);
        bool isFraction = (numerator is { } a && denominator is { } b && Math.Abs(a) < Math.Abs(b)) || numerator is 1 or -1
            || (denominator is null && IsCount(top));
        if (isFraction || BecomesReal(cell, division))
        {
            string why = $"`{division}` divise deux entiers : le résultat est un entier, sans ses décimales"
                + (numerator is not null && denominator is not (null or 0) ? $", soit {numerator / denominator}" : "")
                + ". Pour une division réelle, l'un des deux nombres doit être un réel : `1.0 / 3`, ou `(double)k / n`.";
            ExpressionSyntax? literal =
                new[] { top, bottom }.FirstOrDefault(side => side is LiteralExpressionSyntax && side.ToString().All(char.IsAsciiDigit));
            yield return new(why, literal is null ? Slip.Insert(top.SpanStart, "(double)") : Slip.Insert(literal.Span.End, ".0"));
        }
    }

    /// <summary>Whether the result of the arithmetic that this is part of is turned into a real.</summary>
    public static bool BecomesReal(CellCode cell, ExpressionSyntax part)
    {
        ExpressionSyntax whole =
            part.Ancestors().TakeWhile(outer => outer.IsArithmetic() && cell.TypeOf((ExpressionSyntax)outer).IsInteger()).Cast<ExpressionSyntax>()
                .LastOrDefault() ?? part;
        return whole.Parent is CastExpressionSyntax cast
            ? cell.TypeOf(cast).IsReal()
            : cell.Model.GetTypeInfo(whole.Bare()).ConvertedType.IsReal() || cell.Model.GetTypeInfo(whole).ConvertedType.IsReal();
    }

    /// <summary>`xs.Count(x => x > 0)`, or the size of a group.</summary>
    private static bool IsCount(ExpressionSyntax top) => top.Callee() == "Count"
        && (top is InvocationExpressionSyntax { ArgumentList.Arguments.Count: 1 }
            || top.Statement().HasWord("GroupBy"));

    /// <summary>`k / n` beside `k % n`.</summary>
    private static bool KeepsRemainder(CellCode cell, BinaryExpressionSyntax division) =>
        cell.Root.DescendantNodes().OfType<BinaryExpressionSyntax>()
            .Any(other => other.IsKind(SyntaxKind.ModuloExpression)
            && (other.Left.ToString(), other.Right.ToString()) == (division.Left.ToString(),
                division.Right.ToString()));

    /// <summary>`n / 10 * 10`.</summary>
    private static bool IsRoundingDown(BinaryExpressionSyntax division) =>
        division.Ancestors().FirstOrDefault(outer => outer is not ParenthesizedExpressionSyntax)
            is BinaryExpressionSyntax { RawKind: (int)SyntaxKind.MultiplyExpression } product
        && division.Left is not LiteralExpressionSyntax
        && new[] { product.Left, product.Right }.Any(factor => factor.IsEquivalentTo(division.Right, topLevel: false));

    /// <summary>`6 / 3`, and also `n * (n + 1) / 2`: it leaves no remainder for any of the values that are tried.</summary>
    private static bool IsExact(CellCode cell, BinaryExpressionSyntax division) => Enumerable.Range(0, 24).All(trial =>
        Value(cell, division.Left, trial) is { } top && Value(cell, division.Right, trial) is { } bottom
            && (bottom == 0 ? trial > 0 : top % bottom == 0));

    /// <summary>In a trial, whatever is not arithmetic takes a value that depends on its text.</summary>
    private static long? Value(CellCode cell, ExpressionSyntax expression, int? trial) =>
        cell.Model.GetConstantValue(expression).Value is var constant && constant is int or long or uint ? Convert.ToInt64(constant, null)
        : trial is not { } turn ? null
        : expression.Bare() is BinaryExpressionSyntax binary
            && binary.Kind() is SyntaxKind.AddExpression or SyntaxKind.SubtractExpression or SyntaxKind.MultiplyExpression
            or SyntaxKind.ModuloExpression
            ? (Value(cell, binary.Left, trial), binary.OperatorToken.Text, Value(cell, binary.Right, trial)) switch
            {
                (var a, "+", var b) => a + b,
                (var a, "-", var b) => a - b,
                (var a, "*", var b) => a * b,
                (var a, _, var b) => b == 0 ? null : a % b,
            }
            : 2 + (expression.Bare().ToString().Aggregate(turn + 1L, (hash, letter) => ((hash * 31) + (letter * (turn + 7))) % 1009) % 97);
}
