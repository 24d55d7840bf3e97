# An index-linked annuity to a man of 75, matched by index-linked bonds under model E: Wise (1984), 5.27 to 5.30.
name: Index-linked annuity, model E
units: multiples of a year's annuity

economy:
  model: interest_and_inflation
  reinvestment: deposit
  rates_hold: by_step
  interest: {process: random_walk, start: 9%, sd: 0.5%}
  real_return: {process: independent, mean: 3%, sd: 1%}

liabilities:
  model: cash_flows
  # The mean of the chances of being alive at the start and end of each year.
  # Mortality is an approximation to PA(90): q / (1 - q) = 0.06286 * 1.0937^(age - 75).
  index_linked: [0.9704, 0.9106, 0.8496, 0.7877, 0.7253, 0.6630, 0.6013, 0.5405, 0.4814, 0.4244,
                 0.3700, 0.3188, 0.2712, 0.2275, 0.1881, 0.1530, 0.1223, 0.0960, 0.0738, 0.0556,
                 0.0409, 0.0294, 0.0206, 0.0140, 0.0093, 0.0060, 0.0037, 0.0022, 0.0013, 0.0007]

search:
  method: match
  instruments:
    - {name: linker_5, type: index_linked_bond, term: 5, coupon: 2.5%, redemption_yield: 2.75%}
    - {name: linker_10, type: index_linked_bond, term: 10, coupon: 2.5%, redemption_yield: 2.75%}
    - {name: linker_15, type: index_linked_bond, term: 15, coupon: 2.5%, redemption_yield: 2.75%}
    - {name: linker_20, type: index_linked_bond, term: 20, coupon: 2.5%, redemption_yield: 2.75%}
    - {name: linker_25, type: index_linked_bond, term: 25, coupon: 2.5%, redemption_yield: 2.75%}
    - {name: linker_30, type: index_linked_bond, term: 30, coupon: 2.5%, redemption_yield: 2.75%}
