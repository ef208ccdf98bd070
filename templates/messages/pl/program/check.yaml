check.did-you-mean: czy chodziło o {amount}?
check.same-start-as-previous: poprzednia taryfa, {id}, zaczyna się tego samego dnia, więc żadna nie zastąpiłaby drugiej; wpisz pierwszy dzień nowej taryfy
check.decision-copied: "{now} jest też w poprzedniej taryfie, {id}, więc mieszkańcy sprawdzaliby rachunki w niewłaściwej decyzji; podaj dane nowej"
check.key-of-group: "{key} w {id}"
check.key-of-group-in-period: "{key} w {id}, okres {period}"
check.price-copied: "{what}: {price} to kwota z poprzedniej taryfy, {id}, więc na rachunkach może zostać stara cena; porównaj ją z nową decyzją"
check.start-before-decision: taryfa zaczyna się {start}, czyli przed decyzją z {date}, więc rachunki miałyby jej ceny za wcześnie; sprawdź obie daty
check.within-a-week: niecały tydzień po decyzji z {date}
check.on-decision-day: w dniu wydania decyzji
check.start-too-soon: taryfa zaczyna się {start}, {when}, a taryfa wchodzi w życie po 7 dniach od ogłoszenia (art. 24f), więc rachunki miałyby każdą nową cenę za wcześnie; weź datę z ogłoszenia
check.start-long-after-decision: taryfa zaczyna się {start}, długo po decyzji z {date}, a do tego dnia żaden rachunek nie miałby jej cen; sprawdź rok w obu datach
check.start-over-a-year-ahead: taryfa zaczyna się {start}, czyli za ponad rok, a do tego dnia żaden rachunek nie miałby jej cen; sprawdź rok
check.start-assumed: data początku jest tylko założona, więc rachunek z czasu zmiany cen może być błędny; zapytaj przedsiębiorstwo o prawdziwą i wpisz ją jako pierwszy dzień (starts)
check.term-too-long: okresy dają razem {months} mies., a taryfa trwa 36, więc rachunki miałyby cenę, która już się zmieniła albo wygasła; podaj długość każdego okresu osobno, zwykle 12, 12 i 12
check.term-too-short: trzy okresy dają razem {months} mies., a nie 36, więc ceny na rachunkach zmieniałyby się za wcześnie; sprawdź liczbę miesięcy w każdym okresie
check.term-ended: "taryfa wygasła {end}, a dla gminy {name} nie ma następnej; dodaj ją (z wierszem replaces: {id}, jeśli dostawca ma inną nazwę) albo oznacz tę jako archiwalną (status: archived)"
check.term-ending: taryfa kończy się {end}, a dla gminy {name} nie ma następnej; dodaj ją, gdy zostanie zatwierdzona
check.key-of-owner: "{key} w {owner}"
check.key-of-owner-in-period: "{key} w {owner}, okres {period}"
check.standing-charge-missing: grupa {id} nie ma abonamentu, choć pozostałe go mają, więc jej rachunki byłyby za niskie; dopisz go albo wpisz 0, jeśli go nie ma
check.standing-charge-unit-differs: grupa {id} ma abonament jako {other}, a pozostałe jako {usual}, co zmienia go na rachunku {billing-months}-krotnie; sprawdź w decyzji, czy jest za miesiąc, czy za okres rozliczeniowy
check.billing-months-missing: grupa {id} nie ma okresu rozliczeniowego, choć pozostałe go mają, więc jej rachunki mogą obejmować złą liczbę miesięcy; dopisz go
check.billing-months-unusual: każdy rachunek grupy {id} obejmowałby {billing-months} mies., a to nietypowy okres; porównaj go z decyzją
check.billing-months-differ: każdy rachunek grupy {id} obejmowałby {billing-months} mies., a rachunki wszystkich pozostałych {usual}; porównaj z decyzją
check.wrong-service: "{id} wygląda na grupę z sekcji {other}, a jest w sekcji {service}, więc żaden rachunek nie obejmowałby obu usług; dopisz nad nią wiersz „{other}:”"
check.jump-between-periods: "{price} znacznie odbiega od {other-price} z okresu {other}; {mend}"
check.similar-utility: "nazwa {utility:quoted} przypomina {other-utility:quoted} z taryfy {id}, ale oznacza dla programu inne przedsiębiorstwo, więc w gminie {name} obowiązują obie taryfy i mieszkańcy mogą dostać rachunek po starych cenach; jeśli to ta sama firma, wpisz tę samą nazwę albo podaj, że ta taryfa zastępuje tamtą (replaces: {id}); jeśli inna, że obowiązuje obok (alongside: {id})"
check.service-lost: ta taryfa kończy taryfę {id}, ale nie ma grup w sekcji {service}, więc od {start} rachunki w gminie {name} nie obejmowałyby tej usługi; dopisz je albo dodaj taryfę, która je zawiera
check.continues-unknown-group: poprzednia taryfa, {id}, nie ma grupy {typed:quoted} w sekcji {service}, więc rachunek z czasu zmiany taryf nie trafiłby do grupy {group}; podaj identyfikator tamtej grupy
check.jump-between-tariffs: "per_m3 w {id}: {after} znacznie odbiega od {before} z poprzedniej taryfy, {previous}; {mend}"
check.far-from-other-group: "{price} znacznie odbiega od {other-price} w {owner}; {mend}"
check.out-of-step: "{price} zmienia się inaczej niż ceny innych grup, np. {owner}, według których wynosiłaby około {round}; {mend}"
check.unusual-price: "{price} to nietypowa cena; sprawdź przecinek i jednostkę"
check.too-many-subsidy-cases: dopłaty, grupy, gminy i dni zmian cen dają więcej kombinacji, niż pozwala limit; podziel taryfę na kilka plików
check.no-standing-charge-to-subsidise: żadna z grup objętych tą dopłatą nie płaci abonamentu; czy chodziło o per_m3?
check.price-per-m3: cenę {stated} za m³
check.standing-charge-per-bill: abonament {stated} na rachunku
check.net-and-gross: "{net} i {gross}"
check.subsidies-exceed-price: "{day} dopłaty dla {id} w gminie {name}, razem {sum}, przekraczają {price}; sprawdź kwoty, daty i grupy"
check.net: "{amount} netto"
check.gross: "{amount} brutto"
check.printed-gross-differs: "{name}: {price} netto z {vat}% VAT daje {gross}, a wpisano {printed}; porównaj obie kwoty z decyzją"
check.gross-differs-from-printed: "{name}: ceny oznaczono jako brutto, a {price} różni się od wpisanej kwoty {printed}; może są netto?"
check.declaration-incomplete: "w deklaracji dostępności brakuje pola {path}, którego wymaga ustawa: {label}"
check.declaration-review-overdue: deklarację dostępności ostatnio przejrzano {last}, a ustawa wymaga przeglądu co roku; przejrzyj ją i wpisz datę przeglądu (accessibility.reviewed)
check.subsidy-still-runs: dopłata od {from} trwa jeszcze {day}
check.subsidy-never-ends: dopłata od {from} nie ma ostatniego dnia
check.end-earlier-subsidy: "jeśli ta ją zastępuje, zakończ tamtą {day} (to: {day})"
check.remove-one-subsidy: usuń jedną z nich albo popraw jej daty, usługę lub grupy
check.subsidies-stacked: "{cause}, więc od rachunku odjęto by obie, {one} i {other}; {mend}"
check.subsidy-before-term: dopłata kończy się {to}, a taryfa zaczyna dopiero {start}, więc nie obniżyłaby żadnego rachunku; popraw jej daty albo usuń ją, jeśli dotyczy poprzedniej taryfy
check.subsidy-after-term: dopłata zaczyna się {from}, a taryfa kończy już {term-end}, więc nie obniżyłaby żadnego rachunku w czasie jej trwania; popraw daty dopłaty albo przenieś ją do następnej taryfy
check.subsidy-after-successor: dopłata zaczyna się {from}, gdy obowiązuje już taryfa {next}, więc nie obniżyłaby żadnego rachunku; przenieś ją do tamtej taryfy albo popraw daty
check.others-the-other-way: w innych grupach jest odwrotnie
check.check-both-columns: sprawdź obie kolumny we wszystkich grupach sekcji {service}
check.prices-swapped: per_m3 ({price}) i {charge} ({standing}) w {owner} wyglądają na zamienione miejscami; {hint}
check.text-cut-at-hash: "{comment:quoted} zostanie uznane za komentarz, więc na stronie i na rachunku byłoby tylko {kept:quoted}; ujmij cały tekst w cudzysłów, a jeśli to komentarz, dodaj spację po #"
check.doubt-still-open: "została otwarta wątpliwość ze szkicu (razem: {count}), więc do rachunków może trafić źle odczytana kwota; wyjaśnij każdą i usuń jej wiersz TODO"
check.teryt-no-voivodeship: kod TERYT {code} nie należy do żadnego województwa, bo te mają parzyste numery od 02 do 32
check.teryt-six-digits: kod TERYT {typed} ma sześć cyfr; przyjęto, że to {code} ({voivodeship}), ale może to być kod z województwa „{other-voivodeship}” bez ostatniej cyfry
check.teryt-not-a-gmina: kod TERYT {code} nie jest kodem gminy
check.teryt-consequence: "{fault}; z błędnym kodem gmina dostanie drugą stronę, na której następna taryfa nie zastąpi tej; przepisz wszystkie siedem cyfr z rejestru eteryt.stat.gov.pl"
check.vat-not-statutory: woda i ścieki mają {statutory}% VAT, a nie {percent}%, więc {vat-effect}; usuń tę stawkę albo wpisz ją przy opłacie, której dotyczy
check.vat-unknown-rate: w Polsce nie ma stawki VAT {percent}%, więc ta opłata byłaby źle policzona; zwykle to 8 albo 23
check.vat-effect-on-split: każdy rachunek miałby błędną kwotę netto i VAT
check.vat-effect-on-total: rachunek na {right} zł wyniósłby {wrong} zł
check.compare-with-decision: porównaj z decyzją
