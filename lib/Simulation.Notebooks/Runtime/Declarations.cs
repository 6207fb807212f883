using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Simulation.Notebooks.Runtime;

/// <summary>The names that a cell gives to later cells. The command line compiles this file too.</summary>
internal static partial class Declarations
{
    /// <summary>Its variables, functions and types, in the order of the text.</summary>
    public static IEnumerable<SyntaxToken> Of(CompilationUnitSyntax cell) =>
        cell.DescendantNodes(SharesScope).Select(Name).Where(name => name.Text.Length > 0);

    /// <summary>With those that code which does not parse seems meant to declare.</summary>
    public static IEnumerable<string> Meant(CompilationUnitSyntax cell)
    {
        bool parses = !cell.GetDiagnostics().Any(found => found.Severity == DiagnosticSeverity.Error);
        IEnumerable<string> names = Of(cell).Select(name => name.ValueText);
        return parses ? names : names.Union(TypeThenName().Matches(cell.ToFullString()).Select(line => line.Groups[1].Value));
    }

    public static bool IsVariable(SyntaxToken name) =>
        name.Parent is VariableDeclaratorSyntax or SingleVariableDesignationSyntax or PropertyDeclarationSyntax;

    // `out var x` and `is int x` outlive the statement only outside loops, branches, lambdas and queries.
    private static bool SharesScope(SyntaxNode node) => node switch
    {
        CompilationUnitSyntax or GlobalStatementSyntax or FieldDeclarationSyntax => true,
        ExpressionStatementSyntax or IfStatementSyntax or SwitchStatementSyntax => node.Parent is GlobalStatementSyntax,
        StatementSyntax or MemberDeclarationSyntax or SwitchSectionSyntax or SwitchExpressionArmSyntax => false,
        _ => node is not (AnonymousFunctionExpressionSyntax or QueryExpressionSyntax),
    };

    private static SyntaxToken Name(SyntaxNode node) => node switch
    {
        VariableDeclaratorSyntax variable => variable.Identifier,
        SingleVariableDesignationSyntax variable => variable.Identifier,
        PropertyDeclarationSyntax property => property.Identifier,
        MethodDeclarationSyntax function => function.Identifier,
        BaseTypeDeclarationSyntax type => type.Identifier,
        DelegateDeclarationSyntax type => type.Identifier,
        _ => default,
    };

    // At the start of a line: double F(…), var xs = …, (double, double) Point(…).
    [GeneratedRegex(
        @"^(?:static +)?(?:\([^()\n]*\)|[\w.]+(?:<[^=\n]*>)?)(?:\[,?\])*\?? +(\w+) *[(=]", RegexOptions.Multiline)]
    private static partial Regex TypeThenName();
}
