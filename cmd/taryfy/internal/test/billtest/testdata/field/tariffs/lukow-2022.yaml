# Garden water costs more. The source gives one price of each kind; here it holds for the whole term. The source does
# not tell the town from its rural namesake, so the TERYT code is a test value.
format: 1
utility: Wodociągi Łuków # test value
gminas:
  - {name: Łuków, teryt: "0611052"}
starts: 2022-01-05
water:
  - {id: W1, name: Wszyscy odbiorcy, per_m3: 3.18, garden_per_m3: 3.51, per_month: 5.88}
sewage:
  - {id: S1, name: Wszyscy odbiorcy, per_m3: 4.60}
