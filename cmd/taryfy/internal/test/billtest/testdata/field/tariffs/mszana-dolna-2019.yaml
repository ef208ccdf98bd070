# Sewage only, with a charge per bill. The source gives one price of each kind; here it holds for the whole term. The
# source does not tell the town from its rural namesake, so the TERYT code is a test value.
format: 1
utility: Wodociągi Mszana Dolna # test value
gminas:
  - {name: Mszana Dolna, teryt: "1207092"}
starts: 2019-12-17
sewage:
  - {id: S1, name: Rachunek co miesiąc, billing_months: 1, per_m3: 6.98, per_bill: 22.77}
  - {id: S2, name: Rachunek co dwa miesiące, billing_months: 2, per_m3: 6.98, per_bill: 37.59}
  - {id: S3, name: Rachunek raz w roku, billing_months: 12, per_m3: 6.98, per_bill: 185.79}
