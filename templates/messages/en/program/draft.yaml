draft.compare-draft-document-settle-every: Compare this draft with the document and settle every mark, then remove the status line.
draft.no-water-sewage-prices-found: no water or sewage prices were found; enter them under water and sewage
draft.add-utilitys-name: add the utility's name
draft.add-gminas-each-name-teryt: add the gminas, each with its name and teryt code
draft.decisions-number-looks-unusual-check: the decision's number looks unusual; check it
draft.document-gives-no-first-day: the document gives no first day; add it as starts, or as starts_about if it is assumed
draft.say-who-belongs-group: say who belongs to group {id}
draft.document-does-not-say-how: the document does not say how many months a bill of group {id} covers
draft.part-may-hold-prices-could: a part that may hold prices could not be read ({place})
draft.left-out-under: "left out {list} under {label:quoted}: {left-out} ({place})"
draft.amount-other-prices-not-convert: this amount is {stated} and the other prices are not; convert it
draft.page: page {page}
draft.sheet-cell: sheet {sheet:quoted}, cell {cell}
draft.line: line {line}
draft.seen-doubt-place: "{seen}: {doubt} ({place})"
draft.amount-missing-given-two-ways: an amount is missing or given in two ways
draft.seen: "{seen:quoted}"
draft.nothing: nothing
draft.period: "{text} in period {period}"
