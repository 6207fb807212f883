using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>Notations from mathematics or Python that happen to be C#, with another meaning.</summary>
internal static class Notation
{
    /// <summary>`10^6`. A real exclusive or keeps company with masks, shifts and unsigned numbers, or has no small number in it.</summary>
    public static IEnumerable<Slip> Caret(CellCode cell, BinaryExpressionSyntax caret)
    {
        SyntaxNode statement = caret.Ancestors().First(outer => outer is StatementSyntax or MemberDeclarationSyntax);
        if (cell.TypeOf(caret)?.SpecialType is not (SpecialType.System_Int32 or SpecialType.System_Int64)
            || statement.DescendantTokens().Any(IsAboutBits))
        {
            return [];
        }

        SyntaxToken sign = caret.OperatorToken, before = sign.GetPreviousToken(), after = sign.GetNextToken();
        bool isTight = before.Span.End == sign.SpanStart && sign.Span.End == after.SpanStart;
        bool isPower = before.Text is "2" or "10"
            || after.Text is "-"
            || (after.Value is int and >= 2 and < 64 && (isTight || (after.Text is "2" && before.Value is not int)))
            || (before.Value is int && isTight && after.Value is not int)
            || (before.IsKind(SyntaxKind.CloseParenToken) && caret.Left.DescendantTokens().Any(token => token.Text is "-" or "/"));
        bool isReal = IntegerDivision.BecomesReal(cell, caret);
        return isPower || (isReal && after.Text != "1" && (isTight || after.Value is int))
            ? Powers.AtCaret(
                cell,
                sign.SpanStart,
                isReal || caret.Parent is ExpressionStatementSyntax
                    ? ""
                    : $"({cell.Model.GetTypeInfo(caret).ConvertedType?.SpecialType switch { SpecialType.System_Int64 => "long", _ => "int" }})")
            : [];
    }

    /// <summary>A last line of R or Python that happens to compile: an arrow, or `r = n // 2`.</summary>
    public static IEnumerable<Slip> Foreign(ExpressionStatementSyntax statement) =>
        statement.ToFullString()[statement.GetLeadingTrivia().FullSpan.Length..] switch
        {
            var line when Regex.IsMatch(line, @"^\w+ *<- ") =>
                [new("En C#, `x <- 3` compare `x` à −3. Une affectation s'écrit `x = 3;`.")],
            var line when Regex.IsMatch(line, @"^(?:\w+ *= *)?\p{L}\w* *// *(?:2|10|[a-z])\s*$") =>
                [new(ForeignOperators.Euclid)],
            _ => [],
        };

    /// <summary>`n!`.</summary>
    public static IEnumerable<Slip> Factorial(CellCode cell, PostfixUnaryExpressionSyntax bang) => cell.TypeOf(bang.Operand).IsInteger()
        ? [Slip.Replace(
            bang,
            $"Enumerable.Range(1, {bang.Operand.Bare()}).Aggregate(1.0, (produit, k) => produit * k)",
            $"En C#, `!` n'est pas la factorielle : `{bang}` vaut simplement `{bang.Operand}`. Il faut calculer le produit.")]
        : [];

    /// <summary>`2u`, beside a real named `u`.</summary>
    public static IEnumerable<Slip> Suffix(CellCode cell, LiteralExpressionSyntax number) =>
        number.Token.Text is [.. var digits, 'u' or 'd' or 'l'] text && !text.StartsWith("0x", StringComparison.OrdinalIgnoreCase)
        && cell.Model.LookupSymbols(number.SpanStart, name: text[^1..]).Any(symbol => symbol.ValueType().IsReal())
        && (text[^1] == 'd' || IntegerDivision.BecomesReal(cell, number)) && digits is not ("0" or "1")
            ? [Slip.Replace(
                number,
                $"{digits} * {text[^1]}",
                $"`{text}` vaut {digits} : collée à un nombre, cette lettre indique son type. {ForeignOperators.Product}")]
            : [];

    /// <summary>`f(n = 3)`, when a variable is named as a parameter is.</summary>
    public static IEnumerable<Slip> Keyword(CellCode cell, ArgumentSyntax argument, AssignmentExpressionSyntax assignment) =>
        assignment.IsKind(SyntaxKind.SimpleAssignmentExpression) && argument is { NameColon: null, Parent.Parent: { } call }
        && cell.SymbolOf(call) is IMethodSymbol function && function.Parameters.Any(parameter => parameter.Name == assignment.Left.ToString())
            ? Calls.NamedWithEquals(assignment)
                .Select(slip => slip with { Why = $"`{assignment}` change votre variable `{assignment.Left}`. {slip.Why}" })
            : [];

    public static bool IsAboutBits(SyntaxToken token) =>
        token.Text is "&" or "|" or "~" or "<<" or ">>" or ">>>" or "^=" or "&=" or "|="
        || (token.Text, token.GetNextToken().Text) is ("^", "1")
        || (token.IsKind(SyntaxKind.NumericLiteralToken) && token.Text is ['0', 'x' or 'X' or 'b' or 'B', ..])
        || (token.IsKind(SyntaxKind.IdentifierToken)
        && "xor mask masque bit hash parit".Split(' ').Any(word => token.Text.StartsWith(word, StringComparison.OrdinalIgnoreCase)));
}
