"""The usual laws by mpmath at 60 digits, for reference_values.py and wide_values.py."""
import itertools
import struct

from mpmath import atan, erfc, exp, expm1, log, loggamma, mp, mpf, pi, sqrt

mp.dps = 60


def fraction(term):
    """1 / (1 + d1 / (1 + d2 / ...))."""
    value, c, d = mpf(1), mpf(1), mpf(0)
    for m in itertools.count(1):
        c, d = 1 + term(m) / c, 1 / (1 + term(m) * d)
        value *= c * d
        if abs(c * d - 1) < 1e-40 and m % 2:
            return 1 / value


def beta_kernel(a, b, x, y):
    return exp(a * log(x) + b * log(y) + loggamma(a + b) - loggamma(a) - loggamma(b))


def beta_tails(a, b, x, y):
    """DLMF 8.17.22."""
    if (a + 1) * y < (b + 1) * x:
        return beta_tails(b, a, y, x)[::-1]

    def term(j):
        m = j // 2
        return x * (-(a + m) * (a + b + m) if j % 2 else m * (b - m)) / ((a + j - 1) * (a + j))

    lower = beta_kernel(a, b, x, y) / a * fraction(term)
    return lower, 1 - lower


def gamma_tails(a, x):
    """The limit of a beta law, reached to 30 digits."""
    with mp.workdps(130):
        return beta_tails(a, mpf(10) ** 50, x / (x + 10 ** 50), 10 ** 50 / (x + 10 ** 50))


def log_choose(n, k):
    return loggamma(n + 1) - loggamma(k + 1) - loggamma(n - k + 1)


def hypergeometric(total, good, n):
    def mass(k):
        return exp(log_choose(good, k) + log_choose(total - good, n - k) - log_choose(total, n))

    def tails(k):
        step = -1 if k < n * good / total else 1
        j = k + (step > 0)
        term = tail = mass(j)
        while term > tail * 1e-25:
            term *= ((good - j) * (n - j) / ((j + 1) * (total - good - n + j + 1)) if step > 0
                     else j * (total - good - n + j) / ((good - j + 1) * (n - j + 1)))
            tail, j = tail + term, j + step
        return (tail, 1 - tail)[::-step]

    return tails, mass, max(0, n + good - total), min(n, good)


def from_hazard(t):
    return -expm1(-t), exp(-t)


def student(v):
    def tails(x):
        beyond = beta_tails(v / 2, mpf(0.5), v / (v + x * x), x * x / (v + x * x))[0] / 2 if x else mpf(0.5)
        return (beyond, 1 - beyond)[::1 if x < 0 else -1]

    return tails, lambda x: exp(loggamma((v + 1) / 2) - loggamma(v / 2)) / sqrt(v * pi) / (1 + x * x / v) ** ((v + 1) / 2), -1e300, 1e300


def odds(m, n, x):
    return m / 2, n / 2, m * x / (m * x + n), n / (m * x + n)


def normal(z):
    return (erfc(-z / sqrt(2)) / 2, erfc(z / sqrt(2)) / 2)


def laplace(m, s):
    def tails(x):
        beyond = exp(-abs(x - m) / s) / 2
        return (beyond, 1 - beyond)[::1 if x < m else -1]

    return tails, lambda x: exp(-abs(x - m) / s) / (2 * s), -1e12, 1e12


def gumbel(m, s):
    def hazard(x):
        return exp((m - x) / s)

    def density(x):
        return hazard(x) * exp(-hazard(x)) / s

    return lambda x: from_hazard(hazard(x))[::-1], density, float(m - 9 * s), float(m + 800 * s)


def negative_binomial(r, p):
    def mass(k):
        return exp(log_choose(k - 1, r - 1)) * p ** r * (1 - p) ** (k - r)

    return lambda k: beta_tails(r, k - r + 1, p, 1 - p), mass, r, 10 ** 16


# Each law: its tails, its density or masses, and the range searched.
CONTINUOUS = {
    "Gamma": lambda a, r: (lambda x: gamma_tails(a, r * x), lambda x: exp(a * log(r * x) - r * x - loggamma(a)) / x, 1e-300, 1e12),
    "Beta": lambda a, b: (lambda x: beta_tails(a, b, x, 1 - x), lambda x: beta_kernel(a, b, x, 1 - x) / x / (1 - x), 1e-300, 1 - 1e-15),
    "Student": student,
    "Fisher": lambda m, n: (lambda x: beta_tails(*odds(m, n, x)), lambda x: beta_kernel(*odds(m, n, x)) / x, 1e-300, 1e300),
    "Weibull": lambda k, s: (lambda x: from_hazard(min((x / s) ** k, 1e4)), lambda x: k / x * (x / s) ** k * exp(-(x / s) ** k), 1e-300, 1e300),
    "Pareto": lambda k, s: (lambda x: from_hazard(k * log(x / s)), lambda x: k / x * (s / x) ** k, s * (1 + 1e-15), 1e300),
    "Cauchy": lambda m, s: (lambda x: (0.5 + atan((x - m) / s) / pi, 0.5 - atan((x - m) / s) / pi), lambda x: s / pi / (s * s + (x - m) ** 2), -1e40, 1e40),
    "LogNormal": lambda m, s: (lambda x: normal((log(x) - m) / s), lambda x: mp.npdf(log(x), m, s) / x, 1e-300, 1e300),
    "Exponential": lambda r: (lambda x: from_hazard(min(r * x, 1e4)), lambda x: r * exp(-r * x), 1e-300, 1e12),
    "Normal": lambda m, s: (lambda x: normal((x - m) / s), lambda x: mp.npdf(x, m, s), -1e12, 1e12),
    "ChiSquared": lambda v: CONTINUOUS["Gamma"](v / 2, mpf(0.5)),
    "Laplace": laplace,
    "Gumbel": gumbel,
}
DISCRETE = {
    "Poisson": lambda m: (lambda k: gamma_tails(k + 1, m)[::-1], lambda k: exp(k * log(m) - m - loggamma(k + 1)), 0, 10 ** 11),
    "Binomial": lambda n, p: (lambda k: beta_tails(k + 1, n - k, p, 1 - p)[::-1], lambda k: exp(log_choose(n, k)) * p ** k * (1 - p) ** (n - k), 0, n),
    "Geometric": lambda p: (lambda k: from_hazard(-k * log(1 - p)), lambda k: p * (1 - p) ** (k - 1), 1, 10 ** 15),
    "Hypergeometric": hypergeometric,
    "NegativeBinomial": negative_binomial,
}


def least(holds, low, high):
    while low < high:
        middle = (low + high) // 2
        low, high = (low, middle) if holds(middle) else (middle + 1, high)
    return high


def rank(x):
    return struct.unpack("q", struct.pack("d", abs(x)))[0] * (1 if x > 0 else -1)


def double(r):
    return struct.unpack("d", struct.pack("q", abs(r)))[0] * (1 if r > 0 else -1)
