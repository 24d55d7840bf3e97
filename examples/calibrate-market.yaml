# Fits the market economy to the year ends of a simulated history.
#   ballast calibrate examples/calibrate-market.yaml
name: Market economy on a simulated history

model: market
factors: 2
yields: {one_year: 1, five_years: 5, ten_years: 10, twenty_years: 20}   # each series' term; two are enough
quotes: spot                      # or par
real_yields: {real_yield: 10}     # optional, but it shows what inflation the market expected
returns: [equities, property]     # total returns, each of which becomes a growth asset

series:
  - {name: one_year, file: calibrate-yields.csv, column: 1 year, units: percent}
  - {name: five_years, file: calibrate-yields.csv, column: 5 years, units: percent}
  - {name: ten_years, file: calibrate-yields.csv, column: 10 years, units: percent}
  - {name: twenty_years, file: calibrate-yields.csv, column: 20 years, units: percent}
  - {name: real_yield, file: calibrate-yields.csv, column: Real 10 years, units: percent}
  - {name: inflation, file: calibrate-yields.csv, column: Prices, transform: growth}
  - {name: equities, file: calibrate-yields.csv, column: Equities, transform: growth}
  - {name: property, file: calibrate-yields.csv, column: Property, transform: growth}
