using System.Text.RegularExpressions;
using Argument = (string? Name, Simulation.Notebooks.Cells.Value Value);

namespace Simulation.Notebooks.Cells;

/// <summary>A function is translated at its first call with each kind of arguments, and so becomes overloads.</summary>
internal sealed partial class Translator
{
    private const string Result = "return";

    private readonly Dictionary<string, (Node Function, Scope Outer)> definitions = [];
    private readonly Dictionary<(string Name, string Types), Value> instances = [];

    /// <summary>That of the statement being translated.</summary>
    public int Line { get; private set; }

    /// <summary>Leaves a mark, since the text is known only after the calls.</summary>
    private string Define(Node function) =>
        here is { Depth: 0, Scope.Outer: null } && definitions.TryAdd(function.Text, (function, here.Scope))
        ? $"\0{function.Text}\0"
        : throw Doubt("Définissez chaque fonction une seule fois, hors de tout bloc.");

    /// <summary>The parameters of a function that is never called are known by their names and uses.</summary>
    private string WithFunctions(string text)
    {
        Argument Guess(Node parameter) => Unnamed(Typed(parameter.Type ?? parameter.Text switch
        {
            "alea" or "rng" => "Rng",
            var x when Mentions($@"\b{x}\[|\b(?:len|length|sum|mean|enumerate)\({x}\)|\bin {x}[:)\]]") => "double[]",
            var x when Mentions($@"(?<!def )\b{x}\(") => "Func<double, double>",
            var x => Expressions.SoundsWhole(x) ? "int" : "double",
        }));
        foreach (string name in definitions.Keys.Reverse().Where(name => instances.Keys.All(key => key.Name != name)))
        {
            Invoke(name, [.. definitions[name].Function.Parts[..^1].Select(Guess)]);
        }

        return Regex.Replace(text, "\0(.*)\0", mark =>
            string.Join('\n', instances.Where(known => known.Key.Name == mark.Groups[1].Value)
                .Select(known => known.Value.Code)));
    }

    private Value Invoke(string name, Argument[] arguments)
    {
        (Node function, Scope outer) = definitions[name];
        Node[] parameters = function.Parts[..^1];
        RefusalException misfit = new($"Les arguments de `{name}` ne sont pas ceux de sa définition.");
        Value Passed(Value? given, Node parameter) => given?.Lambda?.Invoke(Value.Real) ?? Detached(
            given ?? Evaluate(parameter.Parts.FirstOrDefault() ?? throw misfit),
            isShared: function.Changed.Contains(parameter.Text));

        // A later cell may give it other numbers, so only their kind is kept.
        Value Received(Value value, Node parameter) => parameter.Type is { } type ? Typed(type)
            : function.Changed.Contains(parameter.Text) ? Held(value).Any
            : (value.Type == "int" && Expressions.SoundsWhole(parameter.Text) ? value : Held(value)).Any
                with
            { IsAmple = IsR && Mentions(":") && (value.IsAmple || value.Constant >= 2) };
        Value?[]? placed = Entry.Arrange([.. parameters.Select(part => part.Text)], arguments, dialect.Language);
        Value[] values = [.. placed?.Zip(parameters, Passed) ?? throw misfit];
        Value[] received = [.. values.Zip(parameters, Received)];
        var key = (name, string.Join(',', received.Select(value => (value.Type, value.IsAmple && IsR))));
        if (instances.TryAdd(key, Value.Real))
        {
            int caller = Line;
            (instances[key], Line) = (Within(new(outer, []), () => Written(function, received)), caller);
        }

        return instances[key].As($"{Identifier(name)}({Value.Codes(values)})");
    }

    /// <summary>The value's code is that of the whole function, and its type is the result's.</summary>
    private Value Written(Node function, Value[] received)
    {
        Node body = function.Parts[^1] is { Form: Form.Block } block ? block
            : new(Form.Block, "", new Node(Form.Return, "", function.Parts[^1]));
        Scope scope = new(here.Scope, body);
        string header = string.Join(", ", function.Parts.Zip(received, (parameter, value) =>
            $"{value.Type} {(scope.Known[parameter.Text] = value.As(Identifier(parameter.Text))).Code}"
            + (parameter.Parts is [var usual] ? $" = {Evaluate(usual).Code}" : "")));
        Setting inside = new(scope, here.Bound.RemoveRange(scope.Known.Keys));
        string text = Within(inside, () => Statements(body, hasTail: IsR));
        Value result = scope.Known.GetValueOrDefault(Result, Value.Nothing).Any;
        result = function.Type is null or "var" ? result : Typed(function.Type);
        Match only = Regex.Match(text, @"\Areturn (.*);\z");
        string rest = only.Success ? $" => {only.Groups[1]};" : Braced(text);
        string named = $"{result.Type} {Identifier(function.Text)}({header}){rest}";
        return result.As(function.Text == "" ? $"({header}) =>{Braced(text)}" : named);
    }

    private string Return(Node node)
    {
        Value value = Stored(Evaluate(node));
        here.Scope.Known.TryAdd(Result, Held(value));
        string code = here.Scope.Known[Result].Type == "double" ? Number(value).Code : value.Code;
        return value.Type == "void" ? $"{code};\nreturn;" : $"return {code};";
    }

    /// <summary>A function given as an argument, by its name or written on the spot.</summary>
    private Value Deferred(Node node)
    {
        Value Lambda(Value item)
        {
            Node[] name = node.Form == Form.Function ? [] : [Parser.Named(Fresh("x"))];
            Node function = name is [] ? node : Parser.Lambda(name, new(Form.Call, "", [node, .. name]));
            Node[] parameters = function.Parts[..^1];
            Value[] values = [.. parameters.Select(parameter => (parameters.Length == 1 ? item : Value.Real)
                .As(here.InTable || parameter.Form != Form.Name ? Fresh("t") : Identifier(parameter.Text)))];
            var bound = parameters.Zip(values)
                .SelectMany(pair => pair.First.Form == Form.Name ? [pair] : pair.First.Parts.Zip(pair.Second.Parts))
                .Select(pair => KeyValuePair.Create(pair.First.Text, pair.Second));
            bool isBlock = function.Parts[^1] is { Form: Form.Block, Parts: not [{ Form: < Form.Block }] };
            Value result = isBlock ? Written(function, values)
                : Within(here with { Bound = here.Bound.SetItems(bound) }, () => Held(Evaluate(function.Parts[^1])));
            string text = isBlock ? result.Code
                : $"{(values is [var one] ? one.Code : $"({Value.Codes(values)})")} => {result.Code}";
            string types = string.Join(", ", values.Append(result).Select(value => value.Type));
            return new(text, $"Func<{types}>") { Parts = [result] };
        }

        Setting setting = here with { Before = null };
        return new(node.Text, "function") { Lambda = item => Within(setting, () => Lambda(item)) };
    }
}
