# Ong (1995), table 4.1.
name: Asset fund over one year
units: multiples of the sum invested
labels: {index_linked: index-linked gilts}
economy: {model: wilkie, preset: standard_1986}
scenarios: {count: 50000, years: 1, seed: 1}
liabilities: {model: asset_fund, amount: 1}
objectives:
  - {name: nominal_4, label: nominal at tolerance 4, criterion: exponential_utility, risk_tolerance: 4, terms: nominal}
  - {name: nominal_2, label: nominal at tolerance 2, criterion: exponential_utility, risk_tolerance: 2, terms: nominal}
  - {name: nominal_1, label: nominal at tolerance 1, criterion: exponential_utility, risk_tolerance: 1, terms: nominal}
  - {name: nominal_1_over_2, label: nominal at tolerance 1/2, criterion: exponential_utility, risk_tolerance: 0.5, terms: nominal}
  - {name: nominal_1_over_4, label: nominal at tolerance 1/4, criterion: exponential_utility, risk_tolerance: 0.25, terms: nominal}
  - {name: nominal_1_over_8, label: nominal at tolerance 1/8, criterion: exponential_utility, risk_tolerance: 0.125, terms: nominal}
  - {name: nominal_1_over_16, label: nominal at tolerance 1/16, criterion: exponential_utility, risk_tolerance: 0.0625, terms: nominal}
  - {name: nominal_1_over_32, label: nominal at tolerance 1/32, criterion: exponential_utility, risk_tolerance: 0.03125, terms: nominal}
  - {name: nominal_1_over_64, label: nominal at tolerance 1/64, criterion: exponential_utility, risk_tolerance: 0.015625, terms: nominal}
