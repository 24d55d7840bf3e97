# The two-year office of the whole-life solvency study. All 16 outcomes are listed, so the answers are exact.
name: Two-year toy
currency: USD
labels: {a: asset A, b: asset B}
economy:
  model: discrete
  assets:
    a: {returns: [6%, 8%], probabilities: [50%, 50%]}
    b: {returns: [2%, 12%], probabilities: [50%, 50%]}
liabilities:
  model: cash_flows
  initial_assets: 889.9964400142399     # the single premium at 6%
  fixed: [0, 1000]
objectives:
  - {name: least_risk, criterion: ruin}
search: {method: grid, step: 10%}
sensitivities:
  - {name: priced at 9%, change: {liabilities.initial_assets: 841.6799932665599}}
