# Charts
chart.save: Pobierz wykres (SVG)
chart.save_png: Pobierz wykres (PNG)
chart.source: "Źródło: {site}, na podstawie taryf dostawców."
chart.parts: "Z czego składa się rachunek (z VAT): {gmina}"
chart.ranking_both: Roczny koszt wody i ścieków
chart.ranking_water: Roczny koszt samej wody
chart.ranking_sewage: Roczny koszt samych ścieków
chart.curves: Roczny koszt w zależności od zużycia
chart.yearly: zł rocznie
chart.see_table: Te same liczby są w tabeli przy wykresie.
chart.ends: Najtańsze i najdroższe z {all:number} pozycji
chart.skipped: … pominięto {count:pozycję|pozycje|pozycji} …
mark.start_assumed: daty zmian cen są przybliżone
mark.lapsed: termin taryfy minął, przyjęto jej ostatnie ceny
mark.archived: taryfa archiwalna, dziś już nie obowiązuje
mark.no_match: brak grupy dla takiego odbiorcy, przyjęto najbliższą
mark.choice: pasuje kilka grup, przyjęto pierwszą
mark.seasonal: cały rok policzono po cenach jednego sezonu
mark.persons_assumed: cena zależy od liczby osób, przyjęto trzy
mark.temporary: taryfa tymczasowa
mark.draft: szkic, ceny niesprawdzone

# The comparison
ranking.case: "Odbiorca: {customer:word}, {m3:number}\_m³ rocznie, ceny z {day:short}, z VAT i po dopłatach"
ranking.summary: "{case}. W zestawieniu: {count:pozycja|pozycje|pozycji}."
ranking.no_data: brak danych

# The finding
conclusion.spread: "Według cen z {day:date}\_r. {among} {dearest}, a {cheapest}: {use} {customer:word} płaci {services} w najdroższej o {difference} więcej niż w najtańszej."
conclusion.two: "Według cen z {day:date}\_r. {among} droższa to {dearest}, a tańsza to {cheapest}: {use} {customer:word} płaci {services} w pierwszej o {difference} więcej niż w drugiej."
conclusion.level: "Według cen z {day:date}\_r. {among} żadna nie jest droższa: {use} {customer:word} płaci {services} wszędzie tyle samo. To {cheapest}."
conclusion.one: "Według cen z {day:date}\_r. {use} {customer:word} płaci {services} tyle: {cheapest}. Nie mamy innej gminy do porównania."
conclusion.none: "Nie mamy cen z {day:date}\_r., które można by porównać."
conclusion.gminas: spośród {gminas:gminy|gmin|gmin}
conclusion.tariffs: spośród {tariffs:taryfy|taryf|taryf} w {gminas:gminie|gminach|gminach}
conclusion.use: "przy zużyciu {m3:number}\_m³ rocznie"
conclusion.persons: "({persons:osoba|osoby|osób})"
conclusion.both: za wodę i ścieki
conclusion.water: za samą wodę
conclusion.sewage: za same ścieki
conclusion.dearest: najdroższa to {who}
conclusion.dearest_tied: najdroższe to {who}
conclusion.cheapest: najtańsza to {who}
conclusion.cheapest_tied: najtańsze to {who}
conclusion.total: "{total:money} rocznie"
conclusion.total_lapsed: "{total:money} rocznie według taryfy, której termin minął"
conclusion.and: i
conclusion.others: "{count:inna|inne|innych}"
conclusion.basis: Kwoty z VAT i po dopłatach gmin.
conclusion.median: "Mediana: {total:money}."
conclusion.lapsed: W {count:pozycji|pozycjach|pozycjach} termin taryfy minął i przyjęliśmy jej ostatnie ceny.
conclusion.unpriced: Pominęliśmy {count:gminę|gminy|gmin} bez cen na ten dzień.

# The ranking
ranking.empty: Nie mamy cen, które pasowałyby do tych ustawień. Zmień dzień, województwo albo szukaną nazwę.
ranking.both: Woda i ścieki
ranking.water: Tylko woda
ranking.sewage: Tylko ścieki
ranking.apart: Te taryfy obejmują jedną usługę, więc nie porównujemy ich z pozostałymi.
ranking.cut: Pokazano {shown:number} z {all:number}.
ranking.more: Pokaż więcej
ranking.rest: Pozostałe pozycje ({count:number})
ranking.gmina: Gmina
ranking.total: Rocznie
ranking.per_m3: "Łącznie za\_m³"
ranking.change: Zmiana rok do roku
ranking.pick: "Porównaj z bliska: {gmina}, {utility}"
ranking.tick: Zaznacz kilka gmin, a pod tabelą zobaczysz
ranking.tick_where: ich koszty przy różnym zużyciu.
ranking.flags: Co znaczą oznaczenia
flag.archived: archiwalna
flag.archived.means: Ta taryfa już nie obowiązuje. Pokazujemy ją tylko dla minionych dni.
flag.temporary: tymczasowa
flag.temporary.means: Taryfę ustalił na pewien czas organ regulacyjny.
flag.draft: szkic
flag.draft.means: Ceny nie zostały sprawdzone. Szkic widać tylko w podglądzie.
flag.lapsed: po terminie
flag.lapsed.means: To już po terminie taryfy. Przyjmujemy jej ostatnie ceny; mogą być nieaktualne, więc nie podajemy ich zmiany.
flag.start_assumed: daty przybliżone
flag.start_assumed.means: Nie znamy dnia wejścia taryfy w życie, więc ceny mogły się zmienić nieco wcześniej lub później.
flag.choice: kilka grup
flag.choice.means: Do tego odbiorcy pasuje kilka grup. Liczymy według pierwszej z najlepiej pasujących.
flag.no_match: brak takiej grupy
flag.no_match.means: Taryfa nie ma grupy dokładnie dla takiego odbiorcy. Liczymy według najbliższej.
flag.seasonal: ceny sezonowe
flag.seasonal.means: Cena zależy od pory roku, a tu cały rok liczymy po cenach jednego sezonu.
flag.persons_assumed: przyjęto 3 osoby
flag.persons_assumed.means: Cena zależy od zużycia na osobę. Przyjęliśmy gospodarstwo trzyosobowe.
flag.change_from_lapsed: zmiana nieznana
flag.change_from_lapsed.means: Rok wcześniej poprzednia taryfa była już po terminie. Nie wiemy, jakie ceny wtedy stosowano, więc nie podajemy zmiany.
flag.after_gap.means: Poprzednia taryfa była już wtedy po terminie. Zmianę liczymy od jej ostatnich znanych cen.
flag.remark: z uwagą
flag.remark.means: Do tych cen jest uwaga. Przeczytasz ją po kliknięciu kwoty.
curves.how: Zaznacz w tabeli od dwóch do czterech gmin, aby zobaczyć, przy jakim zużyciu która jest tańsza.
curves.too_many: Naraz można porównać najwyżej cztery gminy.
curves.no_prices: "{gmina}: nie mamy cen na ten dzień."
curves.other_class: "{gmina}: ta taryfa obejmuje inne usługi niż pozostałe, więc ją pomijamy."
curves.use: m³ rocznie
curves.case: "Odbiorca: {customer:word}, ceny z {day:short}, z VAT i po dopłatach"
curves.chosen: "{m3:number} (wybrane)"
curves.flip: "Od około {m3:number}\_m³ rocznie {cheaper} wypada taniej niż {dearer}."
curves.no_flip: "Kolejność jest taka sama przy każdym zużyciu do {m3:number}\_m³ rocznie."

# Comparison and changes
page.comparison.title: Porównanie cen wody i ścieków
page.comparison.lead: "Która gmina jest najdroższa, a która najtańsza: roczny rachunek za wodę i ścieki, z abonamentem i dopłatami."
page.comparison.settings: Zmień porównanie
page.comparison.cite: Do zacytowania
page.comparison.workbook: Arkusz z rankingiem i metodą (XLSX)
page.comparison.workbook_hint: "Dla gospodarstwa domowego i 120\_m³, na {day:short}."
page.comparison.m3: Zużycie roczne
page.comparison.m3_hint: "Domyślnie 120\_m³."
page.comparison.persons: albo liczba osób
page.comparison.persons_hint: "Po 36\_m³ na osobę."
page.comparison.search_hint: Możesz pisać bez polskich liter.
page.comparison.on_hint: Puste pole to dziś.
page.comparison.more: Dzień, odbiorca, województwo i kolejność
page.comparison.everywhere: Wszystkie
page.comparison.link: Link do tego zestawienia
page.comparison.pick: "Gminy zaznaczone w tabeli porównasz z bliska pod zestawieniem:"
page.comparison.side_by_side: Gminy obok siebie
page.sort.cheapest: Od najtańszej
page.sort.dearest: Od najdroższej
page.sort.name: Według nazwy
page.sort.change: Od największej podwyżki
page.method.title: Jak liczymy
page.method.why: "Sama cena za\_m³ myli, bo gminy różnią się abonamentem i dopłatami. Dlatego porównujemy cały roczny rachunek."
page.method.bill: "Roczny koszt to jeden rachunek za 12 miesięcy, w całości po cenach z wybranego dnia, z VAT i po dopłatach gminy. Domyślne zużycie to 120\_m³."
page.method.customer: Odbiorcą jest gospodarstwo domowe z wodomierzem głównym, kanalizacją i fakturą papierową. Jeśli pasuje kilka grup albo żadna, zaznaczamy to przy wyniku.
page.method.columns: "„Łącznie za\_m³” to roczny koszt podzielony przez zużycie. Zmiana rok do roku porównuje ten sam rachunek z cenami sprzed 12 miesięcy. Podajemy ją tylko wtedy, gdy w obu dniach taryfa była w terminie."
page.method.scope: Porównujemy tylko gminy, których taryfy są na tej stronie, i znamy tylko te dopłaty, które tu wpisano.
page.method.left_out: Taryfy na samą wodę lub same ścieki zestawiamy osobno. Taryf archiwalnych nie ma w bieżącym zestawieniu.
page.method.data: Pobierz dane
page.changes.title: Nadchodzące zmiany cen
page.changes.lead: Zmiany zapisane w opublikowanych tu taryfach i uchwałach o dopłatach.
page.changes.table: "Roczny koszt 120\_m³ w gospodarstwie domowym, z VAT i po dopłatach"
page.changes.where: Gdzie i kiedy
page.changes.before: wcześniej {total:money}
page.changes.none: Nie wiemy o żadnej nadchodzącej zmianie cen.
page.changes.feed: Śledź nowe taryfy i zmiany cen w kanale Atom
page.feed.title: "{site}: nowe taryfy i zmiany cen"
page.feed.tariff: "{gmina}: nowa taryfa od {day:date}\_r."
page.feed.change: "{gmina}: zmiana cen od {day:date}\_r."
page.feed.total: "{utility}: {causes}. Gospodarstwo domowe płaci {total:money} za 120\_m³ rocznie ({services:word}, z VAT i po dopłatach)."
page.feed.before: "Wcześniej: {before:money} (zmiana: {change})."

# Open data
page.data.title: Otwarte dane
page.data.lead: Wszystkie ceny z tej witryny do pobrania, pod stałymi adresami.
page.data.xlsx: Wszystkie ceny do Excela (XLSX)
page.data.csv: Wszystkie ceny (CSV)
page.data.workbook: Porównanie gmin na dzień {day:short}, z metodą i zastrzeżeniami (XLSX)
page.data.ranking: Porównanie na dzień {day:short} (CSV)
page.data.index: Spis taryf z adresami ich plików (JSON)
page.data.format: Pliki CSV są w UTF-8, z przecinkiem między polami i kropką w liczbach; w polskim Excelu otwieraj plik XLSX. Tekst zaczynający się od =, +, - lub @ ma w CSV na początku apostrof, aby arkusz nie wziął go za formułę. W JSON kwoty są tekstem.
page.data.cite: Cytując, podaj gminę, znak decyzji i dzień, z którego są ceny.
page.data.common: Kolumny obu tabel
page.data.prices: Kolumny tabeli cen
page.data.prices_row: Wiersz to jedna cena jednej grupy w jednej gminie, w dniach, w których się nie zmienia.
page.data.comparison: Kolumny porównania
page.data.comparison_row: Wiersz to jedna gmina i jeden dostawca.
page.data.remark: Do tych cen jest uwaga wydawcy; podajemy ją w kolumnach z uwagami.
page.column.tariff: Identyfikator taryfy, taki jak w adresie jej strony.
page.column.gmina: Nazwa gminy.
page.column.teryt: "Siedmiocyfrowy kod TERYT gminy. To tekst: może zaczynać się od zera."
page.column.powiat: Powiat.
page.column.voivodeship: Województwo, według kodu TERYT.
page.column.utility: Dostawca.
page.column.status: approved (zatwierdzona), temporary (tymczasowa) albo archived (archiwalna).
page.column.decision: Znak sprawy z decyzji.
page.column.decision_date: Data decyzji.
page.column.from: Pierwszy dzień tych cen.
page.column.to: Ostatni dzień tych cen według taryfy. Ostatnie ceny trwają dalej, aż zacznie się nowa taryfa.
page.column.dates_assumed: true, jeśli daty wynikają z przyjętego, a nie znanego dnia wejścia w życie albo (w tabeli cen) sięgają poza termin taryfy.
page.column.service: water (woda) albo sewage (ścieki).
page.column.group: Identyfikator grupy, opłaty, przedziału przekroczeń albo wskaźnika zanieczyszczeń.
page.column.group_name: Kto należy do grupy; nazwa opłaty albo wskaźnika.
page.column.charge: "Za co jest cena: per_m3, per_month (miesiąc), per_bill (rachunek), garden_per_m3 (ogród), extra_meter_per_month, extra_meter_per_bill (dodatkowy wodomierz), fee (opłata jednorazowa), fee_per_unit (opłata za jednostkę), surcharge_per_m3 (przekroczenie), surcharge_per_kg, surcharge_per_g (ładunek ponad normę)."
page.column.billing_months: Ile miesięcy obejmuje jeden rachunek.
page.column.above_m3: Dolna granica progu zużycia.
page.column.up_to_m3: Górna granica progu zużycia, włącznie.
page.column.block_per: Granice progu są na miesiąc (month) albo na osobę i miesiąc (person).
page.column.season: Sezon jako MM-DD/MM-DD.
page.column.period: Numer okresu taryfy.
page.column.took_effect: false, jeśli taryfa kończy się, zanim ta cena zacznie obowiązywać.
page.column.stated: "Która cena pochodzi z taryfy: net albo gross. Druga jest wyliczona."
page.column.net: Cena netto w zł.
page.column.vat_percent: Stawka VAT w procentach.
page.column.gross: Cena brutto w zł.
page.column.printed_gross: Cena brutto wydrukowana w decyzji, jeśli ją podano.
page.column.subsidy: Dopłata gminy brutto w zł.
page.column.pays: "Tyle płaci odbiorca: brutto po dopłacie."
page.column.note: Uwagi wydawcy do tej ceny albo tego rachunku.
page.column.decision_note: Uwagi wydawcy do decyzji, na przykład że znak sprawy jest niepewny.
page.column.tariff_note: Pozostałe uwagi do taryfy, na przykład skąd wzięto dzień jej wejścia w życie.
page.column.only_for: Warunek, który trzeba spełnić, aby należeć do grupy.
page.column.decision_page: Strona decyzji, na której jest ta cena, jeśli ją znamy.
page.column.unit: Jednostka, za którą jest opłata albo stawka za ładunek.
page.column.limit: Dopuszczalna wartość wskaźnika; płaci się za ładunek ponad nią.
page.column.limit_unit: Jednostka tej wartości.
page.column.combine: sum, jeśli opłaty za kilka wskaźników się sumuje, albo highest, jeśli płaci się najwyższą.
page.column.on: Dzień, z którego są ceny.
page.column.m3: Roczne zużycie.
page.column.customer: Rodzaj odbiorcy; household to gospodarstwo domowe.
page.column.services: both (woda i ścieki), water albo sewage.
page.column.rank: Miejsce od najtańszej, wśród taryf na te same usługi.
page.column.total: Roczny koszt w zł, z VAT i po dopłatach.
page.column.water: W tym woda. Puste, jeśli taryfa jej nie obejmuje.
page.column.sewage: W tym ścieki. Puste, jeśli taryfa ich nie obejmuje.
page.column.standing: W tym abonament.
page.column.subsidies: Znane nam dopłaty, jako liczba ujemna.
page.column.per_m3: Roczny koszt podzielony przez zużycie.
page.column.change_percent: "Zmiana wobec cen sprzed roku, w procentach. Puste pole to brak danych: nie mamy tamtych cen albo taryfa była w jednym z tych dni po terminie."
page.column.water_group: Grupa dla wody.
page.column.sewage_group: Grupa dla ścieków.
page.column.flags: "Zastrzeżenia: start_assumed (daty przybliżone), lapsed (po terminie), temporary (tymczasowa), archived (archiwalna), a w porównaniu także choice (pasuje kilka grup), no_match (żadna), seasonal (ceny sezonowe), persons_assumed (przyjęto 3 osoby), change_from_lapsed (rok wcześniej po terminie), remark (uwaga wydawcy)."
page.column.persons: Liczba osób, jeśli ją podano albo przyjęto.
page.column.caveats: Te same zastrzeżenia, słowami.

# The comparison's workbook
page.workbook.title: "Porównanie cen wody i ścieków na {day:date}\_r."
page.workbook.see_method: Cała metoda i znaczenie zastrzeżeń są w arkuszu „Metoda”.
page.workbook.method: Metoda i zastrzeżenia
page.workbook.flag: Zastrzeżenie „{flag}”. {means}
page.workbook.rank: Miejsce
page.workbook.gmina: Gmina
page.workbook.total: Rocznie (zł)
page.workbook.change_percent: Zmiana rok do roku (%); puste to brak danych
page.workbook.per_m3: Łącznie za m³ (zł)
page.workbook.flags: Zastrzeżenia
page.workbook.water: Woda (zł)
page.workbook.sewage: Ścieki (zł)
page.workbook.standing: Abonament (zł)
page.workbook.subsidies: Dopłaty (zł)
page.workbook.services: Usługi
page.workbook.powiat: Powiat
page.workbook.voivodeship: Województwo
page.workbook.teryt: TERYT
page.workbook.utility: Dostawca
page.workbook.water_group: "Grupa: woda"
page.workbook.sewage_group: "Grupa: ścieki"
page.workbook.from: Ceny od
page.workbook.to: Ceny do
page.workbook.decision: Znak sprawy
page.workbook.decision_date: Data decyzji
page.workbook.tariff: Taryfa
page.workbook.caveats: Zastrzeżenia słowami
page.workbook.note: Uwagi do cen
page.workbook.decision_note: Uwagi do decyzji
page.workbook.tariff_note: Uwagi do taryfy
