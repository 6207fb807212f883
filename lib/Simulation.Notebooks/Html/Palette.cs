using System.Globalization;

namespace Simulation.Notebooks.Html;

/// <summary>
/// Okabe and Ito's colours, which colour-blind eyes tell apart. Charts carry their own white ground, whatever the page's theme.
/// </summary>
internal static class Palette
{
    public const string Blue = "#0072B2";
    public const string Vermilion = "#D55E00";
    public const string Green = "#009E73";
    public const string Sky = "#56B4E9";
    public const string Mist = "#EDF5FB";
    public const string Navy = "#08457E";
    public const string Ink = "#1F2933";
    public const string Grey = "#5F6B76";
    public const string Grid = "#E6EAEE";
    public const string Paper = "#FFFFFF";
    public const string Dashed = "11px,6px";

    private static readonly string[] Colors = [Blue, Vermilion, Green, "#CC79A7", "#E69F00", Sky, Grey];
    private static readonly string[] Symbols = ["circle", "diamond", "square", "triangle-up", "cross", "triangle-down", "x"];

    public static string Color(int index) => Colors[index % Colors.Length];

    public static string Symbol(int index) => Symbols[index % Symbols.Length];

    /// <summary>A second cue beside colour, which also survives a black and white print.</summary>
    public static string? Dash(int index) => (index % 4) switch { 0 => null, 1 => Dashed, 2 => "3px,4px", _ => "12px,4px,3px,4px" };

    /// <summary>The first colour that is not among these.</summary>
    public static string Unused(IReadOnlyList<string?> used) =>
        Array.Find(Colors, color => used.All(other => other != color && (other, color) != (Sky, Blue))) ?? Ink;

    public static string Translucent(string color, double opacity)
    {
        byte[] rgb = Convert.FromHexString(color.AsSpan(1));
        return string.Create(CultureInfo.InvariantCulture, $"rgba({rgb[0]},{rgb[1]},{rgb[2]},{opacity})");
    }
}
