package layout

import (
	"regexp"
	"slices"
)

var (
	pageNumber = regexp.MustCompile(`(?i)^(?:(?:strona|str\.?|s\.|page) ?)?[-–]? ?\d{1,3} ?(?:(?:z|/|of) ?\d{1,3}|[-–])?$`)
	pageCount  = regexp.MustCompile(`(?i)(?:strona|str\.|page) ?\d+|\d+ ?(?:/|z) ?\d+$|^\d{1,3} | \d{1,3}$`)
)

// marginal returns, without its page number, the text of a line that may be a
// running header or footer.
func (p *page) marginal(l line) string {
	const top, bottom, mostPieces = 0.075, 0.88, 3 // of the page
	if l.y.to > top*p.height && l.y.from < bottom*p.height || len(l.pieces) > mostPieces {
		return ""
	}
	text := joined(l.pieces).text
	switch {
	case anyAmount.MatchString(text):
		return ""
	case len(l.pieces) == 1 && len(text) < 30: // in "Tabela 2" the number is no page's
		return text
	}
	return pageCount.ReplaceAllString(text, "")
}

// clearMargins drops page numbers, and a header or footer that the page before had.
// It sets a footer's first showing aside, where it parts no table.
func clearMargins(pages []*page) {
	if len(pages) < 2 {
		return
	}
	texts := make([]map[string]bool, len(pages)+2) // with a blank page at each end
	for i, p := range pages {
		texts[i+1] = map[string]bool{}
		for _, l := range p.lines {
			text := p.marginal(l)
			texts[i+1][text] = text != ""
		}
	}
	for i, p := range pages {
		for len(p.lines) > 0 && (p.isPageNumber(0, 1) || p.lines[0].y.to < p.height/2 && texts[i][p.marginal(p.lines[0])]) {
			p.lines = p.lines[1:]
		}
		for last, l := range slices.Backward(p.lines) {
			text := p.marginal(l)
			footer := l.y.from > p.height/2 && (texts[i][text] || texts[i+2][text])
			if number := p.isPageNumber(last, last-1); !number && !footer {
				break
			} else if !number && !texts[i][text] {
				p.aside = slices.Insert(p.aside, 0, l)
			}
			p.lines = p.lines[:last]
		}
	}
}

// isPageNumber reports whether a line is a number that stands apart from its neighbour.
func (p *page) isPageNumber(at, neighbour int) bool {
	l := p.lines[at]
	return len(l.pieces) == 1 && pageNumber.MatchString(l.pieces[0].text) &&
		(neighbour < 0 || neighbour >= len(p.lines) || !l.y.grown(0.7*l.y.size()).overlaps(p.lines[neighbour].y))
}

// carryHeadings moves the headings of an unruled table from the foot of a page to the
// top of the next, where its prices are.
func (p *page) carryHeadings(next *page) {
	const mostLines = 12
	first := slices.IndexFunc(next.lines, line.hasFigure)
	if first < 0 || first > mostLines || len(next.ruled) > 0 && next.ruled[0].y.from < next.lines[first].y.from {
		return
	}
	from := len(p.lines) - 1
	for from > 0 && len(p.lines)-from < mostLines && !p.lines[from].hasFigure() && p.lines[from].y.from-p.lines[from-1].y.to < 1.2*p.em {
		from--
	}
	if from < 0 || p.lines[from].hasFigure() || len(p.ruled) > 0 && p.ruled[len(p.ruled)-1].y.to > p.lines[from].y.from {
		return
	}
	tail := p.lines[from:]
	if !slices.ContainsFunc(tail, func(l line) bool { return len(l.pieces) > 1 }) {
		return
	}
	var words []word
	shift := next.lines[0].y.from - 0.2*p.em - tail[len(tail)-1].y.to
	for _, l := range tail {
		for _, w := range joined(l.pieces).words {
			w.y = extent{w.y.from + shift, w.y.to + shift}
			words = append(words, w)
		}
	}
	p.lines, next.lines = p.lines[:from], append(next.linesOf(words), next.lines...)
}
