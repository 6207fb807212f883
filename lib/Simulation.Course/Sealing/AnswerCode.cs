using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Simulation.Notebooks.Runtime;

namespace Simulation.Course;

/// <summary>Makes a whole answer from the solution and the few definitions that differ from it.</summary>
internal static class AnswerCode
{
    private static readonly CSharpParseOptions Script = new(LanguageVersion.Preview, kind: SourceCodeKind.Script);

    public static CompilationUnitSyntax Parse(string code) => SyntaxFactory.ParseCompilationUnit(code, options: Script);

    /// <summary>The expression, if this is one with no semicolon, whose value a cell shows.</summary>
    public static ExpressionSyntax? Shown(MemberDeclarationSyntax? member) =>
        member is GlobalStatementSyntax { Statement: ExpressionStatementSyntax { SemicolonToken.Text: "" } statement }
            ? statement.Expression
            : null;

    public static string[] Declared(string code) => [.. Declarations.Of(Parse(code)).Select(name => name.ValueText)];

    /// <summary>
    /// Each definition takes the place of the solution's of the same name, after what precedes it in
    /// <paramref name="changes"/>. What is left comes last. The value that the solution shows is not computed.
    /// </summary>
    public static string Changed(string id, string solution, string changes)
    {
        List<(string[] Names, string Code)> members = [.. Members(solution).Select(code => (Declared(code), code))];
        string pending = "";
        foreach (string change in Members(changes))
        {
            pending += change + "\n";
            string[] names = Declared(change);
            if (members.FindIndex(member => member.Names.Intersect(names).Any()) is >= 0 and var place)
            {
                (members[place], pending) = (([], pending), "");
            }
        }

        IEnumerable<string> usings =
            Parse(solution).Usings.Concat(Parse(changes).Usings).Select(line => line.ToString());
        return string.Join(
            '\n', [$"// Exercice {id}", .. usings.Distinct(), .. members.Select(member => member.Code), pending]);
    }

    /// <summary>Less the value that it shows. <c>double a = 1, b = 2;</c> counts as two.</summary>
    public static IEnumerable<string> Members(string code) =>
        Parse(code).Members.Where(member => Shown(member) is null)
        .SelectMany(member => member is FieldDeclarationSyntax { Declaration.Variables.Count: > 1 } field
            ? field.Declaration.Variables.Select(variable => $"{field.Modifiers} {field.Declaration.Type} {variable};")
            : [member.ToFullString()]);
}
