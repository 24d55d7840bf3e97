# The prototype final salary scheme under model F: Wise (1984), 6.2 to 6.31.
name: Prototype pension fund, model F
currency: GBP
units: millions

economy:
  model: interest_and_inflation
  reinvestment: locked_in
  rates_hold: by_step
  interest: {process: independent, mean: 9%, sd: 1%}
  inflation: {process: independent, mean: 6%, sd: 1%}

liabilities:
  model: cash_flows
  earnings_over_prices: 1.4151%     # 7.5% over 6%
  increases: {fixed: 3%}
  # Ten years of pension from the middle of the year of retirement, so the first and last years have half.
  pensions:
    - {retirement_year: 0, payments: [100, 90, 80, 70, 60, 49.5, 38.5, 27.5, 16.5, 5.5]}
    - {retirement_year: 1, payments: &of_12 [6, 12, 12, 12, 12, 12, 12, 12, 12, 12, 6]}
    - {retirement_year: 2, payments: *of_12}
    - {retirement_year: 3, payments: *of_12}
    - {retirement_year: 4, payments: *of_12}
    - {retirement_year: 5, payments: *of_12}
    - {retirement_year: 6, payments: *of_12}
    - {retirement_year: 7, payments: *of_12}
    - {retirement_year: 8, payments: *of_12}
    - {retirement_year: 9, payments: *of_12}
    - {retirement_year: 10, payments: *of_12}
    - {retirement_year: 11, payments: &of_10 [5, 10, 10, 10, 10, 10, 10, 10, 10, 10, 5]}
    - {retirement_year: 12, payments: *of_10}
    - {retirement_year: 13, payments: *of_10}
    - {retirement_year: 14, payments: *of_10}
    - {retirement_year: 15, payments: *of_10}
    - {retirement_year: 16, payments: &of_8 [4, 8, 8, 8, 8, 8, 8, 8, 8, 8, 4]}
    - {retirement_year: 17, payments: *of_8}
    - {retirement_year: 18, payments: *of_8}
    - {retirement_year: 19, payments: *of_8}
    - {retirement_year: 20, payments: *of_8}
  # Basis (a) of 6.21. Basis (b) is 1.75 times this.
  # contributions: [78, 74, 70, 66, 62, 58, 54, 50, 46, 42, 38, 34, 30, 26, 22, 18, 14, 10, 6, 2]

search:
  method: match
  dividends: in_arrears
  valuations: {model_portfolio: {equity_23: 66.67%, fixed_bond_23: 33.33%}}
  instruments:                      # dividends grow at 4.5%, against prices at 6%
    - {type: equity, term: 1, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 2, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 3, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 4, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 5, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 6, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 7, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 8, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 9, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 10, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 11, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 12, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 13, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 14, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 15, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 16, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 17, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 18, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 19, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 20, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 21, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 22, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 23, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 24, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 25, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 26, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 27, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 28, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 29, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 30, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: fixed_bond, term: 3, coupon: 10%, redemption_yield: 11%}
    - {type: fixed_bond, term: 8, coupon: 10%, redemption_yield: 11%}
    - {type: fixed_bond, term: 13, coupon: 10%, redemption_yield: 11%}
    - {type: fixed_bond, term: 18, coupon: 10%, redemption_yield: 11%}
    - {type: fixed_bond, term: 23, coupon: 10%, redemption_yield: 11%}
    - {type: fixed_bond, term: 28, coupon: 10%, redemption_yield: 11%}
