# Watches the mix that a closed fund holds.
#   ./ballast serve
#   ./ballast monitor create examples/monitor/monitor.yaml
#   ./ballast monitor update annuities --from examples/monitor/market-fall.yaml
name: annuities
study: study.yaml
# calibration: ../calibrate-wilkie.yaml   # fit the economy to history, and again whenever a new history is sent

limits:
  ruin: 5%          # of the mix now held
  loss: 2500        # what it may give up against the optimum, in certainty equivalent
  drift: 2          # standard errors that a weight of the optimum may move

every: 24h
