format: 1
utility: OPTIMA Sp. z o.o. w Olecku
gminas:
  - {name: Bakałarzewo, teryt: "2012012", powiat: suwalski}
decision:
  authority: Dyrektor Regionalnego Zarządu Gospodarki Wodnej w Białymstoku
  number: B1.RZT.70.6A.2023
  date: 2023-11-20
starts_about: 2023-12-14
periods: [12, 12, 12]

water:
  - id: W1
    label: Grupa I
    name: Gospodarstwa domowe, faktura papierowa
    name_en: Households, paper invoice
    customers: [household]
    metering: main
    invoice: paper
    billing_months: 6
    per_m3: [3.68, 3.78, 3.83]
    per_month: [4.31, 4.43, 4.52]
    notes:
      - &half-yearly
        about: per_month
        text: Abonament jest podany za miesiąc, a rachunek przychodzi co pół roku, więc zawiera go sześć razy.
        text_en: The standing charge is per month and a bill covers half a year, so each bill counts it six times.
  - id: W2
    label: Grupa II
    name: Gospodarstwa domowe, e-faktura
    name_en: Households, e-invoice
    customers: [household]
    metering: main
    invoice: electronic
    billing_months: 6
    per_m3: [3.68, 3.78, 3.83]
    per_month: [4.26, 4.38, 4.47]
    notes: [*half-yearly]
  - id: W3
    label: Grupa III
    name: Wspólnoty mieszkaniowe, faktura papierowa
    name_en: Flat owners' associations, paper invoice
    customers: [housing]
    only_for: wspólnoty mieszkaniowe
    only_for_en: flat owners' associations
    metering: main
    invoice: paper
    billing_months: 1
    per_m3: [3.68, 3.78, 3.83]
    per_month: [13.96, 14.32, 14.59]
  - id: W4
    label: Grupa IV
    name: Spółdzielnia mieszkaniowa, e-faktura
    name_en: The housing cooperative, e-invoice
    customers: [housing]
    only_for: spółdzielnia mieszkaniowa
    only_for_en: the housing cooperative
    metering: main
    invoice: electronic
    billing_months: 1
    per_m3: [3.68, 3.78, 3.83]
    per_month: [10.99, 11.35, 11.62]
  - id: W5
    label: Grupa V
    name: Gospodarstwa rolne, faktura papierowa
    name_en: Farms, paper invoice
    customers: [farm]
    metering: main
    invoice: paper
    billing_months: 1
    per_m3: [3.68, 3.78, 3.83]
    per_month: [13.96, 14.32, 14.59]
  - id: W6
    label: Grupa VI
    name: Gospodarstwa rolne, e-faktura
    name_en: Farms, e-invoice
    customers: [farm]
    metering: main
    invoice: electronic
    billing_months: 1
    per_m3: [3.69, 3.78, 3.83]
    per_month: [10.99, 11.35, 11.62]
    notes:
      - about: per_m3
        period: 1
        acknowledges: outlier
        text: Decyzja podaje tu w pierwszym roku 3,69 zł netto, a w bliźniaczej grupie V 3,68 zł. To może być literówka, ale liczymy tak, jak wydrukowano.
        text_en: For the first year the decision prints 3.69 zł net here, but 3.68 zł for the twin group V. It may be a misprint; we use it as printed.
  - id: W7
    label: Grupa VII
    name: Szkoły, urzędy, sklepy i inni odbiorcy, faktura papierowa
    name_en: Schools, offices, shops and other customers, paper invoice
    customers: [business, public]
    metering: main
    invoice: paper
    billing_months: 1
    per_m3: [3.73, 3.83, 3.88]
    per_month: [13.96, 14.32, 14.59]
  - id: W8
    label: Grupa VIII
    name: Szkoły, urzędy, sklepy i inni odbiorcy, e-faktura
    name_en: Schools, offices, shops and other customers, e-invoice
    customers: [business, public]
    metering: main
    invoice: electronic
    billing_months: 1
    per_m3: [3.73, 3.83, 3.88]
    per_month: [10.99, 11.35, 11.62]
  - id: W9
    label: Grupa IX
    name: "Gmina: woda do gaszenia pożarów, fontann, zdrojów i zraszania ulic"
    name_en: "The gmina: water for fire-fighting, fountains, public taps and streets"
    customers: [municipal]
    invoice: paper
    billing_months: 6
    per_m3: [3.73, 3.83, 3.88]
    per_month: [4.31, 4.43, 4.52]
    notes: [*half-yearly]

sewage:
  - id: S1
    label: Grupa I
    name: Gospodarstwa domowe
    name_en: Households
    customers: [household]
    per_m3: [9.74, 10.04, 10.16]
  - id: S2
    label: Grupa II
    name: Pozostali odbiorcy
    name_en: All other customers
    customers: [housing, farm, business, public]
    per_m3: [9.74, 10.04, 10.16]

notes:
  - about: starts
    acknowledges: assumed_start
    text: "Decyzja nie podaje, od kiedy obowiązuje taryfa. Przyjęliśmy datę decyzji plus 24 dni: to mediana z jedenastu innych taryf, w których było to od 16 do 37 dni."
    text_en: "The decision does not say when the tariff starts. We assume that it did 24 days after the decision. In eleven other cases the wait was 16 to 37 days, and 24 is the middle one."
  - about: starts
    acknowledges: term_ending
    text: Nie znamy następnej taryfy. Po upływie trzech lat warto zapytać spółkę, czy te ceny nadal obowiązują.
    text_en: We do not know the next tariff. Once the three years are over, ask the utility whether these prices still apply.
  - about: decision
    text: Znak sprawy jest w skanie zniekształcony. Podajemy go tak, jak został odczytany, więc może zawierać błędy.
    text_en: The case number is garbled in the scan. We give it as it was read, so it may be wrong.
  - about: decision
    text: W odczycie skanu nazwa gminy ma miejscami postać „Bakalarzewo”. Chodzi o Bakałarzewo.
    text_en: In places the scan spells the gmina “Bakalarzewo”. It means Bakałarzewo.
  - about: sewage
    text: "Za ścieki nie ma abonamentu: płaci się tylko za metry sześcienne."
    text_en: "Sewage has no standing charge: you pay only for the cubic metres."
