package draft

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"

	"gopkg.in/yaml.v3"

	"taryfy/cmd/taryfy/internal/decision/cells"
	"taryfy/cmd/taryfy/internal/decision/phrase"
	"taryfy/cmd/taryfy/internal/decision/reading"
	"taryfy/cmd/taryfy/internal/diag"
)

const indent = "    "

// page is the draft's text, and the list of the marks made in it.
type page struct {
	Options

	text bytes.Buffer
	todo diag.List
}

func (p *page) put(format string, args ...any) { fmt.Fprintf(&p.text, format+"\n", args...) }

// putOnce writes a heading before the first of its entries.
func (p *page) putOnce(heading *string) {
	if *heading != "" {
		p.put("%s", *heading)
	}
	*heading = ""
}

func (p *page) field(indent, key, text string) {
	if text != "" {
		p.put("%s%s: %s", indent, key, scalar(text))
	}
}

func (p *page) list(indent, key string, items []string) {
	if len(items) > 0 {
		p.put("%s%s: %s", indent, key, bracketed(items))
	}
}

// mark writes a TODO comment, and lists it under its subject and its key's path.
func (p *page) mark(indent, subject, path string, place cells.Place, text diag.Text) {
	p.put("%s# TODO %s", indent, printable(text.In(p.Lang)))
	if subject != "" {
		text = diag.Say("%s: %s", "%s: %s", subject, text)
	}
	position := diag.Position{File: p.File, Line: max(place.Page, place.Line)}
	p.todo = append(p.todo, diag.Diagnostic{Position: position, Warning: true, Key: path, Message: text})
}

// ask marks a key that the document leaves open. The mark begins with the key's name.
func (p *page) ask(indent, path string, text diag.Text) {
	key := path[strings.LastIndexByte(path, '.')+1:]
	p.mark(indent, "", path, cells.Place{}, diag.Say("%s: %s", "%s: %s", key, text))
}

// Where names a place in a document.
func Where(place cells.Place) diag.Text {
	switch {
	case place.Page > 0:
		return diag.Say("page %d", "strona %d", place.Page)
	case place.Cell != "":
		return diag.Say("sheet %q, cell %s", "arkusz „%s”, komórka %s", place.Sheet, place.Cell)
	}
	return diag.Say("line %d", "wiersz %d", place.Line)
}

// printable drops what YAML allows neither in a comment nor in a plain text.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsPrint(r) && r != unicode.ReplacementChar {
			return r
		}
		return -1
	}, text)
}

// scalar returns a text as a YAML value on one line.
func scalar(text string) string {
	const longest = 400
	text = strings.TrimSpace(printable(phrase.Shorten(text, longest)))
	out, err := yaml.Marshal(text)
	if err != nil || strings.ContainsAny(text, "[{") {
		return fmt.Sprintf("%q", text)
	}
	return strings.TrimSpace(string(out))
}

func bracketed(items []string) string { return "[" + strings.Join(items, ", ") + "]" }

// price writes a key with an amount for each period, under one mark for each doubtful amount.
func (p *page) price(indent, key string, price reading.Price, owner, path string) {
	var values []string
	marked := map[*reading.Amount]bool{}
	for period, amounts := range price {
		value := price.Value(period)
		for _, a := range amounts {
			if len(a.Doubts) > 0 && !a.Confirmed && !marked[a] && (a.Value != "" || value == "" || a.Seen != "") {
				marked[a] = true
				p.mark(indent, owner+" "+key, path, a.Place, doubtsOf(a, len(price) > 1))
			}
		}
		if value == "" {
			value = `"?"`
		}
		values = append(values, value)
	}
	if len(marked) == 0 && strings.Contains(strings.Join(values, ""), "?") {
		p.mark(indent, owner+" "+key, path, cells.Place{}, diag.Say("an amount is missing or given in two ways", "brakuje kwoty albo podano ją na dwa sposoby"))
	}
	if len(values) > 1 {
		p.list(indent, key, values)
	} else {
		p.put("%s%s: %s", indent, key, values[0])
	}
}

// doubtsOf says what was seen, where, and why it is doubted.
func doubtsOf(a *reading.Amount, namePeriod bool) diag.Text {
	text := a.Doubts[0]
	for _, doubt := range a.Doubts[1:] {
		text = diag.Say("%s; %s", "%s; %s", text, doubt)
	}
	if a.Seen != "" {
		text = diag.Say("%q: %s", "„%s”: %s", a.Seen, text)
	}
	if namePeriod && a.Period > 0 {
		text = diag.Say("period %d: %s", "okres %d: %s", a.Period, text)
	}
	return diag.Say("%s (%s)", "%s (%s)", text, Where(a.Place))
}
