# Dates and single words
month.01: January
month.02: February
month.03: March
month.04: April
month.05: May
month.06: June
month.07: July
month.08: August
month.09: September
month.10: October
month.11: November
month.12: December
date.about: about
days.from: from {from:short}
days.span: from {from:short} to {to:short}
word.water: water
word.sewage: sewage
word.both: water and sewage
word.net: net
word.gross: gross
word.higher: higher
word.lower: lower
word.household: a household
word.housing: a housing association
word.farm: a farm
word.business: a business
word.public: a public institution
service.water: Water
service.sewage: Sewage
gmina.urban: urban gmina
gmina.rural: rural gmina
gmina.mixed: urban-rural gmina
gmina.powiat: powiat {name}
gmina.voivodeship: "{name} voivodeship"
cause.tariff: a new tariff
cause.period: the tariff's next price period
cause.vat: a change of VAT
cause.season: a change of season
cause.subsidy_starts: a subsidy begins
cause.subsidy_ends: a subsidy ends
tariff.see_next: See the new tariff

# Notes on a result
note.archived: This tariff is archived. Its prices no longer apply.
note.temporary: This is a temporary tariff, set by the regulator. It applies until a new one starts.
note.draft: This is a draft, seen only in the preview. Its prices have not been checked.
note.lapsed: The term of this tariff ended on {end:date}. An old tariff applies until a new one starts (art. 24g of the water supply act), so we use its last prices. Check with the utility.
note.start_assumed: The day on which the tariff started is not known. We assume {start:date}, so the dates of price changes are approximate.
note.not_yet: This tariff does not apply yet. It starts on {start:date}.
note.no_longer: "This tariff no longer applies: a new one replaced it on {day:date}."
note.remark: "{text}"
note.handover: From {day:date} the bill follows a new tariff ({tariff}), in groups {groups}.
note.handover_of_fees: From {day:date} the bill follows a new tariff ({tariff}).
note.subsidy_cut: The subsidy is counted only until the tariff changes ({day:date}), as we do not know whether it covers the new prices too. Ask the gmina's office.
note.shared_by_days: A price or subsidy changed during this bill, so quantities are shared by days. The utility may share them otherwise, for example by an extra reading.
note.shared_by_reading: "The use is shared as the meter showed: {before:number}\_m³ before the price changed ({day:date}) and {after:number}\_m³ after. All else is shared by days."
note.reading_needless: "The price per\_m³ did not change in these days, so the reading at the change does not affect the bill."
note.no_exact_group: No group of this tariff fits your answers for {service:word}. We use the nearest; ask the utility which group you are in.
note.answer_assumed: "No group of this tariff is for the answer “{given}”, so we assume: “{question} {answer}”. Ask the utility which group you are in."
note.no_meter_group: No group of this tariff is for customers like you with no meter. Use then goes by the norms, and we take the prices of a metered group. Ask the utility which standing charge you pay.
note.readings_undated: The readings have no dates, so we take them to be {months:month|months} apart. Enter the dates if that is not so.
note.group_needs_both: Group {group} is for customers who take both water and sewage services.
note.group_needs_single: Group {group} is for customers who take one service only.
note.only_for: "Group {group} is only for: {text}. If that is not you, this amount does not apply; ask the utility which group you are in."
note.group_elsewhere: The chosen groups are not meant for this gmina.
note.unlikely_pair: Groups {water} and {sewage} are for different customers and rarely share a bill.
note.high_use: "That is a very high use for a household. Check that it is the use in\_m³, not a meter reading or litres."
note.metered_on_norms: Group {group} is for customers with no meter, but the bill uses the volume that you gave.
note.norm_on_metered: Group {group} is for customers with a meter, but the bill uses a norm.
note.extra_meter_left_out: The tariff charges for an additional meter. This bill leaves that out, as no number of such meters was given.
note.typical_use: "The use is an estimate: {persons:person|people} × {each:number}\_m³ (the Polish monthly average) × {months:month|months} = {m3:number}\_m³."
note.norm: "Use by the statutory norm: {persons:person|people} × {each:number}\_m³ × {months:month|months} = {m3:number}\_m³."
note.norm_not_own: "Use by the statutory norm: {persons:person|people} × {each:number}\_m³ × {months:month|months} = {m3:number}\_m³. The utility has a norm of its own and may use that."
note.own_norm: "Use by the utility's own norm: {persons:person|people} × {each:number}\_m³ × {months:month|months} = {m3:number}\_m³."
note.norm_assumed: "We assume the norm for a home with a bathroom and its own water heater: {persons:person|people} × {each:number}\_m³ × {months:month|months} = {m3:number}\_m³."
note.faulty_quarter: "Faulty meter: the average of the three months before ({earlier:number}\_m³ in all) gives {m3:number}\_m³ for {months:month|months}."
note.faulty_same-period: "Faulty meter: the use is taken as {m3:number}\_m³, as in the same period last year."
note.faulty_year: "Faulty meter: last year's average ({earlier:number}\_m³ in all) gives {m3:number}\_m³ for {months:month|months}."

# Why something cannot be priced
note.not_a_number: Enter a number, such as 12.5.
note.too_many_digits: This number has too many digits.
note.negative: The number cannot be negative.
note.too_large: "That is too large: the limit is {limit:number}."
note.not_a_count: Enter a whole number from {least:number} to {most:number}.
note.not_a_date: "Enter a real date: day, month and year."
note.not_a_choice: "Choose one of: {choices}."
note.use_twice: "Give the use in one way only: in\_m³, by readings or by a norm."
note.use_missing: "Give the use in\_m³, or the number of people."
note.reading_missing: Enter both meter readings.
note.readings_reversed: The reading cannot be lower than the previous one.
note.reading_outside: The reading at the price change must lie between the other two.
note.before_above_use: "The use before the price change cannot exceed the total use ({m3:number}\_m³)."
note.reading_without_meter: The use before the price change needs the total use, from a working meter.
note.change_without_reading: Give the meter reading of that day too, or the use up to it.
note.no_change_on_day: "No price changed on that day. In this bill they changed on: {days}."
note.time_twice: Give only one of a day, a price period, or dates from and to.
note.span_open: "Give both dates: the bill's first and last day."
note.span_reversed: The bill's last day cannot be before its first.
note.span_too_long: A bill can cover at most {limit:month|months}.
note.persons_missing: A norm needs the number of people.
note.persons_needed: In group {group} the price depends on the use per person. Give the number of people.
note.garden_without_water: Garden water can be deducted only from a bill that includes water.
note.garden_above_use: "Garden water ({garden:number}\_m³) cannot exceed the total use ({m3:number}\_m³)."
note.device_without_sewage: A sewage volume can be given only for a bill that includes sewage.
note.group_missing: "Choose a tariff group: {groups}."
note.unknown_group: "This tariff has no group “{group}”. It has: {groups}."
note.service_absent: Tariff {tariff} does not cover {service:word}.
note.unknown_gmina: "“{gmina}” does not name one of this tariff's gminas. They are: {gminas}."
note.gmina_needed: "This bill depends on the gmina. Choose one: {gminas}."
note.unknown_period: This tariff has only {periods:price period|price periods}.
note.before_start: This tariff starts on {start:date}. Earlier days cannot be priced by it.
note.next_group_needed: "From {day:date} a new tariff ({tariff}) applies, with other groups. Choose your {service:word} group in it: {groups}."
note.unknown_fee: This tariff has no fee “{fee}”.
note.unknown_fee_among: "This tariff has no fee “{fee}”. It has: {fees}."
note.fee_quantity_missing: "This fee depends on a quantity (unit: {text}). Give it, as in {fee}=7.5."
note.fee_is_one_off: The fee “{fee}” is one-off and has no unit. Give it without a quantity.
note.fee_twice: The fee “{fee}” is given twice. Give its whole quantity once.
note.quantity_missing: Enter a quantity.
note.fee_not_continued: From {day:date} a new tariff ({tariff}) applies, which has no fee “{fee}” in the same unit. Price the days before and after apart.
note.no_surcharge: This tariff has no surcharge for industrial sewage.
note.replaced: From {day:date} a new tariff ({tariff}) applies. Use that one.
note.sewage_missing: "Give the volume of sewage in\_m³."
note.values_missing: Give at least one measured value.
note.exceedance_missing: Give the exceedance in percent.
note.group_not_surcharged: The surcharge applies only to groups {groups}.
note.unknown_pollutant: "The table has no pollutant “{pollutant}”. It has: {pollutants}."
note.doubtful_row: This pollutant is not priced, as its row in the decision is doubtful. {text}

# Finding a group
ask.gmina: In which gmina?
ask.customer: Who is the bill for?
ask.services: Which services do you use?
ask.metering: Do you have a water meter?
ask.invoice: What kind of invoice do you get?
ask.pick-water: "Water: which of these describes you?"
ask.pick-sewage: "Sewage: which of these describes you?"
ask.next-water: "Water: your group in the new tariff"
ask.next-sewage: "Sewage: your group in the new tariff"
answer.customer.household: A house or a flat
answer.customer.housing: A housing association
answer.customer.housing.hint: a whole block of flats
answer.customer.farm: A farm
answer.customer.business: A business
answer.customer.public: A public institution
answer.customer.public.hint: such as a school or an office
answer.customer.municipal: The gmina
answer.customer.municipal.hint: hydrants, fountains, street watering
answer.services.both: Mains water and the sewer
answer.services.water: Mains water only
answer.services.water.hint: I have a holding tank or my own treatment plant
answer.services.sewage: The sewer only
answer.services.sewage.hint: I have a well or another water supplier
answer.services.neither: Neither
answer.services.neither.hint: I only want to price other services in the price list
answer.metering.main: Yes, for the whole building
answer.metering.main.hint: a main meter; choose this if you do not know
answer.metering.flat: Yes, in a flat or unit
answer.metering.flat.hint: in a block; the utility invoices me directly
answer.metering.norms: "No"
answer.metering.norms.hint: I pay by the norms of use
answer.metering.device: I have a sewage meter
answer.metering.report: I report my use to the utility
answer.invoice.paper: On paper
answer.invoice.electronic: An e-invoice
answer.unserved: the tariff has no such group, so we will use the nearest

# Checking an invoice
verdict.use_first: First enter the invoice's use in the calculator.
verdict.agrees: It agrees to the grosz.
verdict.vat_per_line: It agrees. The difference of {difference:money} arises when VAT is rounded on each line, which the law allows.
verdict.vat_per_service: It agrees. The difference of {difference:money} arises when VAT is rounded apart for water and for sewage, which the law allows.
verdict.vat_from_gross: It agrees. The difference of {difference:money} arises when the bill is worked from rounded gross prices, which the law allows.
verdict.vat_from_net: It agrees. The difference of {difference:money} arises when the bill is worked from net prices plus VAT, which the law allows.
verdict.within_rounding: It agrees. Depending on how the utility rounds VAT, a correct invoice is from {low:money} to {high:money}.
verdict.within_split: This amount is within bounds. Prices changed during this bill, and the utility may settle that by a reading or by the contract, so a correct invoice is from {low:money} to {high:money}.
verdict.give_reading: If the invoice gives the reading on the day of the change, or the use at the old price, enter it for a closer check.
verdict.change_day_assumed: This amount may be correct. Prices changed on {day:date}, but we do not know the exact day, so some of your use may be at another price than we assumed. See whether the invoice shows two prices.
verdict.spans_change: This amount fits a bill during which prices changed ({day:date}). Enter the invoice's dates for a closer check.
verdict.net_amount: That looks like the net amount. Enter the gross one, which is what you pay.
verdict.no_subsidy: This amount matches the bill without the gmina's subsidy. See whether it comes off further down the invoice and, if not, ask the utility whether you qualify.
verdict.no_garden: This amount matches the bill with no garden water deducted. Ask the utility whether it has the reading of your additional meter.
verdict.other_months: This amount matches a bill for {count:month|months}. Check how many standing charges the invoice has.
verdict.with_fee: "This amount matches the bill with a further fee: {fee}. See whether the invoice lists it."
verdict.one_service: This amount matches the bill for {service:word} alone. The other service may be on an invoice of its own.
verdict.other_use: "This amount matches a use of {count:number}\_m³. Compare that with the invoice and your meter: the utility may have used a forecast or another reading."
verdict.use_estimated: "The invoice is {difference:money} {side:word} than our amount, but we only estimated your use. Enter the\_m³ from the invoice."
verdict.lapsed: The invoice is {difference:money} {side:word} than our estimate. This tariff's term is over, so the utility may be using a new one that we do not know. Compare the invoice's prices with ours.
verdict.range: For what you entered, a correct invoice is from {low:money} to {high:money}.
verdict.other_period: This amount matches price period {period} (from {from:date}). Check the invoice's dates and, if in doubt, ask the utility which period's prices it used.
verdict.other_groups: "This amount matches another group: {groups}. Check the group's symbol on the invoice and, if in doubt, ask the utility which group you are in."
verdict.unexplained: "The invoice is {difference:money} {side:word} than our estimate. That need not be a mistake. Ask the utility:"
verdict.ask_group: Which tariff groups am I in?
verdict.ask_days: Which days does the invoice cover, and how many standing charges?
verdict.ask_use: Is the use from a reading or a forecast?
verdict.ask_extras: Does the amount include arrears, a credit, interest or another fee?

# Industrial sewage
surcharge.within: "{name}: {value:number} {unit} is within the limit."
surcharge.finding: "{name}: {value:number} {unit} is in band {band}."
surcharge.load: "{name}: {value:number} {unit} against a limit of {limit:number}, which in {m3:number}\_m³ is {mass:number}\_{mass_unit} too much."
surcharge.waived: "{name}: its charge of {amount:money} is not due, as only the highest is."
surcharge.none: No limit is exceeded, so there is no surcharge.
surcharge.highest: "The highest band sets the rate: {band}. The surcharge comes on top of the ordinary sewage bill."
surcharge.on_top: The surcharge comes on top of the ordinary sewage bill.
surcharge.raised: "The largest exceedance is {percent:percent}, so the whole price per\_m³ rises from {base:money} to {price:money}."
surcharge.line: Surcharge
surcharge.whole_line: Sewage at the raised price
surcharge.when: At the prices of {day:date}
sum.load: "{quantity:number}\_{unit} × {price:money}"

# Fees by quantity, and a reading at a price change
sum.fee_unit: "{quantity:number} × {price:money}/{unit}"
bill.fees_on_day: Fees at the prices of {from:date} (price period {period})
bill.fees_dated: Fees from {from:date} to {to:date}
estimator.fees: Estimated charge
field.reading-change: Meter reading on the day the price changed
field.m3-before: "Use before the price changed, in\_m³"
field.change-on: The day of that price change
