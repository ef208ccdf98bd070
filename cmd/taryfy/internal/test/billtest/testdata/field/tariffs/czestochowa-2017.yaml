# A surcharge by load. The sewage price, the limit of mercury and the way of combining are test values.
format: 1
utility: Wodociągi Częstochowa # test value
gminas:
  - {name: Częstochowa, teryt: "2464011"}
starts: 2017-01-01
periods: [12]
sewage:
  - {id: S1, name: Wszyscy odbiorcy, per_m3: 6.00}
surcharge:
  method: load
  combine: sum
  pollutants:
    - {id: chzt, name: ChZT, name_en: COD, unit: mg/l, limit: 1200, per_kg: 2.64}
    - {id: rtec, name: Rtęć, name_en: Mercury, unit: mg/l, limit: 0.06, per_g: 9.61}
