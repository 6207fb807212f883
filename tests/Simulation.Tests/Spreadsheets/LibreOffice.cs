using System.Diagnostics;

namespace Simulation.Tests.Spreadsheets;

/// <summary>LibreOffice Calc, without its window, as the oracle of what a formula computes.</summary>
internal static class LibreOffice
{
    public static string? Program { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Concat([@"C:\Program Files\LibreOffice\program", "/Applications/LibreOffice.app/Contents/MacOS"])
        .SelectMany(folder => new[] { Path.Combine(folder, "soffice.com"), Path.Combine(folder, "soffice") })
        .FirstOrDefault(File.Exists);

    /// <summary>Opens workbooks and saves them again, under the same names in the folder "out". Formulas that have no result get one.</summary>
    public static Task Recalculate(Scratch scratch, params string[] names) => Convert(scratch, "xlsx", names);

    /// <summary>The same, in the format that this extension stands for.</summary>
    public static async Task Convert(Scratch scratch, string format, params string[] names)
    {
        Assert.True(Program is not null, "CI is set and LibreOffice is missing: install libreoffice-calc.");
        string[] arguments =
        [
            $"-env:UserInstallation={new Uri(scratch.PathOf("profile")).AbsoluteUri}", "--headless", "--convert-to", format,
            "--outdir", scratch.PathOf("out"), .. names.Select(scratch.PathOf),
        ];
        using Process office = Process.Start(new ProcessStartInfo(Program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true
        })!;
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(5));
        using CancellationTokenRegistration stop = patience.Token.Register(() => office.Kill(entireProcessTree: true));
        string[] output = await Task.WhenAll(office.StandardOutput.ReadToEndAsync(), office.StandardError.ReadToEndAsync());
        await office.WaitForExitAsync();
        Assert.True(
            names.All(name => File.Exists(scratch.PathOf($"out/{Path.ChangeExtension(name, format)}"))), $"LibreOffice wrote nothing: {string.Concat(output)}");
    }
}

/// <summary>A test that needs LibreOffice. It is skipped only where that is missing and CI is unset.</summary>
internal sealed class LibreOfficeFactAttribute : FactAttribute
{
    public LibreOfficeFactAttribute()
    {
        if (LibreOffice.Program is null && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CI")))
        {
            Skip = "LibreOffice (soffice) is not installed, so nothing can recalculate the workbook.";
        }
    }
}
