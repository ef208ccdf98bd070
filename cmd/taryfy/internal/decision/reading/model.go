// Package reading gives each amount in a document's cells its role, and says what
// it doubts. It knows no file format.
package reading

import (
	"slices"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/diag"
)

// Reading is what a document says. It survives JSON, so that a person can correct
// it before it becomes a draft.
type Reading struct {
	Facts   Facts    `json:"facts"`
	Periods []int    `json:"periods"` // months in each price period
	Groups  []Group  `json:"groups"`
	Amounts []Amount `json:"amounts"`
	// PeriodDoubts are about the periods' number or lengths.
	PeriodDoubts []diag.Text `json:"period_doubts,omitempty"`
	// TaxDoubts are about whether the prices are net or gross.
	TaxDoubts []diag.Text `json:"tax_doubts,omitempty"`
	// Unread lists the parts of the document that may hold more prices.
	Unread []cells.Place `json:"unread,omitempty"`
}

// Facts are a decision's general statements. Dates are ISO; what was not found is empty.
type Facts struct {
	Utility   string   `json:"utility,omitempty"`
	Gminas    []string `json:"gminas,omitempty"`
	TERYT     string   `json:"teryt,omitempty"` // of the only gmina
	Authority string   `json:"authority,omitempty"`
	Number    string   `json:"number,omitempty"`
	OddNumber bool     `json:"odd_number,omitempty"` // not in the regulator's pattern, so perhaps misread
	Date      string   `json:"date,omitempty"`
	Starts    string   `json:"starts,omitempty"`
	Temporary bool     `json:"temporary,omitempty"`
}

// Service is water or sewage.
type Service string

// The services.
const (
	Water  Service = "water"
	Sewage Service = "sewage"
)

// Group is a tariff group. Its ID is unique in the reading; the other fields are the
// tariff file's keys.
type Group struct {
	ID             string   `json:"id"`
	Service        Service  `json:"service"`
	Label          string   `json:"label,omitempty"`
	Aliases        []string `json:"aliases,omitempty"` // its other symbols
	Name           string   `json:"name,omitempty"`
	Customers      []string `json:"customers,omitempty"`
	Metering       string   `json:"metering,omitempty"` // several are parted by ", "
	Invoice        string   `json:"invoice,omitempty"`
	Services       string   `json:"services,omitempty"`
	StandingCovers string   `json:"standing_covers,omitempty"`
	BillingMonths  int      `json:"billing_months,omitempty"`
	Gminas         []string `json:"gminas,omitempty"`
}

// Kind is what an amount pays for.
type Kind string

// The kinds of amount. The first five are a group's keys.
const (
	PerM3           Kind = "per_m3"
	PerMonth        Kind = "per_month"
	PerBill         Kind = "per_bill"
	ExtraMeterMonth Kind = "extra_meter.per_month"
	ExtraMeterBill  Kind = "extra_meter.per_bill"
	SubsidyPerM3    Kind = "subsidy.per_m3"
	SubsidyPerMonth Kind = "subsidy.per_month"
	Fee             Kind = "fee"
)

// Amount is one figure in one role. A figure that serves several groups is listed
// once for each, with the same Place.
type Amount struct {
	Value   string  `json:"value"` // with a point; empty where it is illegible or missing
	Seen    string  `json:"seen"`  // as the document has it
	Service Service `json:"service,omitempty"`
	Group   string  `json:"group,omitempty"`  // a Group's ID
	Period  int     `json:"period,omitempty"` // from 1; 0 is every period
	Kind    Kind    `json:"kind,omitempty"`
	Gross   bool    `json:"gross"`

	Name string `json:"name,omitempty"` // of a fee
	Unit string `json:"unit,omitempty"` // of a fee per quantity
	From string `json:"from,omitempty"` // a subsidy's first day
	To   string `json:"to,omitempty"`   // and its last

	Place  cells.Place `json:"place"`
	Row    int         `json:"row"`    // in the document's rows, from 0
	Column int         `json:"column"` // in that row's cells, from 0
	// Headings are the words that gave the amount its role, the outermost first.
	Headings []string `json:"headings,omitempty"`

	// Scanned says that the figure was recognised in a picture, and Others what else it was read as.
	Scanned bool     `json:"scanned,omitempty"`
	Others  []string `json:"others,omitempty"`

	Doubts []diag.Text `json:"doubts,omitempty"`
	// Weighed holds those of the Doubts that Review raised, and may withdraw.
	Weighed []diag.Text `json:"weighed,omitempty"`
	// LeftOut is why the draft does not use the amount.
	LeftOut diag.Text `json:"left_out,omitzero"`
	// Confirmed says that a person has seen the amount beside the document. The draft
	// then marks no doubt on it, and keeps its page.
	Confirmed bool `json:"confirmed,omitempty"`
}

// Charges are the kinds that a group's keys hold, in a file's order.
var Charges = []Kind{PerM3, PerMonth, PerBill, ExtraMeterMonth, ExtraMeterBill}

// Used reports whether the draft takes the amount.
func (a *Amount) Used() bool { return a.LeftOut == diag.Text{} }

func (a *Amount) doubt(text diag.Text) {
	if !slices.Contains(a.Doubts, text) {
		a.Doubts = append(slices.Clip(a.Doubts), text) // copies of a figure share the array
	}
}
