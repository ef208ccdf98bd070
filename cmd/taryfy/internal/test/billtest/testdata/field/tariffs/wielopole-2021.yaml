# The gmina's own worked bill, on its own norm.
format: 1
utility: Wodociągi Wielopole Skrzyńskie # test value
gminas:
  - {name: Wielopole Skrzyńskie, teryt: "1815052"}
starts: 2021-01-01 # test value
norm: 2.40
sewage:
  - {id: S1, name: Odbiorcy bez wodomierza, metering: norms, per_m3: 5.80, per_month: 5.85}
