using MathNet.Numerics;

namespace Simulation;

/// <summary>N(0, 1), whose quantile also gives other laws a first guess at theirs.</summary>
internal static class StandardNormal
{
    public static double Quantile(Tails level) =>
        Constants.Sqrt2 * (level.Lower < 0.5 ? -SpecialFunctions.ErfcInv(2 * level.Lower) : SpecialFunctions.ErfcInv(2 * level.Upper));
}
