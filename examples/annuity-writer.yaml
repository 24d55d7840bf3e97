# An annuity writer. Which mix earns most while the solvency ratio stays above 160%?
# The annuitants, the curves and every assumption are invented. Put in your own.
name: Annuity writer
currency: EUR
valuation_date: "2026-09-30"
labels: {government: government bonds, corporate: corporate bonds}

economy:
  model: market
  # EIOPA's workbook reads as issued: {file: Term_Structures.xlsx, column: Euro}
  nominal_curve:
    rates: {1: 2.3%, 2: 2.35%, 5: 2.55%, 10: 2.85%, 15: 3.05%, 20: 3.1%, 30: 3.05%}
    extrapolate: {method: forward_convergence, ufr: 3.3%, weights: {20: 0.4, 30: 0.6}}
  real_curve: {rates: {1: 0.3%, 10: 0.8%, 30: 1%}}
  rates:
    - {name: level, reversion: 0.03, volatility: 0.7%}
    - {name: slope, reversion: 0.4, volatility: 0.8%}
  inflation: {reversion: 0.15, volatility: 0.5%, surprise: 1%}
  term_premium: 0.3%
  assets:
    cash: {type: cash}
    government: {type: bond, term: 16}
    corporate: {type: bond, term: 8, spread: 1.1%, long_run_spread: 1.2%, spread_volatility: 30%, spread_reversion: 0.25, default_loss: 0.2%, credit_quality: 2}
    property: {type: growth, risk_premium: 2.2%, volatility: 12%, capital_class: property}
    equities: {type: growth, risk_premium: 3.5%, volatility: 16%, capital_class: equity_type_1}
  correlations:
    level: {slope: -0.4, inflation: 0.4}
    equities: {corporate: -0.6, property: 0.5}

scenarios: {count: 10000, years: 5, seed: 1}

liabilities:
  model: balance_sheet
  assets: 1_000_000_000
  members:
    file: annuity-writer-annuitants.csv
    mortality_by_class:           # or your own tables, as {file: TABLE.xml}
      M: {law: gompertz_makeham, a: 0.0003, b: 0.000007, c: 1.113}
      F: {law: gompertz_makeham, a: 0.0002, b: 0.000004, c: 1.116}
  min_funding: 100%               # below this it counts as ruin
  capital: {regime: solvency_2_2027, symmetric_adjustment: 0%}    # or solvency_2_2016

held: {cash: 15%, government: 35%, corporate: 40%, property: 5%, equities: 5%}

constraints:
  - {assets: [property], max: 10%}

objectives:
  - name: highest surplus
    criterion: mean
    limits:
      - {figure: balance_sheet.capital.solvency_ratio, min: 160%}
