using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>Draws that do not have the law that they seem to have.</summary>
internal static class Drawing
{
    private static readonly string[] Dice =
        ["de", "dé", "des", "dés", "face", "faces", "lancer", "lancers", "lancerde", "lancerdé"];

    /// <summary>`(int)u * 6`.</summary>
    public static IEnumerable<Slip> Cast(CellCode cell, CastExpressionSyntax cast)
    {
        bool isUniform = IsUniform(cell.Origin(cast.Expression));
        bool isNamedSo = cast is
        {
            Expression: IdentifierNameSyntax { Identifier.Text: "u" or "U" },
            Parent: BinaryExpressionSyntax { OperatorToken.Text: "*" }
        }
            && cell.TypeOf(cast.Expression).IsReal();
        if (cast.Type.ToString() is not ("int" or "long"))
        {
            return [];
        }

        if (cast.Expression is InvocationExpressionSyntax { ArgumentList.Arguments: [var scaled] } round
            && round.Callee() == "Round"
            && scaled.DescendantNodes()
                .Where(part => part is not (ArgumentListSyntax or IdentifierNameSyntax or MemberAccessExpressionSyntax))
                .Where(part => !part.IsArithmetic() && part is not LiteralExpressionSyntax).ToArray() is [var only]
                    && IsUniform(only))
        {
            return [new("Arrondir une uniforme donne aux deux valeurs extrêmes une probabilité deux fois plus petite "
                + "qu'aux autres. Un entier uniforme de 1 à n s'écrit `1 + (int)(n * alea.Uniform())`.")];
        }

        if (!isUniform && !isNamedSo)
        {
            return [];
        }

        string why = $"La conversion ne porte que sur `{cast.Expression}` : pour une uniforme, qui est entre 0 et 1, "
            + $"`{cast}` vaut toujours 0.";
        return cast.Parent is BinaryExpressionSyntax { OperatorToken.Text: "*" } product && product.Left == cast
            ? [new($"{why} Il faut multiplier d'abord.", Slip.Insert(cast.Expression.SpanStart, "("),
                Slip.Insert(product.Span.End, ")"))]
            : [new(why)];
    }

    /// <summary>`Next(0, 1)`, `Next(1, 6)` for a die, `xs[alea.Next(xs.Length - 1)]`.</summary>
    public static IEnumerable<Slip> Next(CellCode cell, InvocationExpressionSyntax call)
    {
        if (call.ArgumentList.Arguments is not [.., { Expression: var high }] || !cell.IsDraw(call))
        {
            return [];
        }

        const string Rule = "la borne supérieure de `Next` n'est jamais tirée.";
        object? from = call.ArgumentList.Arguments is [var first, _]
            ? cell.Model.GetConstantValue(first.Expression).Value : 0;
        if (from is int min && high is LiteralExpressionSyntax { Token.Value: int max }
            && (max == min + 1 || ((min, max) == (1, 6) && IsAboutDice(call))))
        {
            string seen = max == min + 1 ? $"vaut toujours {min}" : "ne donne jamais 6";
            return [Slip.Replace(high, $"{max + 1}", $"`{call}` {seen} : {Rule}")];
        }

        return from is 0 && call.Parent?.Parent?.Parent is ElementAccessExpressionSyntax { Expression: var array }
            && high is BinaryExpressionSyntax
            {
                OperatorToken.Text: "-",
                Right: LiteralExpressionSyntax { Token.Value: 1 }
            } last
            && (last.Left.ToString() == $"{array}.Length" || last.Left.ToString() == $"{array}.Count")
                ? [Slip.Replace(high, last.Left.ToString(), $"La dernière case de `{array}` ne sort jamais : {Rule}")]
                : [];
    }

    /// <summary>`if (alea.Uniform() &lt; p) … else if (alea.Uniform() &lt; p + q)`.</summary>
    public static IEnumerable<Slip> Thresholds(IfStatementSyntax test) =>
        test is
        {
            Condition: BinaryExpressionSyntax first,
            Else.Statement: IfStatementSyntax { Condition: BinaryExpressionSyntax second }
        }
        && IsUniform(first.Left) && first.Left.IsEquivalentTo(second.Left, topLevel: false)
        && AreCumulative(first.Right, second.Right.Bare())
            ? [new($"Chaque test tire une nouvelle uniforme, alors que les seuils cumulés `{first.Right}` et "
                + $"`{second.Right}` supposent la même. Tirez-la une fois, dans une variable, avant le premier test.")]
            : [];

    /// <summary>`Law.Normal(0, variance)`.</summary>
    public static IEnumerable<Slip> Spread(InvocationExpressionSyntax call) =>
        call.Expression.ToString() == "Law.Normal" && call.ArgumentList.Arguments is [_, { Expression: var spread }]
        && spread.ToString() is "variance" or "sigma2" or "sigma * sigma"
            ? [Slip.Replace(spread, $"Math.Sqrt({spread})",
                "Le second paramètre de `Law.Normal` est l'écart-type, et non la variance.")]
            : [];

    /// <summary>`Enumerable.Repeat(alea.Uniform(), n)`, or `Array.Fill(lignes, new double[n])`.</summary>
    public static IEnumerable<Slip> Copies(CellCode cell, InvocationExpressionSyntax call)
    {
        ExpressionSyntax? value = (call.Expression.ToString(), call.ArgumentList.Arguments) switch
        {
            ("Enumerable.Repeat", [var first, _]) => first.Expression,
            ("Array.Fill", [_, var second]) => second.Expression,
            _ => null,
        };
        bool isBlank = value is ArrayCreationExpressionSyntax { Initializer: null }
            or ObjectCreationExpressionSyntax { Initializer: null }
            && cell.TypeOf(value).Item() is not null;
        return isBlank ? [new($"`{value}` n'est évalué qu'une fois : toutes les cases désignent le même tableau. "
            + "Créez-en un par case, dans une boucle.")]
            : value is not (null or AnonymousFunctionExpressionSyntax) && cell.Draws(value)
                ? [new($"`{value}` n'est tiré qu'une fois, puis recopié : toutes les valeurs sont égales. Tirez-les "
                    + "une à une, dans une boucle.")]
                : [];
    }

    /// <summary>One generator for all the threads of a `Parallel.For`.</summary>
    public static IEnumerable<Slip> Shared(CellCode cell, InvocationExpressionSyntax call) =>
        call.Receiver()?.ToString() == "Parallel"
            && call.ArgumentList.Arguments is [.., { Expression: LambdaExpressionSyntax body }]
        && !body.HasWord("lock")
        && Definition.NamesIn(body).FirstOrDefault(name => cell.SymbolOf(name)?.ValueType().Is(nameof(Random)) == true)
            is { } generator
            ? [new($"Plusieurs fils d'exécution se partagent `{generator}`, qui peut alors leur donner les mêmes "
                + "nombres. Il en faut un par fil, créé avant la boucle par `Fork()`.")]
            : [];

    // A probability given that the first test failed is seldom a round tenth, but for one half.
    private static bool AreCumulative(ExpressionSyntax first, ExpressionSyntax second) =>
        (first.ToString(), second.ToString()) switch
        {
            (['0', '.', var low], ['0', '.', var high]) => low < high && high != '5',
            _ => second is BinaryExpressionSyntax { OperatorToken.Text: "+" } sum
                && sum.Left.IsEquivalentTo(first, topLevel: false),
        };

    public static bool IsUniform(SyntaxNode value) =>
        value is InvocationExpressionSyntax { ArgumentList.Arguments: [] }
            && value.Callee() is "Uniform" or "NextDouble";

    private static bool IsAboutDice(SyntaxNode call) =>
        call.Parent is BinaryExpressionSyntax { Right: var other }
            && (other.ToString() == "6" || (other != call && other.IsEquivalentTo(call, topLevel: false)))
        || call.Ancestors().OfType<MemberDeclarationSyntax>().First().DescendantTokens()
            .Any(token => Dice.Contains(token.Text.TrimEnd('1', '2', '3'), StringComparer.OrdinalIgnoreCase));
}
