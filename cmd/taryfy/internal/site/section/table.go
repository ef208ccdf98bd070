package section

import (
	"cmp"
	"slices"

	"taryfy/cmd/taryfy/internal/site/figures"
	"taryfy/wasm/tariff"
)

// mostColumns is how many prices fit side by side on a phone.
const mostColumns = 2

// Table is one or two prices through time.
type Table struct {
	Caption string
	Columns []string
	Rows    []Row
}

// Row is a table's prices on some days.
type Row struct {
	When  *When
	Cells []Cell
}

// Cell is one price. Amounts have a point.
type Cell struct {
	Amount string // with VAT, after any subsidy
	Net    string
	Notes  []string
	Source *Link // its page of the decision, or nil
}

// column is one price through time.
type column struct {
	title    string
	prices   []figures.Price
	seasonal bool
	group    *tariff.Group // which, with the charge, knows the decision's pages; or nil
	charge   tariff.Charge
}

func (c *column) sameRows(other *column) bool {
	return c.seasonal == other.seasonal && slices.EqualFunc(c.prices, other.prices, func(a, b figures.Price) bool {
		a.Amounts = b.Amounts
		return a == b
	})
}

// tables sets side by side the prices that change on the same days.
func (m *Maker) tables(area tariff.InGmina, caption string, columns []column) (tables []Table) {
	for len(columns) > 0 {
		count := 1
		for count < min(mostColumns, len(columns)) && columns[0].sameRows(&columns[count]) {
			count++
		}
		tables, columns = append(tables, m.table(area, caption, columns[:count])), columns[count:]
	}
	return tables
}

func (m *Maker) table(area tariff.InGmina, caption string, columns []column) Table {
	first := &columns[0]
	table := Table{Caption: caption, Columns: make([]string, len(columns)), Rows: make([]Row, len(first.prices))}
	cells := make([]Cell, 0, len(columns)*len(first.prices))
	for c := range columns {
		table.Columns[c] = columns[c].title
	}
	for i := range first.prices {
		for c := range columns {
			cells = append(cells, m.cell(area, &columns[c], &columns[c].prices[i]))
		}
		table.Rows[i] = Row{m.whenPriced(area, &first.prices[i], first.seasonal), cells[i*len(columns):]}
	}
	return table
}

// whenPriced marks the current row only of prices that hold all year.
func (m *Maker) whenPriced(area tariff.InGmina, price *figures.Price, seasonal bool) *When {
	key := whenKey{area: area, span: price.Span, from: price.From, to: price.To, period: price.Period, marked: !price.Void && !seasonal}
	switch {
	case price.Void:
		key.remark = m.Say("page.prices.void")
	case price.Lapsed && area.Assumed(area.TermEnd()+1):
		key.remark = m.Say("page.prices.past_term")
	case price.Lapsed:
		key.remark = m.Say("page.prices.lapsed", "end", area.TermEnd().String())
	}
	return m.when(key)
}

func (m *Maker) cell(area tariff.InGmina, c *column, price *figures.Price) Cell {
	cell := Cell{Amount: cmp.Or(price.Printed, price.Gross), Net: price.Net}
	note := func(key string, args ...string) { cell.Notes = append(cell.Notes, m.Say("page.prices."+key, args...)) }
	if price.NetPays != price.Net {
		note("net_pays", "net", price.NetPays)
	}
	if price.Subsidy != "" {
		note("less_subsidy", "price", price.Gross, "subsidy", price.Subsidy)
		cell.Amount = price.Pays
	}
	if price.Printed != "" && price.Printed != price.Gross {
		if price.Subsidy == "" {
			note("computed", "gross", price.Gross)
		} else {
			note("printed", "gross", price.Printed)
		}
	}
	if price.VAT != c.prices[0].VAT {
		note("vat", "rate", price.VAT)
	}
	if c.group != nil {
		cell.Source = m.decisionPage(area.Tariff, c.group.Page(c.charge, price.Period))
	}
	return cell
}
