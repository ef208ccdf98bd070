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
		d.fail(node, diag.Say("%q is not a whole number from %d to %d", "%q nie jest liczbą całkowitą od %d do %d", syntax.Clip(text), least, most))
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
		d.fail(node, diag.Say("this value has not been filled in", "ta wartość nie została uzupełniona"))
	case errors.Is(err, number.ErrDigits):
		d.fail(node, diag.Say("%q has too many digits; the limit is %d before the decimal mark and %d after",
			"%q ma za dużo cyfr; limit to %d przed przecinkiem i %d po nim", syntax.Clip(text), number.MaxWholeDigits, number.MaxFractionDigits))
	case strings.Count(text, ",") > 1, err != nil && strings.Contains(text, ",") && strings.Contains(text, "."):
		d.fail(node, diag.Say("%q is ambiguous: a comma may be a decimal comma or separate two prices; write [2.91, 2.97] or [2,91; 2,97]",
			"zapis %q jest niejednoznaczny: przecinek może oddzielać grosze albo ceny; napisz [2.91, 2.97] lub [2,91; 2,97]", syntax.Clip(text)))
	case err != nil:
		d.fail(node, diag.Say("%q is not a number; write it like 3.75 or 3,75", "%q nie jest liczbą; wpisz np. 3,75", syntax.Clip(text)))
	case value.IsNegative():
		d.fail(node, diag.Say("%s is negative; no amount here can be", "liczba %s jest ujemna, a nie może być", text))
	case value.GreaterThan(number.Int(key.Max)):
		d.fail(node, diag.Say("%s is above the limit of %d", "liczba %s przekracza limit %d", text, key.Max))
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
		m.fail(node, diag.Say("[%s] is ambiguous: one price with a decimal comma, or two prices? Write it with a point, or with a space after the comma",
			"zapis [%s] jest niejednoznaczny: to jedna cena z groszami czy dwie ceny? Użyj kropki albo dodaj spację po przecinku", nodes[0].Value))
	case len(price) != periods && (len(price) != 1 || node.Kind == yaml.SequenceNode):
		m.fail(node, diag.Say("%s lists %d prices, but the tariff has %d periods; list one price per period, or give one for all without brackets",
			"liczba cen w %s to %d, a liczba okresów taryfy to %d; podaj po jednej cenie na okres albo jedną dla wszystkich, bez nawiasów", key, len(price), periods))
	}
	return price
}

// pages reads the page of a price for all periods, or for each.
func (r *tariffReader) pages(m *mapping, key string) (pages []int) {
	for _, item := range syntax.Items(m.value(key)) {
		pages = append(pages, m.countAt(item, 0, m.section.Key(key).Max))
	}
	if r.periodsKnown && len(pages) > 1 && len(pages) != len(r.Periods) {
		m.failAt(key, diag.Say("%s lists %d pages, but the tariff has %d periods; list one page per period, or give one for all",
			"liczba stron w %s to %d, a liczba okresów taryfy to %d; podaj po jednej stronie na okres albo jedną dla wszystkich", key, len(pages), len(r.Periods)))
	}
	return pages
}

func vatPercent(m *mapping, key string) decimal.NullDecimal {
	rate := m.amountAt(m.typed(key), cmp.Or(m.section.Key(key).Lone, m.section.Key(key)))
	if rate.Decimal.IsPositive() && rate.Decimal.LessThan(number.Int(1)) {
		m.failAt(key, diag.Say("write the VAT rate in percent: 8, not 0.08", "stawkę VAT podaj w procentach: 8, a nie 0,08"))
	}
	return rate
}
