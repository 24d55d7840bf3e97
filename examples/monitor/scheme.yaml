# Watches a pension scheme as yield curves arrive.
#   ./ballast serve
#   ./ballast monitor create examples/monitor/scheme.yaml
#   ./ballast monitor update scheme --curve examples/monitor/lower-yields.csv --set liabilities.assets=266_000_000
name: scheme
study: ../closed-scheme.yaml

limits:
  ruin: 10%
  figures:          # of the mix now held
    # Below 85% the deficit needs a new plan. At 100% the trigger to de-risk has been reached.
    - {figure: balance_sheet.opening_funding_level, min: 85%, max: 100%}
    - {figure: balance_sheet.hedge_ratio.interest, min: 30%}
    - {figure: balance_sheet.value_at_risk, max: 28_000_000}
