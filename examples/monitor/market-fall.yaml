# An update. Send it with ballast monitor update, or as JSON to the API or to Kafka.
note: Quarter-end valuation
set:
  liabilities.initial_assets: 16500
  economy.start.consols_yield: 9.5%
