# Labels of fields
field.water: Grupa dla wody
field.sewage: Grupa dla ścieków
field.m3: "Zużycie w\_m³"
field.reading-from: Poprzedni stan wodomierza
field.reading-to: Obecny stan wodomierza
field.persons: Liczba osób
field.norm: Wyposażenie domu
field.from: Od dnia
field.to: Do dnia
field.months: Liczba miesięcy
field.period: Ceny z okresu
field.on: Ceny z dnia
field.garden-m3: "Woda do ogrodu w\_m³"
field.extra-meters: Liczba dodatkowych wodomierzy
field.sewage-m3: "Zmierzone ścieki w\_m³"
field.faulty: Niesprawny wodomierz
field.fee: Opłaty jednorazowe
field.invoice-total: Kwota z faktury w zł
field.exceedance: Przekroczenie w %
field.customer: Odbiorca
field.voivodeship: Województwo
field.sort: Kolejność
field.q: Szukaj gminy

# A bill
estimator.correct: Popraw lub uzupełnij dane, aby zobaczyć kwotę.
estimator.bill: Szacunkowy rachunek za {months:miesiąc|miesiące|miesięcy}
estimator.example: "Przykład: rachunek {persons:osoby|osób|osób} ({m3:number}\_m³) za {months:miesiąc|miesiące|miesięcy}"
estimator.example_use: "Przykład: {m3:number}\_m³ przez {months:miesiąc|miesiące|miesięcy}"
estimator.archived: "{label} (ceny archiwalne)"
estimator.rates: "{month:money} miesięcznie, {year:money} rocznie"
estimator.rates_in_season: "{month:money} miesięcznie w tym sezonie"
estimator.hint: "Za cały czas objęty rachunkiem. 1\_m³ to 1000 litrów."
estimator.hint_months: "Za {months:miesiąc|miesiące|miesięcy}. 1\_m³ to 1000 litrów."
estimator.hint_quarter: Łącznie za trzy miesiące przed usterką.
estimator.hint_same-period: Za ten sam okres zeszłego roku.
estimator.hint_year: Łącznie za cały zeszły rok.
line.block: "Próg {block}: {service:word}"
line.per_month: "Abonament: {service:word}"
line.per_bill: "Abonament za rachunek: {service:word}"
line.garden_per_m3: Woda do ogrodu
line.extra_meter_per_month: "Dodatkowy wodomierz: {service:word}"
line.extra_meter_per_bill: "Dodatkowy wodomierz: {service:word}"
line.subsidy_per_m3: "Dopłata gminy: {service:word}"
line.subsidy_garden_per_m3: "Dopłata gminy: woda do ogrodu"
line.subsidy_per_month: "Dopłata gminy do abonamentu: {service:word}"
line.subsidy_per_bill: "Dopłata gminy do abonamentu za rachunek: {service:word}"
sum.per_m3: "{quantity:number}\_m³ × {price:money}"
sum.garden_per_m3: "{quantity:number}\_m³ × {price:money}"
sum.per_month: "{quantity:miesiąc|miesiące|miesięcy|miesiąca} × {price:money}"
sum.per_bill: "{quantity:rachunek|rachunki|rachunków|rachunku} × {price:money}"
sum.extra_meter_per_month: "{quantity:opłata miesięczna|opłaty miesięczne|opłat miesięcznych|opłaty miesięcznej} × {price:money}"
sum.extra_meter_per_bill: "{quantity:opłata|opłaty|opłat|opłaty} × {price:money}"
sum.fee: "{quantity:number} × {price:money}"
sum.vat: "{rate:percent} od {net:money}"
bill.item: Pozycja
bill.amount: Kwota
bill.net: Razem netto
bill.vat: VAT
bill.vat_included: w tym VAT {rate:percent}
bill.total: Do zapłaty
bill.dated: "Rachunek od {from:date} do {to:date}\_r. (liczony jako {months:miesiąc|miesiące|miesięcy})"
bill.on_day: "Rachunek za {months:miesiąc|miesiące|miesięcy} w cenach z {from:date}\_r. ({period}.\_okres taryfy)"
bill.garden: "Ścieki to zużyta woda bez wody do ogrodu: {water:number}\_m³ − {garden:number}\_m³ = {sewage:number}\_m³."
part.water: Woda
part.sewage: Ścieki
part.standing: Abonament
part.fees: Inne opłaty
part.subsidy: Dopłata gminy
outlook.title: Co się zmieni
outlook.none: Nie wiemy o żadnej późniejszej zmianie tych cen.
outlook.more: "Od {day:date}\_r. to samo zużycie kosztuje {total:money}, czyli o {difference:money} więcej. Powód: {causes}."
outlook.less: "Od {day:date}\_r. to samo zużycie kosztuje {total:money}, czyli o {difference:money} mniej. Powód: {causes}."
outlook.same: "Od {day:date}\_r. to samo zużycie kosztuje znów {total:money}. Powód: {causes}."
outlook.unpriced: "Od {day:date} r. rachunek może się zmienić. Powód: {causes}. Podane odpowiedzi nie wystarczą, aby go policzyć."
saving.title: Na czym można oszczędzić
saving.invoice: Z fakturą elektroniczną ten rachunek byłby niższy o {amount:money}. Obowiązuje wtedy {groups}.
saving.garden: "Wodomierz ogrodowy ({m3:number}\_m³) obniża ten rachunek o {amount:money}."
saving.garden_none: "Przy {m3:number}\_m³ wody do ogrodu dodatkowy wodomierz się nie opłaca: rachunek jest wyższy o {amount:money}."
saving.garden_supposed: "Podlewasz ogród? Za wodę zmierzoną dodatkowym wodomierzem nie płaci się jak za ścieki. Gdyby było to {m3:number}\_m³, rachunek spadłby o {amount:money} (nie licząc zakupu i montażu wodomierza)."
saving.garden_supposed_none: "Wodomierz ogrodowy nie opłaci się przy {m3:number}\_m³ wody do ogrodu: rachunek wzrósłby o {amount:money}."
