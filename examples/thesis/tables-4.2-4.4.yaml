# Ong (1995), tables 4.2 and 4.4.
name: Asset fund over twenty years
units: multiples of the sum invested
labels: {index_linked: index-linked gilts}
economy: {model: wilkie, preset: standard_1986}
scenarios: {count: 50000, years: 20, seed: 1}
liabilities: {model: asset_fund, amount: 1}
objectives:
  - {name: nominal_64, label: nominal at tolerance 64, criterion: exponential_utility, risk_tolerance: 64, terms: nominal}
  - {name: nominal_32, label: nominal at tolerance 32, criterion: exponential_utility, risk_tolerance: 32, terms: nominal}
  - {name: nominal_16, label: nominal at tolerance 16, criterion: exponential_utility, risk_tolerance: 16, terms: nominal}
  - {name: nominal_8, label: nominal at tolerance 8, criterion: exponential_utility, risk_tolerance: 8, terms: nominal}
  - {name: nominal_4, label: nominal at tolerance 4, criterion: exponential_utility, risk_tolerance: 4, terms: nominal}
  - {name: nominal_2, label: nominal at tolerance 2, criterion: exponential_utility, risk_tolerance: 2, terms: nominal}
  - {name: nominal_1, label: nominal at tolerance 1, criterion: exponential_utility, risk_tolerance: 1, terms: nominal}
  - {name: nominal_1_over_2, label: nominal at tolerance 1/2, criterion: exponential_utility, risk_tolerance: 0.5, terms: nominal}
  - {name: nominal_1_over_4, label: nominal at tolerance 1/4, criterion: exponential_utility, risk_tolerance: 0.25, terms: nominal}
  - {name: nominal_1_over_8, label: nominal at tolerance 1/8, criterion: exponential_utility, risk_tolerance: 0.125, terms: nominal}
  - {name: nominal_1_over_16, label: nominal at tolerance 1/16, criterion: exponential_utility, risk_tolerance: 0.0625, terms: nominal}
  - {name: real_64, label: real at tolerance 64, criterion: exponential_utility, risk_tolerance: 64, terms: real}
  - {name: real_32, label: real at tolerance 32, criterion: exponential_utility, risk_tolerance: 32, terms: real}
  - {name: real_16, label: real at tolerance 16, criterion: exponential_utility, risk_tolerance: 16, terms: real}
  - {name: real_8, label: real at tolerance 8, criterion: exponential_utility, risk_tolerance: 8, terms: real}
  - {name: real_4, label: real at tolerance 4, criterion: exponential_utility, risk_tolerance: 4, terms: real}
  - {name: real_2, label: real at tolerance 2, criterion: exponential_utility, risk_tolerance: 2, terms: real}
  - {name: real_1, label: real at tolerance 1, criterion: exponential_utility, risk_tolerance: 1, terms: real}
  - {name: real_1_over_2, label: real at tolerance 1/2, criterion: exponential_utility, risk_tolerance: 0.5, terms: real}
  - {name: real_1_over_4, label: real at tolerance 1/4, criterion: exponential_utility, risk_tolerance: 0.25, terms: real}
  - {name: real_1_over_8, label: real at tolerance 1/8, criterion: exponential_utility, risk_tolerance: 0.125, terms: real}
  - {name: real_1_over_16, label: real at tolerance 1/16, criterion: exponential_utility, risk_tolerance: 0.0625, terms: real}
