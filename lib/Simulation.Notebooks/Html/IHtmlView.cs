namespace Simulation.Notebooks.Html;

/// <summary>A value that knows how a cell should show it.</summary>
internal interface IHtmlView
{
    /// <summary>A self-contained fragment, in which all text that came from the user is escaped.</summary>
    string ToHtml();
}
