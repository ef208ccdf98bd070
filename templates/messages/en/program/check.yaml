check.did-you-mean: did you mean {decimal}?
check.last-tariff-starts-same-day: the last tariff, {id}, starts on the same day, so neither could end the other; give the new tariff's first day
check.also-last-tariff-residents-would: "{now} is also in the last tariff, {id}, so residents would be sent to the wrong decision to check their bills; give the new one's"
check.key-id: "{key} of {id}"
check.period: "{key} of {id} in period {period}"
check.last-tariff-bills-may-keep: "{what}: {price} is as in the last tariff, {id}, so bills may keep an old price; compare it with the new decision"
check.tariff-starts-before-decision-bills: the tariff starts on {start}, before its decision of {date}, so bills would take its prices too early; check both dates
check.less-than-week-after-decision: less than a week after its decision of {date}
check.day-decision: the day of its decision
check.tariff-starts-tariff-takes-effect: the tariff starts on {start}, {when}, but a tariff takes effect 7 days after it is announced (art. 24f), so bills would take each new price too early; take the day from the announcement
check.tariff-starts-long-after-decision: the tariff starts on {start}, long after its decision of {date}, and until then no bill would take its prices; check the year in both dates
check.tariff-starts-more-than-year: the tariff starts on {start}, more than a year from now, and until then no bill would take its prices; check the year
check.start-date-assumed-bill-near: the start date is assumed, so a bill near a change of prices may be wrong; ask the utility for the real one and give it as starts
check.periods-add-up-months-tariff: the periods add up to {months} months, but a tariff runs for 36, so bills would keep a price after it has changed or lapsed; give each period's own length, usually 12, 12 and 12
check.three-periods-add-up-months: the three periods add up to {months} months, not 36, so bills would change price too early; check each period's months
check.term-ended-no-tariff-follows: "the term ended on {end} and no tariff follows in {name}; add the next one (with replaces: {id} if the utility has another name), or set status: archived"
check.term-ends-no-tariff-follows: the term ends on {end} and no tariff follows in {name}; add the next one once it is approved
check.key-owner: "{key} of {owner}"
check.key-owner-period: "{key} of {owner} in period {period}"
check.no-standing-charge-though-other: "{id} has no standing charge though the other groups do, so its bills would be too low; add it, or write 0 if there is none"
check.standing-charge-other-groups-changes: "{id} has its standing charge as {other} and the other groups as {usual}, which changes it {billing-months} times over on a bill; check which the decision means"
check.no-billing-period-though-other: "{id} has no billing period though the other groups do, so its bills may cover the wrong number of months; add it"
check.each-bill-would-cover-months: each bill of {id} would cover {billing-months} months, which is unusual; compare it with the decision
check.each-bill-would-cover-months-those: each bill of {id} would cover {billing-months} months, and those of every other group {usual}; compare it with the decision
check.looks-like-group-stands-under: "{id} looks like a {other} group but stands under {service}, so no bill would have both services; put the line \"{other}:\" above it"
check.far-from-period: "{price} is far from the {price2} of period {other}; {mend}"
check.looks-like-tariff-taken-another: "{utility:quoted} looks like {utility2:quoted} of tariff {id}, but is taken for another utility, so both tariffs stay in force in {name} and residents may get a bill at the old prices; if they are one, spell it the same or add replaces: {id}; if two, add alongside: {id}"
check.tariff-ends-no-groups-from: this tariff ends {id} but has no {service} groups, so from {start} bills in {name} would lack that service; add them, or the tariff that has them
check.last-tariff-no-group-under: the last tariff, {id}, has no group {clip:quoted} under {service}, so a bill across the change would not find its way to {id2}; give that group's id
check.per-m3-far-from-last-tariff: "per_m3 of {id}: {after} is far from the {before} of the last tariff, {id2}; {mend}"
check.far-from: "{price} is far from the {price2} of {owner}; {mend}"
check.out-step-other-groups-such: "{price} is out of step with the other groups, such as {owner}, by which it would be about {round}; {mend}"
check.unusual-price-check-decimal-mark: "{price} is an unusual price; check its decimal mark and its unit"
check.subsidies-groups-gminas-days-prices: the subsidies, groups, gminas and days on which prices change make more combinations than the limit allows; divide the tariff into several files
check.none-subsidys-groups-pays-standing: none of this subsidy's groups pays a standing charge; did you mean per_m3?
check.price-per-m: price of {stated} per m³
check.standing-charge-bill: standing charge of {stated} a bill
check.net-gross: "{net} and {gross}"
check.subsidies-all-exceed-check-amounts: on {day} the subsidies of {id} in {name}, {sum} in all, exceed its {price}; check the amounts, the dates and the groups
check.net: "{amount} net"
check.gross: "{amount} gross"
check.net-vat-printed-compare-both: "{name}: {price} net with {vat}% VAT is {gross}, but {printed} is printed; compare both with the decision"
check.prices-marked-gross-yet-differs: "{name}: the prices are marked as gross, yet {price} differs from the printed {printed}; are they net?"
check.accessibility-declaration-lacks-law-requires: "the accessibility declaration lacks {path}, which the law requires: {label}"
check.accessibility-declaration-last-reviewed-law: the accessibility declaration was last reviewed on {last}, and the law requires a review every year; review it and give the day as accessibility.reviewed
check.subsidy-from-still-runs: the subsidy from {from} still runs on {day}
check.subsidy-from-no-last-day: the subsidy from {from} has no last day
check.if-one-replaces-end-one: "if this one replaces it, end that one on {day} (to: {day})"
check.remove-one-correct-dates-service: remove one, or correct its dates, service or groups
check.both-would-come-off-bill: "{cause}, so both would come off a bill, {period} and {period2}; {mend}"
check.subsidy-ends-before-tariff-starts: the subsidy ends on {to}, before the tariff starts on {start}, so it would come off no bill; correct its dates, or remove it if it belongs to the last tariff
check.subsidy-starts-after-term-ends: the subsidy starts on {from}, after the term ends on {term-end}, so it would come off no bill within the term; correct its dates, or move it to the next tariff
check.subsidy-starts-when-tariff-replaced: the subsidy starts on {from}, when tariff {next} has replaced this one, so it would come off no bill; move it there, or correct its dates
check.other-groups-them-other-way: other groups have them the other way round
check.check-two-columns-every-group: check the two columns in every {service} group
check.per-m3-look-swapped: per_m3 ({price}) and {charge} ({price2}) of {owner} look swapped; {hint}
check.taken-comment-pages-bills-would: "{clip:quoted} is taken for a comment, so pages and bills would show only {clip2:quoted}; put the whole text in quotes, or a space after # if it is a comment"
check.doubt-from-draft-still-open: a doubt from the draft is still open ({count} in all), so a misread amount may reach bills; settle each and delete its TODO line
check.teryt-code-no-voivodeship-those: the TERYT code {code} is in no voivodeship, as those are the even numbers from 02 to 32
check.teryt-code-six-digits-taken: the TERYT code {typed} has six digits; it is taken for {code} ({voivodeship}), but may be a code in {voivodeship2} without its last digit
check.teryt-code-not-gminas: the TERYT code {code} is not a gmina's
check.wrong-code-gmina-gets-second: "{fault}; with a wrong code the gmina gets a second page, where the next tariff does not end this one; copy all seven digits from the register at eteryt.stat.gov.pl"
check.water-sewage-carry-vat-not: water and sewage carry {statutory}% VAT, not {percent}%, so {vat-effect}; remove this rate, or give it to the fee that has it
check.poland-no-vat-fee-would: Poland has no VAT of {decimal}%, so this fee would be billed wrongly; it is usually 8 or 23
check.every-bill-would-show-wrong: every bill would show the wrong net amount and VAT
check.bill-z-would-come-z: a bill of {with-vat} zł would come to {with-vat2} zł
check.compare-with-decision: compare it with the decision
