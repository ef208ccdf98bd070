draft.instructions: Porównaj ten szkic z dokumentem, wyjaśnij oznaczone miejsca, a potem usuń wiersz status.
draft.instructions-if-temporary: To zapewne taryfa tymczasowa. Porównaj szkic z dokumentem, wyjaśnij oznaczone miejsca, a potem zmień status na temporary.
draft.no-prices: nie znaleziono cen wody ani ścieków; wpisz je w sekcjach water i sewage
draft.utility-missing: dopisz nazwę przedsiębiorstwa
draft.gminas-missing: dopisz gminy, każdą z nazwą (name) i kodem teryt
draft.number-unusual: numer decyzji wygląda nietypowo; sprawdź go
draft.start-missing: dokument nie podaje pierwszego dnia taryfy; dopisz go jako starts albo, jeśli jest przybliżony, jako starts_about
draft.group-name-missing: napisz, kto należy do grupy {id}
draft.billing-months-missing: dokument nie podaje, ile miesięcy obejmuje rachunek w grupie {id}
draft.part-unread: nie udało się odczytać fragmentu, w którym mogą być ceny ({place})
draft.left-out: "pominięto {list} przy „{label}”: {left-out} ({place})"
draft.other-basis: ta kwota jest podana inaczej ({stated}) niż pozostałe ceny; przelicz ją
draft.page: strona {page}
draft.sheet-and-cell: arkusz „{sheet}”, komórka {cell}
draft.line: wiersz {line}
draft.doubt: "{seen}: {doubt} ({place})"
draft.amount-unknown: brakuje kwoty albo podano ją na dwa sposoby
draft.seen: „{seen}”
draft.nothing: pusto
draft.in-period: "{text} w okresie {period}"
