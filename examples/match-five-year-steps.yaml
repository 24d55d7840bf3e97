# The prototype final salary scheme under model F, in steps of five years: Wise (1984), 6.12 to 6.42.
name: Prototype pension fund, in five-year steps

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
  # Basis (a) of 6.21, by step; basis (b) is 1.75 times this. Members who retire in a step pay 50 in its first half,
  # when pay is on average 1.25 years lower than at its middle, so that counts as 45.686.
  # contributions: [345.686, 0, 0, 0, 0, 245.686, 0, 0, 0, 0, 145.686, 0, 0, 0, 0, 45.686]

search:
  method: match
  step_years: 5
  dividends: in_arrears
  valuations: {model_portfolio: {equity_23: 66.67%, fixed_bond_23: 33.33%}}
  instruments:                      # dividends grow at 4.5%, against prices at 6%
    - {type: equity, term: 3, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 8, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 13, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 18, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 23, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: equity, term: 28, dividend_yield: 4.8%, growth_over_prices: -1.4151%}
    - {type: fixed_bond, term: 3, coupon: 10%, redemption_yield: 11%}
    - {type: fixed_bond, term: 8, coupon: 10%, redemption_yield: 11%}
    - {type: fixed_bond, term: 13, coupon: 10%, redemption_yield: 11%}
    - {type: fixed_bond, term: 18, coupon: 10%, redemption_yield: 11%}
    - {type: fixed_bond, term: 23, coupon: 10%, redemption_yield: 11%}
    - {type: fixed_bond, term: 28, coupon: 10%, redemption_yield: 11%}
