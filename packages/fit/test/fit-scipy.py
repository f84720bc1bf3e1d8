"""Makes the data and SciPy's answers in fixtures/fit-scipy.json: python3 fit-scipy.py > fixtures/fit-scipy.json"""
import json

import numpy as np
import scipy
from scipy import optimize, stats

rng = np.random.default_rng(15)
x = np.linspace(0, 8, 30)
sigma = np.round(0.05 + 0.02 * x, 3)
y = np.round(4 * np.exp(-0.6 * x) + 1 + sigma * rng.standard_normal(x.size), 3)
spoiled = y + 3 * np.isin(np.arange(x.size), [4, 17, 25])
grid = np.array([-1, 0.3, 4.4, 12])
TIGHT = dict(method="trf", ftol=1e-15, xtol=1e-15, gtol=1e-15)


def slopes(x, a, b, c):
    return np.stack([np.exp(-b * x), -a * x * np.exp(-b * x), np.ones_like(x)], 1)


def case(options, y, held=None, **settings):
    """`held` gives the index and value of a parameter that SciPy is not to fit."""
    whole = (lambda p: np.insert(p, *held)) if held else np.array
    free = [j for j in range(3) if not held or j != held[0]]

    def model(x, *p):
        a, b, c = whole(p)
        return a * np.exp(-b * x) + c

    def jac(x, *p):
        return slopes(x, *whole(p))[:, free]

    p, covariance = optimize.curve_fit(model, x, y, np.array([3.0, 0.4, 1.0])[free], jac=jac, **TIGHT, **settings)
    n, k = x.size, len(free)
    known = settings.get("absolute_sigma", False)
    quantile = stats.norm.ppf(0.975) if known else stats.t.ppf(0.975, n - k)
    errors = np.sqrt(np.diag(covariance))
    w = 1 / settings.get("sigma", np.ones(n)) ** 2
    squares = np.sum(w * (y - model(x, *p)) ** 2)
    deviance = squares if known else n * np.log(squares / n)
    g = jac(grid, *p)
    return dict(
        options=options, y=y, free=free, parameters=whole(p), standardErrors=errors, covariance=covariance,
        correlations=covariance / np.outer(errors, errors),
        confidenceIntervals=np.stack([p - quantile * errors, p + quantile * errors], 1),
        residualSumOfSquares=squares, rSquared=1 - squares / np.sum(w * (y - np.average(y, weights=w)) ** 2),
        aic=deviance + 2 * k, bic=deviance + np.log(n) * k, values=model(grid, *p),
        halfWidths=quantile * np.sqrt(np.einsum("ij,jk,ik->i", g, covariance, g)),
    )


def bounded(lower, upper):
    model = lambda x, a, b, c: a * np.exp(-b * x) + c
    start = np.clip([3.0, 0.4, 1.0], lower, upper)
    p, _ = optimize.curve_fit(model, x, y, start, jac=slopes, bounds=(lower, upper), **{**TIGHT, "method": "dogbox"})
    return dict(lower=lower, upper=upper, parameters=p)


cases = {
    "plain": case({}, y),
    "weights": case({"weights": "1/sigma^2"}, y, sigma=sigma),
    "sigma": case({"sigma": "sigma"}, y, sigma=sigma, absolute_sigma=True),
    "one sigma": case({"sigma": 0.1}, y, sigma=np.full(x.size, 0.1), absolute_sigma=True),
    "fixed": case({"fixed": {"c": 0.9}}, y, held=(2, 0.9)),
    "on a bound": case({"bounds": {"b": [0, 0.5]}}, y, held=(1, 0.5)),
    "cauchy with sigma": case({"loss": "cauchy", "sigma": "sigma"}, spoiled, loss="cauchy", sigma=sigma, absolute_sigma=True),
}
for loss in ["huber", "soft-l1", "cauchy"]:
    cases[loss] = case({"loss": loss}, spoiled, loss=loss.replace("-", "_"))
    cases[f"{loss} at 0.3"] = case({"loss": loss, "lossScale": 0.3}, spoiled, loss=loss.replace("-", "_"), f_scale=0.3)
boxes = [bounded([0, 0, 0], [3.5, 0.5, 9]), bounded([4.5, 0, 1.1], [9, 9, 9]), bounded([0, 0.9, -9], [3, 2, 0.8])]
quantiles = [[k, stats.t.ppf(0.975, k)] for k in [1, 2, 7, 300, 10**7]]
answers = dict(quantiles=quantiles, scipy=scipy.__version__, x=x, sigma=sigma, grid=grid, cases=cases, boxes=boxes)
print(json.dumps(answers, default=lambda value: value.tolist()))
