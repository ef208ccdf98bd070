package edit

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"taryfy/cmd/taryfy/internal/source/format"
)

var (
	plainNumber = regexp.MustCompile(`^(0|[1-9][0-9]*)(\.[0-9]+)?$`)
	plainDate   = regexp.MustCompile(`^[0-9]{4}-[0-9]{2}-[0-9]{2}$`)
	needsQuotes = regexp.MustCompile(`^\PL|^$|:( |$)| #|(?i)^(null|true|false|yes|no|on|off|y|n)$`)
)

// scalar writes a single value, in quotes unless every reader of YAML takes it as meant.
func scalar(text string, key *format.Key, inFlow bool) string {
	switch {
	case (key.Type.IsNumeric() || key.Type == format.Choice || key.Lone != nil) && plainNumber.MatchString(text),
		key.Type == format.Date && plainDate.MatchString(text),
		key.Type == format.Flag && (text == "true" || text == "false"),
		!needsQuotes.MatchString(text) && (!inFlow || !strings.ContainsAny(text, ",[]{}:?")):
		return text
	}
	return strconv.Quote(text)
}

// inOrder returns a mapping's keys as the format orders them, strange ones last.
func inOrder(values map[string]any, key *format.Key) []string {
	return slices.SortedFunc(maps.Keys(values), func(a, b string) int { return cmp.Or(rank(key, a)-rank(key, b), strings.Compare(a, b)) })
}

func rank(key *format.Key, name string) int {
	const last = 1 << 16
	if keyBelow(key, name) == strange {
		return last
	}
	return key.Section.Index(name)
}

// inline writes a value on one line.
func inline(value any, key *format.Key, inFlow bool) string {
	var parts []string
	switch value := value.(type) {
	case []any:
		for _, item := range value {
			parts = append(parts, inline(item, key, true))
		}
		return "[" + strings.Join(parts, ", ") + "]"
	case map[string]any:
		for _, name := range inOrder(value, key) {
			parts = append(parts, scalar(name, strange, true)+": "+inline(value[name], keyBelow(key, name), true))
		}
		return "{" + strings.Join(parts, ", ") + "}"
	}
	text, _ := value.(string)
	return scalar(text, key, inFlow)
}

// takesLines reports whether a value reads better with a line for each key or item. A
// mapping of nothing but numbers does not.
func takesLines(value any, key *format.Key) bool {
	switch value := value.(type) {
	case []any:
		return key.Section != nil
	case map[string]any:
		return len(value) > 0 && (key.Section == nil || slices.ContainsFunc(key.Section.Keys, func(k *format.Key) bool { return !k.Type.IsNumeric() }))
	}
	return false
}

// block writes a value whose first line is already indented.
func block(value any, key *format.Key, indent string) string {
	if !takesLines(value, key) {
		return inline(value, key, false)
	}
	var lines []string
	items, _ := value.([]any)
	for _, item := range items {
		lines = append(lines, "- "+block(item, key, indent+"  "))
	}
	values, _ := value.(map[string]any)
	for _, name := range inOrder(values, key) {
		lines = append(lines, scalar(name, strange, false)+afterKey(values[name], keyBelow(key, name), indent))
	}
	return strings.Join(lines, "\n"+indent)
}

// afterKey writes the colon and the value of a key that stands at an indent.
func afterKey(value any, key *format.Key, indent string) string {
	if takesLines(value, key) {
		return ":\n" + indent + "  " + block(value, key, indent+"  ")
	}
	return ": " + inline(value, key, false)
}
