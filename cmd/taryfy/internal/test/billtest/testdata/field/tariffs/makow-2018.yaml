# Garden water gets no subsidy, and one village has its own sewage price. Households pay 4.32, which makes the subsidy
# 1.37. The source gives one price of each kind; here it holds for the whole term.
format: 1
utility: Wodociągi Maków Podhalański # test value
gminas:
  - {name: Maków Podhalański, teryt: "1215063"}
starts: 2018-06-01
water:
  - {id: W1, name: Gospodarstwa domowe, customers: household, per_m3: 5.69}
sewage:
  - {id: S1, name: Odbiorcy spoza Juszczyna, per_m3: 16.37}
  - {id: S2, name: Odbiorcy z Juszczyna, per_m3: 7.12}
subsidies:
  - {service: water, from: 2018-06-01, per_m3: 1.37, garden: false}
