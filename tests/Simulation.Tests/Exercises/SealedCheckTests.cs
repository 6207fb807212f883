using Simulation.Notebooks;
using Simulation.Notebooks.Exercises;
using static Simulation.Tests.Exercises.Students;

namespace Simulation.Tests.Exercises;

/// <summary>
/// Checks that take their values from a solution. Sealer is static, so its tests are all in this class.
/// Each right answer is refused with probability at most 1.2 × 10⁻⁷.
/// </summary>
public class SealedCheckTests
{
    private static readonly Dictionary<string, (string Words, Func<Rng, double[]> Draw)> Vectors = new()
    {
        ["sorted uniforms"] = ("Juste", r => [.. Unit.Sample(r, 3).Order()]),
        ["from the top down"] = ("Juste", FromTheTop),
        ["first coordinate left at 0"] = ("« X[0] ≤", r => [0, .. Spacings(r)[1..]]),
        ["right marginals, no link"] = ("leur lien", r => [Spacings(r)[0], Spacings(r)[1], Spacings(r)[2]]),
        ["average of two draws"] = ("« X[0] ≤", r => [.. Spacings(r).Zip(Spacings(r), (x, y) => (x + y) / 2)]),
        ["one coordinate too many"] = ("nombre de cases", r => [.. Spacings(r), 1]),
        ["NaN"] = ("NaN", r => [r.Uniform(), double.NaN, 1]),
        ["its own generator"] = ("n'utilise pas le générateur", _ => [0.1, 0.2, 0.3]),
        ["skeleton"] = ("À faire", _ => []),
    };

    private static readonly Lazy<string> VectorSeal = new(() => Seal(() => Check.Draws(Spacings)));

    public static TheoryData<string> VectorNames => [.. Vectors.Keys];

    [Theory]
    [MemberData(nameof(VectorNames))]
    public void A_vector_is_judged_on_its_joint_law(string name)
    {
        string message = Check.Sealed(() => Check.Draws(Vectors[name].Draw), VectorSeal.Value).Message;
        Assert.Contains(Vectors[name].Words, message, StringComparison.Ordinal);
        Assert.DoesNotContain("biais", message, StringComparison.Ordinal);
    }

    [Fact]
    public void Atoms_may_be_rounded_otherwise_but_not_moved_and_the_stated_faults_are_seen()
    {
        string seal = Seal(() => Check.Draws(r => r.Uniform() < 0.5 ? 0.3 : 0));
        bool Passes(Func<Rng, double> draw) => Check.Sealed(() => Check.Draws(draw), seal).Passed;

        Assert.True(Passes(r => r.Next(2) == 0 ? 0.1 * 3 : 0.3 - (0.1 * 3)));
        Assert.False(Passes(r => r.Uniform() < 0.5 ? 0.299 : 0));
        Assert.False(Passes(r => r.Uniform() < 0.512 ? 0.3 : 0));
        Assert.False(Passes(r => r.Uniform() < 1e-3 ? 1 : r.Next(2) * 0.3));
    }

    [Fact]
    public void A_lead_goes_to_the_same_law_however_it_is_drawn_and_to_no_other()
    {
        Assert.True(Sealer.Record(() => Check.Draws(r => (r.Next(3), r.Next(3)))).Passed);
        Assert.True(Sealer.Add(() =>
            Check.Draws(r => r.Next(3) is var k ? (k, k) : default), "le même.", false).Passed);
        string seal = Sealer.Close().Seen;
        string? Lead(Func<Rng, (double, double)> draw) => Check.Sealed(() => Check.Draws(draw), seal).Hint?.Text;

        Assert.Equal("le même.", Lead(r => Math.Floor(3 * (1 - r.Uniform())) is var k ? (k, k) : default));
        Assert.NotEqual("le même.", Lead(r => r.Next(3) is var k ? (k, 2 - k) : default));
    }

    [Fact]
    public void A_lead_belongs_to_its_part_and_a_default_one_yields()
    {
        static Func<Verdict> Two(double a, double b) => () => Check.All(Check.Number(a), Check.Number(b));
        Sealer.Record(Two(2, 3));
        Assert.True(Sealer.Add(Two(7, 3), "premier.", false).Passed);
        Assert.True(Sealer.Add(Two(2, 7), "second.", false).Passed);
        Assert.True(Sealer.Add(Two(2, 8), "autre.", isDefault: true).Passed);
        string seal = Sealer.Close().Seen;
        string? Lead(double a, double b) => Check.Sealed(Two(a, b), seal).Hint?.Text;

        Assert.Equal(("premier.", "second.", "autre.", null), (Lead(7, 3), Lead(2, 7), Lead(2, 11.3), Lead(11.3, 3)));
        Assert.Contains("ne se distingue pas", Sealer.Add(Two(7.00001, 3), "rival.", false).Message,
            StringComparison.Ordinal);
        Assert.Contains("jugée juste", Sealer.Add(Two(2, 3), "juste.", false).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_check_with_no_seal_or_a_damaged_or_outgrown_one_is_blamed_and_Exact_opens_no_answer()
    {
        string seal = Seal(() => Check.Number(2));
        Verdict[] verdicts =
        [
            Check.Number(2),
            Check.Sealed(() => Check.Number(2), seal[1..]),
            Check.Sealed(() => Check.All(Check.Number(2), Check.Number(2)), seal),
            Check.Sealed(() => Check.Number(2, Check.Exact("number")), seal),
        ];
        Assert.All(verdicts, verdict => Assert.Equal(Cause.BadCheck, verdict.Cause));
    }

    [Fact]
    public void Seals_that_students_hold_still_open()
    {
        const string Made =
            "iDJ0RMOaGewBJVMbvFAMrfHDHzYWQXfpYBd49Af7UQeBOp9RZsGJJvt936bofVMYN5ou33JWdZ7QSh9hdHK9XrGqrwf3C0LpYItS"
            + "CAZkUCbX_7wfcoPW51ot3636ge9zxLzLNezXh22gAxhzWoW3UdHgAU65bSS7-1t5H1GnxDgLuTpEtGXFRpYRTvY8kOebCmrShR_I"
            + "0jsoSSPmdeJpH8NX0x4ozesk-uoq5zulbd_WJHNj3en4ieGMUGPbYaNeEMyTttcUmujLHvYf6Iw3xhkDdVahFFCBWNdEXdNYoNwN"
            + "FLPpOqs4hwrVq2ykT1VH3VlL1OebP6lnOUlG89VmNM9laeD_dNjTvR3ONeBUgesV8wI.224b8174";
        Assert.True(Check.Sealed(() => Check.Number(671.0 / 1296), Made).Passed);
        Assert.Contains("probabilité de perdre", Check.Sealed(() => Check.Number(625.0 / 1296), Made).Message,
            StringComparison.Ordinal);
        Assert.Equal("perdu.", Check.Number(625.0 / 1296, "qV4XD47vj7_dBmmB")
            .Mistake("CzoIlRtx3kaHXGrn", "perdu.").Hint?.Text);
    }

    [Fact]
    public void A_wrong_coefficient_is_given_by_row_and_column()
    {
        static Func<Verdict> Of(int[][] rows) => () => Check.Matrix(rows);
        string message = Check.Sealed(Of([[1, 2, 3], [9, 5, 6]]), Seal(Of([[1, 2, 3], [4, 5, 6]]))).Message;
        Assert.Contains("ligne 2, colonne 1, contient 9", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_step_must_keep_the_law_and_move()
    {
        static double Metropolis(Rng r, double x, double power) =>
            x + (4 * r.Uniform()) - 2 is var y && r.Uniform() <= Math.Exp(power * ((x * x) - (y * y))) ? y : x;

        Assert.True(Check.Invariant((r, x) => Metropolis(r, x, 0.5), Normal).Passed);
        Assert.Equal(Cause.Invariance, Check.Invariant((r, x) => Metropolis(r, x, 1), Normal).Cause);
        Assert.Equal(Cause.Invariance, Check.Invariant((r, x) => r.Uniform() < 0 ? 0 : x, Normal).Cause);
        Assert.Equal(VerdictStatus.NotDone, Check.Invariant((_, _) => double.NaN, Normal).Status);
    }

    [Fact]
    public void An_average_does_not_pass_for_one_term()
    {
        static Verdict Of(int n) => Check.Estimator(r => Unit.Sample(r, n).Average(), 0.5, maxUniforms: 2);
        Assert.True(Of(2).Passed);
        Assert.Contains("en moyenne 20 uniformes", Of(20).Message, StringComparison.Ordinal);
    }

    private static string Seal(Func<Verdict> check)
    {
        Assert.StartsWith("Juste", Sealer.Record(check).Message, StringComparison.Ordinal);
        return Sealer.Close().Seen;
    }

    // Three ways to draw the order statistics of three uniforms.
    private static double[] Spacings(Rng r)
    {
        double[] gaps = Exp2.Sample(r, 4);
        return [gaps[0] / gaps.Sum(), (gaps[0] + gaps[1]) / gaps.Sum(), 1 - (gaps[3] / gaps.Sum())];
    }

    private static double[] FromTheTop(Rng r)
    {
        double top = Math.Cbrt(r.Uniform()), middle = top * Math.Sqrt(r.Uniform());
        return [middle * r.Uniform(), middle, top];
    }
}
