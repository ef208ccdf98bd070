package document

import (
	"bytes"
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"taryfy/cmd/taryfy/internal/decision/cells"
)

const lineAttribute = "taryfy-line"

// withLines notes in each tag the line that it is on, which the parser would forget.
func withLines(source string, line int) string {
	var out strings.Builder
	tokens := html.NewTokenizer(strings.NewReader(source))
	for kind := tokens.Next(); kind != html.ErrorToken; kind = tokens.Next() {
		raw := tokens.Raw()
		if name := bytes.IndexAny(raw, " \t\n\f/>"); name > 0 && (kind == html.StartTagToken || kind == html.SelfClosingTagToken) {
			fmt.Fprintf(&out, `%s %s="%d" %s`, raw[:name], lineAttribute, line, raw[name:])
		} else {
			out.Write(raw)
		}
		line += bytes.Count(raw, []byte("\n"))
	}
	return out.String()
}

// htmlReader reads a saved web page, or the HTML in which Markdown holds a table.
type htmlReader struct {
	*builder
	line, rows int
}

// htmlFlow is the content of a page or a cell so far.
type htmlFlow struct {
	items []item
	text  strings.Builder
	line  int // of the open paragraph's first word
}

func (f *htmlFlow) endParagraph() {
	if f.line > 0 {
		f.items = append(f.items, item{text: f.text.String(), line: f.line})
	}
	f.text.Reset()
	f.line = 0
}

func readHTML(b *builder, source string, firstLine int) {
	page, err := html.Parse(strings.NewReader(withLines(source, firstLine)))
	if err != nil { // the parser refuses nothing else
		b.fail(errNesting)
		return
	}
	r := htmlReader{builder: b, line: firstLine}
	b.addItems(r.items(page, style{}))
}

func (r *htmlReader) items(parent *html.Node, s style) []item {
	var flow htmlFlow
	r.walk(parent, &flow, s, false)
	flow.endParagraph()
	return flow.items
}

func attribute(n *html.Node, name string) (value string, found bool) {
	if at := slices.IndexFunc(n.Attr, func(a html.Attribute) bool { return a.Key == name }); at >= 0 {
		return n.Attr[at].Val, true
	}
	return "", false
}

func count(n *html.Node, name string, fallback int) int {
	value, _ := attribute(n, name)
	if number, err := strconv.ParseInt(strings.TrimSuffix(strings.TrimSpace(value), "px"), 10, 32); err == nil && number >= 0 {
		return int(number)
	}
	return fallback
}

var (
	blockTags   = strings.Fields("p div br li ul ol dl dt caption title h1 h2 h3 h4 h5 h6 pre hr section article header footer main aside blockquote figure figcaption address center details summary")
	skippedTags = strings.Fields("script style template svg select button nav")
	htmlSpace   = regexp.MustCompile(`[ \t\n\f]+`)
	hiddenStyle = regexp.MustCompile(`(?i)display: *none|visibility: *(?:hidden|collapse)`)
	raisedStyle = regexp.MustCompile(`(?i)vertical-align: *super`)
)

// enter notes an element's line, and returns the style of its content.
func (r *htmlReader) enter(n *html.Node, outer style) style {
	r.line = max(r.line, count(n, lineAttribute, 0))
	css, _ := attribute(n, "style")
	_, hidden := attribute(n, "hidden")
	return outer.with(style{
		struck: n.Data == "s" || n.Data == "del" || n.Data == "strike" || strings.Contains(css, "line-through"),
		hidden: hidden || hiddenStyle.MatchString(css),
		raised: n.Data == "sup" || raisedStyle.MatchString(css),
	})
}

func (r *htmlReader) walk(parent *html.Node, flow *htmlFlow, outer style, preformatted bool) {
	listed := count(parent, "start", 1)
	for n := range parent.ChildNodes() {
		if n.Type == html.TextNode {
			r.write(n.Data, flow, outer, preformatted)
		}
		if n.Type != html.ElementNode || slices.Contains(skippedTags, n.Data) || r.err != nil {
			continue
		}
		s, block := r.enter(n, outer), slices.Contains(blockTags, n.Data)
		if block || n.Data == "table" {
			flow.endParagraph()
		}
		switch {
		case n.Data == "table":
			r.table(n, flow, s)
			continue
		case n.Data == "img" && count(n, "width", 0) > 2*narrowestTable, n.Data == "embed", n.Data == "object":
			r.Unread = append(r.Unread, cells.Place{Line: r.line})
		case n.Data == "li" && parent.Data == "ol":
			series, _ := attribute(parent, "type")
			listed = count(n, "value", listed) + 1
			flow.text.WriteString(s.mark(numeral(listed-1, series) + ". "))
		case n.Data == "dd":
			flow.text.WriteByte(' ')
		}
		if r.walk(n, flow, s, preformatted || n.Data == "pre"); block {
			flow.endParagraph()
		}
	}
}

func (r *htmlReader) write(text string, flow *htmlFlow, s style, preformatted bool) {
	for i, line := range strings.Split(text, "\n") {
		if r.line += min(i, 1); i > 0 && preformatted {
			flow.endParagraph()
		} else if i > 0 {
			line = " " + line
		}
		if flow.line == 0 && !isBlank(line) {
			flow.line = r.line
		}
		if !preformatted {
			line = htmlSpace.ReplaceAllString(line, " ")
			if strings.HasSuffix(flow.text.String(), " ") {
				line = strings.TrimPrefix(line, " ")
			}
		}
		flow.text.WriteString(s.mark(line))
	}
}

func (r *htmlReader) table(n *html.Node, flow *htmlFlow, outer style) {
	t := tableMaker{builder: r.builder}
	for section := range n.ChildNodes() {
		s := r.enter(section, outer)
		if section.Data == "caption" {
			flow.items = append(flow.items, r.items(section, s)...)
			continue
		}
		for row := range section.ChildNodes() {
			if row.Data == "tr" && row.Type == html.ElementNode && r.err == nil {
				r.row(row, &t, r.enter(row, s))
			}
		}
		clear(t.below) // no cell reaches from the head into the body
	}
	if t.table != nil {
		flow.items = append(flow.items, item{table: t.table})
	}
}

func (r *htmlReader) row(n *html.Node, t *tableMaker, outer style) {
	r.rows++
	row := r.rows
	for cell := range n.ChildNodes() {
		if cell.Type == html.ElementNode && (cell.Data == "td" || cell.Data == "th") {
			s := r.enter(cell, outer)
			place := cells.Place{Line: r.line, Row: row}
			// A height of 0 means the rest of the section.
			t.addCell(newBox(r.items(cell, s), place), count(cell, "colspan", 1), cmp.Or(count(cell, "rowspan", 1), MaxRows))
		}
	}
	t.endRow(cells.Place{Line: r.line, Row: row})
}
