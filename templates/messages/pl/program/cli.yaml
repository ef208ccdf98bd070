cli.flag-against: porównaj każdą cenę z tą decyzją; powtórz opcję dla każdego zdjęcia strony
cli.yes-or-no: " [t/N] "
cli.ask-keyring: Zapamiętać je w systemowym magazynie haseł?
cli.bill-usage: bill TARYFA
cli.bill-summary: Szacuje rachunek
cli.bill-help: "TARYFA to identyfikator taryfy albo jej plik. Podaj grupy oraz zużycie: w m³, jako odczyty albo jako liczbę osób. Same opłaty nie wymagają grupy."
cli.flag-water: grupa taryfowa wody
cli.flag-sewage: grupa taryfowa ścieków
cli.flag-gmina: nazwa lub kod TERYT, gdy ceny zależą od gminy
cli.flag-from: pierwszy dzień rachunku
cli.flag-to: ostatni dzień rachunku
cli.flag-months: liczba miesięcy (domyślnie z dat albo z grupy)
cli.flag-m3: zużycie wody; bez grupy wody ilość ścieków
cli.flag-reading-from: poprzedni odczyt wodomierza, zamiast --m3
cli.flag-reading-to: bieżący odczyt wodomierza
cli.flag-reading-change: odczyt wodomierza z dnia zmiany ceny
cli.flag-m3-before: albo część --m3 zużyta przed tym dniem
cli.flag-change-on: ten dzień (domyślnie pierwsza zmiana w rachunku)
cli.flag-persons: liczba osób
cli.flag-norm: przeciętna norma zużycia na osobę
cli.flag-garden-m3: część zużycia z wodomierza ogrodowego
cli.flag-sewage-m3: ilość ścieków z urządzenia pomiarowego
cli.flag-extra-meters: liczba dodatkowych wodomierzy
cli.placeholder-basis: PODSTAWA
cli.flag-faulty: "wodomierz jest niesprawny, a --m3 to dawne zużycie: {list}"
cli.flag-fee: dolicz opłatę, z ilością, jeśli ma jednostkę; można powtarzać
cli.flag-next-water: grupa wody w następnej taryfie
cli.flag-next-sewage: grupa ścieków w następnej taryfie
cli.build-summary: Zapisuje stronę gotową do wysłania na serwer
cli.build-help: Szkice są pomijane. Po błędzie folder wynikowy zostaje taki, jaki był.
cli.build-flag-out: folder wynikowy (domyślnie {out})
cli.flag-base-url: adres strony, zamiast base_url z pliku site.yaml
cli.build-done: "Strona jest w folderze {out}. Taryfy: {tariffs}. Pliki zapisane: {written}, bez zmian: {unchanged}, usunięte: {removed}."
cli.check-usage: check [PLIK...]
cli.check-summary: Szuka błędów i pomyłek w przepisanych cenach
cli.check-help: Sprawdza całą stronę albo tylko podane pliki, foldery i identyfikatory taryf.
cli.flag-strict: traktuj ostrzeżenia jak błędy
cli.check-done: "Sprawdzone pliki: {checked}. Błędy: {errors}. Ostrzeżenia: {count}."
cli.declaration-needed: "Podmiot publiczny musi opublikować deklarację dostępności. W pliku content/site.yaml brakuje do niej pól: {list}."
cli.cannot-write-output: "nie można zapisać wyniku: {failure}"
cli.see-help: "Pomoc: {command-path:quoted}."
cli.compare-summary: Porównuje gminy według rocznego kosztu wody i ścieków
cli.compare-help: Koszt to jeden rachunek za dwanaście miesięcy po cenach z jednego dnia, po dopłatach i z VAT, przy wodomierzu głównym i fakturze papierowej.
cli.flag-on: po cenach z tego dnia (domyślnie z dzisiaj)
cli.compare-flag-m3: zużycie roczne (domyślnie {default-m3})
cli.compare-flag-persons: liczba osób; bez --m3 ich typowe zużycie
cli.placeholder-kind: RODZAJ
cli.flag-customer: "jeden z: {list} (domyślnie pierwszy)"
cli.flag-csv: wypisz wynik jako CSV
cli.csv-and-json: wybierz --csv albo --json, nie obie naraz
cli.no-prices-on-day: Żadna taryfa nie ma cen na ten dzień.
cli.tariff: Taryfa
cli.notes: Uwagi
cli.see-bill-for-remark: Pokaże ją polecenie taryfy bill.
cli.edit-summary: Otwiera edytor, który prowadzi od decyzji do gotowej strony
cli.edit-help: Edytor działa w przeglądarce, tylko na tym komputerze. Otwiera go też dwukrotne kliknięcie programu.
cli.edit-flag-port: numer portu; 0 to dowolny wolny (domyślnie {usual-port}, o ile jest wolny)
cli.flag-no-browser: tylko wypisz adres
cli.press-enter: Naciśnij Enter, aby zamknąć to okno.
cli.editor-address: Edytor działa pod adresem {address}
cli.editor-folder: "Folder strony: {folder}"
cli.editor-already-running: Był już uruchomiony, w innym oknie.
cli.keep-window-open: Nie zamykaj tego okna podczas pracy. Jego zamknięcie albo Ctrl+C wyłącza edytor.
cli.browser-did-not-open: Nie udało się otworzyć przeglądarki. Skopiuj do niej powyższy adres.
cli.export-usage: export TARYFA
cli.export-summary: "Zapisuje taryfę w jednym pliku: ogłoszenie, tabelę albo kalkulator"
cli.export-help: notice to ogłoszenie w pliku DOCX, do BIP i na tablicę. table to tabela HTML do wklejenia na inną stronę. calculator to kalkulator w jednym pliku HTML, działający z dysku.
cli.unknown-export-kind: wybierz notice, table albo calculator
cli.flag-as: notice (ogłoszenie), table (tabela) albo calculator (kalkulator)
cli.export-flag-out: plik do zapisania (domyślnie nazwa z rodzaju i taryfy)
cli.flag-english: zapisz po angielsku zamiast po polsku
cli.export-kind-missing: "podaj, co zapisać: --as notice, --as table albo --as calculator"
cli.wrong-extension: przy --as {kind} nazwa powinna kończyć się na {extension}
cli.cannot-write: "nie można zapisać {out}: {cause}"
cli.saved: Zapisano plik {out}.
cli.out-is-a-folder: to folder; dopisz nazwę pliku
cli.file-may-be-open: "{errors}; jeśli plik jest otwarty w innym programie, zamknij go"
cli.flag-period: po cenach z pierwszego dnia tego okresu taryfy
cli.choose-another-day: "{cause} Dziś jest {date}; wybierz inny dzień opcją --on albo --period."
cli.about-group-flags: "--water lub --sewage: {cause}"
cli.several-times-given: "wybierz jedno: --on, --period albo --from razem z --to"
cli.value-is-a-flag: to już następna opcja; brakuje wartości
cli.empty-path: ścieżka jest pusta
cli.placeholder-dir: FOLDER
cli.placeholder-file: PLIK
cli.placeholder-date: DATA
cli.flag-source: folder strony (domyślnie bieżący)
cli.flag-today: działaj tak, jakby dziś był ten dzień
cli.bad-date: podaj istniejący dzień, np. 2025-03-01 albo 01.03.2025
cli.flag-json: wypisz wynik jako JSON
cli.flag-help: pokaż tę pomoc
cli.help-usage: help [POLECENIE]
cli.help-summary: Opisuje polecenie
cli.usage-heading: "Użycie:"
cli.placeholder-flags: " [opcje]"
cli.commands-heading: "Polecenia:"
cli.flags-heading: "Opcje:"
cli.examples-heading: "Przykłady:"
cli.import-usage: import PLIK...
cli.import-summary: Tworzy szkic taryfy z decyzji albo ogłoszenia o cenach
cli.import-help: Czyta skany, zdjęcia, PDF, pliki Worda i Excela, CSV, HTML i tekst. Oznacza to, czego nie jest pewny. Kilka zdjęć to strony jednej decyzji; gdy --out wskazuje folder, każdy plik jest osobną decyzją.
cli.import-flag-out: zapisz szkic w tym nowym pliku albo szkice w tym folderze
cli.flag-cells: wypisz komórki dokumentu jako JSON, zanim dostaną znaczenie
cli.decision-missing: podaj plik z decyzją
cli.cells-goes-alone: opcji --cells nie łączy się z --out ani --json
cli.bad-draft-name: nazwa pliku taryfy musi kończyć się na .yaml, a nowego folderu na /
cli.several-decisions-need-folder: zbędny argument {path:quoted}; dla kilku decyzji podaj folder w opcji --out, a nazwę ze spacjami ujmij w cudzysłów
cli.reading-pages: Czytanie stron
cli.import-done: Zapisano szkic {out}. Uzupełnij oznaczone miejsca, a potem sprawdź plik poleceniem taryfy check.
cli.reading-decisions: Czytanie decyzji
cli.batch-headings: decyzja|szkic|grupy|kwoty|niepewne|pominięte|oznaczenia
cli.none: brak
cli.reading-stopped: czytanie przerwano
cli.did-you-mean-folder: "{message}; czy chodziło o {folder}?"
cli.init-summary: Zakłada nową stronę
cli.init-help: Dodaje przykładową taryfę, ustawienia, schematy dla edytorów i publikowanie w GitHub Pages. Niczego nie nadpisuje.
cli.init-argument: folder nowej strony albo kropkę dla bieżącego
cli.created: utworzono
cli.kept: bez zmian
cli.init-next-step: "Aby obejrzeć stronę, wpisz:"
cli.unknown-language: wybierz pl albo en
cli.flag-lang: język komunikatów (domyślnie język systemu)
cli.tariff-argument: "taryfę: jej identyfikator albo plik"
cli.publish-summary: Buduje stronę i wysyła to, co się zmieniło
cli.publish-help: Miejsce publikacji jest zapamiętywane w pliku site.yaml. O hasło program pyta albo bierze je ze zmiennej TARYFY_PASSWORD lub z systemowego magazynu haseł. Klucze SSH bierze z agenta, z ~/.ssh albo z pliku wskazanego w TARYFY_SSH_KEY.
cli.target-needs-flag: miejsce publikacji podaj opcją --to, a nazwę ze spacjami ujmij w cudzysłów
cli.placeholder-target: CEL
cli.flag-target: folder, PLIK.zip, sftp://login@serwer/folder albo ftps://login@serwer/folder (domyślnie ostatnio użyty)
cli.flag-dry-run: wypisz, co by się zmieniło, i niczego nie zmieniaj
cli.placeholder-fingerprint: ODCISK
cli.flag-trust: zaufaj kluczowi lub certyfikatowi serwera o tym odcisku
cli.flag-yes: bez pytania zastąp cudze pliki i utwórz brakujący folder
cli.flag-no-verify: nie sprawdzaj potem strony publicznej
cli.about-target-flag: "--to: {cause}"
cli.send: wyślij
cli.remove: usuń
cli.ask-before-replacing: zapytaj przed zastąpieniem
cli.target-missing: "{cause}; podaj to opcją --to"
cli.hint-trust-changed: Jeśli to potwierdzi, dodaj --trust {fingerprint}
cli.hint-password: Umieść je w zmiennej TARYFY_PASSWORD albo uruchom polecenie w terminalu.
cli.hint-trust-new: Jeśli to właściwy serwer, dodaj --trust {fingerprint}
cli.hint-replace-files: Wybierz inne miejsce albo dodaj --yes, aby je zastąpić.
cli.hint-create-folder: Popraw adres albo dodaj --yes, aby utworzyć ten folder.
cli.root-usage: taryfy POLECENIE
cli.root-summary: Publikuje taryfy za wodę i ścieki jako stronę z kalkulatorem rachunku
cli.command-missing: podaj polecenie
cli.flag-version: pokaż wersję programu
cli.serve-summary: Pokazuje podgląd strony na tym komputerze
cli.serve-help: Podgląd obejmuje szkice i odświeża się po każdym zapisaniu pliku. Niczego nie zapisuje.
cli.serve-flag-port: numer portu; 0 to dowolny wolny (domyślnie {port})
cli.serve-address: Otwórz w przeglądarce adres {url} (Ctrl+C kończy podgląd).
cli.bad-port: podaj liczbę całkowitą od 0 do {most}
cli.errors-nothing-written: "Błędy: {errors}. Niczego nie zapisano."
cli.interrupted: przerwano; uruchom polecenie ponownie, aby dokończyć
cli.surcharge-usage: surcharge TARYFA
cli.surcharge-summary: Szacuje opłatę za przekroczenia w ściekach przemysłowych
cli.surcharge-help: Dla taryfy z przedziałami lub stawkami za ładunek podaj --value, a dla taryfy z podwyżką procentową --exceedance.
cli.surcharge-flag-m3: ilość ścieków
cli.flag-value: zmierzona wartość wskaźnika; można powtarzać
cli.flag-exceedance: przekroczenie w procentach; można powtarzać
cli.surcharge-flag-sewage: grupa ścieków, której cena rośnie
cli.bad-measurement: podaj identyfikator wskaźnika i wartość, np. chzt=1600
cli.pollutant-repeated: ten wskaźnik ma już wartość
cli.value-and-exceedance: wybierz --value albo --exceedance, nie obie naraz
cli.measurement-missing: "--value: podaj co najmniej jeden pomiar jako ID=X; identyfikatory to {pollutant-ids}"
cli.at-prices-of: Po cenach z {date} r.
cli.hint: ; {hint}
cli.unknown-command: nieznane polecenie {arg:quoted}{suggestion}
cli.argument-may-be-source: zbędny argument {arg:quoted}; folder strony podaj opcją --source, a nazwę ze spacjami ujmij w cudzysłów
cli.argument-missing: podaj {wanted}
cli.argument-may-need-quotes: zbędny argument {arg:quoted}; nazwę lub wartość ze spacjami ujmij w cudzysłów
cli.flag-needs-value: opcja --{name} wymaga wartości
cli.flag-takes-no-value: ta opcja nie przyjmuje wartości
cli.cannot-read-flags: "nie można odczytać opcji: {cause}"
cli.unknown-flag: nieznana opcja {typed}{suggestion}
cli.about-flag: "--{name}: {cause}"
cli.verify-summary: Sprawdza, czy strona publiczna jest aktualna
cli.verify-help: Pobiera każdy plik, porównuje go z tym, co powstałoby teraz, i wskazuje usterki serwera, przez które kalkulator by nie działał. Bez adresu URL bierze base_url z pliku site.yaml.
cli.verify-address-missing: "{cause}; podaj go po słowie verify albo jako base_url w pliku site.yaml"
cli.stale: nieaktualny
cli.missing: brak
