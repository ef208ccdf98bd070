package screen

import (
	"strconv"
	"strings"

	"taryfy/wasm/civil"
	"taryfy/wasm/engine"
)

// An event and a reply each cross between JavaScript and Go as one JSON text, since a
// crossing for each of their strings would take as long as pricing the bill. Package
// encoding/json is too large to ship.

// ReadEvent reads an event as JSON.stringify writes it.
func ReadEvent(json string) (event Event, err error) {
	event.Fields = make(engine.Fields, usualFields)
	var today string
	members(json, func(name, json string) (rest string) {
		if name == "fields" {
			return members(json, func(field, json string) (rest string) {
				event.Fields[field], rest = scalar(json)
				return rest
			})
		}
		value, rest := scalar(json)
		switch name {
		case "changed":
			event.Changed = value
		case "today":
			today = value
		case "brief":
			event.Brief = value == "true"
		case "folded":
			event.Folded = value == "true"
		}
		return rest
	})
	event.Today, err = civil.Parse(today)
	return event, err
}

// members hands each member of an object to a function, which returns what follows its value.
func members(json string, read func(name, json string) (rest string)) (rest string) {
	for strings.HasPrefix(json, `{"`) || strings.HasPrefix(json, `,"`) {
		name, rest := scalar(json[1:])
		if json = read(name, strings.TrimPrefix(rest, ":")); strings.HasPrefix(json, "}") {
			return json[1:]
		}
	}
	return strings.TrimPrefix(json, "{}")
}

// scalar reads a string, or another plain value as it is written.
func scalar(json string) (value, rest string) {
	if !strings.HasPrefix(json, `"`) {
		end := max(0, strings.IndexAny(json, ",}"))
		return json[:end], json[end:]
	}
	for i := 1; i < len(json) && json[i] != '\\'; i++ {
		if json[i] == '"' {
			return json[1:i], json[i+1:]
		}
	}
	return unescaped(json[1:])
}

// unescaped reads the rest of a string that has escapes.
func unescaped(json string) (value, rest string) {
	const escapes, meanings = `"\bfnrt`, "\"\\\b\f\n\r\t"
	var out []byte
	for i := 0; i < len(json); i++ {
		switch next := json[i+1:]; {
		case json[i] == '"':
			return string(out), next
		case json[i] != '\\' || next == "":
			out = append(out, json[i])
		case next[0] == 'u' && len(next) > 4:
			code, _ := strconv.ParseUint(next[1:5], 16, 16) // a control character, or half a pair
			out, i = append(out, string(rune(code))...), i+5
		default:
			out, i = append(out, meanings[max(0, strings.IndexByte(escapes, next[0]))]), i+1
		}
	}
	return "", ""
}

// TakeLongParts removes the parts that cross sooner on their own than quoted, and returns their ids and markup.
func (r *Reply) TakeLongParts() (long [][2]string) {
	const longestQuoted = 4 << 10
	for id, markup := range r.Parts {
		if len(markup) > longestQuoted {
			long = append(long, [2]string{id, markup})
			delete(r.Parts, id)
		}
	}
	return long
}

// AppendJSON writes the reply for JSON.parse.
func (r *Reply) AppendJSON(out []byte) []byte {
	before := byte('{')
	for _, part := range [...]struct {
		name  string
		texts map[string]string
	}{{"values", r.Values}, {"errors", r.Errors}, {"parts", r.Parts}, {"hidden", r.Hidden}, {"address", r.Address}, {"link", r.Link}} {
		out, before = append(quote(append(out, before), part.name), ":{"...), ','
		comma := ""
		for name, text := range part.texts {
			out, comma = quote(append(quote(append(out, comma...), name), ':'), text), ","
		}
		out = append(out, '}')
	}
	return append(out, '}')
}

func quote(out []byte, text string) []byte {
	const hex = "0123456789abcdef"
	out = append(out, '"')
	for i := range len(text) {
		switch b := text[i]; {
		case b == '"' || b == '\\':
			out = append(out, '\\', b)
		case b < ' ':
			out = append(out, '\\', 'u', '0', '0', hex[b>>4], hex[b&15])
		default:
			out = append(out, b)
		}
	}
	return append(out, '"')
}
