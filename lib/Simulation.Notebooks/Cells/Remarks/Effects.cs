using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>Statements that do nothing, or that change more than they seem to.</summary>
internal static class Effects
{
    /// <summary>`liste.Append(x);`, `Math.Round(x, 2);`, `Plot.Histogram(xs);`.</summary>
    public static IEnumerable<Slip> Discarded(CellCode cell, ExpressionStatementSyntax statement)
    {
        if (statement.SemicolonToken.IsMissing || statement.Expression is not InvocationExpressionSyntax call
            || call.Receiver() is not { } owner
            || call.Callee() is "Add" or "WriteLine"
            || cell.SymbolOf(call) is not IMethodSymbol { ReturnsVoid: false } method)
        {
            return [];
        }

        string lost = $"`{method.Name}` ne change rien : il rend un nouveau résultat, qui est ici perdu.";
        return (method.ContainingType.Name, method.Name) switch
        {
            (nameof(Enumerable), "Append") when cell.TypeOf(owner).Is("List") =>
                [Slip.Replace(((MemberAccessExpressionSyntax)call.Expression).Name, "Add",
                    $"{lost} Une liste s'allonge par `Add`.")],
            (nameof(Enumerable), _) when method.ReturnType.TypeKind == TypeKind.Interface =>
                [new($"{lost} Gardez-le dans une variable.")],
            (nameof(Math), "Round" or "Abs" or "Min" or "Max" or "Floor" or "Ceiling" or "Clamp")
                or (nameof(Law), nameof(Law.Truncate)) =>
                [new($"{lost} Gardez-le dans une variable.")],
            (nameof(Plot), _) when !cell.Root.HasWord("Stopwatch")
                && statement.Parent?.Parent is not TryStatementSyntax =>
                [Slip.Replace(call, $"display({call})",
                    "Suivi d'un point-virgule, ce graphique est construit, mais pas affiché.")],
            _ => [],
        };
    }

    /// <summary>`Pas(position);`, where the function changes nothing and returns the next position.</summary>
    public static IEnumerable<Slip> Unkept(CellCode cell, ExpressionStatementSyntax statement) =>
        statement is
        {
            SemicolonToken.IsMissing: false,
            Expression: InvocationExpressionSyntax { Expression: IdentifierNameSyntax } call
        }
        && !cell.Root.HasWord("Stopwatch", "UniformsUsed", "try") && call.Callee() != "display"
        && cell.DeclarationOf(call) is MethodDeclarationSyntax { ReturnType: PredefinedTypeSyntax type } function
        && !Definition.NamesIn(function)
            .Any(name => name.IsChanged() || name.Call() is not null || name.Identifier.Text == nameof(Console))
        && function.ParameterList.Parameters.All(parameter =>
            parameter is { Modifiers: [], Type: PredefinedTypeSyntax or IdentifierNameSyntax })
        && call.ArgumentList.Arguments.FirstOrDefault(state => state.Expression is IdentifierNameSyntax name
            && cell.TypeOf(name)?.Short() == type.ToString()
            && !cell.Root.Mentions(name.Identifier.Text).Any(Flow.IsAssigned)) is { } kept
            ? [new($"`{call.Expression}` reçoit une copie de `{kept}`, qui ne change pas, et son résultat est ici "
                + $"perdu. Pour le garder : `{kept} = {call};`.")]
            : [];

    /// <summary>A program of its own, in a cell that never calls it.</summary>
    public static IEnumerable<Slip> Uncalled(CellCode cell, MethodDeclarationSyntax main) => cell.FirstToRun is null
        ? [new("Une cellule n'appelle pas `Main` : ce code est compilé, mais rien n'est exécuté. "
            + "Écrivez ses instructions directement dans la cellule, sans classe ni `Main`.")]
        : [];

    /// <summary>`somme =+ x`, `k = k++`, `if (fini = true)`.</summary>
    public static IEnumerable<Slip> Assignment(AssignmentExpressionSyntax assignment) => assignment.Right switch
    {
        _ when assignment.Right.GetFirstToken() is { Text: "+" or "-" } sign
            && assignment.OperatorToken.Span.End == sign.SpanStart
            && assignment.Left.HasTrailingTrivia && (sign.HasTrailingTrivia || sign.Text == "+") =>
            [new($"`={sign}` remplace la valeur de `{assignment.Left}`. Pour la cumuler, l'opérateur s'écrit "
                + $"`{sign}=`.")],
        PostfixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } step
            when step.Operand.IsEquivalentTo(assignment.Left, topLevel: false) =>
            [Slip.Replace(assignment, step.ToString(),
                $"`{assignment}` rend à `{assignment.Left}` son ancienne valeur.")],
        LiteralExpressionSyntax
            when assignment.Parent is IfStatementSyntax or WhileStatementSyntax or DoStatementSyntax =>
            [Slip.Replace(assignment.OperatorToken, "==",
                $"`=` change `{assignment.Left}`. Pour comparer, on écrit `==`.")],
        _ => [],
    };

    /// <summary>`x == double.NaN`, `xs == ys`.</summary>
    public static IEnumerable<Slip> Equality(CellCode cell, BinaryExpressionSyntax test)
    {
        ExpressionSyntax[] sides = [test.Left, test.Right];
        bool isEqual = test.IsKind(SyntaxKind.EqualsExpression);
        if (sides.Count(side => side.ToString() == "double.NaN") == 1)
        {
            ExpressionSyntax value = sides.First(side => side.ToString() != "double.NaN");
            string mended = $"{(isEqual ? "" : "!")}double.IsNaN({value})";
            return [Slip.Replace(test, mended,
                $"NaN n'est égal à rien, pas même à NaN : `{test}` est toujours {(isEqual ? "faux" : "vrai")}.")];
        }

        // Two arrays that were made apart cannot be the same one.
        return sides.All(side =>
            side is IdentifierNameSyntax or InvocationExpressionSyntax && cell.TypeOf(side) is IArrayTypeSymbol)
            && sides.All(side => cell.Origin(side) is not IdentifierNameSyntax)
            ? [new($"`{test}` demande si c'est le même tableau, sans regarder leurs valeurs. Pour celles-ci : "
                + $"`{test.Left}.SequenceEqual({test.Right})`.")]
            : [];
    }

    /// <summary>`var copie = xs;`, then one is changed and the other read.</summary>
    public static IEnumerable<Slip> Alias(CellCode cell, VariableDeclaratorSyntax copy, IdentifierNameSyntax original)
    {
        SyntaxNode scope = copy.Statement().Parent!;

        // Giving the copy back to the original, as a Metropolis step does when it accepts, parts nothing.
        bool GivesBack(SyntaxNode use) => use.Parent is AssignmentExpressionSyntax back
            && (back.Left.ToString(), back.Right.ToString()) == (original.Identifier.Text, copy.Identifier.Text);
        IdentifierNameSyntax[] Later(string name) =>
            [.. scope.Mentions(name).Where(use => use.SpanStart > copy.Span.End && !GivesBack(use))];
        IdentifierNameSyntax[] ofCopy = Later(copy.Identifier.Text), ofOriginal = Later(original.Identifier.Text);
        bool ChangesBeforeRead(IdentifierNameSyntax[] changed, IdentifierNameSyntax[] read) =>
            Array.Find(changed, Flow.IsChanged) is { } change && !read.Any(Flow.IsChanged)
            && read.Any(use => use.SpanStart > change.SpanStart
                && use.Parent is not MemberAccessExpressionSyntax { Name.Identifier.Text: "Length" });
        return !ofCopy.Concat(ofOriginal).Any(Flow.IsAssigned)
            && (ChangesBeforeRead(ofCopy, ofOriginal) || ChangesBeforeRead(ofOriginal, ofCopy))
            && cell.TypeOf(original) is IArrayTypeSymbol or { Name: "List" }
            && cell.Model.GetDeclaredSymbol(copy)?.ValueType() is { IsReferenceType: true }
            ? [new($"`{copy.Identifier}` et `{original}` sont deux noms pour les mêmes cases : changer l'un change "
                + "l'autre. Une copie s'obtient par "
                + $"`{original}.{(cell.TypeOf(original).Is("List") ? "ToList" : "ToArray")}()`.")]
            : [];
    }

    /// <summary>Functions stored by a `for`, which all see the last value of its counter.</summary>
    public static IEnumerable<Slip> Captured(LambdaExpressionSyntax function)
    {
        bool isStored = function.Parent is AssignmentExpressionSyntax { Left: ElementAccessExpressionSyntax }
            || function.Parent?.Parent?.Parent.Callee() == "Add"
            || (function.Parent?.Parent is TupleExpressionSyntax pair && pair.Parent?.Parent?.Parent.Callee() == "Add");
        return isStored && function.Repeater() is ForStatementSyntax { Declaration.Variables: [var counter, ..] }
            && Definition.NamesIn(function).Any(name => name.Identifier.Text == counter.Identifier.Text)
            ? [new($"Toutes ces fonctions partagent la variable `{counter.Identifier}`, et verront sa valeur d'après "
                + "la boucle. Recopiez-la dans une variable déclarée dans la boucle, et utilisez celle-ci.")]
            : [];
    }
}
