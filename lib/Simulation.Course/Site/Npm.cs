using System.Security.Cryptography;
using System.Text;

namespace Simulation.Course;

/// <summary>Browser scripts, fetched once into artifacts/npm and never committed.</summary>
internal static class Npm
{
    /// <summary>The package's folder, or null where there is no npm or no network.</summary>
    public static async Task<string?> TryGetAsync(CourseFolder course, string package, string version, CancellationToken stop) =>
        await TryGetAsync(course, new Dictionary<string, string> { [package] = version }, stop) is { } modules ? Path.Combine(modules, package) : null;

    /// <summary>The folder that holds these packages, given with their versions.</summary>
    public static async Task<string?> TryGetAsync(CourseFolder course, IReadOnlyDictionary<string, string> packages, CancellationToken stop)
    {
        string[] wanted = [.. packages.Select(package => $"{package.Key}@{package.Value}")];
        string cache = Path.Combine(course.Artifacts, "npm", Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join(' ', wanted))), 0, 8));
        if (!Directory.Exists(cache) && Tool.Find("npm") is { } npm)
        {
            // Installed aside then moved, so that an interrupted download is not taken for the package.
            string draft = Directory.CreateDirectory($"{cache}.{Guid.NewGuid():N}").FullName;
            try
            {
                string[] install =
                [
                    "install", .. wanted, "--prefix", ".", "--no-save", "--ignore-scripts", "--no-audit", "--no-fund",
                    "--prefer-offline", "--fetch-retries=0", "--fetch-timeout=20000",
                ];
                if ((await Tool.RunAsync(Tool.Describe(npm, draft, install), TimeSpan.FromMinutes(2), stop)).Succeeded)
                {
                    Directory.Move(Path.Combine(draft, "node_modules"), cache);
                }
            }
            catch (IOException) when (Directory.Exists(cache))
            {
                // Another run got there first.
            }
            finally
            {
                Directory.Delete(draft, recursive: true);
            }
        }

        return Directory.Exists(cache) ? cache : null;
    }
}
