namespace Simulation.Tests.Laws.Derived;

/// <summary>A bound of a truncation keeps an atom that it misses by rounding, and no other.</summary>
public class RoundedBoundTests
{
    private static readonly Law Die = Law.DiscreteUniform(1, 10);

    // The bounds are computed in decimal, as a user would type them.
    [Theory]
    [InlineData(0.1, 0)]
    [InlineData(0.1, -0.3)]
    [InlineData(0.7, 0)]
    [InlineData(-0.1, 1)]
    [InlineData(0.01, 100.1)]
    [InlineData(1.1e-20, 0)]
    public void Every_range_of_a_scaled_die_keeps_both_ends(double scale, double shift)
    {
        double Typed(int k) => (double)((decimal)scale * k + (decimal)shift);

        foreach ((int from, int to) in Enumerable.Range(1, 10).SelectMany(i => Enumerable.Range(i, 11 - i).Select(j => (i, j))))
        {
            Law law = Die.Affine(scale, shift).Truncate(Math.Min(Typed(from), Typed(to)), Math.Max(Typed(from), Typed(to)));
            Close.To(1.0 / (to - from + 1), law.Pmf(law.Min));
        }
    }

    [Fact]
    public void So_do_other_laws_with_atoms()
    {
        Close.To(0.35, Law.Finite([0.2, 0.3, 0.4], [1, 1, 1]).Truncate(0.1 * 3, 1).Mean);
        Close.To(5, Die.Truncate(0.1 * 3 * 10, 0.7 / 0.1).Mean);
        Close.To(0.3, Law.Mixture((1, Die.Affine(0.1, 0)), (1, Law.Uniform(5, 6))).Truncate(0.25, 0.3).Mean);
        Close.To(0.45, Die.Affine(0.1, 0).Truncate(0.2, 0.9).Truncate(0.3, 0.6).Mean);
    }

    [Fact]
    public void A_bound_meant_to_leave_an_atom_out_does()
    {
        Assert.Equal(1, Law.Poisson(2).Truncate(double.Epsilon, 5).Min);
        Assert.Equal(1, Law.Poisson(2).Affine(1, -3).Truncate(1e-300, 5).Min);
        Assert.Equal(4, Die.Truncate(3 + 1e-12, 5).Min);
        Assert.Equal(1, Law.Finite([1e-20, 1], [1, 1]).Truncate(2e-20, 1).Min);
    }
}
