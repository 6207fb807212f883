using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Simulation.Notebooks.Cells;

/// <summary>A name that the compiler does not know: foreign, French, misspelt, undeclared, or from a cell that has not run.</summary>
internal static class Names
{
    private static readonly string[] Modules = ["np", "numpy", "math", "random", "rd", "npr", "plt", "stats", "scipy", "sp", "statistics", "norm", "set"];
    private static readonly string[] Keywords =
        ["double", "int", "long", "bool", "string", "var", "void", "return", "if", "else", "for", "foreach", "while", "new"];
    private static readonly string[] Owners =
        [nameof(Math), nameof(Law), nameof(Plot), nameof(MonteCarlo), nameof(Empirical), nameof(Method), nameof(Enumerable)];

    public static IEnumerable<Slip> Find(Fault fault) => (fault.Id, fault.Node) switch
    {
        ("CS0103", SimpleNameSyntax name) => OfValue(fault, name, name.Identifier.Text),
        ("CS0246", SimpleNameSyntax name) => OfType(fault, name.Identifier),
        ("CS0117" or "CS1061" or "CS0122" or "CS0234", SimpleNameSyntax { Parent: MemberAccessExpressionSyntax access } name) when access.Name == name =>
            OfMember(fault, access),
        _ => [],
    };

    private static IEnumerable<Slip> OfValue(Fault fault, SimpleNameSyntax name, string typed)
    {
        if (name.Parent is AssignmentExpressionSyntax { RawKind: (int)SyntaxKind.SimpleAssignmentExpression } assignment && assignment.Left == name)
        {
            return assignment.Parent is ArgumentSyntax ? Calls.NamedWithEquals(assignment) : Statements.Declare(fault, assignment, typed);
        }

        if (name.Parent?.Parent is TupleExpressionSyntax { Parent: AssignmentExpressionSyntax pair } tuple && pair.Left == tuple)
        {
            return [new("Des variables nouvelles se déclarent : `var (x, y) = …`.", Slip.Insert(tuple.SpanStart, "var "))];
        }

        return Foreign(fault, name, typed, early: true).Concat(Nearest(fault, name, typed));
    }

    private static IEnumerable<Slip> Nearest(Fault fault, SimpleNameSyntax name, string typed)
    {
        const string orRun = "S'il est défini dans une autre cellule, exécutez-la d'abord.";
        bool isOwner = name.Parent is MemberAccessExpressionSyntax access && access.Expression == name, isCalled = name.Call() is not null;
        string[] own = [.. fault.InScope.Where(symbol => symbol.DeclaringSyntaxReferences.Length > 0 && symbol.CanBeReferencedByName
            && (symbol is IMethodSymbol ? !isOwner : !isCalled || symbol.ValueType()?.TypeKind == TypeKind.Delegate)).Select(symbol => symbol.Name)];
        string[] known = isOwner ? [.. own, .. fault.InScope.Where(IsTaught).Select(type => type.Name)] : isCalled ? [.. own, "display"] : own;
        Slip Meant(string meant) => Slip.Replace(name.Identifier, meant, $"Le nom `{typed}` est inconnu : vouliez-vous écrire `{meant}` ? "
            + (Spelling.Fold(typed) == Spelling.Fold(meant) ? $"Les majuscules et les accents comptent. {orRun}" : orRun));

        // `loi` and `alea` are the course's usual variables, and only `Loi` is its class in French.
        bool isUsual = typed is "loi" or "alea";
        if (name.Parent is MemberAccessExpressionSyntax { Name.Identifier.Text: var wanted } && isOwner && Spelling.Best(typed, Owners) is { } type
            && Spelling.Best(wanted, [.. Statics(fault, type).Select(member => member.Name)], orItself: true) is not null)
        {
            yield return Meant(type);
        }

        if (Spelling.Same(typed, known) is { } same)
        {
            yield return Meant(same);
        }

        // `Gamma(2, 1)` with its capital is the library's law; `normal(0, 1)` is NumPy's draw.
        bool isLibrarys = name.Call()?.ArgumentList.Arguments.Count > 0 && Statics(fault, nameof(Law)).Any(member => member.Name == typed);
        foreach (Slip slip in isLibrarys ? [] : Foreign(fault, name, typed, early: false))
        {
            yield return slip;
        }

        if (fault.Cell.Root.DescendantTokens()
            .Any(token => token.Text == typed && token.Parent is VariableDeclaratorSyntax or ForEachStatementSyntax or ParameterSyntax)
            && typed != "alea")
        {
            yield return new($"`{typed}` n'existe que dans le bloc, la boucle ou la fonction qui le déclare. Pour s'en servir ici, "
                + "déclarez-le avant ce bloc, "
                + "ou exécutez la cellule qui le définit.");
        }

        if (fault.History.HasFailed(typed) && typed != "alea")
        {
            yield return new(
                $"`{typed}` n'existe pas encore : la dernière exécution de la cellule qui le définit a échoué. Corrigez-la, exécutez-la, "
                    + "puis relancez celle-ci.");
        }

        if (!isUsual && (Spelling.Translated(typed, known.Except(own)) ?? Spelling.Near(typed, known)) is { } near)
        {
            yield return Meant(near);
        }

        foreach (string owner in isOwner ? [] : Owners)
        {
            IEnumerable<string> members = Statics(fault, owner).Where(member => member is IMethodSymbol == isCalled).Select(member => member.Name);
            if (members.FirstOrDefault(member => Spelling.Fold(member) == Spelling.Fold(typed)) is { } member)
            {
                yield return Slip.Replace(name, $"{owner}.{member}", $"Le nom `{typed}` est inconnu : la bibliothèque a `{owner}.{member}`. {orRun}");
            }
        }

        if (typed is "alea" or "rng" && fault.Cell.Root.Members is [var first, ..])
        {
            yield return fault.Generator != "alea" || fault.InScope.Any(symbol => symbol.Name == "alea") ? Meant(fault.Generator)
                : new(
                    $"Le générateur `{typed}` n'existe pas encore : exécutez la cellule qui le crée, ou créez-le ici.",
                    Slip.Insert(first.SpanStart, $"var {typed} = new Rng(seed: 2026);{Slip.Break}"));
        }

        if (Spelling.Best(typed, Keywords) is { } keyword)
        {
            yield return Meant(keyword).AsGuess();
        }

        if (typed.Length == 2 && typed.All(letter => own.Contains(letter.ToString())) && typed[1] != 's')
        {
            yield return Slip.Guess(name, $"{typed[0]} * {typed[1]}", $"Le nom `{typed}` est inconnu. {ForeignOperators.Product} {orRun}");
        }

        yield return new($"Le nom `{typed}` est inconnu. S'il est défini dans une cellule plus haut, exécutez-la d'abord : "
            + "le noyau ne connaît que les cellules exécutées depuis son démarrage. Sinon, vérifiez son orthographe, ou déclarez-le.");
    }

    private static IEnumerable<ISymbol> Statics(Fault fault, string owner) => fault.InScope.OfType<INamedTypeSymbol>().Where(type => type.Name == owner)
        .SelectMany(type => type.GetMembers()).Where(member => member is { IsStatic: true, DeclaredAccessibility: Accessibility.Public });

    private static bool IsTaught(ISymbol symbol) =>
        symbol is INamedTypeSymbol
            && (symbol.ContainingNamespace.ToString()!.StartsWith(nameof(Simulation), StringComparison.Ordinal)
            || symbol.Name is nameof(Math) or nameof(Console) or nameof(Enumerable) or nameof(Array));

    /// <summary>`np.exp(x)` is foreign before all else; `exp(x)` only if the student has no `Exp`.</summary>
    private static IEnumerable<Slip> Foreign(Fault fault, SimpleNameSyntax name, string typed, bool early)
    {
        SyntaxNode dotted = name;
        while (Modules.Contains(typed) && dotted.Parent is MemberAccessExpressionSyntax access && access.Expression == dotted)
        {
            dotted = access;
        }

        bool isVariable = dotted == name && name.Parent is MemberAccessExpressionSyntax;
        if (early != (dotted != name) || isVariable)
        {
            return [];
        }

        return Translated(fault, dotted, dotted.ToString(), owner: null)
            .Concat(dotted is MemberAccessExpressionSyntax { Name.Identifier.Text: var last }
                ? Spelling.Same(last, MembersOf(fault, fault.Cell.Compilation.GetTypeByMetadataName(typeof(Math).FullName!)!)) is { } member
                    ? [Slip.Replace(dotted, $"Math.{member}", $"En C#, `{dotted}` s'écrit `Math.{member}`.")]
                    : [new(
                        $"`{dotted}` n'existe pas en C#. Les fonctions usuelles sont dans `Math`, "
                            + "les lois dans `Law` et les graphiques dans `Plot` : tapez le point pour en voir la liste.")]
                : []);
    }

    /// <summary>In `xs.mean()`, the <paramref name="owner"/> `xs` is the first argument.</summary>
    private static IEnumerable<Slip> Translated(Fault fault, SyntaxNode callee, string name, ExpressionSyntax? owner)
    {
        SyntaxNode whole = callee.Call() ?? callee;
        List<(string?, ExpressionSyntax)>? arguments = callee.Call()?.ArgumentList.Arguments.Select(argument =>
            argument.Expression is AssignmentExpressionSyntax named
                ? (named.Left.ToString(), named.Right)
                : (argument.NameColon?.Name.ToString(), argument.Expression)).ToList();
        if (Vocabulary.Translate(name, owner is null ? arguments : [(null, owner), .. arguments ?? []], fault.Generator) is { } text)
        {
            string caution =
                text.Contains("Empirical.Variance", StringComparison.Ordinal) ? " Cette variance divise par n, comme NumPy, et non par n − 1 comme R."
                : callee is SimpleNameSyntax && (arguments is null || char.IsUpper(name[0])) && text is not ("true" or "false" or "null")
                    ? " Si c'est un nom à vous, exécutez d'abord la cellule qui le définit."
                : "";
            yield return Slip.Replace(whole, text, $"En C#, `{whole}` s'écrit `{text}`.{caution}");
        }
    }

    private static IEnumerable<Slip> OfType(Fault fault, SyntaxToken name)
    {
        string[] types =
            [.. Keywords, "List", "Func", "Dictionary",
                .. fault.InScope.Where(symbol => IsTaught(symbol) || symbol is ITypeSymbol { DeclaringSyntaxReferences.Length: > 0 })
                    .Select(type => type.Name)];
        return fault.History.HasFailed(name.Text) || Spelling.Best(name.Text, types) is not { } meant
            ? [new(
                $"Le type `{name}` est inconnu. Les plus courants sont `double`, `int`, `long`, `bool` et `double[]`. "
                    + "S'il est défini dans une autre cellule, exécutez-la d'abord.")]
            : [Slip.Replace(name, meant, $"Le mot `{name}` est inconnu : vouliez-vous écrire `{meant}` ?")];
    }

    private static IEnumerable<Slip> OfMember(Fault fault, MemberAccessExpressionSyntax access)
    {
        string typed = access.Name.Identifier.Text;
        if (fault.Cell.TypeOf(access.Expression) is not { } type)
        {
            yield break;
        }

        string[] members = MembersOf(fault, type, withStatics: !type.IsNumber() || fault.Cell.SymbolOf(access.Expression) is ITypeSymbol);
        Slip Meant(string meant) =>
            Slip.Replace(access.Name.Identifier, meant, $"`{access.Expression}` n'a pas de membre `{typed}` : vouliez-vous écrire `{meant}` ?"
            + (Spelling.Fold(typed) == Spelling.Fold(meant) ? " Les majuscules comptent." : ""));
        if (Spelling.Translated(typed, ["Add"]) is not null && type.Item() is { } item)
        {
            yield return members.Contains("Add") ? Meant("Add")
                : new(
                    $"Un tableau ne change pas de longueur. Prenez une liste, `var {access.Expression} = new List<{item.Short()}>();`, "
                        + "que `Add` allonge.");
        }

        // A query has no length, and `Count` on an array is a function.
        if (typed is "Length" or "length" && !members.Contains("Length") && members.Contains("Count"))
        {
            yield return Meant("Count");
        }

        IEnumerable<Slip> foreign = type.Item() is not null || type.IsNumber() ? Translated(fault, access, typed, access.Expression)
            : type.Name == nameof(Math) || type.Is(nameof(Random)) ? Translated(fault, access, $"random.{typed}", owner: null)
            : [];
        string? same = Spelling.Same(typed, members), other = Spelling.Translated(typed, members) ?? Spelling.Near(typed, members);
        foreach (Slip slip in (same is null ? [] : new[] { Meant(same) }).Concat(foreign).Concat(other is null ? [] : [Meant(other)]))
        {
            yield return slip;
        }

        yield return new(
            $"`{access.Expression}`, de type `{type.Short()}`, n'a pas de membre `{typed}`. Tapez le point seul pour voir la liste de ses membres.");
    }

    private static string[] MembersOf(Fault fault, ITypeSymbol type, bool withStatics = true) =>
        [.. fault.Cell.Model.LookupSymbols(fault.Span.Start, type, includeReducedExtensionMethods: true)
            .Where(member => withStatics || !member.IsStatic).Select(member => member.Name).Distinct()];
}
