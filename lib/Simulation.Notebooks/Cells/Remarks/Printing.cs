using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>Text that does not show the value that it seems to show.</summary>
internal static partial class Printing
{
    /// <summary>`{x:.2f}`, or `x.ToString(".2f")`.</summary>
    public static IEnumerable<Slip> Format(SyntaxToken format)
    {
        if (PythonFormat().Match(format.ValueText) is not { Success: true } python)
        {
            return [];
        }

        string letter = python.Groups["letter"].Value switch
        {
            "%" => "P",
            "" => "G",
            var same =>
            same.ToUpperInvariant()
        };
        string meant = letter + python.Groups["digits"].Value;
        string why = $"`{format.ValueText}` est un format de Python. C# y voit un gabarit, dont il recopie les "
            + $"signes. Il s'écrit ici `{meant}`.";
        return [Slip.Replace(format, format.Text.Replace(format.ValueText, meant, StringComparison.Ordinal), why)];
    }

    /// <summary>`"{x}"` with no `$`, `"%.2f"`, `"{0:.2f}"`, or a value after a text that has no place for it.</summary>
    public static IEnumerable<Slip> Template(CellCode cell, LiteralExpressionSyntax text)
    {
        string content = text.Token.ValueText;
        if (!text.IsShown())
        {
            return [];
        }

        if (Hole().Matches(content) is [_, ..] holes && text.Token.Text is ['"', not '"', ..]
            && !content.Contains('"', StringComparison.Ordinal)
            && holes.All(hole => cell.Model.LookupSymbols(text.SpanStart, name: hole.Groups[1].Value)
                .Any(known => known.ValueType() is not null)))
        {
            return [new($"Sans `$` devant ses guillemets, ce texte affiche `{holes[0].Value}` tel quel.",
                Slip.Insert(text.SpanStart, "$"))];
        }

        bool isFirstOfSeveral = text.Parent?.Parent is ArgumentListSyntax { Arguments: [var first, _, ..] } list
            && first == text.Parent
            && list.Parent.Receiver()?.ToString() == "Console";
        return isFirstOfSeveral
            && (!content.Contains("{0", StringComparison.Ordinal) || NumberedPythonHole().IsMatch(content))
            ? [new("C# ne lit pas ce texte comme le feraient Python ou R, et la valeur qui le suit ne s'affiche pas "
                + "comme prévu. Mettez-la dans le texte : `$\"m = {m:F2}\"`.")]
            : [];
    }

    /// <summary>`Console.WriteLine(xs)`, `$"{xs}"`, `"xs = " + xs`, `xs.ToString()`.</summary>
    public static IEnumerable<Slip> Sequence(CellCode cell, ExpressionSyntax value)
    {
        bool isWritten = value.Parent switch
        {
            ArgumentSyntax { Parent.Parent: var call } => call.Receiver()?.ToString() == "Console" && value.IsShown(),
            MemberAccessExpressionSyntax member => member.Expression == value && member.Parent.Callee() == "ToString",
            InterpolationSyntax or BinaryExpressionSyntax => value.IsShown(),
            _ => false,
        };
        if (!isWritten || value is LiteralExpressionSyntax or InterpolatedStringExpressionSyntax
            || cell.Model.GetTypeInfo(value) is not { Type: { } type } types
            || type.Item() is null || type.GetMembers(nameof(ToString)).Length > 0
            || (value.Parent is ArgumentSyntax && types.ConvertedType.Item() is not null))
        {
            return [];
        }

        return [new($"Mis dans un texte, `{value}` donne le nom de son type, et non ses valeurs. "
            + $"Affichez-le par `display({value})`, ou écrivez `string.Join(\" ; \", {value})`.")];
    }

    /// <summary>`"Somme : " + a + b`.</summary>
    public static IEnumerable<Slip> Glued(CellCode cell, BinaryExpressionSyntax sum) =>
        sum.Left is BinaryExpressionSyntax { OperatorToken.Text: "+" } start && start.Left.IsText()
        && cell.TypeOf(start.Right).IsNumber() && cell.TypeOf(sum.Right).IsNumber()
            ? [new($"Après un texte, `+` colle les chiffres de `{start.Right}` et de `{sum.Right}` sans les "
                + "additionner. Mettez la somme entre parenthèses.")]
            : [];

    // `.00` and `0.0%` are C#, and mean what they seem to.
    [GeneratedRegex(@"\A\d*,?\.(?:(?<digits>\d+)(?<letter>[feg])|(?<digits>[1-9])(?<letter>%?))\z")]
    private static partial Regex PythonFormat();

    [GeneratedRegex(@"\{(\p{L}\w*)(?:\.\w+(?:\(\))?)*(?::[\w.%]+)?\}")]
    private static partial Regex Hole();

    [GeneratedRegex(@"\{\d:\.\d[feg]\}")]
    private static partial Regex NumberedPythonHole();
}
