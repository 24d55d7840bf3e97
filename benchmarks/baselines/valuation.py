"""A balance sheet's liabilities and swap legs at every date, in NumPy and SciPy, for EconomyBenchmark's benefits."""
import numpy as np
from scipy.special import ndtr

YEARS, LAST, VOLATILITY = 20, 70, 0.015
BOUNDS = (0, 0.05), (0.01, 0.03)


def curves(count):
    """Prices [time, scenario], then nominal and real ln P [time, term, scenario]. Their law does not affect the work."""
    draw = np.random.default_rng(1).standard_normal
    terms = np.arange(LAST + 1)[None, :, None]
    prices = np.exp(0.03 + 0.01 * draw((YEARS + 1, count))).cumprod(0)
    return prices / prices[0], *(-terms * (rate + 0.01 * draw((YEARS + 1, 1, count))) for rate in (0.04, 0.01))


def call(forward, strike):
    z = (forward - strike) / VOLATILITY
    return VOLATILITY * (z * ndtr(z) + np.exp(-z * z / 2) / np.sqrt(2 * np.pi))


def value(prices, nominal, real):
    rises = prices[1:] / prices[:-1] - 1
    dates, last = [], None
    for t in range(YEARS + 1):
        discount = np.exp(nominal[t, :LAST + 1 - t])
        breakeven = np.exp(real[t, :LAST + 1 - t]) / discount
        forward = breakeven[1:] / breakeven[:-1] - 1
        due = 1 + prices[t] * breakeven
        for floor, cap in BOUNDS:
            granted = (1 + rises[:t].clip(floor, cap)).prod(0)
            due[0] += granted
            due[1:] += granted * (1 + floor + call(forward, floor) - call(forward, cap)).cumprod(0)
        dates.append((due[0], (due[1:] * discount[1:]).sum(0), 0 if last is None else (last[1:] * discount).sum(0)))
        last = due
    return dates
