site.outside-static: "{path:quoted} leży poza folderem static"
site.link-not-published: publikowane są tylko zwykłe pliki, nie dowiązania
site.brackets-too-deep: nawiasy są zagnieżdżone ponad limit {max-brackets} poziomów
site.rules-too-deep: reguły są zagnieżdżone ponad limit {max-nested-rules} poziomów; może brakuje }?
site.too-many-operators: ta instrukcja przekracza limit {max-operators} operatorów
site.too-many-imports: style przekraczają limit {max-imports} importów, licząc powtórzenia

site.no-approved-tariff: strona nie ma zatwierdzonej taryfy {id:quoted}
site.draft-not-exported: "{id} to szkic, a szkiców się nie publikuje; sprawdź go i usuń z niego wiersz status: draft"
site.cannot-export: nie można wyeksportować jako {kind:quoted}

site.too-many-messages: plik przekracza limit {most-messages} komunikatów
site.bad-message: "{key:quoted} nie jest kluczem komunikatu z tekstem"
