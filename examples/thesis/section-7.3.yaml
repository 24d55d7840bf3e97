# Ong (1995), section 7.3.
name: Endowments and index-linked annuities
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
    - type: index_linked_annuity
      term: 20
      age: 65
      annuity: 1000
      # An approximation to IM80 select, fitted from age 65 to 94.
      mortality: {law: gompertz_makeham, b: 7.9946e-5, c: 1.0904, select_factors: [0.952]}
objectives:
  - {name: nominal_2, label: very cautious (nominal), criterion: exponential_utility, risk_tolerance: 20000, terms: nominal}
  - {name: nominal_8, label: moderate (nominal), criterion: exponential_utility, risk_tolerance: 80000, terms: nominal}
  - {name: nominal_32, label: very bold (nominal), criterion: exponential_utility, risk_tolerance: 320000, terms: nominal}
  - {name: real_2, label: very cautious (real), criterion: exponential_utility, risk_tolerance: 20000, terms: real}
  - {name: real_8, label: moderate (real), criterion: exponential_utility, risk_tolerance: 80000, terms: real}
  - {name: real_32, label: very bold (real), criterion: exponential_utility, risk_tolerance: 320000, terms: real}
  - {name: nominal_8_capped, label: moderate with ruin limited, criterion: exponential_utility, risk_tolerance: 80000, terms: nominal, max_ruin: 1%}
search: {method: grid, step: 10%}
