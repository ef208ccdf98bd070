// Package syntax parses a site's YAML into a tree with places, as people type it:
// keys in any letter case, decimal commas inside brackets, curled quotes. It knows
// no key of the format, and so serves both reading and editing.
package syntax

import (
	"cmp"
	"errors"
	"io"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/diag"
)

// Limits on a file, far above real use.
const (
	maxDepth  = 32
	maxValues = 200_000
	maxBytes  = 4 << 20 // of all values together
)

// TodoLine matches a comment that marks a doubt in a draft, and captures its text.
var TodoLine = regexp.MustCompile(`(?m)^[ \t]*#[ \t]*TODO\b:?(.*)\n?`)

// Fault is why a text is not a YAML document within the limits.
type Fault struct {
	Line, Column int
	Message      diag.Text
}

// Parse returns the one document of a clean text, or nil if there is none.
func Parse(text string) (root *yaml.Node, fault *Fault) { return new(Room).Parse(text) }

// Parse makes a tree in the room, in place of the one that was there.
func (r *Room) Parse(text string) (root *yaml.Node, fault *Fault) {
	r.used = 0
	if root = parseSimple(text, r); root == nil {
		root, fault = parseAny(text)
	}
	if fault = cmp.Or(fault, measure(root, 0, &size{maxValues, maxBytes})); fault != nil {
		return nil, fault
	}
	return root, nil
}

func parseAny(text string) (root *yaml.Node, fault *Fault) {
	decoder := yaml.NewDecoder(strings.NewReader(text))
	for {
		var document yaml.Node
		switch err := decoder.Decode(&document); {
		case errors.Is(err, io.EOF):
			return root, nil
		case err != nil:
			return nil, lines(strings.Split(text, "\n")).fault(err)
		case IsNull(document.Content[0]):
		case root == nil:
			root = document.Content[0]
		default:
			return nil, &Fault{document.Line, document.Column,
				diag.Say("source.second-document")}
		}
	}
}

type size struct{ values, bytes int }

// measure holds a tree to the limits, as it would be with its aliases expanded.
func measure(node *yaml.Node, depth int, budget *size) *Fault {
	if node = Resolve(node); node == nil {
		return nil
	}
	if budget.values--; budget.values < 0 {
		return &Fault{node.Line, node.Column, diag.Say("source.too-many-values", "max-values", maxValues)}
	}
	if budget.bytes -= len(node.Value); budget.bytes < 0 {
		return &Fault{node.Line, node.Column, diag.Say("source.too-large-expanded", "max-bytes", maxBytes>>20)}
	}
	if depth > maxDepth {
		return &Fault{node.Line, node.Column, diag.Say("source.nested-too-deep", "max-depth", maxDepth)}
	}
	for _, child := range node.Content {
		if fault := measure(child, depth+1, budget); fault != nil {
			return fault
		}
	}
	return nil
}

// Resolve returns what an alias stands for, and any other node as it is.
func Resolve(node *yaml.Node) *yaml.Node {
	if node != nil && node.Kind == yaml.AliasNode {
		return node.Alias
	}
	return node
}

// Expand replaces the aliases below a node by what they stand for.
func Expand(node *yaml.Node) {
	for i, child := range node.Content {
		if child.Kind == yaml.AliasNode {
			node.Content[i] = child.Alias // which is expanded where it stands
		} else {
			Expand(child)
		}
	}
}

// IsNull reports whether a value was left empty.
func IsNull(node *yaml.Node) bool { return node.Kind == yaml.ScalarNode && node.Tag == "!!null" }

// IsMerge reports whether a key is <<, which takes in another mapping's keys.
func IsMerge(key *yaml.Node) bool { return key.Tag == "!!merge" }

// KeyName returns a key in lower case, with _ for spaces and hyphens.
func KeyName(key *yaml.Node) string {
	name := key.Value
	if !strings.ContainsFunc(name, func(r rune) bool { return r != '_' && (r < 'a' || r > 'z') && (r < '0' || r > '9') }) {
		return name
	}
	return strings.NewReplacer(" ", "_", "-", "_").Replace(strings.ToLower(strings.TrimSpace(name)))
}

// LookUp returns a key's value in a mapping, or nil.
func LookUp(node *yaml.Node, key string) *yaml.Node {
	var merged *yaml.Node
	for i := 0; node != nil && node.Kind == yaml.MappingNode && i < len(node.Content); i += 2 {
		if KeyName(node.Content[i]) == key {
			return node.Content[i+1]
		}
		if IsMerge(node.Content[i]) {
			for _, base := range Items(Resolve(node.Content[i+1])) {
				merged = cmp.Or(merged, LookUp(Resolve(base), key))
			}
		}
	}
	return merged
}

// Items returns a list's items; a lone value is a list of one.
func Items(node *yaml.Node) []*yaml.Node {
	switch {
	case node == nil:
		return nil
	case node.Kind == yaml.SequenceNode:
		return node.Content
	}
	return []*yaml.Node{node}
}

// Plain returns a scalar's text on one line, without control characters or the
// quotes that a word processor curls.
func Plain(node *yaml.Node) string {
	if IsNull(node) {
		return ""
	}
	text := Tidy(node.Value)
	const curly = "„“”‘’"
	if first, _ := utf8.DecodeRuneInString(text); first > unicode.MaxLatin1 && node.Style == 0 && strings.ContainsRune(curly, first) {
		inner := strings.Trim(text, curly)
		if !strings.HasSuffix(text, inner) && !strings.ContainsAny(inner, curly) {
			return inner
		}
	}
	return text
}

// Tidy returns a text whose only blanks are single spaces between words.
func Tidy(text string) string {
	previous := ' '
	for _, r := range text {
		if isBlank(r) && (r != ' ' || previous == ' ') {
			previous = ' '
			break
		}
		previous = r
	}
	if previous != ' ' {
		return text
	}
	return strings.Join(strings.FieldsFunc(text, isBlank), " ")
}

func isBlank(r rune) bool {
	return r <= ' ' || r > '~' && (unicode.IsSpace(r) || unicode.IsControl(r) || r == '\ufffe' || r == '\uffff')
}

// Clip shortens a value that a message quotes.
func Clip(text string) string {
	if runes := []rune(text); len(runes) > 60 {
		return string(runes[:60]) + "…"
	}
	return text
}
