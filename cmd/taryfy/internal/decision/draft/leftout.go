package draft

import (
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/figure"
	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/diag"
)

var asideNames = map[phrase.Aside]diag.Text{
	phrase.Indicator:    {EN: "an indicator, not a price to bill", PL: "wskaźnik, a nie cena do rozliczeń"},
	phrase.Surcharge:    {EN: "an industrial surcharge; enter it under surcharge", PL: "opłata za przekroczenia; wpisz ją w sekcji surcharge"},
	phrase.Fee:          {EN: "a one-off fee; if customers pay it, enter it under fees", PL: "opłata jednorazowa; jeśli płacą ją odbiorcy, wpisz ją w sekcji fees"},
	phrase.Subsidy:      {EN: "a subsidy or a price after it; enter it under subsidies", PL: "dopłata lub cena po dopłacie; wpisz ją w sekcji subsidies"},
	phrase.Previous:     {EN: "a price of the previous tariff", PL: "cena z poprzedniej taryfy"},
	phrase.Part:         {EN: "a part of a standing charge; see standing_parts", PL: "składnik opłaty stałej; zob. standing_parts"},
	phrase.Total:        {EN: "a sum of prices", PL: "suma cen"},
	phrase.Derived:      {EN: "a tax amount or a change in price", PL: "kwota podatku lub zmiana ceny"},
	phrase.OtherService: {EN: "the price of another service", PL: "cena innej usługi"},
	phrase.Tiered:       {EN: "a progressive or seasonal price; enter it under blocks or seasons", PL: "cena progresywna lub sezonowa; wpisz ją w blocks lub seasons"},
	phrase.PerPerson:    {EN: "an amount per person or a lump sum; see norm", PL: "kwota na osobę lub ryczałt; zob. norm"},
	phrase.Example:      {EN: "an example or a comparison", PL: "przykład lub porównanie"},
	phrase.ExtraMeter:   {EN: "a charge for an additional meter; see extra_meter and garden_per_m3", PL: "opłata za dodatkowy wodomierz; zob. extra_meter i garden_per_m3"},
}

// writeLeftOut lists the amounts that no group took, once per passage and reason.
func (w *writer) writeLeftOut(figures []figure.Figure) {
	type reason struct {
		passage int
		aside   phrase.Aside
	}
	const mostListed, mostAmounts = 200, 8
	var order []reason
	found := map[reason][]figure.Figure{}
	slices.SortStableFunc(figures, func(a, b figure.Figure) int { return a.Passage - b.Passage })
	for _, f := range figures {
		r := reason{f.Passage, f.Aside}
		if f.Waived || f.Unreadable != "" && f.Kind == 0 && !f.InProse {
			continue
		}
		if found[r] == nil {
			order = append(order, r)
		}
		found[r] = append(found[r], f)
	}
	if len(order) > 0 {
		w.put("")
	}
	for _, r := range order[:min(len(order), mostListed)] {
		first := found[r][0]
		text := diag.Say("left out %q: %s", "pominięto „%s”: %s", excerpt(first.Label), asideNames[r.aside])
		if r.aside == 0 {
			var amounts []string
			for _, f := range found[r][:min(len(found[r]), mostAmounts)] {
				amounts = append(amounts, printed(f))
			}
			if len(found[r]) > mostAmounts {
				amounts = append(amounts, "…")
			}
			text = diag.Say("not placed in any group: %q %s", "nie przypisano do żadnej grupy: „%s” %s", excerpt(first.Label), strings.Join(amounts, "; "))
		}
		w.mark("", "", doubt{first.Line, text})
	}
	if rest := len(order) - mostListed; rest > 0 {
		w.ask("further passages with amounts left out: %d", "dalsze fragmenty z pominiętymi kwotami: %d", rest)
	}
}
