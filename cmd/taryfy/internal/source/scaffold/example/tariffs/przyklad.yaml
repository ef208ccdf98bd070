# yaml-language-server: $schema=../schemas/tariff.schema.json
#
# PRZYKŁAD. Gmina, przedsiębiorstwo i wszystkie ceny są zmyślone.
# Zrób kopię tego pliku, np. jako mojagmina-LAST_YEAR.yaml, i wpisz dane z decyzji.
# Nazwa pliku stanie się adresem strony. Przed publikacją usuń przykład razem
# z plikiem content/tariffs/przyklad.md.
#
# Tekst po znaku # to komentarz. Wcięcia rób spacjami. Błędy pokaże: taryfy check

format: 1
utility: Fikcyjny Zakład Komunalny (przykład)
gminas:
  - name: Przykładowo (gmina fikcyjna)
    # teryt: "2099012"       # siedmiocyfrowy kod odróżnia gminy o tej samej nazwie
    # powiat: przykładowski

# status: draft              # szkic widać w podglądzie, ale nie trafia na witrynę

decision:                    # każdy z tych kluczy można pominąć
  authority: Fikcyjny organ regulacyjny
  number: PRZYKŁAD.1.LAST_YEAR
  date: LAST_YEAR-02-04
  # url: https://example.org/decyzja.pdf
  # file: decyzja.pdf        # plik z folderu tariffs; strona taryfy poda do niego odnośnik

starts: LAST_YEAR-03-01           # jeśli data jest tylko założona, użyj klucza starts_about
periods: [12, 12, 12]        # ile miesięcy trwa każdy okres cenowy
prices: net                  # gross, jeśli ogłoszono same ceny brutto

water:
  - id: W1
    label: Grupa 1           # symbol grupy z decyzji
    name: Gospodarstwa domowe z wodomierzem
    customers: [household]   # household, housing, farm, business, public, municipal
    metering: main           # main, flat, norms, device, report
    billing_months: 2        # co ile miesięcy przychodzi rachunek
    per_m3: [4.10, 4.25, 4.40]   # po jednej cenie na okres; można też: [4,10; 4,25; 4,40]
    per_month: 6.30          # abonament za miesiąc; za cały rachunek: per_bill
    printed_gross:           # ceny brutto z decyzji pomagają wykryć literówki
      per_m3: [4.43, 4.59, 4.75]
      per_month: 6.80
  - id: W2
    label: Grupa 2
    name: Gospodarstwa domowe bez wodomierza
    customers: [household]
    metering: norms
    billing_months: 2
    per_m3: [4.10, 4.25, 4.40]
    per_month: 4.50
  - id: W3
    label: Grupa 3
    name: Firmy i instytucje
    customers: [business, public]
    metering: main
    per_m3: [4.30, 4.45, 4.60]
    per_month: 9.80

sewage:
  - id: S1
    label: Grupa 1
    name: Wszyscy odbiorcy
    per_m3: [8.20, 8.50, 8.80]
    per_month: 5.10

# Dopłata uchwalona przez radę gminy:
# subsidies:
#   - service: water
#     groups: [W1, W2]
#     from: LAST_YEAR-03-01
#     to: LAST_YEAR-12-31
#     per_m3: 0.40
#     resolution: Uchwała nr X/1/LAST_YEAR

notes:                       # uwagi dla czytelników; we własnym pliku usuń tę poniżej
  - text: To tylko przykład. Taka gmina nie istnieje, a wszystkie ceny są zmyślone.
    text_en: This is only an example. There is no such gmina, and every price is made up.
