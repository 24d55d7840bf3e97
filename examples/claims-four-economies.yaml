# Sections 4.1 and 4.3 of Service and Sun (2004): four portfolios under four economies, side by side.
# The paper gives no parameters, so the economies are fitted to United States series. The triangle is made up.
name: Claims run-off under four economies
currency: GBP
units: thousands
labels: {bond: bonds}
economy: {include: economies/var.yaml}
scenarios: {count: 10000, seed: 1}
liabilities:
  model: claims_runoff
  triangle: {file: claims.csv, values: cumulative}
  family: gamma
  superimposed_inflation: 8%
  initial_assets: 58000
objectives:
  - {name: closest_match, label: least capital, criterion: required_capital, ruin: 5%}
search:
  method: list
  mixes:
    - {name: all cash, cash: 100%}
    - {name: all bond, bond: 100%}
    - {name: all equity, equities: 100%}
    - {name: balanced, cash: 30%, bond: 30%, equities: 40%}    # the paper's sums to 106%
sensitivities:
  - {name: random walk, change: {economy.include: economies/random-walk.yaml}}
  - {name: Carter, change: {economy.include: economies/carter.yaml}}
  - {name: regime-switching VAR, change: {economy.include: economies/regime-switching-var.yaml}}
