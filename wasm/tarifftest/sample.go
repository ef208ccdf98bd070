package tarifftest

import (
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
	"taryfy/wasm/tariff"
)

// Day reads a date that is known to be good.
func Day(text string) civil.Date {
	date, err := civil.Parse(text)
	if err != nil {
		panic(err)
	}
	return date
}

// Prices reads one amount, or one for each period.
func Prices(amounts ...string) (price tariff.Price) {
	for _, text := range amounts {
		price = append(price, decimal.RequireFromString(text))
	}
	return price
}

// Group makes a group with a flat price. An id that begins with S is for sewage.
func Group(id string, perM3 ...string) tariff.Group {
	g := tariff.Group{ID: id, Name: tariff.Text{PL: "Odbiorcy " + id}, Blocks: []tariff.Block{{PerM3: Prices(perM3...)}}}
	if id[0] == 'S' {
		g.Service = tariff.Sewage
	}
	return g
}

// New makes an approved tariff of three yearly periods for one gmina.
func New(id, start string, groups ...tariff.Group) *tariff.Tariff {
	tr := &tariff.Tariff{ID: id, Status: tariff.Approved, Start: Day(start), Periods: []int{12, 12, 12}, Gminas: slices.Clone(gminas[:1])}
	for _, g := range groups {
		tr.Groups[g.Service] = append(tr.Groups[g.Service], g)
	}
	return tr
}

// Sample has round prices, so that its bills can be checked by eye.
func Sample() (tr *tariff.Tariff, water, sewage *tariff.Group) {
	tr = New("sample", "2024-01-01", Group("W1", "4", "5", "6"), Group("S1", "10"))
	return tr, &tr.Groups[tariff.Water][0], &tr.Groups[tariff.Sewage][0]
}

// Chain makes each tariff end the one before it in their first gminas.
func Chain(tariffs ...*tariff.Tariff) (areas []tariff.InGmina) {
	for i, tr := range tariffs {
		if areas = append(areas, tariff.InGmina{Tariff: tr}); i > 0 {
			tariffs[i-1].Gminas[0].Next = areas[i]
		}
	}
	return areas
}

// Typed reads fields written as in a page's address.
func Typed(query string) engine.Fields {
	fields := engine.Fields{}
	for pair := range strings.SplitSeq(query, "&") {
		if name, value, _ := strings.Cut(pair, "="); name != "" {
			fields[name] = value
		}
	}
	return fields
}

// Price prices fields. Its error is the first problem with them.
func Price(tr *tariff.Tariff, fields engine.Fields) (*engine.Bill, error) {
	reader := engine.FieldReader{Fields: fields}
	request := reader.Request()
	if len(reader.Problems) > 0 {
		return nil, reader.Problems[0]
	}
	return engine.Price(tr, request)
}
