namespace Simulation.Tests.Cells;

/// <summary>Code that runs and misleads, and right code that looks like it. The cases are model-labelled.</summary>
public class SilentMistakeTests
{
    private static readonly ScriptHost Host = ScriptHost.Prepared();

    [Theory]
    [InlineData(
        "int Fact(int m) { int r = 1; for (int i = 2; i <= m; i++) r *= i; return r; }\nFact(13)",
        "479 001 600 × 13 a donné 1 932 053 504")]
    [InlineData("long Fact(long m) => m < 2 ? 1 : m * Fact(m - 1);\nFact(25)", "capacité d'un long")]
    [InlineData("int etat = 4321;\nfor (int i = 0; i < 5; i++) etat = (65539 * etat + 1) % 2147483647;", "a dépassé")]
    [InlineData("int taille = 100_000; double paires = taille * (taille - 1) / 2;", "a dépassé")]
    [InlineData("int total = 0; for (int i = 0; i < 100_000; i++) total += i;", "total += i a dépassé")]
    [InlineData("int f0 = 0, f1 = 1; for (int i = 0; i < 50; i++) (f0, f1) = (f1, f0 + f1);", "f0 + f1 a dépassé")]
    [InlineData("int e = 40; long gain = 1 << e;", "1L")]
    [InlineData("int gros = (int)Math.Pow(n, 12);", "convertit")]
    [InlineData(
        "var zs = new double[20];\nfor (int i = 0; i < 20; i++) zs[i] = new Rng(seed: 3).Uniform();",
        "même graine")]
    [InlineData(
        "double Tirer() { var g = new Random(1); return g.NextDouble(); }\nEnumerable.Range(0, 9).Select(_ => "
            + "Tirer()).Average()",
        "même graine")]
    [InlineData(
        "var ms = new List<double>();\nwhile (ms.Count < 8) { Rng g = new(7); ms.Add(loi.Sample(g, n).Average()); }",
        "même graine")]
    [InlineData(
        "var w = new double[30];\nfor (int t = 1; t < 30; t++) { var g = new Rng(5); w[t] = w[t - 1] + g.Uniform(); }",
        "même graine")]
    [InlineData(
        "var tous = new List<double[]>(); var p = new double[2];\nfor (int i = 0; i < 4; i++) { p[0] = "
            + "alea.Uniform(); tous.Add(p); }",
        "le même tableau")]
    [InlineData(
        "var lignes = new double[3][]; var tampon = new double[5];\nfor (int i = 0; i < 3; i++) { loi.Fill(alea, "
            + "tampon); lignes[i] = tampon; }",
        "le même tableau")]
    [InlineData("var grille = Enumerable.Repeat(new double[3], 3).ToArray();", "le même tableau")]
    [InlineData("var copie = ys; copie[0] = 4; ys[0]", "deux noms")]
    [InlineData("var q = xs.Select(_ => loi.Sample(alea));\nq.Max() - q.Min()", "refait ses tirages")]
    [InlineData(
        "double Var(IEnumerable<double> s) { double m = s.Average(); return s.Sum(t => (t - m) * (t - m)); }\nvar q2 "
            + "= from i in xs select TirerCube(alea);\nVar(q2)",
        "refait ses tirages")]
    [InlineData(
        "double s1 = 0;\nfor (int i = 0; i < 9; i++)\n    s1 += Math.Sqrt(Math.Log(alea.Uniform()));\ns1 / 9",
        "À la ligne 3")]
    [InlineData("int vus = 0; double cumul = 0; display($\"{cumul / vus:F2}\");", "0 / 0 n'a pas de valeur")]
    [InlineData("double[] ps = [0, 1]; ps.Sum(t => t * Math.Log(t))", "0 × −∞")]
    [InlineData("double racine = Math.Pow(-8 * x, 1.0 / 3);", "la puissance")]
    [InlineData("double[] angles = xs.Select(t => Math.Acos(t)).ToArray();", "hors de [−1, 1]")]
    [InlineData("x != double.NaN", "!double.IsNaN(x)")]
    [InlineData("double h = 0; int pas = 0;\nwhile (h != 2 && pas < 99) { h += 0.1; pas++; }", "seuls des arrondis")]
    [InlineData(
        "double[] dix = [0.1, 0.2, 0.3, 0.3, 0.1]; bool somme1 = dix.Take(2).Sum() == 0.3;",
        "seuls des arrondis")]
    [InlineData("int de = (int)alea.Uniform() * 6 + 1;", "(int)(alea.Uniform() * 6) + 1")]
    [InlineData("double v = alea.Uniform(); int rang = (int)v * n;", "(int)(v * n)")]
    [InlineData("alea.Next(1)", "vaut toujours 0")]
    [InlineData("int face = alea.Next(1, 6);", "Next(1, 7)")]
    [InlineData("xs[alea.Next(0, xs.Length - 1)]", "dernière case")]
    [InlineData("for (int i = 0; i < Law.Poisson(3).Sample(alea); i++) { }", "à chaque tour")]
    [InlineData("if (alea.Uniform() < u) { } else if (alea.Uniform() < u + x) { }", "seuils cumulés")]
    [InlineData("Enumerable.Repeat(alea.Uniform(), n).Sum()", "qu'une fois")]
    [InlineData(
        "double u0 = alea.Uniform(); var es = new double[n];\nfor (int i = 0; i < n; i++) es[i] = -Math.Log(u0);",
        "avant la boucle")]
    [InlineData("void Vite() => Parallel.For(0, n, i => xs[0] = alea.Uniform());", "Fork()")]
    [InlineData("var liste = new List<int>(); liste.Append(1);", "liste.Add(1)")]
    [InlineData("xs.OrderBy(t => t);", "perdu")]
    [InlineData("Math.Round(x, 2);", "perdu")]
    [InlineData("Plot.Histogram(xs);", "display(Plot.Histogram(xs))")]
    [InlineData("$\"{x:.3f}\"", "{x:F3}")]
    [InlineData("$\"{x:.1%}\"", "{x:P1}")]
    [InlineData("x.ToString(\".2e\")", "\"E2\"")]
    [InlineData("void Dire() => Console.WriteLine(\"x = %.2f\", x);", "Python ou R")]
    [InlineData("display(\"x = {x}\");", "$\"x = {x}\"")]
    [InlineData("void Dire() => Console.WriteLine(xs);", "nom de son type")]
    [InlineData("$\"{xs.Select(t => t).ToList()}\"", "nom de son type")]
    [InlineData("\"Total : \" + n + k", "colle les chiffres")]
    [InlineData("static void Main(string[] args) { }", "n'appelle pas Main")]
    [InlineData("int succes = 0; for (int i = 0; i < n; i++) if (i < 4) succes++;\ndisplay(succes / n);", "4 et 10")]
    [InlineData("int[] effectifs = [2, 5, 3];\neffectifs.Select(e => e / n)", "e / n divise deux entiers, 5 et 10")]
    [InlineData("List<long> vues = [400, 600]; var parts = vues.Select(e => e / 1000).ToArray();", "600 et 1000")]
    [InlineData("var groupes = xs.GroupBy(t => t).Select(g => g.Count() / n);", "(double)g.Count() / n")]
    [InlineData("var part = xs.Length / n;", "3 et 10")]
    [InlineData(
        "int oui = 0; for (int i = 0; i < 7; i++) oui += i % 2;\n$\"{100 * oui / 700}\"",
        "divise deux entiers")]
    [InlineData("double acc = 0; foreach (double t in xs) acc =+ t;", "+=")]
    [InlineData("int pos = 0; for (int i = 0; i < 3; i++) pos = (pos - 1) % 5;", "a donné −1")]
    [InlineData("var a1 = new[] { 1 }; var a2 = new[] { 1 }; a1 == a2", "SequenceEqual")]
    [InlineData(
        "var fs = new List<Func<double>>(); for (int i = 0; i < 3; i++) fs.Add(() => i);",
        "partagent la variable")]
    [InlineData(
        "double[] Avancer(double[] e) { e[0]++; return e; }\nvar e0 = new double[1]; var vus2 = xs.Select(_ => "
            + "Avancer(e0)).ToList();",
        "le même tableau")]
    [InlineData(
        "var brut = xs.Select(_ => alea.Uniform()); var petits = brut.Where(t => t < 2);\npetits.Sum() / "
            + "petits.Count()",
        "refait ses tirages")]
    [InlineData("double solde = 0.3; for (int i = 0; i < 3; i++) solde -= 0.1;\nsolde == 0", "seuls des arrondis")]
    [InlineData("(int)u * n", "vaut toujours 0")]
    [InlineData("(int)Math.Round(n * alea.Uniform())", "valeurs extrêmes")]
    [InlineData("alea.Next(1, 6) + alea.Next(1, 6)", "jamais 6")]
    [InlineData("if (alea.Uniform() < 0.3) { } else if (alea.Uniform() < 0.8) { }", "seuils cumulés")]
    [InlineData("double variance = 9; Law.Normal(0, variance)", "Math.Sqrt(variance)")]
    [InlineData(
        "double Suivant(double z) => z / 2;\ndouble z0 = 1; for (int i = 0; i < 3; i++) Suivant(z0);",
        "z0 = Suivant(z0);")]
    [InlineData(
        "var ech = new double[n];\nfor (int i = 1; i < n; i++) ech[i] = loi.Sample(alea);",
        "ech[0] n'est pas tiré")]
    [InlineData(
        "double tot = 0;\nfor (int r = 0; r < 3; r++) { for (int i = 0; i < n; i++) tot += i; display(tot / n); }",
        "remis à 0")]
    [InlineData("for (int i = 0; i < 3; i++) { int j = alea.Next(3); (ys[i], ys[j]) = (ys[j], ys[i]); }", "Next(i, 3)")]
    public void A_mistake_is_remarked(string code, string said)
    {
        Host.Value(code);
        Assert.Contains(said, Host.Remarks.Replace('\u202F', ' '), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("ulong s = 1; for (int i = 0; i < 99; i++) s = s * 6364136223846793005UL + 1;")]
    [InlineData("long s = 1; for (int i = 0; i < 99; i++) s = s * 6364136223846793005L + 1442695040888963407L;")]
    [InlineData("int h = 17; foreach (char c in \"une assez longue phrase\") h = h * 31 + c;")]
    [InlineData("int s = 1; for (int i = 0; i < 99; i++) s = (1103515245 * s + 12345) & 0x7fffffff;")]
    [InlineData("int grand = 100_000; unchecked(grand * grand) + (long)grand * grand")]
    [InlineData("long s = 1; for (int i = 0; i < 99; i++) s = 16807 * s % 2147483647;\nlong.MaxValue - s + s")]
    [InlineData("foreach (double taux in new[] { 1.0, 2, 3, 4, 5 }) display(-Math.Log(new Rng(1).Uniform()) / taux);")]
    [InlineData("var r = new double[9]; for (int i = 0; i < 9; i++) r[i] = new Rng(1).Uniform() * i;")]
    [InlineData(
        "double J(double[] a) => new Rng(1).Uniform() * a[0];\nvar a = new double[1]; for (int i = 0; i < 9; i++) { "
            + "a[0] = i; J(a); }")]
    [InlineData(
        "for (int i = 0; i < 9; i++) new Rng(seed: i).Uniform();\nfor (int i = 0; i < 2; i++) display(new "
            + "Rng(1).Uniform());")]
    [InlineData("double t0 = 0; while (t0 < 9) { display(new Rng(1).Uniform() * t0); t0 += 1; }")]
    [InlineData(
        "double[] a = [1], b = [0]; var h = new List<double[]>();\nfor (int i = 0; i < 9; i++) { b[0] = a[0] + 1; (a, "
            + "b) = (b, a); h.Add(a.ToArray()); }")]
    [InlineData(
        "double[] etat = [0]; var h = new List<double[]>();\nfor (int i = 0; i < 9; i++) { if (i % 3 == 0) etat = "
            + "[i]; h.Add(etat); }")]
    [InlineData("var q = xs.Select(t => t * t); q.Max() - q.Min()")]
    [InlineData("var q = xs.Select(_ => alea.Uniform()).ToArray(); q.Max() - q.Min()")]
    [InlineData(
        "IEnumerable<double> Flux(Rng g) { while (true) yield return g.Uniform(); }\nvar flux = Flux(alea); "
            + "flux.Take(3).Sum() + flux.Take(3).Sum()")]
    [InlineData(
        "int dedans = 0; for (int i = 0; i < 99; i++) if (alea.Uniform() < Math.Sqrt(0.5 - alea.Uniform())) "
            + "dedans++;\ndedans / 99.0")]
    [InlineData("double Faire() => double.NaN;\nMath.Sqrt(Faire()) / x")]
    [InlineData("double eps = 1; while (1 + eps / 2 != 1) eps /= 2;")]
    [InlineData(
        "double r = 1, avant = 0; for (int i = 0; i < 99 && r != avant; i++) { avant = r; r = (r + 2 / r) / 2; }")]
    [InlineData("double c = 0; while (c != 4) c += 0.5;")]
    [InlineData("(int)(alea.Uniform() * 6) + alea.Next(0, 2) + alea.Next(1, 6) + xs[alea.Next(xs.Length)]")]
    [InlineData("for (int j = 1; alea.Uniform() < 1.0 / j; j++) { }")]
    [InlineData("var l = new List<int>().Append(1); alea.Uniform(); xs.Average();")]
    [InlineData("$\"{x:F2} {x:0.00} {x:.00} {x:0.0%} {string.Join(\" \", xs)} {xs.Length} {loi}\"")]
    [InlineData(
        "void Dire() { Console.WriteLine(\"{0:F2}\", x); Console.WriteLine(new[] { 'a' }); Console.WriteLine(\"S = "
            + "{0, 1}\"); }")]
    [InlineData(
        "var parBloc = xs.Length / 2; var lots = n / k; display(n / k); display($\"{n / 60} min {n % 60} s\");")]
    [InlineData("int p = 0; for (int i = 0; i < 3; i++) { p = (p - 1) % 5; if (p < 0) p += 5; }\n-k % 2 == 0")]
    [InlineData("int[] rangs = [2, 5, 13, 27]; rangs.Select(i => i / n).Sum() + rangs.Select(e => e / x).Sum()")]
    [InlineData("var ligne = xs; ligne[0] + xs[1]")]
    [InlineData("int j = 0; j=-1; var fs = new List<Func<int>>(); foreach (int i in new[] { 1 }) fs.Add(() => i);")]
    [InlineData("double tiers = 1 / 3;   // faux : division entière")]
    [InlineData("var q = Enumerable.Range(0, 5).Select(i => new Rng(seed: i).Uniform()); q.Max() - q.Min()")]
    [InlineData("double rang = n / k, reste = n % k; int v = 0; v = u < 1 ? v ^ 2 : v ^ 1;")]
    [InlineData(
        "if (alea.Uniform() < 0.2) { } else if (alea.Uniform() < 0.5) { } else if (alea.Uniform() < 0.625) { }")]
    [InlineData("var w = new double[n]; for (int i = 1; i < n; i++) w[i] = w[i - 1] + alea.Uniform();")]
    [InlineData(
        "double tot = 0; for (int r = 1; r < 3; r++) { for (int i = 0; i < n; i++) tot += i; display(tot / (r * "
            + "n)); }")]
    [InlineData("for (int i = 0; i < 3; i++) { int j = alea.Next(i, 3); (ys[i], ys[j]) = (ys[j], ys[i]); }")]
    [InlineData("double p = 1e-9; p *= 1e-7; p == 0")]
    public void Deliberate_code_is_not(string code)
    {
        Host.Value(code);
        Assert.Equal("", Host.Remarks);
    }

    [Fact]
    public void A_probe_gives_what_the_operation_gives()
    {
        Host.Value("""
            object[] All(int i, int j, long a, long b, double s, double t)
            {
                (int product, long sum, double ratio) = (i, a, s);
                product *= j; sum += b; ratio /= t;
                return [i * j, i + j, a * b, a + b, i * b, 1 << j, (int)s, s / t, s * Math.Log(t), Math.Exp(s) - Math.Exp(t),
                    Math.Pow(s, t), Math.Acos(s), s + t == t * 2, product, sum, ratio];
            }
            """);
        var probed = (Func<int, int, long, long, double, double, object[]>)Host.Value(
            "new Func<int, int, long, long, double, double, object[]>(All)")!;
        long[] wholes = [0, -1, 3, 46341, int.MaxValue, int.MinValue, 3037000500, long.MaxValue, long.MinValue];
        double[] reals = [0, -0.0, -2, 0.1, 800, 1e300, double.NegativeInfinity, double.NaN, 1];
        foreach ((int p, int q) in Enumerable.Range(0, 81).Select(pair => (pair / 9, pair % 9)))
        {
            (long a, long b, double s, double t) = (wholes[p], wholes[q], reals[p], reals[q]);
            (int i, int j) = ((int)a, (int)b);
            object[] plain =
            [
                i * j, i + j, a * b, a + b, i * b, 1 << j, (int)s, s / t, s * Math.Log(t), Math.Exp(s) - Math.Exp(t),
                Math.Pow(s, t), Math.Acos(s), s + t == t * 2, i * j, a + b, s / t,
            ];
            Assert.Equal(plain, probed(i, j, a, b, s, t));
        }
    }

    [Fact]
    public void A_line_of_an_earlier_cell_is_quoted_when_it_goes_wrong_and_not_inside_a_check()
    {
        Host.Value("int Carre(int m) =>\n    m * m;");
        Assert.Equal("", Host.Remarks);
        Host.Value("Carre(50_000)");
        Assert.Matches("(?s)À la ligne 2 :.*m \\* m;.*une autre cellule", Host.Remarks);
        Host.Value("Check.Number(() => Carre(50_000), 1)");
        Assert.Equal("", Host.Remarks);
    }

    [Fact]
    public void A_NaN_that_the_library_refuses_is_traced_to_its_line()
    {
        Assert.NotNull(Host.Run("double sigma = Math.Sqrt(-x);\nLaw.Normal(0, sigma)").Error);
        Assert.Contains("Math.Sqrt(-x) a donné NaN", Host.Remarks, StringComparison.Ordinal);
    }
}
