reading.read-again: it was read again
reading.one-group-several-such-amounts: one group has several such amounts, so it was divided
reading.table-gives-price: a table gives this price
reading.words-unfamiliar-group-plain-price: its words are unfamiliar, and its group has a plain price
reading.names-no-group-though-other: it names no group, though other prices do
reading.group-customers: is {name:quoted} a group of customers?
reading.other-groups-standing-charge-none: other groups have a standing charge, and none was found for this one
reading.names-no-period: it names no period
reading.fits-no-period: it fits no period
reading.nothing-says-whether-due-each: nothing says whether it is due each month or each bill
reading.check-groups-charge-additional-meter: check that it is this group's charge for an additional meter
reading.covers-months-bill-covers: it covers {per} months, but a bill covers {billing-months}
reading.document-describes-group-price-not: the document describes this group, but its price was not found
reading.row-column-say-different-things: its row and its column say different things of it
reading.no-two-decimals-digit-comma: it has no two decimals, so a digit or the comma may be lost
reading.could-not-read-amount: it could not be read as an amount
reading.names-no-group-each-own: it names no group, and each has its own
reading.indicator-not-price-bill: an indicator, not a price to bill
reading.industrial-surcharge-enter-under-surcharge: an industrial surcharge; enter it under surcharge
reading.fee-if-customers-pay-enter: a fee; if customers pay it, enter it under fees
reading.subsidy-price-after-enter-under: a subsidy or a price after it; enter it under subsidies
reading.price-previous-tariff: a price of the previous tariff
reading.part-standing-charge-see-standing-parts: a part of a standing charge; see standing_parts
reading.sum-prices: a sum of prices
reading.tax-amount-change-price: a tax amount or a change in price
reading.price-another-service: the price of another service
reading.progressive-seasonal-price-enter-under: a progressive or seasonal price; enter it under blocks or seasons
reading.amount-per-person-lump-sum: an amount per person or a lump sum; see norm
reading.example-comparison: an example or a comparison
reading.price-additional-meter-see-garden-per-m3: a price for an additional meter; see garden_per_m3
reading.no-heading-says-what-pays: no heading says what it pays for
reading.subsidy-worked-out-less-price: the subsidy was worked out as {price} less this price
reading.check-who-gets-subsidy-dates: check who gets this subsidy, and its dates
reading.read-from-running-text: it was read from running text
reading.hidden-file: it is hidden in the file
reading.struck-out: it is struck out
reading.document-too-many-amounts-limit: "the document has too many amounts: the limit is {max-amounts}"
reading.document-too-many-groups-periods: "the document has too many groups or periods: the limits are {max-groups} and {max-periods}"
reading.some-prices-marked-neither-net: some prices are marked neither net nor gross
reading.some-dates-written-month-first: some dates are written month first, so none is trusted
reading.no-amount-found: no amount was found
reading.document-gives-different-amounts: the document gives different amounts for this
reading.net-gross-do-not-agree: "{net} net and {gross} gross do not agree"
reading.unusual-cubic-metre: it is unusual for a cubic metre
reading.check-fees-name-vat: check this fee's name and its VAT
reading.out-line-other-periods: it is out of line with the other periods
reading.scan-unclear: the scan is unclear here
reading.scan-unclear-also-read: the scan is unclear here; it was also read as {list}
reading.taken-agrees-vat: "{value} was taken, as it agrees with the VAT"
reading.no-word-says-whether-standing: no word says whether it is a standing charge
reading.table-title-above-name-different: its table and the title above name different services
reading.no-heading-says-whether-water: no heading says whether this is water or sewage
reading.names-no-service-entered-one: it names no service; it was entered as one charge for water and sewage together
reading.column-no-heading: its column has no heading
reading.cell-holds-other-words-too: its cell holds other words too
reading.stands-label-remark: it stands in a label or a remark
reading.periods-lengths-not-stated-check: the periods' lengths are not stated; check that each has 12 months
reading.periods-given-years-check-each: the periods are given as years; check that each has 12 months
reading.dates-not-whole-months-apart: the dates are not whole months apart; check the periods' lengths
reading.last-periods-end-not-stated: the last period's end is not stated; check its length
reading.term-months-prices-found: the term has {stated-months} months, but prices were found for {last}
reading.months-make-unusual-period-may: months {bound} to {bound2} make an unusual period; it may be a misprint
reading.document-gives-no-term-add: the document gives no term; add it unless it is 36 months
reading.one-set-prices-found-months: one set of prices was found for {length} months; check that they are not one year's
