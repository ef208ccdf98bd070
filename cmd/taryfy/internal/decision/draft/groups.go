package draft

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/reading"
	"taryfy/cmd/taryfy/internal/diag"
)

func (w *writer) writeGroups(service reading.Service) {
	groups := slices.DeleteFunc(slices.Clone(w.Groups), func(g reading.Group) bool { return g.Service != service })
	if len(groups) > 0 {
		w.put("%s:", service)
	}
	for i, g := range groups {
		path := string(service) + "." + strconv.Itoa(i) + "."
		w.put("  - id: %s", scalar(g.ID))
		w.field(indent, "label", g.Label)
		if printable(g.Name) == "" && len(groups) > 1 {
			w.ask(indent, path+"name", diag.Say("draft.group-name-missing", "id", g.ID))
		}
		w.field(indent, "name", cmp.Or(strings.TrimSpace(printable(g.Name)), g.Label, "Wszyscy odbiorcy"))
		w.list(indent, "customers", g.Customers)
		if strings.Contains(g.Metering, ",") {
			w.list(indent, "metering", []string{g.Metering})
		} else {
			w.field(indent, "metering", g.Metering)
		}
		if g.BillingMonths == 0 && w.prices[reading.Key{Owner: g.ID, Kind: reading.PerBill, Gross: w.gross}] != nil {
			w.ask(indent, path+"billing_months", diag.Say("draft.billing-months-missing", "id", g.ID))
			w.put("")
		}
		w.field(indent, "invoice", g.Invoice)
		w.field(indent, "services", g.Services)
		for _, name := range g.Gminas {
			w.put(indent+"gminas: [%q]", printable(name))
		}
		if g.BillingMonths != 0 {
			w.put(indent+"billing_months: %d", g.BillingMonths)
		}
		w.writeCharges(g, path)
	}
}

func (w *writer) writeCharges(g reading.Group, path string) {
	price := func(kind reading.Kind, gross bool) reading.Price {
		return w.prices[reading.Key{Owner: g.ID, Kind: kind, Gross: gross}]
	}
	var pages []string
	for _, kind := range reading.Charges {
		own := price(kind, w.gross)
		if own == nil {
			continue
		}
		if parent, key, nested := strings.Cut(string(kind), "."); nested {
			if kind == reading.ExtraMeterMonth || price(reading.ExtraMeterMonth, w.gross) == nil {
				w.put(indent+"%s:", parent)
			}
			w.price(indent+"  ", key, own, g.ID, path+string(kind))
		} else {
			w.price(indent, string(kind), own, g.ID, path+string(kind))
		}
		if known := pagesOf(own); known != "" {
			pages = append(pages, strings.ReplaceAll(string(kind), ".", "_")+": "+known)
		}
	}
	w.field(indent, "standing_covers", g.StandingCovers)
	heading := indent + "printed_gross:"
	for _, kind := range reading.Charges[:3] {
		if gross := price(kind, true); gross != nil && !w.gross {
			w.putOnce(&heading)
			w.price(indent+"  ", string(kind), gross, g.ID, path+"printed_gross."+string(kind))
		}
	}
	if pages != nil {
		w.put(indent+"pages: {%s}", strings.Join(pages, ", "))
	}
}

// pagesOf returns the pages on which a person has seen a price, or "".
func pagesOf(price reading.Price) string {
	var pages []string
	for _, amounts := range price {
		page := 0
		if at := slices.IndexFunc(amounts, func(a *reading.Amount) bool { return a.Confirmed }); at >= 0 {
			page = amounts[at].Place.Page
		}
		pages = append(pages, strconv.Itoa(page))
	}
	switch distinct := slices.Compact(slices.Clone(pages)); {
	case len(distinct) > 1:
		return bracketed(pages)
	case distinct[0] == "0":
		return ""
	}
	return pages[0]
}
