package read

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/diag"
)

// mapping is a YAML mapping whose keys have been checked. Its methods read one
// key each; a bad value is reported and read as the zero value.
type mapping struct {
	*Document
	node       *yaml.Node
	values     map[string]*yaml.Node
	misspelled []string // keys already suggested, not to be reported missing too
	invalid    bool     // not a mapping at all, and reported as such
}

func keyName(key *yaml.Node) string {
	return strings.Map(func(r rune) rune {
		if r == ' ' || r == '-' {
			return '_'
		}
		return r
	}, strings.ToLower(strings.TrimSpace(key.Value)))
}

// mapping opens a node that may have the keys of the named section.
func (d *Document) mapping(node *yaml.Node, section string) *mapping {
	m := &mapping{Document: d, node: node, values: make(map[string]*yaml.Node, len(node.Content)/2)}
	allowed := Keys[section]
	if node.Kind != yaml.MappingNode {
		m.invalid = true
		d.fail(node, diag.Say("expected keys with values here, such as \"%s: ...\"", "tu powinny być klucze z wartościami, np. „%s: ...”", allowed[0]))
		return m
	}
	var merged []*yaml.Node
	for _, pair := range joinDecimalCommas(node) {
		key, name := pair[0], keyName(pair[0])
		switch {
		case key.Tag == mergeTag:
			merged = append(merged, items(pair[1])...)
		case !slices.Contains(allowed, name):
			m.unknownKey(key, pair[1], allowed)
		case m.values[name] != nil:
			d.fail(key, diag.Say("key %s is repeated; it is already on line %d", "klucz %s się powtarza; jest już w wierszu %d", name, m.values[name].Line))
		default:
			m.values[name] = pair[1]
		}
	}
	for _, base := range merged {
		for name, value := range d.mapping(base, section).values {
			if m.values[name] == nil {
				m.values[name] = value
			}
		}
	}
	return m
}

func (m *mapping) unknownKey(key, value *yaml.Node, allowed []string) {
	hint := diag.Say("the keys here are %s", "dozwolone klucze to %s", strings.Join(allowed, ", "))
	if near := nearest(keyName(key), allowed); near != "" {
		hint = didYouMean(near)
		m.misspelled = append(m.misspelled, near)
	} else if m.node.Style&yaml.FlowStyle != 0 && isNull(value) {
		hint = diag.Say("inside { }, put quotes around a value that contains a comma", "wewnątrz { } wartość z przecinkiem ujmij w cudzysłów")
	}
	m.fail(key, diag.Say("unknown key %q; %s", "nieznany klucz %q; %s", clip(key.Value), hint))
}

// clip shortens a value that a message quotes.
func clip(text string) string {
	if runes := []rune(text); len(runes) > 60 {
		return string(runes[:60]) + "…"
	}
	return text
}

// value returns a key's node, or nil if the key is absent or left empty.
func (m *mapping) value(key string) *yaml.Node {
	if node := m.values[key]; node != nil && !isNull(node) {
		return node
	}
	return nil
}

func (m *mapping) has(key string) bool { return m.value(key) != nil }

// failAt reports a fault at a key's value, or at the mapping if it has none.
func (m *mapping) failAt(key string, message diag.Text) {
	if node := m.values[key]; node != nil {
		m.fail(node, message)
	} else if !m.invalid {
		m.fail(m.node, message)
	}
}

// require reports each of the keys that is missing.
func (m *mapping) require(keys ...string) {
	for _, key := range keys {
		m.requireAny(key)
	}
}

// requireAny reports a mapping that has none of the keys.
func (m *mapping) requireAny(keys ...string) {
	given := func(key string) bool {
		node := m.value(key)
		empty := node == nil || node.Kind != yaml.MappingNode && len(node.Content) == 0 && plain(node) == ""
		return !empty || slices.Contains(m.misspelled, key)
	}
	if !slices.ContainsFunc(keys, given) {
		m.failAt(keys[0], diag.Say("%s is missing", "brakuje wartości %s", diag.Text{EN: strings.Join(keys, " or "), PL: strings.Join(keys, " lub ")}))
	}
}

// exclude reports a mapping that has both keys.
func (m *mapping) exclude(one, other string) {
	if m.has(one) && m.has(other) {
		m.failAt(other, diag.Say("give %s or %s, not both", "podaj %s albo %s, nie oba naraz", one, other))
	}
}

// items returns a list's items; a lone value is a list of one.
func items(node *yaml.Node) []*yaml.Node {
	switch {
	case node == nil:
		return nil
	case node.Kind == yaml.SequenceNode:
		return node.Content
	}
	return []*yaml.Node{node}
}

// list returns a key's items, of which there may be at most limit.
func (m *mapping) list(key string, limit int) []*yaml.Node {
	all := items(m.value(key))
	if len(all) > limit {
		m.failAt(key, diag.Say("%s has %d entries; the limit is %d", "%s ma %d pozycji, a limit to %d", key, len(all), limit))
		return nil
	}
	return all
}

// child opens a key's mapping, or an empty one if the key is absent.
func (m *mapping) child(key, section string) *mapping {
	if node := m.value(key); node != nil {
		return m.mapping(node, section)
	}
	return &mapping{Document: m.Document, node: m.node}
}

// each reads a key's list of mappings.
func each[T any](m *mapping, key, section string, limit int, read func(*mapping) T) []T {
	nodes := m.list(key, limit)
	if len(nodes) == 0 {
		return nil
	}
	values := make([]T, len(nodes))
	for i, node := range nodes {
		values[i] = read(m.mapping(node, section))
	}
	return values
}
