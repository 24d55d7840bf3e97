# Ong (1995), tables 7.1 to 7.8. A wound-up office can pay nothing, which the thesis's 1,000 scenarios
# did not show; an outside wealth of 1 keeps the logarithm finite.
name: Open fund that is wound up on ruin
currency: GBP
labels: {index_linked: index-linked gilts}
economy: {model: wilkie, preset: standard_1986}
scenarios: {count: 50000, years: 20, seed: 1}
liabilities:
  model: life_office
  initial_margin: 15%
  on_ruin: wind_up
  products:
    - type: endowment
      term: 20
      age: 50
      sum_assured: 10000
      # An approximation to AM80 select, fitted from age 50 to 74.
      mortality: {law: gompertz_makeham, a: -0.001085, b: 3.4667e-5, c: 1.10278, select_factors: [0.658, 0.825]}
objectives:
  - {name: nominal_2, label: very cautious (nominal), criterion: exponential_utility, risk_tolerance: 20000, terms: nominal}
  - {name: nominal_8, label: moderate (nominal), criterion: exponential_utility, risk_tolerance: 80000, terms: nominal}
  - {name: nominal_32, label: very bold (nominal), criterion: exponential_utility, risk_tolerance: 320000, terms: nominal}
  - {name: real_2, label: very cautious (real), criterion: exponential_utility, risk_tolerance: 20000, terms: real}
  - {name: real_8, label: moderate (real), criterion: exponential_utility, risk_tolerance: 80000, terms: real}
  - {name: real_32, label: very bold (real), criterion: exponential_utility, risk_tolerance: 320000, terms: real}
  - {name: nominal_log, label: log utility (nominal), criterion: log_utility, outside_wealth: 1, terms: nominal}
  - {name: real_log, label: log utility (real), criterion: log_utility, outside_wealth: 1, terms: real}
search: {method: grid, step: 10%}
