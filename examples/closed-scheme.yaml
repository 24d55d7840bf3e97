# A closed pension scheme. Which mix, swaps and de-risking triggers give the best chance of full funding in ten years?
# The members, the curves and every assumption are invented. Put in your own.
name: Closed pension scheme
currency: GBP
valuation_date: "2026-09-30"
labels: {linkers: index-linked gilts, credit: corporate bonds}

economy:
  model: market
  # A file may also be the Bank of England's, EIOPA's or the US Treasury's, as issued.
  nominal_curve: {file: market-curves.csv, column: nominal}
  real_curve: {file: market-curves.csv, column: real}
  rates:
    - {name: level, reversion: 0.03, volatility: 0.7%}
    - {name: slope, reversion: 0.4, volatility: 0.8%}
  inflation: {reversion: 0.15, volatility: 0.5%, surprise: 1%}
  term_premium: 0.2%
  assets:
    cash: {type: cash}
    gilts: {type: bond, term: 20}
    linkers: {type: bond, term: 20, index_linked: true}
    credit: {type: bond, term: 7, spread: 1.2%, long_run_spread: 1.4%, spread_volatility: 30%, spread_reversion: 0.25, default_loss: 0.3%}
    equities: {type: growth, risk_premium: 3.5%, volatility: 16%}
  correlations:
    level: {slope: -0.4, inflation: 0.4}
    inflation: {inflation_surprise: 0.5}
    equities: {credit: -0.6}

scenarios: {count: 2000, years: 10, seed: 1}

liabilities:
  model: balance_sheet
  assets: 255_000_000
  members:                        # or cash_flows: {file: ...}, with a column for each kind of increase
    file: closed-scheme-members.csv
    mortality_by_class:           # or your own tables, as {file: TABLE.xml}
      M: {law: gompertz_makeham, a: 0.0003, b: 0.000007, c: 1.113}
      F: {law: gompertz_makeham, a: 0.0002, b: 0.000004, c: 1.116}
  increases:                      # fixed and index_linked need no definition
    lpi_5: {floor: 0%, cap: 5%}
  # longevity: {volatility: 1, sensitivity: 0.02}    # random mortality; ballast calibrate fits it
  contributions: [2_000_000, 2_000_000, 2_000_000]
  dealing_costs: {gilts: 0.05%, linkers: 0.1%, credit: 0.4%, equities: 0.2%}
  target: {funding_level: 100%}
  min_funding: 70%                # below this it counts as ruin

held: {cash: 25%, gilts: 10%, linkers: 10%, credit: 25%, equities: 30%}

constraints:
  - {assets: [credit], max: 40%}

strategy:
  hedge:                          # swaps, as shares of the liabilities; a range is searched
    interest: {min: 0%, max: 100%}
    inflation: {min: 0%, max: 100%}
    cost: 0.03%
  rule: derisk                    # moves into the safe mix as the funding level rises
  safe: {cash: 20%, gilts: 10%, linkers: 15%, credit: 40%, equities: 15%}
  from: {min: 92%, max: 105%}
  to: {min: 95%, max: 110%}

objectives:
  - name: full funding
    criterion: highest
    figure: balance_sheet.chance_of_target
    limits:
      - {figure: balance_sheet.value_at_risk, max: 22_000_000}
      - {figure: balance_sheet.collateral_headroom, min: 2.5%}
