# Whole-life policies against the fund that their premium basis expects: appendix 3 of the whole-life
# solvency study, with 101 mixes at five rates of interest.
name: Whole-life solvency
currency: USD
economy:
  model: empirical        # US returns over 67 years, as the study tabulates them
  assets:
    stocks:
      returns: [-45%, -40%, -35%, -30%, -25%, -20%, -15%, -10%, -5%, 0%, 5%, 10%, 15%, 20%, 25%, 30%, 35%, 40%, 45%,
        50%, 55%]
      cumulative: [0, 0.014925, 0.029851, 0.029851, 0.044776, 0.059701, 0.059701, 0.119403, 0.223881, 0.298507,
        0.328358, 0.432836, 0.507463, 0.626866, 0.731343, 0.761194, 0.880597, 0.925373, 0.955224, 0.970149,
        1]
    long_bonds:
      returns: [-10%, -5%, 0%, 5%, 10%, 15%, 20%, 25%, 30%, 35%, 40%, 45%]
      cumulative: [0, 0.074627, 0.268657, 0.58209, 0.80597, 0.880597, 0.955224, 0.970149, 0.970149, 0.985075, 0.985075,
        1]
scenarios: {count: 25000, seed: 1}
liabilities:
  model: whole_life
  age: 50
  sum_assured: 1000
  interest: 0%            # the premium basis, which also sets the target fund
  years_below_target: 3   # in a row, for ruin
  # An approximation to the SOA 1975-80 male select table, for entry at 50.
  mortality: {law: gompertz_makeham, b: 6.3715e-05, c: 1.09255, last_age: 101,
    select_factors: [0.31, 0.40, 0.46, 0.51, 0.54, 0.56, 0.58, 0.60, 0.62, 0.64, 0.69, 0.73, 0.75, 0.77, 0.77]}
objectives:
  - {name: least_risk, criterion: ruin}
search: {method: grid, step: 1%}
sensitivities:
  - {name: interest 2%, change: {liabilities.interest: 2%}}
  - {name: interest 4%, change: {liabilities.interest: 4%}}
  - {name: interest 6%, change: {liabilities.interest: 6%}}
  - {name: interest 8%, change: {liabilities.interest: 8%}}
