draft.compare-draft-document-settle-every: Porównaj ten szkic z dokumentem, wyjaśnij oznaczone miejsca, a potem usuń wiersz status.
draft.no-water-sewage-prices-found: nie znaleziono cen wody ani ścieków; wpisz je w sekcjach water i sewage
draft.add-utilitys-name: dopisz nazwę przedsiębiorstwa
draft.add-gminas-each-name-teryt: dopisz gminy, każdą z nazwą (name) i kodem teryt
draft.decisions-number-looks-unusual-check: numer decyzji wygląda nietypowo; sprawdź go
draft.document-gives-no-first-day: dokument nie podaje pierwszego dnia taryfy; dopisz go jako starts albo, jeśli jest przybliżony, jako starts_about
draft.say-who-belongs-group: napisz, kto należy do grupy {id}
draft.document-does-not-say-how: dokument nie podaje, ile miesięcy obejmuje rachunek w grupie {id}
draft.part-may-hold-prices-could: nie udało się odczytać fragmentu, w którym mogą być ceny ({place})
draft.left-out-under: "pominięto {list} przy „{label}”: {left-out} ({place})"
draft.amount-other-prices-not-convert: ta kwota jest podana inaczej ({stated}) niż pozostałe ceny; przelicz ją
draft.page: strona {page}
draft.sheet-cell: arkusz „{sheet}”, komórka {cell}
draft.line: wiersz {line}
draft.seen-doubt-place: "{seen}: {doubt} ({place})"
draft.amount-missing-given-two-ways: brakuje kwoty albo podano ją na dwa sposoby
draft.seen: „{seen}”
draft.nothing: pusto
draft.period: "{text} w okresie {period}"
