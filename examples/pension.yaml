# A final-salary scheme over two valuations, under low, medium and high risk portfolios. The figures are made up.
name: Pension scheme
currency: GBP
units: thousands
labels: {index_linked: index-linked bonds, overseas: overseas equities}

economy:
  model: normal           # with no inflation given, these are real returns
  assets:
    equities: {mean: 6.5%, sd: 19%}
    bonds: {mean: 2.5%, sd: 10%}
    property: {mean: 4%, sd: 13%}
    index_linked: {mean: 3%, sd: 7%}
    overseas: {mean: 6%, sd: 20%}
    cash: {mean: 1.5%, sd: 2.5%}
  correlations:
    - [1, 0.4, 0.35, 0.25, 0.65, 0.05]
    - [0.4, 1, 0.15, 0.55, 0.25, 0.25]
    - [0.35, 0.15, 1, 0.15, 0.25, 0.05]
    - [0.25, 0.55, 0.15, 1, 0.15, 0.15]
    - [0.65, 0.25, 0.25, 0.15, 1, 0]
    - [0.05, 0.25, 0.05, 0.15, 0, 1]

scenarios: {count: 20000, years: 6, seed: 1}

liabilities:
  model: pension_scheme
  assets: 21000                       # at market value
  contribution_rate: 15%
  min_funding: 90%                    # falling below this at any year's end counts as ruin
  basis:
    inflation: 5%
    salary_growth_over_prices: 1.5%
    interest_over_salary_growth: 2%
    pension_increases: 3%
    deferred_annuity_yield: 9%
    amortisation_factor: 12
  actives:
    past_service_liability: 11000
    discontinuance_liability: 8000
    payroll: 5000
    future_service_liability: 11250   # over the weighted future service, this is a year's cost
    future_service: 15
    retirement_annuity: 12
  pensioners: {liability: 6000, discontinuance_liability: 6200, pensions: 600}
  retirements:                        # at the end of years 1 to 6
    - {liability: 500, salaries: 70, lump_sums: 100}
    - {liability: 350, salaries: 50, lump_sums: 70}
    - {liability: 800, salaries: 110, lump_sums: 160}
    - {liability: 600, salaries: 80, lump_sums: 120}
    - {liability: 450, salaries: 60, lump_sums: 90}
    - {liability: 900, salaries: 120, lump_sums: 180}
  income:                             # for the discounted-cash-flow value
    equities: {dividend_yield: 4.5%, dividend_growth: 4%}
    overseas: {dividend_yield: 2.5%, dividend_growth: 6%}
    bonds: {coupon: 9%, redemption_yield: 9.5%, term: 15}

objectives:
  - {name: cheapest, criterion: contribution_rate, max_ruin: 5%}

constraints:
  - {assets: [bonds, cash], min: 15%}
  - {assets: [overseas, property], max: 35%}

# Add mixes: [{name: Trustees, equities: 60%, bonds: 40%}] for your own, or use method: auto for the best of all.
search: {method: min_variance}
