# A subsidy on the standing charge too. The source gives only the subsidies: the prices are test values, as is the
# month as the unit of the standing charge.
format: 1
utility: Wodociągi Stary Sącz # test value
gminas:
  - {name: Stary Sącz, teryt: "1210163"}
starts: 2018-06-01 # test value
water:
  - {id: W1, name: Wszyscy odbiorcy, per_m3: 6.00, per_month: 5.00}
sewage:
  - {id: S1, name: Wszyscy odbiorcy, per_m3: 9.00, per_month: 6.00}
subsidies:
  - {service: water, from: 2018-06-01, to: 2018-12-31, per_m3: 1.86, per_month: 0.40}
  - {service: sewage, from: 2018-06-01, to: 2018-12-31, per_m3: 2.65, per_month: 0.73}
