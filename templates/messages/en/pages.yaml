# Every page. Keys that begin with "page." are not sent to the browser's engine.
# No key is ever removed: a site's own messages or templates may have it.
page.site: Water and sewage prices
page.skip: Skip to content
page.nav: Main menu
page.nav.more: About this site
page.nav.gminas: Gminas
page.nav.comparison: Compare
page.nav.changes: Price changes
page.nav.data: Data
page.nav.feed: Atom feed
page.nav.prices: Prices
page.other_language: Polski
page.footer: Amounts on this site are estimates. The tariff and the utility's invoice decide what is due. The site uses no cookies, and what you type stays in your browser.
page.publisher: Publisher
page.contact: Contact
page.built: JavaScript is off, so this page shows things as of {day:date}.
page.now: now
page.still: assumed to continue
page.days.from: from {day:short}
page.days.to: to {day:short}
page.copy: Copy the link
page.copied: Copied.
page.not_copied: Copying failed. Select the text and copy it yourself.
page.engine.loading: Loading the calculator…
page.engine.failed: The full calculator could not be started. Reload the page or use a newer browser. The tables on this page work without it.
page.engine.blocked: This site's server blocks the full calculator by its security rules (Content-Security-Policy). Only the site's publisher can change that, so please tell them. The amounts that you see here were worked out beforehand and do not need it.
page.missing.title: Page not found
page.missing.text: Check the address, or look for your gmina on the home page.
page.missing.home: Go to the home page

# Home page
page.home.title: What will you pay for water and sewage?
page.home.lead: Choose a gmina to see its prices and work out your bill. You need not know your tariff group.
page.home.gminas: Gminas and their tariffs
page.home.search_hint: Polish letters are optional.
page.home.found: "Gminas found:"
page.home.not_found: We have no tariff for a gmina of that name.
page.home.empty: No tariff has been published yet.
page.home.search_by: Type the name of a gmina or a water utility. Polish letters are optional.

# A gmina's page
page.gmina.title: "{gmina}: water and sewage prices"
page.gmina.description: "What water and sewage cost in {gmina}: prices, a typical bill and their history."
page.gmina.calculate: Work out your bill
page.gmina.all_prices: All prices
page.gmina.unknown: Today's prices are not known
page.gmina.only_archived: We have only an archived tariff ({utility}, {term}). Ask the utility for today's prices.
page.gmina.see_archived: See the archived tariff
page.gmina.history: How prices change
page.gmina.tariffs: Tariffs
page.history.coming: "From {day:date}, 120\_m³ a year will cost {total:money} (change: {change}). The cause: {causes}."
page.history.chart: "{gmina}: yearly cost of 120\_m³"
page.history.case: A household, {services:word}, with VAT and after subsidy, {days}
page.history.assumed: Dates are approximate.
page.history.lapsed: Past a tariff's term its last prices are assumed.
page.history.table: "A household's yearly cost of 120\_m³, with VAT and after subsidy"
page.history.change: Change
page.history.water: "Water per\_m³"
page.history.sewage: "Sewage per\_m³"

# A tariff's page
page.tariff.title: "{gminas}: water and sewage tariff"
page.tariff.title_water: "{gminas}: water tariff"
page.tariff.title_sewage: "{gminas}: sewage tariff"
page.tariff.description: "{gminas}: prices and a bill calculator. {utility}, tariff {term}."
page.tariff.term: Tariff {term}
page.tariff.link: Tariff from {from:short}
page.tariff.replaced: replaced
page.tariff.will_end: A new tariff replaces this one on {day:date}.
page.tariff.contents: On this page
page.tariff.bills: Typical bills
page.tariff.prices: All prices
page.tariff.prices_net: Amounts are in złoty, with VAT at {rate:percent}. Under them are the net prices that the tariff states.
page.tariff.prices_gross: Amounts are in złoty, with VAT at {rate:percent}. Only gross prices were published; we worked out the net ones.
page.tariff.subsidies: The gmina's subsidies
page.tariff.fees: Other charges
page.tariff.surcharge: "For industry: surcharges on sewage"
page.tariff.conditions: Conditions
page.tariff.decision: The decision and sources
page.tariff.print: Print the whole tariff
page.tariff.full: The full tariff (in a new tab)
page.tariff.history: "History of prices:"
page.decision.utility: Utility
page.decision.gminas: Area
page.decision.term: Term
page.decision.authority: Authority
page.decision.number: Case number
page.decision.date: Date of the decision
page.decision.files: Sources and data
page.decision.source: The decision at its source
page.decision.pdf: The decision (PDF)
page.decision.json: This tariff's data (JSON)
page.decision.months: "{months:month|months}"
page.embed.title: The calculator on your own site
page.embed.label: Paste this code into your site's HTML editor
page.embed.hint: If the editor strips the script, the calculator still works, in a frame of fixed height. Copy the code from the published page, not from a preview.
page.embed.copy: Copy the code
page.embed.frame: "Bill calculator: {gminas}"
page.headline.present: What a household pays
page.headline.past: What a household paid
page.headline.future: What a household will pay
page.headline.by_gmina: "Prices depend on the gmina. Choose yours:"
page.headline.choice: A household here may be in one of several groups. These are the prices of the first (“{name}”). Choose yours in the calculator.
page.headline.no_sewage: These amounts leave out sewage. Those on a sewer pay for it under another tariff.
page.headline.no_water: These amounts leave out water, which falls under another tariff.
page.headline.from: Prices with VAT from {from:date}
page.headline.to: to {to:date}
page.headline.per_m3: "per\_m³"
page.headline.per_litre: "{grosze:number}\_gr per litre"
page.headline.subsidy: the price of {price:money} less a subsidy of {subsidy:money}
page.headline.first_block: for use {block}; above that the price differs
page.headline.typical: A typical bill
page.headline.per_bill: for {months:month|months}
page.headline.household: "{persons:person|people}, {m3:number}\_m³"
page.headline.standing: standing charges are {amount:money} of each bill
page.headline.monthly: "{amount:money} a month on average"
page.headline.groups: "Who this is for: {name}. Tariff groups: {groups}."
page.headline.period: Prices with VAT, {period} of the tariff.
page.headline.together: "Together {amount:money} per\_m³."
page.headline.plus_standing: Standing charges add {amount:money} for {months:month|months}.
page.bills.caption: "A bill for {months:month|months} in złoty, with VAT and after subsidy. Groups: {groups}."
page.bills.persons: "{persons:person|people}"
page.group.gminas: "Only in: {gminas}."
page.group.both: For customers of both services.
page.group.only_water: For customers of water alone.
page.group.only_sewage: For customers of sewage alone.
page.group.paper: Paper invoice.
page.group.electronic: E-invoice.
page.group.monthly: Billed every month.
page.group.billed: Billed every {months:month|months}.
page.group.norm: "The utility's norm: {m3:number}\_m³ per person a month."
page.group.shared_standing: One standing charge covers water and sewage.
page.group.no_standing: No standing charge.
page.group.parts: "Parts of the standing charge ({stated:word}):"
page.group.part: "{name}: {amounts}"
page.group.part_every: "{name}: {amounts} for {months:month|months}"
page.group.only_for: "Only for: {text}."
page.group.see_remark: See also the notes on group {group} ({service:word}).
page.charge.per_m3: "Price per\_m³"
page.charge.per_month: Standing charge per month
page.charge.per_bill: Standing charge per bill
page.charge.garden_per_m3: "Garden water per\_m³"
page.charge.extra_meter_per_month: Additional meter per month
page.charge.extra_meter_per_bill: Additional meter per bill
page.charge.season: each year from {from} to {to}
page.charge.off_season: out of season
page.block.up_to: "up to {up_to:number}\_m³"
page.block.above: "above {above:number}\_m³"
page.block.above.up_to: "above {above:number} up to {up_to:number}\_m³"
page.block.month: a month
page.block.person: per person a month
page.prices.days: When
page.prices.net: Net
page.prices.gross: Gross
page.prices.subsidy: subsidy {subsidy:number}
page.prices.pays: You pay
page.prices.void: "does not apply: the tariff ends earlier"
page.prices.lapsed: the term ends {end:short}
page.prices.computed: "computed: {gross:number}"
page.prices.vat: VAT {rate:percent}
page.prices.net_pays: net after subsidy {net:number}
page.prices.in_period: "{amount:money} in period {period}"
page.prices.page: "decision, p.\_{page}"
page.prices.past_term: runs past the tariff's term
page.prices.less_subsidy: "{price:number} less a subsidy of {subsidy:number}"
page.prices.printed: "gross in the tariff: {gross:number}"
page.prices.in_zloty: Amounts are in złoty, with VAT.
page.periods.caption: The tariff's periods (approximate dates)
page.periods.one: "period\_{period}"
page.periods.several: "periods\_{first}–{last}"
page.periods.years: Period {period} ({years})
page.subsidy: "{service}: {amounts}, {days}."
page.subsidy.per_m3: "{amounts} {stated:word} per\_m³"
page.subsidy.per_month: "{amounts} {stated:word} on the monthly standing charge"
page.subsidy.per_bill: "{amounts} {stated:word} on the charge per bill"
page.subsidy.groups: "Groups: {list}."
page.subsidy.gminas: "Gminas: {list}."
page.subsidy.no_garden: Garden water is not covered.
page.subsidy.cut: It applies to this tariff's prices; subsidies from {day:short} are on the new one's page.
page.subsidy.resolution: "Basis: {list}."
page.fees.caption: "{name} (VAT {rate:percent})"
page.fees.one_off: One-off fee
page.fees.per_unit: Price per unit ({unit})
page.surcharge.percent: "When sewage exceeds its limits, the price per\_m³ rises by the percentage of the largest exceedance."
page.surcharge.bands: When sewage exceeds its limits, a surcharge is added to each m³. The pollutant in the highest band sets the rate.
page.surcharge.rate: "Band {band}: surcharge per\_m³"
page.surcharge.limits: Limits and bands
page.surcharge.pollutant: Pollutant
page.surcharge.limit: Limit
page.surcharge.band: Band {band}
page.surcharge.doubtful: doubtful row
page.surcharge.up_to: up to {value:number}
page.surcharge.above: above {value:number}
page.surcharge.outside: below {min:number} or above {value:number}
page.surcharge.calculate: Work out the surcharge
page.surcharge.m3: "Sewage in\_m³"
page.surcharge.values: Measured values (enter only those that you know)
page.surcharge.exceedance_hint: Separate several with semicolons. The largest counts.
page.surcharge.load: When sewage exceeds its limits, the mass of each pollutant above its limit is charged for.
page.surcharge.combine_sum: The charges for several pollutants add up.
page.surcharge.combine_highest: Of the charges for several pollutants only the highest is due.
page.surcharge.per_mass: "{name}: charge per\_{unit}"
page.surcharge.limits_only: Limits

# The estimator's form
page.estimator.title: Work out your bill
page.estimator.lead: Answers are filled in to start with. Change those that do not fit you.
page.estimator.no_script: The calculator needs JavaScript. Typical bills and all prices are in the tables below.
page.estimator.groups: I know my tariff group
page.estimator.no_service: Not used
page.estimator.use: How much water do you use?
page.estimator.use_m3: I know my use
page.estimator.use_readings: I have two readings
page.estimator.use_persons: By number of people
page.estimator.time: Dates and length of the bill
page.estimator.other: Garden, sewage meter, faulty meter
page.estimator.latest: Choose automatically
page.estimator.period: Period {period}, from {from:short}
page.estimator.details: Details
page.estimator.link: Link to this bill
page.estimator.print: Print the bill
page.estimator.check: Check your invoice
page.estimator.choose: Choose
page.estimator.not_me: "Not me: change"
page.estimator.customer: "Another customer: flat, no sewer, firm"
page.estimator.fees: Other services and fees
page.estimator.workings: How we worked it out
page.estimator.advice: Price changes and savings
page.estimator.on_dates: More on the dates
page.estimator.check_lead: Enter the invoice's use above, and its amount here.
page.estimator.check_dates: Give its dates too, if prices changed in that time.
page.estimator.waiting: This bill will appear shortly, once the full calculator has loaded.
page.estimator.unable: "This bill needs the full calculator. Try whole\_m³, or the number of people."
page.estimator.script_missing: The calculator has not loaded. If the connection is not at fault, this site's server blocks its script (Content-Security-Policy), which only the publisher can change. Typical bills and all prices are below.
page.hint.from: The bill's first day, or the day of the previous reading.
page.hint.to: The bill's last day, or the day of the latest reading.
page.hint.months: Leave it empty to take it from the dates or the tariff.
page.hint.garden-m3: From an additional meter. It is part of the total use.
page.hint.sewage-m3: Only if a device of its own measures the sewage.
page.hint.invoice-total: The gross amount for this period, without arrears or interest.
page.hint.m3-before: From the invoice, if it shares the use between two prices. Otherwise we share it by days.
page.hint.reading-change: If you know it. Otherwise we share the use by days.
page.hint.change-on: Leave it empty for the first change in this bill.
page.norm.0: I don't know
page.norm.1: Outdoor tap, no WC or bathroom
page.norm.2: WC, no bathroom
page.norm.3: Sink and WC, no bathroom or hot water
page.norm.4: WC, bathroom, own water heater
page.norm.5: WC, bathroom, district hot water
page.faulty.none: The meter works
page.faulty.quarter: I'll give the 3 months before the fault
page.faulty.same-period: I'll give the same period last year
page.faulty.year: I'll give the whole of last year
