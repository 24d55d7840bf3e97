# A life office like that of open-fund.yaml on today's yield curves, with its optimum under Wilkie's model beside it.
# The curves and the economy's assumptions are invented. Its assets take Wilkie's names, so that the mixes compare.
name: Open fund on today's curves
currency: GBP
labels: {consols: gilts, index_linked: index-linked gilts}

economy:
  model: market
  nominal_curve: {file: market-curves.csv, column: nominal}
  real_curve: {file: market-curves.csv, column: real}
  rates:
    - {name: level, reversion: 0.03, volatility: 0.7%}
    - {name: slope, reversion: 0.4, volatility: 0.8%}
  inflation: {reversion: 0.15, volatility: 0.5%, surprise: 1%}
  term_premium: 0.4%
  assets:
    cash: {type: cash}
    consols: {type: bond, term: 10}
    index_linked: {type: bond, term: 15, index_linked: true}
    equities: {type: growth, risk_premium: 3.5%, volatility: 16%, yield: 3.5%}
  correlations:
    level: {slope: -0.4, inflation: 0.4}

scenarios: {count: 10000, years: 20, seed: 1}

liabilities:
  model: life_office
  initial_margin: 40%
  # The thesis prices and reserves at the yields of its day. These bases suit the curves.
  pricing: {interest: 4%, inflation: 3%, risk_discount_rate: 8%, reserve_interest: 3%, real_reserve_interest: 0.5%, past_inflation: 3%}
  statutory: {max_interest: 4.5%, max_real_interest: 2%}
  products:
    - type: endowment
      term: 20
      age: 50
      sum_assured: 10000
      policies_per_year: 1
      initial_expense: 100
      renewal_expense: 30
      initial_commission: 50%
      renewal_commission: 2.5%
      profit_criterion: 40%
      mortality: {law: gompertz_makeham, a: -0.001085, b: 3.4667e-5, c: 1.10278, select_factors: [0.658, 0.825]}

objectives:
  - {name: cautious, criterion: exponential_utility, risk_tolerance: 20000, terms: real}
  - {name: bold, criterion: exponential_utility, risk_tolerance: 160000, terms: real, max_ruin: 10%}

search: {method: grid, step: 10%}

sensitivities:
  - {name: Wilkie, change: {economy: {model: wilkie, preset: standard_1986}}}
