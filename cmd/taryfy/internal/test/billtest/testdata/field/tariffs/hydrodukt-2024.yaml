# Water for a building site, at gross prices. The gmina is a test value.
format: 1
utility: Hydrodukt
gminas:
  - {name: Przykładowo}
starts: 2024-01-01 # test value
prices: gross
water:
  - {id: W1, name: Wszyscy odbiorcy, per_m3: 3.67}
fees:
  - {id: budowa, name: Woda na budowę, unit: m³, amount: 5.80}
