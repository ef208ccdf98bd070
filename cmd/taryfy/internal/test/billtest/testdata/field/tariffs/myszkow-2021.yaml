# The billing period differs by group. The source gives one price of each kind; here it holds for the whole term.
format: 1
utility: Wodociągi Myszków # test value
gminas:
  - {name: Myszków, teryt: "2409011"}
starts: 2021-06-22
water:
  - {id: W1, name: Odbiorcy z wodomierzem, metering: main, billing_months: 2, per_m3: 4.19, per_bill: 11.37}
  - {id: W2, name: Odbiorcy bez wodomierza, metering: norms, billing_months: 1, per_m3: 4.19, per_bill: 6.41}
