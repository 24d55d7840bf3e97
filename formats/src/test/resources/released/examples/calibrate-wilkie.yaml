# Fits Wilkie's model, with cash, to the year ends of a simulated history.
#   ballast calibrate examples/calibrate-wilkie.yaml
name: Wilkie on a simulated history

model: wilkie
opening_inflation: first_years    # as the release took it
fixed: {CA2: 0, CA3: 0, DD: 0.2}  # hold any parameter that the history says little about

series:
  - {name: inflation, file: calibrate-history.csv, column: Prices, transform: log_difference}
  - {name: share_return, file: calibrate-history.csv, column: Share prices, transform: log_difference}
  - {name: dividend_yield, file: calibrate-history.csv, column: Dividend yield, units: percent}
  - {name: short_rate, file: calibrate-history.csv, column: Bill rate, units: percent}
  - {name: long_rate, file: calibrate-history.csv, column: Bond yield, units: percent}
