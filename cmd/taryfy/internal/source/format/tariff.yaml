# Every key of a tariff's file, by section. format.go explains the types.
#
#   en, pl      "Label | Help", for someone who holds the decision and knows no YAML
#   translated  adds the key's English twin, NAME_en
#   of          the section below a mapping or a list
#   max, items  the greatest number and the longest list
#   choices     the word, then its label in English and in Polish
#
# After a change, run: go test ./cmd/taryfy/internal/source/format -update

tariff:
  one_of: [[starts, starts_about]]
  any_of: [[water, sewage]]
  keys:
    - key: format
      type: choice
      required: true
      choices: [["1", Format 1, Format 1]]
      en: Format | The version of the file's format.
      pl: Format | Wersja formatu pliku.
    - key: utility
      type: text
      required: true
      en: Utility | The company that sends the bills, named as in the decision. Spell it the same in each of its tariffs.
      pl: Przedsiębiorstwo | Firma, która wystawia rachunki, nazwana jak w decyzji. W każdej jej taryfie wpisz tę samą nazwę.
    - key: gminas
      type: list
      of: gmina
      required: true
      en: Gminas | Where the tariff applies.
      pl: Gminy | Gdzie obowiązuje taryfa.
    - key: status
      type: choice
      default: approved
      choices:
        - [approved, Approved, Zatwierdzona]
        - [temporary, Temporary, Tymczasowa]
        - [archived, Archived, Archiwalna]
        - [draft, Draft, Szkic]
      en: Status | A temporary tariff is one that the regulator set itself. An archived one no longer applies. A draft is never published, and its faults do not stop a build.
      pl: Stan | Taryfę tymczasową ustalają same Wody Polskie. Archiwalna już nie obowiązuje. Szkic nigdy nie trafia na stronę.
    - key: decision
      type: mapping
      of: decision
      en: Decision | The decision that approved the tariff.
      pl: Decyzja | Decyzja, która zatwierdziła taryfę.
    - key: starts
      type: date
      en: First day | The day from which the prices apply. Take it from the announcement, not from the decision, as a tariff starts 7 days after Wody Polskie announces it.
      pl: Pierwszy dzień | Od kiedy obowiązują ceny. Weź tę datę z ogłoszenia, nie z decyzji, bo taryfa wchodzi w życie po 7 dniach od ogłoszenia jej przez Wody Polskie.
    - key: starts_about
      type: date
      en: Assumed first day | Use it where the real day is unknown. Readers are told that it is an assumption.
      pl: Przybliżony pierwszy dzień | Wpisz go, jeśli nie znasz dokładnej daty. Czytelnik dowie się, że to założenie.
    - key: periods
      type: counts
      default: "[12, 12, 12]"
      max: 120
      items: 40
      en: Price periods | How many months each set of prices lasts.
      pl: Okresy cenowe | Ile miesięcy obowiązuje każdy zestaw cen. Zwykle są trzy okresy po 12 miesięcy.
    - key: ends
      type: date
      en: Last day | Only where a decision cut the term short. Not needed if the next tariff is in the site.
      pl: Ostatni dzień | Tylko jeśli decyzja skróciła taryfę. Niepotrzebny, gdy następna taryfa jest już na stronie.
    - key: replaces
      type: names
      refers: tariffs
      en: Replaces | Earlier tariffs that this one ends, although they name the utility differently.
      pl: Zastępuje | Wcześniejsze taryfy, które ta taryfa kończy, choć przedsiębiorstwo nazywa się w nich inaczej.
    - key: alongside
      type: names
      refers: tariffs
      en: Applies alongside | Tariffs of another utility in the same gmina, which stay in force beside this one.
      pl: Obowiązuje obok | Taryfy innego przedsiębiorstwa z tej samej gminy, które obowiązują równocześnie z tą.
    - key: prices
      type: choice
      default: net
      choices: &net-or-gross
        - [net, "Net, without VAT", "Netto, bez VAT"]
        - [gross, "Gross, with VAT", "Brutto, z VAT"]
      en: Prices | Whether the amounts include VAT. Choose gross only if the source prints no net prices.
      pl: Ceny | Czy kwoty zawierają VAT. Wybierz brutto tylko wtedy, gdy w dokumencie nie ma cen netto.
    - key: vat
      type: list
      of: vat
      lone: rate
      items: 40
      en: VAT | One rate, or rates with their dates. Leave it out to use the statutory rate, 8% since 2011.
      pl: VAT | Jedna stawka albo stawki z datami. Zostaw puste, aby liczyć według stawki ustawowej, czyli 8%.
    - key: norm
      type: amount
      max: 1000
      units: &cubic-metres [m³, m3]
      en: Own norm | The utility's own norm for customers with no meter, in m³ per person and month.
      pl: Własna norma | Norma przedsiębiorstwa dla odbiorców bez wodomierza, w m³ na osobę i miesiąc.
    - key: water
      type: list
      of: group
      items: 500
      en: Water | The tariff groups for water, one for each row of the decision's table.
      pl: Woda | Grupy taryfowe dla wody, po jednej na wiersz tabeli w decyzji.
    - key: sewage
      type: list
      of: group
      items: 500
      en: Sewage | The tariff groups for sewage.
      pl: Ścieki | Grupy taryfowe dla ścieków.
    - key: subsidies
      type: list
      of: subsidy
      en: Subsidies | What the gmina pays in the customers' stead, by its council's resolution.
      pl: Dopłaty | Część ceny, którą gmina płaci za odbiorców na podstawie uchwały rady.
    - key: fees
      type: list
      of: fee
      en: Other fees | One-off fees, such as testing a connection, and prices by quantity, such as tankered sewage.
      pl: Inne opłaty | Opłaty jednorazowe, np. za przyłączenie, i ceny za ilość, np. za ścieki dowożone.
    - key: surcharge
      type: mapping
      of: surcharge
      en: Industrial surcharge | What industry pays for sewage that exceeds its limits.
      pl: Opłata za przekroczenia | Opłata za ścieki przemysłowe, które przekraczają dopuszczalne wartości.
    - key: notes
      type: list
      of: note
      en: Notes | Sentences that readers see beside a figure.
      pl: Uwagi | Zdania, które czytelnik zobaczy obok liczby lub daty.

gmina:
  short: [name]
  keys:
    - key: name
      type: text
      required: true
      en: Name | The gmina's name.
      pl: Nazwa | Nazwa gminy.
    - key: teryt
      type: text
      en: TERYT code | The gmina's seven digits in the TERYT register. They tell namesakes apart and give the voivodeship.
      pl: Kod TERYT | Siedem cyfr z rejestru TERYT. Odróżniają gminy o tej samej nazwie i wskazują województwo.
    - key: powiat
      type: text
      en: Powiat | The powiat's name, such as suwalski.
      pl: Powiat | Nazwa powiatu, np. suwalski.

decision:
  keys:
    - key: authority
      type: text
      en: Authority | Who issued the decision.
      pl: Organ | Kto wydał decyzję.
    - key: number
      type: text
      en: Case number | As printed at the top of the first page.
      pl: Znak sprawy | Taki jak u góry pierwszej strony decyzji.
    - key: date
      type: date
      en: Date of the decision | The day on which it was issued.
      pl: Data decyzji | Dzień jej wydania.
    - key: url
      type: address
      en: Web address | Where the decision is published, such as in the BIP.
      pl: Adres w internecie | Gdzie opublikowano decyzję, np. w BIP.
    - key: file
      type: text
      en: File | A PDF in the tariffs folder, named relative to it. It is published beside the page.
      pl: Plik | Plik PDF z folderu tariffs. Zostanie opublikowany razem ze stroną taryfy.

vat:
  keys:
    - key: from
      type: date
      required: true
      en: From | The rate's first day. List the earliest rate first.
      pl: Od | Pierwszy dzień stawki. Zacznij od najwcześniejszej.
    - key: rate
      type: amount
      required: true
      max: 100
      units: ["%"]
      en: Rate | In percent, such as 8.
      pl: Stawka | W procentach, np. 8.

group:
  one_of: [[per_m3, blocks]]
  keys:
    - key: id
      type: id
      required: true
      en: Id | A short name for links, such as W1 or S2. No two groups of a service share one.
      pl: Identyfikator | Krótkie oznaczenie używane w linkach, np. W1 albo S2. Nie może się powtarzać.
    - key: label
      type: text
      en: Symbol | The group's symbol as the decision and the invoices print it.
      pl: Symbol | Oznaczenie grupy z decyzji i z faktur.
    - key: name
      type: text
      required: true
      translated: true
      en: Who it is for | Who belongs to the group, in words that a resident knows.
      pl: Dla kogo | Kto należy do grupy, słowami zrozumiałymi dla mieszkańca.
    - key: customers
      type: choices
      choices:
        - [household, Households, Gospodarstwa domowe]
        - [housing, Housing associations and cooperatives, Wspólnoty i spółdzielnie mieszkaniowe]
        - [farm, Farms, Gospodarstwa rolne]
        - [business, Businesses, Firmy]
        - [public, "Schools, offices and other institutions", "Szkoły, urzędy i inne instytucje"]
        - [municipal, "The gmina, for fires, fountains and streets", "Gmina (pożary, fontanny, ulice)"]
      en: Customers | The kinds of customer in the group. Leave it out if it is for all.
      pl: Odbiorcy | Jacy odbiorcy należą do grupy. Nic nie zaznaczaj, jeśli wszyscy.
    - key: metering
      type: choices
      choices:
        - [main, A main meter, Wodomierz główny]
        - [flat, A flat's own meter, Wodomierz w mieszkaniu]
        - [norms, "No meter, by norms", "Bez wodomierza, według norm"]
        - [device, A sewage meter, Urządzenie pomiarowe ścieków]
        - [report, As the customer reports, Według zgłoszenia odbiorcy]
      en: Metering | How their use is measured. Leave it out if that makes no difference.
      pl: Pomiar | Jak ustala się zużycie. Nic nie zaznaczaj, jeśli to bez znaczenia.
    - key: invoice
      type: choice
      choices: [[paper, Paper, Papierowa], [electronic, Electronic, Elektroniczna]]
      en: Invoice | Only if the group depends on the kind of invoice.
      pl: Faktura | Tylko jeśli grupa zależy od rodzaju faktury.
    - key: services
      type: choice
      choices: [[both, Water and sewage, Woda i ścieki], [single, This service alone, Tylko ta usługa]]
      en: Services taken | Only if the group depends on whether the customer takes both services or just this one.
      pl: Usługi odbiorcy | Tylko jeśli grupa zależy od tego, czy odbiorca korzysta z obu usług, czy z jednej.
    - key: gminas
      type: names
      refers: gminas
      en: Only in gminas | Names or TERYT codes, if the group exists in only some of the tariff's gminas.
      pl: Tylko w gminach | Jeśli grupa istnieje tylko w niektórych gminach tej taryfy.
    - key: only_for
      type: text
      translated: true
      en: Only for | Who alone may belong, where the other answers cannot say it, such as "the housing cooperative". Nobody is advised to move to such a group.
      pl: Tylko dla | Kto jako jedyny może należeć do grupy, jeśli nie wynika to z pozostałych odpowiedzi, np. „spółdzielnia mieszkaniowa”. Strona nikomu nie doradzi przejścia do niej.
    - key: billing_months
      type: count
      max: 120
      en: Months per bill | How often a bill comes. Without it a sewage group follows the water group billed with it, and any other is billed monthly.
      pl: Co ile miesięcy rachunek | Długość okresu rozliczeniowego. Bez niej ścieki rozlicza się razem z wodą, a wodę co miesiąc.
    - key: norm
      type: amount
      max: 1000
      units: *cubic-metres
      en: Group's norm | In m³ per person and month, if it differs from the tariff's.
      pl: Norma grupy | W m³ na osobę i miesiąc, jeśli jest inna niż w całej taryfie.
    - key: per_m3
      type: price
      units: &per-m3 [zł/m³, zł/m3]
      en: Price of 1 m³ | The price of a cubic metre.
      pl: Cena za 1 m³ | Cena metra sześciennego.
    - key: blocks
      type: list
      of: block
      items: 40
      en: Blocks | Prices that depend on how much is used, in place of a single price.
      pl: Progi zużycia | Ceny zależne od wielkości zużycia, zamiast jednej ceny.
    - key: blocks_per
      type: choice
      default: month
      choices: [[month, Per month, Na miesiąc], [person, Per person and month, Na osobę i miesiąc]]
      en: Blocks are counted | Whether the blocks' bounds are per month, or per person and month.
      pl: Progi liczone | Czy granice progów dotyczą miesiąca, czy osoby i miesiąca.
    - key: seasons
      type: list
      of: season
      items: 40
      en: Seasons | Prices that replace the group's own on the same days of every year.
      pl: Sezony | Ceny, które co roku w tych samych dniach zastępują zwykłą cenę.
    - key: garden_per_m3
      type: price
      units: *per-m3
      en: Garden water | The price of water through the additional meter, if it has its own. Water groups only.
      pl: Woda ogrodowa | Cena wody z dodatkowego wodomierza, jeśli jest inna niż zwykła. Tylko w grupach dla wody.
    - key: per_month
      type: price
      units: &per-month [zł/miesiąc, zł/mies., zł/m-c]
      en: Standing charge per month | Use it if the decision gives the charge for a month. A bill for two months counts it twice.
      pl: Abonament za miesiąc | Jeśli decyzja podaje opłatę za miesiąc. Rachunek za dwa miesiące zawiera ją dwa razy.
    - key: per_bill
      type: price
      en: Standing charge per bill | Use it if the decision gives the charge for a billing period. Each bill counts it once.
      pl: Abonament za okres rozliczeniowy | Jeśli decyzja podaje opłatę za okres rozliczeniowy. Każdy rachunek zawiera ją raz.
    - key: standing_covers
      type: choice
      choices: [[both, Water and sewage together, Wodę i ścieki razem]]
      en: Standing charge covers | Only if this group's standing charge is the only one for water and sewage together.
      pl: Abonament obejmuje | Tylko jeśli abonament tej grupy jest jedynym za wodę i ścieki razem.
    - key: standing_parts
      type: list
      of: standing_part
      items: 40
      en: Parts of the standing charge | What it is made of. They are shown, and never billed.
      pl: Składniki abonamentu | Z czego składa się abonament. Są tylko pokazywane, nie dolicza się ich do rachunku.
    - key: extra_meter
      type: mapping
      of: extra_meter
      en: Additional meter | The charge for each additional meter.
      pl: Dodatkowy wodomierz | Opłata za każdy dodatkowy wodomierz.
    - key: printed_gross
      type: mapping
      of: printed_gross
      en: Printed gross prices | The gross prices as the decision prints them. They are never billed; they reveal a slip in a net price.
      pl: Ceny brutto z decyzji | Nie służą do liczenia rachunku. Pozwalają wykryć pomyłkę w cenie netto.
    - key: pages
      type: mapping
      of: pages
      en: Pages of the decision | Where each price is printed, so that readers can look it up.
      pl: Strony decyzji | Gdzie wydrukowano każdą cenę, aby czytelnik mógł ją sprawdzić.
    - key: continues
      type: names
      refers: earlier_groups
      items: 500
      en: Continues groups | The previous tariff's groups whose customers move to this one.
      pl: Kontynuuje grupy | Grupy poprzedniej taryfy, których odbiorcy przechodzą do tej grupy.
    - key: notes
      type: list
      of: group_note
      en: Notes | Sentences that readers see beside this group's prices.
      pl: Uwagi | Zdania, które czytelnik zobaczy obok cen tej grupy.

block:
  keys:
    - key: up_to
      type: amount
      max: 10000000
      units: *cubic-metres
      en: Up to | The block's upper bound in m³. Every block but the last has one.
      pl: Do | Górna granica progu w m³. Ma ją każdy próg oprócz ostatniego.
    - key: per_m3
      type: price
      required: true
      units: *per-m3
      en: Price of 1 m³ | The price within this block.
      pl: Cena za 1 m³ | Cena w tym progu.

season:
  one_of: [[per_m3, blocks]]
  keys:
    - key: from
      type: year_day
      required: true
      en: From | The season's first day, such as 1 czerwca or 06-01 (month first).
      pl: Od | Pierwszy dzień sezonu, np. 1 czerwca.
    - key: to
      type: year_day
      required: true
      en: To | Its last day. A season may cross the new year.
      pl: Do | Ostatni dzień sezonu. Może wypadać już w następnym roku.
    - key: per_m3
      type: price
      units: *per-m3
      en: Price of 1 m³ | The price in season.
      pl: Cena za 1 m³ | Cena w sezonie.
    - key: blocks
      type: list
      of: block
      items: 40
      en: Blocks | The blocks in season, in place of a single price.
      pl: Progi zużycia | Progi w sezonie, zamiast jednej ceny.

standing_part:
  keys:
    - key: name
      type: text
      required: true
      translated: true
      en: Name | What this part pays for, such as reading the meter.
      pl: Nazwa | Za co jest ten składnik, np. za odczyt wodomierza.
    - key: amount
      type: price
      required: true
      en: Amount | The part's amount.
      pl: Kwota | Kwota składnika.
    - key: months
      type: count
      required: true
      max: 120
      en: Months | How many months the amount covers.
      pl: Za ile miesięcy | Ile miesięcy obejmuje ta kwota.

extra_meter:
  keys:
    - key: per_month
      type: price
      units: *per-month
      en: Per month | For one meter and one month.
      pl: Za miesiąc | Za jeden wodomierz i jeden miesiąc.
    - key: per_bill
      type: price
      en: Per bill | For one meter and one billing period.
      pl: Za okres rozliczeniowy | Za jeden wodomierz na jednym rachunku.

printed_gross:
  keys:
    - key: per_m3
      type: price
      units: *per-m3
      en: Price of 1 m³, gross | The price of a cubic metre with VAT.
      pl: Cena za 1 m³ brutto | Cena metra sześciennego z VAT.
    - key: per_month
      type: price
      units: *per-month
      en: Standing charge per month, gross | The monthly charge with VAT.
      pl: Abonament za miesiąc brutto | Opłata miesięczna z VAT.
    - key: per_bill
      type: price
      en: Standing charge per bill, gross | The charge for a billing period with VAT.
      pl: Abonament za okres rozliczeniowy brutto | Opłata za okres rozliczeniowy z VAT.
    - key: garden_per_m3
      type: price
      units: *per-m3
      en: Garden water, gross | The price of garden water with VAT.
      pl: Woda ogrodowa brutto | Cena wody ogrodowej z VAT.

pages:
  keys:
    - key: per_m3
      type: pages
      max: &last-page 10000
      en: Price of 1 m³ | The page with the price of a cubic metre.
      pl: Cena za 1 m³ | Strona z ceną metra sześciennego.
    - key: per_month
      type: pages
      max: *last-page
      en: Standing charge per month | The page with the monthly charge.
      pl: Abonament za miesiąc | Strona z opłatą miesięczną.
    - key: per_bill
      type: pages
      max: *last-page
      en: Standing charge per bill | The page with the charge for a billing period.
      pl: Abonament za okres rozliczeniowy | Strona z opłatą za okres rozliczeniowy.
    - key: garden_per_m3
      type: pages
      max: *last-page
      en: Garden water | The page with the price of garden water.
      pl: Woda ogrodowa | Strona z ceną wody ogrodowej.
    - key: extra_meter_per_month
      type: pages
      max: *last-page
      en: Additional meter per month | The page with an additional meter's monthly charge.
      pl: Dodatkowy wodomierz za miesiąc | Strona z miesięczną opłatą za dodatkowy wodomierz.
    - key: extra_meter_per_bill
      type: pages
      max: *last-page
      en: Additional meter per bill | The page with an additional meter's charge for a billing period.
      pl: Dodatkowy wodomierz za okres rozliczeniowy | Strona z opłatą za dodatkowy wodomierz za okres rozliczeniowy.

subsidy:
  any_of: [[per_m3, per_month, per_bill]]
  keys:
    - key: service
      type: choice
      required: true
      choices: [[water, Water, Woda], [sewage, Sewage, Ścieki]]
      en: Service | What is subsidised. A resolution that covers both makes two subsidies.
      pl: Usługa | Do czego gmina dopłaca. Uchwała obejmująca wodę i ścieki to dwie dopłaty.
    - key: groups
      type: names
      refers: groups
      items: 500
      en: Groups | The groups that get it. Leave it out for all.
      pl: Grupy | Które grupy dostają dopłatę. Nic nie zaznaczaj, jeśli wszystkie.
    - key: gminas
      type: names
      refers: gminas
      en: Gminas | The gminas that pay it, by name or TERYT code. Leave it out for all.
      pl: Gminy | Które gminy dopłacają. Nic nie zaznaczaj, jeśli wszystkie.
    - key: from
      type: date
      required: true
      en: From | The subsidy's first day.
      pl: Od | Pierwszy dzień dopłaty.
    - key: to
      type: date
      en: To | Its last day. Without one it never ends, and a later subsidy is added to it.
      pl: Do | Ostatni dzień dopłaty. Bez tej daty dopłata trwa bez końca, a następna zostanie do niej dodana.
    - key: per_m3
      type: price
      units: *per-m3
      en: Per m³ | What the gmina pays of each cubic metre; not the price that is left.
      pl: Dopłata do 1 m³ | Ile gmina dopłaca do metra sześciennego. To nie jest cena po dopłacie.
    - key: per_month
      type: price
      units: *per-month
      en: Per month | What it pays of the standing charge each month.
      pl: Dopłata do abonamentu za miesiąc | Ile gmina dopłaca do abonamentu co miesiąc.
    - key: per_bill
      type: price
      en: Per bill | What it pays of the standing charge on each bill.
      pl: Dopłata do abonamentu za rachunek | Ile gmina dopłaca do abonamentu na każdym rachunku.
    - key: prices
      type: choice
      choices: *net-or-gross
      en: Amounts | Whether the resolution's amounts include VAT; by default, as the tariff's. On gross prices they must.
      pl: Kwoty | Czy kwoty w uchwale zawierają VAT. Domyślnie tak jak ceny taryfy. Przy cenach brutto muszą być brutto.
    - key: garden
      type: flag
      default: "true"
      en: Covers garden water | Whether water through the additional meter is subsidised too.
      pl: Obejmuje wodę ogrodową | Czy gmina dopłaca także do wody z dodatkowego wodomierza.
    - key: resolution
      type: text
      en: Resolution | The number and date of the council's resolution.
      pl: Uchwała | Numer i data uchwały rady gminy.

fee:
  keys:
    - key: id
      type: id
      required: true
      en: Id | A short name for links, such as dowoz.
      pl: Identyfikator | Krótkie oznaczenie używane w linkach, np. dowoz.
    - key: name
      type: text
      required: true
      translated: true
      en: Name | What the fee is for.
      pl: Nazwa | Za co jest opłata.
    - key: unit
      type: text
      translated: true
      en: Unit | What the amount is the price of, such as m³ or godz. Leave it out for a one-off fee.
      pl: Jednostka | Za co jest podana kwota, np. m³ albo godz. Przy opłacie jednorazowej zostaw puste.
    - key: amount
      type: price
      required: true
      en: Amount | The fee, or the price of one unit.
      pl: Kwota | Cała opłata albo cena jednej jednostki.
    - key: vat
      type: amount
      max: 100
      units: ["%"]
      en: VAT | The fee's own rate in percent, if it differs from the tariff's.
      pl: VAT | Stawka w procentach, jeśli jest inna niż dla wody i ścieków.
    - key: printed_gross
      type: price
      en: Printed gross amount | As the decision prints it. It reveals a slip in the net amount or in the rate.
      pl: Kwota brutto z decyzji | Pozwala wykryć pomyłkę w kwocie netto lub w stawce VAT.

surcharge:
  keys:
    - key: method
      type: choice
      required: true
      choices:
        - [bands, A rate per m³ for each band of exceedance, Stawka za m³ według zakresu przekroczenia]
        - [percent, The price rises by the largest exceedance, Cena rośnie o procent największego przekroczenia]
        - [load, A rate for each kilogram over the limit, Stawka za każdy kilogram ponad limit]
      en: Method | How the decision works the charge out.
      pl: Sposób liczenia | Jak decyzja każe liczyć opłatę.
    - key: combine
      type: choice
      choices: [[sum, All are added up, Sumuje się wszystkie], [highest, Only the highest is due, Płaci się tylko najwyższą]]
      en: Several exceedances | Which charges are due when several pollutants exceed their limits. Required by load, and only there.
      pl: Kilka przekroczeń naraz | Które opłaty się należą, gdy przekroczono kilka wskaźników. Tylko przy stawce za kilogram.
    - key: groups
      type: names
      refers: groups
      items: 500
      en: Groups | The sewage groups that a surcharge in percent applies to. Leave it out for all.
      pl: Grupy | Których grup dla ścieków dotyczy opłata liczona w procentach. Nic nie zaznaczaj, jeśli wszystkich.
    - key: bands
      type: list
      of: band
      items: 40
      en: Bands | The degrees of exceedance, lowest first. Required by bands, and only there.
      pl: Zakresy | Stopnie przekroczenia, od najniższego. Tylko przy stawce według zakresu.
    - key: pollutants
      type: list
      of: pollutant
      en: Pollutants | The table of limits. A surcharge in percent has none.
      pl: Wskaźniki | Tabela dopuszczalnych wartości. Nie ma jej przy opłacie liczonej w procentach.

band:
  keys:
    - key: name
      type: text
      required: true
      en: Name | As in the decision, such as II.
      pl: Nazwa | Taka jak w decyzji, np. II.
    - key: per_m3
      type: price
      required: true
      units: *per-m3
      en: Rate for 1 m³ | The surcharge on a cubic metre in this band.
      pl: Stawka za 1 m³ | Opłata za metr sześcienny w tym zakresie.
    - key: printed_gross
      type: price
      en: Printed gross rate | As the decision prints it. It reveals a slip in the net rate.
      pl: Stawka brutto z decyzji | Pozwala wykryć pomyłkę w stawce netto.

pollutant:
  any_of: [[limit, doubtful]]
  keys:
    - key: id
      type: id
      required: true
      en: Id | A short name for links, such as chzt.
      pl: Identyfikator | Krótkie oznaczenie używane w linkach, np. chzt.
    - key: name
      type: text
      required: true
      translated: true
      en: Name | The pollutant, as in the decision.
      pl: Nazwa | Nazwa wskaźnika z decyzji.
    - key: unit
      type: text
      en: Unit | What it is measured in. A surcharge by load needs mg/l or its equal, such as g/m³.
      pl: Jednostka | W czym mierzy się wskaźnik. Przy stawce za kilogram musi to być mg/l albo g/m³.
    - key: min
      type: amount
      max: &greatest-measure 1000000000
      en: Lowest allowed | Only where too little is an exceedance too, as with pH. A value below it is in the last band.
      pl: Najniższa dopuszczalna | Tylko gdy za mała wartość też jest przekroczeniem, jak przy pH. Niższa należy do ostatniego zakresu.
    - key: limit
      type: amount
      max: *greatest-measure
      en: Highest allowed | The greatest value that costs nothing extra.
      pl: Najwyższa dopuszczalna | Największa wartość, za którą nie ma opłaty.
    - key: up_to
      type: amounts
      max: *greatest-measure
      items: 40
      en: Bounds of the bands | The upper bound of each band from the first. A value above them all is in the last band.
      pl: Granice zakresów | Górne granice kolejnych zakresów. Wartość powyżej nich należy do ostatniego zakresu.
    - key: per_kg
      type: price
      units: [zł/kg]
      en: Rate for 1 kg | By load, the price of a kilogram over the limit.
      pl: Stawka za 1 kg | Cena kilograma ponad dopuszczalną wartość.
    - key: per_g
      type: price
      units: [zł/g]
      en: Rate for 1 g | In place of that, the price of a gram, as for mercury.
      pl: Stawka za 1 g | Zamiast stawki za kilogram, jeśli decyzja podaje cenę grama, np. dla rtęci.
    - key: doubtful
      type: prose
      translated: true
      en: Why it is doubtful | Why this row of the decision cannot be trusted. Such a row is shown, and never priced.
      pl: Wątpliwość | Dlaczego temu wierszowi decyzji nie można ufać. Taki wiersz jest pokazywany, ale nie wyceniany.
    - key: printed
      type: text
      en: As printed | A doubtful row as the decision has it.
      pl: Zapis z decyzji | Wątpliwy wiersz tak, jak go wydrukowano.

note:
  keys:
    - &note-text
      key: text
      type: prose
      required: true
      translated: true
      en: Text | What the reader is told.
      pl: Treść | Co przeczyta czytelnik.
    - key: about
      type: choice
      choices:
        - [starts, The dates, Daty]
        - [decision, The decision, Decyzja]
        - [gminas, The gminas, Gminy]
        - [water, Water prices, Ceny wody]
        - [sewage, Sewage prices, Ceny ścieków]
        - [subsidies, Subsidies, Dopłaty]
        - [fees, Other fees, Inne opłaty]
        - [surcharge, The industrial surcharge, Opłata za przekroczenia]
      en: About | What the note stands beside. Leave it out for the whole tariff.
      pl: Dotyczy | Przy czym pokazać uwagę. Zostaw puste, jeśli dotyczy całej taryfy.
    - &note-period
      key: period
      type: count
      max: 40
      en: Period | The one price period that it touches, counted from 1.
      pl: Okres | Numer okresu cenowego, jeśli uwaga dotyczy tylko jednego.
    - &note-acknowledges
      key: acknowledges
      type: choice
      choices:
        - [printed_gross, A gross price is not net plus VAT, Cena brutto nie zgadza się z netto]
        - [outlier, A price is far from the others, Cena odbiega od pozostałych]
        - [jump, A price leaps between periods, Cena skacze między okresami]
        - [swapped, Two prices look swapped, Ceny wyglądają na zamienione]
        - [start_before_decision, The start is before the decision, Początek przed datą decyzji]
        - [start_too_soon, The start is within a week of the decision, Początek w ciągu tygodnia od decyzji]
        - [far_start, The start is far ahead, Odległa data początku]
        - [term_length, The term is not 36 months, Taryfa nie trwa 36 miesięcy]
        - [assumed_start, The start is assumed, Data początku jest przybliżona]
        - [term_ending, The term is ending, Taryfa się kończy]
        - [stacked_subsidy, Two subsidies add up, Dwie dopłaty się sumują]
        - [subsidy_outside_term, A subsidy lies outside the term, Dopłata poza czasem trwania taryfy]
        - [vat_rate, The VAT rate is unusual, Nietypowa stawka VAT]
        - [odd_group, A group differs from the others, Grupa różni się od pozostałych]
        - [wrong_service, A group seems to be of the other service, Grupa wygląda na grupę innej usługi]
        - [copied, Something is as in the last tariff, Dane takie jak w poprzedniej taryfie]
        - [lost_service, A service of the last tariff is missing, Brak usługi z poprzedniej taryfy]
        - [teryt, The TERYT code is doubtful, Wątpliwy kod TERYT]
        - [not_in_decision, An amount is not in the decision, Kwoty nie ma w decyzji]
        - [missing_from_file, Something in the decision is not in the tariff, W taryfie brakuje czegoś z decyzji]
        - [unchecked, An amount could not be compared with the decision, Kwoty nie udało się porównać z decyzją]
        - [uncertain_gmina, A gmina could be another, Gmina może być inną gminą]
      en: Explains a warning | The warning that this note explains, and so silences.
      pl: Wyjaśnia ostrzeżenie | Ostrzeżenie, które ta uwaga wyjaśnia. Program przestanie je pokazywać.

group_note:
  keys:
    - *note-text
    - key: about
      type: choice
      choices:
        - [per_m3, The price of 1 m³, Cena za 1 m³]
        - [per_month, The standing charge per month, Abonament za miesiąc]
        - [per_bill, The standing charge per bill, Abonament za okres rozliczeniowy]
        - [garden_per_m3, Garden water, Woda ogrodowa]
        - [extra_meter, The additional meter, Dodatkowy wodomierz]
        - [billing_months, The billing period, Okres rozliczeniowy]
        - [standing_parts, The parts of the standing charge, Składniki abonamentu]
      en: About | What the note stands beside. Leave it out for the whole group.
      pl: Dotyczy | Przy czym pokazać uwagę. Zostaw puste, jeśli dotyczy całej grupy.
    - *note-period
    - *note-acknowledges
