document.draft-exists: "{path} już istnieje i pozostaje bez zmian; podaj inną nazwę w opcji --out"
document.cannot-write: "nie można zapisać {path}: {cause}"

document.is-an-archive: to archiwum, a nie dokument; rozpakuj je i zaimportuj samą decyzję
document.ambiguous-commas: przecinki oddzielają tu i kolumny, i grosze; zapisz plik ze średnikami albo jako XLSX
document.over-limit: "dokument ma za dużo {what}: limit to {limit}"
document.pages: stron
document.rows: wierszy
document.columns: kolumn
document.cells: komórek
document.elements: elementów
document.levels-of-nesting: poziomów zagnieżdżenia
document.mebibytes-of-text: mebibajtów tekstu
document.too-large: "plik jest za duży: limit to {max-file-bytes} MiB"
document.too-large-unpacked: "plik jest za duży po rozpakowaniu: limit to {max-unpacked-bytes} MiB"
document.no-such-page: dokument nie ma takiej strony
document.empty: "plik jest pusty: nie ma w nim tekstu"
document.format-not-read: ten format (DOC, XLS, RTF lub plik z hasłem) nie jest obsługiwany; otwórz plik i użyj „Zapisz jako”, wybierając DOCX lub XLSX bez hasła
document.picture-format-not-read: ten rodzaj obrazu nie jest obsługiwany; zapisz go jako JPEG lub PNG
document.only-pictures-inside: w dokumencie są same obrazy, bez tekstu; zapisz go jako PDF i zaimportuj ten plik
document.cannot-be-a-page: stronami jednej decyzji mogą być tylko obrazy i pliki PDF; ten plik zaimportuj osobno
document.damaged: plik jest uszkodzony ({cause}); zapisz lub pobierz go ponownie

document.recogniser-missing: do odczytania skanu potrzebny jest moduł rozpoznawania tekstu, który ta wersja programu pobiera jednorazowo przez npm, ale {cause}. Gotowe wydanie programu taryfy ma ten moduł w sobie i nie potrzebuje npm
document.recogniser-checksum: "w pakiecie {npm-package} pobranym przez npm nie ma pliku {name} o oczekiwanej sumie kontrolnej: sprawdź, który rejestr podaje `npm config get registry`"
document.npm-not-found: "nie znaleziono npm: zainstaluj Node.js (https://nodejs.org) i spróbuj ponownie"
document.npm-failed: "npm zgłosił błąd ({cause}): sprawdź połączenie z internetem i spróbuj ponownie"
document.text-recognition-failed: "rozpoznawanie tekstu nie powiodło się: {cause}"

document.pdf-has-password: plik PDF jest chroniony hasłem; otwórz go, wydrukuj do nowego pliku PDF i zaimportuj ten nowy plik
document.pdf-damaged: plik PDF jest uszkodzony lub niekompletny; zapisz lub pobierz go ponownie
document.pdf-page-too-complex: "strona pliku PDF jest zbyt złożona: nie udało się jej odczytać w {minutes} minuty"
document.pdf-page-too-long: "strona pliku PDF ma za dużo znaków: limit to {max-characters}"

document.no-page-numbered: w pliku nie ma strony {number}
document.picture-too-large: "obraz ma {x} × {y} pikseli, a limit to {max-pixels} mln: zeskanuj go w rozdzielczości 300 dpi albo zmniejsz"
document.picture-damaged: "obraz jest uszkodzony albo zapisany w nieobsługiwany sposób ({cause}): zeskanuj go ponownie albo zapisz jako PDF, JPEG lub PNG"
