format: 1
utility: Komunalny Zakład Budżetowy w Supraślu
gminas:
  - {name: Supraśl, teryt: "2002093", powiat: białostocki}
decision:
  authority: Dyrektor Regionalnego Zarządu Gospodarki Wodnej w Białymstoku
  number: B.R.Z.I.F.O. 37.2024
  date: 2024-07-16
starts_about: 2024-08-09
periods: [12, 12, 12]

water:
  - id: W1
    label: Grupa 1
    name: Domy jedno- i wielorodzinne z wodomierzem głównym
    name_en: Houses and apartment buildings with a main meter
    customers: [household, housing]
    metering: main
    billing_months: 3
    per_m3: [2.16, 2.17, 2.20]
    per_month: [2.71, 2.96, 3.08]
    notes:
      - &quarterly
        about: billing_months
        text: Decyzja podaje dla tej grupy rachunek co trzy miesiące, a w innym miejscu co miesiąc dla wszystkich. Przyjęliśmy trzy miesiące.
        text_en: The decision bills this group every three months, but elsewhere says every month for everybody. We use three months.
  - id: W2
    label: Grupa 2
    name: Firmy i instytucje publiczne z wodomierzem głównym
    name_en: Firms and public bodies with a main meter
    customers: [business, public]
    metering: main
    billing_months: 3
    per_m3: [2.17, 2.18, 2.21]
    per_month: [2.71, 2.96, 3.08]
    notes: [*quarterly]
  - id: W3
    label: Grupa 3
    name: Mieszkania w budynkach wielolokalowych
    name_en: Flats in apartment buildings
    customers: [household]
    metering: flat
    billing_months: 1
    per_m3: [2.16, 2.17, 2.20]
    per_month: [2.71, 2.96, 3.08]
  - id: W4
    label: Grupa 4
    name: Gospodarstwa domowe bez wodomierza, rozliczane według norm
    name_en: Households with no meter, billed by norms
    customers: [household]
    metering: norms
    billing_months: 1
    per_m3: [2.16, 2.17, 2.20]
    per_month: [1.62, 1.76, 1.83]
  - id: W5
    label: Grupa 5
    name: "Gmina: woda do gaszenia pożarów"
    name_en: "The gmina: water for fire-fighting"
    customers: [municipal]
    only_for: gmina, za wodę do gaszenia pożarów
    only_for_en: the gmina, for fire-fighting water
    metering: report
    billing_months: 1
    per_m3: [2.50, 2.52, 2.55]
    per_month: [2.71, 2.96, 3.08]

sewage:
  - id: S1
    label: Grupa 1
    name: Domy jedno- i wielorodzinne z wodomierzem głównym
    name_en: Houses and apartment buildings with a main meter
    customers: [household, housing]
    metering: main
    billing_months: 3
    per_m3: [9.73, 9.74, 9.78]
    per_month: [2.67, 2.91, 3.03]
    notes: [*quarterly]
  - id: S2
    label: Grupa 2
    name: Firmy i instytucje publiczne z wodomierzem głównym
    name_en: Firms and public bodies with a main meter
    customers: [business, public]
    metering: main
    billing_months: 3
    per_m3: [9.73, 9.74, 9.78]
    per_month: [2.67, 2.91, 3.03]
    notes: [*quarterly]
  - id: S3
    label: Grupa 3
    name: Mieszkania w budynkach wielolokalowych
    name_en: Flats in apartment buildings
    customers: [household]
    metering: flat
    billing_months: 1
    per_m3: [9.75, 9.77, 9.80]
    per_month: [2.67, 2.91, 3.03]
  - id: S4
    label: Grupa 4
    name: Gospodarstwa domowe bez wodomierza, rozliczane według norm
    name_en: Households with no meter, billed by norms
    customers: [household]
    metering: norms
    billing_months: 1
    per_m3: [9.63, 9.65, 9.68]
    per_month: [1.59, 1.73, 1.80]

notes:
  - about: starts
    acknowledges: assumed_start
    text: "Decyzja nie podaje, od kiedy obowiązuje taryfa. Przyjęliśmy datę decyzji plus 24 dni: to mediana z jedenastu innych taryf, w których było to od 16 do 37 dni."
    text_en: "The decision does not say when the tariff starts. We assume that it did 24 days after the decision. In eleven other cases the wait was 16 to 37 days, and 24 is the middle one."
  - about: decision
    text: Znak sprawy jest w skanie zniekształcony. Podajemy go tak, jak został odczytany, więc może zawierać błędy.
    text_en: The case number is garbled in the scan. We give it as it was read, so it may be wrong.
  - about: gminas
    text: 1 stycznia 2025 r. z gminy Supraśl wydzielono gminę Grabówka. Nie wiemy, jaka taryfa tam obowiązuje.
    text_en: Gmina Grabówka was split off from Supraśl on 1 January 2025. We do not know which tariff applies there.
