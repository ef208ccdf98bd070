# Rainwater, which is cheaper with more retention. The sewage price and the names of the steps are test values.
format: 1
utility: Aquanet
gminas:
  - {name: Poznań, teryt: "3064011"}
starts: 2024-01-01 # test value
sewage:
  - {id: S1, name: Wszyscy odbiorcy, per_m3: 9.00}
fees:
  - {id: deszcz0, name: "Wody opadowe, bez retencji", unit: m³, amount: 5.83}
  - {id: deszcz1, name: "Wody opadowe, 1. stopień retencji", unit: m³, amount: 5.66}
  - {id: deszcz2, name: "Wody opadowe, 2. stopień retencji", unit: m³, amount: 5.48}
  - {id: deszcz3, name: "Wody opadowe, 3. stopień retencji", unit: m³, amount: 5.31}
  - {id: deszcz4, name: "Wody opadowe, 4. stopień retencji", unit: m³, amount: 4.90}
