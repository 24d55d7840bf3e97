# A life office that sells one 20-year endowment a year: Ong (1995), tables 6.1 and 6.3.
# Which mix suits its shareholders, from the most cautious to the boldest?
name: Open fund of endowments
currency: GBP
labels: {index_linked: index-linked gilts}

economy:
  model: wilkie
  preset: standard_1986           # or wilkie_1995a, errors_1983_93
  # parameters: {QMU: 3%}         # change any of Wilkie's parameters
  # start: {inflation: 3%, consols_inflation: 2.5%, consols_yield: 4.5%}   # today's values; set the bases below too

scenarios: {count: 10000, years: 20, seed: 1}

liabilities:
  model: life_office
  initial_margin: 15%             # opening assets over the prudent reserve
  on_ruin: inject_capital         # or wind_up
  new_business: open              # or closed
  # The default bases are the thesis's, for yields near 8.5%. These go with the start above:
  # pricing: {interest: 4%, inflation: 3%, risk_discount_rate: 8%, reserve_interest: 3%, past_inflation: 3%}
  # statutory: {max_interest: 3%}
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
      profit_criterion: 40%       # of initial commission; or give a premium
      # An approximation to AM80 select, fitted from age 50 to 74. For a published table: {file: table.xml}
      mortality: {law: gompertz_makeham, a: -0.001085, b: 3.4667e-5, c: 1.10278, select_factors: [0.658, 0.825]}

# The payout is the shareholders' dividends, accumulated in equities. Add max_ruin: 5% to any objective to limit ruin.
objectives:
  - {name: nominal_2, label: very cautious (nominal), criterion: exponential_utility, risk_tolerance: 20000, terms: nominal}
  - {name: nominal_4, label: cautious (nominal), criterion: exponential_utility, risk_tolerance: 40000, terms: nominal}
  - {name: nominal_8, label: moderate (nominal), criterion: exponential_utility, risk_tolerance: 80000, terms: nominal}
  - {name: nominal_16, label: bold (nominal), criterion: exponential_utility, risk_tolerance: 160000, terms: nominal}
  - {name: nominal_32, label: very bold (nominal), criterion: exponential_utility, risk_tolerance: 320000, terms: nominal}
  - {name: real_2, label: very cautious (real), criterion: exponential_utility, risk_tolerance: 20000, terms: real}
  - {name: real_4, label: cautious (real), criterion: exponential_utility, risk_tolerance: 40000, terms: real}
  - {name: real_8, label: moderate (real), criterion: exponential_utility, risk_tolerance: 80000, terms: real}
  - {name: real_16, label: bold (real), criterion: exponential_utility, risk_tolerance: 160000, terms: real}
  - {name: real_32, label: very bold (real), criterion: exponential_utility, risk_tolerance: 320000, terms: real}

search: {method: grid, step: 10%}   # 286 mixes; method: auto finds each optimum to 1%
