package old

import (
	"bytes"
	"cmp"
	"context"
	"encoding/xml"
	"errors"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"taryfy/cmd/taryfy/internal/diag"
)

const (
	pdfTimeLimit = 60 * time.Second
	pagePitch    = 100_000 // points from one page's top to the next
)

var (
	errNoPdftotext = diag.Say(
		"reading a PDF needs the program pdftotext, which was not found; install Poppler (package poppler-utils), or save the document as DOCX",
		"do odczytu PDF potrzebny jest program pdftotext, którego nie znaleziono; zainstaluj Poppler (pakiet poppler-utils) albo zapisz dokument jako DOCX")
	tableWord  = regexp.MustCompile(`^(?:\d+[,.]\d\d?(?:zł)?$|[Gg]rupa|[WSK]\d|netto)`)
	errSlowPDF = diag.Say("pdftotext did not finish in %v", "pdftotext nie skończył pracy w %v", pdfTimeLimit)
)

// cappedBuffer fails the program that writes to it past the limit.
type cappedBuffer struct {
	data bytes.Buffer
	full bool
}

func (c *cappedBuffer) Write(p []byte) (int, error) {
	if c.full = c.full || c.data.Len()+len(p) > MaxUnpackedBytes; c.full {
		return 0, errUnpacked
	}
	return c.data.Write(p)
}

// poppler runs one of Poppler's programs on a PDF, and returns its output.
func poppler(ctx context.Context, pdf []byte, program string, options ...string) ([]byte, error) {
	var out, complaints cappedBuffer
	command := exec.CommandContext(ctx, program, append(options, "-", "-")...)
	command.Stdin, command.Stdout, command.Stderr = bytes.NewReader(pdf), &out, &complaints
	switch err := command.Run(); {
	case errors.Is(err, exec.ErrNotFound):
		return nil, errNoPdftotext
	case ctx.Err() != nil:
		return nil, errSlowPDF
	case out.full:
		return nil, errUnpacked
	case strings.Contains(complaints.data.String(), "Incorrect password"):
		return nil, errResave
	case err != nil:
		return nil, damaged(err)
	}
	return out.data.Bytes(), nil
}

// readPDF asks for words with their places, in the order in which they were
// drawn: word processors draw a table cell by cell, which shows where cells end.
func readPDF(b *builder, data []byte) error {
	ctx, cancel := context.WithTimeout(context.Background(), pdfTimeLimit)
	defer cancel()
	listing, err := poppler(ctx, data, "pdftotext", "-raw", "-bbox", "-enc", "UTF-8")
	if err != nil {
		return err
	}
	return readPages(b, listing, func(page int) []byte {
		number := strconv.Itoa(page)
		// With no drawing, tables are still read, by their spacing.
		drawing, _ := poppler(ctx, data, "pdftocairo", "-svg", "-noshrink", "-nocenter", "-f", number, "-l", number)
		return drawing
	})
}

// readPages reads pdftotext's listing, and asks for a drawing of each page that
// may have a table.
func readPages(b *builder, listing []byte, draw func(page int) []byte) error {
	words, err := pdfWords(listing)
	if err != nil {
		return err
	}
	// A scan may still carry a stamp or a page number as text.
	const fewestWords, mostDrawings = 5, 100
	if len(words) < fewestWords || len(words) < fewestWords*words[len(words)-1].line {
		return errScan
	}
	var grids []grid
	var loose []box
	var drawn, end int
	for ; len(words) > 0; words = words[end:] {
		page := words[0].line
		if end = slices.IndexFunc(words, func(word box) bool { return word.line != page }); end < 0 {
			end = len(words)
		}
		var lines rules
		if drawn < mostDrawings && slices.ContainsFunc(words[:end], func(word box) bool { return tableWord.MatchString(word.text) }) {
			lines, drawn = rulesOf(draw(page), float64(page*pagePitch)), drawn+1
		}
		found, rest := gridsOf(words[:end], lines)
		grids, loose = append(grids, found...), append(loose, rest...)
	}
	boxes := joinWrapped(joinDrawnLines(joinWords(loose)))
	for _, g := range grids {
		above, _ := slices.BinarySearchFunc(boxes, g.y.from, func(b box, top float64) int { return cmp.Compare(b.y.from, top) })
		readBoxes(b, boxes[:above])
		g.addTo(b)
		boxes = boxes[above:]
	}
	readBoxes(b, boxes)
	return nil
}

// pdfWords returns the words of all pages, the pages laid one below another.
func pdfWords(listing []byte) ([]box, error) {
	var words []box
	page, inWord := 0, false
	// pdftotext passes on control characters, which XML forbids.
	listing = bytes.Map(func(r rune) rune {
		if r < ' ' || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, listing)
	err := walkXML(bytes.NewReader(listing), func(token xml.Token) (bool, error) {
		switch token := token.(type) {
		case xml.StartElement:
			if token.Name.Local == "page" {
				page++
			}
			if inWord = token.Name.Local == "word"; inWord {
				at := func(name string) float64 {
					place, _ := strconv.ParseFloat(attribute(token, name), 64) // pdftotext writes plain numbers
					return place
				}
				down := float64(page * pagePitch)
				words = append(words, box{line: page, x: extent{at("xMin"), at("xMax")}, y: extent{down + at("yMin"), down + at("yMax")}})
			}
		case xml.CharData:
			if inWord {
				words[len(words)-1].text = tidy(string(token))
			}
		case xml.EndElement:
			inWord = false
		}
		if len(words) > MaxCells {
			return false, errCells
		}
		return false, nil
	})
	return words, err
}
