"""Writes wide-values.csv: the laws at the edges of their promised range.

    python3 wide_values.py > wide-values.csv

With names of laws as arguments, it gives their rows only. The tests only read the table.
"""
import itertools
import sys

from mpmath import mpf

from exact_laws import CONTINUOUS, DISCRETE, double, least, rank

LEVELS = [1e-30, 1e-7, 0.3]
SHAPES = [0.01, 0.7, 13.3, 2500, 1e6]
CASES = [("Gamma", (a, 3)) for a in SHAPES + [1e-4, 1e8]] + [("Student", (a,)) for a in SHAPES + [1e9]]
CASES += [(law, (a, 3)) for law in ("Weibull", "Pareto") for a in SHAPES] + [("Cauchy", (-5, 0.01)), ("LogNormal", (3, 20)), ("LogNormal", (-2, 0.001))]
CASES += [(law, pair) for law in ("Beta", "Fisher") for pair in itertools.product(SHAPES, SHAPES)]
CASES += [("Beta", pair[::step]) for pair in itertools.product(SHAPES, [1e8]) for step in (1, -1)]
CASES += [("Poisson", (m,)) for m in (1e-12, 0.01, 33.3, 12345.6, 1e7)] + [("Geometric", (p,)) for p in (1e-10, 0.003, 0.999999)]
CASES += [("Binomial", pair) for pair in itertools.product((7, 1001, 10 ** 7), (1e-12, 1e-6, 0.37, 0.999999))]
CASES += [("Hypergeometric", case) for case in ((10 ** 8, 4 * 10 ** 7, 10 ** 7), (10 ** 8, 3, 5), (10 ** 8, 10 ** 8 - 40, 10 ** 8 - 1000),
                                                (10 ** 8, 2000, 5 * 10 ** 7), (10 ** 6, 999000, 70000), (52, 4, 13))]
CASES += [("Gumbel", pair) for pair in ((0, 1), (-5, 0.01), (3, 1e100))]
CASES += [("NegativeBinomial", pair) for pair in itertools.product((1, 3, 1001, 10 ** 7), (1e-6, 0.37, 0.999999))]
CASES += [("NegativeBinomial", (5, 1e-10))]

print("law,parameters,function,argument,value")
for law, parameters in CASES:
    if sys.argv[1:] and law not in sys.argv:
        continue
    tails, density, low, high = {**CONTINUOUS, **DISCRETE}[law](*map(mpf, parameters))
    to_rank, from_rank = (int, int) if law in DISCRETE else (rank, double)
    seen = set()
    for level, side in itertools.product(LEVELS, (0, 1)):
        def reached(r):
            tail = tails(mpf(from_rank(r)))[side]
            return tail <= level if side else tail >= level

        found = least(reached, to_rank(low), to_rank(high))
        x = from_rank(found)
        if law in CONTINUOUS and found in (to_rank(low), to_rank(high)):
            continue
        rows = [(("Quantile", "UpperQuantile")[side], level, x)]
        if x not in seen and x != high:
            seen.add(x)
            rows += [(("Cdf", "Survival")[side], x, tails(mpf(x))[side]), ("Pmf" if law in DISCRETE else "Pdf", x, density(mpf(x)))]
        for function, argument, value in rows:
            print(law, " ".join(map(str, parameters)), function, argument, float(value), sep=",")
