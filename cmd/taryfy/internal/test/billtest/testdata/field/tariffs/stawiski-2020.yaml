# A service by the hour. Its VAT rate and the water price are test values.
format: 1
utility: Wodociągi Stawiski # test value
gminas:
  - {name: Stawiski, teryt: "2006053"}
starts: 2020-05-21
water:
  - {id: W1, name: Wszyscy odbiorcy, per_m3: 4.00}
fees:
  - {id: usluga, name: Usługa na godziny, name_en: A service by the hour, unit: godz., unit_en: h, amount: 80.14, vat: 23}
