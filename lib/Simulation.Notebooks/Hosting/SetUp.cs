namespace Simulation.Notebooks.Hosting;

/// <summary>What the set-up line gives to the cells that follow it, in any host.</summary>
internal static class SetUp
{
    public const string Ready = "La bibliothèque du cours est prête.";

    public const string Usings = """
        using System.IO;
        using Plotly.NET;
        using Plotly.NET.CSharp;
        using Simulation;
        using Simulation.Notebooks;
        using Chart = Plotly.NET.CSharp.Chart;
        """;
}
