against.part-decision-could-not-read: a part of the decision could not be read, so its prices are unchecked ({place})
against.no-prices-could-read-decision: no prices could be read in the decision, so all are unchecked
against.decisions-prices-begin-not: the decision's prices begin on {start}, not on {start2}
against.decisions-periods-months-not: the decision's periods have {periods} months, not {periods2}
against.prices-found-only-months-others: prices were found only for months {offset} to {end}, so the others are unchecked
against.decision-does-not-say-whether: the decision does not say whether its prices are net or gross, so that is unchecked
against.file-calls-prices-decision-these: the file calls its prices {basis}, but in the decision these amounts are {basis2}, such as {value} ({place})
against.gross: gross
against.net: net
against.file-lacks-decisions-fee: the file lacks the decision's fee {name:quoted} of {value} ({place})
against.not-found-decision: "{value} was not found in the decision"
against.file-lacks-decisions-group-pays: the file lacks the decision's group {title:quoted}, which pays {value} ({place})
against.file-lacks-decision-sets: the file lacks {charge}, which the decision sets at {value} ({place})
against.decision-bill-covers-months-not: in the decision a bill covers {billing-months} months, not {own} ({place})
against.decision-due-each-month-not: in the decision {value} is due each month, not each bill; enter it as per_month ({place})
against.decision-due-each-bill-not: in the decision {value} is due each bill, not each month; enter it as per_bill ({place})
against.decision-gives-one-only-later: the decision gives one {charge} only, so later periods are unchecked
against.period: "{key} in period {period} is {value}, but {message}"
against.decision-could-not-read-unchecked: the decision could not be read there, so it is unchecked ({place})
against.decision-seems-reading-doubt-amount: the decision seems to have {value}; that reading is in doubt, so the amount is unchecked ({place})
against.decision: the decision has {value} {basis} ({place})
against.stands: "{message}; {value} stands there as {role}"
against.water: water
against.sewage: sewage
against.role: "{service}, {title:quoted}, {kind} {basis}, period {period}"
against.decision-role-unchecked: "{charge} {value} is in the decision, but its role there is unchecked ({place})"
against.decision-no-such-stands: the decision has no such {charge}; {value} stands there as {role} ({place})
against.charge-not-found: "{charge} {value} was not found in the decision"
