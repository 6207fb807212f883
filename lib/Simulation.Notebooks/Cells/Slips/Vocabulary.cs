using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Simulation.Notebooks.Cells;

/// <summary>How C# says what a function of Python, NumPy, SciPy, R, Scilab, MATLAB or the blackboard does.</summary>
internal static partial class Vocabulary
{
    /// <summary>Names, in lower case and without accents, then parameters; no parentheses for a constant. The first entry that fits wins.</summary>
    private static readonly (string Foreign, string CSharp)[] Entries =
    [
        ("pi π", "Math.PI"), ("e", "Math.E"), ("inf infinity infini", "double.PositiveInfinity"), ("nan na", "double.NaN"),
        ("true vrai", "true"), ("false faux", "false"), ("none null nil", "null"),
        ("log ln logarithme(x)", "Math.Log({x})"), ("log(x, base)", "Math.Log({x}, {base})"), ("exp exponentielle(x)", "Math.Exp({x})"),
        ("sqrt racine racinecarree(x)", "Math.Sqrt({x})"), ("pow power puissance(x, y)", "Math.Pow({x}, {y})"), ("abs fabs(x)", "Math.Abs({x})"),
        ("floor partieentiere ent(x)", "Math.Floor({x})"), ("ceil ceiling(x)", "Math.Ceiling({x})"), ("fix trunc(x)", "Math.Truncate({x})"),
        ("round arrondi(x)", "Math.Round({x})"), ("round arrondi(x, digits)", "Math.Round({x}, {digits})"), ("mod modulo(a, b)", "({a} % {b})"),
        ("arctan(x)", "Math.Atan({x})"), ("arcsin(x)", "Math.Asin({x})"), ("arccos(x)", "Math.Acos({x})"), ("square carre(x)", "Math.Pow({x}, 2)"),
        ("max maximum pmax(a, b)", "Math.Max({a}, {b})"), ("min minimum pmin(a, b)", "Math.Min({a}, {b})"),
        ("factorial factorielle(n)", "Enumerable.Range(1, {n}).Aggregate(1.0, (produit, k) => produit * k)"),
        ("ifelse where(test, yes, no)", "({test} ? {yes} : {no})"), ("str(x)", "{x}.ToString()"), ("as.integer(x)", "(int){x}"),
        ("as.numeric(x)", "(double){x}"),
        ("print disp cat afficher affiche println printf(x)", "display({x})"),
        ("len length numel size longueur taille(x)", "{x}.Length"), ("sum somme(x)", "{x}.Sum()"), ("mean average moyenne(x)", "{x}.Average()"),
        ("max maximum(x)", "{x}.Max()"), ("min minimum(x)", "{x}.Min()"), ("prod produit(x)", "{x}.Aggregate(1.0, (produit, terme) => produit * terme)"),
        ("var variance(x)", "Empirical.Variance({x})"), ("std sd stdev ecarttype(x)", "Math.Sqrt(Empirical.Variance({x}))"),
        ("sort sorted trier(x)", "{x}.Order().ToArray()"), ("rev reversed(x)", "Enumerable.Reverse({x}).ToArray()"),
        ("unique(x)", "{x}.Distinct().ToArray()"),
        ("cumsum(x)", "{x}.Select((_, rang) => {x}.Take(rang + 1).Sum()).ToArray()"), ("table(x)", "Empirical.Frequencies({x})"),
        ("map(f, x)", "{x}.Select({f})"), ("sapply lapply(x, f)", "{x}.Select({f}).ToArray()"), ("list(x)", "{x}.ToList()"), ("array asarray(x)", "{x}"),
        ("zeros(1, n)", "new double[{n}]"), ("zeros(n, 1)", "new double[{n}]"), ("zeros numeric empty(n)", "new double[{n}]"),
        ("zeros(n, m)", "new double[{n}, {m}]"),
        ("ones(n)", "Enumerable.Repeat(1.0, {n}).ToArray()"), ("rep(x, times)", "Enumerable.Repeat({x}, {times}).ToArray()"),
        ("range arange(n)", "Enumerable.Range(0, {n})"), ("range arange(a, b)", "Enumerable.Range({a}, {b} - {a})"),
        ("seq(from, to)", "Enumerable.Range({from}, {to} - {from} + 1)"),
        ("linspace(a, b, num=50)", "Enumerable.Range(0, {num}).Select(rang => {a} + ({b} - {a}) * rang / ({num} - 1.0)).ToArray()"),
        ("replicate(n, expr)", "Enumerable.Range(0, {n}).Select(_ => {expr}).ToArray()"),
        ("seed set.seed rng(seed)", "var {alea} = new Rng(seed: {seed})"), ("default_rng(seed=2026)", "new Rng(seed: {seed})"),
        ("rand random uniform alea aleatoire hasard()", "{alea}.Uniform()"), ("runif(1)", "{alea}.Uniform()"),
        ("rand(1, n)", "Law.Uniform(0, 1).Sample({alea}, {n})"),
        ("rand(n, 1)", "Law.Uniform(0, 1).Sample({alea}, {n})"), ("rand random(size)", "Law.Uniform(0, 1).Sample({alea}, {size})"),
        ("randn(size=)", "Law.Normal(0, 1).Sample({alea}, {size})"), ("randn(1, n)", "Law.Normal(0, 1).Sample({alea}, {n})"),
        ("np.random.randint integers(low, high)", "{alea}.Next({low}, {high})"), ("randint(a, b)", "{alea}.Next({a}, {b} + 1)"),
        ("uniform(low=0, high=1, size=)", "Law.Uniform({low}, {high}).Sample({alea}, {size})"),
        ("runif(n, min=0, max=1)", "Law.Uniform({min}, {max}).Sample({alea}, {n})"),
        ("normal gauss(loc=0, scale=1, size=)", "Law.Normal({loc}, {scale}).Sample({alea}, {size})"),
        ("rnorm(n, mean=0, sd=1)", "Law.Normal({mean}, {sd}).Sample({alea}, {n})"),
        ("random.exponential(scale=1, size=)", "Law.Exponential(rate: 1.0 / {scale}).Sample({alea}, {size})"),
        ("rexp(n, rate=1)", "Law.Exponential(rate: {rate}).Sample({alea}, {n})"),
        ("expovariate(lambd)", "Law.Exponential(rate: {lambd}).Sample({alea})"),
        ("poisson(lam, size=)", "Law.Poisson({lam}).Sample({alea}, {size})"), ("rpois(n, lambda)", "Law.Poisson({lambda}).Sample({alea}, {n})"),
        ("binomial(n, p, size=)", "Law.Binomial({n}, {p}).Sample({alea}, {size})"),
        ("rbinom(n, size, prob)", "Law.Binomial({size}, {prob}).Sample({alea}, {n})"),
        ("geometric(p, size=)", "Law.Geometric({p}).Sample({alea}, {size})"),
        ("rgamma(n, shape, rate=1)", "Law.Gamma({shape}, {rate}).Sample({alea}, {n})"),
        ("choice(a)", "{a}[{alea}.Next({a}.Length)]"),
        ("pnorm norm.cdf normcdf(q, mean=0, sd=1)", "Law.Normal({mean}, {sd}).Cdf({q})"),
        ("qnorm norm.ppf norminv(p, mean=0, sd=1)", "Law.Normal({mean}, {sd}).Quantile({p})"),
        ("dnorm norm.pdf normpdf(x, mean=0, sd=1)", "Law.Normal({mean}, {sd}).Pdf({x})"),
        ("pexp(q, rate=1)", "Law.Exponential({rate}).Cdf({q})"), ("qexp(p, rate=1)", "Law.Exponential({rate}).Quantile({p})"),
        ("dexp(x, rate=1)", "Law.Exponential({rate}).Pdf({x})"),
        ("dpois(x, lambda)", "Law.Poisson({lambda}).Pmf({x})"), ("dbinom(x, size, prob)", "Law.Binomial({size}, {prob}).Pmf({x})"),
        ("hist histogram histogramme(x)", "Plot.Histogram({x})"), ("hist histogram(x, bins)", "Plot.Histogram({x}, bins: {bins})"),
        ("histplot(n, x)", "Plot.Histogram({x}, bins: {n})"),
        ("plot plot2d lines(x, y)", "Plot.Curve({x}, {y})"), ("scatter points(x, y)", "Plot.Scatter({x}, {y})"),
        ("bar barplot(x, y)", "Plot.Bars({x}, {y})"), ("curve(f, from, to)", "Plot.Curve({f}, {from}, {to})"),
    ];

    /// <summary>
    /// Null if no entry fits. The module before a name is dropped, and <paramref name="arguments"/> is null for a name that is not called.
    /// </summary>
    public static string? Translate(string dotted, IReadOnlyList<(string? Name, ExpressionSyntax Value)>? arguments, string generator)
    {
        string name = Spelling.Fold(dotted, keep: '_');
        if (arguments is not null && name is "c" or "print" or "cat" or "disp" && (name is "c" || arguments.Count > 1))
        {
            return name is "c"
                ? $"[{string.Join(", ", arguments.Select(argument => argument.Value))}]"
                : Printed(arguments.Select(argument => argument.Value));
        }

        return Entries.Select(entry => (Parts: entry.Foreign.TrimEnd(')').Split('('), entry.CSharp))
            .Where(
                entry => entry.Parts.Length == (arguments is null ? 1 : 2)
                    && entry.Parts[0].Split(' ').Any(known => $".{name}".EndsWith($".{known}", StringComparison.Ordinal)))
            .Select(
                entry => arguments is null
                    ? entry.CSharp
                    : Fill(entry.CSharp, entry.Parts[1].Split(", ", StringSplitOptions.RemoveEmptyEntries), arguments, generator))
            .FirstOrDefault(text => text is not null);
    }

    private static string Printed(IEnumerable<ExpressionSyntax> values) =>
        $"display($\"{string.Join(' ', values.Select(value => value is LiteralExpressionSyntax { Token.Value: string text } ? text.Trim() : $"{{{value}}}"))}\")";

    /// <summary>A parameter `1` fits only the number 1, and an empty default drops its argument.</summary>
    private static string? Fill(string template, string[] parameters, IReadOnlyList<(string? Name, ExpressionSyntax Value)> arguments, string generator)
    {
        Dictionary<string, (string Bare, string Tight)> values = new() { ["alea"] = (generator, generator) };
        int used = 0;
        foreach ((int i, string[] parameter) in parameters.Select(parameter => parameter.Split('=')).Index())
        {
            ExpressionSyntax? value = arguments.FirstOrDefault(argument => argument.Name == parameter[0]).Value
                ?? (arguments.ElementAtOrDefault(i) is (null, { } positional) ? positional : null);
            if (value is null ? parameter.Length == 1 : parameter[0] == "1" && value.ToString() != "1")
            {
                return null;
            }

            used += value is null ? 0 : 1;
            values[parameter[0]] = value is null ? (parameter[1], parameter[1]) : (value.ToString(), value.Tight());
        }

        return used < arguments.Count ? null : Placeholder().Replace(template, hole =>
        {
            (string bare, string tight) = values[hole.Groups["name"].Value];
            return bare.Length == 0 ? "" : hole.Groups["comma"].Value + (hole.Groups["alone"].Success || template == hole.Value ? bare : tight);
        });
    }

    [GeneratedRegex(@"(?<comma>, )?(?:(?<=[(\[]|[,:>] )\{(?<name>\w+)\}(?=[,)\]])(?<alone>)|\{(?<name>\w+)\})")]
    private static partial Regex Placeholder();
}
