# An office closed to new business, whose mix follows the falling term of its liabilities:
# Ong (1995), section 8.4.
name: Closed fund
currency: GBP
labels: {index_linked: index-linked gilts}

economy: {model: wilkie, preset: standard_1986}
scenarios: {count: 10000, seed: 1}      # it runs until the last policy matures

liabilities:
  model: life_office
  initial_margin: 15%
  on_ruin: inject_capital
  new_business: closed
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

# The search chooses a short-term mix, a long-term mix and the term halfway between them.
# Other rules: periods, solvency, resilience.
strategy: {rule: duration}
