# Ong (1995), section 7.4.
name: Ten-year endowments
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
      term: 10
      age: 50
      sum_assured: 10000
      initial_commission: 30%
      # An approximation to AM80 select, fitted from age 50 to 74.
      mortality: {law: gompertz_makeham, a: -0.001085, b: 3.4667e-5, c: 1.10278, select_factors: [0.658, 0.825]}
objectives:
  - {name: nominal_2, label: very cautious (nominal), criterion: exponential_utility, risk_tolerance: 20000, terms: nominal}
  - {name: nominal_8, label: moderate (nominal), criterion: exponential_utility, risk_tolerance: 80000, terms: nominal}
  - {name: nominal_32, label: very bold (nominal), criterion: exponential_utility, risk_tolerance: 320000, terms: nominal}
  - {name: real_2, label: very cautious (real), criterion: exponential_utility, risk_tolerance: 20000, terms: real}
  - {name: real_8, label: moderate (real), criterion: exponential_utility, risk_tolerance: 80000, terms: real}
  - {name: real_32, label: very bold (real), criterion: exponential_utility, risk_tolerance: 320000, terms: real}
  - {name: nominal_8_capped, label: moderate with ruin limited, criterion: exponential_utility, risk_tolerance: 80000, terms: nominal, max_ruin: 1%}
search: {method: grid, step: 10%}
