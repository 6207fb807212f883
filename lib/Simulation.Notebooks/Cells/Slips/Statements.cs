using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Simulation.Notebooks.Cells;

/// <summary>Declarations and returns that C# wants spelt out.</summary>
internal static class Statements
{
    private const string Returns = "Une fonction rend son résultat par `return`.";

    public static IEnumerable<Slip?> Find(Fault fault) => (fault.Id, fault.Node) switch
    {
        ("CS9176" or "CS0820" or "CS8917", var node)
            when node.FirstAncestorOrSelf<VariableDeclarationSyntax>()
                is { Variables: [{ Initializer: { } given }] } declared =>
            [Slip.Replace(declared.Type, TypeFor(fault, given.Value, ""),
                "Ici, `var` ne suffit pas : écrivez le type.")],
        ("CS0201", { Parent: ExpressionStatementSyntax { Parent: GlobalStatementSyntax or BlockSyntax } statement }) =>
        [
            statement.Parent == fault.Cell.Root.Members.LastOrDefault()
                ? Slip.Guess(statement.SemicolonToken, "",
                    "Pour que la dernière ligne s'affiche, ôtez son point-virgule.")
                : Slip.Guess(statement, $"return {statement}", Returns),
        ],
        ("CS0161", var node) when node.DescendantNodes().OfType<BlockSyntax>()
            .FirstOrDefault()?.Statements is [.., ExpressionStatementSyntax last] =>
            [Slip.Guess(last, $"return {last}", Returns)],
        ("CS0165", var node) when fault.Cell.SymbolOf(node)?.DeclaringSyntaxReferences is [var declared] =>
            [new Slip($"`{node}` est lu avant d'avoir une valeur.", Slip.Insert(declared.Span.End, " = 0")).AsGuess()],
        ("CS0102" or "CS0128" or "CS0136", VariableDeclaratorSyntax { Initializer: not null } variable) =>
        [
            new Slip(
                $"`{variable.Identifier}` est déjà déclaré : pour changer sa valeur, ne répétez pas son type.",
                new TextChange(TextSpan.FromBounds(variable.Parent!.SpanStart, variable.SpanStart), "")).AsGuess(),
        ],
        _ => [],
    };

    /// <summary>`x = 2`, for a variable that does not exist.</summary>
    public static Slip Declare(Fault fault, AssignmentExpressionSyntax first, string name) => new(
        $"`{name}` n'a pas été déclaré : à sa première affectation, une variable annonce son type. "
            + "S'il vient d'une autre cellule, exécutez-la d'abord.",
        Slip.Insert(first.SpanStart,
            $"{TypeFor(fault, first.Right, first.Parent is ForStatementSyntax ? "i" : name)} "));

    private static string TypeFor(Fault fault, ExpressionSyntax value, string name) =>
        (value, fault.Cell.TypeOf(value)) switch
        {
            (CollectionExpressionSyntax { Elements: [] }, _) => "List<double>",
            (CollectionExpressionSyntax or InitializerExpressionSyntax, _) => "double[]",
            (LambdaExpressionSyntax, _) => "Func<double, double>",
            var (_, type) when type.IsInteger() && !Expressions.SoundsWhole(name) => "double",
            var (_, type) => type is { SpecialType: not SpecialType.None } or IArrayTypeSymbol ? type.Short() : "var",
        };
}
