# Charts
chart.save: Download the chart (SVG)
chart.save_png: Download the chart (PNG)
chart.source: "Source: {site}, from the utilities' tariffs."
chart.parts: "What the bill is made of (with VAT): {gmina}"
chart.ranking_both: Yearly cost of water and sewage
chart.ranking_water: Yearly cost of water alone
chart.ranking_sewage: Yearly cost of sewage alone
chart.curves: Yearly cost against use
chart.yearly: zł a year
chart.see_table: The same figures are in the table beside the chart.
chart.ends: The cheapest and the dearest of {all:number} entries
chart.skipped: … {count:number} left out …
mark.start_assumed: the dates of price changes are assumed
mark.lapsed: the tariff's term has ended; its last prices are assumed
mark.archived: an archived tariff, which no longer applies
mark.no_match: no group is for this customer; the nearest is used
mark.choice: several groups fit; the first is used
mark.seasonal: the whole year is at one season's prices
mark.persons_assumed: the price depends on the number of people; three are assumed
mark.temporary: a temporary tariff
mark.draft: a draft, with unchecked prices

# The comparison
ranking.case: "For {customer:word} using {m3:number}\_m³ a year, at the prices of {day:short}, with VAT and after subsidy"
ranking.summary: "{case}. {count:entry|entries} listed."
ranking.no_data: no data

# The finding
conclusion.spread: "At the prices of {day:date}, {among} {dearest} and {cheapest}: {customer:word} {use} pays {difference} more {services} in the dearest than in the cheapest."
conclusion.two: "At the prices of {day:date}, {among} the dearer is {dearest} and the cheaper is {cheapest}: {customer:word} {use} pays {difference} more {services} in the first than in the second."
conclusion.level: "At the prices of {day:date}, {among} none is dearer: {customer:word} {use} pays the same {services} in each. They are {cheapest}."
conclusion.one: "At the prices of {day:date}, {customer:word} {use} pays this {services}: {cheapest}. There is no other gmina to compare it with."
conclusion.none: There are no prices of {day:date} to compare.
conclusion.gminas: among {gminas:gmina|gminas}
conclusion.tariffs: among {tariffs:tariff|tariffs} in {gminas:gmina|gminas}
conclusion.use: "using {m3:number}\_m³ a year"
conclusion.persons: "({persons:person|people})"
conclusion.both: for water and sewage
conclusion.water: for water alone
conclusion.sewage: for sewage alone
conclusion.dearest: the dearest is {who}
conclusion.dearest_tied: the dearest are {who}
conclusion.cheapest: the cheapest is {who}
conclusion.cheapest_tied: the cheapest are {who}
conclusion.total: "{total:money} a year"
conclusion.total_lapsed: "{total:money} a year by a tariff whose term has ended"
conclusion.and: and
conclusion.others: "{count:other|others}"
conclusion.basis: Amounts are with VAT and after subsidy.
conclusion.median: The median is {total:money}.
conclusion.lapsed: In {count:entry|entries} the tariff's term has ended, and its last prices are assumed.
conclusion.unpriced: "Left out, with no prices for this day: {count:gmina|gminas}."

# The ranking
ranking.empty: No prices fit these settings. Change the day, the voivodeship or the name.
ranking.both: Water and sewage
ranking.water: Water only
ranking.sewage: Sewage only
ranking.apart: These tariffs cover one service, so they are not ranked against the others.
ranking.cut: Showing {shown:number} of {all:number}.
ranking.more: Show more
ranking.rest: The other {count:number} entries
ranking.gmina: Gmina
ranking.total: A year
ranking.per_m3: "In all, per\_m³"
ranking.change: Change on the year
ranking.pick: "Compare side by side: {gmina}, {utility}"
ranking.tick: Tick a few gminas, and under the table you will see
ranking.tick_where: their costs at every use.
ranking.flags: What the marks mean
flag.archived: archived
flag.archived.means: This tariff no longer applies. It is shown for past days only.
flag.temporary: temporary
flag.temporary.means: The regulator has set this tariff for the time being.
flag.draft: draft
flag.draft.means: The prices have not been checked. A draft is seen only in the preview.
flag.lapsed: term ended
flag.lapsed.means: This is past the tariff's term. Its last prices are assumed; they may be out of date, so no change is given.
flag.start_assumed: dates assumed
flag.start_assumed.means: The tariff's first day is not known, so prices may change somewhat earlier or later.
flag.choice: several groups
flag.choice.means: Several groups fit this customer. The first of those that fit best is used.
flag.no_match: no such group
flag.no_match.means: The tariff has no group for exactly this customer. The nearest is used.
flag.seasonal: seasonal prices
flag.seasonal.means: The price depends on the season, and here the whole year is at one season's prices.
flag.persons_assumed: 3 people assumed
flag.persons_assumed.means: The price depends on the use per person. A household of three is assumed.
flag.change_from_lapsed: change unknown
flag.change_from_lapsed.means: A year earlier the previous tariff was past its term. The prices of that time are not known, so no change is given.
flag.after_gap.means: The previous tariff was past its term by then. The change is from its last known prices.
flag.remark: has a note
flag.remark.means: There is a note on these prices. Follow the amount to read it.
curves.how: Tick two to four gminas in the table to see which is cheaper at which use.
curves.too_many: At most four gminas can be compared at once.
curves.no_prices: "{gmina}: there are no prices for this day."
curves.other_class: "{gmina}: this tariff covers other services than the rest, so it is left out."
curves.use: m³ a year
curves.case: For {customer:word}, at the prices of {day:short}, with VAT and after subsidy
curves.chosen: "{m3:number} (chosen)"
curves.flip: "From about {m3:number}\_m³ a year, {cheaper} is cheaper than {dearer}."
curves.no_flip: "The order is the same at every use up to {m3:number}\_m³ a year."

# Comparison and changes
page.comparison.title: Water and sewage prices compared
page.comparison.lead: "Which gmina is dearest and which cheapest: a year's bill for water and sewage, with standing charges and subsidies."
page.comparison.settings: Change the comparison
page.comparison.cite: To quote
page.comparison.workbook: Workbook with the ranking and method (XLSX)
page.comparison.workbook_hint: "For a household and 120\_m³, as of {day:short}."
page.comparison.m3: Yearly use
page.comparison.m3_hint: "120\_m³ if empty."
page.comparison.persons: or number of people
page.comparison.persons_hint: "At 36\_m³ each."
page.comparison.search_hint: Polish letters are optional.
page.comparison.on_hint: Empty means today.
page.comparison.more: Day, customer, voivodeship and order
page.comparison.everywhere: All
page.comparison.link: Link to this result
page.comparison.pick: "Gminas that you tick in the table are compared closely below it:"
page.comparison.side_by_side: Gminas side by side
page.sort.cheapest: Cheapest first
page.sort.dearest: Dearest first
page.sort.name: By name
page.sort.change: Largest rise first
page.method.title: Method
page.method.why: "The price per\_m³ misleads, as standing charges and subsidies differ. So we compare a whole year's bill."
page.method.bill: "The yearly cost is one bill for 12 months, all at the prices of the chosen day, with VAT and after subsidy. The default use is 120\_m³."
page.method.customer: The customer is a household with a main meter, both services and a paper invoice. Where several groups fit, or none, the result is marked.
page.method.columns: "“In all, per\_m³” is the yearly cost divided by the use. The change on the year sets the same bill against the prices of 12 months before. It is given only if a tariff was within its term on both days."
page.method.scope: Only gminas whose tariffs are on this site are compared, and only the subsidies recorded here are known.
page.method.left_out: Tariffs for water alone or sewage alone are ranked apart. Archived tariffs are left out of a current ranking.
page.method.data: Download the data
page.changes.title: Coming price changes
page.changes.lead: Changes laid down in the tariffs and subsidies published here.
page.changes.table: "A household's yearly cost of 120\_m³, with VAT and after subsidy"
page.changes.where: Where and when
page.changes.before: was {total:money}
page.changes.none: We know of no coming price change.
page.changes.feed: Follow new tariffs and price changes in the Atom feed
page.feed.title: "{site}: new tariffs and price changes"
page.feed.tariff: "{gmina}: a new tariff from {day:date}"
page.feed.change: "{gmina}: prices change on {day:date}"
page.feed.total: "{utility}: {causes}. A household pays {total:money} for 120\_m³ a year ({services:word}, with VAT and after subsidy)."
page.feed.before: "Before: {before:money} (change: {change})."

# Open data
page.data.title: Open data
page.data.lead: All the prices on this site, at addresses that do not change.
page.data.xlsx: All prices for Excel (XLSX)
page.data.csv: All prices (CSV)
page.data.workbook: The comparison as of {day:short}, with its method and caveats, in Polish (XLSX)
page.data.ranking: The comparison as of {day:short} (CSV)
page.data.index: Index of tariffs and their files (JSON)
page.data.format: CSV files are UTF-8, with commas between fields and a point in numbers; in Polish Excel open the XLSX file. In CSV, text that begins with =, +, - or @ has an apostrophe before it, so that no spreadsheet runs it. In JSON, amounts are strings.
page.data.cite: When citing, give the gmina, the decision's number and the day of the prices.
page.data.common: Columns of both tables
page.data.prices: Columns of the table of prices
page.data.prices_row: A row is one price of one group in one gmina, on the days on which it stays the same.
page.data.comparison: Columns of the comparison
page.data.comparison_row: A row is one gmina and one utility.
page.data.remark: The publisher has a note on these prices; it is in the columns of notes.
page.column.tariff: The tariff's id, as in its page's address.
page.column.gmina: The gmina's name.
page.column.teryt: "The gmina's seven-digit TERYT code. It is text: it may begin with a zero."
page.column.powiat: The powiat (county).
page.column.voivodeship: The voivodeship, by the TERYT code.
page.column.utility: The utility.
page.column.status: approved, temporary or archived.
page.column.decision: The decision's case number.
page.column.decision_date: The decision's date.
page.column.from: The first day of these prices.
page.column.to: Their last day by the tariff. The last prices continue until a new tariff starts.
page.column.dates_assumed: true where the dates rest on an assumed start or, in the table of prices, reach past the tariff's term.
page.column.service: water or sewage.
page.column.group: The id of a group, a fee, a surcharge band or a pollutant.
page.column.group_name: Who is in the group; the name of a fee or a pollutant.
page.column.charge: "What the price is for: per_m3, per_month, per_bill, garden_per_m3, extra_meter_per_month, extra_meter_per_bill, fee, fee_per_unit, surcharge_per_m3, or surcharge_per_kg and surcharge_per_g (the load above a limit)."
page.column.billing_months: How many months one bill covers.
page.column.above_m3: A block's lower bound.
page.column.up_to_m3: A block's upper bound, inclusive.
page.column.block_per: Whether bounds are per month, or per person and month.
page.column.season: The season, as MM-DD/MM-DD.
page.column.period: The number of the price period.
page.column.took_effect: false where the tariff ends before this price begins.
page.column.stated: Which price the tariff states, net or gross. The other is computed.
page.column.net: The net price in zł.
page.column.vat_percent: The VAT rate in percent.
page.column.gross: The gross price in zł.
page.column.printed_gross: The gross price as the decision prints it, if it does.
page.column.subsidy: The gross subsidy in zł.
page.column.pays: "What the customer pays: gross, after subsidy."
page.column.note: The publisher's notes on this price or bill.
page.column.decision_note: The publisher's notes on the decision, such as that its case number is unsure.
page.column.tariff_note: Other notes on the tariff, such as how its first day was arrived at.
page.column.only_for: A condition of belonging to the group.
page.column.decision_page: The decision's page with this price, where known.
page.column.unit: The unit of a fee or of a rate by load.
page.column.limit: A pollutant's limit; the load above it is charged.
page.column.limit_unit: The limit's unit.
page.column.combine: sum if the charges for several pollutants are added up, or highest if only the dearest is due.
page.column.on: The day of the prices.
page.column.m3: The yearly use.
page.column.customer: The kind of customer.
page.column.services: both, water or sewage.
page.column.rank: The place from the cheapest, among tariffs for the same services.
page.column.total: The yearly cost in zł, with VAT and after subsidy.
page.column.water: Of which water. Empty if the tariff does not cover it.
page.column.sewage: Of which sewage. Empty if the tariff does not cover it.
page.column.standing: Of which standing charges.
page.column.subsidies: The subsidies that we know of, as a negative number.
page.column.per_m3: The yearly cost divided by the use.
page.column.change_percent: "The change on a year before, in percent. Empty means no data: we lack those prices, or the tariff was past its term on either day."
page.column.water_group: The water group.
page.column.sewage_group: The sewage group.
page.column.flags: "Caveats: start_assumed, lapsed, temporary, archived, and in the comparison also choice (several groups fit), no_match (none does), seasonal, persons_assumed (three people), change_from_lapsed (past its term a year before), remark (the publisher has a note)."
page.column.persons: The number of people, where given or assumed.
page.column.caveats: The same caveats, in words.

# The comparison's workbook
page.workbook.title: Water and sewage prices compared, as of {day:date}
page.workbook.see_method: The whole method and the meaning of the caveats are on the sheet “Metoda”.
page.workbook.method: Method and caveats
page.workbook.flag: The caveat “{flag}”. {means}
page.workbook.rank: Place
page.workbook.gmina: Gmina
page.workbook.total: A year (zł)
page.workbook.change_percent: Change on the year (%); empty means no data
page.workbook.per_m3: In all, per m³ (zł)
page.workbook.flags: Caveats
page.workbook.water: Water (zł)
page.workbook.sewage: Sewage (zł)
page.workbook.standing: Standing charges (zł)
page.workbook.subsidies: Subsidies (zł)
page.workbook.services: Services
page.workbook.powiat: Powiat
page.workbook.voivodeship: Voivodeship
page.workbook.teryt: TERYT
page.workbook.utility: Utility
page.workbook.water_group: Water group
page.workbook.sewage_group: Sewage group
page.workbook.from: Prices from
page.workbook.to: Prices to
page.workbook.decision: Case number
page.workbook.decision_date: Date of the decision
page.workbook.tariff: Tariff
page.workbook.caveats: Caveats in words
page.workbook.note: Notes on the prices
page.workbook.decision_note: Notes on the decision
page.workbook.tariff_note: Notes on the tariff
