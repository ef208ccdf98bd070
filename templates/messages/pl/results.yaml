# Dates and single words
month.01: stycznia
month.02: lutego
month.03: marca
month.04: kwietnia
month.05: maja
month.06: czerwca
month.07: lipca
month.08: sierpnia
month.09: września
month.10: października
month.11: listopada
month.12: grudnia
date.about: ok.
days.from: od {from:short}
days.span: od {from:short} do {to:short}
word.water: woda
word.sewage: ścieki
word.both: woda i ścieki
word.net: netto
word.gross: brutto
word.higher: wyższa
word.lower: niższa
word.household: gospodarstwo domowe
word.housing: wspólnota lub spółdzielnia
word.farm: gospodarstwo rolne
word.business: firma
word.public: instytucja publiczna
service.water: Woda
service.sewage: Ścieki
gmina.urban: gmina miejska
gmina.rural: gmina wiejska
gmina.mixed: gmina miejsko-wiejska
gmina.powiat: powiat {name}
gmina.voivodeship: "woj.\_{name}"
cause.tariff: nowa taryfa
cause.period: kolejny okres taryfy
cause.vat: zmiana stawki VAT
cause.season: zmiana sezonu
cause.subsidy_starts: początek dopłaty gminy
cause.subsidy_ends: koniec dopłaty gminy
tariff.see_next: Zobacz nową taryfę

# Notes on a result
note.archived: To taryfa archiwalna. Jej ceny już nie obowiązują.
note.temporary: To taryfa tymczasowa, ustalona przez organ regulacyjny. Obowiązuje do wejścia w życie nowej.
note.draft: To szkic, widoczny tylko w podglądzie. Ceny nie zostały sprawdzone.
note.lapsed: "Termin tej taryfy minął {end:date}\_r. Do wejścia w życie nowej stosuje się starą (art. 24g ustawy o zaopatrzeniu w wodę), więc przyjmujemy jej ostatnie ceny. Upewnij się u dostawcy."
note.start_assumed: "Nie znamy dnia, w którym taryfa weszła w życie. Przyjęliśmy {start:date}\_r., więc daty zmian cen są przybliżone."
note.not_yet: "Ta taryfa jeszcze nie obowiązuje. Wejdzie w życie {start:date}\_r."
note.no_longer: "Ta taryfa już nie obowiązuje: {day:date}\_r. zastąpiła ją nowa."
note.remark: "{text}"
note.handover: "Od {day:date}\_r. liczymy według nowej taryfy ({tariff}) i jej grup: {groups}."
note.handover_of_fees: "Od {day:date}\_r. liczymy według nowej taryfy ({tariff})."
note.subsidy_cut: "Dopłatę gminy liczymy tylko do zmiany taryfy ({day:date}\_r.), bo nie wiemy, czy obejmuje też nowe ceny. Zapytaj o to w urzędzie gminy."
note.shared_by_days: W czasie objętym rachunkiem zmieniła się cena lub dopłata, więc dzielimy ilości według liczby dni. Dostawca może podzielić je inaczej, na przykład według dodatkowego odczytu.
note.shared_by_reading: "Dzielimy zużycie według odczytu: {before:number}\_m³ przed zmianą ceny ({day:date}\_r.) i {after:number}\_m³ po niej. Resztę dzielimy według liczby dni."
note.reading_needless: "W tych dniach cena za\_m³ się nie zmieniła, więc odczyt z dnia zmiany nie wpływa na rachunek."
note.no_exact_group: "Żadna grupa tej taryfy nie pasuje do Twoich odpowiedzi (usługa: {service:word}). Liczymy według najbliższej; zapytaj dostawcę o swoją grupę."
note.answer_assumed: Ta taryfa nie ma grupy dla odpowiedzi „{given}” na pytanie „{question}”. Liczymy jak dla odpowiedzi „{answer}”; zapytaj dostawcę o swoją grupę.
note.no_meter_group: Ta taryfa nie ma dla Ciebie grupy bez wodomierza. Zużycie liczy się wtedy z norm, a ceny bierzemy z grupy z wodomierzem. Zapytaj dostawcę, jaki płacisz abonament.
note.readings_undated: "Nie podano dat odczytów, więc przyjmujemy odstęp: {months:miesiąc|miesiące|miesięcy}. Wpisz daty, jeśli był inny."
note.group_needs_both: Grupa {group} jest dla odbiorców, którzy korzystają i z wodociągu, i z kanalizacji.
note.group_needs_single: Grupa {group} jest dla odbiorców, którzy korzystają tylko z jednej usługi.
note.only_for: "Grupa {group} jest tylko dla tych odbiorców: {text}. Jeśli do nich nie należysz, ta kwota Cię nie dotyczy; zapytaj dostawcę o swoją grupę."
note.group_elsewhere: Wybrane grupy nie są przeznaczone dla tej gminy.
note.unlikely_pair: Grupy {water} i {sewage} są dla różnych odbiorców i rzadko występują na jednym rachunku.
note.high_use: "To bardzo duże zużycie jak na gospodarstwo domowe. Sprawdź, czy wpisana liczba to zużycie w\_m³, a nie stan wodomierza albo litry."
note.metered_on_norms: Grupa {group} jest dla odbiorców bez wodomierza, ale liczymy według podanego zużycia.
note.norm_on_metered: Grupa {group} jest dla odbiorców z wodomierzem, ale liczymy według normy.
note.extra_meter_left_out: Taryfa przewiduje opłatę za dodatkowy wodomierz. Nie ma jej w tym rachunku, bo nie podano liczby takich wodomierzy.
note.typical_use: "Zużycie jest szacunkowe: {persons:osoba|osoby|osób} × {each:number}\_m³ (przeciętnie w Polsce na miesiąc) × {months:miesiąc|miesiące|miesięcy} = {m3:number}\_m³."
note.norm: "Zużycie według normy z rozporządzenia: {persons:osoba|osoby|osób} × {each:number}\_m³ × {months:miesiąc|miesiące|miesięcy} = {m3:number}\_m³."
note.norm_not_own: "Zużycie według normy z rozporządzenia: {persons:osoba|osoby|osób} × {each:number}\_m³ × {months:miesiąc|miesiące|miesięcy} = {m3:number}\_m³. Dostawca ma własną normę i może liczyć według niej."
note.own_norm: "Zużycie według normy dostawcy: {persons:osoba|osoby|osób} × {each:number}\_m³ × {months:miesiąc|miesiące|miesięcy} = {m3:number}\_m³."
note.norm_assumed: "Przyjęliśmy normę dla domu z łazienką i własnym podgrzewaczem wody: {persons:osoba|osoby|osób} × {each:number}\_m³ × {months:miesiąc|miesiące|miesięcy} = {m3:number}\_m³."
note.faulty_quarter: "Niesprawny wodomierz: ze średniej z trzech miesięcy przed usterką (razem {earlier:number}\_m³) wychodzi {m3:number}\_m³ za {months:miesiąc|miesiące|miesięcy}."
note.faulty_same-period: "Niesprawny wodomierz: przyjmujemy {m3:number}\_m³, tyle co w tym samym okresie zeszłego roku."
note.faulty_year: "Niesprawny wodomierz: ze średniej z zeszłego roku (razem {earlier:number}\_m³) wychodzi {m3:number}\_m³ za {months:miesiąc|miesiące|miesięcy}."

# Why something cannot be priced
note.not_a_number: Wpisz liczbę, na przykład 12,5.
note.too_many_digits: Ta liczba ma za dużo cyfr.
note.negative: Liczba nie może być ujemna.
note.too_large: "To za dużo: najwyżej {limit:number}."
note.not_a_count: Wpisz liczbę całkowitą od {least:number} do {most:number}.
note.not_a_date: "Wpisz istniejącą datę: dzień, miesiąc i rok."
note.not_a_choice: "Wybierz jedną z wartości: {choices}."
note.use_twice: "Podaj zużycie tylko na jeden sposób: w\_m³, z odczytów albo według normy."
note.use_missing: "Podaj zużycie w\_m³ albo liczbę osób."
note.reading_missing: Wpisz oba stany wodomierza.
note.readings_reversed: Stan nie może być mniejszy od poprzedniego.
note.reading_outside: Stan z dnia zmiany ceny musi mieścić się między poprzednim a obecnym.
note.before_above_use: "Zużycie przed zmianą ceny nie może przekraczać całego zużycia ({m3:number}\_m³)."
note.reading_without_meter: Zużycie przed zmianą ceny można podać tylko razem z całym zużyciem ze sprawnego wodomierza.
note.change_without_reading: Podaj też stan wodomierza z tego dnia albo zużycie do tego dnia.
note.no_change_on_day: "Tego dnia cena się nie zmieniła. Dni zmian w tym rachunku: {days}."
note.time_twice: "Wybierz jedno: dzień, okres taryfy albo daty od–do."
note.span_open: "Podaj obie daty: pierwszy i ostatni dzień rachunku."
note.span_reversed: Ostatni dzień rachunku nie może być wcześniejszy niż pierwszy.
note.span_too_long: Rachunek może obejmować najwyżej {limit:miesiąc|miesiące|miesięcy}.
note.persons_missing: Do liczenia według normy potrzebna jest liczba osób.
note.persons_needed: W grupie {group} cena zależy od zużycia na osobę. Podaj liczbę osób.
note.garden_without_water: Wodę do ogrodu można odliczyć tylko wtedy, gdy rachunek obejmuje wodę.
note.garden_above_use: "Woda do ogrodu ({garden:number}\_m³) nie może przekraczać całego zużycia ({m3:number}\_m³)."
note.device_without_sewage: Ilość ścieków można podać tylko wtedy, gdy rachunek obejmuje ścieki.
note.group_missing: "Wybierz grupę taryfową: {groups}."
note.unknown_group: "W tej taryfie nie ma grupy „{group}”. Są: {groups}."
note.service_absent: Taryfa {tariff} nie obejmuje usługi „{service:word}”.
note.unknown_gmina: "„{gmina}” nie wskazuje jednej z gmin tej taryfy. Są to: {gminas}."
note.gmina_needed: "Ten rachunek zależy od gminy. Wybierz jedną: {gminas}."
note.unknown_period: Ta taryfa ma tylko {periods:okres cenowy|okresy cenowe|okresów cenowych}.
note.before_start: "Ta taryfa obowiązuje dopiero od {start:date}\_r. Wcześniejszych dni nie da się według niej policzyć."
note.next_group_needed: "Od {day:date}\_r. obowiązuje nowa taryfa ({tariff}) z innymi grupami. Wybierz w niej swoją grupę ({service:word}): {groups}."
note.unknown_fee: W tej taryfie nie ma opłaty „{fee}”.
note.unknown_fee_among: "W tej taryfie nie ma opłaty „{fee}”. Są: {fees}."
note.fee_quantity_missing: "Ta opłata zależy od ilości (jednostka: {text}). Podaj ją, na przykład {fee}=7,5."
note.fee_is_one_off: Opłata „{fee}” jest jednorazowa i nie ma jednostki. Podaj ją bez ilości.
note.fee_twice: Opłatę „{fee}” podano dwa razy. Podaj łączną ilość.
note.quantity_missing: Wpisz ilość.
note.fee_not_continued: "Od {day:date}\_r. obowiązuje nowa taryfa ({tariff}), w której nie ma opłaty „{fee}” w tej samej jednostce. Policz osobno czas przed zmianą i po niej."
note.no_surcharge: Ta taryfa nie ma opłat za przekroczenia w ściekach przemysłowych.
note.replaced: "Od {day:date}\_r. obowiązuje nowa taryfa ({tariff}). Policz opłatę według niej."
note.sewage_missing: "Podaj ilość ścieków w\_m³."
note.values_missing: Podaj co najmniej jeden zmierzony wskaźnik.
note.exceedance_missing: Podaj przekroczenie w procentach.
note.group_not_surcharged: "Ta opłata dotyczy tylko grup: {groups}."
note.unknown_pollutant: "W tabeli nie ma wskaźnika „{pollutant}”. Są: {pollutants}."
note.doubtful_row: Tego wskaźnika nie liczymy, bo jego wiersz w decyzji budzi wątpliwości. {text}

# Finding a group
ask.gmina: W której gminie?
ask.customer: Dla kogo liczysz rachunek?
ask.services: Z czego korzystasz?
ask.metering: Czy masz wodomierz?
ask.invoice: Jaką dostajesz fakturę?
ask.pick-water: "Woda: który opis do Ciebie pasuje?"
ask.pick-sewage: "Ścieki: który opis do Ciebie pasuje?"
ask.next-water: "Woda: Twoja grupa w nowej taryfie"
ask.next-sewage: "Ścieki: Twoja grupa w nowej taryfie"
answer.customer.household: Dom lub mieszkanie
answer.customer.housing: Wspólnota lub spółdzielnia
answer.customer.housing.hint: cały budynek z wieloma mieszkaniami
answer.customer.farm: Gospodarstwo rolne
answer.customer.business: Firma
answer.customer.public: Instytucja publiczna
answer.customer.public.hint: na przykład szkoła lub urząd
answer.customer.municipal: Gmina
answer.customer.municipal.hint: hydranty, fontanny, podlewanie ulic
answer.services.both: Z wodociągu i kanalizacji
answer.services.water: Tylko z wodociągu
answer.services.water.hint: mam szambo albo własną oczyszczalnię
answer.services.sewage: Tylko z kanalizacji
answer.services.sewage.hint: mam studnię albo innego dostawcę wody
answer.services.neither: Ani z wodociągu, ani z kanalizacji
answer.services.neither.hint: liczę tylko inne usługi z cennika
answer.metering.main: Tak, dla całego domu
answer.metering.main.hint: wodomierz główny; wybierz to, jeśli nie wiesz
answer.metering.flat: Tak, w mieszkaniu lub lokalu
answer.metering.flat.hint: w budynku wielolokalowym; fakturę wystawia mi dostawca wody
answer.metering.norms: Nie mam
answer.metering.norms.hint: płacę ryczałt, według norm zużycia
answer.metering.device: Mam licznik ścieków
answer.metering.report: Zużycie zgłaszam dostawcy
answer.invoice.paper: Papierową
answer.invoice.electronic: Elektroniczną
answer.unserved: taryfa nie ma takiej grupy, policzymy według najbliższej

# Checking an invoice
verdict.use_first: Najpierw wpisz w kalkulatorze zużycie z tej faktury.
verdict.agrees: Zgadza się co do grosza.
verdict.vat_per_line: Zgadza się. Różnica {difference:money} wychodzi wtedy, gdy VAT liczy się osobno od każdej pozycji. Ustawa na to pozwala.
verdict.vat_per_service: Zgadza się. Różnica {difference:money} wychodzi wtedy, gdy VAT liczy się osobno od wody i od ścieków. Ustawa na to pozwala.
verdict.vat_from_gross: Zgadza się. Różnica {difference:money} wychodzi wtedy, gdy liczy się od zaokrąglonych cen brutto. Ustawa na to pozwala.
verdict.vat_from_net: Zgadza się. Różnica {difference:money} wychodzi wtedy, gdy liczy się od cen netto i dolicza VAT. Ustawa na to pozwala.
verdict.within_rounding: Zgadza się. Zależnie od tego, jak dostawca zaokrągla VAT, poprawna faktura wynosi od {low:money} do {high:money}.
verdict.within_split: Ta kwota mieści się w dopuszczalnych granicach. W czasie tego rachunku zmieniły się ceny, a dostawca może rozliczyć zmianę według odczytu albo umowy, więc poprawna faktura wynosi od {low:money} do {high:money}.
verdict.give_reading: Jeśli faktura podaje stan wodomierza z dnia zmiany albo zużycie po starej cenie, wpisz je, a policzymy dokładniej.
verdict.change_day_assumed: "Ta kwota może być poprawna. Ceny zmieniły się {day:date}\_r., ale dokładnego dnia nie znamy, więc część Twojego zużycia mogła przypaść na inną cenę, niż przyjęliśmy. Sprawdź, czy faktura podaje dwie ceny."
verdict.spans_change: "Ta kwota pasuje do rachunku, w którego trakcie zmieniły się ceny ({day:date}\_r.). Wpisz daty z faktury, a policzymy dokładniej."
verdict.net_amount: To wygląda na kwotę netto. Wpisz kwotę brutto, czyli do zapłaty.
verdict.no_subsidy: Ta kwota pasuje do rachunku bez dopłaty gminy. Sprawdź, czy dopłatę odjęto niżej na fakturze, a jeśli nie, zapytaj dostawcę, czy Ci przysługuje.
verdict.no_garden: Ta kwota pasuje do rachunku bez odliczenia wody do ogrodu. Zapytaj dostawcę, czy ma odczyt Twojego dodatkowego wodomierza.
verdict.other_months: Ta kwota pasuje do rachunku za {count:miesiąc|miesiące|miesięcy}. Sprawdź, ile abonamentów jest na fakturze.
verdict.with_fee: "Ta kwota pasuje do rachunku z dodatkową opłatą: {fee}. Sprawdź, czy jest na fakturze."
verdict.one_service: "Ta kwota pasuje do rachunku za jedną usługę: {service:word}. Druga może być na osobnej fakturze."
verdict.other_use: "Ta kwota pasuje do zużycia {count:number}\_m³. Porównaj je z fakturą i z wodomierzem: dostawca mógł liczyć z prognozy albo z innego odczytu."
verdict.use_estimated: "Kwota z faktury jest {side:word} od naszej o {difference:money}, ale Twoje zużycie tylko oszacowaliśmy. Wpisz liczbę\_m³ z faktury."
verdict.lapsed: Kwota z faktury jest {side:word} od naszego szacunku o {difference:money}. Termin tej taryfy minął, więc dostawca może już stosować nową, której nie znamy. Porównaj ceny z faktury z naszymi.
verdict.range: Dla podanych danych poprawna faktura wynosi od {low:money} do {high:money}.
verdict.other_period: "Ta kwota pasuje do cen z {period}.\_okresu taryfy (od {from:date}\_r.). Sprawdź daty na fakturze, a w razie wątpliwości zapytaj dostawcę, z którego okresu wziął ceny."
verdict.other_groups: "Ta kwota pasuje do innej grupy: {groups}. Sprawdź symbol grupy na fakturze, a w razie wątpliwości zapytaj dostawcę, do której grupy należysz."
verdict.unexplained: "Kwota z faktury jest {side:word} od naszego szacunku o {difference:money}. To nie musi oznaczać błędu. Zapytaj dostawcę:"
verdict.ask_group: Do których grup taryfowych należę?
verdict.ask_days: Za które dni jest ta faktura i ile abonamentów obejmuje?
verdict.ask_use: Czy zużycie pochodzi z odczytu, czy z prognozy?
verdict.ask_extras: Czy kwota zawiera zaległość, nadpłatę, odsetki albo inną opłatę?

# Industrial sewage
surcharge.within: "{name}: {value:number} {unit} mieści się w normie."
surcharge.finding: "{name}: {value:number} {unit} to przedział {band}."
surcharge.load: "{name}: {value:number} {unit} przy limicie {limit:number}, co w {m3:number}\_m³ daje {mass:number}\_{mass_unit} ponad limit."
surcharge.waived: "{name}: opłaty {amount:money} nie dolicza się, bo płaci się tylko najwyższą."
surcharge.none: Nie ma przekroczeń, więc nie ma dodatkowej opłaty.
surcharge.highest: "O stawce decyduje najwyższy przedział: {band}. Tę opłatę dolicza się do zwykłej należności za ścieki."
surcharge.on_top: Tę opłatę dolicza się do zwykłej należności za ścieki.
surcharge.raised: "Największe przekroczenie to {percent:percent}, więc cała cena za\_m³ rośnie z {base:money} do {price:money}."
surcharge.line: Opłata za przekroczenie
surcharge.whole_line: Ścieki po podwyższonej cenie
surcharge.when: "W cenach z {day:date}\_r."
sum.load: "{quantity:number}\_{unit} × {price:money}"

# Fees by quantity, and a reading at a price change
sum.fee_unit: "{quantity:number} × {price:money}/{unit}"
bill.fees_on_day: "Opłaty w cenach z {from:date}\_r. ({period}.\_okres taryfy)"
bill.fees_dated: "Opłaty za czas od {from:date} do {to:date}\_r."
estimator.fees: Szacunkowa opłata
field.reading-change: Stan wodomierza w dniu zmiany ceny
field.m3-before: "Zużycie przed zmianą ceny w\_m³"
field.change-on: Dzień tej zmiany ceny
