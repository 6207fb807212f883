using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Exercises;

/// <summary>
/// Reads an answer for the library's tools that are ruled out, such as "Rejection" or "Empirical.Variance". It starts from the names that
/// the check cell takes from other cells, and follows the functions and variables that those use: the rest of a cell, where a student may
/// well compare their result with the library's, is not read.
/// </summary>
internal sealed class ToolSearch(string[] tools, string? helper)
{
    private const string MathNet = "MathNet";

    // What may do an exercise. Special functions, constants and the arithmetic of matrices are only ingredients.
    private static readonly string[] MathNetMethods =
    [
        "Distributions", "Statistics", "Random", "Factorization", "RootFinding", "Integration",
        "Integrate", "FindRoots", "Combinatorics", "Generate",
    ];

    private readonly string[] tools = Array.ConvertAll(tools, Known);
    private readonly HashSet<SyntaxNode> seen = [];
    private readonly Queue<(SyntaxNode Code, string Owner)> pending = new();
    private readonly Dictionary<SyntaxTree, SemanticModel> models = [];

    /// <summary>The tool and where it is used, in words. Null too where no cell is running, since there is then no code to read.</summary>
    public string? Find() => tools.Length > 0 && CellHistory.Running is { } cell ? Find(cell.Code.Model) : null;

    public string? Find(SemanticModel cell)
    {
        for (Compilation? earlier = cell.Compilation.ScriptCompilationInfo?.PreviousScriptCompilation;
            earlier is not null;
            earlier = earlier.ScriptCompilationInfo?.PreviousScriptCompilation)
        {
            foreach (SyntaxTree tree in earlier.SyntaxTrees)
            {
                models[tree] = earlier.GetSemanticModel(tree);
            }
        }

        foreach (ExpressionSyntax name in Names(cell.SyntaxTree.GetRoot()))
        {
            Follow(cell.GetSymbolInfo(name).Symbol);
        }

        while (pending.TryDequeue(out (SyntaxNode Code, string Owner) next))
        {
            SemanticModel model = models[next.Code.SyntaxTree];
            foreach (ExpressionSyntax name in Names(next.Code))
            {
                ISymbol? symbol = model.GetSymbolInfo(name).Symbol;
                if (Owners(symbol, name, model).FirstOrDefault(type => tools.Contains(type) || tools.Contains($"{type}.{symbol!.Name}")) is { } tool)
                {
                    return $"{tool}{(IsConstructor(symbol) ? "" : $".{symbol!.Name}")}, dans « {next.Owner} »";
                }

                Follow(symbol);
            }
        }

        return null;
    }

    // A misspelt tool would rule nothing out, and nobody would know.
    private static string Known(string tool)
    {
        string[] parts = Guard.NotNull(tool).Split("Simulation.")[^1].Split('.');
        Type? type = typeof(Law).Assembly.GetType($"Simulation.{parts[0]}");
        bool exists = type is { IsPublic: true }
            && (parts is [_] || (parts is [_, var member] && type.GetMember(member).Length > 0));
        return exists || parts is [MathNet] or [MathNet, _]
            ? string.Join('.', parts)
            : throw new SimulationException($"« {tool} » n'est ni un type de la bibliothèque, ni un de leurs membres.");
    }

    private static IEnumerable<ExpressionSyntax> Names(SyntaxNode code) =>
        code.DescendantNodes().OfType<ExpressionSyntax>().Where(node => node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax);

    /// <summary>A member goes by its own type and by that of the object asked: <c>boite.Sample</c> is Sampler's and Rejection's.</summary>
    private static IEnumerable<string> Owners(ISymbol? symbol, ExpressionSyntax name, SemanticModel model)
    {
        ITypeSymbol? receiver = name.Parent is MemberAccessExpressionSyntax access && access.Name == name
            ? model.GetTypeInfo(access.Expression).Type
            : null;
        if (symbol?.ContainingType is { ContainingAssembly.Name: "MathNet.Numerics" } owner)
        {
            // A factorization is asked of a matrix, and known by what it returns.
            string?[] homes = [owner.Name, owner.ContainingNamespace.Name,
                (symbol as IMethodSymbol)?.ReturnType.ContainingNamespace?.Name];
            return homes.Intersect(MathNetMethods).Any() ? [$"{MathNet}.{owner.Name}", MathNet] : [];
        }

        return new[] { symbol?.ContainingType, receiver }
            .Where(type => symbol is not null && type?.ContainingAssembly?.Name == typeof(Law).Assembly.GetName().Name)
            .Select(type => type!.Name);
    }

    private static bool IsConstructor(ISymbol? symbol) => symbol is IMethodSymbol { MethodKind: MethodKind.Constructor };

    private void Follow(ISymbol? symbol)
    {
        if (symbol is not (IMethodSymbol or IFieldSymbol or IPropertySymbol) || symbol.Name == helper)
        {
            return;
        }

        foreach (SyntaxNode declaration in symbol.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax()))
        {
            if (models.TryGetValue(declaration.SyntaxTree, out SemanticModel? model) && seen.Add(declaration))
            {
                // A variable of "var (a, b) = …" takes its value from the whole statement.
                SyntaxNode code = declaration is VariableDesignationSyntax
                    ? declaration.FirstAncestorOrSelf<StatementSyntax>() ?? declaration
                    : declaration;
                foreach (SyntaxNode source in Assignments(symbol, model).Prepend(code))
                {
                    pending.Enqueue((source, IsConstructor(symbol) ? symbol.ContainingType.Name : symbol.Name));
                }
            }
        }
    }

    /// <summary>Where a variable, or one of its cells, is given a value by the cell that declares it.</summary>
    private static IEnumerable<SyntaxNode> Assignments(ISymbol variable, SemanticModel model) =>
        from assignment in model.SyntaxTree.GetRoot().DescendantNodes().OfType<AssignmentExpressionSyntax>()
        let target = assignment.Left is ElementAccessExpressionSyntax element ? element.Expression : assignment.Left
        where target is IdentifierNameSyntax name && name.Identifier.ValueText == variable.Name
            && model.GetSymbolInfo(name).Symbol is IFieldSymbol
        select assignment;
}
