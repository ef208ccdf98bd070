site.lies-outside-static-folder: "{path:quoted} leży poza folderem static"
site.only-ordinary-files-published-not: publikowane są tylko zwykłe pliki, nie dowiązania
site.brackets-nested-beyond-limit-levels: nawiasy są zagnieżdżone ponad limit {max-brackets} poziomów
site.rules-nested-beyond-limit-levels: reguły są zagnieżdżone ponad limit {max-nested-rules} poziomów; może brakuje }?
site.statement-exceeds-limit-operators: ta instrukcja przekracza limit {max-operators} operatorów
site.styles-exceed-limit-imports-counting: style przekraczają limit {max-imports} importów, licząc powtórzenia

site.site-no-approved-tariff: strona nie ma zatwierdzonej taryfy {id:quoted}
site.draft-draft-never-published-check: "{id} to szkic, a szkiców się nie publikuje; sprawdź go i usuń z niego wiersz status: draft"
site.cannot-export: nie można wyeksportować jako {kind:quoted}

site.file-exceeds-limit-messages: plik przekracza limit {most-messages} komunikatów
site.not-messages-key-text: "{key:quoted} nie jest kluczem komunikatu z tekstem"
