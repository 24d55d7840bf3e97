# Which holdings, bought now and kept, come closest to meeting a closed pension fund's payments?
# The method is that of Wise (1984). The figures are made up.
name: Match for a closed pension fund
currency: GBP
units: millions

economy:
  model: interest_and_inflation     # exact; any other economy is simulated, as in match-wilkie.yaml
  reinvestment: deposit             # spare cash earns each year's rate; locked_in keeps the rate of the day
  interest: {process: random_walk, start: 4%, drift: 0, sd: 0.5%}   # or {process: discrete, rates: [3%, 5%]}
  real_return: {process: independent, mean: 1.2%, sd: 1%}           # or give inflation a process of its own

liabilities:
  model: cash_flows                 # each list has an amount for each year; or name a file: payments.csv
  fixed: [40, 38, 36, 33, 30, 27, 24, 20, 16, 12, 8, 4]
  index_linked: [25, 25, 24, 23, 22, 21, 19, 17, 15, 13, 11, 9, 7, 5, 3]   # in today's money
  earnings_over_prices: 1%
  increases: {share_of_prices: 60%} # once in payment; or {fixed: 3%}, or {prices_less: 1%}
  pensions:                         # at today's pay, listed from the year of retirement; 0 if already retired
    - {retirement_year: 4, payments: [10, 20, 20, 19, 19, 18, 17, 16, 14, 12, 10, 8, 6, 4, 2]}
    - {retirement_year: 9, payments: [12, 24, 24, 23, 22, 21, 19, 17, 14, 11, 8, 4]}
  contributions: [9, 9, 9, 7, 5, 5, 5, 5, 2.5]   # at today's pay
  # initial_assets: 800             # the fund's market value; by default, that of what is held

search:
  method: match
  kind: positive                    # or unconstrained, unbiased, positive_unbiased
  first_flow_at: 0.5                # years from now; later flows are a year apart
  probability_of_surplus: 97.5%
  instruments:                      # or {file: instruments.csv}; held is optional, in units
    - {name: gilt_2, type: fixed_bond, term: 2, coupon: 4%, redemption_yield: 3.9%}
    - {name: gilt_5, type: fixed_bond, term: 5, coupon: 4.25%, redemption_yield: 4%, held: 300}
    - {name: gilt_10, type: fixed_bond, term: 10, coupon: 4.5%, redemption_yield: 4.2%}
    - {name: gilt_15, type: fixed_bond, term: 15, coupon: 4.5%, price: 103.1%}
    - {name: gilt_20, type: fixed_bond, term: 20, coupon: 4.75%, redemption_yield: 4.5%, held: 200}
    # The yield of an index-linked bond is a real yield.
    - {name: linker_3, type: index_linked_bond, term: 3, coupon: 0.5%, redemption_yield: 0.9%}
    - {name: linker_8, type: index_linked_bond, term: 8, coupon: 1%, redemption_yield: 1.1%}
    - {name: linker_13, type: index_linked_bond, term: 13, coupon: 1.25%, redemption_yield: 1.3%, held: 275}
    - {name: linker_18, type: index_linked_bond, term: 18, coupon: 1.25%, redemption_yield: 1.4%}
    # Equities are sold in the year of their term. They carry no market risk here: see docs/matching.md.
    # - {name: equities_20, type: equity, term: 20, dividend_yield: 3.5%, growth_over_prices: -1%}
  valuations: {model_portfolio: {gilt_10: 40%, linker_13: 60%}}
  efficient: {points: 7}            # add prices: [750, 800] for other sums than the fund
