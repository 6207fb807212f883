namespace Simulation.Browser;

/// <summary>The notebook's folder, which lives in memory.</summary>
internal static class WorkingFolder
{
    private const string Root = "/cours/notebooks";
    private const int MaxOffered = 20;

    private static readonly Dictionary<string, (DateTime Written, long Length)> Known = [];

    /// <summary>Leaves it empty.</summary>
    public static void Create()
    {
        Directory.SetCurrentDirectory("/");
        Directory.CreateDirectory(Root).Delete(recursive: true);
        Directory.SetCurrentDirectory(Directory.CreateDirectory(Root).FullName);
        Known.Clear();
    }

    public static void Add(string path, byte[] content)
    {
        var file = new FileInfo(Path.Combine(Root, path));
        file.Directory!.Create();
        File.WriteAllBytes(file.FullName, content);
        IsNew(file);
    }

    public static void Remove(string path)
    {
        if (new FileInfo(Path.Combine(Root, path)) is { Exists: true } file)
        {
            file.Delete();
        }
    }

    /// <summary>Hands the page each file that was written since the last call.</summary>
    public static void OfferChanges()
    {
        FileInfo[] written = [.. Directory.CreateDirectory(Root).EnumerateFiles("*", SearchOption.AllDirectories).Where(IsNew)];
        foreach (FileInfo file in written.Take(MaxOffered))
        {
            try
            {
                Page.Offer(Path.GetRelativePath(Root, file.FullName), File.ReadAllBytes(file.FullName));
            }
            catch (IOException)
            {
                // The cell has left it open. It will be offered once it is closed.
                Known.Remove(file.FullName);
            }
        }

        if (written.Length > MaxOffered)
        {
            Page.Show("text", $"Cette cellule a écrit {written.Length} fichiers : seuls les {MaxOffered} premiers sont proposés.");
        }
    }

    private static bool IsNew(FileInfo file)
    {
        (DateTime, long) state = (file.LastWriteTimeUtc, file.Length);
        bool isNew = Known.GetValueOrDefault(file.FullName) != state;
        Known[file.FullName] = state;
        return isNew;
    }
}
