using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

// Overflow, the birth of a NaN, lost remainders, and equalities that rounding defeats.
internal sealed partial class Probes
{
    private const int LargeMultiplier = 1000;

    private Wrap[] OfArithmetic(SyntaxNode node) => node switch
    {
        BinaryExpressionSyntax { OperatorToken.Text: "*" or "+" or "-" or "/" or "%" or "<<" } operation =>
            OfOperation(operation),
        BinaryExpressionSyntax { OperatorToken.Text: "==" or "!=" } test when IsExactTest(test) =>
            Instead(test.IsKind(SyntaxKind.EqualsExpression) ? "Equal" : "Unequal", test),
        AssignmentExpressionSyntax { OperatorToken.Text: "*=" or "+=" or "/=" } update => OfUpdate(update),
        CastExpressionSyntax { Expression: var value } cast
            when cast.Type.ToString() == "int" && !IsModular(cast) && !IsConstant(cast)
            && cell.TypeOf(value)?.SpecialType == SpecialType.System_Double => [Through("ForInt", value, cast)],
        InvocationExpressionSyntax call when call.Receiver()?.ToString() == nameof(Math) => OfMath(call),
        InvocationExpressionSyntax { ArgumentList.Arguments: [{ Expression: SimpleLambdaExpressionSyntax each }] } call
            when call.Callee() == "Select" && call.Receiver() is { } counts => OfShares(counts, each),
        _ => [],
    };

    /// <summary>`effectifs.Select(e => e / n)`. One quotient of 0 proves nothing there: `i / n` may be a row.</summary>
    private Wrap[] OfShares(ExpressionSyntax counts, SimpleLambdaExpressionSyntax each) =>
        each.ExpressionBody?.Bare() is BinaryExpressionSyntax { OperatorToken.Text: "/", Right: var total } division
        && each.Parameter.Identifier.Text is var item && $"{division.Left}" == item && !total.Mentions(item).Any()
        && total is IdentifierNameSyntax or MemberAccessExpressionSyntax
            or LiteralExpressionSyntax { Token.Value: >= 100 }
        && CanBeRepeated(total) && cell.TypeOf(division).IsInteger() && !division.Statement().HasWord("%")
            ? [Through("Shares", counts, division, after: $", {total}")]
            : [];

    private Wrap[] OfOperation(BinaryExpressionSyntax operation)
    {
        string sign = operation.OperatorToken.Text;
        bool hasLiteral = operation.Left is LiteralExpressionSyntax || operation.Right is LiteralExpressionSyntax;

        // A NaN is born of two infinities or zeros. Only these operands are likely to bring them.
        bool isDelicate = sign == "/" ? operation.Right is not LiteralExpressionSyntax
            : !hasLiteral && sign is "*" or "-"
                && new[] { operation.Left, operation.Right }.Any(side => side.Callee() is "Log" or "Exp" or "Pow");
        if ((!isDelicate && (sign == "-" || (sign == "+" && hasLiteral)))
            || !AreNumbers(operation.Left, operation.Right) || IsConstant(operation))
        {
            return [];
        }

        return (cell.TypeOf(operation)?.SpecialType, sign) switch
        {
            (SpecialType.System_Double, _) when isDelicate =>
                Instead(sign switch { "/" => "Over", "*" => "Times", _ => "Minus" }, operation),
            (not (SpecialType.System_Int32 or SpecialType.System_Int64), _) => [],
            (_, "/") when CountsOverTotal(operation) is { } isCounter =>
                [Through("Share", operation.Right, operation,
                    after: $", {operation.Left}, {(isCounter ? "true" : "false")}")],
            (_, "%") when MindsSign(operation) => [Through("Remainder", operation, operation)],
            (SpecialType.System_Int32, "<<") when operation.Left.ToString() == "1"
                && operation.Outer() is not BinaryExpressionSyntax { OperatorToken.Text: "&" or "|" or "^" } =>
                [Through("Shift", operation.Right, operation)],
            (_, "*" or "+") when !IsModular(operation) => Instead(sign == "*" ? "Times" : "Plus", operation),
            _ => [],
        };
    }

    private Wrap[] OfUpdate(AssignmentExpressionSyntax update)
    {
        string sign = update.OperatorToken.Text;
        if (!CanBeRepeated(update.Left) || (sign != "*=" && update.Right is LiteralExpressionSyntax)
            || !AreNumbers(update.Left, update.Right))
        {
            return [];
        }

        string? probe = (cell.TypeOf(update.Left)?.SpecialType, sign) switch
        {
            (SpecialType.System_Double, "/=") => "Divisor",
            (SpecialType.System_Int32 or SpecialType.System_Int64, "*=") when !IsModular(update) => "Factor",
            (SpecialType.System_Int32 or SpecialType.System_Int64, "+=") when !IsModular(update) => "Term",
            _ => null,
        };
        return probe is null ? [] : [Through(probe, update.Right, update, before: $"{update.Left}, ")];
    }

    private Wrap[] OfMath(InvocationExpressionSyntax call) => (call.Callee(), call.ArgumentList.Arguments) switch
    {
        ("Sqrt" or "Log" or "Log2" or "Log10", [var x]) => [Through("NotNegative", x.Expression, call)],
        ("Acos" or "Asin", [var x]) => [Through("WithinOne", x.Expression, call)],
        ("Pow", [{ NameColon: null }, { Expression: var power }]) when !cell.TypeOf(power).IsInteger() =>
            [new(call.Expression.Span, $"({Class}.Pow /* ", " */"), new(power.Span, "", $", {SiteOf(call)}"),
                new(call.Span, "", ")")],
        _ => [],
    };

    private bool IsConstant(ExpressionSyntax value) => cell.Model.GetConstantValue(value).HasValue;

    private bool AreNumbers(params ExpressionSyntax[] values) => values.All(value => cell.TypeOf(value).IsNumber());

    /// <summary>Writing it twice changes nothing, and keeps the lines as they are.</summary>
    private static bool CanBeRepeated(ExpressionSyntax value) =>
        !value.ToString().Contains('\n', StringComparison.Ordinal)
        && value.DescendantNodesAndSelf()
            .All(part => part is IdentifierNameSyntax or LiteralExpressionSyntax or ElementAccessExpressionSyntax
            or BracketedArgumentListSyntax or ArgumentSyntax
            or MemberAccessExpressionSyntax { Name.Identifier.Text: "Length" or "Count" }
            || part.IsArithmetic());

    /// <summary>
    /// Arithmetic that is meant to wrap around, as in a hash or a generator modulo 2⁶⁴, or that is checked already.
    /// </summary>
    private static bool IsModular(ExpressionSyntax operation)
    {
        SyntaxNode statement = operation.Statement();
        if (operation.Ancestors()
            .Any(outer => outer is CheckedExpressionSyntax or CheckedStatementSyntax or BracketedArgumentListSyntax)
            || statement.DescendantTokens().Any(token => token.Text == "^" || Notation.IsAboutBits(token)))
        {
            return true;
        }

        // x = a * x + c, with no modulus in sight.
        return operation.FirstAncestorOrSelf<AssignmentExpressionSyntax>() is { Left: IdentifierNameSyntax state } step
            && !statement.HasWord("%")
            && (step.OperatorToken.Text == "*=" || step.Right.Mentions(state.Identifier.Text).Any())
            && (step.Right.Bare() is BinaryExpressionSyntax
            {
                OperatorToken.Text: "+",
                Left: BinaryExpressionSyntax { OperatorToken.Text: "*" }
            }
                || step.Right.DescendantTokens()
                    .Any(token => token.Value is long or int and not (int and <= LargeMultiplier)));
    }

    /// <summary>
    /// Null unless the quotient is shown or kept and looks like a share or a mean. True if any remainder is then a
    /// loss; false if only a quotient of 0 is, since a length may rightly be cut into parts.
    /// </summary>
    private bool? CountsOverTotal(BinaryExpressionSyntax division)
    {
        ExpressionSyntax whole = division.AncestorsAndSelf().TakeWhile(outer => outer.IsArithmetic())
            .Cast<ExpressionSyntax>().Last();
        if (!CanBeRepeated(division.Left) || division.Right is LiteralExpressionSyntax { Token.Value: int and < 100 }
            || IntegerDivision.BecomesReal(cell, division) || division.Statement().HasWord("%"))
        {
            return null;
        }

        bool isCounter = division.Left.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>().Any(IsCounter);
        bool isLength = division.Left.HasWord("Length", "Count");
        bool isKept = whole.Parent
            is EqualsValueClauseSyntax { Parent.Parent: VariableDeclarationSyntax { Type.IsVar: true } }
                && division.Repeater() is null;
        return whole.IsShown() && (isCounter || isLength || division.Repeater() is null) ? isCounter
            : isKept && (isCounter || isLength) ? false
            : null;
    }

    private bool IsCounter(IdentifierNameSyntax name) => cell.Origin(name).Callee() is "Count" or "Sum"
        || cell.Root.Mentions(name.Identifier.Text)
            .Any(use => use.Parent?.Parent is ExpressionStatementSyntax && use.IsAssigned()
            && use.Parent is PostfixUnaryExpressionSyntax or AssignmentExpressionSyntax { OperatorToken.Text: "+=" });

    /// <summary>`k % 2 == 1`, or a position on a circle that nothing brings back above 0.</summary>
    private static bool MindsSign(BinaryExpressionSyntax remainder) => remainder.Outer() switch
    {
        BinaryExpressionSyntax
        {
            OperatorToken.Text: "==" or "!=",
            Right: LiteralExpressionSyntax { Token.Value: int and > 0 }
        } test =>
            test.Outer() is not BinaryExpressionSyntax { OperatorToken.Text: "||" },
        AssignmentExpressionSyntax { Left: IdentifierNameSyntax position } =>
            remainder.Left.Mentions(position.Identifier.Text).Any()
            && remainder.Repeater()?.Mentions(position.Identifier.Text)
                .Any(use => use.Parent is BinaryExpressionSyntax { OperatorToken.Text: "<" or ">=" }) == false,
        _ => false,
    };

    /// <summary>
    /// A search for the machine's precision, or for a fixed point, compares nearly equal reals on purpose. One side is
    /// then part of the other, or both move.
    /// </summary>
    private bool IsExactTest(BinaryExpressionSyntax test)
    {
        ExpressionSyntax[] sides = [test.Left, test.Right];
        bool Moves(ExpressionSyntax side) => test.Repeater() is { } loop && loop.IsLoop()
            && Definition.NamesIn(side.Parent!).Where(name => side.Span.Contains(name.Span)).Any(name =>
                loop.Mentions(name.Identifier.Text).Any(Flow.IsAssigned) || !Definition.NamesIn(loop).Contains(name));
        bool Holds(ExpressionSyntax whole, ExpressionSyntax part) =>
            whole.DescendantNodes().Any(inner => inner.IsEquivalentTo(part, topLevel: false));
        bool IsSum(ExpressionSyntax side) =>
            cell.Origin(side) is BinaryExpressionSyntax || cell.Origin(side).Callee() == "Sum"
            || (side is IdentifierNameSyntax name && cell.Root.Mentions(name.Identifier.Text).Any(Flow.IsAssigned));
        return AreNumbers(sides) && sides.Any(side => cell.TypeOf(side)?.SpecialType == SpecialType.System_Double)
            && sides.Any(IsSum)
            && !sides.All(Moves) && !Holds(test.Left, test.Right) && !Holds(test.Right, test.Left)
            && test.FirstAncestorOrSelf<VariableDeclarationSyntax>()?.Parent?.HasWord("const") != true;
    }
}
