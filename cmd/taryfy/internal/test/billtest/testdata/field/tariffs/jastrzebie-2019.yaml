# Gross prices only, and one standing charge for both services that is below the sum of the two. The month as its unit
# is a test value. The source gives one price of each kind; here it holds for the whole term.
format: 1
utility: Wodociągi Jastrzębie-Zdrój # test value
gminas:
  - {name: Jastrzębie-Zdrój, teryt: "2467011"}
starts: 2019-06-05
prices: gross
water:
  - {id: W1, name: "Przyłącze do 2,5 m³/h, sama woda", invoice: electronic, services: single, per_m3: 4.80, per_month: 15.25}
  - id: W2
    name: Przyłącze do 2,5 m³/h, woda i ścieki
    invoice: electronic
    services: both
    per_m3: 4.80
    per_month: 17.59
    standing_covers: both
sewage:
  - {id: S1, name: "Przyłącze do 2,5 m³/h, same ścieki", invoice: electronic, services: single, per_m3: 6.81, per_month: 5.64}
  - {id: S2, name: "Przyłącze do 2,5 m³/h, woda i ścieki", invoice: electronic, services: both, per_m3: 6.81}
