"""Writes reference-values.csv: the usual laws at everyday parameters, from the far left tail to the far right one.

    python3 reference_values.py > reference-values.csv

For each level it gives the least double at which F reaches it, then the law's functions there.
"""
from mpmath import mpf

from exact_laws import CONTINUOUS, DISCRETE, double, least, rank

LEVELS = [1e-20, 1e-10, 1e-4, 0.01, 0.3, 0.6, 0.975, 0.9999, 0.9999999999]
CASES = {
    "Exponential": [(2,), (8,)],
    "Weibull": [(0.5, 1), (1.5, 2), (100, 1e4)],
    "Cauchy": [(0, 1)],
    "Laplace": [(0, 1)],
    "Pareto": [(2, 1)],
    "Normal": [(0, 1), (3, 2)],
    "LogNormal": [(0, 1)],
    "Gamma": [(0.01, 1), (0.1, 1), (2.5, 1), (120, 4), (144, 1)],
    "ChiSquared": [(1,), (2,), (10,), (31115,)],
    "Beta": [(0.1, 1), (0.5, 0.5), (2, 5), (176, 210)],
    "Student": [(1,), (3,), (30,), (340,)],
    "Fisher": [(1, 1), (2, 1), (5, 10), (80, 80)],
    "Binomial": [(10, 0.5), (40, 0.25), (94, 0.5), (10000, 0.3)],
    "Poisson": [(0.5,), (2,), (100,), (750,)],
    "Geometric": [(0.1,), (0.85,), (1e-6,)],
    "Hypergeometric": [(100, 50, 49), (2000, 1000, 500)],
}


def continuous_rows(tails, density, low, high):
    for level in LEVELS:
        x = double(least(lambda r: tails(mpf(double(r)))[0] >= level, rank(low), rank(high)))

        # So near an end of the support, the last digit of x would decide the values.
        if min(abs(x / low - 1), abs(x / high - 1)) > 1e-6:
            lower, upper = tails(mpf(x))
            yield "Quantile", level, x
            yield from (("Cdf", x, float(lower)), ("Survival", x, float(upper)), ("Pdf", x, float(density(mpf(x)))))


def discrete_rows(tails, mass, low, high):
    seen = set()
    for level in LEVELS:
        k = least(lambda k: tails(mpf(k))[0] >= level, int(low), int(high))
        yield "Quantile", level, k
        if k not in seen:
            seen.add(k)
            lower, upper = tails(mpf(k)) if k < high else (1, 0)
            values = {"Cdf": lower, "Survival": upper, "Pmf": mass(mpf(k))}
            yield from ((function, k, float(value)) for function, value in values.items() if value > 0)


print("law,parameters,function,argument,value")
for law, cases in CASES.items():
    rows, make = (discrete_rows, DISCRETE[law]) if law in DISCRETE else (continuous_rows, CONTINUOUS[law])
    for parameters in cases:
        for row in rows(*make(*map(mpf, parameters))):
            print(law, " ".join(map(str, parameters)), *row, sep=",")
