# An office's own book, from a file of model points. The book and its mortality are made up.
name: A book of five products
currency: GBP
labels: {index_linked: index-linked gilts}
economy: {model: wilkie, preset: standard_1986}
scenarios: {count: 10000, years: 20, seed: 1}
liabilities:
  model: life_office
  initial_margin: 25%                    # or opening_assets, as an amount
  on_ruin: wind_up
  new_business: {close_after: 10, growth: 2%}
  in_force:
    file: model-points.csv
    columns: {age: entry_age}            # the others have the usual headings; a blank premium is priced
  products:
    - name: savings
      type: endowment
      lapse_rates: [8%, 5%, 3%]          # by policy year; the last holds from then on
      surrender_value: 90%               # of the reserve
      mortality_by_class: &by_sex
        M: &men {law: gompertz_makeham, a: 0.0002, b: 2.5e-5, c: 1.1}
        F: {law: gompertz_makeham, a: 0.0002, b: 1.6e-5, c: 1.1}
      # This product is still sold.
      policies_per_year: 60
      age: 40
      term: 20
      sum_assured: 25000
      mortality: *men
    - {name: protection, type: term_assurance, lapse_rates: 6%, mortality_by_class: *by_sex}
    - {name: whole of life, type: whole_life, mortality_by_class: *by_sex}
    - {name: pension, type: level_annuity, mortality_by_class: *by_sex}
    - {name: linked pension, type: index_linked_annuity, mortality_by_class: *by_sex}
objectives:
  - {name: shareholders, criterion: exponential_utility, risk_tolerance: 40000000, terms: real, max_ruin: 5%}
