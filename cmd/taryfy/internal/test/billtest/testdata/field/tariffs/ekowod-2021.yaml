# One decision with a sewage price for each gmina. The source gives one price of each kind; here it holds for the
# whole term. The source does not tell namesakes apart, so the TERYT codes are test values.
format: 1
utility: EKOWOD
gminas:
  - {name: Lidzbark Warmiński, teryt: "2809032"}
  - {name: Górowo Iławeckie, teryt: "2801052"}
  - {name: Kolno, teryt: "2814082"}
  - {name: Lubomino, teryt: "2809042"}
starts: 2021-05-14
water:
  - {id: W1, name: Wszyscy odbiorcy, per_m3: 3.00, per_month: 2.59}
sewage:
  - {id: S1, name: Odbiorcy z gminy Lidzbark Warmiński, gminas: Lidzbark Warmiński, per_m3: 4.52}
  - {id: S2, name: Odbiorcy z gminy Górowo Iławeckie, gminas: Górowo Iławeckie, per_m3: 5.13}
  - {id: S3, name: Odbiorcy z gminy Kolno, gminas: Kolno, per_m3: 7.14}
  - {id: S4, name: Odbiorcy z gminy Lubomino, gminas: Lubomino, per_m3: 5.46}
