# A sum invested for twenty years, with no liabilities, judged in several ways.
name: Asset fund
units: multiples of the sum invested
labels: {index_linked: index-linked gilts}

economy: {model: wilkie, preset: standard_1986}
scenarios: {count: 20000, years: 20, seed: 1, antithetic: true}

liabilities:
  model: asset_fund
  amount: 1
  holding: rebalanced                     # or buy_and_hold
  # guarantee: {rate: 3%, terms: real}    # a floor under the payout; needing it counts as ruin

objectives:
  - {name: cautious, criterion: exponential_utility, risk_tolerance: 1, terms: nominal}
  - {name: growth, criterion: log_utility, terms: real}
  - {name: worst_twentieth, label: best in bad times, criterion: cvar, level: 5%, terms: real}
  - {name: safety_first, criterion: telser, target: 1.5, level: 5%, terms: real}

constraints:
  - {assets: [equities], max: 70%}

search: {method: auto}                    # or grid, list, powell, conjugate_gradient, bfgs
