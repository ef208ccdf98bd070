# One line of an invoice.
format: 1
utility: Wodociągi Warszawa # test value
gminas:
  - {name: Warszawa, teryt: "1465011"}
starts: 2025-01-01 # test value
water:
  - {id: W1, name: Wszyscy odbiorcy, per_m3: 5.46}
