reading.read-again: odczytano ją ponownie
reading.group-divided: jedna grupa ma kilka takich kwot, więc ją podzielono
reading.already-in-table: tę cenę podaje tabela
reading.unfamiliar-words: jest opisana nietypowo, a jej grupa ma zwykłą cenę
reading.group-not-named: nie wskazuje grupy, choć inne ceny to robią
reading.may-be-no-group: czy „{name}” to grupa odbiorców?
reading.standing-charge-missing: inne grupy mają abonament, a dla tej go nie znaleziono
reading.names-no-period: nie wskazuje okresu
reading.fits-no-period: nie pasuje do żadnego okresu
reading.standing-unit-unknown: nie podano, czy płaci się ją co miesiąc, czy za każdy rachunek
reading.may-be-extra-meter: sprawdź, czy to opłata tej grupy za dodatkowy wodomierz
reading.months-differ-from-bill: obejmuje {per} mies., a rachunek {billing-months} mies.
reading.group-has-no-price: dokument opisuje tę grupę, ale nie znaleziono jej ceny
reading.row-and-column-disagree: wiersz i kolumna mówią o tej kwocie co innego
reading.not-two-decimals: nie ma dwóch miejsc po przecinku; mogła zginąć cyfra albo przecinek
reading.not-an-amount: nie udało się odczytać tego jako kwoty
reading.belongs-to-no-group: nie wskazuje grupy, a każda ma własną kwotę
reading.is-indicator: wskaźnik, a nie cena do rozliczeń
reading.is-surcharge: opłata za przekroczenia; wpisz ją w sekcji surcharge
reading.is-fee: opłata dodatkowa; jeśli płacą ją odbiorcy, wpisz ją w sekcji fees
reading.is-subsidy: dopłata lub cena po dopłacie; wpisz ją w sekcji subsidies
reading.is-previous-price: cena z poprzedniej taryfy
reading.is-standing-part: składnik opłaty stałej; zob. standing_parts
reading.is-sum: suma cen
reading.is-tax-or-change: kwota podatku lub zmiana ceny
reading.is-other-service: cena innej usługi
reading.is-progressive: cena progresywna lub sezonowa; wpisz ją w blocks lub seasons
reading.is-lump-sum: kwota na osobę lub ryczałt; zob. norm
reading.is-example: przykład lub porównanie
reading.is-extra-meter-price: cena dla dodatkowego wodomierza; zob. garden_per_m3
reading.kind-unknown: żaden nagłówek nie mówi, za co się ją płaci
reading.subsidy-derived: dopłatę wyliczono jako {price} minus ta cena
reading.check-subsidy: sprawdź, komu i w jakich dniach przysługuje ta dopłata
reading.from-running-text: odczytano ją z tekstu ciągłego
reading.hidden: jest ukryta w pliku
reading.struck-out: jest przekreślona
reading.too-many-amounts: "dokument ma za dużo kwot: limit to {max-amounts}"
reading.too-many-groups-or-periods: "dokument ma za dużo grup lub okresów: limity to {max-groups} i {max-periods}"
reading.basis-unknown: przy części cen nie podano, czy są netto, czy brutto
reading.dates-month-first: w części dat miesiąc stoi przed dniem, więc żadna nie jest pewna
reading.no-amount-found: nie znaleziono kwoty
reading.amounts-conflict: dokument podaje tu różne kwoty
reading.net-and-gross-disagree: "{net} netto i {gross} brutto nie zgadzają się ze sobą"
reading.unusual-price: to nietypowa cena za metr sześcienny
reading.check-fee: sprawdź nazwę tej opłaty i jej VAT
reading.out-of-line: odstaje od kwot z pozostałych okresów
reading.scan-unclear: skan jest tu niewyraźny
reading.scan-read-several-ways: skan jest tu niewyraźny; odczytano też {list}
reading.settled-by-vat: przyjęto {value}, bo zgadza się z VAT
reading.may-be-standing-charge: nic nie mówi, czy to opłata abonamentowa
reading.services-conflict: tabela i tytuł nad nią mówią o różnych usługach
reading.service-unknown: żaden nagłówek nie mówi, czy chodzi o wodę, czy o ścieki
reading.taken-for-both-services: nie wskazuje usługi; wpisano ją jako jedną opłatę za wodę i ścieki razem
reading.column-has-no-heading: jej kolumna nie ma nagłówka
reading.among-other-words: w tej komórce są też inne słowa
reading.in-label-or-remark: stoi w opisie albo w uwagach
reading.period-lengths-unknown: nie podano długości okresów; sprawdź, czy każdy ma 12 miesięcy
reading.periods-as-years: okresy podano jako lata; sprawdź, czy każdy ma 12 miesięcy
reading.periods-not-whole-months: dat nie dzielą pełne miesiące; sprawdź długości okresów
reading.last-period-open: nie podano końca ostatniego okresu; sprawdź jego długość
reading.term-not-covered: liczba miesięcy taryfy to {stated-months}, a ceny znaleziono dla {last}
reading.unusual-period: miesiące od {first} do {last} to nietypowy okres; to może być pomyłka w druku
reading.term-unknown: dokument nie podaje czasu trwania taryfy; dopisz go, jeśli nie jest to 36 miesięcy
reading.one-set-of-prices: znaleziono jeden zestaw cen na {length} mies.; sprawdź, czy to nie ceny jednego roku
