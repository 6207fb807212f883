using System.Text.Json.Nodes;

namespace Simulation.Course.Tests;

public class DoctorTests
{
    [Fact]
    public async Task It_recognises_the_second_start_fault_and_cures_it_only_when_asked()
    {
        using Scratch course = await Scratch.CourseAsync();
        const string Storage = "Code/User/globalStorage/ms-dotnettools.dotnet-interactive-vscode";
        string misplaced = course.Write($"{Storage}/dotnet-tools.json", "{}");

        Outcome sick = await course.CommandAsync("doctor", "--user-data-dir", course["Code"]);
        sick.Failed();
        Assert.Matches(@"(?s)ok \] SDK.*ok \] Noyau.*ok \] Bibliothèque.*ok \] Graphique.*!! \] Extension.*Select Kernel.*--fix", sick.Log);
        Assert.True(File.Exists(misplaced));

        (await course.CommandAsync("doctor", "--fix", "--user-data-dir", course["Code"])).Succeeded();
        Assert.Contains(KernelTool.Package, await File.ReadAllTextAsync(course[$"{Storage}/.config/dotnet-tools.json"]), StringComparison.Ordinal);
        Assert.Equal("{}", await File.ReadAllTextAsync(misplaced));
    }

    [Fact]
    public async Task It_gives_a_cure_for_a_missing_SDK_library_or_kernel()
    {
        using var course = new Scratch();
        course.Borrow("lib/setup.dib", ".config/dotnet-tools.json");
        course.WriteNotebook(Sample.File);
        course.Write("global.json", """{ "sdk": { "version": "99.0.100" } }""");
        await Checkout.ToolAsync();
        Outcome outcome = await course.CommandAsync("doctor", "--user-data-dir", course["Code"]);
        Assert.Equal("2 problèmes à régler.", outcome.Failed().Trim());
        Assert.Matches(@"(?s)!! \] SDK.*Installez-le.*!! \] Bibliothèque.*est complet", outcome.Log);

        course.Write(".config/dotnet-tools.json", """{ "tools": { "microsoft.dotnet-interactive": { "version": "0.0.1" } } }""");
        Assert.Matches(@"(?s)!! \] Noyau.*dotnet tool restore", (await course.CommandAsync("doctor", "--user-data-dir", course["Code"])).Log);
    }

    [Fact]
    public async Task It_finds_a_kernel_that_the_SDK_restored_into_another_package_folder()
    {
        using Scratch course = await Scratch.CourseAsync();
        KernelTool tool = await Checkout.ToolAsync();
        var restored = new JsonArray(new JsonObject { ["Version"] = tool.Version, ["PathToExecutable"] = tool.Dll });
        course.Write($"home/.dotnet/toolResolverCache/1/{KernelTool.Package}", restored.ToJsonString());
        var environment = new Dictionary<string, string> { ["DOTNET_CLI_HOME"] = course["home"], ["NUGET_PACKAGES"] = course["packages"] };

        string[] doctor = [typeof(KernelTool).Assembly.Location, "doctor", "--course", course.Root, "--user-data-dir", course["Code"]];
        Assert.Matches(@"(?s)ok \] Noyau.*ok \] Graphique", await Checkout.RunAsync(KernelTool.Dotnet, course.Root, doctor, environment));
    }
}
