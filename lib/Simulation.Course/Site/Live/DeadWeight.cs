using System.Buffers.Binary;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace Simulation.Course;

/// <summary>
/// Two megabytes of resources that the engine never reads: what F# libraries hold for the F# compiler, and a second copy of plotly.js.
/// Also the step of Roslyn that writes documentation: it has none to write, and would load a megabyte of XML parser.
/// Also each publisher's certificate, which nothing in a browser checks.
/// They are overwritten in place, which moves nothing else in the assembly, and gzip then reduces them to nothing.
/// </summary>
internal static class DeadWeight
{
    // Seen only in a page that a cell has Plotly.NET write with its script included.
    private static ReadOnlySpan<byte> InsteadOfPlotly =>
        "document.write('Dans le navigateur, plotly.js ne peut pas \\xeatre inclus dans une page : enregistrez-la depuis VS Code.');"u8;

    // A method's header, then `return true`.
    private static ReadOnlySpan<byte> Succeed => [0x0A, 0x17, 0x2A];

    public static void Blank(byte[] assembly)
    {
        using var image = new PEReader(new MemoryStream(assembly, writable: false), PEStreamOptions.PrefetchMetadata);
        MetadataReader metadata = image.GetMetadataReader();
        if (metadata.StringComparer.Equals(metadata.GetAssemblyDefinition().Name, "Microsoft.CodeAnalysis.CSharp"))
        {
            MethodDefinition step = metadata.MethodDefinitions.Select(metadata.GetMethodDefinition)
                .Single(method => metadata.StringComparer.Equals(method.Name, "GenerateDocumentationComments"));
            image.PEHeaders.TryGetDirectoryOffset(new DirectoryEntry(step.RelativeVirtualAddress, 0), out int body);
            Succeed.CopyTo(assembly.AsSpan(body));
        }

        // Unlike the other entries, this one gives a place in the file.
        DirectoryEntry certificate = image.PEHeaders.PEHeader!.CertificateTableDirectory;
        assembly.AsSpan(certificate.RelativeVirtualAddress, certificate.Size).Clear();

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
