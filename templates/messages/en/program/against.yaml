against.part-unread: a part of the decision could not be read, so its prices are unchecked ({place})
against.no-prices-read: no prices could be read in the decision, so all are unchecked
against.other-start: the decision's prices begin on {start}, not on {own}
against.other-periods: the decision's periods have {periods} months, not {own}
against.some-months-only: prices were found only for months {offset} to {end}, so the others are unchecked
against.basis-not-stated: the decision does not say whether its prices are net or gross, so that is unchecked
against.other-basis: the file calls its prices {basis}, but in the decision these amounts are {other-basis}, such as {value} ({place})
against.gross: gross
against.net: net
against.fee-missing: the file lacks the decision's fee {name:quoted} of {value} ({place})
against.value-not-found: "{value} was not found in the decision"
against.group-missing: the file lacks the decision's group {title:quoted}, which pays {value} ({place})
against.charge-missing: the file lacks {charge}, which the decision sets at {value} ({place})
against.other-billing-months: in the decision a bill covers {billing-months} months, not {own} ({place})
against.due-each-month: in the decision {value} is due each month, not each bill; enter it as per_month ({place})
against.due-each-bill: in the decision {value} is due each bill, not each month; enter it as per_bill ({place})
against.one-period-only: the decision gives one {charge} only, so later periods are unchecked
against.price-differs: "{key} in period {period} is {value}, but {message}"
against.price-unread: the decision could not be read there, so it is unchecked ({place})
against.price-in-doubt: the decision seems to have {value}; that reading is in doubt, so the amount is unchecked ({place})
against.decision-has: the decision has {value} {basis} ({place})
against.stands-elsewhere: "{message}; {value} stands there as {role}"
against.water: water
against.sewage: sewage
against.role: "{service}, {title:quoted}, {kind} {basis}, period {period}"
against.role-unchecked: "{charge} {value} is in the decision, but its role there is unchecked ({place})"
against.no-such-charge: the decision has no such {charge}; {value} stands there as {role} ({place})
against.charge-not-found: "{charge} {value} was not found in the decision"
