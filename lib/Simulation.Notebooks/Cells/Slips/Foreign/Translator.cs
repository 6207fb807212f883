using System.Collections.Immutable;
using System.Globalization;
using System.Text.RegularExpressions;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>
/// Writes Python or R in C#, as seen from a position of a C# cell, and refuses whatever it does not understand.
/// Only a literal, a length, a counter and their sums are `int`: any number that may grow is a `double`.
/// </summary>
internal sealed partial class Translator(CellCode cell, int position, Dialect dialect, string source, string blank)
{
    private const string HugeIntegers = @"\*[*=]|factorial|comb|prod|pow|\d{8}|\b(\w+) *=(?!.*%)(?=.*\b\1\b).*\*";
    private const string Percents = @"%([\d.]*\w|%)", Format = @"^([1-9]\d*)?(?:\.(\d+)([feP])|[dis]|)$";

    private readonly HashSet<string> words = [.. Regex.Split(source, @"\W+")];
    private Setting here = new(new(null, new(Form.Block, "")), []);

    public List<string> Reasons { get; } = [];

    private bool IsR => dialect.Language == Language.R && !here.InTable;

    public Value Expression() => Stored(Evaluate(new Parser(source, dialect.Language).Alone()));

    private static RefusalException Doubt(string why) => new(why, isDoubt: true);

    private static Value Number(Value value) => value.Type == "bool" ? new($"{value.Operand(1)} ? 1 : 0", "int")
        : value.IsNumber ? value : throw new RefusalException($"Il faut ici un nombre, et non un `{value.Type}`.");

    /// <summary>As an index or a count, Python refuses a real, and R drops its decimals as the cast does.</summary>
    private static Value Cast(Value value, string type) => (Number(value), type) switch
    {
        var (number, _) when number.Type == type => number,
        ({ Constant: >= 0 and < 2e9 and var whole, Code: [>= '0' and <= '9', ..] }, "int") => Value.Of((int)whole),
        (var number, "double") when value.Type == "bool" || Regex.IsMatch(number.Code, @"^-?\d[\d_]*$") =>
            number with { Code = $"{number.Code}.0", Type = type },
        var (number, _) => number.As($"({type}){number.Operand(9)}") with { Type = type },
    };

    private bool Mentions(string pattern) => Regex.IsMatch(source, pattern);

    private T Told<T>(T value, string? reason)
    {
        Reasons.AddRange(reason is null || here.InTable ? [] : [reason]);
        return value;
    }

    private string Fresh(string stem) => Enumerable.Range(1, 9999).Select(rank => rank == 1 ? stem : $"{stem}{rank}")
        .First(name => Earlier(name) is null && words.Add(name));

    private T Within<T>(Setting setting, Func<T> translate)
    {
        (Setting outer, here) = (here, setting);
        T result = translate();
        here = outer;
        return result;
    }

    /// <summary>For code that may run any number of times, so that none of it can move to a statement before.</summary>
    private Value Inline(Func<Value> translate) => Within(here with { Before = null }, translate);

    private Value Evaluate(Node node) => node switch
    {
        { Form: Form.Number } => Literal(node.Text.TrimEnd('L').Replace("_", "", StringComparison.Ordinal)),
        { Form: Form.Text } => Text(node.Text),
        { Form: Form.Group or Form.Block, Parts: [var only] } => Evaluate(only),
        { Form: Form.Name or Form.Member } => (node.Form == Form.Name ? Read(node.Text) : null) ?? Resolve(node, null),
        { Form: Form.Call } => Call(node.Parts[0], node.Parts[1..]),
        { Form: Form.Index } => Index(node),
        { Form: Form.List } => Listed([.. node.Parts.Select(Evaluate)], "List"),
        { Form: Form.Tuple } => Value.Tuple([.. node.Parts.Select(part => Held(Evaluate(part)))]),
        { Form: Form.Dictionary } => Dictionary([.. node.Parts.Select(pair => Evaluate(pair).Parts)]),
        { Form: Form.Function } => Deferred(node),
        { Form: Form.If or Form.Sign, Parts: [var test, var yes, var no] } => here.InTable
            ? Each([Evaluate(test), Evaluate(yes), Evaluate(no)], terms => Choice(terms[0], terms[1], terms[2]))
            : Choice(Evaluate(test), Inline(() => Stored(Evaluate(yes))), Inline(() => Stored(Evaluate(no)))),
        { Form: Form.Sign, Text: "!", Parts: [var test] } => Evaluate(test) is var value && IsR
            ? Each([value], x => new($"!{Truth(x[0]).Tight}", "bool"))
            : new($"!{Truth(value).Tight}", "bool"),
        { Form: Form.Sign, Parts: [var only] } => Each([Evaluate(only)], x => Number(x[0]) is var number
            && node.Text == "-" ? new($"-{number.Tight}", number.Type, null, -number.Constant) : number),
        { Form: Form.Sign, Parts: [var left, var right] } => Binary(node, left, right),
        _ => throw new RefusalException("Cette écriture n'a pas d'équivalent direct en C#."),
    };

    private Value Literal(string text) => double.Parse(text, CultureInfo.InvariantCulture) is var number
        && double.IsInteger(number) && number <= 1e8 && (IsR || text.All(char.IsAsciiDigit))
            ? Value.Of(number)
            : new(Regex.Replace(text, @"^(\d+)\.?$", "$1.0"), "double", null, number);

    /// <summary>The holes of a format take the values in turn; those of an f-string hold code.</summary>
    private Value Text(string token, Queue<Value>? values = null, string holes = @"\{(?<code>[^{}:]*):?([^{}]*)\}")
    {
        string Hole(Match hole)
        {
            Match format = Regex.Match(hole.Groups[1].Value.Replace('%', 'P'), Format);
            Value? value = values is null ? Evaluate(new Parser(hole.Groups["code"].Value, dialect.Language).Alone())
                : hole.Groups["code"].Length == 0 && values.TryDequeue(out Value? next) ? next : null;
            return value is not null && format.Success
                ? Shown(value, Regex.Replace(format.Result(",$1:$3$2"), ",(?=:)|:$", ""))
                : throw Doubt($"Le format `{hole}` n'existe pas en C#. `x.Fr(2)` écrit `x` avec deux décimales.");
        }

        string text = Regex.Match(token, "(?s)^[f$]?(\"{3}|.)(.*)\\1$").Groups[2].Value;
        bool isFormat = values is not null || token[0] is 'f' or '$';
        return new(isFormat ? $"$\"{Regex.Replace(text, holes, Hole)}\"" : $"\"{text}\"", "string");
    }

    private static string Shown(Value value, string format = "") => value.Item is not null
        ? $"[{{string.Join(\" ; \", {value.Code})}}]"
        : Regex.Match(value.Code, "^\\$?\"([^{}\"]*)\"$") is { Success: true } text ? text.Groups[1].Value
        : $"{{{value.Operand(1)}{format}}}";

    private Value Truth(Value value) => value.Type == "bool" ? value
        : (value.Has("List") && !IsR ? Builtin("len", value) : Number(value)).Infix("!=", Value.Of(0), "bool");

    private Value Choice(Value test, Value yes, Value no)
    {
        (yes, no) = yes.Type == no.Type ? (yes, no) : (Cast(yes, "double"), Cast(no, "double"));
        return yes.As($"{Truth(test).Operand(1)} ? {yes.Operand(1)} : {no.Code}").Any;
    }

    private Value Binary(Node node, Node left, Node right)
    {
        Value Chain(Node link, Func<Value, Value> next) => !link.IsComparison ? next(Evaluate(link)) : Chain(
            link.Parts[0],
            a => Once(Evaluate(link.Parts[1]), b => Both(Operate(link.Text, a, b), "&&", () => next(b))));
        Value Both(Value a, string sign, Func<Value> second) => Inline(second) is { Type: "bool" } b && a.Type == "bool"
            ? Told(a.Infix(sign, b, "bool"), ForeignOperators.Logic)
            : throw Doubt($"{ForeignOperators.Logic} Ils ne relient que des conditions.");
        return node.Text switch
        {
            "and" or "&&" => Both(Evaluate(left), "&&", () => Evaluate(right)),
            "or" or "||" => Both(Evaluate(left), "||", () => Evaluate(right)),
            "*" when left is { Form: Form.List, Parts: [var one] } =>
                Builtin("_filled", Held(Evaluate(one)), Evaluate(right)),
            _ when node.IsComparison => Chain(left, last => Operate(node.Text, last, Evaluate(right))),
            _ => Operate(node.Text, Evaluate(left), Evaluate(right)),
        };
    }

    private Value Operate(string sign, Value a, Value b) => sign switch
    {
        "in" or "not in" or "%in%" => Builtin(sign.Replace(' ', '_'), a, b),
        "@" or "%*%" => Builtin("dot", a, b),
        ":" => Colon(Number(a), Number(b)),
        "%" when a.Code is ['"', .., '"'] => Text(a.Code, new(b.IsTuple ? b.Parts : [b]), Percents),
        "^" when dialect is { Language: Language.Python, IsMarked: true, IsHalfCSharp: false } =>
            throw Doubt($"En Python comme en C#, `^` est le « ou exclusif », et non la puissance. {Powers.Rule}"),
        _ when !IsR && !here.InTable && new[] { a, b }.Where(x => x.Item is not null).Select(x => x.Has("List"))
            .DefaultIfEmpty(false).All(isList => isList) =>
            sign == "+" ? Builtin("_joined", a, b) : throw Doubt($"Sur une liste, `{sign}` n'agit pas case par case."),
        _ => Each([a, b], x => Scalar(sign, x[0], x[1])),
    };

    private Value Scalar(string sign, Value a, Value b) => sign switch
    {
        "==" or "!=" or "&" or "|" when a.Type == b.Type && a.Type is "string" or "bool" => a.Infix(sign, b, "bool"),
        "<" or ">" or "<=" or ">=" or "==" or "!=" => Number(a).Infix(sign, Number(b), "bool"),
        "+" when a.Type == "string" && b.Type == "string" => a.Infix(sign, b, "string"),
        "+" when a.Type == "bool" && b.Type == "bool" && Mentions(@"\bnp\b") =>
            throw Doubt("Dans NumPy, la somme de deux conditions est leur « ou ». En C#, c'est `||`."),
        "+" or "-" when Number(a).Type == "int" && Number(b).Type == "int" => Sum(Number(a), sign, Number(b)),
        "+" or "-" or "*" or "/" => a.Type == "double" || b.Type == "double"
            ? Number(a).Infix(sign, Number(b), "double") with { IsAmple = sign == "-" && a.IsAmple && b.Constant <= 1 }
            : Told(Cast(a, "double").Infix(sign, Number(b), "double"), ForeignOperators.Reals),
        "**" or "^" => Told<Value>(new(Powers.Write(Number(a).Code, Number(b).Code), "double"), Powers.Rule) with
        {
            Constant = a.Constant is { } x && b.Constant is { } y ? Math.Pow(x, y) : null,
        },
        "%" when here.InTable => a.Infix(sign, b, a.Type == b.Type ? a.Type : "double"),
        "%" when a.Type != "int" && Mentions(b.Constant < 9e7 ? HugeIntegers : $@"\*|{HugeIntegers}") =>
            throw Doubt("Un `double` ne garde que 16 chiffres, et ce reste pourrait être faux. Calculez en `long`."),
        "%" or "%%" when a is { Type: "int", IsAmple: false } && !Mentions("(?<!<)-") => Builtin("_unsigned", a, b),
        "%" or "%%" => Told(Builtin("_remainder", a, b), ForeignOperators.Euclid),
        "//" or "%/%" => Told(Builtin("_quotient", a, b), ForeignOperators.Euclid),
        _ => throw Doubt($"L'opérateur `{sign}` n'a pas ici le même sens en C#."),
    };

    /// <summary>A shifted index reads best simplified: R's `x[1]` is `x[0]`, and its `x[i + 1]` is `x[i]`.</summary>
    private static Value Sum(Value a, string sign, Value b)
    {
        double? constant = sign == "+" ? a.Constant + b.Constant : a.Constant - b.Constant;
        string code = Regex.Replace(a.Infix(sign, b, "").Code, @" (?:\+ 1 - 1|- 1 \+ 1|- 0)$", "");
        return Regex.IsMatch(code, @"^\d+ . 1$") ? Value.Of(constant!.Value)
            : new(code, "int", null, constant) { IsAmple = a.IsAmple && b.Constant <= 1 };
    }

    /// <summary>Where the translation stands. A line of the vocabulary sees only its parameters.</summary>
    private sealed record Setting(
        Scope Scope, ImmutableDictionary<string, Value> Bound, List<string>? Before = null, int Depth = 0,
        bool InTable = false);
}
