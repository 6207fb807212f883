using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>
/// An error of the compiler's, for the rules that read syntax and types. They go by its code, never by its wording, which is translated.
/// </summary>
internal sealed class Fault(CellCode cell, Diagnostic error, CellHistory history)
{
    public CellCode Cell => cell;

    public CellHistory History => history;

    public string Id => error.Id;

    public TextSpan Span => error.Location.SourceSpan;

    public SyntaxNode Node => field ??= cell.Root.FindNode(Span, getInnermostNodeForTie: true);

    public IReadOnlyList<ISymbol> InScope => field ??= cell.Model.LookupSymbols(Span.Start);

    /// <summary>The student's own name for the generator, if one is in sight.</summary>
    public string Generator =>
        InScope.Where(symbol => symbol.ValueType().Is(nameof(Rng))).Select(symbol => symbol.Name).OrderBy(name => name != "alea")
            .FirstOrDefault() ?? "alea";

    /// <summary>The call whose function or arguments are at fault.</summary>
    public (ExpressionSyntax Call, ArgumentListSyntax Arguments)? Site => Node.AncestorsAndSelf().Select(node => node switch
    {
        InvocationExpressionSyntax call => (call, call.ArgumentList),
        BaseObjectCreationExpressionSyntax { ArgumentList: { } arguments } creation => (creation, arguments),
        _ => ((ExpressionSyntax, ArgumentListSyntax)?)null,
    }).FirstOrDefault(site => site is not null && (Id != "CS1503" || site.Value.Item2.Span.Contains(Span)));

    public Slip? Translated(SyntaxNode foreign) =>
        Translation.OfExpression(cell, foreign.Span, isOperand: foreign.Parent is ExpressionSyntax);

    /// <summary>What to say if no rule can mend it.</summary>
    public string Advice => Id switch
    {
        "CS1501" or "CS7036" or "CS1503" or "CS1729" or "CS0411" or "CS1593" or "CS1660"
            when Site is var (call, _) && Overloads(call) is { Length: > 0 } overloads =>
            $"Les arguments ne conviennent pas, par leur nombre, leur ordre ou leur type. Cette fonction s'écrit "
                + $"{Calls.Signatures(overloads)}.",
        "CS0029" or "CS0266" or "CS0030" when Node is ExpressionSyntax value && cell.TypeOf(value) is { } type =>
            $"`{value}` est de type `{type.Short()}`, qui n'est pas celui qu'il faut ici.",
        "CS0019" when Node is BinaryExpressionSyntax binary =>
            $"L'opérateur `{binary.OperatorToken}` ne s'applique pas à `{binary.Left}` et `{binary.Right}` : vérifiez "
                + "leurs types.",
        "CS0161" or "CS1643" =>
            "Cette fonction peut arriver à sa fin sans rien rendre. Il faut un `return` dans tous les cas, "
                + "donc aussi après le dernier `if` ou la dernière boucle.",
        "CS0127" => "Une fonction `void` ne rend rien. Pour rendre une valeur, annoncez son type à la place de "
            + "`void`, par exemple `double`.",
        "CS0126" => "Après `return`, il faut la valeur à rendre.",
        "CS0020" => "Un entier ne se divise pas par 0. Entre entiers, la division est entière : `1 / 2` vaut 0.",
        "CS0220" or "CS1021" or "CS0031" =>
            "Ce nombre est trop grand pour son type. Un `int` va jusqu'à deux milliards ; au-delà, prenez un `long` "
                + "(`10L`) ou un réel (`1e10`).",
        "CS0102" or "CS0111" or "CS0128" or "CS0136" =>
            "Ce nom est déjà pris dans cette cellule : choisissez-en un autre.",
        "CS0841" or "CS0844" or "CS7019" => "Cette variable sert avant sa déclaration : déclarez-la plus haut.",
        "CS0131" or "CS0200" or "CS1656" =>
            "À gauche de `=`, il faut une variable ou une case de tableau que l'on puisse changer. Pour comparer, on "
                + "écrit `==`.",
        "CS0139" => "`break` et `continue` ne s'emploient que dans une boucle. Manque-t-il des accolades ?",
        "CS0120" => "Ce membre s'emploie sur un objet, et non sur son type : `loi.Mean` avec `var loi = Law.Normal(0, "
            + "1);`, et non `Law.Mean`.",
        "CS0201" => "Cette valeur est calculée, puis perdue. Manque-t-il un `return`, ou une affectation ?",
        "CS8641" => "Ce `else` ne suit pas un `if`. Mettez des accolades autour des instructions du `if`, et pas de "
            + "`;` après sa condition.",
        "CS1525" or "CS1733" => "Il manque une valeur, ou bien il y a un signe de trop, à l'endroit souligné.",
        _ when cell.SyntaxErrors.Count > 0 =>
            "C# ne comprend plus à partir de cette ligne. Vérifiez ses parenthèses, ses accolades et ses "
                + "points-virgules, et ceux de la ligne précédente.",
        _ => $"Le compilateur refuse cette ligne. Son message, plus bas, porte le numéro {Id}.",
    };

    /// <summary>The functions that a call or a name may mean.</summary>
    public IMethodSymbol[] Overloads(SyntaxNode node)
    {
        SymbolInfo meaning = cell.Model.GetSymbolInfo(node);
        return [.. meaning.CandidateSymbols.Prepend(meaning.Symbol)
            .Select(symbol => (symbol?.ValueType() as INamedTypeSymbol)?.DelegateInvokeMethod ?? symbol).OfType<IMethodSymbol>()];
    }
}
