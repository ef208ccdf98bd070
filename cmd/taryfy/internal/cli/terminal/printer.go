// Package terminal lays out plain text for a person at a command line:
// paragraphs, tables and a progress line. It sends no escape codes, so its output
// reads the same in an old Windows console and in a file.
package terminal

import (
	"bufio"
	"io"
	"math"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/term"

	"taryfy/cmd/taryfy/internal/diag"
)

// widestParagraph keeps lines easy to read in a very wide window.
const widestParagraph = 110

// Printer buffers output. The first failure to write is returned by Flush.
type Printer struct {
	*bufio.Writer
	width int
}

// NewPrinter returns a printer that wraps paragraphs only on a terminal, so that
// other programs find each sentence on one line.
func NewPrinter(out io.Writer) *Printer {
	p := &Printer{Writer: bufio.NewWriter(out), width: math.MaxInt}
	if columns, isTerminal := columnsOf(out); isTerminal {
		p.width = min(columns-1, widestParagraph)
	}
	return p
}

func columnsOf(out io.Writer) (columns int, isTerminal bool) {
	const usual = 80
	file, isFile := out.(*os.File)
	if !isFile || !term.IsTerminal(int(file.Fd())) {
		return 0, false
	}
	if columns, _, err := term.GetSize(int(file.Fd())); err == nil && columns > 0 {
		return columns, true
	}
	return usual, true
}

// Line prints text as one line, whatever it holds.
func (p *Printer) Line(text string) {
	plain := strings.NewReplacer("\u00a0", " ", "\u202f", " ").Replace(diag.Printable(text))
	_, _ = p.WriteString(strings.TrimRight(plain, " ") + "\n")
}

// Paragraph prints text that may be wrapped.
func (p *Printer) Paragraph(text string) { p.Item("", text) }

// Item prints a paragraph after a marker, under which further lines are indented.
func (p *Printer) Item(marker, text string) {
	line, indent := marker, strings.Repeat(" ", width(marker))
	for i, word := range strings.FieldsFunc(diag.Printable(text), func(r rune) bool { return r == ' ' }) {
		switch {
		case i == 0:
			line += word
		case width(line)+1+width(word) > p.width:
			p.Line(line)
			line = indent + word
		default:
			line += " " + word
		}
	}
	p.Line(line)
}

// width suits Latin text in composed form, as package textfile leaves it.
func width(text string) int { return utf8.RuneCountInString(text) }
