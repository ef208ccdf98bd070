# The editor's words. Package wasm/words explains the gaps in braces.

# The frame
name: Taryfy
skip: Przejdź do treści
menu: Menu
menu.tariffs: Strona główna
menu.publish: Publikacja
menu.settings: Ustawienia strony
other_lang: en
other_language: English
folder: "Folder strony:"
close: Zakończ pracę
closed: Edytor jest wyłączony
closed.lead: Możesz zamknąć tę kartę. Aby wrócić do pracy, kliknij dwa razy program taryfy.
lost: Ta karta straciła połączenie z edytorem. Kliknij dwa razy program taryfy. To, co wpisano, będzie czekać na stronie głównej.
stranger: Ten adres nie prowadzi już do edytora. Kliknij dwa razy program taryfy albo otwórz adres podany w jego oknie. Twoja praca jest zachowana.
failure: Nie udało się
restored: Przywróciliśmy to, co wpisano tu wcześniej i czego nie zapisano.
discard: Odrzuć te zmiany
undo: Cofnij
done.saved: Zapisano.
done.undone: Przywrócono poprzedni stan.
done.answered: Wątpliwość jest wyjaśniona.
done.approved: Taryfa jest zatwierdzona. Mieszkańcy zobaczą ją, gdy opublikujesz stronę.
done.deleted: Taryfa jest w koszu. Z internetu zniknie po następnej publikacji.
done.document_deleted: Dokument jest w koszu.
done.queued: Pliki czekają w kolejce. Pierwszy możesz sprawdzać, gdy program czyta następne.

# Words of many pages
to_home: Wróć na stronę główną
back: Wróć
go_on: Dalej
save: Zapisz
change: zmień
choose: wybierz…
delete: Usuń
mend: Popraw
explain: "Tak ma być: dodaj uwagę"
checked: Sprawdzone
confirmed: potwierdzona
findings: Do sprawdzenia
file_line: "Plik {file}, wiersz {line}:"
and_more: i jeszcze {count}
steps: Kroki
crumb: "Taryfa: {tariff}"
about: ok.
term: "{from:short} – {to:short}"
see_decision: Zobacz decyzję
see_page: Zobacz całą stronę {page}
see_text: Zobacz cały dokument
service.water: Woda
service.sewage: Ścieki
period.all: cały okres
period.months: mies. {from}–{to}

# The first page
home: Twoje taryfy
home.first: Zacznij od decyzji taryfowej
home.first.lead: Program odczyta z niej ceny, pokaże Ci je do sprawdzenia i zrobi stronę z kalkulatorem rachunku. Dokument nie opuszcza tego komputera.
home.first.folder: Twoja praca będzie zapisywana w folderze
home.errors: "Te błędy w plikach strony wstrzymują publikację:"
home.tasks: Do zrobienia
home.add: Dodaj taryfę
home.tariffs: Wszystkie taryfy
state.in_force: obowiązuje
state.coming: wejdzie w życie
state.draft: szkic
state.ending: wkrótce się kończy
state.lapsed: wygasła
state.replaced: zastąpiona
state.archived: archiwalna
state.broken: ma błędy
task.draft: "{tariff}: szkic czeka na dokończenie i zatwierdzenie."
task.draft.do: Dokończ
task.broken: "{tariff}: taryfa ma błędy, które wstrzymują publikację."
task.broken.do: Popraw
task.example: Na stronie jest zmyślona, przykładowa taryfa. Usuń ją przed publikacją.
task.example.do: Otwórz
task.lapsed: "{tariff}: taryfa wygasła {day:short}, a następnej nie ma."
task.lapsed.do: Dodaj następną
task.ending: "{tariff}: taryfa kończy się {day:short}."
task.ending.do: Dodaj następną
task.settings: Uzupełnij dane wydawcy, kontakt i deklarację dostępności.
task.settings.do: Uzupełnij
task.publish: Ostatnich zmian nie opublikowano jeszcze z tego edytora.
task.publish.do: Opublikuj
task.unsaved: "{where}: jest tu coś wpisanego i niezapisanego."
task.unsaved.do: Wróć do tego
upload: Wybierz plik z decyzją albo upuść go tutaj
upload.help: Skan, zdjęcia, PDF, Word, Excel, strona WWW albo tekst. Zdjęcia wybrane razem to strony jednej decyzji.
upload.limits: Plik może mieć do {size} MB; naraz do {files} plików i {total} MB.
upload.too_large: ten plik ma więcej niż {size} MB. Zeskanuj dokument w odcieniach szarości albo tylko strony z cenami.
upload.send: Wczytaj
upload.busy: Wczytywanie…
upload.none: Nie mam pliku, wpiszę ceny ręcznie
job.typed: Ceny wpisywane ręcznie
job.queued: Czeka w kolejce.
job.reading: Trwa czytanie…
job.reading_pages: "Przeczytane strony: {done} z {pages}"
job.ready: Kwoty czekają na sprawdzenie.
job.failed: Nie udało się odczytać dokumentu
job.confirm: Sprawdź kwoty
job.type: Wpisz ceny
job.show: Pokaż
job.delete: Usuń ten dokument
waiting: Program czyta dokument
waiting.lead: Skan zajmuje więcej czasu niż plik z tekstem. Możesz w tym czasie robić coś innego.
waiting.again: Spróbuj ponownie
trash: Kosz
trash.empty: Kosz jest pusty.
trash.restore: Przywróć
sites: Inna strona
sites.lead: Jedna strona mieści dowolnie wiele taryf i gmin. Drugiej potrzebujesz tylko wtedy, gdy ma mieć inny adres w internecie.
sites.recent: Ostatnio otwierane
sites.open: Otwórz
sites.new: Nowa strona
sites.name: Nazwa
sites.name.help: Powstanie folder o tej nazwie w {folder}.
sites.create: Załóż stronę
sites.existing: Strona z innego folderu
sites.folder: Ścieżka folderu
sites.folder.help: Skopiuj ją z paska adresu w oknie tego folderu.

# Confirming amounts
steps.periods: Okresy
steps.doubts: Wątpliwe kwoty ({count})
steps.table: Tabela {number}
steps.text: Kwoty z tekstu
steps.last: Czy to wszystko?
cut_out: Wycinek decyzji, odczytany jako „{seen}”
sheet.stale: Te kwoty zmieniono w międzyczasie na innym ekranie. Oto ich obecny stan; sprawdź je jeszcze raz.
meaning.service: Usługa
meaning.groups: Grupa albo grupy, np. W1, W2
meaning.kind: Za co
meaning.name: Nazwa opłaty
meaning.unit: Jednostka, np. m³ (przy jednorazowej puste)
meaning.from: Dopłata od dnia
meaning.to: Dopłata do dnia
meaning.period: Okres
meaning.gross: VAT
meaning.inherit: jak w całej tabeli
meaning.unknown: nie wiadomo, co to jest
meaning.skipped: "Pominięte: {meaning}"
kind.per_m3: cena za 1 m³
kind.per_month: abonament za miesiąc
kind.per_bill: abonament za okres rozliczeniowy
kind.extra_meter.per_month: dodatkowy wodomierz, za miesiąc
kind.extra_meter.per_bill: dodatkowy wodomierz, za okres rozliczeniowy
kind.subsidy.per_m3: dopłata gminy do 1 m³
kind.subsidy.per_month: dopłata gminy do abonamentu
kind.fee: inna opłata
gross.false: netto
gross.true: brutto
doubt: Jaka kwota jest w decyzji?
doubt.in_decision: Tak to wygląda w decyzji
doubt.amount: Kwota
doubt.confirm: Potwierdzam tę kwotę
doubt.skip: "Pomiń: to nie jest cena z tej taryfy"
doubt.surroundings: Fragment strony z zaznaczoną kwotą
table: Czy te kwoty zgadzają się z decyzją?
table.lead: Porównaj każdą kwotę z tym, co stoi obok niej, i popraw błędne. Sprawdź też opisy wierszy i kolumn.
table.rows: Co oznacza wiersz
table.amount: Kwota
table.skip_row: Pomiń ten wiersz
table.skip_column: Pomiń tę kolumnę
table.confirm: Tak, wszystko się zgadza
table.add_row: Dodaj wiersz
table.add_column: Dodaj kolumnę
table.skip: Pomiń całą tabelę
typed.water: Wpisz ceny wody
typed.sewage: Wpisz ceny ścieków
typed.nothing_read: Program nie odczytał z tego dokumentu żadnej ceny.
typed.lead: Enter przechodzi do następnego pola, a puste pola są pomijane. Sprawdź, czy abonament jest za miesiąc, czy za okres rozliczeniowy.
typed.confirm: Gotowe
typed.skip: Nie ma takich cen
periods: Na jakie okresy podzielono taryfę?
periods.months: Liczba miesięcy w kolejnych okresach
periods.help: Zwykle są trzy okresy po roku, czyli 12, 12, 12.
last: Czy to wszystkie ceny?
last.count: "Do taryfy trafi: {count:kwota|kwoty|kwot}."
last.none: Nie ma jeszcze żadnej kwoty.
last.pages: Odczytane tabele mają czerwoną ramkę. Jeśli jakąś pominięto, kliknij jej stronę i obrysuj ją myszą.
last.unread: "Części dokumentu, których nie udało się odczytać, a mogą zawierać ceny: {count}. Obejrzyj je, zanim pójdziesz dalej."
last.unconfirmed: Wróć do niesprawdzonych kwot
last.confirm: Tak, to wszystkie
last.type_water: Dopisz ceny wody
last.type_sewage: Dopisz ceny ścieków
last.page: "Strona {page}: {count:kwota|kwoty|kwot}"
last.page_unread: nieodczytany fragment
last.left_out: "{count:kwota|kwoty|kwot}."
last.skipped: Te kwoty nie trafią do taryfy
page: Strona {page} z {pages}
page.lead: Jeśli program pominął tabelę z cenami, obrysuj ją myszą razem z nagłówkami.
page.picture: Obraz strony {page} decyzji
page.previous: Poprzednia
page.next: Następna
page.enlarge: Powiększ
page.whole: Otwórz
page.read: Odczytaj obrysowaną tabelę
page.type: Wpisz ceny ręcznie
page.by_keyboard: Podaj ramkę z klawiatury
page.left: Lewy brzeg, % szerokości
page.top: Górny brzeg, % wysokości
page.right: Prawy brzeg, % szerokości
page.bottom: Dolny brzeg, % wysokości
text: Treść dokumentu

# Questions
tab.przedsiebiorstwo: Przedsiębiorstwo
tab.gminy: Gminy
tab.poczatek: Początek taryfy
tab.decyzja: Decyzja
tab.grupy: Dla kogo są grupy
tab.doplaty: Dopłaty gminy
tab.oplaty: Inne opłaty
tab.przekroczenia: Ścieki przemysłowe
tab.uwagi: Uwagi dla czytelników
tab.inne: VAT, norma i stan taryfy
tab.zatwierdz: Zatwierdzenie
tab.strona: Nazwa i adres
tab.kontakt: Kontakt
tab.deklaracja: Deklaracja dostępności
ask.przedsiebiorstwo: Kto wystawia rachunki?
ask.przedsiebiorstwo.more: Ta gmina ma już taryfę firmy o innej nazwie
ask.gminy: W których gminach obowiązuje taryfa?
ask.gminy.lead: Wystarczy nazwa, ale kod TERYT warto podać od razu, bo trafia do adresu strony gminy.
ask.poczatek: Od kiedy obowiązuje taryfa?
ask.poczatek.lead: Szukaj tej daty w ogłoszeniu przedsiębiorstwa albo w BIP gminy. To nie jest data decyzji.
ask.poczatek.more: Nie znam dokładnej daty albo taryfa ma nietypową długość
ask.decyzja: Która decyzja zatwierdziła taryfę?
ask.decyzja.lead: Porównaj te dane z pierwszą stroną decyzji. Każde pole można zostawić puste.
ask.grupy: Dla kogo jest każda grupa?
ask.grupy.lead: Po tych opisach kalkulator dobierze mieszkańcowi grupę. Nazwy skróć i napisz prostymi słowami.
ask.grupa: Ceny i opis grupy
ask.doplata: Dodaj dopłatę gminy
ask.doplata.lead: Dopłata wynika z uchwały rady gminy, więc zwykle nie ma jej w decyzji.
ask.doplaty: Dopłaty gminy
ask.oplaty: Inne opłaty
ask.oplaty.lead: Na przykład za przyłączenie albo za ścieki dowożone.
ask.przekroczenia: Opłata za przekroczenia w ściekach przemysłowych
ask.przekroczenia.lead: Wypełnij tylko wtedy, gdy decyzja ją przewiduje.
ask.uwaga: Dodaj uwagę dla czytelników
ask.uwaga.lead: Wyjaśnij jednym zdaniem, dlaczego tak jest. Uwaga pojawi się na stronie taryfy, a ostrzeżenie zniknie.
ask.uwagi: Uwagi dla czytelników
ask.inne: VAT, norma i stan taryfy
ask.strona: Jak nazywa się strona i kto ją wydaje?
ask.kontakt: Do kogo mieszkańcy mogą się zwrócić?
ask.deklaracja: Deklaracja dostępności
ask.deklaracja.lead: Podmiot publiczny musi ją mieć na swojej stronie. Dane o budynku możesz przepisać z deklaracji urzędu.
form.more: Więcej ustawień
form.english: Wersja angielska
form.remove: Usuń przy zapisywaniu
form.unset: Nie podaję
form.default: "Domyślnie: {value}"
form.date: Wpisz jak 01.03.2025.
form.list: Liczby rozdziel średnikami.
form.same_price: Jeśli się nie zmienia, wypełnij tylko pierwsze pole.
form.no_period: poza okresami
form.changed: Ktoś zmienił ten plik, gdy formularz był otwarty, więc niczego nie zapisano. Poniżej są obie zmiany razem. Przejrzyj je i zapisz ponownie.
form.on_disk: "W pliku jest teraz: {value}"
form.gone: Z pliku usunięto tę wartość.
form.others: Ta zmiana zepsułaby inną część taryfy. Popraw ją najpierw albo na czas zmian ustaw stan taryfy na szkic.
item: Pozycja
item.gmina: Gmina
item.group: Grupa
item.subsidy: Dopłata
item.fee: Opłata
item.note: Uwaga
item.group_note: Uwaga
item.block: Próg
item.season: Sezon
item.band: Zakres
item.pollutant: Wskaźnik
item.vat: Stawka
item.standing_part: Składnik
add: Dodaj pozycję
add.gmina: Dodaj gminę
add.subsidy: Dodaj dopłatę
add.fee: Dodaj opłatę
add.note: Dodaj uwagę
add.group_note: Dodaj uwagę
add.block: Dodaj próg
add.season: Dodaj sezon
add.band: Dodaj zakres
add.pollutant: Dodaj wskaźnik
add.vat: Dodaj stawkę VAT
add.standing_part: Dodaj składnik

# A tariff
overview.approve: Przejdź do zatwierdzenia
overview.publish: Opublikuj stronę
overview.preview: Zobacz stronę taryfy
overview.groups: Grupy i ceny
overview.add_water: Dodaj grupę dla wody
overview.add_sewage: Dodaj grupę dla ścieków
overview.change: Zmień lub uzupełnij
overview.delete: Przenieś taryfę do kosza
add_subsidy: Dodaj dopłatę gminy
next: Następna taryfa
next.lead: "Przedsiębiorstwo, gminy i opisy grup przejdą z obecnej taryfy. Ceny i daty nie przejdą: weźmiesz je z nowej decyzji."
attach: Dołącz decyzję w PDF
attach.choose: Wybierz plik PDF, do {size} MB
conditions: Warunki stosowania cen
conditions.lead: Ten tekst pojawi się pod cenami. Akapity oddzielaj pustym wierszem, punkty listy zaczynaj od „- ”, a śródtytuły od „## ”.
conditions.pl: Tekst
conditions.en: Wersja angielska, jeśli jest potrzebna
conditions.changed: "Ktoś zmienił ten plik, gdy formularz był otwarty. Ponowne zapisanie zastąpi jego obecną treść, która brzmi tak:"
review: Obejrzyj i zatwierdź
review.doubts: Wątpliwości do wyjaśnienia
review.now: "Teraz: {value} zł"
review.bills: Typowy rachunek trzyosobowego gospodarstwa
review.gmina: Gmina
review.old: Dotąd
review.new: Według tej taryfy
review.change: Różnica na miesiąc
review.no_old: Na stronie nie ma poprzedniej taryfy.
review.money: "{amount:money}"
review.dearer: o {amount:money} więcej
review.cheaper: o {amount:money} mniej
review.same: bez zmian
review.bill: "Z VAT, za {m3:number} m³ i {months:miesiąc|miesiące|miesięcy}; grupy: {groups}."
review.inexact: Żadna grupa nie jest opisana jako domowa.
review.other: Zmień ceny, dodaj opłaty lub warunki
review.page: Tak zobaczą to mieszkańcy
review.approval: Zatwierdzenie
review.attach: Opublikuj także plik z decyzją
review.attach.help: Każdy będzie mógł go pobrać i sprawdzić ceny. Upewnij się, że nie ma w nim danych, których nie wolno ujawniać.
review.temporary: To taryfa tymczasowa
review.temporary.help: Tylko jeśli tak nazywa ją decyzja.
review.approve: Zatwierdź taryfę
review.approve.help: Do internetu trafi dopiero po publikacji.
review.not_ready: Taryfę zatwierdzisz po poprawieniu błędów i wyjaśnieniu wątpliwości z góry tej strony.

# Publishing
publish: Opublikuj stronę
publish.nothing: Nie ma jeszcze żadnej zatwierdzonej taryfy.
publish.errors: "Strona nie zostanie wysłana, dopóki ma te błędy:"
publish.drafts: "Szkice nie zostaną opublikowane:"
publish.where: Dokąd?
publish.sftp: Na serwer, przez SFTP
publish.sftp.help: Dane do logowania ma administrator strony gminy.
publish.ftps: Na serwer, przez FTP z szyfrowaniem (FTPS)
publish.ftps.help: Wybierz, jeśli masz „dane do FTP”.
publish.zip: Do pliku ZIP
publish.zip.help: Do przekazania administratorowi.
publish.folder: Do folderu
publish.folder.help: Na tym komputerze albo na dysku sieciowym.
publish.host: Serwer
publish.host.help: Np. ftp.example.org. Nietypowy port dopisz po dwukropku.
publish.user: Login
publish.user.help: O hasło program zapyta za chwilę.
publish.path: Folder na serwerze
publish.path.help: Np. public_html/woda. Program nie usunie z niego cudzych plików.
publish.folder_path: Ścieżka folderu
publish.folder_path.help: Jeśli nic nie wpiszesz, będzie to folder public w folderze strony.
publish.address: Adres strony w internecie
publish.address.help: Np. https://example.org/woda/. Jeśli go podasz, program sprawdzi po wysłaniu, czy strona działa.
publish.send: Opublikuj
publish.try: Tylko pokaż, co się zmieni
publish.verify: Sprawdź stronę w internecie
publish.no_host: Nie masz serwera, tylko BIP?
publish.pick: Wybierz taryfę, aby pobrać ogłoszenie, tabelę do wklejenia albo kalkulator w jednym pliku.
export: Do BIP i na stronę gminy
export.notice: Pobierz ogłoszenie
export.notice.help: Dokument DOCX do BIP i na tablicę ogłoszeń.
export.table: Pobierz tabelę cen
export.table.help: Albo skopiuj ją i wklej do artykułu na stronie gminy.
export.copy: Kopiuj
export.copied: Skopiowano. Wklej skrótem Ctrl+V.
export.not_copied: Przeglądarka nie pozwoliła skopiować tabeli. Pobierz ją, otwórz i skopiuj stamtąd.
export.calculator: Pobierz kalkulator
export.calculator.help: Jeden plik, który działa także jako załącznik w BIP.
sending.send: Trwa publikacja
sending.try: Trwa porównywanie
sending.verify: Trwa sprawdzanie strony
sending.question: Czy kontynuować?
sending.secret: Podaj hasło
sending.password: Hasło
sending.remember: Zapamiętaj hasło na tym komputerze
sending.remember.help: Trafi do systemowego schowka haseł, nie do plików strony.
sending.yes: Tak, kontynuuj
sending.stop: Przerwij
sending.stopped: Przerwano
sending.stopped.lead: Strona w internecie nadal działa. Następna publikacja dokończy pracę.
sending.checked: "Administrator serwera potwierdził, że to właściwy nowy odcisk:"
sending.trust: Zaufaj i spróbuj ponownie
sending.back: Wróć do publikacji
sent.send: Pliki strony są na miejscu
sent.try: "To była próba: niczego nie wysłano"
sent.verify: Wynik sprawdzenia
sent.would_write: Do wysłania
sent.would_remove: Do usunięcia
sent.stale: Nieaktualne pliki
sent.missing: Brakujące pliki
sent.zip: Pobierz plik ZIP
sent.open: Otwórz stronę w nowej karcie
