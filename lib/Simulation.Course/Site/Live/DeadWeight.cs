using System.Buffers.Binary;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace Simulation.Course;

/// <summary>
/// Two megabytes of resources that the engine never reads: what F# libraries hold for the F# compiler, and a second copy of plotly.js.
/// They are overwritten in place, which moves nothing else in the assembly, and gzip then reduces them to nothing.
/// </summary>
internal static class DeadWeight
{
    // Seen only in a page that a cell has Plotly.NET write with its script included.
    private static ReadOnlySpan<byte> InsteadOfPlotly =>
        "document.write('Dans le navigateur, plotly.js ne peut pas \\xeatre inclus dans une page : enregistrez-la depuis VS Code.');"u8;

    public static void Blank(byte[] assembly)
    {
        using var image = new PEReader(new MemoryStream(assembly, writable: false), PEStreamOptions.PrefetchMetadata);
        MetadataReader metadata = image.GetMetadataReader();
        image.PEHeaders.TryGetDirectoryOffset(image.PEHeaders.CorHeader!.ResourcesDirectory, out int start);
        foreach (ManifestResource resource in metadata.ManifestResources.Select(metadata.GetManifestResource).Where(own => own.Implementation.IsNil))
        {
            string name = metadata.GetString(resource.Name);
            bool isPlotly = name.StartsWith("Plotly.NET.plotly", StringComparison.Ordinal) && name.EndsWith(".min.js", StringComparison.Ordinal);
            if (isPlotly || name.StartsWith("FSharpSignature", StringComparison.Ordinal) || name.StartsWith("FSharpOptimization", StringComparison.Ordinal))
            {
                // Its length comes first.
                Span<byte> rest = assembly.AsSpan(start + (int)resource.Offset), content = rest.Slice(sizeof(int), BinaryPrimitives.ReadInt32LittleEndian(rest));
                content.Fill((byte)' ');
                (isPlotly ? InsteadOfPlotly : []).CopyTo(content);
            }
        }
    }
}
