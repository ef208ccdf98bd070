# The notice and the table
page.export.title_both: "{gminas}: tariff for water and sewage"
page.export.title_water: "{gminas}: tariff for water"
page.export.title_sewage: "{gminas}: tariff for sewage"
page.export.utility: "Supplier:"
page.export.term: "Term:"
page.export.number: "Decision number:"
page.export.date: "Date of the decision:"
page.export.day: "{day:date}"
page.export.authority: "Authority:"
page.export.will_be_replaced: "{gminas}: a new tariff replaces this one on {day:date}."
page.export.replaced: "{gminas}: this tariff no longer applies. A new one replaced it on {day:date}."
page.export.more: More information
page.export.site: "The whole tariff and a bill estimator:"
page.export.source: "The text of the decision:"
page.export.contact: "Contact:"
page.export.as_of: As of {day:date}. The tariff and the supplier's invoice settle what is due.

# Prices
page.export.stated_net: The tariff sets net prices. A customer pays the gross price, which includes VAT.
page.export.stated_gross: Only gross prices, with VAT, were published. The net ones are worked out from them.
page.export.before_subsidy: "The gmina pays a part of some prices: see “Subsidies”."
page.export.stage: "Period {period}: {days}"
page.export.void_stage: "Period {period}: does not take effect"
page.export.void: These prices were approved but do not apply, as the tariff ends earlier.
page.export.past_term: The tariff's term ends on {end:date}. We assume that its last prices continue until a new one starts.
page.export.caption: "{service}: prices for months {from} to {to} of the tariff, VAT {rate:percent}"
page.export.group: Tariff group
page.export.water.net: Water, net (zł/m³)
page.export.water.gross: Water, gross (zł/m³)
page.export.sewage.net: Sewage, net (zł/m³)
page.export.sewage.gross: Sewage, gross (zł/m³)
page.export.per_litre: Per litre, gross
page.export.grosze: "{amount:number}\_gr"
page.export.per_month.net: Standing charge, net (zł a month)
page.export.per_month.gross: Standing charge, gross (zł a month)
page.export.per_bill.net: Standing charge, net (zł a bill)
page.export.per_bill.gross: Standing charge, gross (zł a bill)
page.export.standing: standing charge
page.export.garden: garden water
page.export.extra_meter: each additional meter
page.export.season: each year from {from} to {to}
page.export.off_season: out of season
page.export.block.up_to: "up to {up_to:number}\_m³"
page.export.block.above: "over {above:number}\_m³"
page.export.block.above.up_to: "over {above:number} up to {up_to:number}\_m³"
page.export.block.month: a month
page.export.block.person: per person a month

# Notes
page.export.notes: Notes on the prices
page.export.note: Note {letter}.
page.export.see_note: "(note\_{letters})"
page.export.see_notes: "(notes\_{letters})"
page.export.in_period: In period {period} only. {text}
page.export.printed: The gross price of {printed:money} is the decision's own. The net price of {net:money} and VAT give {gross:money}.

# Subsidies
page.export.subsidies: Subsidies
page.export.subsidy: "{service}: {amounts}, {days}."
page.export.subsidy.per_m3: "{amounts} {stated:word} towards each m³"
page.export.subsidy.per_month: "{amounts} {stated:word} towards the monthly standing charge"
page.export.subsidy.per_bill: "{amounts} {stated:word} towards the standing charge on each bill"
page.export.subsidy.groups: "Groups: {list}."
page.export.subsidy.gminas: "Gminas: {list}."
page.export.subsidy.no_garden: Garden water is not subsidised.
page.export.subsidy.resolution: "Basis: {resolution}."
page.export.amount_in_period: "{amount:money} in period {period}"
page.export.subsidised: What a customer pays after the subsidy
page.export.charge: For what
page.export.days: When
page.export.before: Gross, before subsidy (zł)
page.export.subsidy_gross: Gross subsidy (zł)
page.export.pays: Gross, after subsidy (zł)
page.export.pays_per_litre: Per litre, after subsidy
page.export.charge.per_m3: "per\_m³"
page.export.charge.per_month: standing charge a month
page.export.charge.per_bill: standing charge a bill
page.export.charge.garden_per_m3: "for the garden, per\_m³"
page.export.charge.extra_meter_per_month: additional meter, a month
page.export.charge.extra_meter_per_bill: additional meter, a bill

# Fees and surcharges
page.export.fees: Other fees
page.export.fees.caption: Rates of other fees
page.export.per_unit: per {unit}
page.export.net: Net (zł)
page.export.vat: VAT
page.export.gross: Gross (zł)
page.export.surcharge: "Industrial sewage: surcharges"
page.export.surcharge.rates: Rates of the surcharge
page.export.surcharge.rate: "Band {band}, per\_m³"
page.export.limits: Limits of pollutants
page.export.pollutant: Pollutant
page.export.limit: Limit
page.export.band: Band {band}
page.export.unsure: unsure
page.export.doubtful: "{name}: this row of the decision is in doubt. {why}"
page.export.as_printed: "The decision has: “{row}”."

# How groups are billed
page.export.billing: Billing
page.export.trait.monthly: billed every month.
page.export.trait.billed: billed every {months:month|months}.
page.export.trait.gminas: "only in these gminas: {gminas}."
page.export.trait.only_for: "condition: {condition}."
page.export.trait.both: for customers of both water and sewage.
page.export.trait.only_water: for customers of water alone.
page.export.trait.only_sewage: for customers of sewage alone.
page.export.trait.paper: paper invoice.
page.export.trait.electronic: electronic invoice.
page.export.trait.norm: "the supplier's norm is {m3:number}\_m³ per person a month."
page.export.trait.shared_standing: one standing charge covers water and sewage.

# The calculator
page.export.copy: A copy made on {day:date}. It knows of no later tariff or subsidy.
page.export.newest: See the newest prices
