using System.Text;
using System.Text.RegularExpressions;
using Simulation.Notebooks.Runtime;

namespace Simulation.Tests.Cells;

public class BoundedOutputTests
{
    private readonly StringBuilder shown = new();
    private readonly BoundedOutput output;

    public BoundedOutputTests() => output = new(text => shown.Append(text));

    // A view is written §. With each count replaced by as many wild cards, what is shown must match what was given.
    [Theory]
    [InlineData(1, 5, 0)]
    [InlineData(2, 3000, 0)]
    [InlineData(3, 50, 0.2)]
    [InlineData(4, 60_000, 0.5)]
    [InlineData(5, 5, 0.001)]
    public void What_is_shown_and_what_is_counted_add_up_to_what_was_given(int seed, int longest, double views)
    {
        var rng = new Rng(seed);
        StringBuilder given = new();
        for (int i = 0; i < 6000 && given.Length < 3_000_000; i++)
        {
            string text = $"{i}{new string('x', rng.Next(longest))}🎲{(rng.Next(3) > 0 ? "\n" : "")}";
            if (rng.Uniform() < views)
            {
                View(text = "§");
            }
            else
            {
                output.Print(text);
            }

            given.Append(text);
        }

        output.Close();
        string rest = Regex.Replace(shown.ToString(), @"\[Sortie très longue.*\n", "\0"), all = given.ToString();
        string[] parts = rest.Split('\0');
        int at = all.StartsWith(parts[0], StringComparison.Ordinal) ? parts[0].Length : parts[0].Length - 1;
        Assert.Equal(all[..at], parts[0][..at]);
        foreach (string piece in Regex.Split(parts[1], @"(\[Omis.*\n)"))
        {
            int Count(string noun) =>
                int.Parse("0" + Regex.Replace(Regex.Match(piece, $@"[\d\s]+{noun}").Value, @"\D", ""), provider: null);
            string next = all.Substring(at, piece.StartsWith('[') ? Count("caract") + Count("affich") : piece.Length);
            Assert.True(piece.StartsWith('[')
                ? (next.Count('\n'), next.Count('§')) == (Count("ligne"), Count("affich")) : next == piece);
            Assert.False(next is [var first, ..] && char.IsLowSurrogate(first));
            at += next.Length;
        }

        Assert.Equal(all.Length, at);
        Assert.InRange(shown.Length, 10_000, all.Length / (longest > 50 ? 2 : 1));
    }

    [Fact]
    public void A_view_is_not_lost_among_too_many_lines_and_nothing_follows_the_end()
    {
        string flood = string.Concat(Enumerable.Repeat("1\n", 9000));
        output.Print(flood);
        View("§");
        output.Print(flood);
        output.Close();
        output.Print("trop tard");
        output.Close();
        Assert.Matches(@"\A(1\n){2000}\[Sortie.*\n\[Omis.*\n(1\n){200}§\[Omis.*\n(1\n){200}\z", shown.ToString());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2200)]
    public void A_text_is_not_cut_if_nothing_would_be_left_out(int lines)
    {
        string text = string.Concat(Enumerable.Repeat("1\n", lines));
        Assert.Same(text, BoundedOutput.Cut(text));
    }

    private void View(string text) =>
        output.Show([new MimeText("text/html", text)], forms => shown.Append(forms[0].Text));
}
