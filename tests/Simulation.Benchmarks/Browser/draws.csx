// A cell: each law's Fill against the loop that a textbook gives for it. Prints the rows of a table, in nanoseconds a draw.
double Normal(Rng a) => Math.Sqrt(-2 * Math.Log(a.Uniform())) * Math.Cos(2 * Math.PI * a.Uniform());
double Gamma(Rng a, int n) { double p = 1; for (int k = 0; k < n; k++) p *= a.Uniform(); return -Math.Log(p); }
double Chi(Rng a, int n) { double s = 0; for (int k = 0; k < n; k++) { double z = Normal(a); s += z * z; } return s; }

(string Name, Law Law, Action<Rng, double[]> Textbook)[] contests =
[
    ("uniform", Law.Uniform(2, 5), (a, x) => { for (int i = 0; i < x.Length; i++) x[i] = 2 + 3 * a.Uniform(); }),
    ("exponential", Law.Exponential(2), (a, x) => { for (int i = 0; i < x.Length; i++) x[i] = -Math.Log(a.Uniform()) / 2; }),
    ("Weibull(1.5)", Law.Weibull(1.5, 2), (a, x) => { for (int i = 0; i < x.Length; i++) x[i] = 2 * Math.Pow(-Math.Log(a.Uniform()), 1 / 1.5); }),
    ("Cauchy", Law.Cauchy(0, 1), (a, x) => { for (int i = 0; i < x.Length; i++) x[i] = Math.Tan(Math.PI * (a.Uniform() - 0.5)); }),
    ("Laplace", Law.Laplace(0, 1), (a, x) => { for (int i = 0; i < x.Length; i++) { double u = a.Uniform(); x[i] = u < 0.5 ? Math.Log(2 * u) : -Math.Log(2 - 2 * u); } }),
    ("Pareto(2.5)", Law.Pareto(2.5, 1), (a, x) => { for (int i = 0; i < x.Length; i++) x[i] = Math.Pow(a.Uniform(), -1 / 2.5); }),
    ("normal", Law.Normal(0, 1), (a, x) => { for (int i = 0; i < x.Length; i++) x[i] = Normal(a); }),
    ("log-normal", Law.LogNormal(0, 1), (a, x) => { for (int i = 0; i < x.Length; i++) x[i] = Math.Exp(Normal(a)); }),
    ("Gamma(3)", Law.Gamma(3, 1), (a, x) => { for (int i = 0; i < x.Length; i++) x[i] = Gamma(a, 3); }),
    ("Gamma(0.5)", Law.Gamma(0.5, 1), (a, x) => { for (int i = 0; i < x.Length; i++) { double z = Normal(a); x[i] = z * z / 2; } }),
    ("Beta(2, 5)", Law.Beta(2, 5), (a, x) => { for (int i = 0; i < x.Length; i++) { double g = Gamma(a, 2); x[i] = g / (g + Gamma(a, 5)); } }),
    ("χ²(4)", Law.ChiSquared(4), (a, x) => { for (int i = 0; i < x.Length; i++) x[i] = Chi(a, 4); }),
    ("Student(5)", Law.Student(5), (a, x) => { for (int i = 0; i < x.Length; i++) x[i] = Normal(a) / Math.Sqrt(Chi(a, 5) / 5); }),
    ("Fisher(3, 5)", Law.Fisher(3, 5), (a, x) => { for (int i = 0; i < x.Length; i++) x[i] = Chi(a, 3) / 3 / (Chi(a, 5) / 5); }),
    ("Bernoulli(0.3)", Law.Bernoulli(0.3), (a, x) => { for (int i = 0; i < x.Length; i++) x[i] = a.Uniform() < 0.3 ? 1 : 0; }),
    ("a die", Law.DiscreteUniform(1, 6), (a, x) => { for (int i = 0; i < x.Length; i++) x[i] = Math.Ceiling(6 * a.Uniform()); }),
    ("Geometric(0.1)", Law.Geometric(0.1), (a, x) => { double q = Math.Log(0.9); for (int i = 0; i < x.Length; i++) x[i] = Math.Ceiling(Math.Log(a.Uniform()) / q); }),
    ("Binomial(10, 0.25)", Law.Binomial(10, 0.25), (a, x) => { for (int i = 0; i < x.Length; i++) { int s = 0; for (int k = 0; k < 10; k++) if (a.Uniform() < 0.25) s++; x[i] = s; } }),
    ("Poisson(2)", Law.Poisson(2), (a, x) => { double e = Math.Exp(-2); for (int i = 0; i < x.Length; i++) { int k = 0; for (double p = a.Uniform(); p > e; p *= a.Uniform()) k++; x[i] = k; } }),
    ("hypergeometric", Law.Hypergeometric(50, 20, 8), (a, x) => { for (int i = 0; i < x.Length; i++) { int s = 0; for (int k = 0; k < 8; k++) if (a.Uniform() * (50 - k) < 20 - s) s++; x[i] = s; } }),
    ("4 weights", Law.Finite(new[] { 0.0, 1, 2, 3 }, new[] { 1.0, 2, 3, 4 }), (a, x) =>
    {
        double[] cumul = [0.1, 0.3, 0.6, 1];
        for (int i = 0; i < x.Length; i++) { double u = a.Uniform(); int k = 0; while (u > cumul[k]) k++; x[i] = k; }
    }),
];

var generator = new Rng(seed: 1);
var draws = new double[50_000];
double Time(Action fill)
{
    var watch = System.Diagnostics.Stopwatch.StartNew();
    fill();
    return watch.Elapsed.TotalNanoseconds / draws.Length;
}

foreach (var (name, law, textbook) in contests)
{
    double ours = double.MaxValue, theirs = double.MaxValue;
    for (int run = 0; run < 12; run++)
    {
        ours = Math.Min(ours, Time(() => law.Fill(generator, draws)));
        theirs = Math.Min(theirs, Time(() => textbook(generator, draws)));
    }

    Console.WriteLine(FormattableString.Invariant($"| {name} | {ours:F0} | {theirs:F0} | {theirs / ours:F1} |"));
}
