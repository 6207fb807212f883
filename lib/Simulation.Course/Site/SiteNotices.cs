using System.Text.Json;

namespace Simulation.Course;

/// <summary>The site's notices file. Each part keeps its own list, since a later run may write the pages again and leave the engine.</summary>
internal static class SiteNotices
{
    public static void Write(string site, string part, IEnumerable<Notice> notices)
    {
        string lists = Directory.CreateDirectory(Path.Combine(site, "notices")).FullName;
        Save(Path.Combine(lists, $"{part}.json"), notices);
        File.WriteAllText(Path.Combine(site, Notice.FileName), Notice.Write(Directory.GetFiles(lists, "*.json").SelectMany(Load)), System.Text.Encoding.UTF8);
    }

    public static void Save(string list, IEnumerable<Notice> notices) => File.WriteAllText(list, JsonSerializer.Serialize(notices));

    public static IEnumerable<Notice> Load(string list) => JsonSerializer.Deserialize<Notice[]>(File.ReadAllText(list))!;
}
