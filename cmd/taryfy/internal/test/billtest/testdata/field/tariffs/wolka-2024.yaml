# One period of 18 months, and a lower standing charge with an e-invoice.
format: 1
utility: Wodociągi Wólka # test value
gminas:
  - {name: Wólka, teryt: "0609142"}
starts: 2024-01-01 # test value
periods: [18]
water:
  - {id: W1, name: Odbiorcy z fakturą papierową, invoice: paper, per_m3: 3.20, per_month: 3.50}
  - {id: W2, name: Odbiorcy z e-fakturą, invoice: electronic, per_m3: 3.20, per_month: 3.09}
sewage:
  - {id: S1, name: Wszyscy odbiorcy, per_m3: 9.86}
