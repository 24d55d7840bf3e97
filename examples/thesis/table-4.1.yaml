# Ong (1995), table 4.1.
name: Asset fund over one year
economy: {model: wilkie, preset: standard_1986}
scenarios: {count: 50000, years: 1, seed: 1}
liabilities: {model: asset_fund, amount: 1}
objectives:
  - {name: nominal_4, criterion: exponential_utility, risk_tolerance: 4, terms: nominal}
  - {name: nominal_2, criterion: exponential_utility, risk_tolerance: 2, terms: nominal}
  - {name: nominal_1, criterion: exponential_utility, risk_tolerance: 1, terms: nominal}
  - {name: nominal_1_over_2, criterion: exponential_utility, risk_tolerance: 0.5, terms: nominal}
  - {name: nominal_1_over_4, criterion: exponential_utility, risk_tolerance: 0.25, terms: nominal}
  - {name: nominal_1_over_8, criterion: exponential_utility, risk_tolerance: 0.125, terms: nominal}
  - {name: nominal_1_over_16, criterion: exponential_utility, risk_tolerance: 0.0625, terms: nominal}
  - {name: nominal_1_over_32, criterion: exponential_utility, risk_tolerance: 0.03125, terms: nominal}
  - {name: nominal_1_over_64, criterion: exponential_utility, risk_tolerance: 0.015625, terms: nominal}
