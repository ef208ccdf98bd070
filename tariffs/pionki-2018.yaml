format: 1
utility: Gmina Pionki
gminas:
  - {name: Pionki, teryt: "1425082", powiat: radomski}
status: archived
starts: 2018-01-01
periods: [12]

water:
  - id: W1
    label: Grupa I
    name: Gospodarstwa domowe
    name_en: Households
    customers: [household]
    billing_months: 3
    per_m3: 3.10
    per_bill: 1.10
    standing_parts: &parts
      - {name: Gotowość sieci, name_en: Readiness of the network, amount: 0.10, months: 1}
      - {name: Odczyt wodomierza, name_en: Meter reading, amount: 0.50, months: 3}
      - {name: Rozliczenie, name_en: Billing, amount: 0.50, months: 3}
    printed_gross: {per_m3: 3.35, per_bill: 1.19}
    notes: &standing
      - about: per_bill
        text: Taryfa nazywa się jednoczłonową, a jednak ma abonament „za okres”. Długości okresu nie podaje; przyjęliśmy kwartał, bo tak liczy odczyt i rozliczenie.
        text_en: Although described as having one part, the tariff adds a standing charge “per period”. It does not say how long that is; we use a quarter, as it prices reading and billing by the quarter.
      - about: standing_parts
        text: Składniki abonamentu dają za kwartał 1,30 zł netto, a taryfa podaje 1,10 zł. Liczymy 1,10 zł.
        text_en: The parts of the standing charge add up to 1.30 zł net a quarter, but the tariff prints 1.10 zł. We use 1.10 zł.
  - id: W2
    label: Grupa II
    name: Szkoły, urzędy, ośrodki zdrowia i inne instytucje publiczne
    name_en: Schools, offices, health centres and other public bodies
    customers: [public]
    billing_months: 3
    per_m3: 3.14
    per_bill: 1.10
    standing_parts: *parts
    printed_gross: {per_m3: 3.39, per_bill: 1.19}
    notes: *standing
  - id: W3
    label: Grupa III
    name: "Firmy: przemysł, handel i usługi"
    name_en: "Firms: industry, trade and services"
    customers: [business]
    billing_months: 3
    per_m3: 3.21
    per_bill: 1.10
    standing_parts: *parts
    printed_gross: {per_m3: 3.47, per_bill: 1.19}
    notes: *standing
  - id: W4
    name: "Gmina: woda do gaszenia pożarów, fontann, zdrojów i zraszania ulic"
    name_en: "The gmina: water for fire-fighting, fountains, public taps and streets"
    customers: [municipal]
    per_m3: 3.17
    printed_gross: {per_m3: 3.43}
    notes:
      - about: per_m3
        acknowledges: printed_gross
        text: Taryfa podaje 3,17 zł netto i 3,43 zł brutto, choć z 8% VAT wychodzi 3,42 zł. Liczymy od ceny netto.
        text_en: The tariff prints 3.17 zł net and 3.43 zł gross, though 8% VAT gives 3.42 zł. We work from the net price.
      - about: per_bill
        text: Taryfa podaje tę cenę poza tabelą grup i nie wymienia przy niej abonamentu.
        text_en: The tariff gives this price outside its table of groups and names no standing charge for it.

sewage:
  - id: S1
    label: Grupa I
    name: Gospodarstwa domowe
    name_en: Households
    customers: [household]
    per_m3: 4.60
    printed_gross: {per_m3: 4.97}
  - id: S2
    label: Grupa II
    name: Szkoły, urzędy, ośrodki zdrowia i inne instytucje publiczne
    name_en: Schools, offices, health centres and other public bodies
    customers: [public]
    per_m3: 6.04
    printed_gross: {per_m3: 6.52}
  - id: S3
    label: Grupa III
    name: "Firmy: przemysł, handel i usługi"
    name_en: "Firms: industry, trade and services"
    customers: [business]
    per_m3: 6.04
    printed_gross: {per_m3: 6.52}

fees:
  - id: przylacze-wodociagowe
    name: Badanie techniczne przyłącza wodociągowego
    name_en: Technical test of a water connection
    amount: 80.00
    vat: 23
    printed_gross: 98.40
  - id: przylacze-kanalizacyjne
    name: Badanie techniczne przyłącza kanalizacyjnego
    name_en: Technical test of a sewer connection
    amount: 80.00
    vat: 23
    printed_gross: 98.40

surcharge:
  method: percent
  groups: [S3]

notes:
  - about: decision
    text: Tekst taryfy nie podaje, kto, kiedy i jakim aktem ją zatwierdził. W źródle występuje dwa razy, z tymi samymi cenami.
    text_en: The text does not say who approved the tariff, when or by which act. The source holds it twice, with the same prices.
  - text: Według taryfy rachunki liczono z cen brutto. My liczymy od cen netto, więc wynik może się różnić o grosze.
    text_en: The tariff says that bills used its gross prices. We work from the net ones, so the result may differ by some grosze.
  - about: surcharge
    text: "Taryfa opisuje opłatę dodatkową jako μ% ceny ścieków, ale jej wzór to (1 + μ%) × cena, gdzie μ to przekroczenie. Przyjęliśmy, że wzór daje całą cenę: zwykłą razem z opłatą dodatkową."
    text_en: "In words the surcharge is μ% of the sewage price, but the formula is (1 + μ%) × price, μ being the exceedance. We read the formula as the whole price: the ordinary one with the surcharge."
