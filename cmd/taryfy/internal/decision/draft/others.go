package draft

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/reading"
	"taryfy/cmd/taryfy/internal/diag"
)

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
			w.ask(indent, path+"amount", diag.Say("draft.other-basis", "stated", stated(key.Gross)))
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
