cli.compare-each-price-decision-repeat: porównaj każdą cenę z tą decyzją; powtórz opcję dla każdego zdjęcia strony
cli.y-n: " [t/N] "
cli.remember-systems-keyring: Zapamiętać je w systemowym magazynie haseł?
cli.bill-tariff: bill TARYFA
cli.estimate-bill: Szacuje rachunek
cli.tariff-tariffs-id-file-give: "TARYFA to identyfikator taryfy albo jej plik. Podaj grupy oraz zużycie: w m³, jako odczyty albo jako liczbę osób. Same opłaty nie wymagają grupy."
cli.water-group: grupa taryfowa wody
cli.sewage-group: grupa taryfowa ścieków
cli.name-teryt-code-where-prices: nazwa lub kod TERYT, gdy ceny zależą od gminy
cli.bills-first-day: pierwszy dzień rachunku
cli.bills-last-day: ostatni dzień rachunku
cli.months-billed-default-by-dates: liczba miesięcy (domyślnie z dat albo z grupy)
cli.water-used-no-water-group: zużycie wody; bez grupy wody ilość ścieków
cli.earlier-meter-reading-instead-m3: poprzedni odczyt wodomierza, zamiast --m3
cli.later-meter-reading: bieżący odczyt wodomierza
cli.meter-reading-day-price-changed: odczyt wodomierza z dnia zmiany ceny
cli.part-m3-used-before-day: albo część --m3 zużyta przed tym dniem
cli.day-default-bills-first-change: ten dzień (domyślnie pierwsza zmiana w rachunku)
cli.people-household: liczba osób
cli.statutory-norm-use-per-person: przeciętna norma zużycia na osobę
cli.part-water-went-through-garden: część zużycia z wodomierza ogrodowego
cli.sewage-where-own-meter: ilość ścieków z urządzenia pomiarowego
cli.number-additional-meters: liczba dodatkowych wodomierzy
cli.basis: PODSTAWA
cli.meter-faulty-m3-earlier-use: "wodomierz jest niesprawny, a --m3 to dawne zużycie: {list}"
cli.add-fee-quantity-if-unit: dolicz opłatę, z ilością, jeśli ma jednostkę; można powtarzać
cli.water-group-later-tariff: grupa wody w następnej taryfie
cli.sewage-group-later-tariff: grupa ścieków w następnej taryfie
cli.write-site-ready-upload: Zapisuje stronę gotową do wysłania na serwer
cli.drafts-left-out-after-error: Szkice są pomijane. Po błędzie folder wynikowy zostaje taki, jaki był.
cli.output-folder-default: folder wynikowy (domyślnie {out})
cli.sites-address-instead-base-url-site: adres strony, zamiast base_url z pliku site.yaml
cli.site-tariffs-files-written-unchanged: "Strona jest w folderze {out}. Taryfy: {tariffs}. Pliki zapisane: {count}, bez zmian: {unchanged}, usunięte: {count2}."
cli.check-file: check [PLIK...]
cli.find-errors-retyping-slips: Szuka błędów i pomyłek w przepisanych cenach
cli.checks-whole-site-only-named: Sprawdza całą stronę albo tylko podane pliki, foldery i identyfikatory taryf.
cli.fail-warnings-too: traktuj ostrzeżenia jak błędy
cli.files-checked-errors-warnings: "Sprawdzone pliki: {checked}. Błędy: {errors}. Ostrzeżenia: {count}."
cli.public-body-must-publish-accessibility: "Podmiot publiczny musi opublikować deklarację dostępności. W pliku content/site.yaml brakuje do niej pól: {list}."
cli.cannot-write-output: "nie można zapisać wyniku: {failure}"
cli.see: "Pomoc: {command-path:quoted}."
cli.rank-gminas-by-cost-years: Porównuje gminy według rocznego kosztu wody i ścieków
cli.cost-one-twelve-month-bill: Koszt to jeden rachunek za dwanaście miesięcy po cenach z jednego dnia, po dopłatach i z VAT, przy wodomierzu głównym i fakturze papierowej.
cli.prices-day-default-today: po cenach z tego dnia (domyślnie z dzisiaj)
cli.use-per-year-default: zużycie roczne (domyślnie {default-m3})
cli.people-household-without-m3-their: liczba osób; bez --m3 ich typowe zużycie
cli.kind: RODZAJ
cli.one-default-first: "jeden z: {list} (domyślnie pierwszy)"
cli.print-csv: wypisz wynik jako CSV
cli.choose-csv-json-not-both: wybierz --csv albo --json, nie obie naraz
cli.no-tariff-prices-day: Żadna taryfa nie ma cen na ten dzień.
cli.tariff: Taryfa
cli.notes: Uwagi
cli.taryfy-bill-prints-under-bill: Pokaże ją polecenie taryfy bill.
cli.open-editor-leads-from-decision: Otwiera edytor, który prowadzi od decyzji do gotowej strony
cli.editor-works-browser-computer-only: Edytor działa w przeglądarce, tylko na tym komputerze. Otwiera go też dwukrotne kliknięcie programu.
cli.port-0-any-free-one: numer portu; 0 to dowolny wolny (domyślnie {usual-port}, o ile jest wolny)
cli.only-print-address: tylko wypisz adres
cli.press-enter-close-window: Naciśnij Enter, aby zamknąć to okno.
cli.editor: Edytor działa pod adresem {address}
cli.sites-folder: "Folder strony: {folder}"
cli.running-already-another-window: Był już uruchomiony, w innym oknie.
cli.leave-window-open-while-you: Nie zamykaj tego okna podczas pracy. Jego zamknięcie albo Ctrl+C wyłącza edytor.
cli.no-browser-would-open-copy: Nie udało się otworzyć przeglądarki. Skopiuj do niej powyższy adres.
cli.export-tariff: export TARYFA
cli.make-one-file-tariff-notice: "Zapisuje taryfę w jednym pliku: ogłoszenie, tabelę albo kalkulator"
cli.notice-docx-file-bip-notice: notice to ogłoszenie w pliku DOCX, do BIP i na tablicę. table to tabela HTML do wklejenia na inną stronę. calculator to kalkulator w jednym pliku HTML, działający z dysku.
cli.choose-notice-table-calculator: wybierz notice, table albo calculator
cli.notice-table-calculator: notice (ogłoszenie), table (tabela) albo calculator (kalkulator)
cli.file-write-default-name-made: plik do zapisania (domyślnie nazwa z rodzaju i taryfy)
cli.write-english-not-polish: zapisz po angielsku zamiast po polsku
cli.say-what-make-notice-table: "podaj, co zapisać: --as notice, --as table albo --as calculator"
cli.name-should-end: przy --as {kind} nazwa powinna kończyć się na {extension}
cli.cannot-write: "nie można zapisać {out}: {cause}"
cli.saved: Zapisano plik {out}.
cli.compiling-estimator-done-once: Kompilowanie kalkulatora, tylko za pierwszym razem
cli.folder-add-files-name: to folder; dopisz nazwę pliku
cli.if-open-another-program-close: "{errors}; jeśli plik jest otwarty w innym programie, zamknij go"
cli.prices-price-periods-first-day: po cenach z pierwszego dnia tego okresu taryfy
cli.today-choose-another-day-period: "{cause} Dziś jest {date}; wybierz inny dzień opcją --on albo --period."
cli.water-sewage: "--water lub --sewage: {cause}"
cli.choose-one-period-from: "wybierz jedno: --on, --period albo --from razem z --to"
cli.next-flag-value-missing: to już następna opcja; brakuje wartości
cli.path-empty: ścieżka jest pusta
cli.dir: FOLDER
cli.file: PLIK
cli.date: DATA
cli.sites-folder-default-current-one: folder strony (domyślnie bieżący)
cli.act-if-day-default-today: działaj tak, jakby dziś był ten dzień
cli.give-real-day-such-2025: podaj istniejący dzień, np. 2025-03-01 albo 01.03.2025
cli.print-json: wypisz wynik jako JSON
cli.show-help: pokaż tę pomoc
cli.help-command: help [POLECENIE]
cli.describe-command: Opisuje polecenie
cli.usage: "Użycie:"
cli.flags: " [opcje]"
cli.commands: "Polecenia:"
cli.flags-heading: "Opcje:"
cli.examples: "Przykłady:"
cli.import-file: import PLIK...
cli.draft-tariff-file-from-decision: Tworzy szkic taryfy z decyzji albo ogłoszenia o cenach
cli.reads-scans-photographs-pdf-word: Czyta skany, zdjęcia, PDF, pliki Worda i Excela, CSV, HTML i tekst. Oznacza to, czego nie jest pewny. Kilka zdjęć to strony jednej decyzji; gdy --out wskazuje folder, każdy plik jest osobną decyzją.
cli.save-draft-new-file-drafts: zapisz szkic w tym nowym pliku albo szkice w tym folderze
cli.print-documents-cells-json-before: wypisz komórki dokumentu jako JSON, zanim dostaną znaczenie
cli.name-decisions-file: podaj plik z decyzją
cli.cells-goes-neither-out-nor: opcji --cells nie łączy się z --out ani --json
cli.tariffs-file-must-end-yaml: nazwa pliku taryfy musi kończyć się na .yaml, a nowego folderu na /
cli.unexpected-argument-several-decisions-need: zbędny argument {path:quoted}; dla kilku decyzji podaj folder w opcji --out, a nazwę ze spacjami ujmij w cudzysłów
cli.reading-pages: Czytanie stron
cli.saved-draft-fill-what-marks: Zapisano szkic {out}. Uzupełnij oznaczone miejsca, a potem sprawdź plik poleceniem taryfy check.
cli.reading-decisions: Czytanie decyzji
cli.decision-draft-groups-amounts-doubt: decyzja|szkic|grupy|kwoty|niepewne|pominięte|oznaczenia
cli.none: brak
cli.reading-stopped: czytanie przerwano
cli.did-you-mean: "{message}; czy chodziło o {folder}?"
cli.start-new-site: Zakłada nową stronę
cli.adds-example-tariff-settings-schemas: Dodaje przykładową taryfę, ustawienia, schematy dla edytorów i publikowanie w GitHub Pages. Niczego nie nadpisuje.
cli.new-sites-folder-current-one: folder nowej strony albo kropkę dla bieżącego
cli.created: utworzono
cli.kept: bez zmian
cli.see-site-run: "Aby obejrzeć stronę, wpisz:"
cli.choose-pl-en: wybierz pl albo en
cli.language-messages-default-systems: język komunikatów (domyślnie język systemu)
cli.tariff-id-file: "taryfę: jej identyfikator albo plik"
cli.build-site-send-what-changed: Buduje stronę i wysyła to, co się zmieniło
cli.target-remembered-site-yaml-password: Miejsce publikacji jest zapamiętywane w pliku site.yaml. O hasło program pyta albo bierze je ze zmiennej TARYFY_PASSWORD lub z systemowego magazynu haseł. Klucze SSH bierze z agenta, z ~/.ssh albo z pliku wskazanego w TARYFY_SSH_KEY.
cli.name-target-quotes-if-spaces: miejsce publikacji podaj opcją --to, a nazwę ze spacjami ujmij w cudzysłów
cli.target: CEL
cli.folder-file-zip-sftp-user: folder, PLIK.zip, sftp://login@serwer/folder albo ftps://login@serwer/folder (domyślnie ostatnio użyty)
cli.list-what-would-change-change: wypisz, co by się zmieniło, i niczego nie zmieniaj
cli.fingerprint: ODCISK
cli.accept-servers-key-certificate-fingerprint: zaufaj kluczowi lub certyfikatowi serwera o tym odcisku
cli.replace-others-files-create-missing: bez pytania zastąp cudze pliki i utwórz brakujący folder
cli.do-not-check-public-site: nie sprawdzaj potem strony publicznej
cli.cause: "--to: {cause}"
cli.send: wyślij
cli.remove: usuń
cli.ask-before-replacing: zapytaj przed zastąpieniem
cli.say-where: "{cause}; podaj to opcją --to"
cli.if-they-confirm-add-trust: Jeśli to potwierdzi, dodaj --trust {fingerprint}
cli.put-variable-taryfy-password-run-command: Umieść je w zmiennej TARYFY_PASSWORD albo uruchom polecenie w terminalu.
cli.if-right-server-add-trust: Jeśli to właściwy serwer, dodaj --trust {fingerprint}
cli.choose-another-target-add-yes: Wybierz inne miejsce albo dodaj --yes, aby je zastąpić.
cli.correct-address-add-yes-create: Popraw adres albo dodaj --yes, aby utworzyć ten folder.
cli.taryfy-command: taryfy POLECENIE
cli.publish-water-sewage-tariffs-website: Publikuje taryfy za wodę i ścieki jako stronę z kalkulatorem rachunku
cli.name-command: podaj polecenie
cli.print-programs-version: pokaż wersję programu
cli.preview-site-computer: Pokazuje podgląd strony na tym komputerze
cli.preview-includes-drafts-follows-each: Podgląd obejmuje szkice i odświeża się po każdym zapisaniu pliku. Niczego nie zapisuje.
cli.port-0-any-free-one-default: numer portu; 0 to dowolny wolny (domyślnie {port})
cli.open-browser-press-ctrl-c: Otwórz w przeglądarce adres {url} (Ctrl+C kończy podgląd).
cli.give-port-number: podaj liczbę całkowitą od 0 do {max-uint16}
cli.errors-nothing-written: "Błędy: {errors}. Niczego nie zapisano."
cli.interrupted-run-command-again-finish: przerwano; uruchom polecenie ponownie, aby dokończyć
cli.surcharge-tariff: surcharge TARYFA
cli.estimate-charge-industrial-sewage-above: Szacuje opłatę za przekroczenia w ściekach przemysłowych
cli.tariff-bands-prices-by-load: Dla taryfy z przedziałami lub stawkami za ładunek podaj --value, a dla taryfy z podwyżką procentową --exceedance.
cli.volume-sewage: ilość ścieków
cli.pollutants-measured-value-may-repeated: zmierzona wartość wskaźnika; można powtarzać
cli.exceedance-percent-may-repeated: przekroczenie w procentach; można powtarzać
cli.sewage-group-whose-price-raised: grupa ścieków, której cena rośnie
cli.write-pollutants-id-value-such: podaj identyfikator wskaźnika i wartość, np. chzt=1600
cli.pollutant-already-value: ten wskaźnik ma już wartość
cli.choose-value-exceedance-not-both: wybierz --value albo --exceedance, nie obie naraz
cli.value-give-least-one-measurement: "--value: podaj co najmniej jeden pomiar jako ID=X; identyfikatory to {pollutant-ids}"
cli.prices: Po cenach z {date} r.
cli.hint: ; {hint}
cli.unknown-command: nieznane polecenie {arg:quoted}{suggestion}
cli.unexpected-argument-name-sites-folder: zbędny argument {arg:quoted}; folder strony podaj opcją --source, a nazwę ze spacjami ujmij w cudzysłów
cli.name: podaj {wanted}
cli.unexpected-argument-put-name-value: zbędny argument {arg:quoted}; nazwę lub wartość ze spacjami ujmij w cudzysłów
cli.needs-value: opcja --{name} wymaga wartości
cli.flag-takes-no-value: ta opcja nie przyjmuje wartości
cli.cannot-read-flags: "nie można odczytać opcji: {cause}"
cli.unknown-flag: nieznana opcja {typed}{suggestion}
cli.name-cause: "--{name}: {cause}"
cli.check-public-site-up-date: Sprawdza, czy strona publiczna jest aktualna
cli.fetches-each-file-compares-what: Pobiera każdy plik, porównuje go z tym, co powstałoby teraz, i wskazuje usterki serwera, przez które kalkulator by nie działał. Bez adresu URL bierze base_url z pliku site.yaml.
cli.give-after-verify-base-url-site: "{cause}; podaj go po słowie verify albo jako base_url w pliku site.yaml"
cli.stale: nieaktualny
cli.missing: brak
