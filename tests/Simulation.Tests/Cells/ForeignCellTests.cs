using System.Net;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Simulation.Notebooks.Cells;
using Xunit.Abstractions;

namespace Simulation.Tests.Cells;

/// <summary>
/// Applies the mend of each cell of Data/foreign-cells.jsonl, and runs it. CPython and R are the oracles.
/// </summary>
public class ForeignCellTests(ITestOutputHelper output)
{
    private const string Display = "void display(object value) { }";

    private static readonly Row[] Rows =
    [
        .. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Data", "foreign-cells.jsonl"))
            .Select(line => JsonSerializer.Deserialize<Row>(line, JsonSerializerOptions.Web)!),
    ];

    [Theory]
    [InlineData("student")]
    [InlineData("memo")]
    [InlineData("nested")]
    [InlineData("written")]
    public void No_mend_gives_another_value_and_four_cells_in_five_are_cured(string group) =>
        Assert.InRange(CuredShare(group), 0.8, 1);

    [Fact]
    public void No_mend_of_a_view_a_mask_or_a_matrix_gives_another_value() => Assert.NotEqual(0, CuredShare("arrays"));

    [Fact]
    public void Each_Python_and_R_line_of_the_memo_is_in_the_corpus() => Assert.Empty(
        from line in File.ReadLines(Memo())
        where line.StartsWith("| ", StringComparison.Ordinal)
        from column in line.Split('|')[2..4]
        from code in column.Split('`').Where((_, i) => i % 2 == 1)
        where !Rows.Any(row => row.Group == "memo" && row.Cell.Contains(code, StringComparison.Ordinal))
        select $"{code}: run Data/foreign_cells.py");

    private double CuredShare(string group)
    {
        // Two first compilations at once would each make their own symbols for the library.
        _ = ScriptHost.Analysing();
        ScriptHost host = new();
        host.Value($"{Display} var alea = new Rng(seed: 1);");
        Row[] rows = [.. Rows.Where(row => row.Group == group)];
        List<string> wrong = [];
        int cured = 0;
        foreach (Row row in rows)
        {
            string? card = host.Open(row.Cell).Refuse(), mended = Mended(card);
            string? fault = mended is null ? null : Fault(row, mended);
            cured += mended is not null && fault is null ? 1 : 0;
            wrong.AddRange(fault is null ? [] : [$"{row.Cell}\n→\n{mended}\n{fault}"]);
            if (mended is null)
            {
                output.WriteLine($"In words only:\n{row.Cell}\n{ScriptHost.TextOf(card)}");
                Assert.DoesNotContain("Essayez", card);
            }
        }

        output.WriteLine($"{cured} of {rows.Length} cured");
        Assert.True(wrong.Count == 0, string.Join("\n\n", wrong));
        return (double)cured / rows.Length;
    }

    internal static string? Mended(string? card) =>
        Regex.Match(card ?? "", "data-mended=\"([^\"]*)\"") is { Success: true } found
            ? WebUtility.HtmlDecode(found.Groups[1].Value)
            : null;

    private static string Memo([CallerFilePath] string here = "") =>
        Path.Combine(Path.GetDirectoryName(here)!, "..", "..", "..", "notebooks", "memo.md");

    // Both sides make the same number of runs, so a gap has twice the variance of one estimate. Under the normal
    // approximation, 6 standard errors give 2e-9 a comparison, and 1e-6 for the corpus; skewed cells make it a little
    // more.
    private static string? Fault(Row row, string mended)
    {
        try
        {
            double[] values = Run(mended, row.Runs);
            double mean = values.Average(), variance = values.Average(x => Math.Pow(x - mean, 2));
            double fourth = values.Average(x => Math.Pow(x - mean, 4)), rounding = 1e-9 * (1 + Math.Abs(row.Mean));
            double meanError = Math.Sqrt((variance + row.Variance) / row.Runs);
            double spread = fourth - (variance * variance) + row.Fourth - (row.Variance * row.Variance);
            double varianceError = Math.Sqrt(Math.Max(spread, 0) / row.Runs) + (4 * row.Variance / row.Runs);
            return Math.Abs(mean - row.Mean) <= (6 * meanError) + rounding
                && Math.Abs(variance - row.Variance) <= (6 * varianceError) + rounding
                ? null
                : $"mean {mean} and variance {variance}, not {row.Mean} and {row.Variance}";
        }
        catch (Exception thrown)
        {
            return thrown.GetBaseException().Message;
        }
    }

    /// <summary>Each run has its own seed, even if the cell chooses one.</summary>
    private static double[] Run(string mended, int runs)
    {
        string code = Regex.Replace(mended, @"new Rng\((?:seed: \d+)?\)", "new Rng(seed: ++seed)");
        CSharpCompilation compilation = new ScriptHost()
            .Open($"{Display} static int seed; var alea = new Rng(seed: "
                + $"++seed);\n{code}\nConvert.ToDouble(r)").Code.Compilation;
        using MemoryStream image = new();
        Assert.True(compilation.Emit(image) is var emitted && emitted.Success, string.Join('\n', emitted.Diagnostics));
        var run = Assembly.Load(image.ToArray()).GetType(compilation.ScriptClass!.Name)!.GetMethod("<Factory>")!
            .CreateDelegate<Func<object?[], Task<object?>>>();
        return [.. Enumerable.Range(0, runs).Select(_ => (double)run(new object?[2]).GetAwaiter().GetResult()!)];
    }

    private sealed record Row(string Group, string Cell, int Runs, double Mean, double Variance, double Fourth);
}
