using System.Text.RegularExpressions;
using Argument = (string? Name, Simulation.Notebooks.Cells.Value Value);

namespace Simulation.Notebooks.Cells;

/// <summary>The functions and constants of other languages. vocabulary.txt tells its own format.</summary>
internal static class Vocabulary
{
    private static readonly ILookup<string, Entry> Entries = Read().ToLookup(entry => entry.Name);

    /// <summary>Those of any language if there is none.</summary>
    public static IEnumerable<Entry> Find(string name, Language? language) =>
        Entries[name].Where(entry => entry.Section.Contains($"{language}", StringComparison.Ordinal));

    public static bool IsFunction(string name, Language? language) =>
        Find(name, language).Any(entry => entry.Parameters is not null);

    /// <summary>Notes the names that a line of Python imports. C# needs no such line.</summary>
    public static string Import(string line, Dictionary<string, string> imports)
    {
        GroupCollection parts = Regex.Match(line, @"^(?:from (\S+) +)?import (.*)").Groups;
        string from = parts[1].Success ? $"{parts[1]}." : "";
        Array.ForEach(parts[2].Value.Split(',', StringSplitOptions.TrimEntries), name =>
            imports[name == "*" ? $"{from}*" : name.Split(" as ")[^1]] = from + name.Split(" as ")[0]);
        return "";
    }

    /// <summary>The entries that a Python name may stand for, the likeliest first.</summary>
    public static IEnumerable<string> Keys(string dotted, Dictionary<string, string> imports)
    {
        string root = dotted.Split('.')[0], bare = Regex.Replace(dotted, @"^(?:rd|rnd)\.", "");

        // With no import in sight, `randint` may or may not reach its upper bound.
        string[] guesses = bare is "randint" ? [] : [$"random.{bare}", $"npr.{bare}"];
        var everything = imports.Keys.Where(name => name.EndsWith('*')).Reverse().Select(all => all[..^1] + dotted);
        string[] paths = imports.TryGetValue(root, out string? module)
            ? [module + dotted[root.Length..]]
            : [.. everything, dotted, .. guesses, .. bare.Contains('.') ? [$"stats.{bare}"] : guesses];
        return paths.Select(path => Regex.Replace(path, @"^(?:numpy|np)\.random\.", "npr."))
            .Select(path => Regex.Replace(path, @"^(?:numpy|np|math|statistics|scipy(?:\.special)?)\.", ""))
            .Select(path => path.Replace("matplotlib.pyplot", "plt", StringComparison.Ordinal));
    }

    private static IEnumerable<Entry> Read()
    {
        using StreamReader file = new(typeof(Vocabulary).Assembly.GetManifestResourceStream("vocabulary.txt")!);
        string[] lines = file.ReadToEnd().ReplaceLineEndings("\n").Split('\n');
        return from part in lines.Index()
               where part.Item is not ("" or ['#' or '[', ..] or ['l', 'a', 'w', ' ', ..])
               let section = lines[..part.Index].Last(line => line.StartsWith('['))
               from text in part.Item.Contains('$') ? lines.SelectMany(law => Used(part.Item, law)) : [part.Item]
               from entry in Entry.Read(section, text)
               select entry;
    }

    /// <summary>A `$` line, for the name that a law has in the same library.</summary>
    private static IEnumerable<string> Used(string use, string line) =>
        from law in Regex.Matches(line, @"^law(?: (?<name>[\w.]+))+\((.*?)\) = (.*)").Select(match => match.Groups)
        from name in law["name"].Captures.Select(capture => capture.Value.Split('.'))
        where name.SkipLast(1).SequenceEqual(use.Split('@')[0].Split('.').SkipLast(1))
        select use.Replace("@", name[^1])
            .Replace("…", Regex.Replace(law[1].Value, @"(?<=^|, )[\w|]+(?=[=,]|$)", "$0:n"))
            .Replace("$.Pdf", Regex.IsMatch(law[2].Value, "Poisson|Binomial|Bernoulli|eometric") ? "$.Pmf" : "$.Pdf")
            .Replace("$", law[2].Value);
}

/// <summary>A parameter of an entry. Its kind tells what it accepts.</summary>
internal sealed record Parameter(string Name, string Kind, string? Default, bool MustBeNamed)
{
    /// <summary>What the entry's meaning calls it.</summary>
    public string Variable => Name.Split('|')[0].Replace('.', '_');

    public bool Accepts(Value value) => Kind.Split('|').Any(kind => kind switch
    {
        "" => true,
        "n" or "count" => value.IsNumber,
        "s" => value.Item?.IsNumber == true || value.IsTuple,
        "a" => value.Item is not null || value.IsTuple || value.Has("Dictionary") || value.Type == "string",
        "flat" => value.Item is { Item: null },
        "matrix" => value.Item?.Item is not null,
        "tests" => value.Item?.Type == "bool",
        "pair" => value.Type == "(double, double)",
        _ => value.Code == kind || value.Type == kind || value.Has(kind),
    });
}

/// <summary>A line of the vocabulary, for one of its names. A constant has no parameters.</summary>
internal sealed record Entry(string Section, string Name, Parameter[]? Parameters, string Text, string? Caution)
{
    private const string Style = "^(?:col|label|alpha|density|freq|prob|main|[xy]l|l[wt]|line|edge|marker|pch|cex|s$)";

    public static Node Parsed(string text) => new Parser(text, Language.Python).Alone();

    public static IEnumerable<Entry> Read(string section, string line)
    {
        GroupCollection parts = Regex.Match(line, @"^([^(]+?)(\(.*?\))? = (.*?)(?: +# (.*))?$").Groups;
        Parameter[] parameters = [.. Regex.Matches(parts[2].Value, @"(\*)?([\w.|]+)(?::([^=,)]+))?(?:=([^,)]+))?")
            .Select(match => match.Groups)
            .Select(found => new Parameter(found[2].Value, found[3].Value, Given(found[4]), found[1].Success))];
        return from name in parts[1].Value.Split(' ')
               let word = name.TrimStart('.')
               let text = parts[3].Value.Replace(".@", $".{char.ToUpperInvariant(word[0])}{word[1..]}")
                   .Replace("@", word)
               select new Entry(section, name, parts[2].Success ? parameters : null, text, Given(parts[4]));
    }

    /// <summary>Named arguments take their places first, as in R, which also lets a name be cut short.</summary>
    public static Value?[]? Arrange(string[] names, IEnumerable<Argument> arguments, Language language)
    {
        var placed = new Value?[names.Length];
        foreach ((string? name, Value value) in arguments.OrderBy(argument => argument.Name is null))
        {
            int Find(string end) => Array.FindIndex(names, all => $"|{all}|".Contains($"|{name}{end}"));
            int place = name is null ? Array.IndexOf(placed, null)
                : Find("|") < 0 && language == Language.R ? Find("") : Find("|");
            if (place < 0 || placed[place] is not null)
            {
                return null;
            }

            placed[place] = value;
        }

        return placed;
    }

    /// <summary>The value of each parameter, null for a default; or null if the arguments do not suit.</summary>
    public Value?[]? Match(Argument[]? arguments, Language language)
    {
        bool isChart = Text.StartsWith("Plot.", StringComparison.Ordinal);
        Argument[] kept = [.. (arguments ?? []).Where(part => !(isChart && Regex.IsMatch(part.Name ?? "", Style)))];
        Parameter[] parameters = Parameters ?? [];
        bool Suits(Parameter parameter, Value? value) => value is null
            ? parameter.Default is not null
            : parameter.Accepts(value) && (!parameter.MustBeNamed || kept.Any(part => part.Name == parameter.Name));
        Value?[]? placed = Arrange([.. parameters.Select(parameter => parameter.Name)], kept, language);
        bool fits = placed is not null && parameters.Zip(placed, Suits).All(suits => suits);
        return fits && arguments is null == Parameters is null ? placed : null;
    }

    /// <summary>Whether the body computes a parameter other than once.</summary>
    public bool Repeats(Parameter parameter) => Parameters!.Select(other => other.Default ?? "0").Append(Text)
        .Sum(text => Mentions(Parsed(text), parameter.Variable)) > 1;

    private static int Mentions(Node node, string name) => node.Form == Form.Name && node.Text == name ? 1
        : node.Parts.Sum(part => Mentions(part, name)) * (node.Form == Form.Function ? 2 : 1);

    private static string? Given(Group part) => part.Success ? part.Value : null;
}
