using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Simulation.Notebooks.Cells;

/// <summary>A variable belongs to its whole function or cell, and keeps the type of its first value.</summary>
internal sealed partial class Translator
{
    private bool HasEffects => Mentions(@"\bglobal\b|<<-");

    public string Cell()
    {
        Node root = new Parser(source, dialect.Language).Cell();
        here = new(new(null, root), []);
        return WithFunctions($"{Statements(root)}\n{root.Place.Comments}").TrimEnd();
    }

    private static string Braced(string body) => $"\n{{\n{Regex.Replace(body, "(?m)^(?=.)", "    ")}\n}}";

    private static string Identifier(string name) => name.Replace('.', '_');

    private Value Typed(string type) => Value.Of("", Probe($"default({type})")!) with { IsAmple = true };

    private Value? Earlier(string name) => cell.Model.LookupSymbols(position, name: Identifier(name))
        .Select(symbol => symbol.ValueType()).Where(type => type is { TypeKind: not TypeKind.Error })
        .Select(type => Value.Of(Identifier(name), type!) with { IsAmple = true }).FirstOrDefault();

    private Value? Peek(string name) => here.Bound.GetValueOrDefault(name)
        ?? (here.InTable ? null : here.Scope.Find(name) ?? Earlier(name)) ?? (name == "alea" ? new(name, "Rng") : null);

    private Value? Read(string name)
    {
        here.Scope.Read.UnionWith(here.InTable || here.Bound.ContainsKey(name) ? [] : [name]);
        return Peek(name);
    }

    /// <summary>In R, a function gives the value of its last statement, its tail.</summary>
    private string Statements(Node block, bool hasTail = false) => string.Join('\n', block.Parts.Select((node, i) =>
    {
        (List<string> before, bool isLast, Scope scope) = ([], i == block.Parts.Length - 1, here.Scope);
        Line = node.Place.Comments is null ? Line : node.Place.Line;
        string code = Within(here with { Before = HasEffects ? null : before }, () => Statement(node, isLast, hasTail));
        string[] declarations = here.Depth == 0 ? [.. scope.Declarations] : [];
        scope.Declarations.RemoveRange(0, declarations.Length);
        return (node.Place.Comments + string.Join('\n', [.. declarations, .. before, code])).TrimEnd();
    }).Where(text => text.Length > 0));

    private string Nested(Node block, bool hasTail = false, string first = "") =>
        Braced(first + Within(here with { Depth = here.Depth + 1 }, () => Statements(block, hasTail)));

    private string Statement(Node node, bool isLast, bool hasTail) => node switch
    {
        { Form: Form.Import } => Told(Vocabulary.Import(node.Text, imports), ForeignOperators.NoImport),
        { Form: Form.Global } or { Form: Form.Text } => "",
        { Form: Form.Block } => Statements(node, hasTail && isLast),
        { Form: Form.Function, Text: not "" } => Define(node),
        { Form: Form.Jump } => node.Text == "break" ? "break;" : "continue;",
        { Form: Form.Return } => node.Parts is [var result] ? Return(result) : "return;",
        { Form: Form.If } => $"if ({Truth(Evaluate(node.Parts[0])).Code})"
            + string.Join("\nelse", node.Parts[1..].Select(branch => Nested(branch, hasTail && isLast))),
        { Form: Form.While, Parts: [var test, var body] } =>
            $"while ({Inline(() => Truth(Evaluate(test))).Code}){Nested(body)}",
        { Form: Form.For, Parts: [var target, var items, var body] } => For(target, Items(Evaluate(items)), body),
        { Form: Form.Assign, Parts: [var target, var value] } => $"{Assign(node, target, value)};"
            + (hasTail && isLast && target.Form == Form.Name ? $"\n{Return(target)}" : ""),
        _ when hasTail && isLast => Return(node),
        _ => Stored(Evaluate(node)) switch
        {
            { Type: "void" } action => action.Code == "" ? "" : $"{action.Code};",
            var value when here is { Depth: 0, Scope.Outer: null } && isLast => value.Code,
            var value when value.Type == "GenericChart" || (IsR && here is { Depth: 0, Scope.Outer: null }) =>
                $"display({value.Code});",
            var value => $"_ = {value.Code};",
        },
    };

    private string For(Node target, Value items, Node body)
    {
        // A counter that is set in the loop, or read after it, is an ordinary variable.
        bool isVariable = target.Form != Form.Name || here.Scope.Body.Frees(target.Text);
        string name = isVariable || target.Text == "_" ? Fresh("i") : Identifier(target.Text);

        // A `for` reads its bound again at each turn, so that bound must not move.
        bool isCounted = items.Counter is [_, var end, _] && !HasEffects && !end.Code.Contains('[')
            && !(end.Code.Contains(".Count") && Mentions(@"append|extend|\.add|\bc\("))
            && !body.Changed.Any(changed => Regex.IsMatch(end.Code, $@"\b{changed}\b(?!\.)|\b{changed}\.Count"));
        items = isCounted || items.Item!.IsTuple ? items : Detached(items, body.Changed.Contains(items.Code));
        string header = isCounted && items.Counter is [var from, var to, var step]
            ? Regex.Replace($"for (int {name} = {from.Code}; {name} {(step.Constant > 0 ? '<' : '>')} {to.Operand(7)}; "
                + (step.Code == "1" ? $"{name}++)" : $"{name} += {step.Code})"), @"(?<=; \w+ <) (.*) \+ 1;", "= $1;")
            : $"foreach (var {name} in {items.Code})";
        Value item = isCounted ? new(name, "int") : items.Item!.As(name);
        return header + (isVariable
            ? Nested(body, first: Within(here with { Depth = 1, Before = null }, () => $"{Store(target, item)};\n"))
            : Within(here with { Bound = here.Bound.SetItem(target.Text, item) }, () => Nested(body)));
    }

    /// <summary>R copies a vector where C# would share it.</summary>
    private Value Detached(Value value, bool isShared) =>
        IsR && isShared && value.Item is not null ? Builtin("_copy", value) : Stored(value);

    private string Assign(Node node, Node target, Node given)
    {
        string? callee = given.Form == Form.Call ? given.Parts[0].Dotted : "";
        bool isSelf = given.Parts is [_, { Form: Form.Name } same, ..] && same.Text == target.Text;
        if (node.Text is [_, .., '='] && Evaluate(target) is var place)
        {
            Value step = Evaluate(given);
            Value value = place.Has("List") && node.Text == "+=" ? Builtin(".extend", place, step)
                : Operate(node.Text[..^1], place, step);
            return value.Type == "void" ? value.Code
                : place.Item is not null ? Overwrite(target, place, value)
                : value.Code == place.Infix(node.Text[..^1], Number(step), "").Code
                ? $"{Slot(target, value, place).Code} {node.Text} {Number(step).Code}"
                : place.IsCheap ? Store(target, value) : throw Doubt("Rangez d'abord cet indice dans une variable.");
        }

        return (callee, given.Parts.Length) switch
        {
            _ when target is { Form: Form.Index, Parts: [{ Form: Form.Name } all, { IsComparison: true } test] }
                && Builtin("where", Evaluate(test), Number(Evaluate(given)), Evaluate(all)) is var changed =>
                IsR ? Store(all, Stored(changed)) : Overwrite(all, Evaluate(all), changed),
            ("c" or "append", 3) when IsR && isSelf && Evaluate(target) is var list && list.Has("List") =>
                Builtin("_grown", list, Evaluate(given.Parts[2])).Code,
            ("np.array", 2) when isSelf && here.Depth == 0 && Evaluate(given) is var array =>
                $"var {(here.Scope.Known[target.Text] = array.As(Fresh(target.Text))).Code} = {array.Code}",
            _ when !IsR && (given is { Form: Form.Group, Parts: [{ Text: "for" }] }
                || callee is "zip" or "map" or "filter" or "enumerate" or "reversed") =>
                throw Doubt("En Python, cette suite ne se lit qu'une fois. En C#, rangez-la par `.ToArray()`."),
            _ => Store(target, Detached(Evaluate(given), given.Form is Form.Name or Form.If or Form.Group
                || definitions.ContainsKey(callee ?? ""))),
        };
    }

    private string Store(Node target, Value value)
    {
        Value slot = Slot(target, value);
        string code = slot.IsNumber && slot.Type != "bool" ? Number(value).Code
            : IsR && value.Item is not null && slot.Type != value.Type ? $"[.. {value.Code}]" : value.Code;
        return $"{slot.Code} = "
            + (value.Item is null ? code : Regex.Replace(code, @"^new [^{}]+ \{ ([^{}]*) \}$", "[$1]"));
    }

    /// <summary>In C#, a slice or a column is a copy.</summary>
    private string Overwrite(Node target, Value place, Value value) => place is { IsCheap: true, Item.Item: null }
        ? $"{Stored(value).Tight}.CopyTo({Writable(target, place).Code}, 0)"
        : throw Doubt("Pour changer une partie d'un tableau, faites une boucle.");

    /// <summary>NumPy truncates what is put in an array of integers, and shares the items of a slice.</summary>
    private Value Writable(Node target, Value place)
    {
        static bool IsView(Node value) =>
            value is { Form: Form.Member, Text: "T" } || value.Parts.Any(part => part.Text == ":");
        static bool IsReal(Node value) => value.Form == Form.Call && (value.Parts[0].Text, value.Parts[^1]) switch
        {
            ("zeros" or "ones" or "empty", _) => value.Parts.Length == 2,
            ("array" or "full", var last) => last.All.Any(part => part.Form == Form.Number && part.Text.Contains('.')),
            var (name, _) => name is "normal" or "uniform" or "rand" or "randn" or "exponential" or "linspace",
        };
        Node[] steps = [.. here.Scope.Body.All.Where(node => node.Form == Form.Assign)];
        ILookup<bool, Node> own = steps.Where(step => step.Parts[0].Roots.Contains(target.Roots.First()))
            .ToLookup(step => step is { Text: "=", Parts: [{ Form: not Form.Index }, _] });
        bool isSound = own[true].All(making => IsReal(making.Parts[1]))
            || own[false].All(change => change is { Text: "=" or "+=" or "-=", Parts: [_, { Text: "0" or "1" }] });
        return IsR || dialect.IsHalfCSharp || (isSound && !steps.Any(step => IsView(step.Parts[1])))
            ? place
            : throw Doubt("NumPy peut ici tronquer ou partager des cases. En C#, remplissez un `new double[n]`.");
    }

    /// <summary>The left side of an assignment, with its declaration if it is the first.</summary>
    private Value Slot(Node target, Value value, Value? place = null)
    {
        if (target.Form == Form.Tuple && value.IsTuple)
        {
            return Value.Tuple([.. target.Parts.Zip(value.Parts, (part, given) => Slot(part, given))]);
        }

        Scope scope = here.Scope;
        string name = target.Roots.FirstOrDefault() ?? "";
        bool isGlobal = scope.Body.All.Any(node =>
            (node.Form == Form.Global || node.Text == "<<-") && node.Parts[0].Roots.Contains(name));
        if (target.Form == Form.Index && (!IsR || scope.Outer is null || isGlobal || scope.Known.ContainsKey(name))
            && (place ?? Evaluate(target)) is { Item: null, Type: not "void" } element && Peek(name) is { } owner)
        {
            // R lengthens a vector to reach an index.
            return IsR && owner.Has("List") && element.IsCheap
                ? element.As($"while ({name}.Count <= {element.Code[(name.Length + 1)..^1]}) "
                    + $"{name}.Add(double.NaN);\n{element.Code}")
                : owner.Type[^1] == ']' ? Writable(target, element) : element;
        }

        if (target.Form != Form.Name || value.Type is "void" or "function" || here.Bound.ContainsKey(name))
        {
            throw Doubt("Cette affectation aurait un autre sens en C# : prenez une autre variable, ou une boucle.");
        }

        Value? known = scope.Known.GetValueOrDefault(name), outer = target.Type is null ? Peek(name) : null;
        bool isNeeded = scope.Read.Contains(name) || (scope.Outer is null && !scope.Body.Sets(name));

        // An earlier cell's variable is kept where it will do, since that cell's functions go on reading it.
        bool suits = (outer?.Type == "double" && value.IsNumber) || (outer?.Type == value.Type && value.Type != "int");
        if ((known ?? (isGlobal || (scope.Outer is null && (isNeeded || suits)) ? outer?.Any : null)) is { } old)
        {
            return scope.Known[name] = old;
        }

        bool isFixed = scope.Body.Changed.Count(changed => changed == name) == 1 && !HasEffects;
        known = target.Type is { } type ? Typed(type) : isFixed ? value : Held(value).Any;
        scope.Known[name] = known = outer is not null && isNeeded
            ? throw Doubt($"`{name}` est lu ici avant d'y recevoir sa valeur : prenez deux noms.")
            : known.As(Identifier(name));
        string declared = $"{known.Type} {known.Code}", empty = known.Type is "int" or "double" ? "0" : "default";
        scope.Declarations.AddRange(here.Depth == 0 ? [] : [$"{declared} = {empty};"]);
        return here.Depth == 0 ? known with { Code = declared } : known;
    }

    /// <summary>A cell, or a function for one list of argument types.</summary>
    private sealed record Scope(Scope? Outer, Node Body)
    {
        public Dictionary<string, Value> Known { get; } = [];

        public HashSet<string> Read { get; } = [];

        /// <summary>Of variables first set inside a block, to be written before it.</summary>
        public List<string> Declarations { get; } = [];

        public Value? Find(string name) => Known.GetValueOrDefault(name) ?? Outer?.Find(name);
    }
}
