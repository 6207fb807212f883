using System.IO.Compression;

namespace Simulation.Course;

/// <summary>Large files are stored gzipped, and the page unzips them: a static host may send files as they are.</summary>
internal static class Gzip
{
    public static byte[] Of(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.SmallestSize))
        {
            zip.Write(content);
        }

        return packed.ToArray();
    }
}
