source.cannot-attach: "nie można dołączyć pliku {name}: {cause}"
source.attachment-not-a-file: to nie jest zwykły plik
source.attachment-too-large: przekracza limit {max-attachment-size} MiB
source.attachment-not-pdf: mimo nazwy to nie jest plik PDF
source.attachment-leads-out: to dowiązanie prowadzące poza folder tariffs
source.two-codes-one-start: kody {teryt} i {code} oznaczają jedną gminę, ale mają taryfy od tego samego dnia, więc każdy dostaje osobną stronę; zostaw jeden kod albo popraw datę
source.code-differs-from-previous: taryfa {id} podaje dla gminy {name} kod {teryt}, a nie {own}, więc ta dostaje osobną stronę, a ceny z tamtej nadal obowiązują; popraw jeden z kodów
source.yaml-in-content: ustawienia zapisz w content/site.yaml, a taryfy w folderze tariffs obok folderu content
source.settings-misplaced: przenieś go do folderu content
source.settings-twice: ustawienia są już w pliku {name}; zostaw jeden plik
source.sibling-has-errors: ta taryfa ma błędy; jeśli zastępuje taryfę {id}, rachunek może być błędny; uruchom taryfy check
source.file-not-read: ten plik jest pomijany; {mend}
source.wrong-extension: zapisz go jako zwykły tekst, z nazwą zakończoną na {extension}
source.no-tariffs-folder: nie ma takiego folderu; uruchom taryfy w folderze witryny, wskaż go opcją --source albo załóż witrynę poleceniem taryfy init
source.no-tariffs: w tym folderze nie ma taryf; dodaj plik .yaml albo przygotuj go poleceniem taryfy import
source.tariff-in-subfolder: taryfy muszą leżeć bezpośrednio w folderze tariffs
source.one-code-two-names: taryfa {id} przypisuje kod {teryt} gminie {name}, więc obie uznano za jedną; sprawdź kod
source.may-be-same-gmina: "{name} może być tą samą gminą co {list}, ale dostaje osobną stronę; dopisz kod teryt"
source.what-an-id-is: id to nazwa pliku z folderu tariffs, bez .yaml
source.no-such-tariff: nie ma taryfy {id:quoted}; {hint}
source.id-taken-twice: ten plik i {path} dają to samo id {id}; zmień nazwę jednego z nich albo go usuń
source.english-without-polish: tekst angielski wymaga polskiego, w pliku bez .en w nazwie
source.page-taken-twice: ten plik i {other} dałyby tę samą stronę; zmień nazwę jednego z nich albo go usuń
source.address-reserved: adres /{top}/ należy do stron tworzonych przez program; zmień nazwę tego pliku lub jego folderu
source.same-start: ta taryfa i {id} zaczynają się w gminie {name} tego samego dnia, {start}, więc żadna nie zastępuje drugiej; popraw datę albo usuń jedną z nich
source.cannot-replace: "ta taryfa nie kończy taryfy {id}: tamta musiałaby zaczynać się wcześniej oraz dotyczyć tej samej gminy i usługi"

source.not-a-mapping: tu powinny być klucze z wartościami
source.cannot-edit-safely: ten plik ma układ, którego nie da się tu bezpiecznie zmienić; wprowadź tę zmianę w edytorze tekstu
source.no-such-place: w tym pliku nie ma miejsca {typed:quoted}
source.cannot-save-file: "nie można zapisać tego pliku: {cause}"

source.english-label: "{label} po angielsku"
source.english-help: Widoczne na stronach angielskich. Bez tego pokażą tekst polski.

source.too-many-errors: za dużo błędów; kolejne z tego pliku pominięto
source.no-such-group: nie ma grupy {typed:quoted} w sekcji {service}
source.no-groups-for-service: ta taryfa nie ma grup w sekcji {service}
source.subsidy-must-be-gross: ceny taryfy są brutto, więc dopłata też musi być brutto
source.subsidy-dates-reversed: dopłata kończy się {to}, zanim się zacznie
source.several-gminas-in-one: "{typed:quoted} zostałoby uznane za jedną gminę; kilka gmin podaj w nawiasie, np. [Kolno, Lubomino]"
source.gmina-name-not-latin: nazwa gminy musi zawierać litery
source.gmina-listed-twice: gmina {name} jest podana dwa razy; gminy o tej samej nazwie muszą mieć własne kody teryt
source.bad-teryt: "{typed:quoted} nie jest kodem TERYT gminy, który ma siedem cyfr; ostatnia to rodzaj gminy: 1 miejska, 2 wiejska, 3 miejsko-wiejska"
source.no-such-gmina: "{typed:quoted} nie wskazuje jednej z gmin tej taryfy; wpisz jej nazwę albo kod teryt"
source.bad-id: id {typed:quoted} może mieć tylko litery, cyfry i znaki - _ . /, najwyżej {longest}; symbol z decyzji wpisz w label
source.id-used-twice: id {text} się powtarza
source.norm-is-zero: norma musi być większa od zera
source.garden-price-on-sewage: cenę wody ogrodowej może mieć tylko grupa z sekcji water
source.last-block-bounded: ostatni próg nie może mieć up_to, aby każde zużycie miało cenę
source.block-bounds-not-rising: wartość up_to musi być większa niż {previous}
source.seasons-overlap: ten sezon nakłada się na wcześniejszy
source.bad-day-of-year: "{typed:quoted} nie jest dniem roku; wpisz np. 1 czerwca albo 06-01 (najpierw miesiąc)"
source.keys-expected: "tu powinny być klucze z wartościami, np. „{name}: ...”"
source.key-repeated: klucz {name} się powtarza; jest już w wierszu {line}
source.allowed-keys: dozwolone klucze to {list}
source.hint-quote-comma: wewnątrz {{ } wartość z przecinkiem ujmij w cudzysłów
source.unknown-key: nieznany klucz {typed:quoted}; {hint}
source.missing: brakuje wartości {value}
source.keys-exclude-each-other: podaj {one} albo {other}, nie oba naraz
source.too-many-entries: "{key} ma {count} pozycji, a limit to {limit}"
source.too-many-lines: tekst przekracza limit {max-markdown-lines} wierszy
source.links-too-long: po wstawieniu adresów linki przekraczają limit {max-link-bytes} MiB
source.lists-too-deep: listy i cytaty są zagnieżdżone ponad limit {max-markdown-depth} poziomów
source.too-many-columns: ta tabela ma {columns} kolumn, a limit to {max-table-columns}
source.too-many-cells: tabele przekraczają limit {max-table-cells} komórek
source.too-many-escaped-bars: tekst przekracza limit {max-escaped-pipes} pionowych kresek po ukośniku
source.paragraph-too-complex: ten akapit przekracza limit długości dla akapitu z tyloma linkami, wyróżnieniami lub kodem; podziel go pustymi wierszami
source.too-many-marks: tekst przekracza limit {max-marks} znaczników linków, wyróżnień i kodu
source.bad-count: "{typed:quoted} nie jest liczbą całkowitą od {least} do {most}"
source.not-filled-in: ta wartość nie została uzupełniona
source.too-many-digits: "{typed:quoted} ma za dużo cyfr; limit to {max-whole-digits} przed przecinkiem i {max-fraction-digits} po nim"
source.ambiguous-comma: "zapis {typed:quoted} jest niejednoznaczny: przecinek może oddzielać grosze albo ceny; napisz [2.91, 2.97] lub [2,91; 2,97]"
source.not-a-number: "{typed:quoted} nie jest liczbą; wpisz np. 3,75"
source.negative: liczba {text} jest ujemna, a nie może być
source.above-limit: liczba {text} przekracza limit {max}
source.one-price-or-two: "zapis [{value}] jest niejednoznaczny: to jedna cena z groszami czy dwie ceny? Użyj kropki albo dodaj spację po przecinku"
source.prices-not-one-per-period: liczba cen w {key} to {count}, a liczba okresów taryfy to {periods}; podaj po jednej cenie na okres albo jedną dla wszystkich, bez nawiasów
source.pages-not-one-per-period: liczba stron w {key} to {count}, a liczba okresów taryfy to {periods}; podaj po jednej stronie na okres albo jedną dla wszystkich
source.vat-in-percent: "stawkę VAT podaj w procentach: 8, a nie 0,08"
source.bad-base-url: "adres witryny nie może zawierać spacji, cudzysłowów, ? ani #"
source.password-in-address: usuń hasło z tego adresu; program zapyta o nie przy publikacji
source.bad-email: "{typed:quoted} nie jest adresem e-mail"
source.did-you-mean: czy chodziło o {word}?
source.percent-needs-sewage: opłata liczona w procentach wymaga ceny ścieków
source.key-not-of-method: "opłata z method: {method} nie ma klucza {key}"
source.bad-load-unit: ładunek liczy się z mg/l, a nie z {typed:quoted}; przelicz limit na mg/l albo oznacz wiersz jako wątpliwy (doubtful)
source.min-above-limit: wartość min jest większa niż limit
source.ambiguous-bounds: "ta lista jest niejednoznaczna: przecinek może oddzielać ułamek albo dwie granice; napisz [150, 200] lub [150.2]"
source.band-bounds-not-rising: ta granica musi być większa niż {previous}
source.last-band-bounded: ostatni zakres nie ma górnej granicy, więc limit liczb w up_to to {bands}
source.bad-file-name: z nazwy pliku powstaje adres strony, więc musi mieć od 1 do {max-slug} liter lub cyfr
source.file-empty: plik jest pusty
source.later-format: ten plik ma format {version}, a ten program czyta format {known}; zaktualizuj program taryfy
source.bad-attachment-path: "{typed:quoted} musi być plikiem PDF w folderze tariffs, podanym względem tego folderu"
source.end-outside-term: ostatni dzień musi przypadać w czasie trwania taryfy, od {start} do {full-term}
source.vat-out-of-order: stawki VAT podaj od najwcześniejszej do najpóźniejszej
source.vat-not-built-in: program nie zna stawki VAT sprzed {known}; podaj ją w kluczu vat
source.not-a-single-value: tu powinna być jedna wartość; tekst z nawiasem lub dwukropkiem ujmij w cudzysłów
source.text-too-long: ta wartość przekracza limit {max-text} znaków
source.use-one: "wpisz jedno z: {list}"
source.not-allowed: wartość {typed:quoted} jest tu niedozwolona; {hint}
source.impossible-date: "data {typed:quoted} jest niemożliwa: w latach {first-year}–{last-year} nie ma takiego dnia"
source.ambiguous-date: data {typed:quoted} jest niejednoznaczna; wpisz ją jak 2021-08-13 albo 13.08.2021
source.not-a-date: "{typed:quoted} nie jest datą; wpisz ją jak 2021-08-13 albo 13.08.2021"
source.not-a-web-address: "{typed:quoted} nie jest adresem strony; musi zaczynać się od https:// lub http://"

source.cannot-create-file: "nie można utworzyć tego pliku: {cause}"

source.not-valid-yaml: błąd składni YAML ({typed}); {hint}
source.hint-quote-star: tekst zaczynający się od * ujmij w cudzysłów
source.hint-invisible-character: wpisz ten wiersz od nowa, bo jest w nim niewidoczny znak
source.hint-no-tabs: rób wcięcia spacjami, nie tabulatorem
source.hint-plain-hyphen: pozycję listy zacznij zwykłym łącznikiem, -
source.hint-quote-hash: "tekst ze znakiem # ujmij w cudzysłów"
source.hint-code-fence: usuń wiersze z ``` skopiowane razem z tekstem
source.hint-nesting: limit zagnieżdżenia to {max-depth} poziomy
source.hint-quote-colon: tekst z dwukropkiem ujmij w cudzysłów
source.hint-colon-and-space: po kluczu musi być dwukropek i spacja
source.hint-indent: ten wiersz ma zapewne za dużo albo za mało spacji na początku; sprawdź też cudzysłowy
source.hint-general: sprawdź wcięcia, nawiasy i cudzysłowy od tego wiersza w dół
source.second-document: tu zaczyna się drugi dokument, a plik może mieć tylko jeden
source.too-many-values: po rozwinięciu aliasów plik przekracza limit {max-values} wartości
source.too-large-expanded: po rozwinięciu aliasów plik przekracza limit {max-bytes} MiB
source.nested-too-deep: zagnieżdżenie przekracza limit {max-depth} poziomów

source.not-a-plain-file: to nie jest zwykły plik
source.file-too-large: "plik jest za duży: limit to {limit} MiB"
source.mixed-encodings: plik jest w UTF-8, ale ten wiersz ma inne kodowanie; wpisz w nim polskie litery od nowa
source.not-a-text-file: to nie jest plik tekstowy
