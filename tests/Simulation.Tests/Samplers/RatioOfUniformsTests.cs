using Simulation.Tests.Laws;

namespace Simulation.Tests.Samplers;

public class RatioOfUniformsTests
{
    // A rectangle a little too narrow would bias the draws by less than a fit test can see.
    [Fact]
    public void The_rectangle_holds_the_whole_law()
    {
        IEnumerable<string> names =
            from i in Enumerable.Range(0, 150)
            let size = Math.Round(20 * Math.Pow(1.05, i), 3)
            let n = (long)size
            from name in new FormattableString[]
            {
                $"Poisson {size}", $"Binomial {2 * n + 1} 0.5", $"Binomial {30 * n} 0.96", $"Hypergeometric {4 * n + 3} {2 * n} {2 * n + 1}",
                $"Hypergeometric {50 * n} {45 * n} {11 * n}", $"NegativeBinomial 1 {1 / (size + 1)}",
                $"NegativeBinomial 2 {2 / (size + 2)}", $"NegativeBinomial {n} 0.5", $"NegativeBinomial {30 * n} 0.96",
            }
            select FormattableString.Invariant(name);

        Assert.All(names, name =>
        {
            var law = (CountLaw)LawNotation.Parse(name);
            double peak = law.Pmf(law.Mode), centre = law.Mean + 0.5;
            Assert.All(law.Atoms(centre - 4 * law.StdDev, centre + 4 * law.StdDev), k =>
            {
                double height = law.Pmf(k) / peak;
                Assert.True(height <= 1 + 1e-12 && Math.Max(centre - k, k + 1 - centre) * Math.Sqrt(height) <= law.HalfWidth);
            });
        });
    }
}
