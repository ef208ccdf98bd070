editor.choose-one-pdf-file: wybierz jeden plik PDF

editor.left-out-editor: pominięto w edytorze
editor.type-amount-such-5-43: wpisz kwotę, np. 5,43
editor.choose-what-amount: wybierz, za co jest ta kwota
editor.choose-period: wybierz okres
editor.give-fees-name: podaj nazwę opłaty
editor.choose-water-sewage: wybierz wodę albo ścieki
editor.give-day-01-03-2025: podaj dzień w postaci 01.03.2025
editor.give-groups-symbol-such-w1: podaj symbol grupy, np. W1
editor.give-months-each-period-such: podaj liczbę miesięcy w każdym okresie, np. 12, 12, 12

editor.cannot-make-folder: "nie można utworzyć folderu {dir}: {cause}"
editor.cannot-use-port-choose-another: "nie można użyć portu {port}; wybierz inny opcją --port albo 0 dla dowolnego wolnego: {cause}"
editor.sites-editor-running-does-not: edytor tej strony jest uruchomiony, ale nie odpowiada; zamknij jego okno i spróbuj ponownie
editor.period: okres {index}
editor.no: nr {index}

editor.yes: Tak
editor.answer-no: Nie

editor.give-site-name-letters-digits: nadaj stronie nazwę z liter i cyfr
editor.folder-holds-no-site-no: "w tym folderze nie ma strony: brakuje w nim folderu tariffs"

editor.another-editor-site-stuck-starting: inny edytor tej strony nie może się uruchomić; zamknij jego okno

editor.mend-approve-tariff-first: najpierw popraw i zatwierdź taryfę
editor.draw-box-round-table-first: najpierw obrysuj tabelę
editor.no-amount-could-read-box: w tej ramce nie udało się odczytać żadnej kwoty; obrysuj tabelę razem z nagłówkami albo wpisz ceny ręcznie
editor.page-will-show-once-tariffs: strona pokaże się po poprawieniu błędów w taryfie
editor.give-servers-name-login: podaj nazwę serwera i login
editor.port-after-colon-number-such: port po dwukropku to liczba, np. 2222

editor.program-failed-document: "program nie poradził sobie z tym dokumentem: {fault}"
editor.program-stopped-several-times-while: program kilka razy przerwał pracę podczas czytania

editor.draft-error-open-doubt-cannot: nie można zatwierdzić szkicu, w którym jest błąd albo niewyjaśniona wątpliwość
editor.confirm-all-amounts-first: najpierw potwierdź wszystkie kwoty

editor.disk-full-free-some-space: brakuje miejsca na dysku; zwolnij trochę miejsca i spróbuj ponownie
editor.cannot-save: "nie można zapisać pliku {name}: {cause}"
editor.cannot-open-folder: "nie można otworzyć folderu {dir}: {cause}"
editor.cannot-read: "nie można odczytać pliku {name}: {cause}"
editor.link-folder: to dowiązanie albo folder

editor.send-most-files-mb-time: wczytuj naraz najwyżej {max-upload-files} plików i {max-upload-bytes} MB
editor.choose-file-first: najpierw wybierz plik
editor.file-larger-than-mb: plik {name} ma więcej niż {file-mb} MB
editor.files-did-not-arrive-whole: pliki nie dotarły w całości; spróbuj ponownie
editor.form-too-large-damaged: ten formularz jest za duży albo uszkodzony
editor.file-changed-meantime-nothing-done: plik zmienił się w międzyczasie, więc niczego nie zrobiono; odśwież stronę
editor.no-such-page-editor: w edytorze nie ma takiej strony
editor.file-line: "plik {file}, wiersz {line}: {message}"
