using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Simulation.Notebooks.Runtime;

/// <summary>The text of a cell as the compiler sees it, after the cells that have run. Each view of it is computed on first use.</summary>
internal sealed class CellCode
{
    /// <summary>The cell is the compilation's last tree: those of `#load` come before it.</summary>
    public CellCode(CSharpCompilation compilation)
    {
        Compilation = compilation;
        Tree = compilation.SyntaxTrees[^1];
        Source = Tree.GetText();
        Text = Source.ToString();
    }

    public CSharpCompilation Compilation { get; }

    public SyntaxTree Tree { get; }

    public SourceText Source { get; }

    public string Text { get; }

    public CompilationUnitSyntax Root => Tree.GetCompilationUnitRoot();

    public SemanticModel Model => field ??= Compilation.GetSemanticModel(Tree);

    public IReadOnlyList<Diagnostic> SyntaxErrors => field ??= [.. Tree.GetDiagnostics().Where(IsError)];

    /// <summary>Errors and warnings, in the order of the text.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => field ??=
        [.. Compilation.GetDiagnostics().Where(found => found.Severity >= DiagnosticSeverity.Warning).OrderBy(found => found.Location.SourceSpan.Start)];

    public IReadOnlyList<Diagnostic> Errors => field ??= [.. Diagnostics.Where(IsError)];

    public MemberDeclarationSyntax? FirstToRun => Root.Members.FirstOrDefault(member => member is GlobalStatementSyntax or FieldDeclarationSyntax);

    /// <summary>The variables, functions and types that later cells can use.</summary>
    public IEnumerable<SyntaxToken> Declared => Declarations.Of(Root);

    /// <summary>The same cell with another text.</summary>
    public CellCode With(string text) =>
        new(Compilation.ReplaceSyntaxTree(Tree, CSharpSyntaxTree.ParseText(text, (CSharpParseOptions)Tree.Options, Tree.FilePath)));

    /// <summary>Counted from 0.</summary>
    public int LineOf(int position) => Source.Lines.IndexOf(Math.Min(position, Text.Length));

    public string Line(int line) => Source.Lines[Math.Min(line, Source.Lines.Count - 1)].ToString();

    public ITypeSymbol? TypeOf(ExpressionSyntax expression) => Model.GetTypeInfo(expression).Type;

    public ISymbol? SymbolOf(SyntaxNode node) => Model.GetSymbolInfo(node).Symbol;

    private static bool IsError(Diagnostic found) => found.Severity == DiagnosticSeverity.Error;
}
