format: 1
utility: Spółdzielnia Kółek Rolniczych w Sokołach
gminas:
  - {name: Sokoły, teryt: "2013082", powiat: wysokomazowiecki}
decision:
  authority: Dyrektor Regionalnego Zarządu Gospodarki Wodnej w Białymstoku
  number: B.127.70.115.2024
  date: 2024-08-29
starts_about: 2024-09-22
periods: [12, 12, 12]

water:
  - id: W1
    label: W1
    name: Gospodarstwa domowe z wodomierzem głównym
    name_en: Households with a main meter
    customers: [household]
    metering: main
    billing_months: 2
    per_m3: [2.91, 2.97, 3.02]
    per_month: 6.32
  - id: W2
    label: W2
    name: Gospodarstwa domowe bez wodomierza, rozliczane według norm
    name_en: Households with no meter, billed by norms
    customers: [household]
    metering: norms
    billing_months: 2
    per_m3: [2.91, 2.97, 3.02]
    per_month: 4.56
  - id: W3
    label: W3
    name: Firmy, sklepy, szkoły i inni odbiorcy z wodomierzem głównym
    name_en: Firms, shops, schools and other customers with a main meter
    customers: [business, public]
    metering: main
    billing_months: 2
    per_m3: [2.96, 3.01, 3.08]
    per_month: 6.32
  - id: W4
    label: W4
    name: Mieszkania i lokale w budynkach wielolokalowych, z własnym wodomierzem
    name_en: Flats and units in apartment buildings, with their own meter
    customers: [household, business, public]
    metering: flat
    billing_months: 2
    per_m3: [2.91, 2.97, 3.02]
    per_month: 4.47
  - id: W5
    label: W5
    name: "Gmina: woda do gaszenia pożarów, fontann, zdrojów i zraszania ulic"
    name_en: "The gmina: water for fire-fighting, fountains, public taps and streets"
    customers: [municipal]
    metering: report
    billing_months: 2
    per_m3: [3.26, 3.32, 3.38]
    per_month: 4.56

sewage:
  - id: S1
    label: S1
    name: Gospodarstwa domowe z wodomierzem głównym
    name_en: Households with a main meter
    customers: [household]
    metering: main
    billing_months: 2
    per_m3: [6.83, 6.92, 7.04]
    per_month: 6.40
  - id: S2
    label: S2
    name: Gospodarstwa domowe bez wodomierza, rozliczane według norm
    name_en: Households with no meter, billed by norms
    customers: [household]
    metering: norms
    billing_months: 2
    per_m3: [6.83, 6.92, 7.04]
    per_month: 4.64
  - id: S3
    label: S3
    name: Firmy, sklepy, szkoły i inni odbiorcy z wodomierzem głównym
    name_en: Firms, shops, schools and other customers with a main meter
    customers: [business, public]
    metering: main
    billing_months: 2
    per_m3: [6.83, 6.92, 7.04]
    per_month: 6.40
  - id: S4
    label: S4
    name: Mieszkania i lokale w budynkach wielolokalowych, z własnym wodomierzem
    name_en: Flats and units in apartment buildings, with their own meter
    customers: [household, business, public]
    metering: flat
    billing_months: 2
    per_m3: [6.83, 6.92, 7.04]
    per_month: 4.47

notes:
  - about: starts
    acknowledges: assumed_start
    text: "Decyzja nie podaje, od kiedy obowiązuje taryfa. Przyjęliśmy datę decyzji plus 24 dni: to mediana z jedenastu innych taryf, w których było to od 16 do 37 dni."
    text_en: "The decision does not say when the tariff starts. We assume that it did 24 days after the decision. In eleven other cases the wait was 16 to 37 days, and 24 is the middle one."
  - about: decision
    text: Znak sprawy jest w skanie zniekształcony. Podajemy go tak, jak został odczytany, więc może zawierać błędy.
    text_en: The case number is garbled in the scan. We give it as it was read, so it may be wrong.
  - about: water
    text: Abonament jest podany za miesiąc, a rachunek przychodzi co dwa miesiące, więc zawiera go dwa razy.
    text_en: The standing charge is per month and a bill covers two months, so each bill counts it twice.
  - about: sewage
    text: Abonament jest podany za miesiąc, a rachunek przychodzi co dwa miesiące, więc zawiera go dwa razy.
    text_en: The standing charge is per month and a bill covers two months, so each bill counts it twice.
  - about: sewage
    text: Tabela z cenami ścieków nie ma w decyzji tytułu. Że chodzi o ścieki, wynika z opisów jej wierszy.
    text_en: The decision's table of sewage prices has no title. Its rows say that they are for sewage.
