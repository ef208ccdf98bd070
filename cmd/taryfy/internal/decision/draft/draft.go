// Package draft writes a reading as a tariff file, with a mark on each doubt.
package draft

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/reading"
	"taryfy/cmd/taryfy/internal/diag"
)

// Options name the document, for the list of marks, and the language of the comments.
type Options struct {
	File, Lang string
}

type writer struct {
	page
	*reading.Reading

	prices map[reading.Key]reading.Price
	keys   []reading.Key
	gross  bool
}

// Write returns the draft and the list of its marks.
func Write(r *reading.Reading, options Options) ([]byte, diag.List) {
	w := writer{page: page{Options: options}, Reading: r, gross: r.Gross()}
	w.prices, w.keys = r.Prices()
	w.put("# %s", diag.Say("Compare this draft with the document and settle every mark, then remove the status line.",
		"Porównaj ten szkic z dokumentem, wyjaśnij oznaczone miejsca, a potem usuń wiersz status.").In(options.Lang))
	w.put("format: 1\nstatus: draft")
	w.writeFacts()
	w.writeTerm()
	for _, service := range []reading.Service{reading.Water, reading.Sewage} {
		w.writeGroups(service)
	}
	if len(r.Groups) == 0 {
		w.ask("", "water", diag.Say("no water or sewage prices were found; enter them under water and sewage", "nie znaleziono cen wody ani ścieków; wpisz je w sekcjach water i sewage"))
	}
	w.writeSubsidies()
	w.writeFees()
	w.writeLeftOut()
	return w.text.Bytes(), w.todo
}

func (w *writer) writeFacts() {
	facts := w.Facts
	if facts.Utility == "" {
		w.ask("", "utility", diag.Say("add the utility's name", "dopisz nazwę przedsiębiorstwa"))
	}
	w.field("", "utility", facts.Utility)
	if len(facts.Gminas) == 0 {
		w.ask("", "gminas", diag.Say("add the gminas, each with its name and teryt code", "dopisz gminy, każdą z nazwą (name) i kodem teryt"))
	} else {
		w.put("gminas:")
	}
	for _, name := range facts.Gminas {
		w.put("  - name: %s", scalar(name))
		w.field(indent, "teryt", facts.TERYT)
	}
	if facts.Authority+facts.Number+facts.Date != "" {
		w.put("decision:")
	}
	w.field("  ", "authority", facts.Authority)
	if facts.OddNumber {
		w.ask("  ", "decision.number", diag.Say("the decision's number looks unusual; check it", "numer decyzji wygląda nietypowo; sprawdź go"))
	}
	w.field("  ", "number", facts.Number)
	if facts.Date != "" {
		w.put("  date: %s", facts.Date)
	}
}

func (w *writer) writeTerm() {
	if w.Facts.Starts == "" {
		w.ask("", "starts", diag.Say("the document gives no first day; add it as starts, or as starts_about if it is assumed",
			"dokument nie podaje pierwszego dnia taryfy; dopisz go jako starts albo, jeśli jest przybliżony, jako starts_about"))
	} else {
		w.put("starts: %s", w.Facts.Starts)
	}
	for _, doubt := range w.PeriodDoubts {
		w.ask("", "periods", doubt)
	}
	var lengths []string
	for _, months := range w.Periods {
		lengths = append(lengths, strconv.Itoa(months))
	}
	w.list("", "periods", lengths)
	for _, doubt := range w.TaxDoubts {
		w.ask("", "prices", doubt)
	}
	w.put("prices: %s", stated(w.gross))
}

func stated(gross bool) string {
	if gross {
		return "gross"
	}
	return "net"
}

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
			w.ask(indent, path+"name", diag.Say("say who belongs to group %s", "napisz, kto należy do grupy %s", g.ID))
		}
		w.field(indent, "name", cmp.Or(strings.TrimSpace(printable(g.Name)), g.Label, "Wszyscy odbiorcy"))
		w.list(indent, "customers", g.Customers)
		if strings.Contains(g.Metering, ",") {
			w.list(indent, "metering", []string{g.Metering})
		} else {
			w.field(indent, "metering", g.Metering)
		}
		if g.BillingMonths == 0 && w.prices[reading.Key{Owner: g.ID, Kind: reading.PerBill, Gross: w.gross}] != nil {
			w.ask(indent, path+"billing_months", diag.Say("the document does not say how many months a bill of group %s covers",
				"dokument nie podaje, ile miesięcy obejmuje rachunek w grupie %s", g.ID))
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

func (w *writer) writeSubsidies() {
	heading, count := "subsidies:", 0
	for _, key := range w.keys {
		amounts := slices.Concat(w.prices[key]...)
		name, isSubsidy := strings.CutPrefix(string(key.Kind), "subsidy.")
		hasNet := key.Gross && !w.gross && w.prices[reading.Key{Owner: key.Owner, Kind: key.Kind}] != nil
		if !isSubsidy || hasNet || len(amounts) == 0 {
			continue
		}
		a := amounts[0]
		w.putOnce(&heading)
		w.put("  - service: %s", a.Service)
		w.list(indent, "groups", strings.Fields(a.Group))
		for _, day := range [][2]string{{"from", a.From}, {"to", a.To}} {
			if day[1] != "" {
				w.put(indent+"%s: %s", day[0], printable(day[1]))
			}
		}
		w.put(indent+"prices: %s", stated(key.Gross))
		w.price(indent, name, w.prices[key], "subsidies", "subsidies."+strconv.Itoa(count)+"."+name)
		count++
	}
}

func (w *writer) writeFees() {
	heading, count := "fees:", 0
	for _, key := range w.keys {
		own, gross := w.prices[key], w.prices[reading.Key{Owner: key.Owner, Kind: reading.Fee, Gross: true}]
		amounts := slices.Concat(own...)
		if key.Kind != reading.Fee || len(amounts) == 0 || key.Gross != w.gross && w.prices[reading.Key{Owner: key.Owner, Kind: reading.Fee, Gross: w.gross}] != nil {
			continue
		}
		path, id := "fees."+strconv.Itoa(count)+".", "oplata-"+strconv.Itoa(count+1)
		w.putOnce(&heading)
		w.put("  - id: %s", id)
		w.field(indent, "name", cmp.Or(strings.TrimSpace(printable(key.Owner)), id))
		w.field(indent, "unit", amounts[0].Unit)
		if key.Gross != w.gross {
			w.ask(indent, path+"amount", diag.Say("this amount is %s and the other prices are not; convert it", "ta kwota jest podana inaczej (%s) niż pozostałe ceny; przelicz ją", stated(key.Gross)))
		}
		w.price(indent, "amount", own, id, path+"amount")
		if rate := reading.VATBetween(w.prices[reading.Key{Owner: key.Owner, Kind: reading.Fee}].Value(0), gross.Value(0), reading.Fee); rate > 8 {
			w.put(indent+"vat: %d", rate)
		}
		if gross != nil && !key.Gross {
			w.price(indent, "printed_gross", gross, id, path+"printed_gross")
		}
		count++
	}
}
