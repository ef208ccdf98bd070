check.did-you-mean: czy chodziło o {decimal}?
check.last-tariff-starts-same-day: poprzednia taryfa, {id}, zaczyna się tego samego dnia, więc żadna nie zastąpiłaby drugiej; wpisz pierwszy dzień nowej taryfy
check.also-last-tariff-residents-would: "{now} jest też w poprzedniej taryfie, {id}, więc mieszkańcy sprawdzaliby rachunki w niewłaściwej decyzji; podaj dane nowej"
check.key-id: "{key} w {id}"
check.period: "{key} w {id}, okres {period}"
check.last-tariff-bills-may-keep: "{what}: {price} to kwota z poprzedniej taryfy, {id}, więc na rachunkach może zostać stara cena; porównaj ją z nową decyzją"
check.tariff-starts-before-decision-bills: taryfa zaczyna się {start}, czyli przed decyzją z {date}, więc rachunki miałyby jej ceny za wcześnie; sprawdź obie daty
check.less-than-week-after-decision: niecały tydzień po decyzji z {date}
check.day-decision: w dniu wydania decyzji
check.tariff-starts-tariff-takes-effect: taryfa zaczyna się {start}, {when}, a taryfa wchodzi w życie po 7 dniach od ogłoszenia (art. 24f), więc rachunki miałyby każdą nową cenę za wcześnie; weź datę z ogłoszenia
check.tariff-starts-long-after-decision: taryfa zaczyna się {start}, długo po decyzji z {date}, a do tego dnia żaden rachunek nie miałby jej cen; sprawdź rok w obu datach
check.tariff-starts-more-than-year: taryfa zaczyna się {start}, czyli za ponad rok, a do tego dnia żaden rachunek nie miałby jej cen; sprawdź rok
check.start-date-assumed-bill-near: data początku jest tylko założona, więc rachunek z czasu zmiany cen może być błędny; zapytaj przedsiębiorstwo o prawdziwą i wpisz ją jako pierwszy dzień (starts)
check.periods-add-up-months-tariff: okresy dają razem {months} mies., a taryfa trwa 36, więc rachunki miałyby cenę, która już się zmieniła albo wygasła; podaj długość każdego okresu osobno, zwykle 12, 12 i 12
check.three-periods-add-up-months: trzy okresy dają razem {months} mies., a nie 36, więc ceny na rachunkach zmieniałyby się za wcześnie; sprawdź liczbę miesięcy w każdym okresie
check.term-ended-no-tariff-follows: "taryfa wygasła {end}, a dla gminy {name} nie ma następnej; dodaj ją (z wierszem replaces: {id}, jeśli dostawca ma inną nazwę) albo oznacz tę jako archiwalną (status: archived)"
check.term-ends-no-tariff-follows: taryfa kończy się {end}, a dla gminy {name} nie ma następnej; dodaj ją, gdy zostanie zatwierdzona
check.key-owner: "{key} w {owner}"
check.key-owner-period: "{key} w {owner}, okres {period}"
check.no-standing-charge-though-other: grupa {id} nie ma abonamentu, choć pozostałe go mają, więc jej rachunki byłyby za niskie; dopisz go albo wpisz 0, jeśli go nie ma
check.standing-charge-other-groups-changes: grupa {id} ma abonament jako {other}, a pozostałe jako {usual}, co zmienia go na rachunku {billing-months}-krotnie; sprawdź w decyzji, czy jest za miesiąc, czy za okres rozliczeniowy
check.no-billing-period-though-other: grupa {id} nie ma okresu rozliczeniowego, choć pozostałe go mają, więc jej rachunki mogą obejmować złą liczbę miesięcy; dopisz go
check.each-bill-would-cover-months: każdy rachunek grupy {id} obejmowałby {billing-months} mies., a to nietypowy okres; porównaj go z decyzją
check.each-bill-would-cover-months-those: każdy rachunek grupy {id} obejmowałby {billing-months} mies., a rachunki wszystkich pozostałych {usual}; porównaj z decyzją
check.looks-like-group-stands-under: "{id} wygląda na grupę z sekcji {other}, a jest w sekcji {service}, więc żaden rachunek nie obejmowałby obu usług; dopisz nad nią wiersz „{other}:”"
check.far-from-period: "{price} znacznie odbiega od {price2} z okresu {other}; {mend}"
check.looks-like-tariff-taken-another: "nazwa {utility:quoted} przypomina {utility2:quoted} z taryfy {id}, ale oznacza dla programu inne przedsiębiorstwo, więc w gminie {name} obowiązują obie taryfy i mieszkańcy mogą dostać rachunek po starych cenach; jeśli to ta sama firma, wpisz tę samą nazwę albo podaj, że ta taryfa zastępuje tamtą (replaces: {id}); jeśli inna, że obowiązuje obok (alongside: {id})"
check.tariff-ends-no-groups-from: ta taryfa kończy taryfę {id}, ale nie ma grup w sekcji {service}, więc od {start} rachunki w gminie {name} nie obejmowałyby tej usługi; dopisz je albo dodaj taryfę, która je zawiera
check.last-tariff-no-group-under: poprzednia taryfa, {id}, nie ma grupy {clip:quoted} w sekcji {service}, więc rachunek z czasu zmiany taryf nie trafiłby do grupy {id2}; podaj identyfikator tamtej grupy
check.per-m3-far-from-last-tariff: "per_m3 w {id}: {after} znacznie odbiega od {before} z poprzedniej taryfy, {id2}; {mend}"
check.far-from: "{price} znacznie odbiega od {price2} w {owner}; {mend}"
check.out-step-other-groups-such: "{price} zmienia się inaczej niż ceny innych grup, np. {owner}, według których wynosiłaby około {round}; {mend}"
check.unusual-price-check-decimal-mark: "{price} to nietypowa cena; sprawdź przecinek i jednostkę"
check.subsidies-groups-gminas-days-prices: dopłaty, grupy, gminy i dni zmian cen dają więcej kombinacji, niż pozwala limit; podziel taryfę na kilka plików
check.none-subsidys-groups-pays-standing: żadna z grup objętych tą dopłatą nie płaci abonamentu; czy chodziło o per_m3?
check.price-per-m: cenę {stated} za m³
check.standing-charge-bill: abonament {stated} na rachunku
check.net-gross: "{net} i {gross}"
check.subsidies-all-exceed-check-amounts: "{day} dopłaty dla {id} w gminie {name}, razem {sum}, przekraczają {price}; sprawdź kwoty, daty i grupy"
check.net: "{amount} netto"
check.gross: "{amount} brutto"
check.net-vat-printed-compare-both: "{name}: {price} netto z {vat}% VAT daje {gross}, a wpisano {printed}; porównaj obie kwoty z decyzją"
check.prices-marked-gross-yet-differs: "{name}: ceny oznaczono jako brutto, a {price} różni się od wpisanej kwoty {printed}; może są netto?"
check.accessibility-declaration-lacks-law-requires: "w deklaracji dostępności brakuje pola {path}, którego wymaga ustawa: {label}"
check.accessibility-declaration-last-reviewed-law: deklarację dostępności ostatnio przejrzano {last}, a ustawa wymaga przeglądu co roku; przejrzyj ją i wpisz datę przeglądu (accessibility.reviewed)
check.subsidy-from-still-runs: dopłata od {from} trwa jeszcze {day}
check.subsidy-from-no-last-day: dopłata od {from} nie ma ostatniego dnia
check.if-one-replaces-end-one: "jeśli ta ją zastępuje, zakończ tamtą {day} (to: {day})"
check.remove-one-correct-dates-service: usuń jedną z nich albo popraw jej daty, usługę lub grupy
check.both-would-come-off-bill: "{cause}, więc od rachunku odjęto by obie, {period} i {period2}; {mend}"
check.subsidy-ends-before-tariff-starts: dopłata kończy się {to}, a taryfa zaczyna dopiero {start}, więc nie obniżyłaby żadnego rachunku; popraw jej daty albo usuń ją, jeśli dotyczy poprzedniej taryfy
check.subsidy-starts-after-term-ends: dopłata zaczyna się {from}, a taryfa kończy już {term-end}, więc nie obniżyłaby żadnego rachunku w czasie jej trwania; popraw daty dopłaty albo przenieś ją do następnej taryfy
check.subsidy-starts-when-tariff-replaced: dopłata zaczyna się {from}, gdy obowiązuje już taryfa {next}, więc nie obniżyłaby żadnego rachunku; przenieś ją do tamtej taryfy albo popraw daty
check.other-groups-them-other-way: w innych grupach jest odwrotnie
check.check-two-columns-every-group: sprawdź obie kolumny we wszystkich grupach sekcji {service}
check.per-m3-look-swapped: per_m3 ({price}) i {charge} ({price2}) w {owner} wyglądają na zamienione miejscami; {hint}
check.taken-comment-pages-bills-would: "{clip:quoted} zostanie uznane za komentarz, więc na stronie i na rachunku byłoby tylko {clip2:quoted}; ujmij cały tekst w cudzysłów, a jeśli to komentarz, dodaj spację po #"
check.doubt-from-draft-still-open: "została otwarta wątpliwość ze szkicu (razem: {count}), więc do rachunków może trafić źle odczytana kwota; wyjaśnij każdą i usuń jej wiersz TODO"
check.teryt-code-no-voivodeship-those: kod TERYT {code} nie należy do żadnego województwa, bo te mają parzyste numery od 02 do 32
check.teryt-code-six-digits-taken: kod TERYT {typed} ma sześć cyfr; przyjęto, że to {code} ({voivodeship}), ale może to być kod z województwa „{voivodeship2}” bez ostatniej cyfry
check.teryt-code-not-gminas: kod TERYT {code} nie jest kodem gminy
check.wrong-code-gmina-gets-second: "{fault}; z błędnym kodem gmina dostanie drugą stronę, na której następna taryfa nie zastąpi tej; przepisz wszystkie siedem cyfr z rejestru eteryt.stat.gov.pl"
check.water-sewage-carry-vat-not: woda i ścieki mają {statutory}% VAT, a nie {percent}%, więc {vat-effect}; usuń tę stawkę albo wpisz ją przy opłacie, której dotyczy
check.poland-no-vat-fee-would: w Polsce nie ma stawki VAT {decimal}%, więc ta opłata byłaby źle policzona; zwykle to 8 albo 23
check.every-bill-would-show-wrong: każdy rachunek miałby błędną kwotę netto i VAT
check.bill-z-would-come-z: rachunek na {with-vat} zł wyniósłby {with-vat2} zł
check.compare-with-decision: porównaj z decyzją
