document.already-exists-left-choose-another: "{path} już istnieje i pozostaje bez zmian; podaj inną nazwę w opcji --out"
document.cannot-write: "nie można zapisać {path}: {cause}"

document.archive-not-document-unpack-import: to archiwum, a nie dokument; rozpakuj je i zaimportuj samą decyzję
document.commas-separate-both-columns-grosze: przecinki oddzielają tu i kolumny, i grosze; zapisz plik ze średnikami albo jako XLSX
document.document-too-many-limit: "dokument ma za dużo {what}: limit to {limit}"
document.pages: stron
document.rows: wierszy
document.columns: kolumn
document.cells: komórek
document.elements: elementów
document.levels-nesting: poziomów zagnieżdżenia
document.mebibytes-text: mebibajtów tekstu
document.file-too-large-limit-mib: "plik jest za duży: limit to {max-file-bytes} MiB"
document.file-too-large-when-unpacked: "plik jest za duży po rozpakowaniu: limit to {max-unpacked-bytes} MiB"
document.document-no-such-page: dokument nie ma takiej strony
document.file-empty-no-text: "plik jest pusty: nie ma w nim tekstu"
document.format-doc-xls-rtf-file: ten format (DOC, XLS, RTF lub plik z hasłem) nie jest obsługiwany; otwórz plik i użyj „Zapisz jako”, wybierając DOCX lub XLSX bez hasła
document.kind-picture-not-read-save: ten rodzaj obrazu nie jest obsługiwany; zapisz go jako JPEG lub PNG
document.document-pictures-no-text-save: w dokumencie są same obrazy, bez tekstu; zapisz go jako PDF i zaimportuj ten plik
document.only-pictures-pdfs-can-pages: stronami jednej decyzji mogą być tylko obrazy i pliki PDF; ten plik zaimportuj osobno
document.file-damaged-save-download-again: plik jest uszkodzony ({cause}); zapisz lub pobierz go ponownie

document.reading-scan-needs-text-recogniser: do odczytania skanu potrzebny jest moduł rozpoznawania tekstu, który ta wersja programu pobiera jednorazowo przez npm, ale {cause}. Gotowe wydanie programu taryfy ma ten moduł w sobie i nie potrzebuje npm
document.package-npm-gave-no-expected: "w pakiecie {npm-package} pobranym przez npm nie ma pliku {name} o oczekiwanej sumie kontrolnej: sprawdź, który rejestr podaje `npm config get registry`"
document.npm-not-found-install-node: "nie znaleziono npm: zainstaluj Node.js (https://nodejs.org) i spróbuj ponownie"
document.npm-failed-check-connection-internet: "npm zgłosił błąd ({cause}): sprawdź połączenie z internetem i spróbuj ponownie"
document.text-recognition-failed: "rozpoznawanie tekstu nie powiodło się: {cause}"

document.pdf-protected-by-password-open: plik PDF jest chroniony hasłem; otwórz go, wydrukuj do nowego pliku PDF i zaimportuj ten nowy plik
document.pdf-damaged-incomplete-save-download: plik PDF jest uszkodzony lub niekompletny; zapisz lub pobierz go ponownie
document.page-pdf-too-complex-not: "strona pliku PDF jest zbyt złożona: nie udało się jej odczytać w {minutes} minuty"
document.page-pdf-too-many-characters: "strona pliku PDF ma za dużo znaków: limit to {max-characters}"

document.file-no-page: w pliku nie ma strony {number}
document.picture-pixels-limit-million-scan: "obraz ma {x} × {y} pikseli, a limit to {max-pixels} mln: zeskanuj go w rozdzielczości 300 dpi albo zmniejsz"
document.picture-damaged-saved-way-cannot: "obraz jest uszkodzony albo zapisany w nieobsługiwany sposób ({cause}): zeskanuj go ponownie albo zapisz jako PDF, JPEG lub PNG"
