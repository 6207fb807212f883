using System.Runtime.CompilerServices;

namespace Simulation;

/// <summary>Newton's form of the polynomial through given points, computed in place.</summary>
internal static class Newton
{
    /// <summary>Turns the values at the nodes into the cₖ of c₀ + (t − t₀)(c₁ + (t − t₁)(c₂ + …)).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void DividedDifferences(ReadOnlySpan<double> nodes, Span<double> values)
    {
        for (int k = 0; k < values.Length - 1; k++)
        {
            (double node, double value) = (nodes[k], values[k]);
            for (int i = k + 1; i < values.Length; i++)
            {
                values[i] = (values[i] - value) / (nodes[i] - node);
            }
        }
    }
}
