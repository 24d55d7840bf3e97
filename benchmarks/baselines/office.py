"""The office of examples/open-fund.yaml in NumPy: the rows that no mix affects, and a projection from them."""
import numpy as np

TERM = 20
GROWTH, YIELD, NET_FLOW, DUE, ASSURED, REALISTIC, PRICES, DEFLATOR, RESERVE = 0, 4, 8, 9, 10, 11, 12, 13, 14


def decrements():
    """By duration, those alive and the claims due."""
    c = 1.10278
    force = -0.001085 + 3.4667e-5 * c ** np.arange(50, 50 + TERM) * (c - 1) / np.log(c)
    force[:2] *= 0.658, 0.825
    alive = np.exp(-np.r_[0, np.cumsum(force)])
    claims = 10_000 * np.r_[0, -np.diff(alive)]
    claims[-1] += 10_000 * alive[-1]
    return alive, claims


def prepare(prices, growth, yields, premium, pure_premium):
    """From prices [time, scenario] and the others [time, asset, scenario], gives rows [time, row, scenario]."""
    alive, claims = decrements()
    paying = np.r_[alive[:-1], 0]
    ahead = np.arange(TERM + 1) - np.arange(TERM + 1)[:, None]

    def net_reserves(rate):
        discount = np.where(ahead >= 0, (1 + rate) ** -ahead.astype(float), 0)
        assurance, annuity = discount @ claims - claims, discount @ paying
        return assurance - assurance[0] / annuity[0] * annuity

    rates = 0.03 * (1 + np.cos(np.pi * np.arange(7) / 6))
    curve = np.polynomial.polynomial.polyfit(rates, [net_reserves(rate) for rate in rates], 6)
    sizes = np.vstack([np.outer(1.05 ** np.arange(-TERM, 0), prices[0]), prices])
    years = []
    for t, index in enumerate(prices):
        size = sizes[t:t + TERM + 1][::-1]
        due = claims @ size
        income = 0.5 * premium * size[0] + 0.975 * premium * paying[1:] @ size[1:] - index * (100 + 30 * paying[1:].sum())
        fixed = linked = 0
        for years_on in range(TERM - 1, -1, -1):
            outgo = (claims - 0.975 * pure_premium * paying)[1 + years_on:] @ size[1:TERM + 1 - years_on]
            fixed = fixed / (1 + yields[t, 1]) + outgo
            linked = linked / (1 + yields[t, 2]) + 30 * paying[1 + years_on:].sum()
        years.append([*growth[t], *yields[t], income - due, due, 10_000 * paying[1:] @ size[1:], fixed + index * linked,
                      index, 1 / index, *(curve @ size)])
    return np.array(years)


def project(rows, opening, mixes, wind_up):
    """The payouts [mix, scenario], and whether each was ruined."""
    def valuation(year):
        rate, reserve = np.minimum(0.06, 0.925 * mixes @ year[YIELD:YIELD + 4]), year[RESERVE + 6]
        for power in range(5, -1, -1):
            reserve = reserve * rate + year[RESERVE + power]
        statutory = reserve + year[DUE]
        return statutory, 0.04 * statutory + 0.003 * (year[ASSURED] - reserve)

    fund = sum(valuation(rows[0]))
    assets, ratio, payout, last, earlier, solvent = opening, opening / fund - 1, 0, 0, 0, True
    for t in range(1, len(rows)):
        now, then = rows[t], rows[t - 1]
        assets = (assets + then[NET_FLOW]) * (mixes @ now[GROWTH:GROWTH + 4])
        statutory, margin = valuation(now)
        needed = statutory + margin
        before, room = assets - ratio * needed, assets - statutory - margin / 3
        plain = np.maximum(np.minimum(before - fund - (now[REALISTIC] - then[REALISTIC]), 0.9 * (before - needed)), 0)
        weight = (0.5 if t > 1 else 0) * (1 - (1 - np.clip(0.5 * (assets - needed) / assets, 0, 1)) ** 2)
        dividend = np.minimum(np.maximum(plain + weight * (now[PRICES] / min(max(t - 1, 1), 2) * (last + earlier) - plain), 0), room)
        paid = np.maximum(assets - now[REALISTIC], 0) if t == len(rows) - 1 else dividend
        if wind_up:
            paid = solvent * np.where(room < 0, np.maximum(assets - now[REALISTIC], 0), paid)
        payout, solvent = payout * now[GROWTH + 3] + paid, solvent & (room >= 0)
        earlier, last, assets, fund = last, dividend * now[DEFLATOR], assets - dividend, before - dividend
    return payout, ~solvent
