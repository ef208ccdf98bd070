package edit

import (
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/source/syntax"
)

// spot is an entry among its siblings.
type spot struct {
	entry
	parent   *yaml.Node
	siblings []entry
	index    int
}

// trail returns the nodes that lead to a path's value, itself included, and the
// value's spot, which is nil if the file has none. Aliases are followed.
func (f *File) trail(steps []string) (nodes []*yaml.Node, found *spot) {
	if f.root == nil {
		return nil, nil
	}
	nodes, found = []*yaml.Node{f.root}, &spot{entry: entry{value: f.root}}
	for _, step := range steps {
		var through []*yaml.Node
		if through, found = f.child(syntax.Resolve(found.value), step); found == nil {
			return nil, nil
		}
		nodes = append(append(nodes, through...), found.value)
	}
	return nodes, found
}

// child also returns the merged nodes through which it found a key.
func (f *File) child(parent *yaml.Node, step string) (through []*yaml.Node, found *spot) {
	all := f.entries(parent)
	index := slices.IndexFunc(all, func(e entry) bool { return e.key != nil && syntax.KeyName(e.key) == step })
	if number, err := strconv.Atoi(step); err == nil && parent.Kind == yaml.SequenceNode && number < len(all) {
		index = number
	}
	if index >= 0 {
		return nil, &spot{all[index], parent, all, index}
	}
	for _, e := range all {
		if e.key == nil || !syntax.IsMerge(e.key) {
			continue
		}
		for _, base := range syntax.Items(syntax.Resolve(e.value)) {
			if through, found = f.child(syntax.Resolve(base), step); found != nil {
				return append([]*yaml.Node{e.value, base}, through...), found
			}
		}
	}
	return nil, nil
}

// peek returns the node at a path, or nil.
func (f *File) peek(steps []string) *yaml.Node {
	if _, found := f.trail(steps); found != nil {
		return syntax.Resolve(found.value)
	}
	return nil
}

// own returns a path's spot once no other place shares it: an alias on the way, or to
// anything on the way, becomes a copy. With whole, so does an alias to anything below.
func (f *File) own(steps []string, whole bool) *spot {
	for f.err == nil {
		nodes, found := f.trail(steps)
		if found == nil {
			return nil
		}
		if whole {
			nodes = nodes[:len(nodes)-1] // an alias that is to go needs no copying
			walk(found.value, func(node *yaml.Node) {
				if node.Anchor != "" {
					nodes = append(nodes, node)
				}
			})
		}
		var shared *yaml.Node
		walk(f.root, func(node *yaml.Node) {
			if shared == nil && node.Kind == yaml.AliasNode && (slices.Contains(nodes, node) || slices.Contains(nodes, node.Alias)) {
				shared = node
			}
		})
		if shared == nil {
			return found
		}
		f.splice(f.start(shared), f.end(shared), copyOf(shared))
	}
	return nil
}

func walk(node *yaml.Node, visit func(*yaml.Node)) {
	visit(node)
	for _, child := range node.Content {
		walk(child, visit)
	}
}

// copyOf writes a node on one line, with no anchors or aliases.
func copyOf(node *yaml.Node) string {
	var parts []string
	switch node = syntax.Resolve(node); {
	case node.Kind == yaml.MappingNode:
		for _, pair := range syntax.Pairs(node) {
			parts = append(parts, copyOf(pair[0])+": "+copyOf(pair[1]))
		}
		return "{" + strings.Join(parts, ", ") + "}"
	case node.Kind == yaml.SequenceNode:
		for i, item := range node.Content {
			if i > 0 && syntax.SplitAtComma(node.Content[i-1], item) { // perhaps a decimal comma
				parts[len(parts)-1] += "," + copyOf(item)
			} else {
				parts = append(parts, copyOf(item))
			}
		}
		return "[" + strings.Join(parts, ", ") + "]"
	case syntax.IsMerge(node), node.Style == 0 && (plainDate.MatchString(node.Value) || node.Value != "" && strings.Trim(node.Value, "0123456789.; ") == ""):
		return node.Value
	}
	return scalar(syntax.Plain(node), strange, true)
}
