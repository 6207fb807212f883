namespace Simulation.Notebooks.Html;

/// <summary>Bounds a text that came from the user.</summary>
internal static class ShortText
{
    /// <summary>At most this many characters, the ellipsis included. No character is cut in two.</summary>
    public static string Of(string text, int length) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 2]) ? length - 2 : length - 1)] + "…";
}
