format: 1
utility: Zakład w Przykładowie
gminas: [Przykładowo]
starts: 2025-03-01
water:
  - {id: W1, name: Domy, per_m3: 4.10, printed_gross: {per_m3: 4.34}}
