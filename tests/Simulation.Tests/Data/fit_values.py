"""Writes fit-values.csv: tests on counts and on two samples, by SciPy.

    python3 fit_values.py > fit-values.csv

In an argument, spaces part the values and semicolons the rows.
"""
import numpy as np
from scipy import stats

rng = np.random.default_rng(1)


def text(values):
    return ";".join(" ".join(f"{x:.12g}" for x in row) for row in values)


def write(test, arguments, statistic, p, freedom=""):
    print(test, text(arguments), float(statistic), float(p), freedom, sep=",")


def distance(xs, ys):
    return max(abs(np.mean(xs <= t) - np.mean(ys <= t)) for t in np.concatenate([xs, ys]))


print("test,arguments,statistic,p,freedom")
for counts, weights, estimated in [
    ([15, 18, 17, 21, 16, 33], [1] * 6, 0), ([315, 101, 108, 32], [9, 3, 3, 1], 0), ([900, 100], [1, 1], 0),
    ([0, 3, 9], [1, 2, 3], 0), ([109, 65, 22, 4], [543, 331, 101, 25], 1), ([500020000, 499980000], [1, 1], 0),
]:
    result = stats.chisquare(counts, sum(counts) * np.array(weights, float) / sum(weights), ddof=estimated)
    write("Counts", [counts, weights, [estimated]], *result, len(counts) - 1 - estimated)

for table in [[[12, 5], [7, 9]], [[762, 327, 468], [484, 239, 477]], [[500, 1], [2, 600]], rng.poisson(20, (5, 7))]:
    write("Independence", table, *stats.chi2_contingency(table, correction=False)[:3])

for n, m, shift in [(1, 1, 0), (1, 9, 0), (5, 5, 1), (7, 12, 0), (30, 11, 1), (60, 60, 9), (150, 101, 0), (200, 170, 2)]:
    xs, ys = rng.normal(size=n).round(7), rng.normal(shift, size=m).round(7)
    result = stats.ks_2samp(xs, ys, method="exact")
    write("TwoSamples", [xs, ys], result.statistic, result.pvalue)

# ks_2samp ignores ties, so every way of sharing the values between the two samples is tried.
for n, m, shift in [(4, 4, 1), (5, 8, 1), (7, 6, 0), (9, 3, 2)]:
    xs, ys = rng.integers(0, 4, n), rng.integers(0, 4, m) + shift
    result = stats.permutation_test((xs, ys), distance, alternative="greater", n_resamples=np.inf, vectorized=False)
    write("TwoSamples", [xs, ys], result.statistic, result.pvalue)
