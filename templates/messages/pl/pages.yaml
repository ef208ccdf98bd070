# Every page. Keys that begin with "page." are not sent to the browser's engine.
# No key is ever removed: a site's own messages or templates may have it.
page.site: Ceny wody i ścieków
page.skip: Przejdź do treści
page.nav: Menu główne
page.nav.more: O witrynie
page.nav.gminas: Gminy
page.nav.comparison: Porównanie
page.nav.changes: Zmiany cen
page.nav.data: Dane
page.nav.feed: Kanał Atom
page.nav.prices: Ceny
page.other_language: English
page.footer: Wyliczenia na tej stronie są szacunkiem. O należności rozstrzygają taryfa i faktura dostawcy. Strona nie używa ciasteczek, a wpisane dane zostają w Twojej przeglądarce.
page.publisher: Wydawca
page.contact: Kontakt
page.built: "JavaScript jest wyłączony, więc strona pokazuje stan na {day:date}\_r."
page.now: teraz
page.still: przyjmujemy, że nadal
page.days.from: od {day:short}
page.days.to: do {day:short}
page.copy: Kopiuj link
page.copied: Skopiowano.
page.not_copied: Nie udało się skopiować. Zaznacz tekst i skopiuj go ręcznie.
page.engine.loading: Wczytujemy kalkulator…
page.engine.failed: Nie udało się uruchomić pełnego kalkulatora. Odśwież stronę albo użyj nowszej przeglądarki. Tabele na tej stronie działają i bez niego.
page.engine.blocked: Serwer tej strony blokuje pełny kalkulator swoimi zasadami bezpieczeństwa (Content-Security-Policy). Może to zmienić tylko wydawca strony, więc daj mu znać. Kwoty, które tu widzisz, są policzone wcześniej i działają bez kalkulatora.
page.missing.title: Nie ma takiej strony
page.missing.text: Sprawdź adres albo poszukaj swojej gminy na stronie głównej.
page.missing.home: Przejdź na stronę główną

# Home page
page.home.title: Ile zapłacisz za wodę i ścieki?
page.home.lead: Wybierz gminę, aby zobaczyć ceny i obliczyć swój rachunek. Nie musisz znać swojej grupy taryfowej.
page.home.gminas: Gminy i ich taryfy
page.home.search_hint: Możesz pisać bez polskich liter.
page.home.found: "Znalezione gminy:"
page.home.not_found: Nie mamy taryfy dla gminy o takiej nazwie.
page.home.empty: Nie opublikowano jeszcze żadnej taryfy.
page.home.search_by: Wpisz nazwę gminy albo dostawcy wody. Możesz pisać bez polskich liter.

# A gmina's page
page.gmina.title: "{gmina}: ceny wody i ścieków"
page.gmina.description: "Ile kosztują woda i ścieki: {gmina}. Ceny, typowy rachunek i historia zmian."
page.gmina.calculate: Oblicz swój rachunek
page.gmina.all_prices: Wszystkie ceny
page.gmina.unknown: Nie znamy obecnych cen
page.gmina.only_archived: Mamy tylko taryfę archiwalną ({utility}, {term}). O obecne ceny zapytaj dostawcę.
page.gmina.see_archived: Zobacz taryfę archiwalną
page.gmina.history: Jak zmieniają się ceny
page.gmina.tariffs: Taryfy
page.history.coming: "Od {day:date}\_r. roczny koszt 120\_m³ wyniesie {total:money} (zmiana: {change}). Powód: {causes}."
page.history.chart: "{gmina}: roczny koszt 120\_m³"
page.history.case: Gospodarstwo domowe, {services:word}, z VAT i po dopłatach, {days}
page.history.assumed: Daty są przybliżone.
page.history.lapsed: Po terminie taryfy przyjęto jej ostatnie ceny.
page.history.table: "Roczny koszt 120\_m³ w gospodarstwie domowym, z VAT i po dopłatach"
page.history.change: Zmiana
page.history.water: "Woda za\_m³"
page.history.sewage: "Ścieki za\_m³"

# A tariff's page
page.tariff.title: "{gminas}: taryfa za wodę i ścieki"
page.tariff.title_water: "{gminas}: taryfa za wodę"
page.tariff.title_sewage: "{gminas}: taryfa za ścieki"
page.tariff.description: "{gminas}: ceny i kalkulator rachunku. {utility}, taryfa {term}."
page.tariff.term: Taryfa {term}
page.tariff.link: Taryfa od {from:short}
page.tariff.replaced: zastąpiona
page.tariff.will_end: "Od {day:date}\_r. tę taryfę zastąpi nowa."
page.tariff.contents: Na tej stronie
page.tariff.bills: Typowe rachunki
page.tariff.prices: Wszystkie ceny
page.tariff.prices_net: Kwoty w złotych, z VAT {rate:percent}. Pod nimi są ceny netto, które podaje taryfa.
page.tariff.prices_gross: Kwoty w złotych, z VAT {rate:percent}. Opublikowano tylko ceny brutto; netto wyliczyliśmy sami.
page.tariff.subsidies: Dopłaty gminy
page.tariff.fees: Inne opłaty
page.tariff.surcharge: "Dla przemysłu: opłaty za przekroczenia"
page.tariff.conditions: Warunki rozliczeń
page.tariff.decision: Decyzja i źródła
page.tariff.print: Drukuj całą taryfę
page.tariff.full: Pełna taryfa (w nowej karcie)
page.tariff.history: "Historia cen:"
page.decision.utility: Dostawca
page.decision.gminas: Obszar
page.decision.term: Okres taryfy
page.decision.authority: Organ
page.decision.number: Znak sprawy
page.decision.date: Data decyzji
page.decision.files: Źródła i dane
page.decision.source: Tekst decyzji u źródła
page.decision.pdf: Decyzja (PDF)
page.decision.json: Dane tej taryfy (JSON)
page.decision.months: "{months:miesiąc|miesiące|miesięcy}"
page.embed.title: Kalkulator na Twojej stronie
page.embed.label: Wklej ten kod w edytorze HTML swojej strony
page.embed.hint: Jeśli edytor usunie skrypt, kalkulator nadal będzie działać, w ramce o stałej wysokości. Kopiuj kod z opublikowanej strony, nie z podglądu.
page.embed.copy: Kopiuj kod
page.embed.frame: "Kalkulator rachunku: {gminas}"
page.headline.present: Tyle płaci gospodarstwo domowe
page.headline.past: Tyle płaciło gospodarstwo domowe
page.headline.future: Tyle zapłaci gospodarstwo domowe
page.headline.by_gmina: "Ceny zależą od gminy. Wybierz swoją:"
page.headline.choice: Gospodarstwo domowe może tu należeć do jednej z kilku grup. Pokazujemy ceny pierwszej z nich („{name}”). Swoją wybierzesz w kalkulatorze.
page.headline.no_sewage: W tych kwotach nie ma ścieków. Kto ma kanalizację, płaci za nie według innej taryfy.
page.headline.no_water: W tych kwotach nie ma wody. Płaci się za nią według innej taryfy.
page.headline.from: "Ceny z VAT od {from:date}\_r."
page.headline.to: "do {to:date}\_r."
page.headline.per_m3: "za\_m³"
page.headline.per_litre: "{grosze:number}\_gr za litr"
page.headline.subsidy: cena {price:money} minus dopłata gminy {subsidy:money}
page.headline.first_block: przy zużyciu {block}; powyżej cena jest inna
page.headline.typical: Typowy rachunek
page.headline.per_bill: za {months:miesiąc|miesiące|miesięcy}
page.headline.household: "{persons:osoba|osoby|osób}, {m3:number}\_m³"
page.headline.standing: abonament to {amount:money} z każdego rachunku
page.headline.monthly: średnio {amount:money} miesięcznie
page.headline.groups: "Dla kogo: {name}. Grupy taryfowe: {groups}."
page.headline.period: Ceny z VAT, {period} taryfy.
page.headline.together: "Razem {amount:money} za\_m³."
page.headline.plus_standing: "Do tego abonament: {amount:money} za {months:miesiąc|miesiące|miesięcy}."
page.bills.caption: "Rachunek za {months:miesiąc|miesiące|miesięcy} w złotych, z VAT i po dopłatach. Grupy: {groups}."
page.bills.persons: "{persons:osoba|osoby|osób}"
page.group.gminas: "Tylko w gminach: {gminas}."
page.group.both: Dla korzystających z wodociągu i kanalizacji.
page.group.only_water: Dla korzystających tylko z wodociągu.
page.group.only_sewage: Dla korzystających tylko z kanalizacji.
page.group.paper: Faktura papierowa.
page.group.electronic: Faktura elektroniczna.
page.group.monthly: Rachunek co miesiąc.
page.group.billed: Rachunek co {months:miesiąc|miesiące|miesięcy}.
page.group.norm: "Norma dostawcy: {m3:number}\_m³ na osobę miesięcznie."
page.group.shared_standing: Jeden abonament obejmuje wodę i ścieki.
page.group.no_standing: Bez abonamentu.
page.group.parts: "Składniki abonamentu ({stated:word}):"
page.group.part: "{name}: {amounts}"
page.group.part_every: "{name}: {amounts} za {months:miesiąc|miesiące|miesięcy}"
page.group.only_for: "Tylko dla tych odbiorców: {text}."
page.group.see_remark: Zobacz też uwagi przy grupie {group} ({service:word}).
page.charge.per_m3: "Cena za\_m³"
page.charge.per_month: Abonament za miesiąc
page.charge.per_bill: Abonament za każdy rachunek
page.charge.garden_per_m3: "Woda do ogrodu za\_m³"
page.charge.extra_meter_per_month: Dodatkowy wodomierz za miesiąc
page.charge.extra_meter_per_bill: Dodatkowy wodomierz za każdy rachunek
page.charge.season: co roku od {from} do {to}
page.charge.off_season: poza sezonem
page.block.up_to: "do {up_to:number}\_m³"
page.block.above: "ponad {above:number}\_m³"
page.block.above.up_to: "ponad {above:number} do {up_to:number}\_m³"
page.block.month: miesięcznie
page.block.person: na osobę miesięcznie
page.prices.days: Kiedy
page.prices.net: Netto
page.prices.gross: Brutto
page.prices.subsidy: dopłata {subsidy:number}
page.prices.pays: Płacisz
page.prices.void: "nie obowiązuje: taryfa kończy się wcześniej"
page.prices.lapsed: "termin taryfy: do {end:short}"
page.prices.computed: "z wyliczenia: {gross:number}"
page.prices.vat: VAT {rate:percent}
page.prices.net_pays: netto po dopłacie {net:number}
page.prices.in_period: "{amount:money} w {period}.\_okresie"
page.prices.page: "decyzja, s.\_{page}"
page.prices.past_term: sięga poza termin taryfy
page.prices.less_subsidy: "{price:number} minus dopłata {subsidy:number}"
page.prices.printed: "w taryfie brutto: {gross:number}"
page.prices.in_zloty: Kwoty w złotych, z VAT.
page.periods.caption: Okresy taryfy (daty przybliżone)
page.periods.one: "{period}.\_okres"
page.periods.several: "{first}.–{last}.\_okres"
page.periods.years: "{period}.\_okres ({years})"
page.subsidy: "{service}: {amounts}, {days}."
page.subsidy.per_m3: "{amounts} {stated:word} do każdego m³"
page.subsidy.per_month: "{amounts} {stated:word} do miesięcznego abonamentu"
page.subsidy.per_bill: "{amounts} {stated:word} do abonamentu za rachunek"
page.subsidy.groups: "Grupy: {list}."
page.subsidy.gminas: "Gminy: {list}."
page.subsidy.no_garden: Nie obejmuje wody do ogrodu.
page.subsidy.cut: Dotyczy cen z tej taryfy; dopłaty od {day:short} są na stronie nowej.
page.subsidy.resolution: "Podstawa: {list}."
page.fees.caption: "{name} (VAT {rate:percent})"
page.fees.one_off: Opłata jednorazowa
page.fees.per_unit: Cena za jednostkę ({unit})
page.surcharge.percent: "Gdy ścieki przekraczają dopuszczalne wskaźniki, cena za\_m³ rośnie o tyle procent, ile wynosi największe przekroczenie."
page.surcharge.bands: Gdy ścieki przekraczają dopuszczalne wskaźniki, do każdego m³ dolicza się opłatę. O stawce decyduje wskaźnik z najwyższego przedziału.
page.surcharge.rate: "Przedział {band}: opłata za\_m³"
page.surcharge.limits: Dopuszczalne wartości i przedziały przekroczeń
page.surcharge.pollutant: Wskaźnik
page.surcharge.limit: Norma
page.surcharge.band: Przedział {band}
page.surcharge.doubtful: wiersz wątpliwy
page.surcharge.up_to: do {value:number}
page.surcharge.above: ponad {value:number}
page.surcharge.outside: poniżej {min:number} lub ponad {value:number}
page.surcharge.calculate: Oblicz opłatę
page.surcharge.m3: "Ilość ścieków w\_m³"
page.surcharge.values: Zmierzone wskaźniki (wpisz tylko te, które znasz)
page.surcharge.exceedance_hint: Kilka przekroczeń oddziel średnikami. Liczy się największe.
page.surcharge.load: Gdy ścieki przekraczają dopuszczalne stężenia, płaci się za masę każdej substancji ponad limit.
page.surcharge.combine_sum: Opłaty za różne substancje się sumuje.
page.surcharge.combine_highest: Z opłat za różne substancje płaci się tylko najwyższą.
page.surcharge.per_mass: "{name}: opłata za\_{unit}"
page.surcharge.limits_only: Dopuszczalne wartości

# The estimator's form
page.estimator.title: Oblicz swój rachunek
page.estimator.lead: Odpowiedzi są wstępnie zaznaczone. Zmień te, które do Ciebie nie pasują.
page.estimator.no_script: Kalkulator wymaga JavaScriptu. Typowe rachunki i wszystkie ceny są w tabelach poniżej.
page.estimator.groups: Znam swoją grupę taryfową
page.estimator.no_service: Nie korzystam
page.estimator.use: Ile wody zużywasz?
page.estimator.use_m3: Znam zużycie
page.estimator.use_readings: Mam dwa odczyty
page.estimator.use_persons: Podam liczbę osób
page.estimator.time: Daty i okres rachunku
page.estimator.other: Ogród, licznik ścieków, usterka
page.estimator.latest: Dobierz automatycznie
page.estimator.period: "{period}.\_okres, od {from:short}"
page.estimator.details: Szczegóły
page.estimator.link: Link do tego rachunku
page.estimator.print: Drukuj rachunek
page.estimator.check: Sprawdź swoją fakturę
page.estimator.choose: Wybierz
page.estimator.not_me: "To nie ja: zmień"
page.estimator.customer: "Inny odbiorca: blok, szambo, firma"
page.estimator.fees: Inne usługi i opłaty
page.estimator.workings: Jak to policzyliśmy
page.estimator.advice: Zmiany cen i oszczędności
page.estimator.on_dates: Więcej o datach
page.estimator.check_lead: Wpisz powyżej zużycie z faktury, a tutaj jej kwotę.
page.estimator.check_dates: Podaj też jej daty, jeśli w tym czasie zmieniły się ceny.
page.estimator.waiting: Ten rachunek policzymy za chwilę, gdy wczyta się pełny kalkulator.
page.estimator.unable: "Tego rachunku nie policzymy bez pełnego kalkulatora. Spróbuj wpisać zużycie w pełnych\_m³ albo liczbę osób."
page.estimator.script_missing: Kalkulator się nie wczytał. Jeśli to nie wina łącza, jego skrypt blokuje serwer tej strony (Content-Security-Policy), a to może zmienić tylko jej wydawca. Typowe rachunki i wszystkie ceny są poniżej.
page.hint.from: Pierwszy dzień rachunku albo dzień poprzedniego odczytu.
page.hint.to: Ostatni dzień rachunku albo dzień obecnego odczytu.
page.hint.months: Zostaw puste, a weźmiemy ją z dat albo z taryfy.
page.hint.garden-m3: Z dodatkowego wodomierza. To część całego zużycia.
page.hint.sewage-m3: Tylko jeśli ścieki mierzy osobne urządzenie.
page.hint.invoice-total: Kwota brutto za ten okres, bez zaległości i odsetek.
page.hint.m3-before: Z faktury, jeśli dzieli zużycie między dwie ceny. Bez tego dzielimy je według dni.
page.hint.reading-change: Jeśli go znasz. Bez niego dzielimy zużycie według dni.
page.hint.change-on: Zostaw puste, jeśli chodzi o pierwszą zmianę w tym rachunku.
page.norm.0: Nie wiem
page.norm.1: Kran na podwórzu, bez WC i łazienki
page.norm.2: WC, bez łazienki
page.norm.3: Zlew i WC, bez łazienki i ciepłej wody
page.norm.4: WC, łazienka, własny podgrzewacz
page.norm.5: WC, łazienka, ciepła woda z sieci
page.faulty.none: Wodomierz jest sprawny
page.faulty.quarter: Podam zużycie z 3 miesięcy przed usterką
page.faulty.same-period: Podam zużycie z tego okresu rok temu
page.faulty.year: Podam zużycie z całego zeszłego roku
