using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Simulation.Notebooks.Cells;

/// <summary>A value of one type where another is wanted. Each usual conversion is offered, and the compiler picks.</summary>
internal static class Conversions
{
    public const string Indicator = "Une condition n'est pas un nombre. Son indicatrice s'écrit `condition ? 1 : 0`.";

    public static IEnumerable<Slip> Find(Fault fault) => (fault.Id, fault.Node) switch
    {
        ("CS0019", AssignmentExpressionSyntax update) => Of(fault, update.Right),
        ("CS0019", BinaryExpressionSyntax binary) => Of(fault, binary.Left).Concat(Of(fault, binary.Right)),
        ("CS0266", AssignmentExpressionSyntax update) when !update.IsKind(SyntaxKind.SimpleAssignmentExpression) => Widen(fault, update.Left),
        ("CS0266", ElementAccessExpressionSyntax access) when access.ArgumentList.Arguments.Any(index => fault.Cell.TypeOf(index.Expression).IsReal()) =>
            access.ArgumentList.Arguments.SelectMany(index => Of(fault, index.Expression)),
        ("CS0029" or "CS0266" or "CS0664" or "CS1503" or "CS0030", ExpressionSyntax value) => Of(fault, value),
        ("CS0121" or "CS0411" or "CS1929", _) when fault.Site is (_, var list) => list.Arguments.SelectMany(argument => Of(fault, argument.Expression)),
        _ => [],
    };

    private static IEnumerable<Slip> Of(Fault fault, ExpressionSyntax value)
    {
        ITypeSymbol? type = fault.Cell.TypeOf(value);
        if (value is AssignmentExpressionSyntax { RawKind: (int)SyntaxKind.SimpleAssignmentExpression } assignment)
        {
            yield return Slip.Guess(assignment.OperatorToken, "==", "`=` change une variable. Pour tester une égalité, on écrit `==`.");
        }

        if (type.IsReal())
        {
            if (fault.Cell.Model.GetConstantValue(value).Value is double constant && Math.Abs(constant) < 1e18 && double.IsInteger(constant))
            {
                string digits = constant.ToString(Math.Abs(constant) < 10_000 ? "F0" : "N0", CultureInfo.InvariantCulture).Replace(',', '_');
                yield return Slip.Guess(value, digits, $"Il faut ici un entier, et `{value}` est un réel. Écrivez `{digits}`.");
            }

            bool isWhole =
                value.ToString() is var text
                    && "Floor Ceiling Round Truncate Pow Sample".Split(' ').Any(name => text.Contains($".{name}(", StringComparison.Ordinal));
            foreach (Slip slip in value.Parent is EqualsValueClauseSyntax { Parent.Parent: VariableDeclarationSyntax declaration }
                && (!isWhole || declaration.Type.ToString() == "float") ? Retype(declaration) : [])
            {
                yield return slip;
            }

            yield return Slip.Guess(
                value,
                $"(int){value.Tight()}",
                "Il faut ici un entier, et cette valeur est un `double`, même si elle n'a pas de décimales. `(int)` la convertit, "
                    + "en supprimant celles qu'elle aurait.");
        }

        if (type.IsInteger())
        {
            yield return Slip.Guess(
                value,
                $"(int){value.Tight()}",
                $"Il faut ici un `int`, et cette valeur est un `{type!.Short()}`. `(int)` la convertit, si elle ne dépasse pas deux milliards.");
            yield return Slip.Guess(
                value,
                $"(double){(value is BinaryExpressionSyntax ? value.ToString() : value.Tight())}",
                "Cette fonction attend un réel : `(double)` convertit un entier.");
        }

        if (type.IsNumber())
        {
            yield return Slip.Guess(value, $"{value} != 0", "Il faut ici une condition, vraie ou fausse, et non un nombre.");
        }

        if (type.IsBool())
        {
            yield return Slip.Guess(
                value, value.Parent is BinaryExpressionSyntax or CastExpressionSyntax ? $"({value.Bare()} ? 1 : 0)" : $"{value} ? 1 : 0", Indicator);
        }

        if (value is CastExpressionSyntax cast && fault.Cell.TypeOf(cast.Expression).IsBool())
        {
            yield return Slip.Guess(value, $"({cast.Expression.Bare()} ? 1 : 0)", Indicator);
        }

        if (type.Is(nameof(Law)))
        {
            yield return Slip.Guess(value, $"{value.Tight()}.Sample({fault.Generator})", "Une loi n'est pas un nombre : `Sample` en tire une valeur.");
            yield return Slip.Guess(
                value,
                $"{value.Tight()}.Sample({fault.Generator}, 1000)",
                "Une loi n'est pas un échantillon : `Sample` en tire un, de la taille voulue.");
        }

        if (type.Item() is not null)
        {
            yield return Slip.Guess(value, $"{value.Tight()}.ToArray()", "Il faut ici un tableau : `.ToArray()` y range une suite ou une liste.");
            yield return Slip.Guess(value, $"{value.Tight()}.ToList()", "Il faut ici une liste : `.ToList()` y range un tableau ou une suite.");
            yield return Slip.Guess(
                value,
                $"{value.Tight()}.Select(k => (double)k).ToArray()",
                "Il faut ici des réels, et ce sont des entiers : convertissez-les un à un.");
        }

        if (value.Parent is EqualsValueClauseSyntax { Parent.Parent: VariableDeclarationSyntax other } && type is { TypeKind: not TypeKind.Error })
        {
            yield return Slip.Guess(other.Type, type.Short(), $"Cette valeur est de type `{type.Short()}`, et non `{other.Type}`.");
        }

        if (value is LiteralExpressionSyntax { Token.Value: char letter })
        {
            yield return Slip.Guess(value, $"\"{letter}\"", "Un texte se met entre guillemets doubles, `\"`, même s'il n'a qu'un caractère.");
        }
    }

    /// <summary>`s += x`, where `s` was declared whole by `int` or by `var s = 0`.</summary>
    private static IEnumerable<Slip> Widen(Fault fault, ExpressionSyntax variable) =>
        fault.Cell.SymbolOf(variable)?.DeclaringSyntaxReferences is [var reference] && reference.SyntaxTree == fault.Cell.Tree
            && reference.GetSyntax().Parent is VariableDeclarationSyntax declaration
            ? Retype(declaration)
            : [];

    private static IEnumerable<Slip> Retype(VariableDeclarationSyntax declaration) =>
        [Slip.Guess(
            declaration.Type,
            "double",
            $"`{declaration.Variables[0].Identifier}` reçoit un réel : déclarez-le `double`. Si c'est bien un entier qu'il vous faut, "
                + "`(int)` supprime les décimales.")];
}
