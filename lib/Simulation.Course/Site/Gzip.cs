using System.IO.Compression;

namespace Simulation.Course;

/// <summary>Large files are stored gzipped, and the page unzips them: a static host may send files as they are.</summary>
internal static class Gzip
{
    /// <summary>For a script, which must also be there as it is: not every page can unzip it.</summary>
    public static void AddBeside(string file) => File.WriteAllBytes($"{file}.gz", Of(File.ReadAllBytes(file)));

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
