namespace Simulation.Course.Tests;

public class DeskTests
{
    [Fact]
    public async Task A_kernel_serves_again_only_when_a_copy_leaves_nothing_in_it()
    {
        using Scratch course = await Scratch.CourseAsync();
        await using var desk = new Desk(new CourseFolder(course.Root), await Checkout.ToolAsync());
        Task<CellResult> Run(string code) => desk.RunAsync(new Cell(1, "csharp", code), Checkout.Patience, default);
        async Task<bool> IsKept()
        {
            int? before = desk.Id;
            await desk.OpenAsync(default);
            return desk.Id == before;
        }

        await desk.OpenAsync(default);
        Assert.Null((await Run("""
            using static System.Math;
            record Point(double X);
            static class Cache { public static List<double> Values = [1, 2]; }
            IEnumerable<double> Suite(Rng alea) { while (true) yield return Sqrt(alea.Uniform()); }
            double secret = Suite(new Rng(1)).Take(3).Sum() + new[] { new { A = (1, 2) } }.Length;
            Console.WriteLine($"{secret:F2} {new Point(1)}");
            display(Law.Normal(0, 1).Cdf(secret));
            """)).Error);
        Assert.NotNull((await Run("// Exercice 7.2\ndouble F(double x) => ;")).Error);
        Assert.True(await IsKept());
        foreach (string use in new[] { "secret", "Cache.Values", "new Point(1)", "Sqrt(2)" })
        {
            Assert.NotNull((await Run(use)).Error);
        }

        await Run("CellGuards.IsAlarmed = true;");
        Assert.True(await IsKept());
        Assert.Equal("non", (await Run("CellGuards.IsAlarmed ? \"oui\" : \"non\"")).PlainText);

        // Nor does the failure of the last student's answer count against this one's.
        await Run("Func<double, double> F = x => Math.Clamp(x, 0, 1);");
        Assert.Equal("right", (await Run(Sample.Check2)).Verdict);

        // Asked directly, to spare a kernel for each. A refusal changes nothing, and each cell is looked at once.
        string[] traces =
        [
            "System.Globalization.CultureInfo.DefaultThreadCurrentCulture = null;", "Task.Run(() => 1);", "new Task<int>(() => 1).Start();",
            "Environment.SetEnvironmentVariable(\"A\", \"1\");", "typeof(Rng).GetFields();", "dynamic d = 1; d++;", "AppContext.SetData(\"A\", 1);",
            "void Later() => Spreadsheet.Write(\"a.xlsx\");", "var root = Microsoft.DotNet.Interactive.Kernel.Root;",
            "void Later() => Work.Cancellation = () => new(canceled: true);", "void Later() => Work.ProgressBar = null;",
            "class Late { ~Late() => Console.Write(1); }",
            "void Later() => Delegate.CreateDelegate(typeof(Action<Func<string, IProgress<double>>>), typeof(Work), \"set_ProgressBar\");",
        ];
        foreach (string trace in traces)
        {
            Assert.Null((await Run(trace)).Error);
            Assert.True((await desk.RunAsync(new Cell(1, "rewind", "?"), Checkout.Patience, default)).Error is not null, trace);
        }

        await Run("File.WriteAllText(\"trace.txt\", \"\");");
        Assert.False(await IsKept());
        Assert.Equal("non", (await Run("File.Exists(\"trace.txt\") ? \"oui\" : \"non\"")).PlainText);
    }
}
