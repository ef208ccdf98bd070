editor.one-pdf-needed: wybierz jeden plik PDF

editor.left-out-by-user: pominięto w edytorze
editor.bad-amount: wpisz kwotę, np. 5,43
editor.kind-missing: wybierz, za co jest ta kwota
editor.period-missing: wybierz okres
editor.fee-name-missing: podaj nazwę opłaty
editor.service-missing: wybierz wodę albo ścieki
editor.bad-date: podaj dzień w postaci 01.03.2025
editor.group-symbol-missing: podaj symbol grupy, np. W1
editor.bad-periods: podaj liczbę miesięcy w każdym okresie, np. 12, 12, 12

editor.cannot-make-folder: "nie można utworzyć folderu {dir}: {cause}"
editor.cannot-use-port: "nie można użyć portu {port}; wybierz inny opcją --port albo 0 dla dowolnego wolnego: {cause}"
editor.not-answering: edytor tej strony jest uruchomiony, ale nie odpowiada; zamknij jego okno i spróbuj ponownie
editor.period: okres {index}
editor.numbered: nr {index}

editor.answer-yes: Tak
editor.answer-no: Nie

editor.bad-site-name: nadaj stronie nazwę z liter i cyfr
editor.not-a-site: "w tym folderze nie ma strony: brakuje w nim folderu tariffs"

editor.other-editor-stuck: inny edytor tej strony nie może się uruchomić; zamknij jego okno

editor.approve-first: najpierw popraw i zatwierdź taryfę
editor.box-missing: najpierw obrysuj tabelę
editor.nothing-in-box: w tej ramce nie udało się odczytać żadnej kwoty; obrysuj tabelę razem z nagłówkami albo wpisz ceny ręcznie
editor.no-preview-with-errors: strona pokaże się po poprawieniu błędów w taryfie
editor.server-missing: podaj nazwę serwera i login
editor.bad-port: port po dwukropku to liczba, np. 2222

editor.reading-failed: "program nie poradził sobie z tym dokumentem: {fault}"
editor.reading-keeps-crashing: program kilka razy przerwał pracę podczas czytania

editor.cannot-approve: nie można zatwierdzić szkicu, w którym jest błąd albo niewyjaśniona wątpliwość
editor.amounts-unconfirmed: najpierw potwierdź wszystkie kwoty

editor.disk-full: brakuje miejsca na dysku; zwolnij trochę miejsca i spróbuj ponownie
editor.cannot-save: "nie można zapisać pliku {name}: {cause}"
editor.cannot-open-folder: "nie można otworzyć folderu {dir}: {cause}"
editor.cannot-read: "nie można odczytać pliku {name}: {cause}"
editor.not-a-plain-file: to dowiązanie albo folder

editor.upload-too-large: wczytuj naraz najwyżej {max-upload-files} plików i {max-upload-bytes} MB
editor.file-missing: najpierw wybierz plik
editor.file-too-large: plik {name} ma więcej niż {file-mb} MB
editor.upload-cut-short: pliki nie dotarły w całości; spróbuj ponownie
editor.bad-form: ten formularz jest za duży albo uszkodzony
editor.file-changed: plik zmienił się w międzyczasie, więc niczego nie zrobiono; odśwież stronę
editor.no-such-page: w edytorze nie ma takiej strony
editor.at-file-and-line: "plik {file}, wiersz {line}: {message}"
