using System.IO.Compression;
using System.Text;

namespace Simulation.Course.Tests;

/// <summary>Archives such as students and Moodle make.</summary>
internal static class Zip
{
    public static byte[] Notebook(params IEnumerable<string> cells) => Encoding.UTF8.GetBytes(Scratch.Notebook(cells).ToJsonString());

    public static byte[] Of(params IEnumerable<(string Path, byte[] Content)> files) => Named(Encoding.UTF8, files);

    /// <summary>With any encoding but UTF-8, the flag that announces UTF-8 is not set.</summary>
    public static byte[] Named(Encoding encoding, params IEnumerable<(string Path, byte[] Content)> files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true, encoding))
        {
            foreach ((string path, byte[] content) in files)
            {
                using Stream entry = zip.CreateEntry(path).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }

    public static Dictionary<string, string> Texts(Stream archive)
    {
        using var zip = new ZipArchive(archive);
        return zip.Entries.ToDictionary(entry => entry.FullName, entry => new StreamReader(entry.Open()).ReadToEnd());
    }
}
