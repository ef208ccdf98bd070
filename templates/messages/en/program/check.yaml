check.did-you-mean: did you mean {amount}?
check.same-start-as-previous: the last tariff, {id}, starts on the same day, so neither could end the other; give the new tariff's first day
check.decision-copied: "{now} is also in the last tariff, {id}, so residents would be sent to the wrong decision to check their bills; give the new one's"
check.key-of-group: "{key} of {id}"
check.key-of-group-in-period: "{key} of {id} in period {period}"
check.price-copied: "{what}: {price} is as in the last tariff, {id}, so bills may keep an old price; compare it with the new decision"
check.start-before-decision: the tariff starts on {start}, before its decision of {date}, so bills would take its prices too early; check both dates
check.within-a-week: less than a week after its decision of {date}
check.on-decision-day: the day of its decision
check.start-too-soon: the tariff starts on {start}, {when}, but a tariff takes effect 7 days after it is announced (art. 24f), so bills would take each new price too early; take the day from the announcement
check.start-long-after-decision: the tariff starts on {start}, long after its decision of {date}, and until then no bill would take its prices; check the year in both dates
check.start-over-a-year-ahead: the tariff starts on {start}, more than a year from now, and until then no bill would take its prices; check the year
check.start-assumed: the start date is assumed, so a bill near a change of prices may be wrong; ask the utility for the real one and give it as starts
check.term-too-long: the periods add up to {months} months, but a tariff runs for 36, so bills would keep a price after it has changed or lapsed; give each period's own length, usually 12, 12 and 12
check.term-too-short: the three periods add up to {months} months, not 36, so bills would change price too early; check each period's months
check.term-ended: "the term ended on {end} and no tariff follows in {name}; add the next one (with replaces: {id} if the utility has another name), or set status: archived"
check.term-ending: the term ends on {end} and no tariff follows in {name}; add the next one once it is approved
check.key-of-owner: "{key} of {owner}"
check.key-of-owner-in-period: "{key} of {owner} in period {period}"
check.standing-charge-missing: "{id} has no standing charge though the other groups do, so its bills would be too low; add it, or write 0 if there is none"
check.standing-charge-unit-differs: "{id} has its standing charge as {other} and the other groups as {usual}, which changes it {billing-months} times over on a bill; check which the decision means"
check.billing-months-missing: "{id} has no billing period though the other groups do, so its bills may cover the wrong number of months; add it"
check.billing-months-unusual: each bill of {id} would cover {billing-months} months, which is unusual; compare it with the decision
check.billing-months-differ: each bill of {id} would cover {billing-months} months, and those of every other group {usual}; compare it with the decision
check.wrong-service: "{id} looks like a {other} group but stands under {service}, so no bill would have both services; put the line \"{other}:\" above it"
check.jump-between-periods: "{price} is far from the {other-price} of period {other}; {mend}"
check.similar-utility: "{utility:quoted} looks like {other-utility:quoted} of tariff {id}, but is taken for another utility, so both tariffs stay in force in {name} and residents may get a bill at the old prices; if they are one, spell it the same or add replaces: {id}; if two, add alongside: {id}"
check.service-lost: this tariff ends {id} but has no {service} groups, so from {start} bills in {name} would lack that service; add them, or the tariff that has them
check.continues-unknown-group: the last tariff, {id}, has no group {typed:quoted} under {service}, so a bill across the change would not find its way to {group}; give that group's id
check.jump-between-tariffs: "per_m3 of {id}: {after} is far from the {before} of the last tariff, {previous}; {mend}"
check.far-from-other-group: "{price} is far from the {other-price} of {owner}; {mend}"
check.out-of-step: "{price} is out of step with the other groups, such as {owner}, by which it would be about {round}; {mend}"
check.unusual-price: "{price} is an unusual price; check its decimal mark and its unit"
check.too-many-subsidy-cases: the subsidies, groups, gminas and days on which prices change make more combinations than the limit allows; divide the tariff into several files
check.no-standing-charge-to-subsidise: none of this subsidy's groups pays a standing charge; did you mean per_m3?
check.price-per-m3: price of {stated} per m³
check.standing-charge-per-bill: standing charge of {stated} a bill
check.net-and-gross: "{net} and {gross}"
check.subsidies-exceed-price: on {day} the subsidies of {id} in {name}, {sum} in all, exceed its {price}; check the amounts, the dates and the groups
check.net: "{amount} net"
check.gross: "{amount} gross"
check.printed-gross-differs: "{name}: {price} net with {vat}% VAT is {gross}, but {printed} is printed; compare both with the decision"
check.gross-differs-from-printed: "{name}: the prices are marked as gross, yet {price} differs from the printed {printed}; are they net?"
check.declaration-incomplete: "the accessibility declaration lacks {path}, which the law requires: {label}"
check.declaration-review-overdue: the accessibility declaration was last reviewed on {last}, and the law requires a review every year; review it and give the day as accessibility.reviewed
check.subsidy-still-runs: the subsidy from {from} still runs on {day}
check.subsidy-never-ends: the subsidy from {from} has no last day
check.end-earlier-subsidy: "if this one replaces it, end that one on {day} (to: {day})"
check.remove-one-subsidy: remove one, or correct its dates, service or groups
check.subsidies-stacked: "{cause}, so both would come off a bill, {one} and {other}; {mend}"
check.subsidy-before-term: the subsidy ends on {to}, before the tariff starts on {start}, so it would come off no bill; correct its dates, or remove it if it belongs to the last tariff
check.subsidy-after-term: the subsidy starts on {from}, after the term ends on {term-end}, so it would come off no bill within the term; correct its dates, or move it to the next tariff
check.subsidy-after-successor: the subsidy starts on {from}, when tariff {next} has replaced this one, so it would come off no bill; move it there, or correct its dates
check.others-the-other-way: other groups have them the other way round
check.check-both-columns: check the two columns in every {service} group
check.prices-swapped: per_m3 ({price}) and {charge} ({standing}) of {owner} look swapped; {hint}
check.text-cut-at-hash: "{comment:quoted} is taken for a comment, so pages and bills would show only {kept:quoted}; put the whole text in quotes, or a space after # if it is a comment"
check.doubt-still-open: a doubt from the draft is still open ({count} in all), so a misread amount may reach bills; settle each and delete its TODO line
check.teryt-no-voivodeship: the TERYT code {code} is in no voivodeship, as those are the even numbers from 02 to 32
check.teryt-six-digits: the TERYT code {typed} has six digits; it is taken for {code} ({voivodeship}), but may be a code in {other-voivodeship} without its last digit
check.teryt-not-a-gmina: the TERYT code {code} is not a gmina's
check.teryt-consequence: "{fault}; with a wrong code the gmina gets a second page, where the next tariff does not end this one; copy all seven digits from the register at eteryt.stat.gov.pl"
check.vat-not-statutory: water and sewage carry {statutory}% VAT, not {percent}%, so {vat-effect}; remove this rate, or give it to the fee that has it
check.vat-unknown-rate: Poland has no VAT of {percent}%, so this fee would be billed wrongly; it is usually 8 or 23
check.vat-effect-on-split: every bill would show the wrong net amount and VAT
check.vat-effect-on-total: a bill of {right} zł would come to {wrong} zł
check.compare-with-decision: compare it with the decision
