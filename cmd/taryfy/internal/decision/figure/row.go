package figure

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"taryfy/cmd/taryfy/internal/decision/document"
	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/wasm/number"
)

var (
	signed      = regexp.MustCompile(`^(?:\+ ?|[-−–])\d`)
	lastNumeral = regexp.MustCompile(`(?:^|(?:[Cc]ena|tto|[Aa]bonament|[Ww]oda|cieki) )(I{1,3}|IV|[1-3])\.?$`)
)

// rowLabel joins what a row says outside its columns of prices. After the labels
// proper, only units count, not remarks.
func (s *scanner) rowLabel(row document.Row, columns []column) label {
	var labels []label
	pastLabels := false
	for c, col := range columns {
		if col.prices {
			pastLabels = labels != nil
			continue
		}
		switch l := s.label(row.Cells[c], col.topic); {
		case row.Cells[c] == "" && col.heading == "":
		case !pastLabels && col.items:
			labels = append(labels, asItem(l))
		case !pastLabels:
			labels = append(labels, l)
		case len(row.Cells[c]) < shortLabel/2, unitHeading.MatchString(col.heading):
			labels = append(labels, label{Meaning: phrase.Meaning{Kind: l.Kind, Per: l.Per, Tax: l.Tax, Period: l.Period}, billing: l.billing})
		}
	}
	all := merge(labels)
	for _, l := range labels { // a description may begin as an item does: "ścieki bytowe"
		if len(all.Symbols) > 0 && all.Name == "" && l.Kind == 0 && l.Aside == 0 && l.Service != 0 && (!l.Priced || describesGroup(l.item)) && phrase.Gist(l.item) != "" {
			all.Name = trimName(l.item)
		}
	}
	if slices.ContainsFunc(labels, func(l label) bool { return l.Kind == phrase.Standing }) {
		all.Kind = phrase.Standing
	}
	return all
}

// takeBilling moves a row of billing periods into the columns that it describes.
func (s *scanner) takeBilling(row document.Row, columns []column) bool {
	if phrase.TopicOf(row.Text()) != phrase.BillingPeriods {
		return false
	}
	for c := range columns {
		if columns[c].prices {
			columns[c].billing = s.label(row.Cells[c], phrase.BillingPeriods).billing
		}
	}
	return true
}

func (s *scanner) readRow(row document.Row, columns []column) (figures []Figure) {
	kinds, ofRow := kindsOf(row.Cells), s.rowLabel(row, columns)
	// "zł/m³" over a column that also holds standing charges does not outweigh their label.
	byColumn := slices.ContainsFunc(columns, func(col column) bool { return col.prices && col.Kind == phrase.Standing })
	mixed := byColumn && slices.ContainsFunc(columns, func(col column) bool { return col.prices && col.Kind != phrase.Standing })
	groupsRunDown := len(ofRow.Symbols) > 0 || ofRow.Name != "" && (phrase.NamesCustomers(ofRow.Name) || slices.ContainsFunc(columns, func(col column) bool { return col.topic == phrase.Groups }))
	plain := phrase.IsItem(ofRow.item) && phrase.Gist(ofRow.item) == ""
	for c, col := range columns {
		cell := row.Cells[c]
		if col.topic == phrase.Groups && !col.prices && figures != nil { // the groups of the prices to its right
			ofRow.Who = s.label(cell, col.topic).or(ofRow.Who)
		}
		if !col.prices || cell == "" || phrase.IsPercentage(cell) || kinds[c] == words && (!col.headed || c > 0 && cell == row.Cells[c-1]) {
			continue
		}
		both := crossing(ofRow, col, groupsRunDown)
		if col.Kind != 0 && (mixed || byColumn && !ofRow.Priced) {
			both.Kind = col.Kind
		}
		for _, f := range col.tellKinds(readCell(cell, kinds[c])) {
			if both.Kind != 0 && f.Kind == phrase.Volume && f.Label == "" {
				f.Kind = both.Kind
			}
			f.Meaning, f.Who = f.Or(both.Meaning), f.or(both.Who)
			f.Line, f.Spaced, f.Billing, f.fallback = row.Line, row.Spaced, both.billing, both.fallback
			f.Label, f.plain = cmp.Or(f.Label, labelFor(f.Aside, ofRow, col)), plain
			f.obscure = isObscureRow(f, ofRow)
			figures = append(figures, f)
		}
	}
	pairUp(figures)
	return figures
}

// crossing joins what a row and a column say of the cell in which they meet.
func crossing(ofRow label, col column, groupsRunDown bool) label {
	both := merge([]label{ofRow, col.label})
	both.Period, both.Service = cmp.Or(col.Period, both.Period), cmp.Or(col.Service.Single(), both.Service)
	if m := lastNumeral.FindStringSubmatch(col.heading); m != nil && both.Period == (phrase.Period{}) && groupsRunDown && (m[0] == col.heading || col.Symbols == nil) {
		both.Period, both.Who = phrase.Read("okres "+m[1]).Period, ofRow.Who
	}
	if len(ofRow.Symbols) > 0 {
		both.Name = cmp.Or(ofRow.Name, both.Name)
	}
	if col.namesVariantOf(ofRow) {
		both.Who = ofRow.Who
	}
	return both
}

// namesVariantOf reports whether a column divides the row's group, as by meter.
func (col column) namesVariantOf(ofRow label) bool {
	return col.Name != "" && len(col.Symbols) == 0 && !ofRow.Everyone() && !phrase.NamesCustomers(col.Name)
}

func isObscureRow(f Figure, ofRow label) bool {
	strange := f.Name != "" && !phrase.NamesCustomers(f.Name) || phrase.Gist(ofRow.item) != ""
	return len(f.Symbols) == 0 && (f.Service == 0 && strange || namesOtherWork(ofRow.item))
}

// tellKinds reads a cell's two amounts in the order of their heading.
func (col column) tellKinds(figures []Figure) []Figure {
	if len(figures) == 2 && col.kinds[0] != 0 && figures[0].Kind|figures[1].Kind == 0 {
		if pairUp(figures); !paired(figures) {
			figures[0].Kind, figures[1].Kind = col.kinds[0], col.kinds[1]
		}
	}
	return figures
}

func labelFor(aside phrase.Aside, ofRow label, col column) string {
	if aside != 0 && aside == col.Aside {
		return col.heading
	} else if col.namesVariantOf(ofRow) {
		return col.Name
	}
	return cmp.Or(ofRow.item, ofRow.Name, col.item, col.heading)
}

func readCell(cell string, kind cellKind) []Figure {
	switch {
	case kind == money && !phrase.IsWhole(cell):
		figures := mentioned(cell)
		for i := range figures {
			if signed.MatchString(cell) {
				figures[i].Aside = phrase.Derived
			}
		}
		return figures
	case phrase.IsWhole(cell):
		value, err := number.Parse(cell)
		if err == nil {
			return []Figure{{Value: value}}
		}
	case phrase.IsNoCharge(cell):
		return []Figure{{Waived: true}}
	}
	return []Figure{{Unreadable: strings.TrimSpace(cell)}}
}

// doubtWholeNumbers refuses 394 among prices like 3,94: a scan has lost its comma.
func doubtWholeNumbers(figures []Figure) {
	largest := decimal.Zero
	for _, f := range figures {
		if f.Value.Exponent() < 0 && f.Aside == 0 {
			largest = decimal.Max(largest, f.Value)
		}
	}
	bound := decimal.Max(number.Int(100), largest.Mul(number.Int(5)))
	for i, f := range figures {
		if largest.IsPositive() && f.Value.GreaterThanOrEqual(bound) && f.Aside == 0 && f.Per <= 1 {
			figures[i].Value, figures[i].Unreadable = decimal.Zero, f.Value.String()
		}
	}
}
