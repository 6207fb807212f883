using System.Net;
using Simulation.Notebooks.Runtime;

namespace Simulation.Browser;

/// <summary>Leads what one cell prints and shows to the page, through a <see cref="BoundedOutput"/>.</summary>
internal sealed class CellOutput
{
    private const int LinesSentAtOnce = 20;

    private readonly BoundedOutput output = new(text => Page.Show("text", text));
    private int lines;

    public static CellOutput Current { get; set; } = new();

    public void Print(string text)
    {
        output.Print(text);

        // No timer runs beside a cell. The first lines appear as they come, and later ones at the next look at Stop.
        if (lines < LinesSentAtOnce && text.EndsWith('\n'))
        {
            lines++;
            output.Send();
        }
    }

    public void Show(MimeText form)
    {
        output.Show([form], ToPage);
        output.Send();
    }

    public void Send() => output.Send();

    /// <summary>The value of the cell comes last, however much came before.</summary>
    public void Close(MimeText? value = null)
    {
        output.Close();
        if (value is not null)
        {
            ToPage(MimeText.Bound([value]));
        }
    }

    private static void ToPage(MimeText[] forms) =>
        Page.Show("html", forms[0].MimeType is "text/html" or "image/svg+xml"
        ? forms[0].Text
        : $"<pre>{WebUtility.HtmlEncode(forms[0].Text.TrimEnd())}</pre>");
}
