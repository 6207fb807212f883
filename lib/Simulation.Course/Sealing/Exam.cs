using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Simulation.Course;

/// <summary>
/// The edition for an exam. Each check gives way to a test of form, which calls the answer as the check did, and holds
/// nothing of what it expected.
/// </summary>
internal static class Exam
{
    private const string Notice = "// Seule la forme de la réponse est essayée ici.";

    public static bool IsForm(Cell check) => check.Source.Contains(Notice, StringComparison.Ordinal);

    /// <exception cref="CourseException">A check cell cannot be read.</exception>
    public static Chapter Of(Chapter chapter) => chapter.WithoutSolutions().With(cell => cell.CheckOf is null
        ? cell
        : cell with { Source = $"// Vérification {cell.CheckOf}\n{Notice}\n{FormOf(new CheckText(cell.Source))}" });

    private static string FormOf(CheckText check)
    {
        static string Form(IEnumerable<string> calls) =>
            $"Check.Form({string.Join(", ", calls.Distinct().Select(call => $"() => {call}"))})";

        string[][] parts = [.. check.Parts.Select(part =>
            Calls(part).Where(call => !call.Contains("Check.", StringComparison.Ordinal)).ToArray())];
        string test = parts.All(calls => calls is []) ? "\"Cet exercice n'a pas de test de forme.\""
            : parts.Length == 1 || parts.Any(calls => calls is []) ? Form(parts.SelectMany(calls => calls))
            : $"Check.Parts({string.Join(",", parts.Select(calls => $"\n    () => {Form(calls)}"))})";

        // Of what the cell declares, only what those calls need.
        foreach (string member in AnswerCode.Members(check.Preamble).Reverse())
        {
            if (new CellNames(test).Used.Overlaps(AnswerCode.Declared(member)))
            {
                test = $"{AnswerCode.Parse(member).Members.Single()}\n{test}";
            }
        }

        return test;
    }

    /// <summary>Expressions that each use the answer once. A condition has none: it is its own verdict.</summary>
    private static IEnumerable<string> Calls(ExpressionSyntax? check)
    {
        if (check is not InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax method } call)
        {
            return check is LambdaExpressionSyntax lambda ? Calls(lambda.ExpressionBody) : [];
        }

        ExpressionSyntax[] given = CheckText.ArgumentsOf(call, method.ToString());
        string Apply(string arguments) => $"Calling.With({arguments}, {given[0]})";
        IEnumerable<string> Under(string value, SimpleLambdaExpressionSyntax inner) =>
            Calls(inner).Select(body => $"Calling.With({value}, {inner.Parameter} => {body})");

        return (method.Name.Identifier.Text, given) switch
        {
            ("Mistake", _) => Calls(method.Expression),
            ("All" or "Parts" or "ByHand", _) => given.SelectMany(Calls),
            ("Each", [var hidden, SimpleLambdaExpressionSyntax inner, ..]) =>
                Under($"Calling.Arguments({hidden})", inner),
            ("With", [_, SimpleLambdaExpressionSyntax inner]) => Under("0.5", inner),
            ("Calls", [var hidden, var answer, ..]) => [$"Calling.With(Calling.Arguments({hidden}), {answer})"],
            ("Number" or "Numbers", [LambdaExpressionSyntax answer, ..]) => [$"Calling.With({answer})"],
            ("Number" or "Numbers" or "Matrix", [var answer, ..]) => [$"{answer}"],
            ("Estimator", [_, InvocationExpressionSyntax law, var n, _, ..]) when law.GetFirstToken().Text == "Law" =>
                [Apply($"{law}.Sample(new Rng(1), {n})")],
            ("Sampler" or "Inversion" or "Pair" or "Point" or "Draws" or "Estimator", [_, ..]) => [Apply("new Rng(1)")],
            ("Sample", [_, ..]) => [Apply("new Rng(1), 40")],
            ("Invariant", [_, var law, ..]) => [Apply($"new Rng(1), {law}.Quantile(0.5)")],
            ("Function", [_, CollectionExpressionSyntax { Elements: [ExpressionElementSyntax x, ..] }, ..]) =>
                [Apply($"(double)({x})")],
            ("Function", [_, _, var from, var to, ..]) => [Apply($"({from} + {to}) / 2.0")],
            ("Function" or "Cdf" or "Quantile" or "Density", [_, ..]) => [Apply("0.5")],
            _ => [],
        };
    }
}
