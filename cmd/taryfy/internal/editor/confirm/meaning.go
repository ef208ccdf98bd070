package confirm

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"taryfy/cmd/taryfy/internal/decision/reading"
	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/civil"
)

// The aspects of what an amount means.
const (
	Service = "service"
	Groups  = "groups"
	Kind    = "kind"
	Period  = "period"
	Gross   = "gross"
)

var aspects = []string{Service, Groups, Kind, Period, Gross}

// Kinds lists what an amount may pay for, in the order in which it is offered.
var Kinds = []reading.Kind{
	reading.PerM3, reading.PerMonth, reading.PerBill, reading.ExtraMeterMonth, reading.ExtraMeterBill,
	reading.SubsidyPerM3, reading.SubsidyPerMonth, reading.Fee,
}

// fieldsOf returns an aspect's fields. A fee's name and a subsidy's days go with the kind.
func fieldsOf(aspect string) []string {
	if aspect == Kind {
		return []string{Kind, "name", "unit", "from", "to"}
	}
	return []string{aspect}
}

// Meaning holds the fields of some aspects, as a form has them.
type Meaning map[string]string

func meaningOf(a reading.Amount) Meaning {
	return Meaning{
		Service: string(a.Service), Groups: a.Group, Period: strconv.Itoa(a.Period), Gross: strconv.FormatBool(a.Gross),
		Kind: string(a.Kind), "name": a.Name, "unit": a.Unit, "from": a.From, "to": a.To,
	}
}

// of joins some aspects, so that they can be compared.
func (m Meaning) of(aspects ...string) (joined string) {
	for _, aspect := range aspects {
		for _, field := range fieldsOf(aspect) {
			joined += m[field] + "\x00"
		}
	}
	return joined
}

func (m Meaning) take(aspect string, from Meaning) {
	for _, field := range fieldsOf(aspect) {
		m[field] = from[field]
	}
}

func symbols(list string) (found []string) {
	for symbol := range strings.FieldsFuncSeq(list, func(r rune) bool { return r == ',' || r == ';' }) {
		if symbol = strings.TrimSpace(symbol); symbol != "" {
			found = append(found, symbol)
		}
	}
	return found
}

// role returns an amount with this meaning but for its group, or the aspect that is at fault.
func (m Meaning) role(periods int) (a reading.Amount, aspect string, problem diag.Text) {
	a = reading.Amount{Service: reading.Service(m[Service]), Kind: reading.Kind(m[Kind]), Gross: m[Gross] == "true"}
	period, err := strconv.Atoi(m[Period])
	subsidy := a.Kind == reading.SubsidyPerM3 || a.Kind == reading.SubsidyPerMonth
	switch a.Period = period; {
	case !slices.Contains(Kinds, a.Kind):
		return a, Kind, diag.Say("editor.kind-missing")
	case err != nil || period < 0 || period > periods:
		return a, Period, diag.Say("editor.period-missing")
	case a.Kind == reading.Fee && m["name"] == "":
		return a, Kind, diag.Say("editor.fee-name-missing")
	case a.Kind == reading.Fee:
		a.Service, a.Name, a.Unit = "", m["name"], m["unit"]
	case a.Service != reading.Water && a.Service != reading.Sewage:
		return a, Service, diag.Say("editor.service-missing")
	case subsidy:
		for field, iso := range map[string]*string{"from": &a.From, "to": &a.To} {
			day, err := civil.Parse(m[field])
			if *iso = day.String(); err != nil && m[field] != "" {
				return a, Kind, diag.Say("editor.bad-date")
			}
		}
	case symbols(m[Groups]) == nil:
		return a, Groups, diag.Say("editor.group-symbol-missing")
	}
	return a, "", diag.Text{}
}

// group returns the id of the service's group that a symbol names, adding the
// group if it is new. "2", "Grupa 2" and the other service's "W2" all name S2.
func (w *Work) group(service reading.Service, symbol string) string {
	groups, initial := w.Reading.Groups, strings.ToUpper(string(service[:1]))
	find := func(name string) int {
		return slices.IndexFunc(groups, func(g reading.Group) bool {
			return g.Service == service && (strings.EqualFold(g.ID, name) || strings.EqualFold(g.Label, name))
		})
	}
	taken := func(id string) bool {
		return slices.ContainsFunc(groups, func(g reading.Group) bool { return strings.EqualFold(g.ID, id) })
	}
	if at := find(symbol); at >= 0 {
		return groups[at].ID
	}
	id := strings.Join(strings.Fields(symbol), "")
	digits := strings.IndexFunc(id, unicode.IsDigit)
	if digits == 0 || digits > 0 && (taken(id) || strings.HasPrefix(strings.ToLower(id), "gr")) {
		id = initial + id[digits:]
	} else if taken(id) {
		id = initial + id
	}
	if at := find(id); at >= 0 {
		return groups[at].ID
	}
	for taken(id) {
		id = initial + id
	}
	var added reading.Group
	if at := slices.IndexFunc(groups, func(g reading.Group) bool { return strings.EqualFold(g.ID, symbol) }); at >= 0 {
		added = groups[at] // it was read under the wrong service
	}
	added.ID, added.Service = id, service
	w.Reading.Groups = append(w.Reading.Groups, added)
	return id
}

// AddGroup adds a group that the document did not give.
func (w *Work) AddGroup(service reading.Service, symbol, label, name string) {
	id := w.group(service, symbol)
	group := &w.Reading.Groups[slices.IndexFunc(w.Reading.Groups, func(g reading.Group) bool { return g.ID == id })]
	group.Label, group.Name = label, name
}
