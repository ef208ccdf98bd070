format: 1
utility: Przedsiębiorstwo Wodociągów i Kanalizacji Sp. z o.o. w Szczecinku
gminas:
  - {name: Miasto Szczecinek, teryt: "3215011", powiat: szczecinecki}
  - {name: Gmina Szczecinek, teryt: "3215062", powiat: szczecinecki}
decision:
  authority: Dyrektor Regionalnego Zarządu Gospodarki Wodnej w Bydgoszczy
  number: BD.RZT.70.52.2022
  date: 2023-04-14
starts_about: 2023-05-08
periods: [12, 12, 12]

water:
  - id: W1
    label: WSB-WG-WŚ
    name: Mieszkańcy – wodomierz główny, woda i ścieki
    name_en: Residents – main meter, water and sewage
    customers: [household, housing]
    metering: main
    services: both
    billing_months: 1
    per_m3: [3.94, 3.98, 4.00]
    per_month: [3.43, 3.64, 3.77]
    printed_gross: {per_m3: [4.26, 4.30, 4.32], per_month: [3.70, 3.93, 4.07]}
  - id: W2
    label: WSB-P-WŚ
    name: Mieszkańcy – wodomierz lokalowy, woda i ścieki
    name_en: Residents – meter in the flat or unit, water and sewage
    customers: [household, housing]
    metering: flat
    services: both
    billing_months: 1
    per_m3: [3.94, 3.98, 4.00]
    per_month: [3.28, 3.50, 3.63]
    printed_gross: {per_m3: [4.26, 4.30, 4.32], per_month: [3.54, 3.78, 3.92]}
  - id: W3
    label: WSB-WG-W
    name: Mieszkańcy – wodomierz główny, tylko woda
    name_en: Residents – main meter, water only
    customers: [household, housing]
    metering: main
    services: single
    billing_months: 1
    per_m3: [3.94, 3.98, 4.00]
    per_month: [6.71, 7.14, 7.40]
    printed_gross: {per_m3: [4.26, 4.30, 4.32], per_month: [7.25, 7.71, 7.99]}
    notes:
      - &one-service
        about: per_month
        text: To grupa dla odbiorców tylko jednej usługi. Kto ma od spółki i wodę, i ścieki, należy do innej grupy, z niższym abonamentem za każdą z usług.
        text_en: This group is for customers of one service alone. Those who take both water and sewage are in another group, with a lower standing charge for each.
  - id: W4
    label: WPS-WG-WŚ
    name: Producenci żywności, napojów i leków – wodomierz główny, woda i ścieki
    name_en: Makers of food, drink and medicines – main meter, water and sewage
    customers: [business]
    only_for: producenci żywności, napojów i leków
    only_for_en: makers of food, drink and medicines
    metering: main
    services: both
    billing_months: 1
    per_m3: [4.00, 4.05, 4.06]
    per_month: [3.43, 3.64, 3.77]
    printed_gross: {per_m3: [4.32, 4.37, 4.38], per_month: [3.70, 3.93, 4.07]}
  - id: W5
    label: WPS-P-WŚ
    name: Producenci żywności, napojów i leków – wodomierz lokalowy, woda i ścieki
    name_en: Makers of food, drink and medicines – meter in the flat or unit, water and sewage
    customers: [business]
    only_for: producenci żywności, napojów i leków
    only_for_en: makers of food, drink and medicines
    metering: flat
    services: both
    billing_months: 1
    per_m3: [4.00, 4.05, 4.06]
    per_month: [3.28, 3.50, 3.63]
    printed_gross: {per_m3: [4.32, 4.37, 4.38], per_month: [3.54, 3.78, 3.92]}
  - id: W6
    label: WPS-P-W
    name: Producenci żywności, napojów i leków – wodomierz lokalowy, tylko woda
    name_en: Makers of food, drink and medicines – meter in the flat or unit, water only
    customers: [business]
    only_for: producenci żywności, napojów i leków
    only_for_en: makers of food, drink and medicines
    metering: flat
    services: single
    billing_months: 1
    per_m3: [4.00, 4.05, 4.06]
    per_month: [6.56, 7.01, 7.27]
    printed_gross: {per_m3: [4.32, 4.37, 4.38], per_month: [7.08, 7.57, 7.85]}
    notes: [*one-service]
  - id: W7
    label: WPO-WG-WŚ
    name: Pozostałe firmy, instytucje i rolnicy – wodomierz główny, woda i ścieki
    name_en: Other firms, public bodies and farms – main meter, water and sewage
    customers: [farm, business, public]
    metering: main
    services: both
    billing_months: 1
    per_m3: [4.00, 4.05, 4.06]
    per_month: [3.43, 3.64, 3.77]
    printed_gross: {per_m3: [4.32, 4.37, 4.38], per_month: [3.70, 3.93, 4.07]}
  - id: W8
    label: WPO-P-WŚ
    name: Pozostałe firmy, instytucje i rolnicy – wodomierz lokalowy, woda i ścieki
    name_en: Other firms, public bodies and farms – meter in the flat or unit, water and sewage
    customers: [farm, business, public]
    metering: flat
    services: both
    billing_months: 1
    per_m3: [4.00, 4.05, 4.06]
    per_month: [3.28, 3.50, 3.63]
    printed_gross: {per_m3: [4.32, 4.37, 4.38], per_month: [3.54, 3.78, 3.92]}
  - id: W9
    label: WPO-WG-W
    name: Pozostałe firmy, instytucje i rolnicy – wodomierz główny, tylko woda
    name_en: Other firms, public bodies and farms – main meter, water only
    customers: [farm, business, public]
    metering: main
    services: single
    billing_months: 1
    per_m3: [4.00, 4.05, 4.06]
    per_month: [6.71, 7.14, 7.40]
    printed_gross: {per_m3: [4.32, 4.37, 4.38], per_month: [7.25, 7.71, 7.99]}
    notes: [*one-service]
  - id: W10
    label: WPO-P-W
    name: Pozostałe firmy, instytucje i rolnicy – wodomierz lokalowy, tylko woda
    name_en: Other firms, public bodies and farms – meter in the flat or unit, water only
    customers: [farm, business, public]
    metering: flat
    services: single
    billing_months: 1
    per_m3: [4.00, 4.05, 4.06]
    per_month: [6.56, 7.01, 7.27]
    printed_gross: {per_m3: [4.32, 4.37, 4.38], per_month: [7.08, 7.57, 7.85]}
    notes: [*one-service]

sewage:
  - id: S1
    label: Ś-WG/UP-WŚ
    name: Wszyscy odbiorcy – wodomierz główny lub licznik ścieków, woda i ścieki
    name_en: All customers – main meter or sewage meter, water and sewage
    metering: [main, device]
    services: both
    billing_months: 1
    per_m3: [7.95, 8.05, 8.06]
    per_month: [3.65, 3.87, 3.98]
    printed_gross: {per_m3: [8.59, 8.69, 8.70], per_month: [3.94, 4.18, 4.30]}
  - id: S2
    label: Ś-P-WŚ
    name: Wszyscy odbiorcy – wodomierz lokalowy, woda i ścieki
    name_en: All customers – meter in the flat or unit, water and sewage
    metering: flat
    services: both
    billing_months: 1
    per_m3: [7.95, 8.05, 8.06]
    per_month: [3.28, 3.50, 3.63]
    printed_gross: {per_m3: [8.59, 8.69, 8.70], per_month: [3.54, 3.78, 3.92]}
  - id: S3
    label: Ś-WG/UP-Ś
    name: Wszyscy odbiorcy – wodomierz główny lub licznik ścieków, tylko ścieki
    name_en: All customers – main meter or sewage meter, sewage only
    metering: [main, device]
    services: single
    billing_months: 1
    per_m3: [7.95, 8.05, 8.06]
    per_month: [6.93, 7.37, 7.62]
    printed_gross: {per_m3: [8.59, 8.69, 8.70], per_month: [7.48, 7.96, 8.23]}
    notes: [*one-service]

surcharge:
  method: bands
  bands:
    - {name: I, per_m3: [2.35, 2.39, 2.45], printed_gross: [2.54, 2.58, 2.65]}
    - {name: II, per_m3: [4.70, 4.78, 4.89], printed_gross: [5.08, 5.16, 5.28]}
    - {name: III, per_m3: [9.40, 9.56, 9.78], printed_gross: [10.15, 10.32, 10.56]}
    - {name: IV, per_m3: [14.10, 14.34, 14.67], printed_gross: [15.23, 15.49, 15.84]}
  pollutants:
    - {id: temperatura, name: Temperatura, name_en: Temperature, unit: °C, limit: 35}
    - {id: ph, name: Odczyn, name_en: Acidity, unit: pH, min: 6.5, limit: 9.5}
    - {id: przewodnosc, name: Przewodność, name_en: Conductivity, unit: µS/cm, limit: 1500, up_to: [1750, 2000, 2250]}
    - {id: zawiesina-opadajaca, name: Zawiesina łatwo opadająca, name_en: Settleable solids, unit: mg/l, limit: 10, up_to: [12.0, 14.0, 16.0]}
    - {id: zawiesina, name: Zawiesina ogólna, name_en: Total suspended solids, unit: mg/l, limit: 500, up_to: [750, 1000, 2000]}
    - {id: chzt, name: ChZT, name_en: COD, unit: mg/l, limit: 1000, up_to: [1500, 2000, 4000]}
    - {id: bzt5, name: BZT₅, name_en: BOD₅, unit: mg/l, limit: 700, up_to: [1050, 1400, 2800]}
    - {id: ekstrakt, name: Substancje ekstrahujące się eterem, name_en: Ether-extractable substances, unit: mg/l, limit: 100, up_to: [150, 200, 300]}
    - {id: fosfor, name: Fosfor ogólny, name_en: Total phosphorus, unit: mg/l, limit: 14, up_to: [18.0, 22.0, 26.0]}
    - {id: azot-amonowy, name: Azot amonowy, name_en: Ammonium nitrogen, unit: mg/l, limit: 200, up_to: [230, 260, 300]}
    - {id: chlorki, name: Chlorki, name_en: Chlorides, unit: mg/l, limit: 1000, up_to: [1200, 1400, 1600]}
    - {id: siarczany, name: Siarczany, name_en: Sulphates, unit: mg/l, limit: 500, up_to: [550, 600, 650]}
    - {id: formaldehyd, name: Aldehyd mrówkowy, name_en: Formaldehyde, unit: mg/l, limit: 5, up_to: [5.5, 6.0, 8.0]}
    - {id: chrom6, name: Chrom (VI), name_en: Chromium (VI), unit: mg/l, limit: 0.2, up_to: [0.2030, 0.2070, 0.2100]}
    - {id: chrom, name: Chrom ogólny, name_en: Total chromium, unit: mg/l, limit: 1, up_to: [1.03, 1.07, 1.20]}
    - {id: kadm, name: Kadm, name_en: Cadmium, unit: mg/l, limit: 0.4, up_to: [0.415, 0.430, 0.450]}
    - {id: miedz, name: Miedź, name_en: Copper, unit: mg/l, limit: 1, up_to: [1.015, 1.020, 1.030]}
    - id: nikiel
      name: Nikiel
      name_en: Nickel
      unit: mg/l
      printed: "limit: 1; I: 1,01-1,015; II: 1,016-1,020; III: 1,021-1,030; IV: powyżej 0,075"
      doubtful: Zakres IV zaczyna się tu poniżej limitu. Wiersze 18–23 tabeli w decyzji wyglądają na przesunięte.
      doubtful_en: Band IV starts below the limit here. Rows 18–23 of the decision's table look shifted.
    - id: olow
      name: Ołów
      name_en: Lead
      unit: mg/l
      printed: "limit: 0,06; I: 0,061-0,065; II: 0,066-0,070; III: 0,071-0,075; IV: powyżej 0,075"
      doubtful: &shifted Wiersze 18–23 tabeli w decyzji wyglądają na przesunięte, więc te wartości mogą dotyczyć innej substancji.
      doubtful_en: &shifted-en Rows 18–23 of the decision's table look shifted, so these values may belong to another substance.
    - id: rtec
      name: Rtęć
      name_en: Mercury
      unit: mg/l
      printed: "limit: 15; IV: powyżej 15"
      doubtful: *shifted
      doubtful_en: *shifted-en
    - id: ropopochodne
      name: Węglowodory ropopochodne
      name_en: Petroleum hydrocarbons
      unit: mg/l
      printed: "limit: 0,2; IV: powyżej 0,2"
      doubtful: *shifted
      doubtful_en: *shifted-en
    - id: wwa
      name: WWA
      name_en: PAHs
      unit: mg/l
      printed: "brak limitu; I: 20,1-30,0; II: 30,1-35,0; III: 35,1-40,0; IV: powyżej 40,0"
      doubtful: W tym wierszu brakuje limitu. Wiersze 18–23 tabeli w decyzji wyglądają na przesunięte.
      doubtful_en: This row has no limit. Rows 18–23 of the decision's table look shifted.
    - id: niejonowe
      name: Substancje powierzchniowo czynne niejonowe
      name_en: Non-ionic surfactants
      unit: mg/l
      printed: "limit: 20; IV: powyżej 20"
      doubtful: *shifted
      doubtful_en: *shifted-en
    - {id: anionowe, name: Substancje powierzchniowo czynne anionowe, name_en: Anionic surfactants, unit: mg/l, limit: 15, up_to: [22.5, 30.0, 37.5]}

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
    text: Ta decyzja skraca dwie wcześniejsze taryfy, zatwierdzone 23 kwietnia 2021 r. (BD.RZT.70.8.2021 i BD.RZT.70.6.2021). Nie ma ich w tym serwisie.
    text_en: This decision cuts short two earlier tariffs, approved on 23 April 2021 (BD.RZT.70.8.2021 and BD.RZT.70.6.2021). They are not on this site.
  - about: gminas
    text: Zezwolenie spółki obejmuje miasto Szczecinek i tylko część gminy wiejskiej.
    text_en: The utility's permit covers the town of Szczecinek and only part of the rural gmina.
  - about: surcharge
    text: Między zakresami w decyzji są luki. Wynik, który w taką lukę wpada (np. kadm 0,405 mg/l), zaliczamy do wyższego zakresu.
    text_en: The decision leaves gaps between its bands. We put a result that falls in one (such as cadmium at 0.405 mg/l) in the higher band.
  - about: surcharge
    text: "Gdy przekroczono kilka wskaźników, płaci się jedną stawkę: najwyższą."
    text_en: "Where several limits are exceeded, one rate is due: the highest."
  - about: surcharge
    text: Skan zniekształca nagłówki tabeli i nazwy w wierszach 6, 8 i 12 (ChZT, substancje ekstrahujące się eterem, siarczany). Te nazwy to nasz odczyt; liczby podajemy bez zmian.
    text_en: The scan garbles the table's headings and the names in rows 6, 8 and 12 (COD, ether-extractable substances, sulphates). Those names are our reading; the figures are unchanged.
