package read

import (
	"errors"
	"net/url"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/wasm/civil"
	"taryfy/wasm/tariff"
)

// plain returns a scalar's text on one line, without control characters or the
// quotes that a word processor curls.
func plain(node *yaml.Node) string {
	if isNull(node) {
		return ""
	}
	text := node.Value
	if !isTidy(text) {
		text = strings.Join(strings.FieldsFunc(text, isBlank), " ")
	}
	const curly = "„“”‘’"
	if first, _ := utf8.DecodeRuneInString(text); node.Style == 0 && strings.ContainsRune(curly, first) {
		inner := strings.Trim(text, curly)
		if !strings.HasSuffix(text, inner) && !strings.ContainsAny(inner, curly) {
			return inner
		}
	}
	return text
}

func isBlank(r rune) bool {
	return r <= ' ' || r > '~' && (unicode.IsSpace(r) || unicode.IsControl(r) || r == '\ufffe' || r == '\uffff')
}

// isTidy reports whether a text's only blanks are single spaces between words.
func isTidy(text string) bool {
	previous := ' '
	for _, r := range text {
		if isBlank(r) && (r != ' ' || previous == ' ') {
			return false
		}
		previous = r
	}
	return previous != ' '
}

func (d *Document) scalar(node *yaml.Node) (string, bool) {
	switch {
	case node == nil:
	case node.Kind != yaml.ScalarNode:
		d.fail(node, diag.Say("expected a single value here; put quotes around a text that has brackets or a colon",
			"tu powinna być jedna wartość; tekst z nawiasem lub dwukropkiem ujmij w cudzysłów"))
	case len(node.Value) > maxText && utf8.RuneCountInString(node.Value) > maxText:
		d.fail(node, diag.Say("this value exceeds the limit of %d characters", "ta wartość przekracza limit %d znaków", maxText))
	default:
		return plain(node), true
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
func (m *mapping) listed(key string, limit int) (values []*yaml.Node) {
	for _, item := range m.list(key, limit) {
		if text, ok := m.scalar(item); ok {
			for _, value := range strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ';' }) {
				values = append(values, &yaml.Node{Kind: yaml.ScalarNode, Value: strings.TrimSpace(value), Line: item.Line, Column: item.Column})
			}
		}
	}
	return values
}

func (d *Document) wordAt(node *yaml.Node, words []string) string {
	text, ok := d.scalar(node)
	if at := slices.Index(words, strings.ToLower(text)); at >= 0 {
		return words[at]
	}
	if ok {
		hint := diag.Say("use one of: %s", "wpisz jedno z: %s", strings.Join(words, ", "))
		if near := nearest(strings.ToLower(text), words); near != "" {
			hint = didYouMean(near)
		}
		d.fail(node, diag.Say("%q is not allowed here; %s", "wartość %q jest tu niedozwolona; %s", clip(text), hint))
	}
	return ""
}

// word reads one of the given words, in any letter case.
func (m *mapping) word(key string, words ...string) string { return m.wordAt(m.value(key), words) }

// words reads any of the given words, and returns them in the given order.
func (m *mapping) words(key string, words []string) []string {
	var found []string
	for _, node := range m.listed(key, maxEntries) {
		found = append(found, m.wordAt(node, words))
	}
	slices.SortFunc(found, func(a, b string) int { return slices.Index(words, a) - slices.Index(words, b) })
	return slices.Compact(found)
}

func (m *mapping) isFalse(key string) bool {
	return slices.Contains([]string{"false", "no", "nie"}, m.word(key, "true", "false", "yes", "no", "tak", "nie"))
}

func (m *mapping) date(key string) civil.Date {
	text, ok := m.scalar(m.value(key))
	if !ok {
		return 0
	}
	date, err := civil.Parse(text)
	switch {
	case errors.Is(err, civil.ErrImpossible):
		m.failAt(key, diag.Say("%q is an impossible date: the years %d to %d have no such day",
			"data %q jest niemożliwa: w latach %d–%d nie ma takiego dnia", clip(text), civil.FirstYear, civil.LastYear))
	case errors.Is(err, civil.ErrAmbiguous):
		m.failAt(key, diag.Say("the date %q is ambiguous; write it like 2021-08-13 or 13.08.2021",
			"data %q jest niejednoznaczna; wpisz ją jak 2021-08-13 albo 13.08.2021", clip(text)))
	case err != nil:
		m.failAt(key, diag.Say("%q is not a date; write it like 2021-08-13 or 13.08.2021", "%q nie jest datą; wpisz ją jak 2021-08-13 albo 13.08.2021", clip(text)))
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
		m.failAt(key, diag.Say("%q is not a web address; it must begin with https:// or http://",
			"%q nie jest adresem strony; musi zaczynać się od https:// lub http://", clip(text)))
		return ""
	}
	return text
}
