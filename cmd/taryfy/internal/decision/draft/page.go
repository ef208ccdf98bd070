package draft

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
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
		text = diag.Say("common.labelled", "label", subject, "text", text)
	}
	position := diag.Position{File: p.File, Line: max(place.Page, place.Line)}
	p.todo = append(p.todo, diag.Diagnostic{Position: position, Warning: true, Key: path, Message: text})
}

// ask marks a key that the document leaves open. The mark begins with the key's name.
func (p *page) ask(indent, path string, text diag.Text) {
	key := path[strings.LastIndexByte(path, '.')+1:]
	p.mark(indent, "", path, cells.Place{}, diag.Say("common.labelled", "label", key, "text", text))
}

// Where names a place in a document.
func Where(place cells.Place) diag.Text {
	switch {
	case place.Page > 0:
		return diag.Say("draft.page", "page", place.Page)
	case place.Cell != "":
		return diag.Say("draft.sheet-and-cell", "sheet", place.Sheet, "cell", place.Cell)
	}
	return diag.Say("draft.line", "line", place.Line)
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

// price writes a key with an amount for each period, under a mark for each kind of doubt.
func (p *page) price(indent, key string, price reading.Price, owner, path string) {
	var values []string
	var doubts []diag.Text
	doubted, listed := map[diag.Text][]*reading.Amount{}, map[*reading.Amount]bool{}
	for period, amounts := range price {
		value := price.Value(period)
		for _, a := range amounts {
			if len(a.Doubts) == 0 || a.Confirmed || listed[a] || a.Seen == "" && a.Value == "" && value != "" {
				continue
			}
			doubt := joined(a.Doubts, "; ")
			if doubted[doubt] == nil {
				doubts = append(doubts, doubt)
			}
			doubted[doubt], listed[a] = append(doubted[doubt], a), true
		}
		values = append(values, cmp.Or(value, `"?"`))
	}
	for _, doubt := range doubts {
		first := doubted[doubt][0]
		p.mark(indent, owner+" "+key, path, first.Place, diag.Say("draft.doubt", "seen", seen(doubted[doubt], len(price) > 1), "doubt", doubt, "place", Where(first.Place)))
	}
	if doubts == nil && slices.Contains(values, `"?"`) {
		p.mark(indent, owner+" "+key, path, cells.Place{}, diag.Say("draft.amount-unknown"))
	}
	if len(values) > 1 {
		p.list(indent, key, values)
	} else {
		p.put("%s%s: %s", indent, key, values[0])
	}
}

func joined(texts []diag.Text, separator string) diag.Text {
	var en, pl []string
	for _, text := range slices.Compact(slices.Clone(texts)) {
		en, pl = append(en, text.EN), append(pl, text.PL)
	}
	return diag.Text{EN: strings.Join(en, separator), PL: strings.Join(pl, separator)}
}

// seen quotes amounts as the document has them.
func seen(amounts []*reading.Amount, namePeriods bool) diag.Text {
	var texts []diag.Text
	for _, a := range amounts {
		text := diag.Say("draft.seen", "seen", a.Seen)
		if a.Seen == "" {
			text = diag.Say("draft.nothing")
		}
		if namePeriods && a.Period > 0 {
			text = diag.Say("draft.in-period", "text", text, "period", a.Period)
		}
		texts = append(texts, text)
	}
	return joined(texts, ", ")
}
