namespace Simulation.Notebooks.Cells;

/// <summary>Lists, vectors and ranges. A query is lazy, so it is read exactly once, or else stored first.</summary>
internal sealed partial class Translator
{
    private const string Unequal = "`Zip` ne combine que des tableaux de même forme. Faites une boucle.";

    /// <summary>A collection holds its numbers as `double`, like the library's samples.</summary>
    private Value Held(Value value) => value.Type is "int" or "long" ? Cast(value, "double") : Stored(value);

    private Value Stored(Value value, string kind = "") => !value.Has("IEnumerable") ? value
        : (value.Item!.Type == "int" ? Reals(value) : value) is var items && kind == "List"
        ? Value.Sequence($"{items.Tight}.ToList()", kind, items.Item!)
        : Value.Sequence($"{items.Tight}.ToArray()", kind, items.Item!) with { Length = value.Length };

    private Value Reals(Value items) => items.Item!.Type == "double" ? items : Each([items], x => Cast(x[0], "double"));

    private Value Items(Value value) => value.Item is { } item && (item.Item is null || !IsR) ? value
        : value.IsTuple && value.Code == Value.Tuple(value.Parts).Code ? Listed(value.Parts, "")
        : Apply(".keys", [Unnamed(value)]) ?? throw new RefusalException("Il faut ici une suite de valeurs.");

    private Value Listed(Value[] given, string kind)
    {
        Value item = given is [] ? Typed(blank) : given.All(value => value.Type == "bool") ? new("", "bool")
            : given[0].IsNumber ? Value.Real : Held(given[0]) with { Length = null };
        Value list = Value.Sequence("", kind, item);
        string items = Value.Codes(given.Select(value => item.Type == "double" ? Number(value) : Held(value)));
        return list with { Code = $"new {list.Type} {{ {items} }}", Length = kind == "" ? given.Length : null };
    }

    private Value Dictionary(Value[][] pairs)
    {
        string type = $"Dictionary<{(pairs is [[var key, var value], ..] ? $"{key.Type}, {value.Type}" : $"{blank}, double")}>";
        return Typed(type)
            .As($"new {type} {{ {string.Join(", ", pairs.Select(x => $"[{x[0].Code}] = {x[1].Code}"))} }}");
    }

    /// <summary>For code that would compute a value several times: it gets a variable first.</summary>
    private Value Once(Value value, Func<Value, Value> use)
    {
        if (value.IsCheap && !value.Has("IEnumerable"))
        {
            return use(value);
        }

        Value stored = Stored(value), named = stored.As(Fresh(value.Item is null ? "valeur" : "valeurs"));
        here.Before?.Add($"var {named.Code} = {stored.Code};");
        Value result = use(named);
        return here.Before is null ? result.As($"({stored.Tight} switch {{ var {named.Code} => {result.Code} }})")
            : result;
    }

    /// <summary>NumPy repeats a vector of length 1, and R any shorter one, where `Zip` would cut the longer.</summary>
    private static int? CommonLength(params Value[] vectors) =>
        vectors.Select(x => x.Length).Distinct().ToArray() switch
        {
            _ when vectors.DistinctBy(x => x.Item!.Item is null).Count() > 1 => throw Doubt(Unequal),
            [var only] => only,
            [var a, var b] when (a is null || b is null) && (a ?? b) > 2 => a ?? b,
            _ => throw Doubt(Unequal),
        };

    /// <summary>Applies a computation to numbers, or term by term to vectors.</summary>
    private Value Each(Value[] operands, Func<Value[], Value> compute)
    {
        Value[] vectors = [.. operands.Where(operand => operand.Item is not null)];
        int costly = Array.FindIndex(operands, operand => operand is { Item: null, IsCheap: false });
        if (vectors is [] || costly >= 0)
        {
            return vectors is [] ? compute(operands)
                : Once(operands[costly], named =>
                    Each([.. operands[..costly], named, .. operands[(costly + 1)..]], compute));
        }

        (int? length, string t, string v) = (CommonLength(vectors), Fresh("t"), Fresh("v"));
        Queue<string> names = new(vectors.Length < 3 ? [t, v] : vectors.Select((_, i) => $"{t}.Item{i + 1}"));
        Value term = Inline(() => Held(Each([.. operands.Select(x => x.Item?.As(names.Dequeue()) ?? x)], compute)));
        words.ExceptWith([t, v]);
        string code = vectors.Length == 1 ? $"Select({t} => {term.Code})"
            : vectors.Length == 2 ? $"Zip({vectors[1].Code}, ({t}, {v}) => {term.Code})"
            : $"Zip({Value.Codes(vectors[1..])}).Select({t} => {term.Code})";
        Value item = term.Item is null == vectors[0].Item!.Item is null ? new("", term.Type, term.Item)
            : throw Doubt("Ce calcul porte sur un seul nombre.");
        Value result = Value.Sequence($"{vectors[0].Tight}.{code}", "query", item) with { Length = length };
        return Told(result, "Un calcul ne s'applique pas à tout un tableau : `Select` l'applique à chaque case.");
    }

    private Value Counted(Value first, Value end, Value step) =>
        Once(Cast(first, "int"), a => Once(Cast(end, "int"), b =>
    {
        Value size = Sum(b, "-", a);
        string code = $"Enumerable.Range({a.Code}, {(size.Constant >= 0 ? size.Code : $"Math.Max(0, {size.Code})")})";
        Value items = step.Constant != 1 ? Builtin("_stepped", a, b, step)
            : Value.Sequence(code, "query", new("", "int")) with { Length = (int?)size.Constant };
        return items with { Counter = step is { Type: "int", Constant: not null } ? [a, b, step] : null };
    }));

    /// <summary>In R, `a:b` goes down if it must.</summary>
    private Value Colon(Value a, Value b) => (a.Type, b.Type) switch
    {
        ("int", _) when a.Constant <= b.Constant || (a.Constant <= 2 && b.IsAmple) =>
            Counted(a, Sum(Cast(b, "int"), "+", Value.Of(1)), Value.Of(1)),
        ("int", "int") when a.Constant > b.Constant => Counted(a, Sum(b, "-", Value.Of(1)), Value.Of(-1)),
        _ => Builtin("seq", a, b),
    };

    private Value Index(Node node)
    {
        Value owner = node.Parts[0].Text == "new double" ? Value.Nothing : Evaluate(node.Parts[0]);
        bool isOfMatrix = node.Parts.Length > 2;
        Reasons.AddRange(IsR ? [ForeignOperators.FromZero] : []);
        if (IsR && (dialect.IsHalfCSharp || owner.Item?.Item is not null != isOfMatrix))
        {
            throw Doubt($"{ForeignOperators.FromZero} Une case d'une matrice s'écrit `m[i][j]`.");
        }

        return node.Parts[1..] switch
        {
            [var row, var all] when all == Parser.Whole => Detached(Index(owner, row, isOfMatrix), isShared: true),
            [var all, var j] when all == Parser.Whole && Cast(Evaluate(j), "int") is var rank =>
                IsR && rank.Constant < 1 ? throw Doubt(ForeignOperators.FromZero)
                    : Builtin("_column", owner, IsR ? Sum(rank, "-", Value.Of(1)) : rank),
            var subscripts => subscripts.Aggregate(owner, (items, index) => Index(items, index, isOfMatrix)),
        };
    }

    private Value Index(Value owner, Node subscript, bool isOfMatrix)
    {
        // An index that only turns out negative when it runs throws in C#, and so gives no other value.
        static string Position(Value index) =>
            index is { Constant: < 0, Code: ['-', .. var back] } ? $"^{back}" : Cast(index, "int").Code;
        string Bound(Node bound) => bound.Form == Form.End ? "" : new Value(Position(Evaluate(bound)), "").Operand(9);
        Value Element(Value items, Value i) => items.Item!.As(
            $"{items.Tight}[{(IsR ? Sum(Cast(i, "int"), "-", Value.Of(1)).Code : Position(i))}]");
        if (subscript is { Text: ":", Form: Form.End, Parts: [var from, var to, var step] } && owner.Item is { } item
            && !isOfMatrix)
        {
            return Stored(
                step.Form == Form.End ? Value.Sequence($"{owner.Tight}.Take({Bound(from)}..{Bound(to)})", "query", item)
                    : (Bound(from), Bound(to), Bound(step)) is ("", "", "^1") ? Builtin("reversed", owner)
                    : throw Doubt("Une tranche de C# n'a pas de pas : filtrez par `Where((x, i) => i % 2 == 0)`."),
                owner.Has("List") ? "List" : "");
        }

        // `t[t > 1]`, where the lambda's parameter hides the vector.
        if (subscript is { IsComparison: true, Parts: [var vector, { Form: Form.Number }] }
            && vector.Text == owner.Code && owner.Item is { Item: null })
        {
            return Bind(owner, "Where", [Unnamed(Deferred(Parser.Lambda([vector], subscript)))]);
        }

        return Evaluate(subscript) switch
        {
            var size when owner.Type == "void" =>
                Value.Sequence($"new double[{Cast(size, "int").Code}]", "", Value.Real),
            var key when owner.Has("Dictionary") => owner.Parts[1].As($"{owner.Tight}[{key.Code}]"),
            { Constant: >= 0 and var i } when owner.IsTuple && i < owner.Parts.Length =>
                owner.As(owner.Tight).Parts[(int)i],
            var index when owner.Item is null || (isOfMatrix && index.Item is not null)
                || (IsR && index.Constant == 0) =>
                throw new RefusalException(ForeignOperators.FromZero),
            { Item.Type: "bool" } mask => Builtin("_masked", owner, mask with { Length = CommonLength(owner, mask) }),
            var index when IsR && (subscript is { Text: "-", Parts: [_] } || index.Constant < 0) =>
                Builtin("_without", owner, index),
            { Item: not null } ranks => Once(owner, items => Each([ranks], rank => Element(items, rank[0]))),
            var index => Element(Stored(owner), index),
        };
    }
}
