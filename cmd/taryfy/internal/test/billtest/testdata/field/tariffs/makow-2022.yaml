# Cut short by makow-2024.
format: 1
utility: Wodociągi Maków Podhalański # test value
gminas:
  - {name: Maków Podhalański, teryt: "1215063"}
starts: 2022-01-01 # test value
water:
  - {id: W1, name: Gospodarstwa domowe, customers: household, per_m3: 6.77}
