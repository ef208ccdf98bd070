package read

import (
	"cmp"
	"errors"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"
	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/cmd/taryfy/internal/source/syntax"
	"taryfy/wasm/number"
	"taryfy/wasm/tariff"
)

func (d *Document) countAt(node *yaml.Node, least, most int) int {
	text, ok := d.scalar(node)
	if !ok {
		return 0
	}
	count, err := strconv.Atoi(text)
	if err != nil || count < least || count > most {
		d.fail(node, diag.Say("source.bad-count", "typed", syntax.Clip(text), "least", least, "most", most))
		return 0
	}
	return count
}

func (m *mapping) count(key string) int { return m.countAt(m.value(key), 1, m.section.Key(key).Max) }

// amountAt accepts only the key's own units, so that a price per month is never
// taken for a price per cubic metre.
func (d *Document) amountAt(node *yaml.Node, key *format.Key) decimal.NullDecimal {
	text, ok := d.scalar(node)
	if !ok {
		return decimal.NullDecimal{}
	}
	value, err := number.Parse(text, key.Units...)
	switch {
	case text == "?" || text == "":
		d.fail(node, diag.Say("source.not-filled-in"))
	case errors.Is(err, number.ErrDigits):
		d.fail(node, diag.Say("source.too-many-digits", "typed", syntax.Clip(text), "max-whole-digits", number.MaxWholeDigits, "max-fraction-digits", number.MaxFractionDigits))
	case strings.Count(text, ",") > 1, err != nil && strings.Contains(text, ",") && strings.Contains(text, "."):
		d.fail(node, diag.Say("source.ambiguous-comma", "typed", syntax.Clip(text)))
	case err != nil:
		d.fail(node, diag.Say("source.not-a-number", "typed", syntax.Clip(text)))
	case value.IsNegative():
		d.fail(node, diag.Say("source.negative", "text", text))
	case number.Exceeds(value, key.Max):
		d.fail(node, diag.Say("source.above-limit", "text", text, "max", key.Max))
	default:
		return decimal.NewNullDecimal(value)
	}
	return decimal.NullDecimal{}
}

// amount reads a number. Unlike a text, it may not be left empty.
func (m *mapping) amount(key string) decimal.NullDecimal {
	return m.amountAt(m.typed(key), m.section.Key(key))
}

// price reads one amount for the whole term, or one for each period.
func (r *tariffReader) price(m *mapping, key string) tariff.Price {
	node := m.typed(key)
	if node == nil {
		return nil
	}
	nodes, before := syntax.Numbers(node), m.faults
	price := make(tariff.Price, len(nodes))
	for i, item := range nodes {
		price[i] = m.amountAt(item, m.section.Key(key)).Decimal
	}
	switch periods := len(r.Periods); {
	case m.faults > before || !r.periodsKnown:
	case len(price) == 1 && periods == 2 && len(node.Content) == 2:
		m.fail(node, diag.Say("source.one-price-or-two", "value", nodes[0].Value))
	case len(price) != periods && (len(price) != 1 || node.Kind == yaml.SequenceNode):
		m.fail(node, diag.Say("source.prices-not-one-per-period", "key", key, "count", len(price), "periods", periods))
	}
	return price
}

// pages reads the page of a price for all periods, or for each.
func (r *tariffReader) pages(m *mapping, key string) (pages []int) {
	for _, item := range syntax.Items(m.value(key)) {
		pages = append(pages, m.countAt(item, 0, m.section.Key(key).Max))
	}
	if r.periodsKnown && len(pages) > 1 && len(pages) != len(r.Periods) {
		m.failAt(key, diag.Say("source.pages-not-one-per-period", "key", key, "count", len(pages), "periods", len(r.Periods)))
	}
	return pages
}

func vatPercent(m *mapping, key string) decimal.NullDecimal {
	rate := m.amountAt(m.typed(key), cmp.Or(m.section.Key(key).Lone, m.section.Key(key)))
	if rate.Decimal.IsPositive() && rate.Decimal.LessThan(number.Int(1)) {
		m.failAt(key, diag.Say("source.vat-in-percent"))
	}
	return rate
}
