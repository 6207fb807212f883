using Simulation.Notebooks.Cells;
using Simulation.Notebooks.Runtime;

namespace Simulation.Tests.Cells;

public class RemarkTests
{
    private readonly ScriptHost host = ScriptHost.Analysing();

    [Theory]
    [InlineData("Math.Pow(u, 1/3)", "1.0/3")]
    [InlineData("double f = k / n;", "(double)k / n")]
    [InlineData("double f = (double)(k / n);", "((double)k / n)")]
    [InlineData("double F(int m) => 1 - m / n;", "1 - (double)m / n")]
    [InlineData("(n + 1) / (n - 1) * x", "(double)(n + 1) / (n - 1)")]
    [InlineData("4 / 3 * Math.PI", "4.0 / 3")]
    [InlineData("var p = 1 / 6;", "1.0 / 6")]
    [InlineData("x += 1 / k;", "1.0 / k")]
    [InlineData("u <= k * k / 36", "k * k / 36.0")]
    [InlineData("xs.Count(t => t > 1) / xs.Length", "(double)xs.Count")]
    [InlineData("double[] ps = [1/4, 3/4];", "[1.0/4, 3.0/4]")]
    [InlineData("int m = 10^5;", "(int)Math.Pow(10, 5)")]
    [InlineData("long m = 2^31 - 1;", "(long)Math.Pow(2, 31) - 1")]
    [InlineData("double c = 5 ^ 3;", "= Math.Pow(5, 3)")]
    [InlineData("n^2", "Math.Pow(n, 2)")]
    [InlineData("double e = 10^-6;", "Math.Pow(10, -6)")]
    [InlineData("(-1)^k", "Math.Pow(-1, k)")]
    [InlineData("loi.Sample(alea, 10^4)", "Math.Pow(10, 4)")]
    [InlineData("double[] ps = [0,2, 0,3, 0,5];", "[0.2, 0.3, 0.5]")]
    [InlineData("double[] ps = [0,25,0,75];", "[0.25,0.75]")]
    [InlineData("double[] notes = { 12,5, 14 , 9,5 };", "{ 12.5, 14 , 9.5 }")]
    [InlineData("var ps = new[] { 0,1, 0,9 };", "{ 0.1, 0.9 }")]
    [InlineData("Law.Finite([1, 2], [0,4, 0,6])", "[0.4, 0.6]")]
    [InlineData("if (u < 1)\n    k = 1;\n    n = 2;\nn", "if (u < 1) {\n    k = 1;\n    n = 2;\n}")]
    [InlineData("void F()\n{\n    foreach (double t in xs)\n        if (t > 0)\n            k++;\n            n++;\n}", "if (t > 0) {")]
    [InlineData("for (int i = 0; i < 3; i++);\n{\n    k++;\n}", "point-virgule")]
    [InlineData("double f = x / k!;", "factorielle")]
    [InlineData("double y = 2u - x;", "2 * u - x")]
    [InlineData("x <- 3", "compare")]
    [InlineData("// moitié\nk = n // 2", "commentaire")]
    [InlineData("loi.Sample(alea, n = 5)", "n: 5")]
    public void Code_that_means_something_else_gets_a_remark(string code, string said)
    {
        Assert.Empty(host.Open(code).Code.Errors);
        CellCode cell = host.Open(code).Code;
        string html = HintView.Remarks(cell, RemarkRules.Find(cell), firstLine: 1);
        Assert.StartsWith("<div data-remark ", html);
        Assert.Contains(said, ScriptHost.TextOf(html));
    }

    [Theory]
    [InlineData("xs[n / 2]")]
    [InlineData("k = n; // 2")]
    [InlineData("x < -3 // faux")]
    [InlineData("int milieu = (k + n) / 2; int q = 7 / 2; var r = n / k;")]
    [InlineData("double s = n * (n + 1) / 2, t = n * (n + 1) * (2 * n + 1) / 6, w = 6 / 3;")]
    [InlineData("double f = (double)k / n + 1.0 / 3 + x / 2 + k / 2.0;")]
    [InlineData("double d = n / 10 * 10 + n / 65536 % 32768;")]
    [InlineData("loi.Sample(alea, n / 2)")]
    [InlineData("int a = n ^ k, b = k ^ 1, c = 5 ^ 3, d = 0b1010 ^ 0b0110, e = (n >> 2) ^ 2;")]
    [InlineData("ulong s = 1; s ^= s << 13; s = s ^ 2; bool b = u < 1 ^ x < 1;")]
    [InlineData("xs[^1] + xs[^2]")]
    [InlineData("double[] a = [1,2,3,4], b = [0,1], c = [0,1, 2, 3], d = [0,1,0,1], e = [0.25,0.75], f = [1,2,3, 4,5,6];")]
    [InlineData("double[][] m = [[4,2,-2],[1.5,3,2],[-2,5,x,6,1]];")]
    [InlineData("int[] a = [1,2, 3,4]; double[,] m = { {0,1}, {1,0} }; var l = Law.Uniform(0,5);")]
    [InlineData("for (int i = 0; i < 3; i++)\n    k++;\nn++;")]
    [InlineData("if (u < 1) k = 1;\n    n = 2;")]
    [InlineData("while (k++ < 5);\nn++;")]
    [InlineData("uint m = 2u * 3u; var w = 1u << 3;")]
    public void Right_code_gets_none(string code)
    {
        Assert.Empty(host.Open(code).Code.Errors);
        Assert.Empty(RemarkRules.Find(host.Open(code).Code));
    }
}
