package old

import (
	"regexp"
	"strings"

	"taryfy/cmd/taryfy/internal/decision/phrase"
)

// joinWords joins the words of a line that no more than a space separates.
func joinWords(words []box) []box {
	var pieces []box
	previous := ""
	for _, word := range words {
		if word.text == "" {
			continue
		}
		if n := len(pieces); n > 0 && continuesLine(pieces[n-1], previous, word) {
			if word.x.from-pieces[n-1].x.to < word.y.size()/10 { // a change of font, as in m³
				if word.y.to < pieces[n-1].y.to-1 && word.y.size() < pieces[n-1].y.size() {
					word.text = superscripts.Replace(word.text)
				}
				pieces[n-1].absorb(word, "")
			} else {
				pieces[n-1].absorb(word, " ")
			}
		} else {
			pieces = append(pieces, word)
		}
		previous = word.text
	}
	for i := range pieces {
		pieces[i].price = isFigure(pieces[i].text)
	}
	return pieces
}

func continuesLine(piece box, lastWord string, word box) bool {
	const widestSpace, widestSpaceBeforePrice = 0.6, 0.35 // of the line's height
	gap := (word.x.from - piece.x.to) / max(piece.y.size(), word.y.size())
	if !piece.y.meets(word.y) || gap < -widestSpace || gap > widestSpace || len(piece.text) > longestBox {
		return false
	}
	// Prices and headings in narrow columns stand closer than words do in justified text.
	switch {
	case gap <= widestSpaceBeforePrice:
		return true
	case len(piece.text) < longestHeading && headingEnd.MatchString(piece.text) && headingStart.MatchString(word.text):
		return false
	}
	return !phrase.IsPrice(word.text) || !phrase.IsPrice(lastWord) && !phrase.IsPrice(piece.text)
}

const longestHeading = 60

var (
	headingEnd   = regexp.MustCompile(`(?i)(?:netto|brutto|miesi\pL+|m-c\pL*|rok|\d ?[-–] ?\d\d|20\d\d|[)\]])$`)
	headingStart = regexp.MustCompile(`^(?:\d|\p{Lu}|netto|brutto|od$|miesiące)`)
)

// joinDrawnLines joins a line to the one drawn just before it and just above it.
func joinDrawnLines(pieces []box) []box {
	var boxes []box
	for i, piece := range pieces {
		n := len(boxes)
		if n > 0 && wrapsOnto(boxes[n-1], piece) && !headsSeveral(boxes[n-1], pieces[i:]) && !startsParagraph(boxes[n-1], piece) {
			boxes[n-1].absorbLine(piece)
		} else {
			boxes = append(boxes, piece)
		}
	}
	return boxes
}

// headsSeveral reports whether upper stands over the first cell that follows and
// the one beside it, as a caption or a heading across columns does.
func headsSeveral(upper box, following []box) bool {
	const longestCell = 12 // lines
	first := following[0]
	for _, piece := range following[1:min(len(following), longestCell)] {
		if piece.x.from >= first.x.to {
			return piece.line == first.line && piece.y.middle() > upper.y.to && piece.y.from < first.y.to &&
				(piece.x.from < upper.x.to || piece.y.from > first.y.from-1)
		}
	}
	return false
}

// startsParagraph reports whether a line in running text begins something new.
func startsParagraph(upper, line box) bool {
	const widestCell = 250 // points
	if phrase.StartsLower(line.text) && phrase.Unlisted(line.text) == line.text {
		return false
	}
	symbols, _ := phrase.Symbols(line.text, false)
	listed := phrase.Unlisted(line.text) != line.text || len(symbols) > 0
	return max(upper.x.size(), line.x.size()) > widestCell && (listed || strings.ContainsAny(upper.text[len(upper.text)-1:], ".:"))
}
