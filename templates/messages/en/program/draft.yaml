draft.instructions: Compare this draft with the document and settle every mark, then remove the status line.
draft.instructions-if-temporary: This seems to be a temporary tariff. Compare the draft with the document and settle every mark, then change its status to temporary.
draft.no-prices: no water or sewage prices were found; enter them under water and sewage
draft.utility-missing: add the utility's name
draft.gminas-missing: add the gminas, each with its name and teryt code
draft.number-unusual: the decision's number looks unusual; check it
draft.start-missing: the document gives no first day; add it as starts, or as starts_about if it is assumed
draft.group-name-missing: say who belongs to group {id}
draft.billing-months-missing: the document does not say how many months a bill of group {id} covers
draft.part-unread: a part that may hold prices could not be read ({place})
draft.left-out: "left out {list} under {label:quoted}: {left-out} ({place})"
draft.other-basis: this amount is {stated} and the other prices are not; convert it
draft.page: page {page}
draft.sheet-and-cell: sheet {sheet:quoted}, cell {cell}
draft.line: line {line}
draft.doubt: "{seen}: {doubt} ({place})"
draft.amount-unknown: an amount is missing or given in two ways
draft.seen: "{seen:quoted}"
draft.nothing: nothing
draft.in-period: "{text} in period {period}"
