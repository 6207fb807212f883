namespace Simulation;

/// <summary>
/// The binomial, negative binomial, Poisson and hypergeometric laws: one mode, and a simple ratio between masses.
/// One draw is a sequential search when the mean is near an end of the support, and a ratio of uniforms otherwise.
/// Many draws go through an alias table, once they are enough to pay for it.
/// </summary>
internal abstract class CountLaw : IntegerLaw
{
    private const double SearchReach = 20;

    // Far under the 2⁻⁶⁴ that one word of the generator can resolve.
    private const double Negligible = 1e-22;

    /// <summary>A value of greatest mass.</summary>
    internal abstract double Mode { get; }

    private protected sealed override double Slack => 1e-13;

    private Plan Single => field ??= MakePlan();

    private AliasSampler Table => field ??= MakeTable();

    /// <summary>The half-width of the ratio-of-uniforms rectangle (Stadlober, "The ratio of uniforms approach for generating discrete random variates", 1990).</summary>
    internal virtual double HalfWidth => Math.Sqrt(2 / Math.E * (Variance + 0.5)) + 1.5 - Math.Sqrt(3 / Math.E);

    internal sealed override double Draw(Rng rng) => Single.Step == 0 ? RatioOfUniforms(rng, Single) : Search(rng.Uniform(), Single);

    internal sealed override void DrawMany(Rng rng, Span<double> buffer)
    {
        if (buffer.Length < 100 + 20 * StdDev)
        {
            base.DrawMany(rng, buffer);
            return;
        }

        Table.Fill(rng, buffer);
    }

    private protected abstract double LogMass(double k);

    /// <summary>P(X = k + 1) / P(X = k), for Min ≤ k &lt; Max.</summary>
    private protected abstract double Ratio(double k);

    private protected override double Mass(double k) => Math.Exp(LogMass(k));

    /// <summary>The mass at k + step over the mass at k, for a step of ±1.</summary>
    private protected double Ratio(double k, int step) => step > 0 ? Ratio(k) : 1 / Ratio(k - 1);

    private Plan MakePlan() =>
        Mean - Min < SearchReach ? new Plan(1, Min, Max, Pmf(Min))
        : Max - Mean < SearchReach ? new Plan(-1, Max, Min, Pmf(Max))
        : new Plan(0, Min, Max, LogMass(Mode), Mean + 0.5, 2 * HalfWidth);

    private double Search(double u, Plan plan)
    {
        double rest = u, mass = plan.Mass;
        for (double k = plan.First; mass > Negligible; k += plan.Step)
        {
            if (rest <= mass || k == plan.Last)
            {
                return k;
            }

            rest -= mass;
            mass *= Ratio(k, plan.Step);
        }

        // Rounding has left the sum of the masses under u.
        return plan.Step > 0 ? Quantile(u) : UpperQuantile(u);
    }

    private double RatioOfUniforms(Rng rng, Plan plan)
    {
        for (int trial = 0; trial < Trials.Max; trial++)
        {
            double u = rng.Uniform(), k = Math.Floor(plan.Centre + plan.Width * (rng.Uniform() - 0.5) / u);
            if (k < plan.First || k > plan.Last)
            {
                continue;
            }

            // The test is 2 ln u ≤ t. Two bounds on the logarithm settle most trials without it.
            double t = LogMass(k) - plan.Mass;
            if (u * (4 - u) - 3 <= t || (u * (u - t) < 1 && 2 * Math.Log(u) <= t))
            {
                return k;
            }
        }

        throw Trials.Exhausted();
    }

    private AliasSampler MakeTable()
    {
        List<double> values = [Mode], weights = [1];
        foreach ((int step, double end) in new[] { (-1, Min), (1, Max) })
        {
            for (double k = Mode, weight = 1; k != end && (weight *= Ratio(k, step)) > Negligible; k += step)
            {
                values.Add(k + step);
                weights.Add(weight);
            }
        }

        return new AliasSampler(values, weights);
    }

    /// <summary>
    /// A search goes from First to Last by Step, and Mass is the mass at First.
    /// A Step of 0 means a ratio of uniforms, and Mass is then the logarithm of the mass at the mode.
    /// </summary>
    private sealed record Plan(int Step, double First, double Last, double Mass, double Centre = 0, double Width = 0);
}
