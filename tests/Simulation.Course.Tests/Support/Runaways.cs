using System.Text.RegularExpressions;

namespace Simulation.Course.Tests;

/// <summary>Cells that show too much or hold memory, and what either host must make of them.</summary>
internal static class Runaways
{
    public const string Lines = "for (int i = 1; i <= 100_000; i++) Console.WriteLine(i);";
    public const string Charts = "for (int i = 1; i <= 40; i++) display(Plot.Histogram([1.0, 2], title: $\"n°{i}.\"));";
    public const string LongText = "\"début \" + new string('x', 20_000_000) + \" fin\"";

    /// <summary>Each holds an array in its own way, and notes it in <c>vus</c>.</summary>
    public static readonly string[] Holders =
    [
        "var xs = new double[100_000]; vus.Add(new(xs)); display(xs); xs",
        "var ys = new double[100_000]; vus.Add(new(ys)); double Y(int i) => ys[i]; Enumerable.Range(0, 9).Sum(i => "
            + "ys[i])",
    ];

    public static void AssertStartAndEnd(string shown)
    {
        string[] lines = shown.Trim().Split('\n');
        Assert.Equal(Enumerable.Range(1, 2000).Select(i => $"{i}"), lines[..2000]);
        Assert.Equal(Enumerable.Range(99_801, 200).Select(i => $"{i}"), lines[2002..]);

        // From 2001 to 9999, then from 10000 to 99800, each with its line end.
        Assert.Equal("[Omisici:97800lignes,578801caractères.]", Regex.Replace(lines[2001], @"\s", ""));
    }

    public static void AssertCut(string shown)
    {
        Assert.Matches(@"\Adébut x{99994}\n\[Omis ici : 19\s890\s010 caractères.\]\nx{9996} fin\z", shown.Trim());
    }

    /// <summary><paramref name="run"/> gives what a cell shows, as text.</summary>
    public static async Task AssertFreedAsync(Func<string, Task<string>> run)
    {
        await run("var vus = new List<WeakReference>();");
        foreach (string holder in Holders)
        {
            for (int i = 0; i < 3; i++)
            {
                await run(holder);
            }
        }

        const string Alive = "GC.Collect(); string.Concat(vus.Select(vu => vu.IsAlive ? 'X' : '-'))";
        Assert.Equal("--X--X", await run(Alive));

        // A function goes on using the variable that it was written for.
        await run("double Taille() => xs.Length; var tailles = Enumerable.Range(0, 1).Select(i => ys.Length);");
        await run("var xs = new double[1]; var ys = new double[1];");

        // Calling it earns a remark, so the values are shown by another cell.
        await run("string lus = $\"{Taille()} {tailles.First()} {Y(5)} {xs.Length}\";");
        Assert.Equal("100000 100000 0 1", await run("lus"));
    }
}
