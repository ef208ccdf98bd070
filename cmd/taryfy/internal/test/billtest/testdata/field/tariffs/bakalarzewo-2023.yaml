# A gross subsidy, from a press report, on the net prices of the decision. The report gives only the year 2024, so the
# subsidies' days are test values.
format: 1
utility: OPTIMA Sp. z o.o. w Olecku
gminas:
  - {name: Bakałarzewo, teryt: "2012012"}
starts: 2023-12-14 # test value
water:
  - {id: W1, name: Gospodarstwa domowe, customers: household, billing_months: 6, per_m3: [3.68, 3.78, 3.83], per_month: [4.31, 4.43, 4.52]}
sewage:
  - {id: S1, name: Gospodarstwa domowe, customers: household, per_m3: [9.74, 10.04, 10.16]}
subsidies:
  - {service: water, from: 2024-01-01, to: 2024-12-31, per_m3: 0.40, prices: gross}
  - {service: sewage, from: 2024-01-01, to: 2024-12-31, per_m3: 0.49, prices: gross}
