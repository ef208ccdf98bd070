# A charge for each additional meter, in the village of Przyszowice. The source gives one price of each kind; here it
# holds for the whole term.
format: 1
utility: Wodociągi Gierałtowice # test value
gminas:
  - {name: Gierałtowice, teryt: "2405032"}
starts: 2018-06-01 # test value
water:
  - {id: W1, name: Odbiorcy z Przyszowic, per_m3: 7.99, per_month: 8.50, extra_meter: {per_month: 5.85}}
