package edit

import (
	"strings"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/source/syntax"
)

// The parser says where a node begins. Where it ends is found here.

func (t *text) start(node *yaml.Node) int { return t.offset(node.Line, node.Column) }

// content returns where a node begins, past its anchor and its tag.
func (t *text) content(node *yaml.Node) int {
	at := t.start(node)
	for t.at(at) == '&' || t.at(at) == '!' {
		for at < len(t.clean) && !strings.ContainsRune(" \t\n,]}", rune(t.clean[at])) {
			at++
		}
		if isEmpty(node) {
			break
		}
		at = t.skip(at, "")
	}
	return at
}

func isEmpty(node *yaml.Node) bool {
	return node.Kind == yaml.ScalarNode && node.Value == "" && node.Style&^yaml.TaggedStyle == 0
}

func isFlow(node *yaml.Node) bool { return node.Style&yaml.FlowStyle != 0 }

func isBlock(node *yaml.Node) bool { return len(node.Content) > 0 && !isFlow(node) }

func (t *text) end(node *yaml.Node) int {
	at := t.content(node)
	switch {
	case node.Kind == yaml.AliasNode:
		return at + len("*"+node.Value)
	case node.Kind != yaml.ScalarNode:
		bracketed := isFlow(node) && (t.at(at) == '[' || t.at(at) == '{')
		if at++; len(node.Content) > 0 {
			at = t.end(node.Content[len(node.Content)-1])
		}
		if bracketed {
			at = min(t.skip(at, ",:")+1, len(t.clean))
		}
		return at
	case node.Style&(yaml.DoubleQuotedStyle|yaml.SingleQuotedStyle) != 0:
		return t.endOfQuoted(at)
	case node.Style&(yaml.LiteralStyle|yaml.FoldedStyle) != 0:
		at = t.endOfLine(at)
	}
	// Folding changes nothing but the white space.
	for _, c := range []byte(node.Value) {
		if !isSpace(c) {
			for isSpace(t.at(at)) {
				at++
			}
			at++
		}
	}
	return min(at, len(t.clean))
}

func (t *text) endOfQuoted(at int) int {
	quote := t.at(at)
	for at++; at < len(t.clean); at++ {
		switch c := t.clean[at]; {
		case quote == '"' && c == '\\', quote == '\'' && c == quote && t.at(at+1) == quote:
			at++
		case c == quote:
			return at + 1
		}
	}
	return len(t.clean)
}

// entry is a key with its value, or a list's item with its dash.
type entry struct {
	key, value *yaml.Node // key is nil in a list
	from, to   int
}

func (t *text) entries(parent *yaml.Node) (all []entry) {
	if parent.Kind == yaml.MappingNode {
		for _, pair := range syntax.Pairs(parent) {
			all = append(all, entry{pair[0], pair[1], t.start(pair[0]), t.end(pair[1])})
		}
		return all
	}
	previous := t.content(parent)
	for _, item := range parent.Content {
		e := entry{nil, item, t.start(item), t.end(item)}
		if !isFlow(parent) {
			e.from = t.skip(previous, "")
		}
		all, previous = append(all, e), e.to
	}
	return all
}
