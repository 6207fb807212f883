using System.Collections.Concurrent;

namespace Simulation.Course;

/// <summary>
/// The `seal` command: brings check cells into line with the sources of their exercises, or only tells if they are.
/// </summary>
internal sealed class Seal(CourseFolder course, bool onlyCheck, TimeSpan patience, TextWriter log)
{
    /// <summary>Made from the secret that was given, if any.</summary>
    public string? Key { get; init; }

    /// <exception cref="CourseException">An exercise is at fault. The others have been sealed all the same.</exception>
    public async Task RunAsync(IReadOnlyList<string> names, CancellationToken stop)
    {
        IReadOnlyList<string> files = course.SelectWithHomeworks(names);
        if (Key is not null && !files.Any(file => Chapter.Load(file).HasVariants))
        {
            throw new CourseException("--secret ne sert pas ici : aucun de ces notebooks n'a de variantes.");
        }

        KernelTool tool = await KernelTool.EnsureAsync(course, log, stop);
        var waiting = new ConcurrentQueue<string>(files);
        var faultsOf = new ConcurrentDictionary<string, List<string>>();
        async Task WorkAsync()
        {
            await using var desk = new Desk(course, tool);
            while (waiting.TryDequeue(out string? file))
            {
                faultsOf[file] = await SealAsync(file, desk, stop);
            }
        }

        // A kernel costs as much to warm as a few chapters do to seal.
        int kernels = Math.Clamp(files.Count / 4, 1, Desk.AtOnce);
        await Task.WhenAll(Enumerable.Range(0, kernels).Select(_ => WorkAsync()));
        if (files.SelectMany(file => faultsOf[file]).ToArray() is [_, ..] faults)
        {
            throw new CourseException($"{Wording.Count(faults.Length, "erreur")} :\n\n{string.Join("\n\n", faults)}"
                + (onlyCheck ? "\n\nSans --check, la commande refait les sceaux." : ""));
        }
    }

    private static void Write(string file, byte[] read, Dictionary<int, string> sources)
    {
        if (!File.ReadAllBytes(file).SequenceEqual(read) || read is [0xFF or 0xFE, ..])
        {
            throw new CourseException(
                $"{Path.GetFileName(file)} a changé pendant la commande, ou n'est pas en UTF-8 : enregistrez-le, et "
                    + "relancez-la.");
        }

        Clean.Replace(file, NotebookPatch.Apply(read, sources));
    }

    private async Task<List<string>> SealAsync(string file, Desk desk, CancellationToken stop)
    {
        byte[] content = await File.ReadAllBytesAsync(file, stop);
        Chapter chapter = Chapter.Load(file, new MemoryStream(content));
        var sealer = new ChapterSealer(desk, patience, mayChange: !onlyCheck, stop) { Key = Key };
        await sealer.RunAsync(chapter);

        string done = $"{Wording.Count(chapter.Checks.Count(), "exercice")}, "
            + $"{Wording.Count(sealer.WrongAnswers, "piste")}";
        if (sealer.Changes.Count > 0)
        {
            Write(file, content, sealer.Changes.ToDictionary(change => change.Key.Number, change => change.Value));
            done += " ; scellé : "
                + string.Join(", ", sealer.Changes.Keys.Select(check => check.CheckOf).OfType<string>())
                + string.Concat(
                    sealer.Counts.Select(count => $"\n{Wording.Indent($"{count.Key.DataOf} : {count.Value}")}"));
        }

        log.WriteLine($"{(sealer.Faults.Count == 0 ? "ok   " : "ÉCHEC")} {chapter.Name,-32} {done}");
        return sealer.Faults;
    }
}
