package read

import (
	"errors"
	"net/url"
	"slices"
	"strings"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/cmd/taryfy/internal/source/syntax"
	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

func (d *Document) scalar(node *yaml.Node) (string, bool) {
	switch {
	case node == nil:
	case node.Kind != yaml.ScalarNode:
		d.fail(node, diag.Say("source.not-a-single-value"))
	case len(node.Value) > format.MaxText && utf8.RuneCountInString(node.Value) > format.MaxText:
		d.fail(node, diag.Say("source.text-too-long", "max-text", format.MaxText))
	default:
		return syntax.Plain(node), true
	}
	return "", false
}

func (m *mapping) text(key string) string {
	text, _ := m.scalar(m.value(key))
	return text
}

// bilingual reads a key and its English twin.
func (m *mapping) bilingual(key string) tariff.Text {
	return tariff.Text{PL: m.text(key), EN: m.text(key + "_en")}
}

// listed reads a list of short values, in brackets or not.
func (m *mapping) listed(key string) (values []*yaml.Node) {
	for _, item := range m.list(key) {
		switch text, ok := m.scalar(item); {
		case ok && text != "" && text == item.Value && !strings.ContainsAny(text, ",;"):
			values = append(values, item)
		case ok:
			for _, value := range strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ';' }) {
				values = append(values, &yaml.Node{Kind: yaml.ScalarNode, Value: strings.TrimSpace(value), Line: item.Line, Column: item.Column})
			}
		}
	}
	return m.limited(key, values)
}

func (d *Document) wordAt(node *yaml.Node, words []string) string {
	text, ok := d.scalar(node)
	if !ok {
		return ""
	}
	if at := slices.Index(words, strings.ToLower(text)); at >= 0 {
		return words[at]
	}
	hint := diag.Say("source.use-one", "list", strings.Join(words, ", "))
	if near := nearest(strings.ToLower(text), words); near != "" {
		hint = didYouMean(near)
	}
	d.fail(node, diag.Say("source.not-allowed", "typed", syntax.Clip(text), "hint", hint))
	return ""
}

// word reads one of the key's choices, in any letter case.
func (m *mapping) word(key string) string { return m.wordAt(m.value(key), m.section.Key(key).Words()) }

// words reads any of the key's choices, and returns them in the format's order.
func (m *mapping) words(key string) []string {
	words := m.section.Key(key).Words()
	var found []string
	for _, node := range m.listed(key) {
		found = append(found, m.wordAt(node, words))
	}
	slices.SortFunc(found, func(a, b string) int { return slices.Index(words, a) - slices.Index(words, b) })
	return slices.Compact(found)
}

func (m *mapping) isFalse(key string) bool {
	return slices.Contains([]string{"false", "no", "nie"}, m.wordAt(m.value(key), []string{"true", "false", "yes", "no", "tak", "nie"}))
}

func (m *mapping) date(key string) civil.Date {
	text, ok := m.scalar(m.value(key))
	if !ok {
		return 0
	}
	date, err := civil.Parse(text)
	switch {
	case errors.Is(err, civil.ErrImpossible):
		m.failAt(key, diag.Say("source.impossible-date", "typed", syntax.Clip(text), "first-year", civil.FirstYear, "last-year", civil.LastYear))
	case errors.Is(err, civil.ErrAmbiguous):
		m.failAt(key, diag.Say("source.ambiguous-date", "typed", syntax.Clip(text)))
	case err != nil:
		m.failAt(key, diag.Say("source.not-a-date", "typed", syntax.Clip(text)))
	}
	return date
}

// IsWebAddress reports whether text is a complete http or https address.
func IsWebAddress(text string) bool {
	address, err := url.Parse(text)
	return err == nil && (address.Scheme == "http" || address.Scheme == "https") && address.Host != ""
}

func (m *mapping) webAddress(key string) string {
	text := m.text(key)
	if text != "" && !IsWebAddress(text) {
		m.failAt(key, diag.Say("source.not-a-web-address", "typed", syntax.Clip(text)))
		return ""
	}
	return text
}
