# A general insurer's outstanding claims, as in Service and Sun (2004). The triangle and the economy are made up.
name: Claims run-off
currency: GBP
units: thousands

economy:
  model: lognormal
  step: quarter             # the figures below are for a quarter
  assets:
    cash: {mean: 1%, sd: 0.3%}
    bonds: {mean: 1.3%, sd: 3%}
    equities: {mean: 2.2%, sd: 8%}
  inflation: {mean: 0.7%, sd: 0.6%}

scenarios: {count: 10000, seed: 1}      # it runs until the last claim is paid

liabilities:
  model: claims_runoff
  triangle: {file: claims.csv, values: cumulative}    # long or wide; or values: incremental
  family: gamma                         # or lognormal, inverse_gaussian, or poisson, which allows negative increments
  # tail: 1.02                          # claims after the triangle's last step
  superimposed_inflation: 8%
  initial_assets: 56000

objectives:
  - {name: closest_match, label: least capital, criterion: required_capital, ruin: 5%}
  - {name: least_ruin, criterion: ruin}
  - {name: wise, label: Wise's match, criterion: mean_square}
  - {name: huerlimann, label: Hürlimann's match, criterion: shortfall_risk, level: 5%}
