# Twenty-five years of payments, backed by five assets in an economy that starts from today's yield curves.
# The curves and every assumption here are invented. Put in your own.
name: Payments on today's curves
currency: GBP
units: millions
labels: {linkers: index-linked gilts, credit: corporate bonds}

economy:
  model: market
  # A file may also be EIOPA's, the Bank of England's or the US Treasury's, as issued. Or type rates: {1: 3.6%, 10: 4.2%}
  nominal_curve:
    file: market-curves.csv
    column: nominal
    # extrapolate: {method: smith_wilson, ufr: 3.3%}
  real_curve: {file: market-curves.csv, column: real}
  rates:                          # one factor or two
    - {name: level, reversion: 0.03, volatility: 0.7%}
    - {name: slope, reversion: 0.4, volatility: 0.8%}
  inflation: {reversion: 0.15, volatility: 0.5%, surprise: 1%}
  term_premium: 0.4%              # what a ten-year bond is expected to earn over cash
  assets:
    cash: {type: cash}
    gilts: {type: bond, term: 12}
    linkers: {type: bond, term: 15, index_linked: true}
    credit: {type: bond, term: 7, spread: 1.2%, long_run_spread: 1.4%, spread_volatility: 30%, spread_reversion: 0.25, default_loss: 0.3%}
    equities: {type: growth, risk_premium: 3.5%, volatility: 16%}
  correlations:                   # other pairs have none; a bond's name stands for its spread
    level: {slope: -0.4, inflation: 0.4}
    inflation: {inflation_surprise: 0.5}
    equities: {credit: -0.6}

scenarios: {count: 10000, seed: 1}

liabilities:
  model: cash_flows
  initial_assets: 2000
  fixed: [50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50]
  index_linked: [50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50]

# The payout is what is left after the last payment.
objectives:
  - {name: steadiest, criterion: variance, terms: real}
  - {name: richest, criterion: mean, terms: real, max_ruin: 5%}
