source.cannot-attach: "nie można dołączyć pliku {name}: {cause}"
source.not-regular-file: to nie jest zwykły plik
source.exceeds-limit-mib: przekracza limit {max-attachment-size} MiB
source.not-pdf-whatever-name: mimo nazwy to nie jest plik PDF
source.link-leads-out-tariffs-folder: to dowiązanie prowadzące poza folder tariffs
source.codes-name-one-gmina-tariffs: kody {teryt} i {code} oznaczają jedną gminę, ale mają taryfy od tego samego dnia, więc każdy dostaje osobną stronę; zostaw jeden kod albo popraw datę
source.tariff-gives-code-not-one: taryfa {id} podaje dla gminy {name} kod {teryt}, a nie {teryt2}, więc ta dostaje osobną stronę, a ceny z tamtej nadal obowiązują; popraw jeden z kodów
source.settings-belong-content-site-yaml: ustawienia zapisz w content/site.yaml, a taryfy w folderze tariffs obok folderu content
source.move-into-content-folder: przenieś go do folderu content
source.settings-already-keep-one-file: ustawienia są już w pliku {name}; zostaw jeden plik
source.tariff-errors-if-follows-bill: ta taryfa ma błędy; jeśli zastępuje taryfę {id}, rachunek może być błędny; uruchom taryfy check
source.file-not-read: ten plik jest pomijany; {mend}
source.save-plain-text-name-ends: zapisz go jako zwykły tekst, z nazwą zakończoną na {extension}
source.no-such-folder-run-taryfy: nie ma takiego folderu; uruchom taryfy w folderze witryny, wskaż go opcją --source albo załóż witrynę poleceniem taryfy init
source.folder-holds-no-tariffs-add: w tym folderze nie ma taryf; dodaj plik .yaml albo przygotuj go poleceniem taryfy import
source.tariffs-lie-directly-tariffs-folder: taryfy muszą leżeć bezpośrednio w folderze tariffs
source.tariff-gives-code-two-taken: taryfa {id} przypisuje kod {teryt} gminie {name}, więc obie uznano za jedną; sprawdź kod
source.could-same-gmina-gets-page: "{name} może być tą samą gminą co {list}, ale dostaje osobną stronę; dopisz kod teryt"
source.id-name-file-tariffs-folder: id to nazwa pliku z folderu tariffs, bez .yaml
source.no-tariff: nie ma taryfy {id:quoted}; {hint}
source.file-both-give-id-rename: ten plik i {path} dają to samo id {id}; zmień nazwę jednego z nich albo go usuń
source.english-text-needs-polish-one: tekst angielski wymaga polskiego, w pliku bez .en w nazwie
source.file-would-make-same-page: ten plik i {other} dałyby tę samą stronę; zmień nazwę jednego z nich albo go usuń
source.address-belongs-generated-pages-give: adres /{top}/ należy do stron tworzonych przez program; zmień nazwę tego pliku lub jego folderu
source.tariff-both-start-neither-can: ta taryfa i {id} zaczynają się w gminie {name} tego samego dnia, {start}, więc żadna nie zastępuje drugiej; popraw datę albo usuń jedną z nich
source.does-not-end-would-start: "ta taryfa nie kończy taryfy {id}: tamta musiałaby zaczynać się wcześniej oraz dotyczyć tej samej gminy i usługi"

source.expected-keys-values: tu powinny być klucze z wartościami
source.file-laid-out-way-cannot: ten plik ma układ, którego nie da się tu bezpiecznie zmienić; wprowadź tę zmianę w edytorze tekstu
source.no-place-file: w tym pliku nie ma miejsca {clip:quoted}
source.cannot-save-file: "nie można zapisać tego pliku: {cause}"

source.english: "{label} po angielsku"
source.shown-english-pages-without-they: Widoczne na stronach angielskich. Bez tego pokażą tekst polski.

source.too-many-errors-rest-files: za dużo błędów; kolejne z tego pliku pominięto
source.no-group-under: nie ma grupy {clip:quoted} w sekcji {service}
source.tariff-no-groups: ta taryfa nie ma grup w sekcji {service}
source.tariffs-prices-gross-subsidies-must: ceny taryfy są brutto, więc dopłata też musi być brutto
source.subsidy-ends-before-starts: dopłata kończy się {to}, zanim się zacznie
source.would-read-one-gmina-list: "{clip:quoted} zostałoby uznane za jedną gminę; kilka gmin podaj w nawiasie, np. [Kolno, Lubomino]"
source.gminas-name-needs-some-latin: nazwa gminy musi zawierać litery
source.gmina-listed-twice-namesakes-need: gmina {name} jest podana dwa razy; gminy o tej samej nazwie muszą mieć własne kody teryt
source.not-gminas-teryt-code-seven: "{clip:quoted} nie jest kodem TERYT gminy, który ma siedem cyfr; ostatnia to rodzaj gminy: 1 miejska, 2 wiejska, 3 miejsko-wiejska"
source.does-not-name-one-tariffs: "{clip:quoted} nie wskazuje jednej z gmin tej taryfy; wpisz jej nazwę albo kod teryt"
source.id-may-only-letters-digits: id {clip:quoted} może mieć tylko litery, cyfry i znaki - _ . /, najwyżej {longest}; symbol z decyzji wpisz w label
source.id-used-twice: id {text} się powtarza
source.norm-must-above-zero: norma musi być większa od zera
source.only-water-group-can-garden: cenę wody ogrodowej może mieć tylko grupa z sekcji water
source.last-block-must-no-up-to: ostatni próg nie może mieć up_to, aby każde zużycie miało cenę
source.up-to-must-above: wartość up_to musi być większa niż {previous}
source.season-overlaps-earlier-one: ten sezon nakłada się na wcześniejszy
source.not-day-year-write-like: "{clip:quoted} nie jest dniem roku; wpisz np. 1 czerwca albo 06-01 (najpierw miesiąc)"
source.expected-keys-values-such: "tu powinny być klucze z wartościami, np. „{name}: ...”"
source.key-repeated-already-line: klucz {name} się powtarza; jest już w wierszu {line}
source.keys: dozwolone klucze to {list}
source.inside-put-quotes-around-value: wewnątrz {{ } wartość z przecinkiem ujmij w cudzysłów
source.unknown-key: nieznany klucz {clip:quoted}; {hint}
source.missing: brakuje wartości {value}
source.give-not-both: podaj {one} albo {other}, nie oba naraz
source.entries-limit: "{key} ma {count} pozycji, a limit to {limit}"
source.text-exceeds-limit-lines: tekst przekracza limit {max-markdown-lines} wierszy
source.their-addresses-filled-links-exceed: po wstawieniu adresów linki przekraczają limit {max-link-bytes} MiB
source.lists-quotations-nested-beyond-limit: listy i cytaty są zagnieżdżone ponad limit {max-markdown-depth} poziomów
source.table-columns-limit: ta tabela ma {columns} kolumn, a limit to {max-table-columns}
source.tables-exceed-limit-cells: tabele przekraczają limit {max-table-cells} komórek
source.text-exceeds-limit-escaped-bars: tekst przekracza limit {max-escaped-pipes} pionowych kresek po ukośniku
source.paragraph-over-limit-one-many: ten akapit przekracza limit długości dla akapitu z tyloma linkami, wyróżnieniami lub kodem; podziel go pustymi wierszami
source.text-exceeds-limit-marks-links: tekst przekracza limit {max-marks} znaczników linków, wyróżnień i kodu
source.not-whole-number-from: "{clip:quoted} nie jest liczbą całkowitą od {least} do {most}"
source.value-not-been-filled: ta wartość nie została uzupełniona
source.too-many-digits-limit-before: "{clip:quoted} ma za dużo cyfr; limit to {max-whole-digits} przed przecinkiem i {max-fraction-digits} po nim"
source.ambiguous-comma-may-decimal-comma: "zapis {clip:quoted} jest niejednoznaczny: przecinek może oddzielać grosze albo ceny; napisz [2.91, 2.97] lub [2,91; 2,97]"
source.not-a-number: "{clip:quoted} nie jest liczbą; wpisz np. 3,75"
source.negative-no-amount-can: liczba {text} jest ujemna, a nie może być
source.above-limit: liczba {text} przekracza limit {max}
source.ambiguous-one-price-decimal-comma: "zapis [{value}] jest niejednoznaczny: to jedna cena z groszami czy dwie ceny? Użyj kropki albo dodaj spację po przecinku"
source.lists-prices-tariff-periods-list: liczba cen w {key} to {count}, a liczba okresów taryfy to {periods}; podaj po jednej cenie na okres albo jedną dla wszystkich, bez nawiasów
source.lists-pages-tariff-periods-list: liczba stron w {key} to {count}, a liczba okresów taryfy to {count2}; podaj po jednej stronie na okres albo jedną dla wszystkich
source.vat-in-percent: "stawkę VAT podaj w procentach: 8, a nie 0,08"
source.sites-address-cannot-contain-spaces: "adres witryny nie może zawierać spacji, cudzysłowów, ? ani #"
source.remove-password-from-address-publishing: usuń hasło z tego adresu; program zapyta o nie przy publikacji
source.not-e-mail-address: "{clip:quoted} nie jest adresem e-mail"
source.did-you-mean: czy chodziło o {word}?
source.surcharge-percent-needs-sewage-price: opłata liczona w procentach wymaga ceny ścieków
source.surcharge-method-no: "opłata z method: {method} nie ma klucza {key}"
source.load-worked-out-from-mg: ładunek liczy się z mg/l, a nie z {clip:quoted}; przelicz limit na mg/l albo oznacz wiersz jako wątpliwy (doubtful)
source.min-above-limit: wartość min jest większa niż limit
source.list-ambiguous-comma-may-decimal: "ta lista jest niejednoznaczna: przecinek może oddzielać ułamek albo dwie granice; napisz [150, 200] lub [150.2]"
source.bound-must-above: ta granica musi być większa niż {previous}
source.last-band-no-upper-bound: ostatni zakres nie ma górnej granicy, więc limit liczb w up_to to {bands}
source.files-name-becomes-address-needs: z nazwy pliku powstaje adres strony, więc musi mieć od 1 do {max-slug} liter lub cyfr
source.file-empty: plik jest pusty
source.file-format-program-reads-format: ten plik ma format {version}, a ten program czyta format {version2}; zaktualizuj program taryfy
source.must-pdf-inside-tariffs-folder: "{clip:quoted} musi być plikiem PDF w folderze tariffs, podanym względem tego folderu"
source.last-day-must-lie-within: ostatni dzień musi przypadać w czasie trwania taryfy, od {start} do {full-term}
source.list-vat-rates-from-earliest: stawki VAT podaj od najwcześniejszej do najpóźniejszej
source.vat-rate-before-not-built: program nie zna stawki VAT sprzed {known}; podaj ją w kluczu vat
source.expected-single-value-put-quotes: tu powinna być jedna wartość; tekst z nawiasem lub dwukropkiem ujmij w cudzysłów
source.value-exceeds-limit-characters: ta wartość przekracza limit {max-text} znaków
source.use-one: "wpisz jedno z: {list}"
source.not-allowed: wartość {clip:quoted} jest tu niedozwolona; {hint}
source.impossible-date-years-no-such: "data {clip:quoted} jest niemożliwa: w latach {first-year}–{last-year} nie ma takiego dnia"
source.date-ambiguous-write-like-2021: data {clip:quoted} jest niejednoznaczna; wpisz ją jak 2021-08-13 albo 13.08.2021
source.not-date-write-like-2021: "{clip:quoted} nie jest datą; wpisz ją jak 2021-08-13 albo 13.08.2021"
source.not-web-address-must-begin: "{clip:quoted} nie jest adresem strony; musi zaczynać się od https:// lub http://"

source.cannot-create-file: "nie można utworzyć tego pliku: {cause}"

source.not-valid-yaml: błąd składni YAML ({clip}); {hint}
source.put-quotes-around-text-begins: tekst zaczynający się od * ujmij w cudzysłów
source.retype-line-invisible-character: wpisz ten wiersz od nowa, bo jest w nim niewidoczny znak
source.indent-spaces-not-tabs: rób wcięcia spacjami, nie tabulatorem
source.begin-lists-item-plain-hyphen: pozycję listy zacznij zwykłym łącznikiem, -
source.put-quotes-around-text-contains: "tekst ze znakiem # ujmij w cudzysłów"
source.remove-lines-copied-text: usuń wiersze z ``` skopiowane razem z tekstem
source.limit-nesting-levels: limit zagnieżdżenia to {max-depth} poziomy
source.put-quotes-around-text-contains-colon: tekst z dwukropkiem ujmij w cudzysłów
source.key-needs-colon-space-after: po kluczu musi być dwukropek i spacja
source.line-probably-indented-by-too: ten wiersz ma zapewne za dużo albo za mało spacji na początku; sprawdź też cudzysłowy
source.check-indentation-brackets-quotes-from: sprawdź wcięcia, nawiasy i cudzysłowy od tego wiersza w dół
source.second-document-starts-file-holds: tu zaczyna się drugi dokument, a plik może mieć tylko jeden
source.aliases-expanded-file-exceeds-limit: po rozwinięciu aliasów plik przekracza limit {max-values} wartości
source.aliases-expanded-file-exceeds-limit-mib: po rozwinięciu aliasów plik przekracza limit {max-bytes} MiB
source.nesting-exceeds-limit-levels: zagnieżdżenie przekracza limit {max-depth} poziomów

source.not-a-plain-file: to nie jest zwykły plik
source.file-too-large-limit-mib: "plik jest za duży: limit to {limit} MiB"
source.file-utf-8-line-another: plik jest w UTF-8, ale ten wiersz ma inne kodowanie; wpisz w nim polskie litery od nowa
source.not-text-file: to nie jest plik tekstowy
