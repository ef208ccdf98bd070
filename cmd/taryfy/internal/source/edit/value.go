package edit

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/source/format"
	"taryfy/cmd/taryfy/internal/source/syntax"
	"taryfy/cmd/taryfy/internal/source/textfile"
	"taryfy/wasm/civil"
	"taryfy/wasm/number"
)

// Unknown stands for an amount that has yet to be filled in. The reader refuses it.
const Unknown = "?"

// strange describes a key that the format lacks.
var strange = &format.Key{}

func keyBelow(key *format.Key, name string) *format.Key {
	if key.Section != nil && key.Section.Key(name) != nil {
		return key.Section.Key(name)
	}
	return strange
}

// whole returns the file's value, which must not be changed.
func (f *File) whole() any {
	if f.value == nil && f.root != nil {
		f.value = normal(decode(f.root, f.top), f.top)
	}
	return f.value
}

func clone(value any) any {
	switch value := value.(type) {
	case []any:
		items := make([]any, len(value))
		for i, item := range value {
			items[i] = clone(item)
		}
		return items
	case map[string]any:
		values := make(map[string]any, len(value))
		for name, item := range value {
			values[name] = clone(item)
		}
		return values
	}
	return value
}

func decode(node *yaml.Node, key *format.Key) any {
	switch node = syntax.Resolve(node); {
	case node.Kind == yaml.MappingNode:
		values := map[string]any{}
		gather(values, node, key)
		return values
	case node.Kind == yaml.SequenceNode:
		nodes := node.Content
		if key.Type == format.Price || key.Type == format.Amounts {
			nodes = syntax.Numbers(node)
		}
		items := make([]any, len(nodes))
		for i, item := range nodes {
			items[i] = decode(item, key)
		}
		return items
	case syntax.Plain(node) == "" && (key.Type == format.Price || key.Type == format.Amount || key == strange):
		return Unknown
	}
	return syntax.Plain(node)
}

// gather adds a mapping's own values, then those that it merges. The first of a name counts.
func gather(values map[string]any, node *yaml.Node, key *format.Key) {
	var merged []*yaml.Node
	for _, pair := range syntax.Pairs(node) {
		name := syntax.KeyName(pair[0])
		if syntax.IsMerge(pair[0]) {
			merged = append(merged, syntax.Items(syntax.Resolve(pair[1]))...)
		} else if _, repeated := values[name]; !repeated {
			values[name] = decode(pair[1], keyBelow(key, name))
		}
	}
	for _, base := range merged {
		if base = syntax.Resolve(base); base.Kind == yaml.MappingNode {
			gather(values, base, key)
		}
	}
}

// normal returns a key's value in the one form that Get gives, or nil for none.
func normal(value any, key *format.Key) any {
	value = plainType(value)
	items, isList := value.([]any)
	text, isText := value.(string)
	switch {
	case value == nil, isText && text == "":
		return nil
	case isText && key.Lone != nil:
		return spelled(text, key.Lone)
	case !isList:
		items = []any{value}
	}
	var all []any
	for _, item := range items {
		all = append(all, normalItems(plainType(item), key)...)
	}
	switch {
	case len(all) == 0:
		return nil
	case isList || key.Type.IsList() || len(all) > 1:
		return all
	}
	if values, isMap := all[0].(map[string]any); isMap && len(values) == 0 {
		return nil
	}
	return all[0]
}

// normalItems returns several where a text lists them.
func normalItems(item any, key *format.Key) (items []any) {
	switch item := item.(type) {
	case []any:
		return []any{item}
	case map[string]any:
		values := make(map[string]any, len(item))
		for name, value := range item {
			if value = normal(value, keyBelow(key, name)); value != nil {
				values[name] = value
			}
		}
		return []any{values}
	}
	text, _ := item.(string)
	switch {
	case key.Section != nil && (key.Section.Short != nil || text == ""):
		return normalItems(lengthened(text, key.Section), key)
	case key.Type == format.Price || key.Type == format.Amounts:
		for _, node := range syntax.Numbers(&yaml.Node{Kind: yaml.ScalarNode, Value: text}) {
			items = append(items, spelled(strings.TrimSpace(node.Value), key))
		}
	case key.Type.IsList() && key.Section == nil:
		for word := range strings.SplitSeq(strings.ReplaceAll(text, ";", ","), ",") {
			if word = strings.TrimSpace(word); word != "" {
				items = append(items, spelled(word, key))
			}
		}
	default:
		items = []any{spelled(text, key)}
	}
	return items
}

// lengthened returns the mapping that a lone text stands for.
func lengthened(text string, section *format.Section) map[string]any {
	for _, name := range section.Short {
		if section.Key(name).Type != format.Email || strings.Contains(text, "@") && !strings.Contains(text, " ") {
			return map[string]any{name: text}
		}
	}
	return nil
}

func plainType(value any) any {
	switch value := value.(type) {
	case nil, []any, map[string]any:
		return value
	case []string:
		items := make([]any, len(value))
		for i, item := range value {
			items[i] = item
		}
		return items
	case map[string]string:
		values := make(map[string]any, len(value))
		for name, text := range value {
			values[name] = text
		}
		return values
	}
	return syntax.Tidy(textfile.Clean(strings.ToValidUTF8(fmt.Sprint(value), "\ufffd")))
}

// spelled returns a single value in its plain spelling, if it has one.
func spelled(text string, key *format.Key) string {
	lower := strings.ToLower(text)
	switch key.Type {
	case format.Price, format.Amount, format.Amounts:
		if text == "" {
			return Unknown
		}
		if amount, err := number.Parse(text, key.Units...); err == nil && strings.Count(text, ",") < 2 {
			return number.Format(amount, -int(amount.Exponent()))
		}
	case format.Pages:
		if text == "" {
			return "0"
		}
	case format.Date:
		if date, err := civil.Parse(text); err == nil {
			return date.String()
		}
	case format.Flag:
		if at := slices.Index([]string{"false", "true", "no", "yes", "nie", "tak"}, lower); at >= 0 {
			return strconv.FormatBool(at%2 == 1)
		}
	case format.Choice, format.Choices:
		if slices.Contains(key.Words(), lower) {
			return lower
		}
	}
	return text
}

// same compares normal values. Amounts are compared as numbers.
func same(a, b any, key *format.Key) bool {
	switch a := a.(type) {
	case []any:
		items, ok := b.([]any)
		return ok && slices.EqualFunc(a, items, func(a, b any) bool { return same(a, b, key) })
	case map[string]any:
		values, ok := b.(map[string]any)
		return ok && len(a) == len(values) &&
			!slices.ContainsFunc(slices.Collect(maps.Keys(a)), func(name string) bool { return !same(a[name], values[name], keyBelow(key, name)) })
	case string:
		text, ok := b.(string)
		if ok && text != a && key.Type.IsNumeric() && plainNumber.MatchString(a) && plainNumber.MatchString(text) {
			first, errFirst := number.Parse(a)
			second, errSecond := number.Parse(text)
			return errFirst == nil && errSecond == nil && first.Equal(second)
		}
		return ok && text == a
	}
	return b == nil
}

func valueAt(value any, steps []string) any {
	for _, step := range steps {
		items, _ := value.([]any)
		values, _ := value.(map[string]any)
		if index, err := strconv.Atoi(step); err == nil && index >= 0 && index < len(items) {
			value = items[index]
		} else {
			value = values[step]
		}
	}
	return value
}

// with puts a value into a tree, or reports that the path leads nowhere. An index may be
// one past a list's end.
func with(tree any, key *format.Key, steps []string, value any, periods int) (any, bool) {
	if len(steps) == 0 {
		return value, true
	}
	index, err := strconv.Atoi(steps[0])
	values, isMap := tree.(map[string]any)
	if err != nil || isMap && values[steps[0]] != nil {
		if !isMap && key.Type != format.Mapping && key.Type != format.List {
			return nil, false
		}
		if _, isList := tree.([]any); isList {
			return nil, false
		}
		if !isMap {
			values = map[string]any{}
		}
		below, ok := with(values[steps[0]], keyBelow(key, steps[0]), steps[1:], value, periods)
		values[steps[0]] = below
		return values, ok
	}
	items, isList := tree.([]any)
	for key.Type.PerPeriod() && len(items) < periods && (!isList || len(items) <= index) {
		if isList {
			tree = nil
		}
		items = append(items, tree)
	}
	if index < 0 || index > len(items) || !isList && !key.Type.IsList() && !key.Type.PerPeriod() {
		return nil, false
	}
	if index == len(items) {
		items = append(items, nil)
	}
	below, ok := with(items[index], key, steps[1:], value, periods)
	items[index] = below
	return items, ok
}
