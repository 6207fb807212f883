"""Writes foreign-cells.jsonl: cells of Python and R, each with what the real language leaves in its variable r.

Run it with a Python that has NumPy and SciPy, and with Rscript on the path, after changing the memo or a file of
cells. Those of the files foreign-*.txt are joined by the memo's lines, and by nestings of FORMS.
"""

import contextlib
import io
import json
import math
import random
import re
import subprocess
import sys
import tempfile
import warnings
from pathlib import Path
from unittest import mock

import numpy as np
from scipy import stats

HERE = Path(__file__).parent
NESTED = 100
DRAWS = (r"random|rvs|alea|rng|\brd\.|sample|choice|"
         r"\br(?:unif|l?norm|weibull|cauchy|exp|pois|n?binom|geom|gamma|beta|chisq|t|multinom)\(")

# Each form is (Python, R). Its holes are a Number, a whole number K, a Vector of four numbers, or a Condition.
FORMS: dict[str, list[tuple[str, str]]] = {
    "N": [
        ("x", "x"), ("0.75", "0.75"), ("{K}", "{K}"), ("np.random.rand()", "runif(1)"),
        ("({N} + {N})", "({N} + {N})"), ("({N} - {N})", "({N} - {N})"), ("{N} * {N}", "{N} * {N}"),
        ("{K} / 4", "{K} / 4"), ("{K} / n", "{K} / n"), ("-({N}) ** 2", "-({N})^2"), ("({N} % 2)", "({N} %% 2)"),
        ("abs({N})", "abs({N})"), ("max({N}, {N})", "max({N}, {N})"), ("np.sqrt(abs({N}))", "sqrt(abs({N}))"),
        ("np.mean({V})", "mean({V})"), ("sum({V})", "sum({V})"), ("np.var({V})", "var({V})"),
        ("np.median({V})", "median({V})"), ("({V}).std(ddof=1)", "sd({V})"), ("np.max({V})", "max({V})"),
        ("({V})[1]", "({V})[2]"), ("({V})[-1]", "({V})[4]"), ("sum(({V})[1:])", "sum(({V})[-1])"),
        ("np.mean({V} > {N})", "mean({V} > {N})"), ("sum(t[t > {N}])", "sum(t[t > {N}])"),
        ("({N} if {C} else {N})", "(if ({C}) {N} else {N})"), ("f({N})", "f({N})"),
        ("np.quantile({V}, 0.3)", "quantile({V}, 0.3)"), ("np.random.choice({V})", "sample({V}, 1)"),
        ("np.random.normal({N}, 2)", "rnorm(1, {N}, 2)"), ("np.random.exponential(2)", "rexp(1, 2)"),
        ("stats.norm.cdf({N}, 1, 2)", "pnorm({N}, 1, 2)"),
        ("sum([{N} * j for j in range(3)])", "sum(sapply(0:2, function(j) {N} * j))"),
    ],
    "K": [
        ("n", "n"), ("3", "3"), ("k", "k"), ("random.randint(1, 3)", "sample(1:3, 1)"),
        ("({K} // 2)", "({K} %/% 2)"), ("({K} % 3)", "({K} %% 3)"), ("({K} - {K})", "({K} - {K})"),
        ("{K} * {K}", "{K} * {K}"), ("len({V})", "length({V})"), ("int({N})", "as.integer({N})"),
        ("np.random.poisson(2)", "rpois(1, 2)"), ("np.random.geometric(0.5)", "rgeom(1, 0.5)"),
        ("int({C})", "as.integer({C})"), ("np.argmax(t * {K})", "which.max(t * {K})"),
    ],
    "V": [
        ("t", "t"), ("np.arange(4)", "(1:4)"), ("np.random.rand(4)", "runif(4)"), ("np.linspace(0, 3, 4)", "(4:1)"),
        ("({V} + {V})", "({V} + {V})"), ("{V} * {V}", "{V} * {V}"), ("({V} - {N})", "({V} - {N})"),
        ("{N} * {V}", "{N} * {V}"), ("({V}) ** 2", "({V})^2"), ("np.cos({V})", "cos({V})"), ("f({V})", "f({V})"),
        ("np.cumsum({V})", "cumsum({V})"), ("np.sort({V})", "sort({V})"), ("({V})[::-1]", "rev({V})"),
        ("np.where({V} > 1, {V}, {N})", "ifelse({V} > 1, {V}, {N})"), ("np.maximum({V}, {N})", "pmax({V}, {N})"),
        ("np.array([{N}, 1, {N}, 2.5])", "c({N}, 1, {N}, 2.5)"), ("np.random.binomial(3, 0.5, 4)", "rbinom(4, 3, 0.5)"),
        ("np.array([{N} for _ in range(4)])", "replicate(4, {N})"), ("np.random.permutation({V})", "sample({V})"),
    ],
    "C": [
        ("x < 1", "x < 1"), ("n > 7", "n > 7"), ("k % 2 == 1", "k %% 2 == 1"), ("random.random() < 0.3", "runif(1) < 0.3"),
        ("{N} < {N}", "{N} < {N}"), ("({C} and {C})", "({C} && {C})"), ("(not {C})", "(!{C})"),
        ("({C} or {C})", "({C} || {C})"), ("0 < {N} < 2", "{K} >= 2"), ("{K} in [1, 3]", "({K}) %in% c(1, 3)"),
    ],
    "S": [
        ("r = {N}", "r <- {N}"),
        ("if {C}:\n    r = {K}\nelse:\n    r = {N}", "if ({C}) {\n  r <- {K}\n} else {\n  r <- {N}\n}"),
        ("r = 0\nfor i in range({K} % 5):\n    r += i + {N}", "r <- 0\nfor (i in 1:({K} %% 5)) r <- r + i + {N}"),
        ("r = 1\nfor v in {V}:\n    r = r / 2 + v * {N}", "r <- 1\nfor (v in {V}) r <- r / 2 + v * {N}"),
        ("r = 0\nwhile r < 4 and {C}:\n    r += 1", "r <- 0\nwhile (r < 4 && {C}) r <- r + 1"),
        ("w = np.ones(4)\nz = w\nw[1] = {N}\nr = z[1] + {N}", "w <- t\nw[2] <- {N}\nr <- t[2] + {N}"),
        ("w = []\nfor i in range(3):\n    w.append({N})\nr = w[0] * w[-1]",
         "w <- c()\nfor (i in 1:3) w[i] <- {N}\nr <- w[1] * w[3]"),
        ("def g(x):\n    w = {V}\n    return w * x\nr = g({N})[2]",
         "g <- function(x) {\n  w <- {V}\n  w * x\n}\nr <- g({N})[3]"),
    ],
}
DEFINITIONS = {
    r"\bx\b": ("x = 0.5", "x <- 0.5"), r"\bn\b": ("n = 7", "n <- 7"), r"\bk\b": ("k = -5", "k <- -5"),
    r"\bt\b": ("t = np.array([1.5, -2, 4, 0.25])", "t <- c(1.5, -2, 4, 0.25)"),
    r"\bf\(": ("def f(y):\n    return y * y / 4 - y", "f <- function(y) y * y / 4 - y"),
}


def nested(kind: str, depth: int, column: int, chooser: random.Random) -> str:
    """The first four forms of each kind are its leaves."""
    form = chooser.choice(FORMS[kind] if depth > 0 else FORMS[kind][:4])[column]
    return re.sub(r"\{([NKVC])\}", lambda hole: nested(hole[1], depth - 1, column, chooser), form)


def generated(language: str) -> list[str]:
    column, chooser, cells = int(language == "r"), random.Random(language), []
    for _ in range(NESTED):
        body = nested("S", 3, column, chooser)
        cells.append("\n".join([lines[column] for name, lines in DEFINITIONS.items() if re.search(name, body)] + [body]))
    return cells


def written(path: Path, language: str) -> list[str]:
    parts = re.split(r"^--- (python|r)\n", path.read_text(encoding="utf-8"), flags=re.M)
    return [cell.strip() for name, cell in zip(parts[1::2], parts[2::2]) if name == language]


def memo(language: str) -> list[str]:
    """Each line of the memo, after the earlier ones that it needs, and then something of its value in r."""
    text = (HERE / "../../../notebooks/memo.md").read_text(encoding="utf-8")
    rows = [row.split("|") for row in text.splitlines() if row.startswith("| ")]
    arrow, cells, earlier = "=" if language == "python" else "<-", [], []
    for line in [code for row in rows for code in re.findall("`([^`]+)`", row[2 if language == "python" else 3])]:
        needed = [line]
        for names, definition in reversed(earlier):
            if any(re.search(rf"(?<![\w.]){name}\b", " ".join(needed)) for name in names):
                needed.insert(0, definition)
        names = re.findall(r"\w+", " ".join(re.findall(r"(?:^|; )(?:def (?=\w+\()|(?=[\w, ]+ (?:=|<-) ))([\w, ]+)", line)))
        earlier.append((names, line))
        changed = re.search(r"(\w+) (?:[+/]=|<-) ", line)
        shown = names[0] if names else changed[1] if changed else line
        readings = [f"sum({shown})", shown, f"{shown}(3)", f"{shown}.mean()", f"{shown}.random()", "0"]
        readings = ["0"] if re.match(r"plt\.|hist|cat|set\.seed|boxplot|image", line) else readings[language == "r" and not names and not changed:]
        cells.append(["\n".join([*(needed[:-1] if shown == line and reading != "0" else needed), f"r {arrow} {reading}"])
                      for reading in readings])
    return cells


def runs_of(cell: str) -> int:
    return 1 if not re.search(DRAWS, cell) else 50 if re.search(r"\d{4}|\de\d|10 ?(\*\*|\^)", cell) else 1000


def in_python(cells: list[str]) -> list[list[float]]:
    """Seeds are ignored, so that the runs of a cell are independent."""
    results, default_rng = [], np.random.default_rng
    for cell in cells:
        random.seed(1)
        np.random.seed(1)
        generator, values = default_rng(1), []
        with (mock.patch("random.seed"), mock.patch("numpy.random.seed"), warnings.catch_warnings(),
              mock.patch("numpy.random.default_rng", lambda *_, **__: generator),
              mock.patch.dict(sys.modules, {"matplotlib": mock.MagicMock(), "matplotlib.pyplot": mock.MagicMock()}),
              contextlib.redirect_stdout(io.StringIO())):
            warnings.simplefilter("error")
            try:
                code, charts = compile(cell, "cell", "exec"), mock.MagicMock()
                for _ in range(runs_of(cell)):
                    names = {"np": np, "stats": stats, "random": random, "math": math, "plt": charts}
                    exec(code, names)
                    values.append(float(names["r"] + 0))
                    assert np.ndim(names["r"]) == 0 and not isinstance(names["r"], mock.Mock)
            except Exception:
                values = []
        results.append(values)
    return results


def in_r(cells: list[str]) -> list[list[float]]:
    lines = ["pdf(NULL); seed <- set.seed; set.seed <- function(...) NULL; hist <- plot <- lines <- boxplot <- image <- function(...) NULL"]
    for cell in cells:
        lines.append(f"""seed(1); invisible(capture.output(values <- tryCatch({{
            code <- parse(text = {json.dumps(cell)})
            vapply(seq_len({runs_of(cell)}), function(run) {{
                names <- new.env(); eval(code, names); stopifnot(is.numeric(names$r) || is.logical(names$r))
                as.numeric(names$r)
            }}, 0)
        }}, error = function(e) c(), warning = function(w) c()))); cat(sprintf("%.17g", values), "\\n")""")
    with tempfile.NamedTemporaryFile("w", suffix=".R", encoding="utf-8") as script:
        script.write("\n".join(lines))
        script.flush()
        printed = subprocess.run(["Rscript", script.name], capture_output=True, text=True, check=True).stdout
    return [[float(word.replace("NA", "nan")) for word in line.split()] for line in printed.splitlines()]


def rows(language: str, group: str, choices: list[list[str]]) -> list[str]:
    """Of the wordings of each cell, the first that leaves a finite number in r."""
    results = iter((in_python if language == "python" else in_r)([cell for cells in choices for cell in cells]))
    found = []
    for cells in choices:
        sound = [(cell, np.array(values)) for cell, values in zip(cells, results) if values and np.isfinite(values).all()]
        if not sound and group == "memo":  # It needs a package that is absent. With no oracle, it must get no mend.
            found.append(json.dumps({"group": group, "language": language, "cell": cells[-1], "runs": 0}))
        elif not sound and group != "nested":
            raise ValueError(f"This cell leaves no number in r:\n{cells[0]}")
        for cell, values in sound[:1]:
            gaps = values - values.mean()
            found.append(json.dumps({
                "group": group, "language": language, "cell": cell, "runs": len(values), "mean": values.mean(),
                "variance": float(f"{np.mean(gaps ** 2):.6g}"), "fourth": float(f"{np.mean(gaps ** 4):.6g}"),
            }, ensure_ascii=False))
    return found


def main() -> None:
    found = []
    for language in ["python", "r"]:
        for group in ["written", "student", "arrays"]:
            found += rows(language, group, [[cell] for cell in written(HERE / f"foreign-{group}.txt", language)])
        found += rows(language, "memo", memo(language))
        found += rows(language, "nested", [[cell] for cell in generated(language)])
    (HERE / "foreign-cells.jsonl").write_text("\n".join(found) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
