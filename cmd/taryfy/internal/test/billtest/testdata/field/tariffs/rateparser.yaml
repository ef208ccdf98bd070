# Progressive prices from RateParser's test suite, which has no VAT. The gmina is made up.
format: 1
utility: Wodociągi Progowo # test value
gminas:
  - {name: Progowo, teryt: "2099012"}
starts: 2025-01-01 # test value
vat: 0
water:
  - id: W1
    name: Wszyscy odbiorcy
    blocks:
      - {up_to: 14, per_m3: 2.87}
      - {up_to: 20, per_m3: 4.29}
      - {up_to: 25, per_m3: 6.44}
      - {per_m3: 10.07}
    per_month: 11
sewage:
  - id: S1
    name: Wszyscy odbiorcy
    blocks:
      - {up_to: 10, per_m3: 2}
      - {per_m3: 0}
