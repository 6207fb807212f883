using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Simulation.Notebooks.Cells;

/// <summary>A name that the compiler does not know: foreign, French, misspelt, undeclared, or from a cell that has not run.</summary>
internal static class Names
{
    private const string OrRun = "S'il est défini dans une autre cellule, exécutez-la d'abord.";
    private static readonly string[] Keywords =
        "double int long bool string var void return else foreach while List".Split(' ');
    private static readonly string[] Owners =
        ["Math", "Law", "Plot", "MonteCarlo", "Empirical", "Method", "Enumerable"];

    public static Slip?[] Find(Fault fault) => (fault.Id, fault.Node) switch
    {
        ("CS0103", SimpleNameSyntax { Parent: AssignmentExpressionSyntax { OperatorToken.Text: "=" } first } name)
            when first.Left == name =>
            first.Parent is ArgumentSyntax ? [.. Calls.NamedWithEquals(first)]
                : [Statements.Declare(fault, first, $"{name}")],
        ("CS0103", SimpleNameSyntax name) => OfValue(fault, name, name.Identifier.Text),
        ("CS0246", SimpleNameSyntax { Identifier: var name }) =>
        [
            fault.History.HasFailed(name.Text) ? null
                : Meant(name, Spelling.Best(name.Text, [.. Keywords, .. Taught(fault)])),
            new($"Le type `{name}` est inconnu. Les plus courants sont `double`, `int`, `bool` et `double[]`. {OrRun}"),
        ],
        ("CS0117" or "CS1061" or "CS0122" or "CS0234",
            SimpleNameSyntax { Parent: MemberAccessExpressionSyntax access } name)
            when access.Name == name && fault.Cell.TypeOf(access.Expression) is { } type =>
                OfMember(fault, access, type),
        _ => [],
    };

    public static string Unknown(string name) => $"Le nom `{name}` est inconnu : vérifiez son orthographe. {OrRun}";

    private static Slip? Meant(SyntaxToken name, string? meant, string more = "") => meant is null ? null
        : Slip.Replace(name, meant, $"Le nom `{name}` est inconnu ici : vouliez-vous écrire `{meant}` ? {more}");

    private static Slip?[] OfValue(Fault fault, SimpleNameSyntax name, string typed)
    {
        bool isOwner = name.Parent is MemberAccessExpressionSyntax access && access.Expression == name, isCalled = name.Call() is not null;
        string[] own = [.. fault.InScope.Where(symbol => symbol.DeclaringSyntaxReferences.Length > 0 && symbol.CanBeReferencedByName
            && (symbol is IMethodSymbol ? !isOwner : !isCalled || symbol.ValueType()?.TypeKind == TypeKind.Delegate)).Select(symbol => symbol.Name)];
        string[] known = isOwner ? [.. own, .. Taught(fault)] : isCalled ? [.. own, "display"] : own;
        bool isHidden = fault.Cell.Root.DescendantTokens()
            .Any(token => token.Text == typed
                && token.Parent is VariableDeclaratorSyntax or ForEachStatementSyntax or ParameterSyntax);
        return
        [
            typed == "alea" ? new(
                "Le générateur `alea` n'existe pas encore : exécutez la cellule qui le crée, ou créez-le ici.",
                Slip.Insert(fault.Cell.Root.Members[0].SpanStart, $"var alea = new Rng(seed: 2026);{Slip.Break}"))
                    : null,
            isHidden ? new($"`{typed}` n'existe que dans le bloc, la boucle ou la fonction qui le déclare.") : null,
            fault.History.HasFailed(typed)
                ? new($"`{typed}` n'existe pas encore : la cellule qui le définit a échoué. Corrigez-la.") : null,

            // `loi` is the course's usual variable, and only `Loi` is its class in French.
            name.Parent is MemberAccessExpressionSyntax { Name: var wanted } && Spelling.Best(typed, Owners) is { } type
                && Spelling.Best($"{wanted}", Statics(fault, type), orItself: true) is not null
                    ? Meant(name.Identifier, type) : null,
            Meant(name.Identifier, Spelling.Same(typed, known), $"Les majuscules et les accents comptent. {OrRun}"),
            Foreign(fault, name),
            Meant(name.Identifier, typed == "loi" ? null
                : Spelling.Translated(typed, known.Except(own)) ?? Spelling.Near(typed, known), OrRun),
            .. from owner in Owners
               from member in Statics(fault, owner)
               where !isOwner && Spelling.Fold(member) == Spelling.Fold(typed)
               select Meant(name.Identifier, $"{owner}.{member}", OrRun)!.AsGuess(),
            Meant(name.Identifier, Spelling.Best(typed, Keywords))?.AsGuess(),
            new(Unknown(typed)),
        ];
    }

    private static string[] Statics(Fault fault, string owner) => [.. fault.InScope.OfType<INamedTypeSymbol>()
        .Where(type => type.Name == owner).SelectMany(type => type.GetMembers()).Where(member => member.IsStatic)
        .Select(member => member.Name)];

    private static IEnumerable<string> Taught(Fault fault) => fault.InScope.OfType<INamedTypeSymbol>()
        .Where(type => type.Name is "Math" or "Console" or "Enumerable" || type.DeclaringSyntaxReferences.Length > 0
            || $"{type.ContainingNamespace}".StartsWith(nameof(Simulation), StringComparison.Ordinal))
                .Select(type => type.Name);

    /// <summary>The call or the constant that starts at this name, as in `np.exp(x)`, `len(xs)` or `pi`.</summary>
    private static Slip? Foreign(Fault fault, SyntaxNode name) =>
        name.Ancestors().TakeWhile(outer => outer is MemberAccessExpressionSyntax).LastOrDefault(name) is var dotted
            ? fault.Translated(dotted.Call() ?? dotted)
            : null;

    private static Slip?[] OfMember(Fault fault, MemberAccessExpressionSyntax access, ITypeSymbol type)
    {
        SyntaxToken name = access.Name.Identifier;
        string[] members = [.. fault.Cell.Model.LookupSymbols(
            fault.Span.Start, type, includeReducedExtensionMethods: true)
            .Where(member => !member.IsStatic || fault.Cell.SymbolOf(access.Expression) is ITypeSymbol)
            .Select(member => member.Name)];
        bool grows = Spelling.Translated(name.Text, ["Add"]) is not null || name.Text == "Add";
        return
        [
            grows && type is IArrayTypeSymbol
                ? new("Un tableau ne s'allonge pas. Prenez une liste : `new List<double>()`.") : null,
            Meant(name, grows ? "Add" : Spelling.Same(name.Text, members)),
            Foreign(fault, access),
            Meant(name, Spelling.Translated(name.Text, members) ?? Spelling.Near(name.Text, members)),
            new($"`{access.Expression}`, de type `{type.Short()}`, n'a pas de membre `{name}`."),
        ];
    }
}
