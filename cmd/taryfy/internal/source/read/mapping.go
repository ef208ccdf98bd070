package read

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/diag"
	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/cmd/taryfy/internal/source/syntax"
)

// mapping is a YAML mapping whose keys have been checked against a section of the
// format. Its methods read one key each, within the limits that the section sets;
// a bad value is reported and read as the zero value.
type mapping struct {
	*Document
	section    *format.Section
	node       *yaml.Node
	values     []*yaml.Node // by the key's place in the section; nil for an absent mapping
	misspelled []string     // keys already suggested, not to be reported missing too
	invalid    bool         // not a mapping at all, and reported as such
}

// mapping opens a node, and reports the keys that are unknown or missing.
func (d *Document) mapping(node *yaml.Node, section *format.Section) *mapping {
	m := d.gather(node, section)
	for _, key := range section.Keys {
		if key.Required {
			m.require(key.Name)
		}
	}
	for _, keys := range section.OneOf {
		m.require(keys...)
		m.exclude(keys[0], keys[1])
	}
	for _, keys := range section.AnyOf {
		m.require(keys...)
	}
	return m
}

func (d *Document) gather(node *yaml.Node, section *format.Section) *mapping {
	m := &mapping{Document: d, section: section, node: node, values: make([]*yaml.Node, len(section.Keys))}
	if node.Kind != yaml.MappingNode {
		m.invalid = true
		d.fail(node, diag.Say("source.keys-expected", "name", section.Keys[0].Name))
		return m
	}
	var merged []*yaml.Node
	for _, pair := range syntax.Pairs(node) {
		key, name := pair[0], syntax.KeyName(pair[0])
		switch at := section.Index(name); {
		case syntax.IsMerge(key):
			merged = append(merged, syntax.Items(pair[1])...)
		case at < 0:
			m.unknownKey(key, pair[1])
		case m.values[at] != nil:
			d.fail(key, diag.Say("source.key-repeated", "name", name, "line", m.values[at].Line))
		default:
			m.values[at] = pair[1]
		}
	}
	for _, base := range merged {
		for at, value := range d.gather(base, section).values {
			if m.values[at] == nil {
				m.values[at] = value
			}
		}
	}
	return m
}

func (m *mapping) unknownKey(key, value *yaml.Node) {
	allowed := m.section.Names()
	hint := diag.Say("source.allowed-keys", "list", strings.Join(allowed, ", "))
	if near := nearest(syntax.KeyName(key), allowed); near != "" {
		hint = didYouMean(near)
		m.misspelled = append(m.misspelled, near)
	} else if m.node.Style&yaml.FlowStyle != 0 && syntax.IsNull(value) {
		hint = diag.Say("source.hint-quote-comma")
	}
	m.fail(key, diag.Say("source.unknown-key", "typed", syntax.Clip(key.Value), "hint", hint))
}

// typed returns a key's node, even one left empty, or nil if the key is absent.
// It panics at a key that the format does not describe.
func (m *mapping) typed(key string) *yaml.Node {
	if m.values == nil {
		return nil
	}
	return m.values[m.section.Index(key)]
}

// value returns a key's node, or nil if the key is absent or left empty.
func (m *mapping) value(key string) *yaml.Node {
	if node := m.typed(key); node != nil && !syntax.IsNull(node) {
		return node
	}
	return nil
}

func (m *mapping) has(key string) bool { return m.value(key) != nil }

// failAt reports a fault at a key's value, or at the mapping if it has none.
func (m *mapping) failAt(key string, message diag.Text) {
	if node := m.typed(key); node != nil {
		m.fail(node, message)
	} else if !m.invalid {
		m.failBelow(m.node, key, message)
	}
}

// require reports a mapping that has none of the keys.
func (m *mapping) require(keys ...string) {
	if !slices.ContainsFunc(keys, m.given) {
		m.failAt(keys[0], diag.Say("source.missing", "value", diag.Text{EN: strings.Join(keys, " or "), PL: strings.Join(keys, " lub ")}))
	}
}

func (m *mapping) given(key string) bool {
	node := m.typed(key)
	if node == nil {
		return slices.Contains(m.misspelled, key)
	}
	if node.Kind == yaml.MappingNode || len(node.Content) > 0 || syntax.Plain(node) != "" {
		return true
	}
	kind := m.section.Key(key).Type
	return node.Kind == yaml.ScalarNode && (kind == format.Price || kind == format.Amount) // and reported as not filled in
}

// exclude reports a mapping that has both keys.
func (m *mapping) exclude(one, other string) {
	if m.has(one) && m.has(other) {
		m.failAt(other, diag.Say("source.keys-exclude-each-other", "one", one, "other", other))
	}
}

// list returns a key's items.
func (m *mapping) list(key string) []*yaml.Node {
	return m.limited(key, syntax.Items(m.value(key)))
}

func (m *mapping) limited(key string, all []*yaml.Node) []*yaml.Node {
	if len(all) == 0 {
		return nil
	}
	if limit := m.section.Key(key).MaxItems; len(all) > limit {
		m.failAt(key, diag.Say("source.too-many-entries", "key", key, "count", len(all), "limit", limit))
		return nil
	}
	return all
}

// below opens the mapping below a key, or an item of its list.
func (m *mapping) below(key string, node *yaml.Node) *mapping {
	return m.mapping(node, m.section.Key(key).Section)
}

// child opens a key's mapping, or an empty one if the key is absent.
func (m *mapping) child(key string) *mapping {
	if node := m.value(key); node != nil {
		return m.below(key, node)
	}
	return &mapping{Document: m.Document, section: m.section.Key(key).Section, node: m.node}
}

// each reads a key's list of mappings.
func each[T any](m *mapping, key string, read func(*mapping) T) []T {
	nodes := m.list(key)
	if len(nodes) == 0 {
		return nil
	}
	values := make([]T, len(nodes))
	for i, node := range nodes {
		values[i] = read(m.below(key, node))
	}
	return values
}
