using System.IO.Compression;
using System.Security;
using System.Text.RegularExpressions;

namespace Simulation.Course.Tests;

public partial class PackageTests
{
    [Fact]
    public async Task From_a_local_feed_the_READMEs_examples_run_in_a_console_program_and_in_the_kernel()
    {
        // With an apostrophe in the path of its build, the SDK packs no XML documentation.
        using var outside = new Scratch("paquets ");
        string[] quiet = ["--verbosity", "quiet", "-nodeReuse:false", "-m:1"];
        foreach (string project in new[] { "lib/Simulation", "lib/Simulation.Notebooks" })
        {
            string[] pack = ["pack", project, "--artifacts-path", outside["build"], "--output", outside["feed"], "-p:RunAnalyzers=false"];
            await Checkout.RunAsync(KernelTool.Dotnet, Checkout.Course.Root, [.. pack, .. quiet]);
        }

        // A home of its own keeps these packages out of the user's cache. Their dependencies are read from that cache.
        outside.Write("home/.nuget/NuGet/NuGet.Config", $"""
            <configuration>
              <packageSources><clear /><add key="local" value="{SecurityElement.Escape(outside["feed"])}" /></packageSources>
            </configuration>
            """);
        var environment = new Dictionary<string, string>
        {
            ["HOME"] = outside["home"],
            ["DOTNET_CLI_HOME"] = outside["home"],
            ["NUGET_PACKAGES"] = outside["packages"],
            ["NUGET_FALLBACK_PACKAGES"] = KernelTool.PackageRoot,
        };

        outside.Write("console/Program.cs", Examples(outside["feed"], "Simulation.Core", "Simulation.xml").Single());
        outside.Write("console/console.csproj", """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="Simulation.Core" Version="*" /></ItemGroup>
            </Project>
            """);
        await Checkout.RunAsync(
            KernelTool.Dotnet, outside["console"], ["build", "--output", "out", "--source", outside["feed"], .. quiet], environment);
        Assert.Matches(@"^0[.,]34657359", await Checkout.RunAsync(KernelTool.Dotnet, outside["console"], ["out/console.dll"]));

        string[] cells = Examples(outside["feed"], "Simulation.Notebooks", "Simulation.Notebooks.xml");
        await using KernelProcess kernel = await Checkout.StartKernelAsync(Directory.CreateDirectory(outside["notebook"]).FullName, environment);
        await kernel.DoAsync($"#i \"nuget: {outside["feed"]}\"\n{cells[0]}");
        CellResult result = await kernel.DoAsync(cells[1]);
        Assert.Contains("\"_plotly/", Assert.Single(result.Outputs, output => output.IsChart)[Output.Html], StringComparison.Ordinal);
        Assert.Equal("right", result.Verdict);
    }

    /// <summary>The code blocks of the README in a package, which must also hold its XML documentation and its notices.</summary>
    private static string[] Examples(string feed, string package, string documentation)
    {
        using ZipArchive archive = ZipFile.OpenRead(Directory.GetFiles(feed, $"{package}.*.nupkg").Single());
        Assert.NotNull(archive.GetEntry($"lib/net10.0/{documentation}"));
        using var notices = new StreamReader(archive.GetEntry(Notice.FileName)!.Open());
        Assert.Matches(package == "Simulation.Core" ? @"MathNet\.Numerics 5.*MIT" : @"Plotly\.NET\.Interactive 6.*MIT", notices.ReadToEnd());
        using var readme = new StreamReader(archive.GetEntry("README.md")!.Open());
        return [.. CodeBlock().Matches(readme.ReadToEnd()).Select(block => block.Groups[1].Value)];
    }

    [GeneratedRegex("```csharp\n(.*?)\n```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();
}
