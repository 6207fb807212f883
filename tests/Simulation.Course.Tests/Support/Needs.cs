namespace Simulation.Course.Tests;

/// <summary>Programs beyond the SDK. A test that lacks one is skipped, except where CI is set: there it fails.</summary>
internal static class Needs
{
    public const string Python = "/usr/bin/python3";

    public static bool InCi => !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CI"));

    public static string? BrowserSkip => Headless.Program is null && !InCi ? "No Chromium was found on the PATH or in CHROME_PATH." : null;

    public static string? JupyterSkip =>
        !Directory.Exists("/usr/lib/python3/dist-packages/nbclient") && !InCi ? "Debian's python3-nbclient is not installed." : null;
}

internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Needs.BrowserSkip;
}

internal sealed class BrowserTheoryAttribute : TheoryAttribute
{
    public BrowserTheoryAttribute() => Skip = Needs.BrowserSkip;
}

/// <summary>Needs the scripts that come from npm, CodeMirror and KaTeX, as well as the browser.</summary>
internal sealed class EditorFactAttribute : FactAttribute
{
    public EditorFactAttribute() => Skip = Needs.BrowserSkip ?? (Tool.Find("npm") is null && !Needs.InCi ? "npm is not on the PATH." : null);
}

internal sealed class JupyterFactAttribute : FactAttribute
{
    public JupyterFactAttribute() => Skip = Needs.JupyterSkip;
}
