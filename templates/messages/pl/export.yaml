# The notice and the table
page.export.title_both: "{gminas}: taryfa za zaopatrzenie w wodę i odprowadzanie ścieków"
page.export.title_water: "{gminas}: taryfa za zaopatrzenie w wodę"
page.export.title_sewage: "{gminas}: taryfa za odprowadzanie ścieków"
page.export.utility: "Dostawca:"
page.export.term: "Okres taryfy:"
page.export.number: "Numer decyzji:"
page.export.date: "Data decyzji:"
page.export.day: "{day:date}\_r."
page.export.authority: "Organ:"
page.export.will_be_replaced: "{gminas}: od {day:date}\_r. tę taryfę zastąpi nowa."
page.export.replaced: "{gminas}: ta taryfa już nie obowiązuje. Od {day:date}\_r. zastąpiła ją nowa."
page.export.more: Więcej informacji
page.export.site: "Pełna taryfa i kalkulator rachunku:"
page.export.source: "Tekst decyzji:"
page.export.contact: "Kontakt:"
page.export.as_of: "Stan na {day:date}\_r. O należności rozstrzygają taryfa i faktura dostawcy."

# Prices
page.export.stated_net: Taryfa ustala ceny netto. Odbiorca płaci cenę brutto, czyli z VAT.
page.export.stated_gross: Opublikowano tylko ceny brutto, czyli z VAT. Ceny netto są z nich wyliczone.
page.export.before_subsidy: "Część niektórych cen pokrywa gmina: zobacz „Dopłaty gminy”."
page.export.stage: "Okres {period}: {days}"
page.export.void_stage: "Okres {period}: nie wchodzi w życie"
page.export.void: Te ceny zatwierdzono, ale nie obowiązują, bo taryfa kończy się wcześniej.
page.export.past_term: "Termin taryfy upływa {end:date}\_r. Przyjmujemy, że jej ostatnie ceny trwają do wejścia w życie nowej."
page.export.caption: "{service}: ceny od {from} do {to} miesiąca taryfy, VAT {rate:percent}"
page.export.group: Grupa taryfowa
page.export.water.net: Cena wody netto (zł/m³)
page.export.water.gross: Cena wody brutto (zł/m³)
page.export.sewage.net: Cena ścieków netto (zł/m³)
page.export.sewage.gross: Cena ścieków brutto (zł/m³)
page.export.per_litre: Za litr brutto
page.export.grosze: "{amount:number}\_gr"
page.export.per_month.net: Abonament netto (zł za miesiąc)
page.export.per_month.gross: Abonament brutto (zł za miesiąc)
page.export.per_bill.net: Abonament netto (zł za rachunek)
page.export.per_bill.gross: Abonament brutto (zł za rachunek)
page.export.standing: abonament
page.export.garden: woda do ogrodu
page.export.extra_meter: każdy dodatkowy wodomierz
page.export.season: co roku od {from} do {to}
page.export.off_season: poza sezonem
page.export.block.up_to: "do {up_to:number}\_m³"
page.export.block.above: "ponad {above:number}\_m³"
page.export.block.above.up_to: "ponad {above:number} do {up_to:number}\_m³"
page.export.block.month: miesięcznie
page.export.block.person: na osobę miesięcznie

# Notes
page.export.notes: Uwagi do cen
page.export.note: Uwaga {letter}.
page.export.see_note: "(uwaga\_{letters})"
page.export.see_notes: "(uwagi\_{letters})"
page.export.in_period: "Dotyczy {period}.\_okresu. {text}"
page.export.printed: Cenę brutto {printed:money} podajemy za decyzją. Z ceny netto {net:money} i VAT wychodzi {gross:money}.

# Subsidies
page.export.subsidies: Dopłaty gminy
page.export.subsidy: "{service}: {amounts}, {days}."
page.export.subsidy.per_m3: dopłata {amounts} {stated:word} do każdego m³
page.export.subsidy.per_month: dopłata {amounts} {stated:word} do miesięcznego abonamentu
page.export.subsidy.per_bill: dopłata {amounts} {stated:word} do abonamentu za rachunek
page.export.subsidy.groups: "Grupy: {list}."
page.export.subsidy.gminas: "Gminy: {list}."
page.export.subsidy.no_garden: Nie obejmuje wody do ogrodu.
page.export.subsidy.resolution: "Podstawa: {resolution}."
page.export.amount_in_period: "{amount:money} w {period}.\_okresie"
page.export.subsidised: Tyle płaci odbiorca po dopłacie
page.export.charge: Za co
page.export.days: Kiedy
page.export.before: Brutto bez dopłaty (zł)
page.export.subsidy_gross: Dopłata brutto (zł)
page.export.pays: Brutto po dopłacie (zł)
page.export.pays_per_litre: Za litr po dopłacie
page.export.charge.per_m3: "za\_m³"
page.export.charge.per_month: abonament za miesiąc
page.export.charge.per_bill: abonament za rachunek
page.export.charge.garden_per_m3: "do ogrodu, za\_m³"
page.export.charge.extra_meter_per_month: dodatkowy wodomierz za miesiąc
page.export.charge.extra_meter_per_bill: dodatkowy wodomierz za rachunek

# Fees and surcharges
page.export.fees: Inne opłaty
page.export.fees.caption: Stawki innych opłat
page.export.per_unit: za {unit}
page.export.net: Netto (zł)
page.export.vat: VAT
page.export.gross: Brutto (zł)
page.export.surcharge: "Ścieki przemysłowe: opłaty za przekroczenia"
page.export.surcharge.rates: Stawki opłat za przekroczenia
page.export.surcharge.rate: "Przedział {band}, za\_m³"
page.export.limits: Dopuszczalne wartości wskaźników
page.export.pollutant: Wskaźnik
page.export.limit: Norma
page.export.band: Przedział {band}
page.export.unsure: niepewne
page.export.doubtful: "{name}: ten wiersz decyzji budzi wątpliwości. {why}"
page.export.as_printed: "W decyzji: „{row}”."

# How groups are billed
page.export.billing: Zasady rozliczeń
page.export.trait.monthly: rachunek co miesiąc.
page.export.trait.billed: rachunek co {months:miesiąc|miesiące|miesięcy}.
page.export.trait.gminas: "tylko w gminach: {gminas}."
page.export.trait.only_for: "warunek: {condition}."
page.export.trait.both: dla korzystających z wodociągu i kanalizacji.
page.export.trait.only_water: dla korzystających tylko z wodociągu.
page.export.trait.only_sewage: dla korzystających tylko z kanalizacji.
page.export.trait.paper: faktura papierowa.
page.export.trait.electronic: faktura elektroniczna.
page.export.trait.norm: "norma dostawcy to {m3:number}\_m³ na osobę miesięcznie."
page.export.trait.shared_standing: jeden abonament obejmuje wodę i ścieki.

# The calculator
page.export.copy: "Kopia z {day:date}\_r. Nie zna taryf ani dopłat uchwalonych później."
page.export.newest: Sprawdź najnowsze ceny
