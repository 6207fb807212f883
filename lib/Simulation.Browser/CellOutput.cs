using System.Text;

namespace Simulation.Browser;

/// <summary>What one cell prints and shows, in order and within bounds: an endless loop must not drown the page.</summary>
internal sealed class CellOutput : TextWriter
{
    private const int MaxPrinted = 200_000;
    private const int MaxShown = 500;
    private const int MaxShownLength = 20_000_000;
    private const int LinesSentAtOnce = 100;
    private const string Cut = "\n… (la suite est coupée)\n";

    private readonly StringBuilder waiting = new();
    private long printed;
    private int lines;
    private int shown;
    private long shownLength;

    public static CellOutput Current { get; set; } = new();

    public override Encoding Encoding => Encoding.Unicode;

    private bool IsFull => shown >= MaxShown || shownLength >= MaxShownLength;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void Write(string? value)
    {
        if (value is null || printed > MaxPrinted)
        {
            return;
        }

        waiting.Append(value, 0, (int)Math.Min(value.Length, MaxPrinted - printed));
        printed += value.Length;
        waiting.Append(printed > MaxPrinted ? Cut : "");

        // The first lines appear as they come. Later ones wait for the next look at the Stop button.
        if (value.EndsWith('\n') && ++lines <= LinesSentAtOnce)
        {
            Send();
        }
    }

    /// <summary>Sends the page what has been printed.</summary>
    public void Send()
    {
        if (waiting.Length > 0)
        {
            Page.Show("text", waiting.ToString());
            waiting.Clear();
        }
    }

    /// <summary>Shows the HTML, which is not even made once the cell has shown too much.</summary>
    public void Show(Func<string> toHtml)
    {
        if (!IsFull)
        {
            string html = toHtml();
            Send();
            Page.Show("html", html);
            (shown, shownLength) = (shown + 1, shownLength + html.Length);
            Write(IsFull ? Cut : null);
        }
    }
}
