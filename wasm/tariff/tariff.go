// Package tariff is the model of an approved tariff: who pays which price on
// which day. It holds no billing rules; those are in package engine.
package tariff

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
)

// Tariff is one decision, read and checked.
type Tariff struct {
	ID           string
	Utility      string
	Gminas       []Gmina
	Status       Status
	Decision     Decision
	Start        civil.Date
	StartAssumed bool
	Periods      []int      // months of each price period
	Ends         civil.Date // the last day, where a decision cut the term short
	Replaces     []string   // ids of earlier tariffs under another utility's name
	Gross        bool       // the prices include VAT
	VAT          []VATRate  // overrides of the statutory rate, earliest first
	Groups       [2][]Group // by Service
	Subsidies    []Subsidy
	Fees         []Fee
	Surcharge    *Surcharge
	Remarks      []Remark
}

// Status is a tariff's standing, as its publisher states it.
type Status string

// The statuses of format 1.
const (
	Approved  Status = "approved"
	Temporary Status = "temporary"
	Archived  Status = "archived"
	Draft     Status = "draft"
)

// Service is water or sewage. It indexes pairs such as Tariff.Groups.
type Service int

// The two services.
const (
	Water Service = iota
	Sewage
)

// Services lists both, for ranging over.
var Services = [2]Service{Water, Sewage}

func (s Service) String() string { return [2]string{"water", "sewage"}[s] }

// Other returns the opposite service.
func (s Service) Other() Service { return 1 - s }

// Gmina is a municipality that a tariff covers.
type Gmina struct {
	Name, TERYT, Powiat string
	Slug                string  // its address, the same in all of a site's tariffs
	Next                InGmina // the tariff that ends this one here, if any
}

// Decision names the act that approved a tariff.
type Decision struct {
	Authority, Number, URL string
	Date                   civil.Date
	File                   string // an attached PDF, relative to the tariffs folder
}

// Text is a publisher's wording, in Polish and perhaps in English.
type Text struct{ PL, EN string }

// In returns the text in the language if it has been given, else in Polish.
func (t Text) In(lang string) string {
	if lang == "en" && t.EN != "" {
		return t.EN
	}
	return t.PL
}

// Remark is an editorial note on a figure.
type Remark struct {
	Text         Text
	About        string // the key that it touches, or "" for the whole
	Period       int    // the one period that it touches, from 1; 0 for all
	Acknowledges string // the code of the warning that it explains
}

// Price is one amount for the whole term or one per period; nil if absent.
type Price []decimal.Decimal

// In returns the amount in a period, counted from 1. An absent price is zero.
func (p Price) In(period int) decimal.Decimal {
	if len(p) == 0 {
		return decimal.Zero
	}
	return p[min(period, len(p))-1]
}

// Fee is a charge outside the groups: one-off, such as the test of a connection,
// or by quantity, such as tankered sewage.
type Fee struct {
	ID           string
	Name         Text
	Unit         Text // what Amount is the price of; empty for a one-off fee
	Amount       Price
	PrintedGross Price
	VAT          decimal.NullDecimal // overrides the tariff's rate
}

// ByQuantity reports whether the fee's amount is the price of a unit.
func (f *Fee) ByQuantity() bool { return f.Unit.PL != "" }

// ByVolume reports whether the fee's unit is the cubic metre, however it is spelt.
func (f *Fee) ByVolume() bool { return f.plainUnit() == "m3" }

// SameUnit reports whether one quantity serves for both fees.
func (f *Fee) SameUnit(other *Fee) bool { return f.plainUnit() == other.plainUnit() }

func (f *Fee) plainUnit() string { return strings.ReplaceAll(strings.ToLower(f.Unit.PL), "³", "3") }

// Subsidy is the part of a price that the gmina pays in the customer's stead.
type Subsidy struct {
	Service    Service
	Groups     []string // empty for all
	Gminas     []int    // indexes into Tariff.Gminas; empty for all
	Span       civil.Span
	Amounts    [StandardCharges]Price
	Gross      bool
	NoGarden   bool // garden water is not subsidised
	Resolution string
}

// Covers reports whether a group's customers in a gmina get the subsidy.
func (s *Subsidy) Covers(group *Group, gmina int) bool {
	return s.Service == group.Service && Admits(s.Groups, group.ID) && Admits(s.Gminas, gmina)
}

// Admits reports whether a list holds the value, or is empty and so open to all.
func Admits[T comparable](list []T, value T) bool {
	return len(list) == 0 || slices.Contains(list, value)
}

// Group returns the service's group with the given id, or nil.
func (t *Tariff) Group(service Service, id string) *Group {
	for i := range t.Groups[service] {
		if group := &t.Groups[service][i]; group.ID == id {
			return group
		}
	}
	return nil
}

// AllGroups returns the water groups, then the sewage groups.
func (t *Tariff) AllGroups() []*Group {
	all := make([]*Group, 0, len(t.Groups[Water])+len(t.Groups[Sewage]))
	for _, groups := range t.Groups {
		for i := range groups {
			all = append(all, &groups[i])
		}
	}
	return all
}

// VariesByGmina reports whether groups, subsidies or successors differ between
// the tariff's gminas, so that a customer must say where they live.
func (t *Tariff) VariesByGmina() bool {
	if len(t.Gminas) < 2 {
		return false
	}
	return slices.ContainsFunc(t.AllGroups(), func(g *Group) bool { return len(g.Gminas) > 0 }) ||
		slices.ContainsFunc(t.Subsidies, func(s Subsidy) bool { return len(s.Gminas) > 0 }) ||
		slices.ContainsFunc(t.Gminas, func(g Gmina) bool { return g.Next.Tariff != t.Gminas[0].Next.Tariff }) ||
		t.Gminas[0].Next.Tariff != nil && t.Gminas[0].Next.VariesByGmina()
}

// Stated names the kind of a price as files do.
func Stated(gross bool) string {
	if gross {
		return "gross"
	}
	return "net"
}
