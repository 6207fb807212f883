using System.IO.Compression;
using System.Runtime.Loader;

namespace Simulation.Browser;

/// <summary>The files that the engine does not start with, such as the spreadsheet libraries, fetched when first needed.</summary>
internal static class OnDemand
{
    public static void Install() => AssemblyLoadContext.Default.Resolving +=
        (context, wanted) => Open($"{wanted.Name}.dll") is { } image ? context.LoadFromStream(image) : null;

    public static MemoryStream? Open(string name)
    {
        byte[]? content = Page.Fetch(name);
        if (content is not [0x1F, 0x8B, ..])
        {
            return content is null ? null : new MemoryStream(content);
        }

        var plain = new MemoryStream();
        using var zipped = new GZipStream(new MemoryStream(content), CompressionMode.Decompress);
        zipped.CopyTo(plain);
        plain.Position = 0;
        return plain;
    }
}
