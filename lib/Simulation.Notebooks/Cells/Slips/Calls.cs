using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Simulation.Notebooks.Cells;

/// <summary>Parentheses, brackets and arguments that do not suit what they follow.</summary>
internal static class Calls
{
    public static IEnumerable<Slip> Find(Fault fault) => fault.Id switch
    {
        "CS0149" or "CS1955" or "CS0118" or "CS0119" when fault.Node.WithOwner().Call() is { } call => NotAFunction(fault, call),
        "CS0021" when fault.Node is ElementAccessExpressionSyntax access => NotAnArray(fault, access),
        "CS0022" when fault.Node is ElementAccessExpressionSyntax access => Dimensions(access),
        "CS0426" when fault.Node.FirstAncestorOrSelf<ObjectCreationExpressionSyntax>() is { } creation =>
            [new(
                "Une fonction comme `Law.Normal` s'appelle sans `new`.",
                new TextChange(TextSpan.FromBounds(creation.SpanStart, creation.Type.SpanStart), ""))],
        "CS0120" when fault.Node
            is MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: nameof(Rng) or nameof(Random) } owner } =>
            [Slip.Replace(owner, fault.Generator, $"`{owner}` est un type. On tire dans un générateur, créé par `var alea = new Rng(seed: 2026);`.")],
        "CS0176" when fault.Node is MemberAccessExpressionSyntax access && fault.Cell.TypeOf(access.Expression) is { } type =>
            [Slip.Guess(access.Expression, type.Name, $"`{access.Name}` s'appelle sur le type, `{type.Name}`, et non sur une variable.")],
        "CS1739" when fault.Node is IdentifierNameSyntax label && fault.Site is var (call, _) => [Labelled(fault.Overloads(call), label)],
        "CS1501" or "CS7036" or "CS1503" or "CS1729" or "CS0411" or "CS1593" or "CS1929" when fault.Site is var (call, arguments) =>
            Arguments(fault, call, arguments).Concat(Uncalled(fault)),
        _ => Uncalled(fault),
    };

    /// <summary>`rate=2`, as in Python or R.</summary>
    public static IEnumerable<Slip> NamedWithEquals(AssignmentExpressionSyntax assignment) =>
        [Slip.Replace(
            assignment,
            $"{assignment.Left}: {assignment.Right}",
            $"Pour nommer un argument, on écrit `{assignment.Left}:` et non `{assignment.Left}=`.")];

    public static string Signatures(IEnumerable<IMethodSymbol> overloads) =>
        string.Join(", ou ", overloads.OrderBy(overload => overload.Parameters.Length).Take(3).Select(overload =>
        $"`{(overload.MethodKind == MethodKind.Constructor ? overload.ContainingType.Name : overload.Name)}("
        + string.Join(", ", overload.Parameters.Where(parameter => !parameter.IsOptional)
        .Select(parameter => $"{parameter.Type.Short()} {parameter.Name}")) + ")`").Distinct());

    private static Slip Labelled(IMethodSymbol[] overloads, IdentifierNameSyntax label)
    {
        string[] names = [.. overloads.SelectMany(overload => overload.Parameters).Select(parameter => parameter.Name).Distinct()];
        string why = $"Cette fonction n'a pas de paramètre `{label}`. Les siens sont {string.Join(", ", names.Select(name => $"`{name}`"))}.";
        return Spelling.Best(label.Identifier.Text, names) is { } meant ? Slip.Replace(label, meant, why) : new(why);
    }

    private static IEnumerable<Slip> NotAFunction(Fault fault, InvocationExpressionSyntax call)
    {
        ExpressionSyntax callee = call.Expression;
        SymbolInfo meaning = fault.Cell.Model.GetSymbolInfo(callee);
        ISymbol? symbol = meaning.Symbol ?? meaning.CandidateSymbols.FirstOrDefault();
        ITypeSymbol? type = symbol?.ValueType() ?? (symbol as IPropertySymbol)?.Type ?? fault.Cell.TypeOf(callee);
        if (symbol is ITypeSymbol)
        {
            yield return new($"Un objet se crée avec `new` : `new {callee}(…)`.", Slip.Insert(call.SpanStart, "new "));
        }
        else if (call.ArgumentList.Arguments.Count == 0)
        {
            yield return Slip.Replace(call, callee.ToString(), $"`{callee}` est une valeur, et non une fonction : elle s'écrit sans parenthèses.");
        }
        else if (type.Item() is not null)
        {
            yield return Slip.Replace(
                call,
                $"{callee}[{call.ArgumentList.Arguments}]",
                $"Une case de tableau se désigne avec des crochets, et la première est `{callee}[0]` : pensez à décaler l'indice.");
        }
        else if (type.IsNumber() || callee is ParenthesizedExpressionSyntax)
        {
            yield return new($"`{callee}` est un nombre, et non une fonction. {ForeignOperators.Product}", Slip.Insert(callee.Span.End, " * "));
        }
    }

    private static IEnumerable<Slip> NotAnArray(Fault fault, ElementAccessExpressionSyntax access) =>
        fault.Overloads(access.Expression).Length > 0
            ? [Slip.Replace(
                access.ArgumentList,
                $"({access.ArgumentList.Arguments})",
                "Une fonction s'appelle avec des parenthèses ; les crochets sont pour les tableaux.")]
            : fault.Cell.TypeOf(access.Expression) is var type && type.Item() is not null
                ? [Slip.Guess(
                    access.Expression,
                    $"{access.Expression}.ToArray()",
                    "Une suite n'a pas de cases : rangez-la d'abord dans un tableau, par `.ToArray()`.")]
                : type is { IsTupleType: true } && access.ArgumentList.Arguments is [{ Expression: LiteralExpressionSyntax { Token.Value: int rank } }]
                    ? [Slip.Guess(
                        access.ArgumentList,
                        $".Item{rank + 1}",
                        "Les composantes d'un couple s'appellent `Item1` et `Item2`, ou portent le nom qu'on leur a donné.")]
                    : [];

    private static IEnumerable<Slip> Dimensions(ElementAccessExpressionSyntax access) =>
        access.Parent is ElementAccessExpressionSyntax outer
            ? [Slip.Guess(
                outer,
                $"{access.Expression}[{access.ArgumentList.Arguments}, {outer.ArgumentList.Arguments}]",
                "Une case d'un tableau `[,]` se désigne par `[i, j]`.")]
            : [Slip.Guess(
                access.ArgumentList,
                $"[{string.Join("][", access.ArgumentList.Arguments)}]",
                "Une case d'un tableau de tableaux se désigne par `[i][j]`.")];

    private static IEnumerable<Slip> Arguments(Fault fault, ExpressionSyntax call, ArgumentListSyntax list)
    {
        // With a variable of the same name, `rate=2` is an assignment, and fails only for its place or its type.
        foreach (Slip slip in list.Arguments.Select(argument => argument.Expression).OfType<AssignmentExpressionSyntax>().SelectMany(NamedWithEquals))
        {
            yield return slip;
        }

        IMethodSymbol[] overloads = fault.Overloads(call);
        int[] places = [.. overloads.Select(overload => overload.Parameters.FirstOrDefault(parameter => parameter.Type.Is(nameof(Rng)))?.Ordinal ?? -1)];
        ArgumentSyntax? generator =
            list.Arguments.FirstOrDefault(
                argument => fault.Cell.TypeOf(argument.Expression).Is(nameof(Random)) || argument.Expression.ToString() == "alea");
        foreach (int place in places.Where(place => place >= 0).Distinct().OrderBy(place => Math.Abs(place - list.Arguments.Count)))
        {
            List<string> arguments = [.. list.Arguments.Where(argument => argument != generator).Select(argument => argument.ToString())];
            arguments.Insert(Math.Min(place, arguments.Count), generator?.ToString() ?? fault.Generator);
            Slip slip = Slip.Replace(
                list,
                $"({string.Join(", ", arguments)})",
                $"Cette fonction tire au hasard : il lui faut le générateur `{fault.Generator}`, à sa place. Elle s'écrit {Signatures(overloads)}.");
            yield return generator is null && !places.Contains(-1) ? slip : slip.AsGuess();
        }

        // One comma if that will do, after a zero by preference; then all of them, or every other where no space tells them apart.
        SyntaxToken[] commas = [.. DecimalCommas.In(list.Arguments)];
        IEnumerable<IEnumerable<SyntaxToken>> choices =
            [.. commas.OrderBy(comma => comma.GetPreviousToken().Text != "0")
                .Select(comma => new[] { comma }), commas, commas.Where((_, i) => i % 2 == 0)];
        foreach (IEnumerable<SyntaxToken> choice in choices)
        {
            yield return new Slip(ForeignOperators.DecimalPoint, [.. choice.Select(comma => new TextChange(comma.Span, "."))]).AsGuess();
        }

        if (list.Arguments is [{ NameColon: null } first, ..] && list.Arguments.Count > 1 && fault.Cell.TypeOf(first.Expression).IsNumber())
        {
            yield return Slip.Guess(list, $"([{list.Arguments}])", "Cette fonction attend un tableau : mettez les valeurs entre crochets.");
        }

        if (call is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name.Identifier.Text: "Max" or "Min" } member }
            && list.Arguments is [var only])
        {
            yield return Slip.Guess(
                call,
                $"{only.Expression.Tight()}.{member.Name}()",
                $"`{member}` compare deux nombres. Pour un tableau, on écrit `xs.{member.Name}()`.");
        }

        if (call is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name.Identifier.Text: nameof(Rng.Uniform) } draw }
            && overloads is [{ IsStatic: false }])
        {
            yield return Slip.Guess(
                call,
                list.Arguments.Count == 1
                    ? $"Law.Uniform(0, 1).Sample({draw.Expression}, {list.Arguments})"
                    : $"Law.Uniform{list}.Sample({draw.Expression})",
                $"`{draw}()` ne prend pas d'argument, et rend un seul nombre de ]0, 1[. Pour le reste, il y a `Law.Uniform`.");
        }
    }

    /// <summary>A function named where its result is wanted: `alea.Uniform`, `xs.Sum / n`.</summary>
    private static IEnumerable<Slip> Uncalled(Fault fault) =>
        from name in fault.Node.WithOwner().DescendantNodesAndSelf(node => node is not (ArgumentListSyntax or LambdaExpressionSyntax))
            .OfType<ExpressionSyntax>()
        where name is SimpleNameSyntax or MemberAccessExpressionSyntax && name.WithOwner() == name && name.Call() is null
        let overloads = fault.Cell.Model.GetMemberGroup(name).OfType<IMethodSymbol>().Select(overload => overload.Parameters).ToArray()
        let arguments =
            overloads.Any(parameters => parameters.IsEmpty)
                ? ""
                : overloads.Any(parameters => parameters is [var only] && only.Type.Is(nameof(Rng))) ? fault.Generator : null
        where arguments is not null
        select new Slip(
            $"`{name}` est une fonction : pour obtenir son résultat, il faut l'appeler, avec `({arguments})`.",
            Slip.Insert(name.Span.End, $"({arguments})"));
}
