# Cuts makow-2022 short. The source gives one price of each kind; here it holds for the whole term.
format: 1
utility: Wodociągi Maków Podhalański # test value
gminas:
  - {name: Maków Podhalański, teryt: "1215063"}
starts: 2024-06-06
water:
  - {id: W1, name: Gospodarstwa domowe, customers: household, per_m3: 7.49}
