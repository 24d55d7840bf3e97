# Ong (1995), tables 4.2 and 4.4.
name: Asset fund over twenty years
economy: {model: wilkie, preset: standard_1986}
scenarios: {count: 50000, years: 20, seed: 1}
liabilities: {model: asset_fund, amount: 1}
objectives:
  - {name: nominal_64, criterion: exponential_utility, risk_tolerance: 64, terms: nominal}
  - {name: nominal_32, criterion: exponential_utility, risk_tolerance: 32, terms: nominal}
  - {name: nominal_16, criterion: exponential_utility, risk_tolerance: 16, terms: nominal}
  - {name: nominal_8, criterion: exponential_utility, risk_tolerance: 8, terms: nominal}
  - {name: nominal_4, criterion: exponential_utility, risk_tolerance: 4, terms: nominal}
  - {name: nominal_2, criterion: exponential_utility, risk_tolerance: 2, terms: nominal}
  - {name: nominal_1, criterion: exponential_utility, risk_tolerance: 1, terms: nominal}
  - {name: nominal_1_over_2, criterion: exponential_utility, risk_tolerance: 0.5, terms: nominal}
  - {name: nominal_1_over_4, criterion: exponential_utility, risk_tolerance: 0.25, terms: nominal}
  - {name: nominal_1_over_8, criterion: exponential_utility, risk_tolerance: 0.125, terms: nominal}
  - {name: nominal_1_over_16, criterion: exponential_utility, risk_tolerance: 0.0625, terms: nominal}
  - {name: real_64, criterion: exponential_utility, risk_tolerance: 64, terms: real}
  - {name: real_32, criterion: exponential_utility, risk_tolerance: 32, terms: real}
  - {name: real_16, criterion: exponential_utility, risk_tolerance: 16, terms: real}
  - {name: real_8, criterion: exponential_utility, risk_tolerance: 8, terms: real}
  - {name: real_4, criterion: exponential_utility, risk_tolerance: 4, terms: real}
  - {name: real_2, criterion: exponential_utility, risk_tolerance: 2, terms: real}
  - {name: real_1, criterion: exponential_utility, risk_tolerance: 1, terms: real}
  - {name: real_1_over_2, criterion: exponential_utility, risk_tolerance: 0.5, terms: real}
  - {name: real_1_over_4, criterion: exponential_utility, risk_tolerance: 0.25, terms: real}
  - {name: real_1_over_8, criterion: exponential_utility, risk_tolerance: 0.125, terms: real}
  - {name: real_1_over_16, criterion: exponential_utility, risk_tolerance: 0.0625, terms: real}
