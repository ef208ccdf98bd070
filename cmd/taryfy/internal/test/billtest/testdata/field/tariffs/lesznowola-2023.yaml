# A net subsidy that differs by group. The source gives one price of each kind; here it holds for the whole term.
format: 1
utility: Wodociągi Lesznowola # test value
gminas:
  - {name: Lesznowola, teryt: "1418032"}
starts: 2023-05-17
water:
  - {id: W1, name: Gospodarstwa domowe, customers: household, per_m3: 4.73, per_month: 3.30}
  - {id: W2, name: Firmy, customers: business, per_m3: 4.77, per_month: 3.30}
subsidies:
  - {service: water, groups: W1, from: 2023-05-17, per_m3: 1.02}
  - {service: water, groups: W2, from: 2023-05-17, per_m3: 0.80}
