using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Simulation.Notebooks.Cells;

/// <summary>Declarations and returns that C# wants spelt out.</summary>
internal static class Statements
{
    public static IEnumerable<Slip> Find(Fault fault) => fault.Id switch
    {
        "CS9176" or "CS0820"
            when fault.Node.FirstAncestorOrSelf<VariableDeclarationSyntax>() is { Variables: [{ Initializer.Value: var items }] } declaration =>
            [Slip.Replace(
                declaration.Type,
                TypeFor(fault, items, ""),
                "Devant une liste de valeurs, `var` ne suffit pas : écrivez son type, comme `double[]`.")],
        "CS9176" when fault.Node is CollectionExpressionSyntax items =>
            [Slip.Replace(items, $"new double[] {{ {items.Elements} }}", "Ici, C# ne devine pas le type du tableau : écrivez `new double[] { … }`.")],
        "CS0411" when fault.Site is (_, var list)
            && list.Arguments.FirstOrDefault(argument => argument.Expression is CollectionExpressionSyntax)?.Expression
            is CollectionExpressionSyntax items =>
            [Slip.Guess(items, $"new double[] {{ {items.Elements} }}", "Ici, C# ne devine pas le type du tableau : écrivez `new double[] { … }`.")],
        "CS8917" when fault.Node.FirstAncestorOrSelf<VariableDeclarationSyntax>()
            is { Variables: [{ Initializer.Value: LambdaExpressionSyntax lambda }] } declaration =>
            [Slip.Replace(
                declaration.Type,
                TypeFor(fault, lambda, ""),
                "Devant une fonction, `var` ne suffit pas : écrivez son type, comme `Func<double, double>`.")],
        "CS0161" when fault.Node.DescendantNodes().OfType<BlockSyntax>().FirstOrDefault()?.Statements is [.., ExpressionStatementSyntax last] =>
            [new Slip("Une fonction rend son résultat par `return`.", Slip.Insert(last.SpanStart, "return ")).AsGuess()],
        "CS0201" when fault.Node.Parent is ExpressionStatementSyntax { Parent: GlobalStatementSyntax or BlockSyntax } statement =>
            Unused(fault, statement),
        "CS0165" when fault.Cell.SymbolOf(fault.Node)?.DeclaringSyntaxReferences is [var reference] =>
            [new Slip(
                $"`{fault.Node}` est lu avant d'avoir reçu une valeur : donnez-lui-en une dès sa déclaration.",
                Slip.Insert(reference.Span.End, " = 0")).AsGuess()],
        "CS0102" or "CS0128" or "CS0136"
            when fault.Node
                is VariableDeclaratorSyntax
            {
                Initializer: not null,
                Parent: VariableDeclarationSyntax { Variables.Count: 1 } declaration
            } variable =>
        [
            new Slip(
                $"`{variable.Identifier}` est déjà déclaré dans cette cellule. Pour changer sa valeur, ne répétez pas son type ; "
                    + "pour une autre variable, prenez un autre nom.",
                new TextChange(TextSpan.FromBounds(declaration.SpanStart, variable.SpanStart), "")).AsGuess(),
        ],
        _ => [],
    };

    /// <summary>`x = 2`, for a variable that does not exist.</summary>
    public static IEnumerable<Slip> Declare(Fault fault, AssignmentExpressionSyntax assignment, string name) =>
        assignment.Parent is ExpressionStatementSyntax or ForStatementSyntax
            ? [new($"`{name}` n'a pas été déclaré. À sa première affectation, une variable annonce son type : `double` pour un réel, "
                + "`int` pour un entier. "
                + "S'il vient d'une autre cellule, exécutez-la d'abord.", Slip.Insert(
                    assignment.SpanStart, $"{TypeFor(fault, assignment.Right, assignment.Parent is ForStatementSyntax ? "i" : name)} "))]
            : [];

    private static IEnumerable<Slip> Unused(Fault fault, ExpressionStatementSyntax statement)
    {
        if (statement.Parent == fault.Cell.Root.Members.LastOrDefault())
        {
            yield return Slip.Guess(statement.SemicolonToken, "", "Pour que la dernière ligne affiche sa valeur, ôtez son point-virgule.");
        }

        if (statement.Parent is BlockSyntax block && block.Statements[^1] == statement)
        {
            yield return new Slip("Une fonction rend son résultat par `return`.", Slip.Insert(statement.SpanStart, "return ")).AsGuess();
        }

        yield return Slip.Guess(
            statement.Expression,
            $"display({statement.Expression})",
            "Cette valeur est calculée, puis perdue. Rangez-la dans une variable, ou affichez-la par `display`.");
    }

    private static string TypeFor(Fault fault, ExpressionSyntax value, string name) => value switch
    {
        CollectionExpressionSyntax { Elements: [] } => "List<double>",
        CollectionExpressionSyntax { Elements: [ExpressionElementSyntax first, ..] } =>
            TypeFor(fault, first.Expression, "") is var item && item != "var" ? $"{item}[]" : "double[]",
        CollectionExpressionSyntax or InitializerExpressionSyntax => "double[]",
        LambdaExpressionSyntax lambda =>
            $"Func<{string.Concat(Enumerable.Repeat("double, ", (lambda as ParenthesizedLambdaExpressionSyntax)?.ParameterList.Parameters.Count ?? 1))}double>",
        _ => fault.Cell.TypeOf(value) switch
        {
            var type when type.IsInteger() && !Expressions.SoundsWhole(name) => "double",
            { SpecialType: not SpecialType.None } or IArrayTypeSymbol => fault.Cell.TypeOf(value)!.Short(),
            _ => "var",
        },
    };
}
