using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Simulation.Notebooks.Exercises;

namespace Simulation.Course;

/// <summary>A cell of data: <c>var d = Homework.Data(identifiant, h => new { … }, "ticket");</c>.</summary>
internal sealed record DataText(Cell Cell, string Name, ExpressionSyntax Recipe, LiteralExpressionSyntax? Written)
{
    /// <summary>The variable in which a student writes their identifier.</summary>
    public const string Variable = "identifiant";

    public Ticket? Ticket => Ticket.Parse(Written?.Token.ValueText);

    /// <summary>Null if the exercise has no such cell, or if that has not the form.</summary>
    public static DataText? Of(Chapter chapter, string? id) => (
        from cell in chapter.Cells
        where id is not null && cell.DataOf == id
        from variable in Variables(cell)
        let given = CheckText.ArgumentsOf(variable.Initializer?.Value, "Homework.Data")
        where given is [IdentifierNameSyntax { Identifier.Text: Variable }, LambdaExpressionSyntax, ..]
        select new DataText(cell, variable.Identifier.Text, given[1], given[^1] as LiteralExpressionSyntax))
        .FirstOrDefault();

    /// <summary>What a student wrote as their identifier. It is read, not run: empty unless it is a literal.</summary>
    public static string IdentifierIn(Chapter copy) => (
        from cell in copy.Cells
        where cell.IsCode && cell.Source.Contains(Variable, StringComparison.Ordinal)
        from variable in Variables(cell)
        where variable.Identifier.Text == Variable
        select (variable.Initializer?.Value as LiteralExpressionSyntax)?.Token.ValueText.Trim() ?? "")
        .FirstOrDefault(text => text != "", "");

    public Cell With(Ticket ticket) => Cell with
    {
        Source = Cell.Source[..Recipe.Span.End] + $",\n    \"{ticket}\"" + Cell.Source[(Written ?? Recipe).Span.End..],
    };

    /// <summary>The expression that draws this student's data, whatever their cells have defined.</summary>
    public string Drawn(string identifier, Ticket? ticket) =>
        $"Homework.Data({SymbolDisplay.FormatLiteral(identifier, quote: true)}, {Recipe}, \"{ticket}\")";

    private static IEnumerable<VariableDeclaratorSyntax> Variables(Cell cell) =>
        AnswerCode.Parse(cell.Source).Members.OfType<FieldDeclarationSyntax>()
            .SelectMany(field => field.Declaration.Variables);
}
