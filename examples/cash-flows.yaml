# Payments worked out elsewhere, met from initial assets. These are those of Ong (1995), section 8.4.4.
name: Simple closed fund
currency: GBP
labels: {index_linked: index-linked gilts}

economy: {model: wilkie, preset: standard_1986}
scenarios: {count: 10000, seed: 1}      # it runs until the last payment

liabilities:
  model: cash_flows
  initial_assets: 38000
  # At the end of each year. Or name a file, with columns year, fixed and index_linked: file: flows.csv
  fixed: [2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000,
          2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000, 2000]
  index_linked: []                      # in today's money
  # What exceeds the reserve each year is a dividend. With no reserve, the payout is the ultimate surplus.
  reserve: {interest: 0%, accumulate_in: equities}

objectives:
  - {name: steadiest, criterion: variance, terms: real}

strategy: {rule: duration}              # remove this for one mix throughout
