"""The standard Wilkie economy in NumPy."""
import numpy as np


def simulate(count, years=20):
    """Prices [time, scenario], then growth and yields [time, asset, scenario]."""
    draw = np.random.default_rng(1).standard_normal
    prices, growth, yields = np.ones((years + 1, count)), np.ones((years + 1, 4, count)), np.empty((years + 1, 4, count))
    yields[0] = np.array([0.085, 0.085, 0.035, 0.04 * np.exp(1.35 * 0.05)])[:, None]
    inflation = for_dividends = for_consols = 0.05
    equity_gap = cash_gap = carried = 0
    gaps = [np.zeros((2, count))] * 3

    def gilt(term, real):
        discount = (1 + real) ** -term
        return discount + 0.025 * (1 - discount) / real

    for t in range(1, years + 1):
        qz, yz, dz, cz, kz = draw((5, count))
        inflation = 0.02 + 0.6 * inflation + 0.05 * qz
        for_dividends, for_consols = 0.2 * inflation + 0.8 * for_dividends, 0.045 * inflation + 0.955 * for_consols
        equity_gap, cash_gap = 0.6 * equity_gap + 0.175 * yz, 0.4 * cash_gap + 0.25 * kz
        gaps = [1.2 * gaps[0] - 0.48 * gaps[1] + 0.2 * gaps[2] + 0.0105 * yz + np.outer((0.14, 0.07), cz), *gaps[:2]]
        real, linked = 0.035 * np.exp(gaps[0])
        consols, equities = np.maximum(for_consols + real, 0.005), 0.04 * np.exp(1.35 * inflation + equity_gap)
        dividends, rise = np.exp(0.8 * for_dividends + 0.2 * inflation + 0.075 * dz + carried), np.exp(inflation)
        carried = -0.035 * yz + 0.028125 * dz
        prices[t], yields[t] = prices[t - 1] * rise, (consols * np.exp(cash_gap), consols, linked, equities)
        growth[t] = (1 + yields[t, 0], yields[t - 1, 1] * (1 + 1 / consols),
                     rise * (gilt(9, linked) + 0.025) / gilt(10, yields[t - 1, 2]), dividends * yields[t - 1, 3] * (1 + 1 / equities))
    return prices, growth, yields
