using System.Globalization;
using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;

[assembly: SupportedOSPlatform("browser")]

namespace Simulation.Browser;

/// <summary>What the worker's script calls, one call at a time.</summary>
internal static partial class Exports
{
    private static CellRunner? runner;

    private static CellRunner Runner => runner ?? throw new InvalidOperationException($"{nameof(Start)} comes first.");

    [JSExport]
    public static void Start()
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.GetCultureInfo("fr-FR");
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.DefaultThreadCurrentCulture;
        OnDemand.Install();
        WorkingFolder.Create();
        runner = new CellRunner();
    }

    /// <summary>For another page. False if this engine could then differ from a new one.</summary>
    [JSExport]
    public static bool TryRewind() => Runner.TryRewind();

    [JSExport]
    public static void AddFile(string path, byte[] content) => WorkingFolder.Add(path, content);

    [JSExport]
    public static void RemoveFile(string path) => WorkingFolder.Remove(path);

    /// <summary>Returns "done", "failed" or "stopped".</summary>
    [JSExport]
    public static Task<string> RunAsync(string code, bool withRemarks) => Runner.RunAsync(code, withRemarks);

    /// <summary>The names that may stand at a position, as JSON. <paramref name="pending"/> are the earlier cells that have not run.</summary>
    [JSExport]
    public static string Complete(string[] pending, string code, int position) => Completions.At(Runner.Script.Draft([.. pending, code]), position);
}
