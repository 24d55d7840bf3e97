# Ong (1995), tables 6.10 and 6.11: how far the optimum rests on the economy's parameters.
name: Open fund under six economies
currency: GBP
labels: {index_linked: index-linked gilts}
economy: {model: wilkie, preset: standard_1986}
scenarios: {count: 20000, years: 20, seed: 1}
liabilities:
  model: life_office
  initial_margin: 15%
  on_ruin: inject_capital
  products:
    - type: endowment
      term: 20
      age: 50
      sum_assured: 10000
      # An approximation to AM80 select, fitted from age 50 to 74.
      mortality: {law: gompertz_makeham, a: -0.001085, b: 3.4667e-5, c: 1.10278, select_factors: [0.658, 0.825]}
objectives:
  - {name: nominal_8, label: moderate (nominal), criterion: exponential_utility, risk_tolerance: 80000, terms: nominal}
  - {name: real_8, label: moderate (real), criterion: exponential_utility, risk_tolerance: 80000, terms: real}
sensitivities:
  - {name: Wilkie (1995a), change: {economy.preset: wilkie_1995a}}
  - {name: QA = 0.75, change: {economy.parameters.QA: 0.75}}
  - {name: YMU = 0.045, change: {economy.parameters.YMU: 0.045}}
  - {name: CMU = 0.045, change: {economy.parameters.CMU: 0.045}}
  - {name: 1983-93 errors, change: {economy.preset: errors_1983_93}}
