# A made-up tariff with the keys that the frozen format 1 site lacks.
format: 1
utility: Wodociągi Nowinki
gminas: [Nowinki]
starts: 2026-03-01
alongside: [inna-2025]
water:
  - id: W1
    name: Spółdzielnia
    only_for: Tylko spółdzielnia z osiedla
    only_for_en: The estate's cooperative alone
    per_m3: [4.10, 4.25, 4.40]
    garden_per_m3: 4.60
    per_month: 6.30
    per_bill: 2.00
    extra_meter: {per_month: 3.10, per_bill: 1.00}
    pages: {per_m3: [3, 0, 4], per_month: 5, per_bill: 6, garden_per_m3: 7, extra_meter_per_month: 8, extra_meter_per_bill: 9}
    notes:
      - {text: Uwaga, text_en: A note, about: per_m3, period: 2, acknowledges: jump}
fees:
  - {id: dowoz, name: Ścieki dowożone, unit: m³, amount: [11.00, 12.00, 13.00]}
  - {id: praca, name: Praca koparki, unit: godz., unit_en: h, amount: 80.14, vat: 23}
surcharge:
  method: load
  combine: highest
  pollutants:
    - {id: chzt, name: ChZT, unit: mg O₂/dm³, limit: 1200, per_kg: 2.64}
    - {id: hg, name: Rtęć, unit: mg/l, limit: 0.06, per_g: 9.61}
notes:
  - {text: Uwaga, text_en: A note, about: fees, period: 2, acknowledges: jump}
