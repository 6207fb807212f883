using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>`[0,25, 0,75]`, which holds four numbers.</summary>
internal static class DecimalCommas
{
    /// <summary>The commas of a list that touch a whole number on each side.</summary>
    public static IEnumerable<SyntaxToken> In<T>(SeparatedSyntaxList<T> list)
        where T : SyntaxNode => list.GetSeparators().Where(comma =>
            comma.GetPreviousToken() is var before && comma.GetNextToken() is var after && IsDigits(before) && IsDigits(after)
                && before.Span.End + 1 == after.SpanStart);

    public static IEnumerable<Slip> Find<T>(CellCode cell, ExpressionSyntax list, SeparatedSyntaxList<T> items)
        where T : SyntaxNode
    {
        SyntaxToken[] commas = [.. In(items)];
        if (commas.Length == 0 || !OfReals(cell, list))
        {
            yield break;
        }

        // Without a space anywhere, [0,25,0,75] can only be read two by two.
        bool allTight = items.GetSeparators().All(comma => !comma.HasTrailingTrivia);
        SyntaxToken[] decimals = allTight ? [.. commas.Where((_, i) => i % 2 == 0)] : commas;
        if ((allTight && (items.Count % 2 == 1 || commas.Length < items.Count - 1))
            || decimals.Skip(1).Zip(decimals, (next, comma) => next.GetPreviousToken() == comma.GetNextToken()).Contains(true))
        {
            yield break;
        }

        TextChange[] edits = [.. decimals.Select(comma => new TextChange(comma.Span, "."))];
        string read = string.Concat(
            items.GetWithSeparators().Select(piece => piece.IsToken && decimals.Contains(piece.AsToken()) ? "." : piece.ToString()));
        double[] meant = Numbers(read), typed = Numbers(items.ToString());
        bool isSure = decimals.Any(comma => comma.GetNextToken().Text is ['0', _, ..])
            || (Math.Abs(meant.Sum() - 1) < 1e-9 && meant.Length > 1 && typed.Any(number => number > 1))
            || (!allTight && (decimals.Length > 1 || items.ToString().Contains('.', StringComparison.Ordinal) || !IsSorted(typed))
            && !typed.All(number => number is 0 or 1));
        if (isSure)
        {
            yield return new($"{ForeignOperators.DecimalPoint} Ce tableau en contient {items.Count}, et non {items.Count - decimals.Length}.", edits);
        }
    }

    private static bool IsDigits(SyntaxToken token) => token.Text.Length > 0 && token.Text.All(char.IsAsciiDigit);

    /// <summary>`var xs = new[] { 0,25, 0,75 }` is made of integers by the slip itself.</summary>
    private static bool OfReals(CellCode cell, ExpressionSyntax list) => list.Parent is ImplicitArrayCreationExpressionSyntax
        || (list.Parent is ArrayCreationExpressionSyntax or ObjectCreationExpressionSyntax ? cell.TypeOf((ExpressionSyntax)list.Parent)
            : list.Parent is EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax variable } ? cell.Model.GetDeclaredSymbol(variable)?.ValueType()
            : cell.Model.GetTypeInfo(list).ConvertedType).Item() is var item && (item.IsReal() || (item.IsInteger() && list.Parent is ArgumentSyntax));

    private static double[] Numbers(string list) =>
        [.. list.Split(',')
            .Select(text => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : double.NaN)];

    private static bool IsSorted(double[] numbers) => numbers.SequenceEqual(numbers.Order());
}
