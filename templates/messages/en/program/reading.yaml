reading.read-again: it was read again
reading.group-divided: one group has several such amounts, so it was divided
reading.already-in-table: a table gives this price
reading.unfamiliar-words: its words are unfamiliar, and its group has a plain price
reading.group-not-named: it names no group, though other prices do
reading.may-be-no-group: is {name:quoted} a group of customers?
reading.standing-charge-missing: other groups have a standing charge, and none was found for this one
reading.names-no-period: it names no period
reading.fits-no-period: it fits no period
reading.standing-unit-unknown: nothing says whether it is due each month or each bill
reading.may-be-extra-meter: check that it is this group's charge for an additional meter
reading.months-differ-from-bill: it covers {per} months, but a bill covers {billing-months}
reading.group-has-no-price: the document describes this group, but its price was not found
reading.row-and-column-disagree: its row and its column say different things of it
reading.not-two-decimals: it has no two decimals, so a digit or the comma may be lost
reading.not-an-amount: it could not be read as an amount
reading.belongs-to-no-group: it names no group, and each has its own
reading.is-indicator: an indicator, not a price to bill
reading.is-surcharge: an industrial surcharge; enter it under surcharge
reading.is-fee: a fee; if customers pay it, enter it under fees
reading.is-subsidy: a subsidy or a price after it; enter it under subsidies
reading.is-previous-price: a price of the previous tariff
reading.is-standing-part: a part of a standing charge; see standing_parts
reading.is-sum: a sum of prices
reading.is-tax-or-change: a tax amount or a change in price
reading.is-other-service: the price of another service
reading.is-progressive: a progressive or seasonal price; enter it under blocks or seasons
reading.is-lump-sum: an amount per person or a lump sum; see norm
reading.is-example: an example or a comparison
reading.is-extra-meter-price: a price for an additional meter; see garden_per_m3
reading.kind-unknown: no heading says what it pays for
reading.subsidy-derived: the subsidy was worked out as {price} less this price
reading.check-subsidy: check who gets this subsidy, and its dates
reading.from-running-text: it was read from running text
reading.hidden: it is hidden in the file
reading.struck-out: it is struck out
reading.too-many-amounts: "the document has too many amounts: the limit is {max-amounts}"
reading.too-many-groups-or-periods: "the document has too many groups or periods: the limits are {max-groups} and {max-periods}"
reading.basis-unknown: some prices are marked neither net nor gross
reading.dates-month-first: some dates are written month first, so none is trusted
reading.no-amount-found: no amount was found
reading.amounts-conflict: the document gives different amounts for this
reading.net-and-gross-disagree: "{net} net and {gross} gross do not agree"
reading.unusual-price: it is unusual for a cubic metre
reading.check-fee: check this fee's name and its VAT
reading.out-of-line: it is out of line with the other periods
reading.scan-unclear: the scan is unclear here
reading.scan-read-several-ways: the scan is unclear here; it was also read as {list}
reading.settled-by-vat: "{value} was taken, as it agrees with the VAT"
reading.may-be-standing-charge: no word says whether it is a standing charge
reading.services-conflict: its table and the title above name different services
reading.service-unknown: no heading says whether this is water or sewage
reading.taken-for-both-services: it names no service; it was entered as one charge for water and sewage together
reading.column-has-no-heading: its column has no heading
reading.among-other-words: its cell holds other words too
reading.in-label-or-remark: it stands in a label or a remark
reading.period-lengths-unknown: the periods' lengths are not stated; check that each has 12 months
reading.periods-as-years: the periods are given as years; check that each has 12 months
reading.periods-not-whole-months: the dates are not whole months apart; check the periods' lengths
reading.last-period-open: the last period's end is not stated; check its length
reading.term-not-covered: the term has {stated-months} months, but prices were found for {last}
reading.unusual-period: months {first} to {last} make an unusual period; it may be a misprint
reading.term-unknown: the document gives no term; add it unless it is 36 months
reading.one-set-of-prices: one set of prices was found for {length} months; check that they are not one year's
