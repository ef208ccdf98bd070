# Labels of fields
field.water: Water group
field.sewage: Sewage group
field.m3: "Use in\_m³"
field.reading-from: Previous reading
field.reading-to: Latest reading
field.persons: Number of people
field.norm: The home's fittings
field.from: "From"
field.to: To
field.months: Number of months
field.period: Price period
field.on: Prices as of
field.garden-m3: "Garden water in\_m³"
field.extra-meters: Number of additional meters
field.sewage-m3: "Measured sewage in\_m³"
field.faulty: Faulty meter
field.fee: One-off fees
field.invoice-total: Invoice total in zł
field.exceedance: Exceedance in %
field.customer: Customer
field.voivodeship: Voivodeship
field.sort: Order
field.q: Find a gmina

# A bill
estimator.correct: Correct or complete the form to see the amount.
estimator.bill: Estimated bill for {months:month|months}
estimator.example: "Example: a bill of {persons:person|people} ({m3:number}\_m³) for {months:month|months}"
estimator.example_use: "Example: {m3:number}\_m³ in {months:month|months}"
estimator.archived: "{label} (archived prices)"
estimator.rates: "{month:money} a month, {year:money} a year"
estimator.rates_in_season: "{month:money} a month in this season"
estimator.hint: "For the whole bill. 1\_m³ is 1000 litres."
estimator.hint_months: "For {months:month|months}. 1\_m³ is 1000 litres."
estimator.hint_quarter: In all, for the three months before the fault.
estimator.hint_same-period: For the same period last year.
estimator.hint_year: In all, for the whole of last year.
line.block: "Block {block}: {service:word}"
line.per_month: "Standing charge: {service:word}"
line.per_bill: "Charge per bill: {service:word}"
line.garden_per_m3: Garden water
line.extra_meter_per_month: "Additional meter: {service:word}"
line.extra_meter_per_bill: "Additional meter: {service:word}"
line.subsidy_per_m3: "Gmina's subsidy: {service:word}"
line.subsidy_garden_per_m3: "Gmina's subsidy: garden water"
line.subsidy_per_month: "Subsidy on the standing charge: {service:word}"
line.subsidy_per_bill: "Subsidy on the charge per bill: {service:word}"
sum.per_m3: "{quantity:number}\_m³ × {price:money}"
sum.garden_per_m3: "{quantity:number}\_m³ × {price:money}"
sum.per_month: "{quantity:month|months} × {price:money}"
sum.per_bill: "{quantity:bill|bills} × {price:money}"
sum.extra_meter_per_month: "{quantity:monthly charge|monthly charges} × {price:money}"
sum.extra_meter_per_bill: "{quantity:charge|charges} × {price:money}"
sum.fee: "{quantity:number} × {price:money}"
sum.vat: "{rate:percent} of {net:money}"
bill.item: Item
bill.amount: Amount
bill.net: Net total
bill.vat: VAT
bill.vat_included: of which VAT at {rate:percent}
bill.total: To pay
bill.dated: Bill from {from:date} to {to:date} (counted as {months:month|months})
bill.on_day: Bill for {months:month|months} at the prices of {from:date} (price period {period})
bill.garden: "Sewage is the water used less garden water: {water:number}\_m³ − {garden:number}\_m³ = {sewage:number}\_m³."
part.water: Water
part.sewage: Sewage
part.standing: Standing charges
part.fees: Other charges
part.subsidy: Subsidy
outlook.title: What will change
outlook.none: We know of no later change to these prices.
outlook.more: "From {day:date} the same use costs {total:money}, which is {difference:money} more. The cause: {causes}."
outlook.less: "From {day:date} the same use costs {total:money}, which is {difference:money} less. The cause: {causes}."
outlook.same: "From {day:date} the same use costs {total:money} again. The cause: {causes}."
outlook.unpriced: "From {day:date} the bill may change. The cause: {causes}. The answers given are not enough to price it."
saving.title: Ways to save
saving.invoice: With an e-invoice this bill would be {amount:money} lower. You would be in {groups}.
saving.garden: "Your garden meter ({m3:number}\_m³) takes {amount:money} off this bill."
saving.garden_none: "At {m3:number}\_m³ of garden water the additional meter does not pay: the bill is {amount:money} higher."
saving.garden_supposed: "Do you water a garden? Water through an additional meter is not charged as sewage. At {m3:number}\_m³ the bill would fall by {amount:money} (before the cost of buying and fitting the meter)."
saving.garden_supposed_none: "A garden meter would not pay at {m3:number}\_m³ of garden water: the bill would rise by {amount:money}."
