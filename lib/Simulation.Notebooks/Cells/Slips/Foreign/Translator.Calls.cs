using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Argument = (string? Name, Simulation.Notebooks.Cells.Value Value);

namespace Simulation.Notebooks.Cells;

/// <summary>A name is the student's own, or in the vocabulary, or else C# that the compiler is asked about.</summary>
internal sealed partial class Translator
{
    private const string Decoration =
        @"^(?:plt\.(?:show|figure|legend|title|[xy]l\w+|grid|ax.line|subplot)|library|legend|abline|curve|par)$";

    private readonly Dictionary<string, string> imports = [];

    private Language? Section => here.InTable ? null : dialect.Language;

    private static Argument Unnamed(Value value) => (null, value);

    private Value Call(Node callee, Node[] arguments) =>
        Regex.IsMatch(callee.Dotted ?? "", Decoration) && !definitions.ContainsKey(callee.Text)
        ? Told(Value.Nothing, "Les ornements des graphiques sont omis : voyez `title:`, `AddHorizontal` et `AddCurve`.")
        : Resolve(callee, [.. arguments.Select(part =>
            part.Form == Form.Named ? (part.Text, Evaluate(part.Parts[0])) : Unnamed(Evaluate(part)))]);

    /// <summary>The arguments are null for a name that is not called.</summary>
    private Value Resolve(Node callee, Argument[]? arguments)
    {
        string name = callee.Dotted ?? callee.Text;
        if (callee.Form == Form.Member && (callee.Dotted is null || Peek(callee.All.Last().Text) is not null))
        {
            Value owner = Evaluate(callee.Parts[0]);
            return (owner.Type == "Rng" ? Apply($"npr.{callee.Text}", arguments, owner)
                : Apply($".{callee.Text}", [Unnamed(owner), .. arguments ?? []]))
                    ?? Bind(owner, callee.Text, arguments);
        }

        string[] keys = here.InTable || IsR ? [name] : [.. Vocabulary.Keys(name, imports)];
        bool isOwn = !here.InTable && (definitions.ContainsKey(name)
            || cell.Model.LookupSymbols(position, name: name).Any(symbol => symbol is IMethodSymbol));
        return arguments switch
        {
            null when isOwn || keys.Any(key => Vocabulary.IsFunction(key, Section)) => Deferred(callee),
            not null when Peek(name) is { } function && function.Has("Func") => Bind(function, "Invoke", arguments),
            not null when isOwn => definitions.ContainsKey(name) ? Invoke(name, arguments)
                : Bind(null, name, arguments),
            _ => keys.Select(key => Apply(key, arguments)).FirstOrDefault(found => found is not null)
                ?? Bind(null, name, arguments),
        };
    }

    /// <summary>What the vocabulary cannot say.</summary>
    private Value? Intrinsic(string name, Value[] values) => (name, values) switch
    {
        ("print" or "cat", [var only]) => new($"display({Stored(only).Code})", "void"),
        ("print" or "cat", _) => new($"display({Intrinsic("paste", values)!.Code})", "void"),
        ("paste" or "paste0", _) =>
            new($"$\"{string.Join(name == "paste" ? " " : "", values.Select(value => Shown(value)))}\"", "string"),
        ("sprintf" or ".format", [{ Code: ['"', .., '"'] } format, .. var rest]) =>
            name == "sprintf" ? Text(format.Code, new(rest), Percents) : Text(format.Code, new(rest)),
        ("c", _) when values.All(part => part.Item is null) => Listed(values, values.Length < 2 ? "List" : ""),
        ("c", _) => values.Select(part => part.Item is null ? Listed([part], "") : part)
            .Select(part => part.Item!.IsNumber ? Reals(part) : part)
            .Aggregate((a, b) => Bind(a, "Concat", [Unnamed(b)])),
        ("max" or "min", [_, _, ..]) when (values.Any(x => x.Item is not null) ? IsR : values.Length > 2) =>
            Builtin(name, Intrinsic("c", values)!),
        ("concatenate", [{ IsTuple: true } parts]) => Intrinsic("c", parts.Parts),
        ("rbind", [{ Length: > 0 and var width }, ..]) when values.All(row => row.Length == width) =>
            Builtin("array", Listed(values, "")),
        ("_range", [var from, var to, var step]) => Counted(from, to, step),
        ("len", [var x]) when x.Item is not null || x.Has("Dictionary") || x.Has("HashSet") =>
            new(x.Tight + (x.Has("IEnumerable") ? ".Count()" : x.Type[^1] == ']' ? ".Length" : ".Count"), "int", null,
                x.Length)
            {
                IsAmple = x.Length is null,
            },
        ("_cast", [var x]) => Each([x], y => Cast(y[0], "int")),
        ("_held", [var x]) => Each([x], y => Cast(y[0], "double")),
        ("_seed", [var seed]) => new($"alea = new Rng(seed: {seed.Code})", "void"),
        ("set", []) => Typed($"HashSet<{blank}>").As($"new HashSet<{blank}>()"),
        ("list", [var x]) => Stored(Value.Sequence(Items(x).Code, "query", Items(x).Item!), "List"),
        ("iter", [var x]) => Items(x),
        ("bool", [var x]) => Truth(x),
        _ => null,
    };

    private Value Builtin(string name, params Value[] values) =>
        Within(here with { InTable = true }, () => Apply(name, [.. values.Select(Unnamed)]))
        ?? throw new RefusalException("Cette opération n'a pas d'équivalent direct en C#, avec ces valeurs.");

    private Value? Apply(string name, Argument[]? arguments, Value? generator = null)
    {
        Value Expand(Entry entry, Value?[] given, ImmutableDictionary<string, Value> bound)
        {
            Value Inside(string text) =>
                Within(here with { InTable = true, Bound = bound }, () => Evaluate(Entry.Parsed(text)));
            if (given is [])
            {
                return Told(Inside(entry.Text), entry.Caution);
            }

            Parameter parameter = entry.Parameters![^given.Length];
            Value value = given[0] ?? Inside(parameter.Default!);
            value = parameter.Kind switch
            {
                "count" or "n" => parameter.Kind == "n" ? Number(value) : Cast(value, "int"),
                "s" or "a" => parameter.Kind == "s" ? Reals(Items(value)) : Items(value),
                "flat|n" => value.IsNumber ? Builtin(IsR ? "seq_len" : "range", value) : Items(value),
                _ => value,
            };
            Value Next(Value ready) => Expand(entry, given[1..], bound.SetItem(parameter.Variable, ready));
            return entry.Repeats(parameter) ? Once(value, Next) : Next(value);
        }

        ImmutableDictionary<string, Value> start = [new("alea", generator ?? Peek("alea")!)];
        return (arguments?.All(part => part.Name is null) == true
            ? Intrinsic(name, [.. arguments.Select(part => part.Value)]) : null)
            ?? (from entry in Vocabulary.Find(name, Section)
                let given = entry.Match(arguments, dialect.Language)
                where given is not null
                select Expand(entry, given, start)).FirstOrDefault();
    }

    private ITypeSymbol? Probe(string code)
    {
        const SpeculativeBindingOption Option = SpeculativeBindingOption.BindAsExpression;
        var probe = SyntaxFactory.ParseExpression(code);
        bool binds = code is "true" or "false" || probe.IsKind(SyntaxKind.DefaultExpression)
            || cell.Model.GetSpeculativeSymbolInfo(position, probe, Option).Symbol is not (null or ITypeSymbol);
        return binds ? cell.Model.GetSpeculativeTypeInfo(position, probe, Option).Type : null;
    }

    /// <summary>A member or a call of C#. One that takes numbers applies to each item of a vector.</summary>
    private Value Bind(Value? owner, string name, Argument[]? arguments)
    {
        Value[] given = [.. (arguments ?? [])
            .Select(part => part.Value.Lambda?.Invoke(owner?.Item ?? Value.Real) ?? part.Value)];
        string Written(Value[] values, string? before, Func<Value, string> code) =>
            (before is null ? name : $"{before}.{name}") + (arguments is null ? "" : $"({string.Join(", ", arguments
                .Zip(values, (part, value) => (part.Name is null ? "" : $"{part.Name}: ") + code(value)))})");
        static string Sample(Value value) =>
            value.Code.Contains("=>") && value.Has("Func") && value.Parts is [var result]
            ? $"{value.Code.Split("=>")[0]}=> default({result.Type})"
            : $"default({value.Type})";
        foreach (Value[] values in new[] { given, [.. given.Select(x => x.IsNumber ? Cast(x, "double") : Stored(x))] })
        {
            if (Probe(Written(values, owner is null ? null : Sample(owner), Sample)) is { } type)
            {
                string code = Written(values, owner?.Tight, value => value.Code).Replace(".Invoke(", "(");
                double? length = name is "Sample" or "Enumerable.Repeat" && values.Length == 2
                    ? values[1].Constant : null;
                return Value.Of(code, type) with { Length = (int?)length };
            }
        }

        static string Term(Value value) => value.Item is { } item ? Term(item) : Sample(value);
        return given.Any(value => value.Item is not null) && owner?.Item is null
            && Probe(Written(given, owner is null ? null : Sample(owner), Term)) is not null
            ? Each(given, terms => Bind(owner, name, [.. arguments!.Zip(terms, (part, term) => (part.Name, term))]))
            : throw new RefusalException(arguments is null && owner is null && !name.Contains('.') ? Names.Unknown(name)
                : $"`{name}` n'existe pas en C#, ou pas avec ces arguments. S'il est à vous, exécutez sa cellule.");
    }
}
