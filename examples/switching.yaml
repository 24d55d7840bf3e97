# An office that moves into gilts as its solvency weakens: Ong (1995), section 8.3.2.
name: Solvency-based switching
currency: GBP
labels: {index_linked: index-linked gilts}
economy: {model: wilkie, preset: standard_1986}
scenarios: {count: 10000, years: 20, seed: 1}
liabilities:
  model: life_office
  initial_margin: 40%
  on_ruin: wind_up
  products:
    - type: endowment
      term: 20
      age: 50
      sum_assured: 10000
      # An approximation to AM80 select, fitted from age 50 to 74.
      mortality: {law: gompertz_makeham, a: -0.001085, b: 3.4667e-5, c: 1.10278, select_factors: [0.658, 0.825]}
objectives:
  - {name: nominal_32_capped, label: bold but seldom ruined, criterion: exponential_utility, risk_tolerance: 320000, terms: nominal, max_ruin: 2%}
strategy:
  rule: solvency
  safe: {cash: 40%, consols: 60%}
  upper: {min: 110%, max: 160%}   # assets over reserves at which the move begins: chosen by the search
  lower: 105%                     # and at which it is complete: given
