# A price by the kind of sewer, and one for sewage brought from a holding tank. The water price is a test value.
format: 1
utility: Wodociągi Sośno # test value
gminas:
  - {name: Sośno, teryt: "0413032"}
starts: 2024-01-01 # test value
water:
  - {id: W1, name: Wszyscy odbiorcy, per_m3: 4.00}
sewage:
  - {id: S1, name: Kanalizacja grawitacyjna, per_m3: 7.78}
  - {id: S2, name: Kanalizacja z przepompownią, per_m3: 7.42}
fees:
  - {id: dowoz, name: Ścieki dowożone ze zbiornika, name_en: Sewage from a holding tank, unit: m³, amount: 3.65}
