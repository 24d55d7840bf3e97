# A closed fund that pays 2,000 a year for fifteen years. It also runs alone, with ballast run.
name: Annuities

economy:
  model: wilkie
  preset: standard_1986
  start: {consols_yield: 8.5%}

scenarios: {count: 4000, seed: 1}

liabilities:
  model: cash_flows
  initial_assets: 22000
  fixed: [2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000]

held: {cash: 20%, consols: 40%, index_linked: 20%, equities: 20%}

objectives:
  - {name: cautious, criterion: exponential_utility, risk_tolerance: 8000, terms: nominal}

search: {method: auto}
