# Ong (1995), table 4.5.
name: Asset fund with a real guarantee
units: multiples of the sum invested
labels: {index_linked: index-linked gilts}
economy: {model: wilkie, preset: standard_1986}
scenarios: {count: 50000, years: 20, seed: 1}
liabilities: {model: asset_fund, amount: 1, guarantee: {rate: 3%, terms: real}}
objectives:
  - {name: real_8, label: real at tolerance 8, criterion: exponential_utility, risk_tolerance: 8, terms: real}
  - {name: real_4, label: real at tolerance 4, criterion: exponential_utility, risk_tolerance: 4, terms: real}
  - {name: real_2, label: real at tolerance 2, criterion: exponential_utility, risk_tolerance: 2, terms: real}
  - {name: real_1, label: real at tolerance 1, criterion: exponential_utility, risk_tolerance: 1, terms: real}
  - {name: real_1_over_2, label: real at tolerance 1/2, criterion: exponential_utility, risk_tolerance: 0.5, terms: real}
  - {name: real_1_over_4, label: real at tolerance 1/4, criterion: exponential_utility, risk_tolerance: 0.25, terms: real}
  - {name: real_1_over_8, label: real at tolerance 1/8, criterion: exponential_utility, risk_tolerance: 0.125, terms: real}
  - {name: real_1_over_16, label: real at tolerance 1/16, criterion: exponential_utility, risk_tolerance: 0.0625, terms: real}
