using System.Runtime.InteropServices.JavaScript;

namespace Simulation.Browser;

/// <summary>What the worker's script does for the engine.</summary>
internal static partial class Page
{
    private const string Module = "page";

    /// <summary>Adds an output under the running cell. Its kind is "text", "html", "error", "progress" or "verdict".</summary>
    [JSImport("show", Module)]
    public static partial void Show(string kind, string content);

    /// <summary>Offers a file that the running cell has written.</summary>
    [JSImport("offer", Module)]
    public static partial void Offer(string path, byte[] content);

    /// <summary>Takes about a millisecond.</summary>
    [JSImport("isStopped", Module)]
    public static partial bool IsStopped();

    /// <summary>One of the engine's files, gzipped unless the host has unzipped it. Null if it is not to be had.</summary>
    [JSImport("fetch", Module)]
    public static partial byte[]? Fetch(string name);
}
