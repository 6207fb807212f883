"""NumPy's and SciPy's side of the comparison: prints each name and its best time, in nanoseconds a draw."""
import timeit

import numpy as np
import scipy
from scipy.stats import sampling

N = 1_000_000
rng = np.random.Generator(np.random.SFC64(1))
out = np.empty(N)
weights = 1.0 + np.arange(1000) * 37 % 101
alias = sampling.DiscreteAliasUrn(weights / weights.sum(), random_state=rng)


class Bell:
    def pdf(self, x):
        return np.exp(-x * x / 2)


inverse = sampling.NumericalInversePolynomial(Bell(), random_state=rng)

# Where NumPy can write into an existing array, it does.
CASES = {
    "uniform": lambda: rng.random(out=out),
    "exponential": lambda: rng.standard_exponential(out=out),
    "normal": lambda: rng.standard_normal(out=out),
    "Gamma(2.5)": lambda: rng.standard_gamma(2.5, out=out),
    "Beta(2, 5)": lambda: rng.beta(2, 5, N),
    "Cauchy": lambda: rng.standard_cauchy(N),
    "Weibull(1.5)": lambda: rng.weibull(1.5, N),
    "Poisson(2)": lambda: rng.poisson(2, N),
    "Poisson(1000)": lambda: rng.poisson(1000, N),
    "Binomial(40, 0.25)": lambda: rng.binomial(40, 0.25, N),
    "Geometric(0.1)": lambda: rng.geometric(0.1, N),
    "1000 weights": lambda: alias.rvs(N),
    "FromDensity": lambda: inverse.rvs(N),
}

print(f"NumPy {np.__version__}, SciPy {scipy.__version__}")
for name, draw in CASES.items():
    print(name, min(timeit.repeat(draw, number=1, repeat=8)) * 1e9 / N, sep="\t")
