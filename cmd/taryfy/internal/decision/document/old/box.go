package old

import (
	"cmp"
	"slices"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// longestBox, in bytes, stops joining from copying ever longer texts.
const longestBox = 4000

// extent is a stretch across or down the page.
type extent struct{ from, to float64 }

func (e extent) size() float64   { return e.to - e.from }
func (e extent) middle() float64 { return (e.from + e.to) / 2 }

func (e extent) overlaps(other extent) bool { return e.from < other.to && other.from < e.to }

// meets reports an overlap greater than that of two lines set tightly.
func (e extent) meets(other extent) bool {
	const slack = 3
	return min(e.to, other.to)-max(e.from, other.from) > min(slack, e.size()/2, other.size()/2)
}

func (e extent) with(other extent) extent {
	return extent{min(e.from, other.from), max(e.to, other.to)}
}

// box is a piece of text and its place on a page of a PDF or of aligned text.
type box struct {
	text  string
	line  int
	x, y  extent
	price bool
	leads bool // its last line is followed by a price
}

// isFigure reports whether a piece of text may stand in a column of prices.
func isFigure(text string) bool {
	return phrase.IsPrice(text) || phrase.IsGarbled(text) || phrase.IsPercentage(text)
}

func (b *box) absorb(other box, joint string) {
	b.text += joint + other.text
	b.x, b.y, b.leads = b.x.with(other.x), b.y.with(other.y), other.leads
}

// absorbLine adds the next line of a cell, with no space after a hyphen.
func (b *box) absorbLine(line box) {
	if strings.HasSuffix(b.text, "-") && !strings.HasSuffix(b.text, " -") && len(b.text) > 1 {
		b.absorb(line, "")
	} else {
		b.absorb(line, " ")
	}
}

// wrapsOnto reports whether lower lies where the next line of upper would.
func wrapsOnto(upper, lower box) bool {
	const widestLeading = 0.45 // of the line's height
	gap := lower.y.from - upper.y.to
	return !upper.price && !lower.price && len(upper.text) < longestBox && upper.x.overlaps(lower.x) &&
		!upper.y.meets(lower.y) && gap > -lower.y.size() && gap < min(lower.y.size(), lineHeight*1.5)*widestLeading
}

func byTop(a, b box) int { return cmp.Or(cmp.Compare(a.y.from, b.y.from), byLeft(a, b)) }

func byLeft(a, b box) int { return cmp.Compare(a.x.from, b.x.from) }

// joinWrapped joins the lines of cells by their places and wording alone, for
// files that hold a table line by line. It returns the boxes from the top down.
func joinWrapped(pieces []box) []box {
	slices.SortStableFunc(pieces, byTop)
	var boxes []box
	var open []int // the boxes that reach down to the current line
	underHeadings := false
	for i, piece := range pieces {
		open = slices.DeleteFunc(open, func(o int) bool { return boxes[o].y.to < piece.y.from-lineHeight })
		open = open[max(0, len(open)-MaxColumns):]
		if i == 0 || !pieces[i-1].y.meets(piece.y) {
			underHeadings = slices.ContainsFunc(open, func(o int) bool { return headsPrice(boxes[o], pieces[i:]) })
		}
		piece.leads = i+1 < len(pieces) && pieces[i+1].price && pieces[i+1].y.meets(piece.y)
		// Two lines that each lead to prices are the labels of two rows.
		at := slices.IndexFunc(open, func(o int) bool { return wrapsOnto(boxes[o], piece) && (!boxes[o].leads || !piece.leads) })
		if at >= 0 && !underHeadings && readsOn(boxes[open[at]], piece) && !sharesHeading(boxes[open[at]], pieces, i) {
			boxes[open[at]].absorbLine(piece)
		} else {
			open, boxes = append(open, len(boxes)), append(boxes, piece)
		}
	}
	return boxes
}

// headsPrice reports whether upper is a text above a price in the next line.
func headsPrice(upper box, following []box) bool {
	for _, piece := range following[:min(len(following), MaxColumns)] {
		if !piece.y.meets(following[0].y) {
			break
		}
		if piece.price && !upper.price && upper.x.overlaps(piece.x) && upper.x.from > following[0].x.to {
			return true
		}
	}
	return false
}

// readsOn reports whether lower is worded as the rest of upper.
func readsOn(upper, lower box) bool {
	if strings.EqualFold(upper.text, "grupa") {
		symbols, _ := phrase.Symbols(upper.text+" "+lower.text, false)
		return len(symbols) > 0 || phrase.StartsLower(lower.text) && !phrase.IsItem(lower.text)
	}
	if phrase.IsNoCharge(upper.text) || phrase.IsWhole(upper.text) || phrase.Unlisted(lower.text) != lower.text {
		return false
	}
	if symbols, _ := phrase.Symbols(lower.text, false); len(symbols) > 0 {
		return false
	}
	if endsOpen(upper.text) {
		return true
	}
	bracketed := strings.ContainsAny(lower.text[:1], "([")
	if !phrase.StartsLower(lower.text) || !bracketed && (phrase.IsItem(lower.text) || phrase.NamesCustomers(strings.Fields(lower.text)[0])) {
		return false
	}
	return len(upper.text) > longestHeading || phrase.Read(upper.text).Period == (phrase.Period{}) || phrase.Read(lower.text).Period == (phrase.Period{})
}

// endsOpen reports whether a line ends in a word that no sentence or label ends in.
func endsOpen(line string) bool {
	lastWord := line[strings.LastIndexByte(line, ' ')+1:]
	return slices.Contains([]string{"od", "do", "za", "na", "z", "w", "i", "po", "dla", "bez", "dnia", "oraz", "stawka", "cena", "wynosi"}, lastWord)
}

// sharesHeading reports whether a neighbour of piece i lies under upper too.
func sharesHeading(upper box, pieces []box, i int) bool {
	for _, n := range []int{i - 1, i + 1} {
		if n >= 0 && n < len(pieces) && pieces[n].y.meets(pieces[i].y) && !pieces[n].y.meets(upper.y) && pieces[n].x.overlaps(upper.x) {
			return true
		}
	}
	return false
}
