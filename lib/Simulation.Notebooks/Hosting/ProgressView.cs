using System.Globalization;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Hosting;

/// <summary>A progress bar at one moment. Once the work is done, it shows nothing.</summary>
internal sealed class ProgressView(string label, double done) : IHtmlView
{
    // Left to its own colours, an empty bar is a light one, which on a dark page looks full.
    private const string Style = "<style>.simulation-progress progress{appearance:none;width:12em;height:.7em;border:" + Markup.Rule + ";background:none}"
        + ".simulation-progress progress::-webkit-progress-bar{background:none}"
        + ".simulation-progress progress::-webkit-progress-value{background:" + Palette.Sky + "}"
        + ".simulation-progress progress::-moz-progress-bar{background:" + Palette.Sky + "}</style>";

    public string ToHtml() => done >= 1
        ? "<span></span>"
        : string.Create(
            CultureInfo.InvariantCulture,
            $"""<div class="simulation-progress">{Style}{Markup.Text(label)} <progress value="{done:F3}"></progress> {Math.Floor(100 * done)}&nbsp;%</div>""");
}
