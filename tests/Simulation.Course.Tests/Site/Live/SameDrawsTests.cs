using System.Globalization;

namespace Simulation.Course.Tests;

public sealed class SameDrawsTests(Chromium chromium, LiveKernel live) : IClassFixture<Chromium>, IClassFixture<LiveKernel>
{
    private const int Shown = 40;

    // Every 50th of 2000 draws: one that took a word too many would shift all that follow.
    private const string Draws = """
        Law[] lois =
        [
            Law.Uniform(0, 1), Law.Exponential(2), Law.Weibull(1.5, 2), Law.Cauchy(0, 1), Law.Laplace(1, 2), Law.Pareto(2.5, 1), Law.Normal(1, 2),
            Law.LogNormal(0, 1), Law.Gamma(0.5, 1), Law.Gamma(3, 1), Law.Beta(2, 5), Law.ChiSquared(4), Law.Student(5), Law.Fisher(3, 5),
            Law.Bernoulli(0.3), Law.Binomial(40, 0.25), Law.Poisson(1000), Law.Geometric(0.1), Law.Hypergeometric(50, 20, 8), Law.DiscreteUniform(1, 6),
            Law.Finite(new[] { 1.0, 2, 3 }, new[] { 1.0, 2, 3 }), Law.FromDensity(x => Math.Exp(-x * x), -1, 2),
        ];
        string.Join(" ", lois.SelectMany(loi => loi.Sample(new Rng(seed: 2026), 2000).Where((_, i) => i % 50 == 49)).Select(x => FormattableString.Invariant($"{x:R}")))
        """;

    [BrowserFact]
    public async Task The_browser_draws_the_kernel_s_uniforms_to_the_bit_and_its_laws_to_twelve_digits()
    {
        await using Published site = await Published.OfAsync(chromium, Cell.SetUpLine, Draws);
        LivePage page = await site.OpenAsync();
        double[] kernel = Numbers((await live.Kernel.DoAsync(Draws)).PlainText), browser = Numbers(await page.RunAsync(LivePage.Cell(2)));

        Assert.Equal((22 * Shown, 22 * Shown), (kernel.Length, browser.Length));
        Assert.Equal(kernel[..Shown], browser[..Shown]);
        Assert.All(kernel.Zip(browser), pair => Assert.Equal(pair.First, pair.Second, 1e-12 * Math.Max(1, Math.Abs(pair.First))));
    }

    private static double[] Numbers(string text) => [.. text.Split(' ').Select(number => double.Parse(number, CultureInfo.InvariantCulture))];
}
