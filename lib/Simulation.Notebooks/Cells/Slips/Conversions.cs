using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Simulation.Notebooks.Cells;

/// <summary>A value of one type where another is wanted. Each usual conversion is offered, and the compiler picks.</summary>
internal static class Conversions
{
    public static IEnumerable<Slip?> Find(Fault fault) => (fault.Id, fault.Node) switch
    {
        ("CS0019", AssignmentExpressionSyntax update) => Of(fault, update.Right),
        ("CS0019", BinaryExpressionSyntax binary) => Of(fault, binary.Left).Concat(Of(fault, binary.Right)),
        ("CS0266", AssignmentExpressionSyntax { OperatorToken.Text: not "=" } update) =>
            [Widened(fault, fault.Cell.SymbolOf(update.Left)?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax())],
        ("CS0266", ElementAccessExpressionSyntax { ArgumentList.Arguments: [var index] })
            when fault.Cell.TypeOf(index.Expression).IsReal() =>
            Of(fault, index.Expression),
        ("CS0029" or "CS0266" or "CS0664" or "CS1503" or "CS0030", ExpressionSyntax value) => Of(fault, value),
        ("CS0121" or "CS0411" or "CS1929", _) when fault.Site is (_, var list) => list.Arguments.SelectMany(argument => Of(fault, argument.Expression)),
        _ => [],
    };

    private static Slip?[] Of(Fault fault, ExpressionSyntax value)
    {
        (ITypeSymbol? type, string tight) = (fault.Cell.TypeOf(value), value.Tight());
        Slip? Try(bool suits, string text, string why) => suits ? Slip.Guess(value, text, why) : null;
        ExpressionSyntax test = (value as CastExpressionSyntax)?.Expression ?? value;
        bool isWhole = Regex.IsMatch($"{value}", @"\.(?:Floor|Ceiling|Round|Truncate|Pow|Sample)\(|^\d+e\d$");
        return
        [
            value is AssignmentExpressionSyntax { OperatorToken: { Text: "=" } sign }
                ? Slip.Guess(sign, "==", "`=` change une variable. Pour tester une égalité, on écrit `==`.")
                : null,
            type.IsReal() && !isWhole && value.Parent is EqualsValueClauseSyntax
                ? Widened(fault, value.Parent.Parent) : null,
            Try(type.IsNumber(), $"(int){tight}", "Il faut ici un `int`. `(int)` convertit, en ôtant les décimales."),
            Try(type.IsInteger(), $"(double){value}",
                "Cette fonction attend un réel : `(double)` convertit un entier."),
            Try(type.IsNumber(), $"{value} != 0", "Il faut ici une condition, vraie ou fausse, et non un nombre."),
            Try(fault.Cell.TypeOf(test).IsBool() && !value.Parent!.IsComparison(), $"({test.Bare()} ? 1 : 0)",
                "Une condition n'est pas un nombre."),
            Try(type.Is(nameof(Law)), $"{tight}.Sample({fault.Generator})",
                "Une loi n'est pas un nombre : tirez-en un."),
            Try(type.Item() is not null, $"{tight}.ToArray()", "Il faut ici un tableau : `.ToArray()` en fait un."),
            Try(type.Item() is not null, $"{tight}.ToList()", "Il faut ici une liste : `.ToList()` en fait une."),
            Try(type.Item().IsInteger(), $"{tight}.Select(k => (double)k).ToArray()", "Il faut ici des réels."),
            value.Parent?.Parent?.Parent is VariableDeclarationSyntax declared
                && type is { TypeKind: not TypeKind.Error }
                ? Slip.Guess(declared.Type, type.Short(), $"Cette valeur est de type `{type.Short()}`.")
                : null,
        ];
    }

    private static Slip? Widened(Fault fault, SyntaxNode? variable) =>
        variable?.Parent is VariableDeclarationSyntax declaration && variable.SyntaxTree == fault.Cell.Tree
            ? Slip.Guess(declaration.Type, "double", "Cette variable reçoit un réel : déclarez-la `double`.")
            : null;
}
