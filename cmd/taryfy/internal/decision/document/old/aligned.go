package old

import (
	"regexp"
	"slices"
	"strings"
)

var (
	wideGap   = regexp.MustCompile(` {2,}|\.{4,}|…{2,}`)
	surelyGap = regexp.MustCompile(`\S {3,}\S|\.{4}|……`)
)

// readUndelimited reads lines as a page if spaces align prices in them, and
// otherwise as paragraphs.
func readUndelimited(b *builder, lines []string, firstLine int) {
	var pieces []box
	var edge extent // of the last cell in the last line with prices
	priced, page := 0, 0
	for i, line := range lines {
		page += strings.Count(line, "\f")
		row := linePieces(strings.ReplaceAll(line, "\f", ""), firstLine+i, float64(page*pagePitch))
		if len(row) > MaxColumns {
			b.fail(errColumns)
			return
		}
		if len(row) == 2 && holdsAmounts(row[1]) && (row[1].x.from-row[0].x.to <= 2*charWidth || strings.HasSuffix(row[0].text, ":")) {
			row[0].absorb(row[1], " ") // a typist's double space
			row = row[:1]
		}
		if band(row).hasPrices() {
			// Double spaces alone part columns only if these line up.
			if last := row[len(row)-1].x; surelyGap.MatchString(line) || last.from == edge.from || last.to == edge.to {
				priced++
			}
			edge = row[len(row)-1].x
		}
		pieces = append(pieces, row...)
	}
	if priced > 1 || priced == 1 && !slices.ContainsFunc(pieces, holdsAmounts) {
		readBoxes(b, joinWrapped(pieces))
		return
	}
	for i, line := range lines {
		b.addLine(firstLine+i, line)
	}
}

// In the geometry of plain text, characters have the shape of a typewriter's.
const charWidth, lineHeight = 6, 12

// narrowGap is a single space that still parts two cells: before an amount that
// ends a piece, between two headings of prices, or before an item.
var narrowGap = regexp.MustCompile(`(?:[\pL)\]]|,\d\d)( )\d+,\d\d(?: zł)?(?:$|  | \d+,\d\d)|(?:\d miesi\pL+|\d m-c\pL*|20\d\d|\d[-–]\d\d)( )(?:\d\d? ?[-–] ?\d\d|\d\d\.\d\d\.|od \d|W okresie)|tto( )(?:netto|brutto)|\p{Ll}( )(?:stawka op[łl]aty|-cena |\(z[łl]/)`)

// gapsIn returns the gaps between a line's cells, if it has a wide one.
func gapsIn(line string) [][]int {
	gaps := wideGap.FindAllStringIndex(line, MaxColumns+1)
	const deepestIndent = 12
	if len(gaps) == 0 || len(gaps) == 1 && (gaps[0][1] == len(line) || gaps[0][0] == 0 && gaps[0][1] < deepestIndent) {
		return gaps
	}
	for from := 0; len(gaps) <= MaxColumns; {
		m := narrowGap.FindStringSubmatchIndex(line[from:])
		if m == nil {
			break
		}
		from += max(m[3], m[5], m[7], m[9])
		if m[9] >= 0 && (from < longestHeading || strings.Contains(line[from-longestHeading:from], "  ")) {
			continue // only a long description runs into the item beside it
		}
		if !strings.HasSuffix(line[:from], "tto ") || m[3] < 0 {
			gaps = append(gaps, []int{from - 1, from})
		}
	}
	slices.SortFunc(gaps, func(a, b []int) int { return a[0] - b[0] })
	return gaps
}

// linePieces cuts a line at its gaps. Its page begins at the height top.
func linePieces(line string, number int, top float64) []box {
	var pieces []box
	from, column := 0, 0
	for _, gap := range append(gapsIn(line), []int{len(line), len(line)}) {
		width := len([]rune(line[from:gap[0]]))
		if text := tidy(line[from:gap[0]]); text != "" {
			pieces = append(pieces, box{
				text: text, line: number, price: isFigure(text),
				x: extent{float64(column * charWidth), float64((column + width) * charWidth)},
				y: extent{top + float64(number*lineHeight), top + float64((number+1)*lineHeight)},
			})
		}
		column += len([]rune(line[from:gap[1]]))
		from = gap[1]
	}
	return pieces
}

// holdsAmounts reports whether a piece is running text with amounts in it.
func holdsAmounts(piece box) bool { return !piece.price && anyAmount.MatchString(piece.text) }
