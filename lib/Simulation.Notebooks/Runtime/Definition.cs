using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Runtime;

/// <summary>
/// A name as one run of a cell declared it, and the definitions that it was compiled against. C# keeps those for good,
/// even once a later cell has declared the same names. All of it is read in the syntax, and errs on the side of
/// silence.
/// </summary>
internal sealed class Definition(SyntaxToken name, CellCode cell, int rank)
{
    public string Name => name.Text;

    public CellCode Cell => cell;

    /// <summary>Greater for a cell that ran later.</summary>
    public int Rank => rank;

    /// <summary>What a later definition must share to hide this one: functions may be overloaded.</summary>
    public string Key { get; } = name.Parent is MethodDeclarationSyntax function ? KeyOf(function) : name.Text;

    public SyntaxNode Node { get; } = name.Parent is SingleVariableDesignationSyntax variable
        ? variable.FirstAncestorOrSelf<MemberDeclarationSyntax>()!
        : name.Parent!;

    /// <summary>It looks its names up each time it runs, where a value has used them once.</summary>
    public bool IsFunction => IsFunctionNode(Node);

    /// <summary>The statements outside any block that have since given this variable another value.</summary>
    public List<SyntaxNode> Assignments { get; } = [];

    public Definition[] Uses { get; set; } = [];

    public string Quote => ShortText.Of((Assignments.LastOrDefault() ?? Node).ToString().ReplaceLineEndings(" "), 60);

    /// <summary>How a sentence points to its cell.</summary>
    public string Home => CellLabel.AnswerOf(cell.Text) is { } exercise
        ? $"la cellule de l'exercice {exercise}"
        : $"la cellule qui commence par `{ShortText.Of(cell.Text.TrimStart().Split('\n')[0].Trim(), 60)}`";

    private IEnumerable<string> Words =>
        Assignments.Prepend(Node).SelectMany(code => code.DescendantTokens()).Select(token => token.Text);

    public static bool IsFunctionNode(SyntaxNode node) => node is MethodDeclarationSyntax or BaseTypeDeclarationSyntax
        or PropertyDeclarationSyntax { ExpressionBody: not null }
        or VariableDeclaratorSyntax { Initializer.Value: AnonymousFunctionExpressionSyntax };

    /// <summary>The names that this code takes from outside itself.</summary>
    public static IEnumerable<SimpleNameSyntax> NamesIn(SyntaxNode code)
    {
        HashSet<string> own = [.. code.DescendantTokens().Where(IsDeclaredThere).Select(token => token.Text)];
        return code.DescendantNodes().OfType<SimpleNameSyntax>()
            .Where(used => !own.Contains(used.Identifier.Text) && !IsMemberOrLabel(used));
    }

    /// <summary>Among the overloads of its name. This alone asks the compiler.</summary>
    public bool IsChosenIn(CellCode user) => NamesIn(user.Root).Where(used => used.Identifier.Text == Name)
        .Select(used => user.SymbolOf(used)?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax())
        .Any(chosen => Key == (chosen is MethodDeclarationSyntax function ? KeyOf(function) : Name));

    /// <summary>By its own text, or by that of something it uses.</summary>
    public bool DiffersFrom(Definition other) => DiffersFrom(other, []);

    public bool Changes(Definition variable) =>
        IsFunction && NamesIn(Node).Any(used => used.Identifier.Text == variable.Name
        && (used.Parent is PostfixUnaryExpressionSyntax || (used.Parent as AssignmentExpressionSyntax)?.Left == used));

    private static string KeyOf(MethodDeclarationSyntax function) =>
        $"{function.Identifier}({string.Join(", ", function.ParameterList.Parameters.Select(each => each.Type))})";

    private static bool IsDeclaredThere(SyntaxToken token) =>
        token.Parent is ParameterSyntax or VariableDeclaratorSyntax
        or SingleVariableDesignationSyntax or ForEachStatementSyntax or LocalFunctionStatementSyntax or QueryClauseSyntax
        or PropertyDeclarationSyntax or MethodDeclarationSyntax;

    private static bool IsMemberOrLabel(SimpleNameSyntax used) =>
        used.Parent is NameColonSyntax or NameEqualsSyntax or MemberBindingExpressionSyntax
        || (used.Parent as MemberAccessExpressionSyntax)?.Name == used;

    private bool DiffersFrom(Definition other, HashSet<Definition> seen) => this != other && seen.Add(this)
        && (!Words.SequenceEqual(other.Words)
            || Uses.Any(used => Array.Find(other.Uses, twin => twin.Key == used.Key) is not { } twin
                || used.DiffersFrom(twin, seen)));
}
