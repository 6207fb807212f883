using static Simulation.Course.Tests.Printing;

namespace Simulation.Course.Tests;

/// <summary>Two browsers, a teacher and a random term. Each text is a number, the greater the later.</summary>
public sealed class RandomWorkTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const int Steps = 100;

    private static readonly Printing[] Printings = [First, Corrected, Updated, Renamed];
    private static readonly string[] Actions =
        "edit edit edit reset undo undo reload download backup load load republish".Split(' ');

    [BrowserTheory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(23)]
    [InlineData(2026)]
    public async Task No_sequence_of_edits_reloads_files_updates_and_undos_loses_a_latest_text(int seed)
    {
        await using Published site = await Published.StartAsync(chromium, new Scratch());
        for (int i = 0; i < Printings.Length; i++)
        {
            await Printings[i].PublishAsync(site, $"{i}");
        }

        site.Host.Folder = site.Course["www/0"];
        Student[] students = [new(await site.OpenWithoutEngineAsync()), new(await site.OpenElsewhereAsync())];
        var files = new List<(string Path, Work Work)>();
        var random = new Random(seed);
        var story = new List<string>();
        Printing online = First;
        for (int step = 1; step <= Steps; step++)
        {
            Student student = students[random.Next(2)];
            string cell = random.GetItems([Draws, Tirer, F], 1)[0];
            string action = Actions[random.Next(Actions.Length)];
            story.Add($"{step}: {Array.IndexOf(students, student)} {action} {cell}");
            await student.Page.Page.BringToFrontAsync();
            switch (action)
            {
                case "edit":
                    await student.EditAsync(cell, step);
                    break;
                case "reset":
                    await student.ResetAsync(cell);
                    break;
                case "undo":
                    await student.UndoAsync();
                    break;
                case "download" or "backup":
                    string label = action == "backup" ? "Télécharger tout mon travail" : "Télécharger";
                    files.Add(
                        (await student.Page.DownloadAsync(site.Course.Root, label), new Work().Add(student.Work)));
                    break;
                case "load" when files.Count > 0:
                    (string path, Work work) = files[random.Next(files.Count)];
                    await student.Page.LoadAsync(
                        path, Path.GetExtension(path) == ".json"
                            ? "Charger tout mon travail…" : "Charger un notebook…");
                    student.Work.Add(work);
                    break;
                case "republish":
                    int next = random.Next(Printings.Length);
                    (online, site.Host.Folder) = (Printings[next], site.Course[$"www/{next}"]);
                    goto case "reload";
                case "reload":
                    await student.VisitAsync(site.Host.Address, online);
                    break;
            }

            await student.AssertAsync(string.Join('\n', story));
        }

        Assert.All(students, student =>
            Assert.DoesNotContain(student.Page.Faults, fault => !fault.StartsWith("http", StringComparison.Ordinal)));
    }

    /// <summary>What the page owes: these texts somewhere, and the latest of each cell in that cell.</summary>
    private sealed class Work
    {
        public HashSet<int> Texts { get; init; } = [];

        public Dictionary<string, int> Latest { get; init; } = [];

        public Work Add(Work other)
        {
            Texts.UnionWith(other.Texts);
            foreach ((string cell, int text) in other.Latest)
            {
                Latest[cell] = Math.Max(text, Latest.GetValueOrDefault(cell));
            }

            return this;
        }
    }

    private sealed class Student(LivePage page)
    {
        private Printing open = First;
        private Work? discarded;

        public LivePage Page => page;

        public Work Work { get; } = new();

        public async Task VisitAsync(string address, Printing online)
        {
            (open, discarded) = (online, null);
            await page.GoAsync(address + online.Page);
        }

        public async Task EditAsync(string cell, int text)
        {
            if (open.Find(cell) is not null)
            {
                Work.Texts.Remove(await TextInAsync(cell));
                await open.WriteAsync(page, cell, $"// <{text}>");
                Work.Add(new Work { Texts = [text], Latest = { [cell] = text } });
            }
        }

        public async Task ResetAsync(string cell)
        {
            if (open.Find(cell) is { } selector && await TextInAsync(cell) is > 0 and var text)
            {
                await page.PressAsync("Rétablir l'original", selector);
                Work.Texts.Remove(text);
                Work.Latest.Remove(cell);
                discarded = new Work { Texts = [text], Latest = { [cell] = text } };
            }
        }

        public async Task UndoAsync()
        {
            if (discarded is not null)
            {
                await page.PressAsync("Annuler");
                Work.Add(discarded);
                discarded = null;
            }
        }

        public async Task AssertAsync(string story)
        {
            string shown = string.Join('\n', await page.WorkAsync());
            Assert.All(Work.Texts, text =>
                Assert.True(shown.Contains($"<{text}>", StringComparison.Ordinal),
                    $"{text} is lost:\n{shown}\n{story}"));

            // F is not in every printing, and a download made without it has its text set aside.
            foreach (string cell in new[] { Draws, Tirer })
            {
                int latest = Work.Latest.GetValueOrDefault(cell);
                Assert.True(latest == await TextInAsync(cell), $"{cell} should hold {latest}:\n{shown}\n{story}");
                Assert.True(
                    latest == 0
                        || shown.Contains("edit: " + open.Written(cell, $"// <{latest}>"), StringComparison.Ordinal), story);
            }
        }

        private async Task<int> TextInAsync(string cell)
        {
            int position = Array.IndexOf(
                await page.AllAsync("[data-cell]", "data-cell"), open.Find(cell)!.Split('\'')[1]);
            return (await page.CodesAsync())[position].Split('<', '>') is [_, var number, ""]
                && int.TryParse(number, out int text) ? text : 0;
        }
    }
}
