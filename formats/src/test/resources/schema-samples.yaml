# Studies that reach the sections which no example does. Each replaces sections of a small asset fund.
files:
  longevity.yaml: |
    {model: lee_carter, volatility: 1, drift: -1, sensitivity: 0.02}
  members.csv: |
    age,pension,scheme
    70,10,north
  promised.csv: |
    year,fixed
    1,50
    2,50
  curve.csv: |
    date,1,20
    2031-01-31,0.03,0.04
  paths.csv: |
    scenario,year,price_index,cash_return,zero
    1,0,1,,0.03
    1,1,1.02,0.03,0.03
  assumptions.csv: |
    name,mean,sd,cash,inflation
    cash,0.03,0.01,1
    inflation,0.02,0.01,0.5,1
  panel.csv: |
    country,year,return
    a,2020,0.03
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
  qx.csv: |
    age,qx
    50,0.1
    51,0.1
    52,1
  sexes.csv: |
    sex,age,qx
    F,50,0.1
    F,51,1
  payments.csv: |
    year,fixed,return
    1,10,0.03
  policies.csv: |
    age,duration,sum_assured,office
    50,1,1000,north
  triangle.csv: |
    origin,development,amount,line
    1,1,100,motor
    1,2,52,motor
    1,3,20,motor
    2,1,110,motor
    2,2,50,motor
    3,1,120,motor

studies:
  typed curves:
    economy:
      model: market
      nominal_curve: {rates: {1: 3%, 20: 4%}, extrapolate: {method: smith_wilson, ufr: 3%}}
      real_curve: {rates: {1: 1%, 20: 1%}, extrapolate: {method: forward_convergence, ufr: 1%, weights: {20: 1}}}
      assets: {cash: {type: cash}, credit: {type: bond, term: 5, spread: 1%, credit_quality: 2}}
  a dated curve:
    economy: {model: market, nominal_curve: {file: curve.csv}, assets: {cash: {type: cash}, equities: {type: growth}}}
  criteria:
    liabilities: {model: asset_fund, guarantee: {rate: 3%}}
    held: {cash: 100%}
    objectives:
      - {criterion: power_utility, exponent: 0.5}
      - {criterion: quadratic_utility, satiation: 1e3}
      - {criterion: roy, target: 1}
      - {criterion: highest, figure: real.mean, limits: [{figure: real.sd, min: 0, max: 1}]}
      - {criterion: lowest, figure: ruin}
      - {criterion: lower_partial_moment, target: 1, order: 3}
  periods:
    strategy: {rule: periods, starts: [0, 5, 8], fixed: [{start: 8, mix: {cash: 100%}}]}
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
    economy:
      model: file
      file: paths.csv
      columns: {nominal_spot: {10: zero}, real_spot: {10: zero}}
      assets: {cash: {return: cash_return}}
    scenarios: {}
  a file for each series:
    economy: {model: file, steps_per_year: 1, assets: {cash: {file: factors.csv}}, price_index: {file: factors.csv}}
    scenarios: {}
  normal:
    economy: {model: normal, assets: {cash: {mean: 3%, sd: 1%}}, inflation: {mean: 2%, sd: 1%}}
  normal from tables:
    economy: {model: normal, assumptions: {file: assumptions.csv, rows: {cash: cash, inflation: inflation}}, correlations: {file: assumptions.csv}}
  lognormal from tables:
    economy: {model: lognormal, assumptions: {file: assumptions.csv}, correlations: {file: assumptions.csv}}
  empirical:
    economy: {model: empirical, assets: {cash: {returns: [1%, 2%]}}, inflation: {returns: [1%, 2%]}}
  discrete:
    economy: {model: discrete, assets: {cash: {returns: [1%, 2%]}}, inflation: {returns: 1%}}
    scenarios: {years: 2}
  bootstrap:
    economy:
      model: bootstrap
      series: [{name: equities, file: calibrate-history.csv, column: Share prices, transform: growth}]
  part of a history:
    economy: {model: bootstrap, series: [{name: cash, file: panel.csv, column: return, date: year, only: {country: a}}]}
  part of a column of returns:
    economy:
      model: empirical
      assets: {cash: {file: panel.csv, column: return, date: year, only: {country: a}}}
      inflation: {file: panel.csv, column: return, date: year, only: {country: a}}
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
  payments in a file:
    economy: {model: empirical, assets: {cash: {file: payments.csv, column: return}}, inflation: {file: payments.csv, column: return}}
    liabilities: {model: cash_flows, initial_assets: 10, file: payments.csv}
  part of a triangle:
    scenarios: {count: 40}
    liabilities: {model: claims_runoff, initial_assets: 200, triangle: {file: triangle.csv, values: incremental, only: {line: motor}}}
  a tail:
    scenarios: {count: 40}
    liabilities: {model: claims_runoff, initial_assets: 200, tail: {factor: 1.1}, triangle: {file: triangle.csv, values: incremental, as_at: 3}}
  part of a mortality file:
    liabilities: {model: whole_life, age: 50, interest: 3%, mortality: {file: sexes.csv, only: {sex: F}, table: 1}}
  part of an in-force file:
    liabilities:
      model: life_office
      products:
        - {type: whole_life, mortality: &law {law: gompertz_makeham, b: 3e-5, c: 1.1}}
        - {type: endowment, mortality_by_class: {smoker: *law}}
      in_force: {file: policies.csv, assume: {product: whole_life}, only: {office: north}}
  products:
    liabilities:
      model: life_office
      products:
        - {type: whole_life, age: 50, sum_assured: 1e5, mortality: {file: qx.csv, columns: {}}}
        - {type: term_assurance, age: 40, term: 10, sum_assured: 1e5, mortality: *law}
        - {type: index_linked_annuity, age: 65, annuity: 1000, mortality: *law}
  random walk by covariance:
    economy: {model: random_walk, step: year, series: short_rate, covariance: 1e-4, start: {short_rate: 3%}}
  autoregression by covariance:
    economy: {model: var, step: year, series: short_rate, intercept: 0, coefficients: 0.9, covariance: 1e-4, start: {short_rate: 3%}}
  regimes by covariance:
    economy:
      model: regime_switching_var
      step: year
      series: short_rate
      regimes: [{intercept: 0, coefficients: 0.9, covariance: 1e-4}]
      transition: 1
      start_regime: 1
      start: {short_rate: 3%}
  future service rate:
    liabilities:
      model: pension_scheme
      assets: 100
      contribution_rate: 10%
      basis: {inflation: 2%, salary_growth_over_prices: 1%, interest_over_salary_growth: 2%, amortisation_factor: 10}
      actives: {past_service_liability: 100, payroll: 50, retirement_annuity: 12, future_service_rate: 10%}
  a scheme of pensioners:
    liabilities:
      model: pension_scheme
      assets: 100
      basis: {inflation: 2%, interest_over_salary_growth: 2%, amortisation_factor: 10}
      pensioners: {liability: 100, pensions: 10}
  a series of real yields:
    economy: {model: random_walk, step: year, series: [inflation, real_yield], sd: [0, 0], start: {inflation: 2%, real_yield: 1%}}
  balance sheet of cash flows:
    economy: &curves {model: market, nominal_curve: {rates: {1: 4%}}, assets: {cash: {type: cash}}}
    strategy: {hedge: {interest: 50%, held: {interest: 40%}}}
    liabilities:
      model: balance_sheet
      assets: 100
      cash_flows: {file: promised.csv}
      corridor: {min: 90%, max: 120%}
      capital:
        regime: solvency_2_2016
        interest_up: {relative: {1: 50%}, absolute: 1%}
        interest_down: {relative: 50%, absolute: {1: 1%}}
        spread: {step_0: &bands [{start: 0, slope: 1%}], step_1: *bands, step_2: *bands, step_3: *bands, step_4: *bands, step_5: *bands, step_6: *bands, unrated: *bands}
  balance sheet of listed payments:
    economy: *curves
    liabilities: {model: balance_sheet, assets: 100, cash_flows: {fixed: [50, 50]}}
  balance sheet with random longevity:
    economy: *curves
    liabilities:
      model: balance_sheet
      assets: 100
      members: {file: members.csv, mortality: *law, assume: {increases: fixed}, only: {scheme: north}}
      longevity: {volatility: 1, sensitivity: {60: 0.02}}
  balance sheet with fitted longevity:
    economy: *curves
    liabilities:
      model: balance_sheet
      assets: 100
      members: {file: members.csv, mortality: *law, assume: {increases: fixed}}
      longevity: {include: longevity.yaml}
