# Studies that reach the sections which no example does. Each replaces sections of a small asset fund.
files:
  paths.csv: |
    scenario,year,price_index,cash_return
    1,0,1,
    1,1,1.02,0.03
  factors.csv: |
    1,1.03
    1,1.04
  rates.csv: |
    x,q
    50,0.1
    51,0.5
    52,1
  scale.csv: |
    age,rate
    50,0.01
    51,0.01
    52,0

studies:
  criteria:
    liabilities: {model: asset_fund, guarantee: {rate: 3%}}
    held: {cash: 100%}
    objectives:
      - {criterion: power_utility, exponent: 0.5}
      - {criterion: quadratic_utility, satiation: 1e3}
      - {criterion: roy, target: 1}
      - {criterion: lower_partial_moment, target: 1, order: 3}
  periods:
    strategy: {rule: periods, starts: [0, 5]}
    search: {mixes: [[{name: late, cash: 1}, {equities: 1}]]}
  resilience:
    liabilities:
      model: life_office
      new_business: {close_after: 5}
      products:
        - {type: level_annuity, age: 50, annuity: 1, mortality: {law: gompertz_makeham, b: 3e-5, c: 1.1}}
    strategy: {rule: resilience, safe: {cash: 100%}}
  mortality table:
    liabilities:
      model: whole_life
      age: 50
      interest: 3%
      mortality:
        file: rates.csv
        columns: {age: x, rate: q}
        improvement: {file: scale.csv, base_year: 2012, start_year: 2027}
  scenario file:
    economy: {model: file, file: paths.csv, assets: {cash: {return: cash_return}}}
    scenarios: {}
  a file for each series:
    economy: {model: file, steps_per_year: 1, assets: {cash: {file: factors.csv}}, price_index: {file: factors.csv}}
    scenarios: {}
  normal:
    economy: {model: normal, assets: {cash: {mean: 3%, sd: 1%}}, inflation: {mean: 2%, sd: 1%}}
  empirical:
    economy: {model: empirical, assets: {cash: {returns: [1%, 2%]}}, inflation: {returns: [1%, 2%]}}
  discrete:
    economy: {model: discrete, assets: {cash: {returns: [1%, 2%]}}, inflation: {returns: 1%}}
    scenarios: {years: 2}
  bootstrap:
    economy:
      model: bootstrap
      series: [{name: equities, file: calibrate-history.csv, column: Share prices, transform: growth}]
  built assets:
    economy:
      model: random_walk
      step: year
      series: [inflation, short_rate, long_rate, share_return, dividend_yield]
      sd: [0, 0, 0, 0, 0]
      start: {inflation: 2%, short_rate: 3%, long_rate: 4%, share_return: 5%, dividend_yield: 3%}
      assets: {cash: {}, bond: {term: 5}, linkers: {type: index_linked, real_yield: 1%}, equities: {}}
  discrete match:
    economy: {model: interest_and_inflation, reinvestment: deposit, interest: {process: discrete, rates: [8%, 10%]}}
    liabilities: {model: cash_flows, fixed: [1, 1]}
    search: {method: match, instruments: [{type: fixed_bond, term: 2, coupon: 10%, price: 1}]}
