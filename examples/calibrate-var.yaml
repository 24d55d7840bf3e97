# Fits a vector autoregression to a simulated history, and tests it against the other models of Service and Sun (2004).
#   ballast calibrate examples/calibrate-var.yaml
name: VAR on a simulated history

model: var                        # or random_walk, carter, regime_switching_var, wilkie
lags: 1
step: quarter
# from: 1981 Q1                   # by default, all the dates that every series covers

# An economy builds its assets from the last five names. Each series may come from a file of its own.
series:
  - {name: growth, file: calibrate-history.csv, column: Real income, transform: log_difference}
  - {name: inflation, file: calibrate-history.csv, column: Prices, transform: log_difference}
  - {name: share_return, file: calibrate-history.csv, column: Share prices, transform: log_difference}
  - {name: dividend_yield, file: calibrate-history.csv, column: Dividend yield, units: percent, transform: log}
  - {name: short_rate, file: calibrate-history.csv, column: Bill rate, units: percent, transform: log}
  - {name: long_rate, file: calibrate-history.csv, column: Bond yield, units: percent, transform: log}

compare: [random_walk, carter, {model: regime_switching_var, regimes: 2, starts: 10}]
holdout: 16                       # the last quarters, kept for the test out of sample
