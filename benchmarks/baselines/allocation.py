"""Three objectives of a rebalanced fund, and SciPy's SLSQP on their exact gradients. Given a scenario file, it prints the optima."""
import json
import sys

import numpy as np
from scipy import optimize, special

MOST = 0.2
OBJECTIVES = [{'criterion': 'exponential_utility', 'risk_tolerance': 0.5}, {'criterion': 'cvar', 'level': 0.05},
              {'criterion': 'expected_shortfall', 'target': 1.3}]


def write_scenarios(file, assets, count, years):
    """Returns on one market factor and some sectors, with the fat tails of Student's t."""
    draw = np.random.default_rng(assets)
    volatility = np.geomspace(0.04, 0.24, assets)
    common = draw.standard_t(5, (count, years + 1, 6))
    shocks = 0.5 * common[..., :1] + 0.4 * common[..., 1 + np.arange(assets) % 5] + 0.45 * draw.standard_t(5, (count, years + 1, assets))
    growth = np.exp(0.02 + draw.uniform(0.1, 0.25, assets) * volatility + volatility * shocks.clip(-8, 5))
    scenario, year = np.divmod(np.arange(count * (years + 1)), years + 1)
    table = np.column_stack([scenario + 1, year, np.ones_like(year), (year > 0)[:, None] * (growth.reshape(-1, assets) - 1)])
    np.savetxt(file, table, '%.6g', ',', header='scenario,year,price_index,' + ','.join(f'a{a}_return' for a in range(assets)), comments='')


def read_growth(file):
    table = np.loadtxt(file, delimiter=',', skiprows=1)
    return 1 + table[table[:, 1] > 0, 3:].reshape(int(table[-1, 0]), int(table[-1, 1]), -1)


def loss(weights, growth, objective):
    """Minus the merit, and its gradient."""
    by_year = growth @ weights
    payouts = by_year.prod(axis=1)
    if 'level' in objective:
        pull = (payouts <= np.quantile(payouts, objective['level'], method='inverted_cdf')).astype(float)
        pull /= pull.sum()
        value = -pull @ payouts
    elif 'target' in objective:
        pull = (payouts < objective['target']) / payouts.size
        value = pull @ (objective['target'] - payouts)
    else:
        exponents = -payouts / objective['risk_tolerance']
        pull = special.softmax(exponents)
        value = objective['risk_tolerance'] * special.logsumexp(exponents, b=1 / payouts.size)
    return value, -np.tensordot((pull * payouts)[:, None] / by_year, growth, 2)


def optimum(growth, objective):
    assets = growth.shape[2]
    found = optimize.minimize(loss, np.ones(assets) / assets, (growth, objective), 'SLSQP', jac=True, bounds=optimize.Bounds(0, MOST),
                              constraints=optimize.LinearConstraint(np.ones(assets), 1, 1), tol=1e-10, options={'maxiter': 200})
    return {'loss': found.fun, 'evaluated': found.nfev}


if __name__ == '__main__':
    paths = read_growth(sys.argv[1])
    json.dump([optimum(paths, objective) for objective in OBJECTIVES], sys.stdout)
