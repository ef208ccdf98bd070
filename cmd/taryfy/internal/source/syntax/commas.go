package syntax

import (
	"slices"
	"strings"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/source/format"
)

// Inside [ ] and { }, YAML splits 2,91 at the comma. The functions here put such
// numbers together again from where the pieces stand in the line.

// SplitAtComma reports whether two scalars were written as digits, a comma and
// digits, with no space and no decimal point already before the comma.
func SplitAtComma(left, right *yaml.Node) bool {
	lastNumber := left.Value[strings.LastIndexByte(left.Value, ';')+1:]
	return left.Kind == yaml.ScalarNode && right.Kind == yaml.ScalarNode && left.Style == 0 && right.Style == 0 &&
		left.Value != "" && right.Value != "" && isDigit(left.Value[len(left.Value)-1]) && isDigit(right.Value[0]) &&
		!strings.Contains(lastNumber, ".") && left.Line == right.Line &&
		(left.Anchor != "" || right.Column == left.Column+utf8.RuneCountInString(left.Value)+1)
}

func isDigit(b byte) bool { return b >= '0' && b <= '9' }

func joined(left, right *yaml.Node) *yaml.Node {
	whole := *left
	whole.Value += "," + right.Value
	return &whole
}

// Pairs returns a mapping's keys and values. In {per_month: 5,43}
// YAML sees a second key, 43, with no value.
func Pairs(node *yaml.Node) [][2]*yaml.Node {
	pairs := make([][2]*yaml.Node, 0, len(node.Content)/2)
	for i := 0; i < len(node.Content); i += 2 {
		key, value := node.Content[i], node.Content[i+1]
		if last := len(pairs) - 1; last >= 0 && IsNull(value) && len(pairs[last][1].Value) < format.MaxText && SplitAtComma(pairs[last][1], key) {
			pairs[last][1] = joined(pairs[last][1], key)
		} else {
			pairs = append(pairs, [2]*yaml.Node{key, value})
		}
	}
	return pairs
}

// Numbers returns the items of a list of numbers, however it was typed:
// [2.91, 2.97], [2,91, 2,97], [2,91; 2,97] or 2,91; 2,97. Any other list's items
// come back as they are.
func Numbers(node *yaml.Node) []*yaml.Node {
	whole := make([]*yaml.Node, 0, len(Items(node)))
	for _, item := range Items(node) {
		if last := len(whole) - 1; last >= 0 && len(whole[last].Value) < format.MaxText && SplitAtComma(whole[last], item) {
			whole[last] = joined(whole[last], item)
		} else {
			whole = append(whole, item)
		}
	}
	if !slices.ContainsFunc(whole, holdsSeveral) {
		return whole
	}
	var numbers []*yaml.Node
	for _, item := range whole {
		if !holdsSeveral(item) {
			numbers = append(numbers, item)
			continue
		}
		column := item.Column
		for text := range strings.SplitSeq(strings.ReplaceAll(item.Value, ", ", "; "), ";") {
			indent := len(text) - len(strings.TrimLeft(text, " "))
			numbers = append(numbers, &yaml.Node{Kind: yaml.ScalarNode, Value: text, Line: item.Line, Column: column + indent})
			column += utf8.RuneCountInString(text) + 1
		}
	}
	return numbers
}

func holdsSeveral(item *yaml.Node) bool {
	return len(item.Value) <= format.MaxText && (strings.Contains(item.Value, ";") || strings.Contains(item.Value, ", "))
}
