using Simulation.Notebooks.Cells;

namespace Simulation.Tests.Cells;

/// <summary>Each slip, beside what the mended cell must hold. The compiler is the oracle: it refuses the first and accepts the second.</summary>
public class SlipTests
{
    private readonly ScriptHost host = ScriptHost.Analysing();

    [Theory]
    [InlineData("double y = x**2 + 1;", "Math.Pow(x, 2) + 1")]
    [InlineData("double y = (1 - u)**(1/3);", "Math.Pow(1 - u, 1.0/3)")]
    [InlineData("double y = -x ** -2;", "-Math.Pow(x, -2)")]
    [InlineData("double y = np.sqrt(-2 * np.log(u));", "Math.Sqrt(-2 * Math.Log(u))")]
    [InlineData("double y = math.cos(2 * math.pi * u);", "Math.Cos(2 * Math.PI * u)")]
    [InlineData("from math import exp\nexp(1)", "Math.Exp(1)")]
    [InlineData("import random\nv = random.random()\nv", "double v = alea.Uniform();")]
    [InlineData("var zs = np.random.normal(0, 2, size=100);", "Law.Normal(0, 2).Sample(alea, 100)")]
    [InlineData("np.random.exponential(scale=2)", "Law.Exponential(rate: 1.0 / 2).Sample(alea)")]
    [InlineData("np.mean(xs)", "xs.Average()")]
    [InlineData("xs.mean()", "xs.Average()")]
    [InlineData("xs.size", "xs.Length")]
    [InlineData("sum(xs) / len(xs)", "xs.Sum() / xs.Length")]
    [InlineData("var zs = np.zeros(n);", "new double[n]")]
    [InlineData("max(x, 0) + max(xs)", "Math.Max(x, 0) + xs.Max()")]
    [InlineData("print(\"moyenne\", x)", "display($\"moyenne {x}\")")]
    [InlineData("plt.hist(xs, bins=20)\nplt.show()", "Plot.Histogram(xs)")]
    [InlineData("def g(t, n):\n    if t > 0:\n        return t ** n\n    else:\n        return 0\ng(2, 3)",
        "double g(double t, int n)")]
    [InlineData("def carre(t): return t * t", "double carre(double t) => t * t;")]
    [InlineData("s = 0\nfor i in range(1, n + 1):\n    s += 1 / i\nprint(s)", "s += 1.0 / i;")]
    [InlineData("double s = 0;\nfor v in xs:\n    s += v\ns", "foreach (var v in xs)")]
    [InlineData("while x < 10:\n    x *= 2\n    k += 1\nk", "while (x < 10)")]
    [InlineData("if x < 0:\n    k = 1\nelif x < 1 and not u > 2:\n    k = 2\nk", "if (x < 1 && !(u > 2))")]
    [InlineData("if (x < 1):\n    k = 1", "if (x < 1)")]
    [InlineData("if (x < 0 or x > 1) k = 0;", "x < 0 || x > 1")]
    [InlineData("bool fini = False;", "fini = false")]
    [InlineData("double y = 1 if u < 0.5 else -1;", "u < 0.5 ? 1 : -1")]
    [InlineData("var carres = [t * t for t in xs if t > 1];", "xs.Where(t => t > 1).Select(t => t * t).ToList()")]
    [InlineData("xs[1:3]", "xs.Take(1..3)")]
    [InlineData("xs[:-1]", "xs.Take(..^1)")]
    [InlineData("f = lambda t: 3 * t\nf(2)", "double f(double t) => 3 * t;")]
    [InlineData("Plot.Curve(lambda t: t * t, 0, 1)", "t => t * t")]
    [InlineData("a, b = 1.5, 2\na + b", "(double a, double b) = (1.5, 2.0);")]
    [InlineData("var zs = [0] * n;", "Enumerable.Repeat(0.0, n)")]
    [InlineData("zs = []\nzs.append(x)\nzs", "zs.Add(x);")]
    [InlineData("display(f\"x = {x}\");", "display($\"x = {x}\")")]
    [InlineData("int q = n // 2;\nq", "(int)Math.Floor((double)n / 2);")]
    [InlineData("double y = 2; # l'écart", "// l'écart")]
    [InlineData("Law.Normal(mean=0, stdDev=2)", "mean: 0, stdDev: 2")]
    [InlineData("Law.Normal(loc=0, sigma=2)", "mean: 0, stdDev: 2")]
    [InlineData("loi.Sample(alea, size=10)", "n: 10")]
    [InlineData("loi.ppf(0.5)", "loi.Quantile(0.5)")]
    [InlineData("var g = Rng(3);", "new Rng(3)")]
    [InlineData("xs[xs > 1]", "xs.Where(xs => xs > 1).ToArray()")]
    [InlineData("np.mean(xs > 1)", " ? 1 : 0.0).Average()")]
    [InlineData("Math.Exp(-xs / 2)", "Select(t => Math.Exp(t))")]
    [InlineData("xs * ys + x", "xs.Zip(ys, (t, v) => t * v)")]
    [InlineData("xs *= 2;", "xs.Select(t => t * 2).ToArray().CopyTo(xs, 0);")]
    [InlineData("float p = 0.5;", "double p")]
    [InlineData("int(6 * u) + 1", "Math.Truncate(6 * u) + 1")]
    public void Python_and_NumPy(string typed, string mended) => AssertMended(typed, mended);

    [Theory]
    [InlineData("z <- 3\nz", "int z = 3;")]
    [InlineData("x <- 2 * u;", "x = 2 * u;")]
    [InlineData("zs <- c(1, 2.5, 4)\nmean(zs)", "double[] zs = [1, 2.5, 4];")]
    [InlineData("v <- runif(1)", "double v = alea.Uniform();")]
    [InlineData("zs <- rnorm(100, sd = 2)", "Law.Normal(0, 2).Sample(alea, 100)")]
    [InlineData("qnorm(0.975)", "Law.Normal(0, 1).Quantile(0.975)")]
    [InlineData("library(ggplot2)\nhist(xs)", "Plot.Histogram(xs)")]
    [InlineData("for (i in 1:n) {\n  x <- x + i\n}", "for (int i = 1; i <= n; i++)")]
    [InlineData("for (v in xs) x += v;", "foreach (var v in xs)")]
    [InlineData("g <- function(t) t^2", "double g(double t) => Math.Pow(t, 2);")]
    [InlineData("g <- function(t) {\n  2 * t\n}", "=> 2 * t;")]
    [InlineData("sapply(xs, function(t) t + 1)", "xs.Select(t => t + 1)")]
    [InlineData("n %% 2", "n % 2")]
    [InlineData("bool b = TRUE;", "b = true")]
    [InlineData("ifelse(u < 0.5, 1, 0)", "? 1 : 0")]
    [InlineData("length(xs)", "xs.Length")]
    [InlineData("set.seed(42)", "alea = new Rng(seed: 42);")]
    public void R(string typed, string mended) => AssertMended(typed, mended);

    [Theory]
    [InlineData("double y = 3x^2 + 1;", "3 * Math.Pow(x, 2) + 1")]
    [InlineData("double y = e^(-x);", "Math.Exp(-x)")]
    [InlineData("double y = x(1 - x);", "x * (1 - x)")]
    [InlineData("double y = (1 - x)(1 + x);", "(1 - x) * (1 + x)")]
    [InlineData("double y = 2 pi * x;", "2 * Math.PI * x")]
    [InlineData("double y = 2 * x u;", "x * u")]
    [InlineData("double y = -ln(u);", "-Math.Log(u)")]
    [InlineData("double y = |x - 1|;", "Math.Abs(x - 1)")]
    [InlineData("g(t) = 3 * t * t", "double g(double t) => 3 * t * t;")]
    [InlineData("bool b = x^2 + u^2 <= 1;", "Math.Pow(x, 2) + Math.Pow(u, 2) <= 1")]
    [InlineData("bool b = 0 <= u <= 1;", "0 <= u && u <= 1")]
    [InlineData("double y = 0,25 * x;", "0.25 * x")]
    [InlineData("Law.Normal(0, 1,5)", "(0, 1.5)")]
    [InlineData("Law.Normal(0,5, 1,5)", "(0.5, 1.5)")]
    [InlineData("double y = 2 * (0,5 + x);", "(0.5 + x)")]
    [InlineData("if (u < 0,5) k = 1;", "u < 0.5")]
    [InlineData("double[] zs = [0,2 ; 0,8];", "[0.2, 0.8]")]
    [InlineData("Math.Pow(x; 2)", "Math.Pow(x, 2)")]
    [InlineData("n mod 2", "n % 2")]
    [InlineData("Plot.Curve(t -> t * t, 0, 1)", "t => t * t")]
    [InlineData("if (u =< 1) k = 0;", "u <= 1")]
    [InlineData("if (k = 3) x = 0;", "k == 3")]
    [InlineData("x += (u < 0.5);", "? 1 : 0")]
    [InlineData("double y = 2 * (u < 0.5) - 1;", "2 * (u < 0.5 ? 1 : 0) - 1")]
    public void Handwritten_mathematics(string typed, string mended) => AssertMended(typed, mended);

    [Theory]
    [InlineData("double y = 2 × x – 1;", "2 * x - 1")]
    [InlineData("bool b = u ≤ 0.5;", "u <= 0.5")]
    [InlineData("double y = x² + 2u³;", "Math.Pow(x, 2) + 2 * Math.Pow(u, 3)")]
    [InlineData("double y = √(2 * π);", "Math.Sqrt(2 * Math.PI)")]
    [InlineData("long m = 1\u202F000\u202F000;", "1_000_000")]
    [InlineData("int m = 100 000;", "100_000")]
    [InlineData("string t = « Loi d’une somme »;", "\"Loi d’une somme\"")]
    [InlineData("string t = ‘abc’;", "\"abc\"")]
    [InlineData("string t = \"abc”;", "\"abc\"")]
    [InlineData("double y = 2 * 𝑥;", "2 * x")]
    [InlineData("double y = x\u200B + 1 ÷ u;", "1 / u")]
    [InlineData("Plot.Curve(t ↦ t, 0, 1)", "t => t")]
    public void Pasted_from_a_PDF(string typed, string mended) => AssertMended(typed, mended);

    [Theory]
    [InlineData("moyenneEmpirque", "moyenneEmpirique")]
    [InlineData("TirerCub(alea)", "TirerCube(alea)")]
    [InlineData("tirercube(alea)", "TirerCube(alea)")]
    [InlineData("N + 1", "n + 1")]
    [InlineData("law.Normal(0, 1)", "Law.Normal")]
    [InlineData("Loi.Exponentielle(taux: 2)", "Law.Exponential(rate: 2)")]
    [InlineData("Law.Exponentail(2)", "Law.Exponential(2)")]
    [InlineData("Plot.Histogramme(xs, loi)", "Plot.Histogram(xs")]
    [InlineData("loi.Moyenne", "loi.Mean")]
    [InlineData("xs.Lenght", "xs.Length")]
    [InlineData("xs.length", "xs.Length")]
    [InlineData("Math.sqrt(2)", "Math.Sqrt(2)")]
    [InlineData("Math.Ln(2)", "Math.Log(2)")]
    [InlineData("Math.Pi", "Math.PI")]
    [InlineData("Sin(x)", "Math.Sin(x)")]
    [InlineData("Exponential(2)", "Law.Exponential(2)")]
    [InlineData("alea.random()", "alea.Uniform()")]
    [InlineData("aléa.Uniform()", "alea.Uniform()")]
    [InlineData("Montecarlo.Mean(xs)", "MonteCarlo.Mean")]
    [InlineData("doubel y = 2;", "double y")]
    [InlineData("Int m = 2;", "int m")]
    [InlineData("var g = new Rng(graine: 2);", "seed: 2")]
    [InlineData("console.writeline(x);", "Console.WriteLine(x)")]
    [InlineData("xs.Where(t => t > 1).Length", ".Count()")]
    public void Names(string typed, string mended) => AssertMended(typed, mended);

    [Theory]
    [InlineData("double y = Math.Log(1 - u;\ny", "Math.Log(1 - u);")]
    [InlineData("double y = Math.Log(1 - u));", "Math.Log(1 - u);")]
    [InlineData("double g(double t)\n{\n    return t;\n", "}")]
    [InlineData("double g(double t) { return t }", "return t; }")]
    [InlineData("string t = \"abc;", "\"abc\";")]
    [InlineData("if x > 0 { k = 1; }", "if (x > 0)")]
    [InlineData("for (i = 0; i < n; i++) x++;", "for (int i = 0")]
    [InlineData("for (int i = 0, i < n, i++) x++;", "i = 0; i < n; i++")]
    [InlineData("double g(t) => t;", "double g(double t) => t;")]
    [InlineData("double zs[10];", "new double[10]")]
    [InlineData("var g = t => t * t;", "Func<double, double> g")]
    [InlineData("var zs = { 1.5, 2 };", "double[] zs")]
    [InlineData("loi.Mean()", "loi.Mean")]
    [InlineData("xs.Length()", "xs.Length")]
    [InlineData("xs.Sum / n", "xs.Sum() / n")]
    [InlineData("double y = TirerCube;", "TirerCube(alea)")]
    [InlineData("TirerCube()", "TirerCube(alea)")]
    [InlineData("loi.Sample()", "loi.Sample(alea)")]
    [InlineData("loi.Sample(100, alea)", "loi.Sample(alea, 100)")]
    [InlineData("MonteCarlo.Mean(loi, t => t, 1000)", "1000, alea)")]
    [InlineData("alea.Uniform(2, 5)", "Law.Uniform(2, 5).Sample(alea)")]
    [InlineData("Rng.Uniform()", "alea.Uniform()")]
    [InlineData("var l = new Law.Normal(0, 1);", "= Law.Normal")]
    [InlineData("int m = 1e5;", "(int)1e5")]
    [InlineData("int m = Math.Pow(2, k);", "(int)Math.Pow(2, k)")]
    [InlineData("xs[Math.Floor(3 * u)]", "xs[(int)Math.Floor(3 * u)]")]
    [InlineData("var s = 0;\ns += u;", "double s = 0")]
    [InlineData("double[] zs = xs.Select(t => t + 1);", ".ToArray()")]
    [InlineData("double y = loi;", "loi.Sample(alea)")]
    [InlineData("if (n % 2) x = 0;", "n % 2 != 0")]
    [InlineData("Math.Max(xs)", "xs.Max()")]
    [InlineData("TirerCube[alea]", "TirerCube(alea)")]
    [InlineData("x + 1;", "x + 1")]
    [InlineData("Math.Floor(n)", "(double)n")]
    [InlineData("double g(int m) { double s; for (int i = 0; i < m; i++) s += i; return s; }", "double s = 0;")]
    [InlineData("double y = 1;\ndouble y = 2;", "\ny = 2;")]
    [InlineData("double g(double t) { if t < 0: return 0; return 1; }", "if (t < 0) return 0;")]
    [InlineData("double g(double t) { t * 2; }", "return t * 2;")]
    [InlineData("double[] zs = new double(n + 1);", "new double[n + 1]")]
    [InlineData("Math.Pow(2,0,5)", "(2,0.5)")]
    [InlineData("2 ** 3 ** x", "Math.Pow(2, Math.Pow(3, x))")]
    public void A_first_week_of_CSharp(string typed, string mended) => AssertMended(typed, mended);

    [Theory]
    [InlineData("Plot.Cdf(ordonnees)", "exécutez-la")]
    [InlineData("for (int i = 0; i < 3; i++) { double v = i; }\nv", "n'existe que dans le bloc")]
    [InlineData("xs.append(4);", "new List<double>()")]
    [InlineData("Law.Normal(0)", "Normal(double mean, double stdDev)")]
    [InlineData("Law.Exponential(scale: 2)", "Les siens sont rate")]
    [InlineData("double g(double t) { if (t > 0) return 1; }", "return dans tous les cas")]
    [InlineData("np.histogram2d(xs, ys)", "n'existe pas en C#")]
    [InlineData("double base = 2;", "mot réservé")]
    [InlineData("double y = float(input(\"y ? \"));", "ne lit rien au clavier")]
    [InlineData("for i = 1:n\n  x = x + i;\nend", "for (int i = 0; i < n; i++)")]
    [InlineData("xs(k) = 2;", "à partir de 0")]
    [InlineData("do k++; while (0 < alea.Uniform() < 0.5);", "ne le calculer qu'une fois")]
    [InlineData("int m = 2;\ny <- xs[m]", "à partir de 0")]
    [InlineData("import math\ny = math.pi ^ 2", "ou exclusif")]
    [InlineData("Empirical.Mode(xs)", "n'a pas de membre")]
    [InlineData("Empirical.Quartile(xs, 0.25)", "n'a pas de membre")]
    [InlineData("Empirical.RunningMedians(xs)", "n'a pas de membre")]
    [InlineData("loi.Median", "n'a pas de membre")]
    [InlineData("double moyenneX = 1;\nmoyenneY", "inconnu")]
    [InlineData("goto fin;", "CS0159")]
    public void What_cannot_be_mended_is_explained(string typed, string said)
    {
        string? card = host.Open(typed).Refuse();
        Assert.Contains(said, ScriptHost.TextOf(card));
        Assert.Null(ForeignCellTests.Mended(card));
    }

    [Theory]
    [InlineData("n = n // 4 + k\nn / 2", 2.5)]
    [InlineData("if u > 1:\n    x = 2\nx", 0.5)]
    [InlineData("x <- x + xs[1]\nx", 1.5)]
    [InlineData("xs[0] = 7\nCase(0) + 0", 7.0)]
    [InlineData("k = 1 / 4\nk", 0.25)]
    [InlineData("double F(int m)\n{\n    if m > 2:\n        v = m / 2\n    else:\n        v = 0\n    return "
        + "v\n}\nF(k)", 1.5)]
    public void A_mend_keeps_what_earlier_cells_defined(string typed, double value)
    {
        ScriptHost own = ScriptHost.Prepared();
        Assert.Equal(value, own.Value(ForeignCellTests.Mended(own.Open(typed).Refuse())!));
    }

    [Theory]
    [InlineData("double y = 2 × x; // <b>\"$a$\" &amp;\ny", "double y = 2 * x; // <b>\"$a$\" &amp;\ny")]
    [InlineData("// Exercice 4.2\ny = x ** 3 # cube", "// Exercice 4.2\ndouble y = Math.Pow(x, 3);\n// cube")]
    [InlineData("double y = 1 / 2;\ny", "double y = 1.0 / 2;\ny")]
    public void The_card_carries_the_whole_mended_cell(string typed, string mended)
    {
        var run = host.Open(typed);
        string? card = run.Code.Errors.Count > 0
            ? run.Refuse()
            : HintView.Remarks(run.Code, RemarkRules.Find(run.Code), firstLine: 1);
        Assert.Equal(mended, ForeignCellTests.Mended(card));
    }

    [Fact]
    public void A_summary_of_a_vector_is_computed_once_for_all_its_items() =>
        Assert.StartsWith("var valeur = xs.Average();", host.Mend("zs = xs - np.mean(xs)").Result.Text);

    [Fact]
    public void A_hint_shows_the_line_as_typed_then_mended_and_keeps_them_text()
    {
        string html = host.Open("string t = \"<img src=x onerror=alert(1)> $a$\" + x**2;").Refuse()!;
        Assert.DoesNotContain("<img", html);
        Assert.Matches(@"(?s)ligne 1 .*<img src=x.*x\*\*2;.*Essayez.*<img src=x.*Math\.Pow\(x, 2\);", ScriptHost.TextOf(html));
    }

    [Fact]
    public void Guesses_that_lead_nowhere_are_not_shown() => Assert.Equal("if x y ) z ] : (", host.Mend("if x y ) z ] : (").Result.Text);

    [Fact]
    public void Comments_and_strings_are_left_alone() => Assert.Equal(
        "string t = \"2x and y**2 − 'a b'\"; // 3x or #4\nt", host.Mend("string t = \"2x and y**2 − 'a b'\" // 3x or #4\nt").Result.Text);

    [Fact]
    public void No_rule_throws_on_a_damaged_cell()
    {
        const string Sound =
            "double F(Rng g, int m)\n{\n    for (int i = 0; i < m; i++) if (xs[i] > 0.5) return Math.Log(g.Uniform());\n    return 1;\n}\nF(alea, 2)";
        const string Signs = "()[]{},;:=*^'\"#.\n 2x";
        Random random = new(1);
        for (int trial = 0; trial < 120; trial++)
        {
            int at = random.Next(Sound.Length - 2);
            Mending mending = host.Mend(Sound.Remove(at, random.Next(3)).Insert(at, trial % 3 == 0 ? "" : $"{Signs[random.Next(Signs.Length)]}"));
            Assert.True(mending.Typed.Errors.Count == 0 || HintView.Slips(mending, 1) is not null, mending.Typed.Text);
        }
    }

    private void AssertMended(string typed, string mended)
    {
        Mending mending = host.Mend(typed);
        string story = $"{typed}\n→\n{mending.Result.Text}\n{string.Join('\n', mending.Notes)}\n{string.Join('\n', mending.Result.Errors)}";
        Assert.True(mending.Typed.Errors.Count > 0 && mending.Result.Errors.Count == 0 && mending.Result.Text.Contains(mended), story);
        Assert.Contains(mended.Trim(), ScriptHost.TextOf(HintView.Slips(mending, 1)));
    }
}
