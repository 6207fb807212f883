using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Simulation.Notebooks.Cells;

/// <summary>Parentheses, brackets and arguments that do not suit what they follow.</summary>
internal static class Calls
{
    public static IEnumerable<Slip?> Find(Fault fault) => (fault.Id, fault.Node) switch
    {
        ("CS0149" or "CS1955" or "CS0118" or "CS0119", var name) when name.WithOwner().Call() is { } call =>
            [NotAFunction(fault, call)],
        ("CS0021", ElementAccessExpressionSyntax { Expression: var owner, ArgumentList: var list }) =>
        [
            Slip.Guess(list, $"({list.Arguments})", "Une fonction s'appelle avec des parenthèses."),
            Slip.Guess(owner, $"{owner}.ToArray()", "Une suite n'a pas de cases : rangez-la d'abord dans un tableau."),
        ],
        ("CS0022", ElementAccessExpressionSyntax { ArgumentList: var list }) =>
            [Slip.Guess(list, $"[{string.Join("][", list.Arguments)}]", "Un tableau de tableaux se lit par `[i][j]`.")],
        ("CS0426", var name) when name.FirstAncestorOrSelf<ObjectCreationExpressionSyntax>() is { } creation =>
            [Slip.Replace(creation, $"{creation}"[4..], "Une fonction comme `Law.Normal` s'appelle sans `new`.")],
        ("CS0120", MemberAccessExpressionSyntax { Expression: var owner }) when $"{owner}" is "Rng" or "Random" =>
            [Slip.Replace(owner, fault.Generator, $"`{owner}` est un type. On tire dans un générateur, créé par `var alea = new Rng(seed: 2026);`.")],
        ("CS1739", IdentifierNameSyntax label) when fault.Site is var (call, _) =>
            [Labelled(fault.Overloads(call), label)],
        ("CS1501" or "CS7036" or "CS1503" or "CS1729" or "CS0411" or "CS1593" or "CS1929", _)
            when fault.Site is var (call, arguments) =>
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

    private static Slip NotAFunction(Fault fault, InvocationExpressionSyntax call)
    {
        (ExpressionSyntax callee, var arguments) = (call.Expression, call.ArgumentList.Arguments);
        SymbolInfo meaning = fault.Cell.Model.GetSymbolInfo(callee);
        return (meaning.Symbol ?? meaning.CandidateSymbols.FirstOrDefault()) switch
        {
            ITypeSymbol => Slip.Replace(call, $"new {call}", "Un objet se crée avec `new`."),
            _ when arguments is [] =>
                Slip.Replace(call, $"{callee}", $"`{callee}` est une valeur : elle s'écrit sans `()`."),
            { } array when array.ValueType().Item() is not null =>
                new($"Une case se désigne avec des crochets, comme `{callee}[0]`. {ForeignOperators.FromZero}"),
            _ => Slip.Guess(callee, $"{callee} * ", $"`{callee}` n'est pas une fonction. {ForeignOperators.Product}"),
        };
    }

    private static Slip?[] Arguments(Fault fault, ExpressionSyntax call, ArgumentListSyntax list)
    {
        IMethodSymbol[] overloads = fault.Overloads(call);
        ArgumentSyntax? generator =
            list.Arguments.FirstOrDefault(argument => fault.Cell.TypeOf(argument.Expression).Is(nameof(Random)));
        string[] others = [.. list.Arguments.Where(argument => argument != generator)
            .Select(argument => $"{argument}")];
        Slip WithGenerator(int place) => Slip.Guess(
            list,
            $"({string.Join(", ", [.. others.Take(place), $"{generator?.ToString() ?? fault.Generator}", .. others.Skip(place)])})",
            $"Cette fonction tire au hasard, avec un générateur. Elle s'écrit {Signatures(overloads)}.");

        // One comma if that will do, after a zero by preference; then all of them.
        SyntaxToken[] commas =
            [.. DecimalCommas.In(list.Arguments).OrderBy(comma => comma.GetPreviousToken().Text != "0")];
        return
        [
            // With a variable of the same name, `rate=2` is an assignment, and fails only for its place or its type.
            .. list.Arguments.Select(argument => argument.Expression).OfType<AssignmentExpressionSyntax>()
                .SelectMany(NamedWithEquals),
            .. overloads.SelectMany(overload => overload.Parameters).Where(parameter => parameter.Type.Is(nameof(Rng)))
                .Select(parameter => parameter.Ordinal).Distinct().Select(WithGenerator),
            .. commas.Chunk(1).Append(commas).Select(choice =>
                new Slip(ForeignOperators.DecimalPoint, [.. choice.Select(comma => new TextChange(comma.Span, "."))])
                    .AsGuess()),
            $"{call}".Split('(')[0].Split('.') is not [var owner, var name] ? null : (name, others) switch
            {
                ("Max" or "Min", [var array]) =>
                    Slip.Guess(call, $"{array}.{name}()", $"`{owner}.{name}` compare deux nombres."),
                ("Uniform", [_, _]) =>
                    Slip.Guess(call, $"Law.Uniform{list}.Sample({owner})", $"`{owner}.Uniform()` tire dans ]0, 1[."),
                _ => null,
            },
        ];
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
