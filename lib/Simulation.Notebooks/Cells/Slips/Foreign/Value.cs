using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Simulation.Notebooks.Cells;

/// <summary>A C# expression and its type. A `List` stands for a list of Python, and an array for a vector.</summary>
internal sealed record Value(string Code, string Type, Value? Item = null, double? Constant = null, int? Length = null)
{
    public static readonly Value Real = new("", "double"), Nothing = new("", "void");

    /// <summary>Those of a tuple, the key and the value of a dictionary, or the result of a lambda.</summary>
    public Value[] Parts { get; init; } = [];

    /// <summary>A length, or a count given from outside: R's `1:n` is taken to go upwards.</summary>
    public bool IsAmple { get; init; }

    /// <summary>For a function that is not yet translated: its lambda, given the item that it receives.</summary>
    public Func<Value, Value>? Lambda { get; init; }

    /// <summary>For a range, which a `for` can count: its start, the end that it leaves out, and its step.</summary>
    public Value[]? Counter { get; init; }

    public bool IsNumber => Type is "bool" or "int" or "long" or "double";

    public bool IsTuple => Type is ['(', .., ')'];

    /// <summary>It can be computed again: any call but those of `Math` and `Law` may draw, or take long.</summary>
    public bool IsCheap => !Regex.IsMatch(Code, @"(?<!\b(?:Math|Law)\.(?!Finite)\w+)(?<=\w)\(|\bnew ");

    public string Tight => Operand(10);

    /// <summary>Its type alone, for a place that may hold other values.</summary>
    public Value Any => this with { Constant = null, Length = null, IsAmple = false };

    public static Value Of(double number) => new(number.ToString(CultureInfo.InvariantCulture), "int", null, number);

    public static Value Of(string code, ITypeSymbol type) => type switch
    {
        INamedTypeSymbol { IsTupleType: true } tuple =>
            Tuple([.. tuple.TupleElements.Select(part => Of("", part.Type))]).As(code),
        INamedTypeSymbol { Name: "Dictionary" or "HashSet" } table =>
            new(code, type.Short()) { Parts = [.. table.TypeArguments.Select(part => Of("", part))] },
        _ => type.Item() is { } item ? Sequence(code, type.Name, Of("", item)) : new(code, type.Short()),
    };

    public static Value Tuple(Value[] parts) =>
        new($"({Codes(parts)})", $"({string.Join(", ", parts.Select(part => part.Type))})") { Parts = parts };

    /// <summary>An array has no kind, and any kind but `List` is a lazy query.</summary>
    public static Value Sequence(string code, string kind, Value item) =>
        new(code, kind == "" ? $"{item.Type}[]" : $"{(kind == "List" ? kind : "IEnumerable")}<{item.Type}>", item);

    public static string Codes(IEnumerable<Value> values) => string.Join(", ", values.Select(value => value.Code));

    public bool Has(string kind) => Type.StartsWith($"{kind}<", StringComparison.Ordinal) && Type[^1] == '>';

    /// <summary>The same value under other code.</summary>
    public Value As(string code) => this with
    {
        Code = code,
        Parts = IsTuple ? [.. Parts.Select((part, i) => part.As($"{code}.Item{i + 1}"))] : Parts,
        Counter = null,
    };

    public Value Infix(string sign, Value right, string type) =>
        new($"{Operand(Level(sign))} {sign} {right.Operand(Level(sign) + 1)}", type);

    /// <summary>Its code, in parentheses if it holds together less than an operator of this level.</summary>
    public string Operand(int level) => level <= SyntaxFactory.ParseExpression(Code) switch
    {
        ConditionalExpressionSyntax => 0,
        BinaryExpressionSyntax binary => Level(binary.OperatorToken.Text),
        var other => other is PrefixUnaryExpressionSyntax or CastExpressionSyntax ? 9 : 10,
    } ? Code : $"({Code})";

    private static int Level(string sign) =>
        sign switch { "||" => 1, "&&" => 2, "|" => 3, "&" => 4, "+" or "-" => 7, "*" or "/" or "%" => 8, _ => 5 };
}
