using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Simulation.Notebooks.Cells;

/// <summary>Reads Python or R. Either may also have the braces and the typed declarations of C#.</summary>
internal sealed class Parser(string code, Language language)
{
    private const int Unary = 14, Power = 15;
    private static readonly Node None = new(Form.End, "");

    /// <summary>The subscript of all the rows or all the columns: `:` in Python, and nothing in R.</summary>
    public static readonly Node Whole = new(Form.End, ":", None, None, None);

    private readonly List<Node> tokens = Tokens(code, language == Language.R);
    private int at, nesting;

    private Node Next => Ahead(0);

    private bool IsAtEnd => Next.Place.StartsLine || Next.Text is ";" or "}" or "else";

    private bool IsR => language == Language.R;

    public static Node Call(string name, params Node[] arguments) => new(Form.Call, "", [Named(name), .. arguments]);

    public static Node Named(string name) => new(Form.Name, name);

    public static Node Lambda(Node[] parameters, Node body) => new(Form.Function, "", [.. parameters, body]);

    public Node Cell() => Statements(() => Next.Form == Form.End) with { Place = Next.Place };

    public Node Alone() => Cell().Parts is [{ Form: < Form.Block } only] ? only : throw Unexpected();

    private static List<Node> Tokens(string code, bool isR)
    {
        string pattern = """(?<Comment>#.*|(?<=(?:^|[;{}])\s*)//.*)|(?<Text>f?"{3}[^"]*"{3}|[f$]?"(?:\\.|[^"\\\n])*"|"""
            + @"f?'(?:\\.|[^'\\\n])*')|(?<Number>(?:\d[\d_]*\.?\d*|\.\d+)(?:[eE][+-]?\d+)?L?)|"
            + @"(?<Import>(?<=(?:^|;) *)(?:from [\w.]+ +)?import [\w., *]+)|"
            + @"(?<Type>\b(?:double|int|long|bool|var|void|Rng|Law)(?:\[\])*(?= +(?!i[fn]\b|for\b)\p{L}))|"
            + (isR ? @"(?<Name>\p{L}\w*(?:\.[\p{Ll}\d]\w*)*)|(?<Sign><<?-|%[\w/*]*%|" : @"(?<Sign>not in\b|->|")
            + @"\*\*=?|//=?|[-+*/=!<>]=|&&|\|\||[^\w\s])|(?<Name>(?:new )?\w+)";
        List<Node> tokens = [];
        (int line, int end, int indent, string comments) = (0, 0, 0, "");
        foreach (Match match in Regex.Matches(code, pattern, RegexOptions.Multiline, TimeSpan.FromSeconds(2)))
        {
            string[] gap = code[end..match.Index].Split('\n');
            bool startsLine = end == 0 || gap.Length > 1;
            (line, indent) = (line + gap.Length - 1, startsLine ? gap[^1].Length : indent);
            Form form = Enum.Parse<Form>(match.Groups.Values.Last(group => group.Success).Name);
            Node token = new(form, match.Value) { Place = (line, indent, startsLine, comments) };
            tokens.AddRange(form == Form.Comment ? [] : [token]);
            comments = form == Form.Comment ? $"{comments}//{match.Value.TrimStart('#', '/').TrimEnd()}\n" : "";
            (line, end) = (line + match.Value.Count('\n'), match.Index + match.Length);
        }

        return [.. tokens, None with { Place = (line, -1, true, comments) }];
    }

    private Node Ahead(int count) => tokens[Math.Clamp(at + count, 0, tokens.Count - 1)];

    private Node Pop() => Next.Form == Form.End ? throw Unexpected() : tokens[at++];

    private bool Take(params string[] texts) => texts.Contains(Next.Text) && Pop() is not null;

    private T Then<T>(T found, string expected) => Take(expected) ? found : throw Unexpected();

    private Node Name() => Next.Form == Form.Name ? Pop() : throw Unexpected();

    private RefusalException Unexpected() =>
        new($"Cette écriture n'est pas reconnue, près de `{Ahead(-1).Text} {Next.Text}`.", line: Ahead(-1).Place.Line);

    private Node Statements(Func<bool> isOver)
    {
        (int outer, nesting, List<Node> statements) = (nesting, 0, []);
        for (Node head = Next; !isOver(); head = Next)
        {
            statements.Add(Statement(head) with { Place = head.Place });
            _ = Take(";") || IsAtEnd || Ahead(-1).Text is ";" or "}" ? head : throw Unexpected();
        }

        nesting = outer;
        return new(Form.Block, "", [.. statements]);
    }

    private Node Block(Node head) => Take("{") ? Then(Statements(() => Next.Text == "}"), "}")
        : !Take(":") ? new(Form.Block, "", Statement(Next) with { Place = (head.Place.Line, 0, false, "") })
        : Statements(() => Next.Text == "}" || (Next.Place.StartsLine && Next.Place.Indent <= head.Place.Indent));

    private Node Statement(Node head) => head switch
    {
        { Form: Form.Type } when Ahead(2).Text == "(" => Function(Pop(), Name().Text) with { Type = head.Text },
        { Form: Form.Type } => Assignment(Typed()),
        { Text: "def" } => Function(Pop(), Name().Text),
        { Text: "if" } => If(Pop()),
        _ when Take("while") => new(Form.While, "", Condition(), Block(head)),
        _ when Take("repeat") => new(Form.While, "", Named("TRUE"), Block(head)),
        _ when Take("for") => Ahead(2).Text == "in" && Take("(")
            ? new(Form.For, "", Then(Name(), "in"), Then(Expression(), ")"), Block(head))
            : new(Form.For, "", Then(Several(Name), "in"), Expression(), Block(head)),
        _ when Take("return") => new(Form.Return, "", IsAtEnd ? [] : [Several(() => Expression())]),
        { Text: "break" or "continue" or "next" } when Ahead(1).Text != "=" => new(Form.Jump, Pop().Text),
        _ when Take("pass") => new(Form.Block, ""),
        _ when Take("global") => new(Form.Global, "", Several(Name)),
        { Form: Form.Import } => Pop(),
        _ => Assignment(Several(() => Expression())),
    };

    private Node Condition() => IsR && Take("(") ? Items(")")[0] : Expression();

    private Node If(Node head)
    {
        Node[] parts = [Condition(), Block(head)];
        return new(Form.If, "", !IsR && Next.Place.Indent < head.Place.Indent ? parts
            : Take("elif") ? [.. parts, new(Form.Block, "", If(head))]
            : Take("else") ? [.. parts, Block(head)] : parts);
    }

    /// <summary>A name, with its type before it or its default value after.</summary>
    private Node Typed(bool isParameter = false)
    {
        string? type = Next.Form == Form.Type && Pop().Text is not "var" ? Ahead(-1).Text : null;
        return Name() with { Type = type, Parts = isParameter && Take("=") ? [Expression()] : [] };
    }

    private Node Function(Node head, string name) =>
        new(Form.Function, name, [.. Items(Then(")", "("), () => Typed(isParameter: true)), Block(head)]);

    private Node Assignment(Node target)
    {
        string sign = Next.Text;
        if (Next.Place.StartsLine || !Take("=", "<-", "<<-", "+=", "-=", "*=", "/=", "//=", "**="))
        {
            return target;
        }

        // `x = 0,5` is more likely a French number than a pair.
        Node value = target.Form == Form.Tuple ? Several(() => Expression()) : Expression();
        return value.Form == Form.Name && Next.Text == sign
            ? new(Form.Block, "", Assignment(value), new(Form.Assign, sign, target, value))
            : value.Form == Form.Function && target.Form == Form.Name ? value with { Text = target.Text }
            : new(Form.Assign, sign, target, value);
    }

    /// <summary>How tightly an operator holds its operands; 0 for any other token.</summary>
    private int Strength(string sign) => sign switch
    {
        "if" when !IsR => 1,
        "or" or "||" or "|" => sign == "|" && !IsR ? 6 : 2,
        "and" or "&&" or "&" => sign == "&" && !IsR ? 8 : 3,
        "<" or ">" or "<=" or ">=" or "==" or "!=" or "in" or "not in" => 5,
        "+" or "-" => 10,
        "*" or "/" or "//" or "%" or "@" => 11,
        "%%" or "%/%" or "%in%" or "%*%" => 12,
        ":" when IsR => 13,
        _ => sign is "**" or "^" ? Power : 0,
    };

    private Node Expression(int weakest = 1)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Node left = Operand(Next);
        while ((nesting > 0 || !Next.Place.StartsLine) && Strength(Next.Text) is var strength && strength >= weakest)
        {
            left = Take("if")
                ? new(Form.Sign, "?", Then(Expression(2), "else"), left, Expression())
                : new(Form.Sign, Pop().Text, left, Expression(strength == Power ? Unary : strength + 1));
        }

        return left;
    }

    private Node Operand(Node head) => head switch
    {
        { Text: "-" or "+" } => new(Form.Sign, Pop().Text, Expression(Unary)),
        _ when Take("~") => Call("_not", Expression(Unary)),
        _ when Take("not", "!") => new(Form.Sign, "!", Expression(head.Text == "!" && !IsR ? Unary : 4)),
        { Text: "lambda" } when !IsR && (Ahead(1).Form == Form.Name || Ahead(1).Text == ":") =>
            Lambda(Items(Then(":", "lambda"), Name), Expression()),
        { Text: "function" or "\\" } when IsR => Function(Pop(), ""),
        { Text: "if" or "{" } when IsR => head.Text == "if" ? If(Pop()) : Block(head),
        { Form: Form.Number or Form.Text or Form.Name } => Suffixed(Pop()),
        _ when Take("(") => Items(")") is var items && items.Length == 1 && Ahead(-2).Text != ","
            ? Suffixed(new(Form.Group, "", items))
            : Suffixed(new(Form.Tuple, "", items)),
        _ when Take("[") => Items("]") is var items && items is [{ Text: "for" }]
            ? Suffixed(Call("list", items))
            : Suffixed(new(Form.List, "", items)),
        _ when Take("{") && Items("}", Pair) is var pairs =>
            pairs is [{ Text: "for" }] ? Call("dict", pairs) : new(Form.Dictionary, "", pairs),
        _ => throw Unexpected(),
    };

    private Node Pair() => Clauses(new(Form.Tuple, "", Then(Expression(), ":"), Expression()));

    private Node Suffixed(Node owner) => owner switch
    {
        _ when nesting == 0 && Next.Place.StartsLine => owner,
        { Text: "replicate" } => Items(Then(")", "(")) is [var count, var turn]
            ? Suffixed(Call("sapply", Call("seq_len", count), Lambda([Named("_")], turn)))
            : throw Unexpected(),
        _ when Take("(") => Suffixed(new(Form.Call, "", [owner, .. Items(")", Argument)])),
        _ when Take("[") && Items("]", Subscript) is var subscripts =>
            Suffixed(new(Form.Index, "", [owner, .. Ahead(-2).Text == "," ? [.. subscripts, Whole] : subscripts])),
        _ => Take(".", "$") ? Suffixed(new(Form.Member, Name().Text, owner)) : owner,
    };

    private Node Argument() => Next.Form == Form.Name && (Ahead(1).Text == "=" || (Ahead(1).Text == ":" && !IsR))
        ? new(Form.Named, Then(Name(), Ahead(0).Text).Text, Expression())
        : Clauses(Expression());

    private Node Subscript()
    {
        Node Bound() => Next.Text is ":" or "]" or "," ? None : Expression();
        Node first = Bound();
        Node[] bounds = Take(":") ? [first, Bound(), Take(":") ? Bound() : None] : [first];
        return bounds.All(bound => bound == None) ? Whole : bounds is [_] ? first : new(Form.End, ":", bounds);
    }

    /// <summary>A comprehension is read as the query that it will become, and marked by the text `for`.</summary>
    private Node Clauses(Node element)
    {
        if (!Take("for"))
        {
            return element;
        }

        Node target = Then(Several(Name), "in"), items = Call("iter", Expression(2));
        Node Query(string method, Node body) =>
            new(Form.Call, "for", new(Form.Member, method, items), Lambda([target], body));
        items = Take("if") ? Query("Where", Call("bool", Expression(2))) : items;
        return Query(Next.Text == "for" ? "SelectMany" : "Select", Clauses(element));
    }

    private Node[] Items(string closer, Func<Node>? item = null)
    {
        List<Node> items = [];
        for (nesting++; !Take(closer); _ = Next.Text == closer || Then(true, ","))
        {
            items.Add(item?.Invoke() ?? Clauses(Expression()));
        }

        nesting--;
        return [.. items];
    }

    private Node Several(Func<Node> item, params Node[] before) => item() is var last && !IsR && Take(",")
        ? Several(item, [.. before, last])
        : before is [] ? last : new(Form.Tuple, "", [.. before, last]);
}
