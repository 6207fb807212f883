using System.Globalization;
using System.Text.RegularExpressions;

namespace Simulation.Course.Tests;

/// <summary>A task of tasks.md.</summary>
internal sealed partial record LabTask(string Title, double Value, double Tolerance, string Python, string CSharp)
{
    public static LabTask[] All { get; } = Read();

    public int Charts => CSharp.Split("display(").Length - 1;

    /// <summary>The solution, with a generator of its own.</summary>
    public string Cell => Usings().Replace(CSharp, "$0var alea = new Rng(seed: 2026);\n", count: 1);

    /// <summary>A number as a cell shows it: "−1,5 × 10⁻⁹".</summary>
    public static double Number(string shown) => double.Parse(
        string.Concat(shown.Replace(" × 10", "e", StringComparison.Ordinal).Select(Plain)),
            CultureInfo.InvariantCulture);

    private static char Plain(char c) =>
        "⁰¹²³⁴⁵⁶⁷⁸⁹⁻−,".IndexOf(c, StringComparison.Ordinal) is >= 0 and var at ? "0123456789--."[at] : c;

    private static LabTask[] Read()
    {
        string file = Path.Combine(Checkout.Course.Root, "tests", "Simulation.Course.Tests", "Lab", "tasks.md");
        return
        [
            .. from task in Section().Matches(File.ReadAllText(file).ReplaceLineEndings("\n"))
               let parts = task.Groups.Values.Select(part => part.Value).ToArray()
               select new LabTask(parts[1], Number(parts[2]), Number(parts[3]), parts[4], parts[5]),
        ];
    }

    [GeneratedRegex(@"\n## (.+?)\n.*?It gives (\S+) ± (\S+)\.\s+```python\n(.*?)\n```\s+```csharp\n(.*?)\n```",
        RegexOptions.Singleline)]
    private static partial Regex Section();

    [GeneratedRegex(@"\A(using .*\n)*")]
    private static partial Regex Usings();
}
