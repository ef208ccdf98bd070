reading.read-again: odczytano ją ponownie
reading.one-group-several-such-amounts: jedna grupa ma kilka takich kwot, więc ją podzielono
reading.table-gives-price: tę cenę podaje tabela
reading.words-unfamiliar-group-plain-price: jest opisana nietypowo, a jej grupa ma zwykłą cenę
reading.names-no-group-though-other: nie wskazuje grupy, choć inne ceny to robią
reading.group-customers: czy „{name}” to grupa odbiorców?
reading.other-groups-standing-charge-none: inne grupy mają abonament, a dla tej go nie znaleziono
reading.names-no-period: nie wskazuje okresu
reading.fits-no-period: nie pasuje do żadnego okresu
reading.nothing-says-whether-due-each: nie podano, czy płaci się ją co miesiąc, czy za każdy rachunek
reading.check-groups-charge-additional-meter: sprawdź, czy to opłata tej grupy za dodatkowy wodomierz
reading.covers-months-bill-covers: obejmuje {per} mies., a rachunek {billing-months} mies.
reading.document-describes-group-price-not: dokument opisuje tę grupę, ale nie znaleziono jej ceny
reading.row-column-say-different-things: wiersz i kolumna mówią o tej kwocie co innego
reading.no-two-decimals-digit-comma: nie ma dwóch miejsc po przecinku; mogła zginąć cyfra albo przecinek
reading.could-not-read-amount: nie udało się odczytać tego jako kwoty
reading.names-no-group-each-own: nie wskazuje grupy, a każda ma własną kwotę
reading.indicator-not-price-bill: wskaźnik, a nie cena do rozliczeń
reading.industrial-surcharge-enter-under-surcharge: opłata za przekroczenia; wpisz ją w sekcji surcharge
reading.fee-if-customers-pay-enter: opłata dodatkowa; jeśli płacą ją odbiorcy, wpisz ją w sekcji fees
reading.subsidy-price-after-enter-under: dopłata lub cena po dopłacie; wpisz ją w sekcji subsidies
reading.price-previous-tariff: cena z poprzedniej taryfy
reading.part-standing-charge-see-standing-parts: składnik opłaty stałej; zob. standing_parts
reading.sum-prices: suma cen
reading.tax-amount-change-price: kwota podatku lub zmiana ceny
reading.price-another-service: cena innej usługi
reading.progressive-seasonal-price-enter-under: cena progresywna lub sezonowa; wpisz ją w blocks lub seasons
reading.amount-per-person-lump-sum: kwota na osobę lub ryczałt; zob. norm
reading.example-comparison: przykład lub porównanie
reading.price-additional-meter-see-garden-per-m3: cena dla dodatkowego wodomierza; zob. garden_per_m3
reading.no-heading-says-what-pays: żaden nagłówek nie mówi, za co się ją płaci
reading.subsidy-worked-out-less-price: dopłatę wyliczono jako {price} minus ta cena
reading.check-who-gets-subsidy-dates: sprawdź, komu i w jakich dniach przysługuje ta dopłata
reading.read-from-running-text: odczytano ją z tekstu ciągłego
reading.hidden-file: jest ukryta w pliku
reading.struck-out: jest przekreślona
reading.document-too-many-amounts-limit: "dokument ma za dużo kwot: limit to {max-amounts}"
reading.document-too-many-groups-periods: "dokument ma za dużo grup lub okresów: limity to {max-groups} i {max-periods}"
reading.some-prices-marked-neither-net: przy części cen nie podano, czy są netto, czy brutto
reading.some-dates-written-month-first: w części dat miesiąc stoi przed dniem, więc żadna nie jest pewna
reading.no-amount-found: nie znaleziono kwoty
reading.document-gives-different-amounts: dokument podaje tu różne kwoty
reading.net-gross-do-not-agree: "{net} netto i {gross} brutto nie zgadzają się ze sobą"
reading.unusual-cubic-metre: to nietypowa cena za metr sześcienny
reading.check-fees-name-vat: sprawdź nazwę tej opłaty i jej VAT
reading.out-line-other-periods: odstaje od kwot z pozostałych okresów
reading.scan-unclear: skan jest tu niewyraźny
reading.scan-unclear-also-read: skan jest tu niewyraźny; odczytano też {list}
reading.taken-agrees-vat: przyjęto {value}, bo zgadza się z VAT
reading.no-word-says-whether-standing: nic nie mówi, czy to opłata abonamentowa
reading.table-title-above-name-different: tabela i tytuł nad nią mówią o różnych usługach
reading.no-heading-says-whether-water: żaden nagłówek nie mówi, czy chodzi o wodę, czy o ścieki
reading.names-no-service-entered-one: nie wskazuje usługi; wpisano ją jako jedną opłatę za wodę i ścieki razem
reading.column-no-heading: jej kolumna nie ma nagłówka
reading.cell-holds-other-words-too: w tej komórce są też inne słowa
reading.stands-label-remark: stoi w opisie albo w uwagach
reading.periods-lengths-not-stated-check: nie podano długości okresów; sprawdź, czy każdy ma 12 miesięcy
reading.periods-given-years-check-each: okresy podano jako lata; sprawdź, czy każdy ma 12 miesięcy
reading.dates-not-whole-months-apart: dat nie dzielą pełne miesiące; sprawdź długości okresów
reading.last-periods-end-not-stated: nie podano końca ostatniego okresu; sprawdź jego długość
reading.term-months-prices-found: liczba miesięcy taryfy to {stated-months}, a ceny znaleziono dla {last}
reading.months-make-unusual-period-may: miesiące od {bound} do {bound2} to nietypowy okres; to może być pomyłka w druku
reading.document-gives-no-term-add: dokument nie podaje czasu trwania taryfy; dopisz go, jeśli nie jest to 36 miesięcy
reading.one-set-prices-found-months: znaleziono jeden zestaw cen na {length} mies.; sprawdź, czy to nie ceny jednego roku
