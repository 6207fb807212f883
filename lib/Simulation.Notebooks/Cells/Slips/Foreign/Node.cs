namespace Simulation.Notebooks.Cells;

internal enum Language { Python, R }

/// <summary>The kinds of token, then those of expression, then those of statement.</summary>
internal enum Form
{
    Comment, Text, Number, Type, Name, Sign, End,
    Group, Call, Named, Member, Index, List, Tuple, Dictionary, Function,
    Block, Assign, If, While, For, Return, Jump, Global, Import,
}

/// <summary>A piece of a foreign cell. A function's parts are its parameters, then its body.</summary>
internal sealed record Node(Form Form, string Text, params Node[] Parts)
{
    public (int Line, int Indent, bool StartsLine, string Comments) Place { get; init; }

    /// <summary>The C# type that the student wrote before it, in a cell that is half C#.</summary>
    public string? Type { get; init; }

    /// <summary>`np.random.rand`, or null for anything but names and dots.</summary>
    public string? Dotted => Form == Form.Name ? Text
        : Form == Form.Member && Parts[0].Dotted is { } owner ? $"{owner}.{Text}" : null;

    public bool IsComparison => Form == Form.Sign && Text is "<" or ">" or "<=" or ">=" or "==" or "!=";

    public IEnumerable<Node> All => Parts.SelectMany(part => part.All).Prepend(this);

    /// <summary>The variables that it changes, whole or in part, once for each statement that does.</summary>
    public IEnumerable<string> Changed =>
        All.Where(part => part.Form is Form.Assign or Form.For).SelectMany(part => part.Parts[0].Roots);

    public IEnumerable<string> Roots =>
        Form == Form.Name ? [Text] : (Form == Form.Index ? Parts[..1] : Parts).SelectMany(part => part.Roots);

    /// <summary>Whether it gives this variable a value, whichever branches it takes.</summary>
    public bool Sets(string name) => Form == Form.If
        ? Parts is [_, var yes, var no] && yes.Sets(name) && no.Sets(name)
        : (Form is Form.Assign or Form.For && Parts[0].Roots.Contains(name)) || Parts.Any(part => part.Sets(name));

    /// <summary>Whether it uses this name other than as a parameter, or as a counter read in its own loop.</summary>
    public bool Frees(string name) => Form switch
    {
        Form.For when Parts[0].Text == name => Parts[1].Frees(name) || Parts[2].Changed.Contains(name),
        Form.Function when Parts[..^1].Any(parameter => parameter.Text == name) => false,
        _ => (Form == Form.Name && Text == name) || Parts.Any(part => part.Frees(name)),
    };
}

/// <summary>Why there is no translation. A doubt is about code that was understood: no rule may guess at it.</summary>
internal sealed class RefusalException(string why, bool isDoubt = false, int? line = null) : Exception(why)
{
    public bool IsDoubt => isDoubt;

    public int? Line => line;
}
