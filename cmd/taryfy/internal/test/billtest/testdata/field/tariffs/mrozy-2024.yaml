# The printed gross price is a grosz out, which earns a warning. That the price is for water is a test value. The
# source gives one price of each kind; here it holds for the whole term.
format: 1
utility: Wodociągi Mrozy # test value
gminas:
  - {name: Mrozy, teryt: "1412123"}
starts: 2024-09-10
water:
  - {id: W1, name: Wszyscy odbiorcy, per_m3: 4.00, printed_gross: {per_m3: 4.31}}
