namespace Simulation.Notebooks.Hosting;

/// <summary>What the set-up line gives to the cells that follow it, in any host.</summary>
internal static class SetUp
{
    public const string Ready = "La bibliothèque du cours est prête.";

    // Plotly.NET has two classes named Chart, and MathNet has a Fit of its own.
    public const string Usings = """
        using System.IO;
        using Plotly.NET;
        using Plotly.NET.CSharp;
        using Simulation;
        using Simulation.Notebooks;
        using Chart = Plotly.NET.CSharp.Chart;
        using Fit = Simulation.Fit;
        """;

    /// <summary>
    /// What cells see besides .NET. The kernel's own FSharp.Core is too old to compile a chart's restyling.
    /// </summary>
    public static IReadOnlyList<string> Assemblies { get; } =
    [
        "Simulation", "Simulation.Notebooks", "MathNet.Numerics",
        "Plotly.NET", "Plotly.NET.CSharp", "DynamicObj", "FSharp.Core",
    ];

    /// <summary>Whether a cell that asks NuGet for this package already has it.</summary>
    public static bool Provides(string package) => Assemblies.Contains(package, StringComparer.OrdinalIgnoreCase);
}
