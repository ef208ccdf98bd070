package old

import (
	"bytes"
	"strconv"
	"strings"

	"golang.org/x/net/html"
)

// tallCell is a cell that reaches into the rows below.
type tallCell struct {
	text string
	rows int
}

// htmlReader reads a saved web page, or the HTML in which Markdown holds a table
// with merged cells.
type htmlReader struct {
	*builder
	line           int
	text           strings.Builder
	row            []string
	tall           [MaxColumns + 1]tallCell
	width, height  int // of the open cell; zero outside one
	raised, hidden bool
}

func readHTML(b *builder, source string, firstLine int) {
	r := htmlReader{builder: b, line: firstLine}
	tokens := html.NewTokenizer(strings.NewReader(source))
	for b.err == nil && tokens.Next() != html.ErrorToken {
		lines := bytes.Count(tokens.Raw(), []byte("\n"))
		switch token := tokens.Token(); {
		case token.Type == html.TextToken && r.raised:
			r.text.WriteString(superscripts.Replace(token.Data))
		case token.Type == html.TextToken && !r.hidden:
			r.text.WriteString(token.Data)
		case token.Type != html.TextToken && token.Type != html.CommentToken:
			r.tag(token)
		}
		r.line += lines
	}
	r.closeRow()
}

func (r *htmlReader) tag(token html.Token) {
	opens := token.Type == html.StartTagToken
	switch token.Data {
	case "script", "style", "del", "s", "strike":
		r.hidden = opens
	case "sup":
		r.raised = opens
	case "td", "th":
		if r.closeCell(); opens {
			r.width, r.height = span(token, "colspan", MaxColumns+1), span(token, "rowspan", MaxRows)
		}
	case "tr":
		r.closeRow()
	case "table":
		r.closeRow()
		clear(r.tall[:])
	case "p", "div", "br", "li", "caption", "title", "h1", "h2", "h3", "h4", "h5", "h6":
		if r.text.WriteByte(' '); r.width == 0 {
			r.closeCell()
		}
	}
}

func span(token html.Token, name string, most int) int {
	for _, a := range token.Attr {
		if n, err := strconv.Atoi(a.Val); a.Key == name && err == nil {
			return min(max(n, 1), most)
		}
	}
	return 1
}

// closeCell ends a cell, or outside one a paragraph.
func (r *htmlReader) closeCell() {
	text := r.text.String()
	r.text.Reset()
	if r.width == 0 && strings.TrimSpace(text) != "" {
		r.add(r.line, text)
	}
	for ; r.width > 0; r.width-- {
		if r.takeTall(); len(r.row) < len(r.tall) {
			r.tall[len(r.row)] = tallCell{text, r.height - 1}
			r.row = append(r.row, text)
		}
	}
}

func (r *htmlReader) takeTall() {
	for len(r.row) < len(r.tall) && r.tall[len(r.row)].rows > 0 {
		r.tall[len(r.row)].rows--
		r.row = append(r.row, r.tall[len(r.row)].text)
	}
}

func (r *htmlReader) closeRow() {
	if r.closeCell(); len(r.row) > 0 {
		r.takeTall()
		r.add(r.line, r.row...)
		r.row = nil
	}
}
