# A match under the Wilkie economy, with the moments estimated from scenarios and the data in files.
name: Match under the Wilkie economy
currency: GBP
units: millions

economy: {model: wilkie, preset: standard_1986}
scenarios: {count: 10000, seed: 1}

liabilities:
  model: cash_flows
  file: match-payments.csv
  earnings_over_prices: 1.5%
  increases: {fixed: 3%}

search:
  method: match
  reinvestment: deposit             # spare cash earns the asset's returns; locked_in keeps its yield of the day
  reinvest_in: cash
  instruments: {file: match-instruments.csv}
